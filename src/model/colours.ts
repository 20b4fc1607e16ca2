// How a field's values become colours.
import { FIELDS, type FieldName } from "./fields.ts";
import { roundStep, tidy } from "./numbers.ts";

export type Colour = [red: number, green: number, blue: number];

const parse = (stops: string): Colour[] =>
  stops.split(" ").map((hex) => [0, 2, 4].map((at) => Number.parseInt(hex.slice(at, at + 2), 16)) as Colour);

/** Samples of viridis (van der Walt and Smith, CC0), whose lightness rises evenly. */
const SEQUENTIAL = parse("440154 482878 3e4989 31688e 26828e 1f9e89 35b779 6ece58 b5de2b fde725");
/** Blue for compression and red for tension, through a neutral grey. Neither map sets red against green. */
const DIVERGING = parse("173f8a 2c6cb8 62a0d6 aacdea eeeeec f8c4a4 ec8862 cc4638 8c1024");

/** What lies beyond a range that the user has set. */
export const BELOW: Colour = [96, 98, 108];
export const ABOVE: Colour = [240, 120, 220];

function sample(stops: Colour[], t: number): Colour {
  const place = Math.min(1, Math.max(0, t)) * (stops.length - 1);
  const i = Math.min(stops.length - 2, Math.floor(place));
  return stops[i].map((part, k) => Math.round(part + (stops[i + 1][k] - part) * (place - i))) as Colour;
}

export const cssColour = (colour: Colour): string => `rgb(${colour.join(" ")})`;

/** How values become colours. The picture and the legend both draw from one. */
export interface ColourScale {
  /** The ends of the legend. */
  min: number;
  max: number;
  /** The span that the colours share equally: the ends, widened to round values. */
  from: number;
  to: number;
  colours: Colour[];
  /** The round values between bands. */
  ticks: number[];
  /** Whether the field goes beyond each end. */
  clipped: [below: boolean, above: boolean];
}

/** For a field whose values run from `least` to `most`, shown over the range that is `asked`. */
export function scaleFor(field: FieldName, [least, most]: number[], asked = [least, most], banded = true): ColourScale {
  const [min, max] = asked[0] < asked[1] ? asked : [least, most];
  const { signed } = FIELDS[field];
  // The worst cells are what one looks for, so they get the brightest colour.
  const ramp = field === "quality" ? SEQUENTIAL.slice(1).reverse() : SEQUENTIAL;
  const size = Math.max(Math.abs(min), Math.abs(max)) || 1;
  if (min === max) {
    const colour = signed
      ? sample(DIVERGING, 0.5 + min / size / 4)
      : sample(ramp, field === "quality" ? min : min === 0 ? 0 : 0.5);
    return { min, max, from: min, to: max, colours: [colour], ticks: [], clipped: [false, false] };
  }
  // Bands part at multiples of a round step, so zero is always between two of them.
  const step = roundStep((max - min) / 15, [1, 2, 2.5, 5]);
  const [first, last] = [Math.floor(min / step + 1e-9), Math.ceil(max / step - 1e-9)];
  const [from, to] = banded ? [first * step, last * step] : [min, max];
  const count = banded ? last - first : 256;
  // A field that keeps one sign has the whole of that sign's colours.
  const pale = from > 0 ? from : Math.min(to, 0);
  const colours = Array.from({ length: count }, (_, i) => {
    const middle = from + ((to - from) * (i + 0.5)) / count;
    return signed
      ? sample(DIVERGING, 0.5 + (middle - pale) / (size - Math.abs(pale)) / 2)
      : sample(ramp, (i + 1) / count);
  });
  const ticks = Array.from({ length: last - first - 1 }, (_, i) => tidy((first + 1 + i) * step, 14));
  return { min, max, from, to, colours, ticks, clipped: [least < min, most > max] };
}

export function colourOf({ min, max, from, to, colours, clipped }: ColourScale, value: number): Colour {
  if (clipped[0] && value < min) return BELOW;
  if (clipped[1] && value > max) return ABOVE;
  const band = to > from ? Math.floor((colours.length * (value - from)) / (to - from)) : 0;
  return colours[Math.min(colours.length - 1, Math.max(0, band))];
}
