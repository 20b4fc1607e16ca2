// SVG path data, in pixels.
import { type Curve, isClosed, partOf } from "../../model/geometry/curve.ts";
import type { Loop } from "../../model/geometry/loop.ts";
import { norm, toDegrees } from "../../model/geometry/vector.ts";
import { type Camera, toScreen } from "../state/camera.ts";
import type { Screen } from "../state/screen.ts";

const pair = ({ x, y }: Screen): string => `${x.toFixed(1)} ${y.toFixed(1)}`;

export const polylinePath = (lines: Screen[][]): string => lines.map((line) => `M${line.map(pair).join("L")}`).join("");

/** From the curve's start, which the pen is already at. */
function continuation(curve: Curve, view: Camera): string {
  if (curve.kind === "line") return `L${pair(toScreen(curve.end, view))}`;
  // SVG finds an arc's centre from its rounded ends, and does so badly near half a turn.
  const pieces = Math.ceil(Math.abs(curve.sweep) / 2);
  const radii = `${norm(curve.u) * view.zoom} ${norm(curve.v) * view.zoom} ${-toDegrees(Math.atan2(curve.u[1], curve.u[0]))}`;
  const ends = Array.from({ length: pieces }, (_, i) => toScreen(partOf(curve, 0, (i + 1) / pieces).end, view));
  return (
    ends.map((end) => `A${radii} 0 ${Number(curve.sweep < 0)} ${pair(end)}`).join("") + (isClosed(curve) ? "Z" : "")
  );
}

/** Curves that follow one another. */
export function chainPath(curves: Curve[], view: Camera): string {
  return curves.length === 0
    ? ""
    : `M${pair(toScreen(curves[0].start, view))}${curves.map((curve) => continuation(curve, view)).join("")}`;
}

export function areaPath(loops: Loop[], view: Camera): string {
  return loops
    .map(
      (loop) =>
        `${chainPath(
          loop.map(({ curve, forward }) => (forward ? curve : partOf(curve, 1, 0))),
          view,
        )}Z`,
    )
    .join("");
}
