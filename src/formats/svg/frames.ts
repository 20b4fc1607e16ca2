import { scale, toRadians, type Vec } from "../../model/geometry/vector.ts";
import { excerpt } from "../outline/sheet.ts";
import { composed, type Frame, IDENTITY, shift, stretch, turn } from "../outline/stroke.ts";
import { faultIn, type SvgElement } from "./element.ts";
import type { Style } from "./style.ts";

const NUMBER = String.raw`[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?`;
const LENGTH = new RegExp(`^(${NUMBER})\\s*([a-zA-Z%]*)$`);

/** In pixels, of which CSS has 96 to the inch. An em is that of the default font. */
const PIXELS = new Map(
  Object.entries({
    "": 1,
    px: 1,
    in: 96,
    mm: 96 / 25.4,
    cm: 96 / 2.54,
    q: 96 / 101.6,
    pt: 96 / 72,
    pc: 16,
    em: 16,
    ex: 8,
  }),
);

export const unitOf = (length = ""): string | undefined => LENGTH.exec(length.trim())?.[2].toLowerCase();

function pixelsOf(text: string, whole: number): number {
  const [, number, unit = ""] = LENGTH.exec(text) ?? [];
  return Number(number) * (unit === "%" ? whole / 100 : (PIXELS.get(unit.toLowerCase()) ?? Number.NaN));
}

/** An attribute in user units. A percentage is of `whole`. */
export function lengthOf(element: SvgElement, attribute: string, whole: number): number | undefined {
  const text = element.attributes[attribute]?.trim();
  if (!text || text === "auto") return undefined;
  const length = pixelsOf(text, whole);
  if (!Number.isFinite(length)) throw faultIn(element, `has ${attribute}=${excerpt(text)}, which is not a length.`);
  if (length < 0 && /^(r|width|height)/.test(attribute))
    throw faultIn(element, `has a negative ${attribute}, ${excerpt(text)}.`);
  return length;
}

export function numbersOf(element: SvgElement, what: string, text: string): number[] {
  const pattern = new RegExp(NUMBER, "g");
  const stray = /[^\s,]+/.exec(text.replace(pattern, " "));
  if (stray) throw faultIn(element, `has ${excerpt(stray[0])} among the numbers of its ${what}.`);
  return (text.match(pattern) ?? []).map(Number);
}

function stepOf(name: string, values: number[]): Frame | undefined {
  const [a, b, c, d, e, f] = values;
  const about = (center: Vec): Frame => composed(shift(center), turn(toRadians(a)), shift(scale(center, -1)));
  const steps: Record<string, () => Frame> = {
    "matrix 6": () => ({ ...IDENTITY, x: [a, b], y: [c, d], origin: [e, f] }),
    "translate 1": () => shift([a, 0]),
    "translate 2": () => shift([a, b]),
    "scale 1": () => stretch(a, a),
    "scale 2": () => stretch(a, b),
    "rotate 1": () => about([0, 0]),
    "rotate 3": () => about([b, c]),
    "skewx 1": () => ({ ...IDENTITY, y: [Math.tan(toRadians(a)), 1] }),
    "skewy 1": () => ({ ...IDENTITY, x: [1, Math.tan(toRadians(a))] }),
  };
  return steps[`${name} ${values.length}`]?.();
}

const SIDES = new Map(Object.entries({ left: "0", top: "0", center: "50%", right: "100%", bottom: "100%" }));

function originOf(element: SvgElement, style: Style, viewport: Vec): Vec {
  const text = style["transform-origin"] ?? "0 0";
  const [first, second = "center"] = text.split(/\s+/);
  const words = /top|bottom/.test(first) || /left|right/.test(second) ? [second, first] : [first, second];
  const [x, y] = words.map((word, k) => pixelsOf(SIDES.get(word) ?? word, viewport[k]));
  if (!Number.isFinite(x + y)) throw faultIn(element, `has a transform-origin that cannot be read: ${excerpt(text)}.`);
  if ((style["transform-box"] ?? "view-box") !== "view-box")
    throw faultIn(element, "is transformed about its own box, which is not supported. Save the file as plain SVG.");
  return [x, y];
}

export function transformOf(element: SvgElement, style: Style, viewport: Vec): Frame {
  const text = style.transform;
  if (!text || text === "none") return IDENTITY;
  const calls = text.split(")");
  const origin = originOf(element, style, viewport);
  let frame = shift(origin);
  for (const [i, call] of calls.entries()) {
    if (i === calls.length - 1 && /^[\s,]*$/.test(call)) break;
    const [, name, values] = /^[\s,]*(\w+)\s*\((.*)$/.exec(call) ?? [];
    const step =
      name && i < calls.length - 1 && stepOf(name, numbersOf(element, "transform", values.replace(/px|deg/g, " ")));
    if (!step) throw faultIn(element, `has a transform that cannot be read: ${excerpt(text)}.`);
    frame = composed(frame, step);
  }
  return composed(frame, shift(scale(origin, -1)));
}

export function viewBoxOf(element: SvgElement): { corner: Vec; size: Vec } | undefined {
  const text = element.attributes.viewBox;
  if (!text) return undefined;
  const [x, y, width, height, ...more] = numbersOf(element, "viewBox", text);
  if (!(width > 0 && height > 0) || more.length > 0)
    throw faultIn(element, `needs a viewBox of x, y, and a positive width and height, but has ${excerpt(text)}.`);
  return { corner: [x, y], size: [width, height] };
}

/** Fits an element's viewBox into a viewport of this size. `viewport` is then what percentages refer to. */
export function viewOf(element: SvgElement, size: Vec): { frame: Frame; viewport: Vec } {
  const box = viewBoxOf(element);
  if (!box) return { frame: IDENTITY, viewport: size };
  const rule = element.attributes.preserveAspectRatio ?? "";
  const ratios = [0, 1].map((k) => size[k] / box.size[k]);
  const factors = rule.includes("none")
    ? ratios
    : ratios.map(() => (rule.includes("slice") ? Math.max : Math.min)(...ratios));
  const [x, y] = ["x", "Y"].map((axis, k) => {
    const share = rule.includes(`${axis}Min`) ? 0 : rule.includes(`${axis}Max`) ? 1 : 0.5;
    return share * (size[k] - factors[k] * box.size[k]) - factors[k] * box.corner[k];
  });
  return { frame: composed(shift([x, y]), stretch(factors[0], factors[1])), viewport: box.size };
}
