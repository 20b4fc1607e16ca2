import type { ReactElement } from "react";
import type { Diagram } from "../../../workers/protocol.ts";
import { FIELDS, isTruss } from "../../model/fields.ts";
import { diagonal } from "../../model/geometry/box.ts";
import { distance, lerp, scale, unit, type Vec } from "../../model/geometry/vector.ts";
import { formatNumber } from "../../model/numbers.ts";
import { sketchFor } from "../state/document.ts";
import type { Shown } from "../state/results.ts";
import type { Screen } from "../state/screen.ts";
import { useView } from "../state/view.ts";
import { polylinePath } from "./paths.ts";
import { labelBeyond, step } from "./symbols/glyph.ts";
import { collide, keptInView, type Label, type LabelRoom } from "./symbols/labels.ts";

type Station = Diagram["stations"][number];

/** The stations, and one more wherever the value passes through zero. */
const withZeros = (stations: Station[]): Station[] =>
  stations.flatMap((station, i) => {
    const before = stations[i - 1];
    if (!before || before.value * station.value >= 0) return station;
    const at = lerp(before.at, station.at, before.value / (before.value - station.value));
    return [{ ...station, at, value: 0 }, station];
  });

/** The greatest and the least value along a member. Where one holds over a stretch, the middle of that. In a truss, that a bar carries nothing is worth saying too. */
function peaksOf(stations: Station[], withZero: boolean): Station[] {
  const values = stations.map(({ value }) => value);
  const peaks = [Math.max(...values), Math.min(...values)];
  const size = Math.max(...peaks.map(Math.abs));
  if (size === 0 && withZero) return [stations[stations.length >> 1]];
  return peaks.flatMap((peak, k) => {
    if (peak === 0 || (k === 1 && peaks[0] - peak <= 1e-6 * size)) return [];
    const equal = stations.filter(({ value }) => Math.abs(value - peak) <= 1e-6 * size);
    const isStretch = equal.length > 4;
    return isStretch ? [equal[equal.length >> 1]] : [equal[0], equal[equal.length - 1]];
  });
}

/** How a view puts places on the screen, and the direction in which a diagram stands at a station. */
interface Lens extends LabelRoom {
  zoom: number;
  place(at: Vec): Screen;
  outwards(station: Station): Vec;
}

interface DiagramsProps {
  shown: Shown;
  members: Diagram[];
  lens: Lens;
  /** Labels to keep clear of. */
  taken: Label[];
}

/** A force or a moment along each member, with its extremes. A moment is drawn on the side that it stretches. */
export function Diagrams({ shown, members, lens, taken: given }: DiagramsProps): ReactElement {
  const { deformation, extremes } = useView();
  const { model, field } = shown.request;
  const largest = Math.max(Math.abs(shown.extremes?.min.value ?? 0), Math.abs(shown.extremes?.max.value ?? 0)) || 1;
  const lengths = members.map(({ stations }) => distance(stations[0].at, stations[stations.length - 1].at));
  // In a truss the diagrams must leave room for each other.
  const tallest = Math.min(
    (FIELDS[field].family ? 0.2 : model.physics === "solid" ? 0.1 : 0.06) * diagonal(sketchFor(model).box),
    (field === "axial" ? 0.09 : 0.25) * Math.max(...lengths) || Infinity,
  );
  const height =
    ((field === "moment" || field === "momenty" ? -1 : 1) *
      tallest *
      lens.zoom *
      (deformation === "true" ? 1 : deformation)) /
    largest;
  const tip = (station: Station): Screen =>
    step(lens.place(station.at), lens.outwards(station), station.value * height);
  const lobes = (sign: number): string =>
    polylinePath(
      members.map((member) => {
        const stations = withZeros(member.stations);
        const tips = stations.map((station) => tip({ ...station, value: sign * Math.max(0, sign * station.value) }));
        return [lens.place(stations[0].at), ...tips, ...stations.map(({ at }) => lens.place(at)).reverse()];
      }),
    );
  const taken: Label[] = [...given];
  const peaks =
    extremes && !FIELDS[field].family ? members.flatMap(({ stations }) => peaksOf(stations, isTruss(model))) : [];
  // The largest are labelled first, so that it is the small ones that go where there is no room.
  const labels = peaks
    .sort((a, b) => Math.abs(b.value) - Math.abs(a.value))
    .flatMap((peak) => {
      const outwards = scale(unit(lens.outwards(peak)), Math.sign(peak.value * height) || 1);
      const label = keptInView(labelBeyond(step(tip(peak), outwards, -4), outwards, formatNumber(peak.value)), lens);
      if (taken.some((other) => collide(label, other))) return [];
      taken.push(label);
      return [{ ...label, sign: peak.value > 0 ? "positive" : peak.value < 0 ? "negative" : "zero" }];
    });
  return (
    <g className="diagrams">
      <path className="lobe positive" d={lobes(1)} />
      <path className="lobe negative" d={lobes(-1)} />
      {labels.map(({ at, text, sign }) => (
        <text key={`${at.x} ${at.y}`} className={`tag ${sign}`} x={at.x} y={at.y}>
          {text}
        </text>
      ))}
    </g>
  );
}
