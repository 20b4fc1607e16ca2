// The marks of the extremes and the probes, in the plane and in space.
import type { ReactElement } from "react";
import type { Extreme } from "../../../workers/protocol.ts";
import { appliesTo, FIELDS, type FieldName } from "../../model/fields.ts";
import { boxCenter } from "../../model/geometry/box.ts";
import { formatNumber } from "../../model/numbers.ts";
import { useDocument } from "../state/document.ts";
import { bodyBox } from "../state/orbit.ts";
import { formatReading, isDiagram, type Shown } from "../state/results.ts";
import type { Screen } from "../state/screen.ts";
import { includesRef, useSelection } from "../state/selection.ts";
import { useView } from "../state/view.ts";
import { polylinePath } from "./paths.ts";
import { halfWidth } from "./symbols/glyph.ts";
import { type Hiding, type Label, LabelPlacer, type LabelRoom } from "./symbols/labels.ts";
import { type Pin, roomFor } from "./symbols/probes.ts";

interface PinsProps {
  shown?: Shown;
  pins: Pin[];
  /** Labels to keep clear of. */
  taken: Label[];
  view: LabelRoom;
  hiding?: Hiding;
  locate(extreme: Omit<Extreme, "value">): Screen & { hidden?: boolean };
}

function Pill({ at, text }: Label): ReactElement {
  const half = halfWidth(text) + 2;
  return (
    <g className="pill" transform={`translate(${at.x} ${at.y})`}>
      <rect x={-half} y={-10} width={2 * half} height={20} rx={10} />
      <text>{text}</text>
    </g>
  );
}

/** The least von Mises stress is of no interest, and wanders; nor is the best cell. */
function endsOfInterest(field: FieldName): ("min" | "max")[] {
  if (field === "quality") return ["min"];
  return FIELDS[field].signed ? ["max", "min"] : ["max"];
}

export function Pins({ shown, pins, taken, view, hiding, locate }: PinsProps): ReactElement {
  const model = useDocument((state) => state.model);
  const { selected, hovered } = useSelection();
  const { extremes: wanted, playing } = useView();
  const labels = new LabelPlacer([...taken, ...pins.flatMap(roomFor)], view, hiding);

  const probes = pins
    .filter(({ name }) => appliesTo(model, model.probes[name].field))
    .map(({ name, foot, pin, hidden }) => {
      const { field } = model.probes[name];
      const reading = shown?.request.model.probes[name]?.field === field ? shown.results?.probes.get(name) : undefined;
      const text = shown && reading ? `${name} ${formatReading(reading.value, field, shown)}` : name;
      const lit = includesRef([...selected, ...hovered], { kind: "probe", key: name });
      return (
        <g key={name} className={lit ? "probe selected" : "probe"} data-hidden={hidden}>
          <path d={polylinePath([[foot, pin]])} />
          <Pill {...labels.place({ x: pin.x, y: pin.y - 2 }, text)} />
          <circle cx={pin.x} cy={pin.y} r={5} />
        </g>
      );
    });
  const extremes = wanted && !playing && shown && !isDiagram(shown.request.field) ? shown.extremes : undefined;
  const ends = shown && extremes && extremes.max.value > extremes.min.value ? endsOfInterest(shown.request.field) : [];
  const markers = ends.map((end) => {
    const { at = [0, 0], displacement = [0, 0], value = 0 } = extremes?.[end] ?? {};
    const { x, y, hidden } = locate({ at, displacement });
    const below = y > locate({ at: boxCenter(bodyBox(model)), displacement }).y;
    return (
      <g key={end} className="extreme" data-extreme={end} data-hidden={hidden}>
        <circle className="halo" cx={x} cy={y} r={4.5} />
        <circle cx={x} cy={y} r={4.5} />
        <Pill {...labels.place({ x, y }, `${end} ${formatNumber(value)}${hidden ? " (hidden)" : ""}`, below)} />
      </g>
    );
  });
  return (
    <>
      {markers}
      {probes}
    </>
  );
}
