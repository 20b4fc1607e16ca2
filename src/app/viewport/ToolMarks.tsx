// What the active tool draws: handles, the selection's dimensions, the shape in progress, and where the pointer snaps.
import type { ReactElement } from "react";
import { outwardAt } from "../../model/edits/conditions.ts";
import { boxOfNames } from "../../model/edits/transform.ts";
import { isCircular, isClosed, lengthOf, pointAt } from "../../model/geometry/curve.ts";
import { isClosedShape } from "../../model/geometry/shapes.ts";
import { norm, type Vec } from "../../model/geometry/vector.ts";
import { tidy } from "../../model/numbers.ts";
import type { Model } from "../../model/schema.ts";
import { type Camera, toScreen, useCamera } from "../state/camera.ts";
import { sketchFor, useDocument } from "../state/document.ts";
import { type Snap, useEditor } from "../state/editor.ts";
import type { Screen } from "../state/screen.ts";
import { geometryOf, type Ref, useSelection } from "../state/selection.ts";
import { currentHandles } from "../tools/select/handles.ts";
import { chainPath, polylinePath } from "./paths.ts";
import { labelBeyond, step } from "./symbols/glyph.ts";

const short = (value: number): string => String(tidy(value, 5));

export function dimensionsOf(model: Model, selected: Ref[], view: Camera): { at: Screen; text: string }[] {
  const sketch = sketchFor(model);
  const names = geometryOf(selected);
  const beside = (at: Vec, direction: Vec, text: string, gap = 6): { at: Screen; text: string } =>
    labelBeyond(step(toScreen(at, view), direction, gap), direction, text);
  const [point, curve] = names.length === 1 ? [sketch.points.get(names[0]), sketch.curves.get(names[0])] : [];
  if (point) return [labelBeyond(step(toScreen(point, view), [0, -1], 15), [1, 0], point.map(short).join(", "))];
  if (curve?.kind === "line")
    return [beside(pointAt(curve, 0.5), outwardAt(sketch, names[0], 0.5), short(lengthOf(curve)))];
  if (curve) {
    const t = isClosed(curve) ? 0.125 : 0.5;
    const radii = isCircular(curve) ? `R ${short(norm(curve.u))}` : `${short(norm(curve.u))} × ${short(norm(curve.v))}`;
    return [
      beside(pointAt(curve, t), isClosed(curve) ? [Math.SQRT1_2, Math.SQRT1_2] : outwardAt(sketch, names[0], t), radii),
    ];
  }
  if (names.length === 0 || model.nodes) return [];
  const { min, max } = boxOfNames(model, sketch, names);
  return [
    beside([(min[0] + max[0]) / 2, min[1]], [0, -1], `${short(max[0] - min[0])} × ${short(max[1] - min[1])}`, 22),
  ];
}

function SnapMark({ snap, view }: { snap: Snap; view: Camera }): ReactElement {
  const at = toScreen(snap.at, view);
  const marks = {
    point: "M-5 -5h10v10h-10z",
    midpoint: "M0 -6.5L6.5 5h-13z",
    curve: "M0 -6.5L6.5 0L0 6.5L-6.5 0z",
    aligned: "M-5 0h10M0 -5v10",
    grid: "M-5 0h10M0 -5v10",
    free: "M-1 0h2",
  };
  return (
    <g className="snap" data-snap={snap.kind}>
      <path className="guide" d={polylinePath(snap.guides?.map((guide) => [toScreen(guide, view), at]) ?? [])} />
      <path transform={`translate(${at.x} ${at.y})`} d={marks[snap.kind]} />
    </g>
  );
}

export function ToolMarks(): ReactElement {
  const view = useCamera();
  const model = useDocument((state) => state.model);
  const selected = useSelection((state) => state.selected);
  const tool = useEditor((state) => state.tool);
  const { snap, shape, operation, brush } = useEditor((state) => state.overlay);
  const [low, high] = brush ? [toScreen(brush.min, view), toScreen(brush.max, view)] : [];
  const closed = shape && shape.length > 0 && isClosedShape(shape);
  return (
    <g data-export="no">
      {dimensionsOf(model, selected, view).map(({ at, text }) => (
        <text key={text} className="tag dimension" x={at.x} y={at.y}>
          {text}
        </text>
      ))}
      {tool === "select" &&
        !brush &&
        currentHandles().map(({ kind, at, ref }, i) => (
          <g key={`${kind}${ref?.key ?? i}`} className={`handle ${kind}`} transform={`translate(${at.x} ${at.y})`}>
            {kind === "turn" && <path d="M0 0V44" />}
            <circle r={kind === "arrow" ? 7 : 5.5} />
          </g>
        ))}
      {shape && <path className={`draft ${operation ?? ""} ${closed ? "closed" : ""}`} d={chainPath(shape, view)} />}
      {low && high && <rect className="brush" x={low.x} y={high.y} width={high.x - low.x} height={low.y - high.y} />}
      {snap && <SnapMark snap={snap} view={view} />}
    </g>
  );
}
