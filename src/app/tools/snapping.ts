import { isClosed, nearestPoint, pointAt } from "../../model/geometry/curve.ts";
import { add, distance, dot, rotate, scale, subtract, unit, type Vec } from "../../model/geometry/vector.ts";
import { LIMITS } from "../../model/limits.ts";
import { roundStep, roundTo } from "../../model/numbers.ts";
import { pointsOf } from "../../model/resolve/drawing.ts";
import type { Model } from "../../model/schema.ts";
import { camera } from "../state/camera.ts";
import { currentModel, sketchFor } from "../state/document.ts";
import { editor, type Snap } from "../state/editor.ts";
import type { Pointer } from "./machine.ts";

/** How near, in pixels, each kind of thing draws the pointer. */
const REACH = { point: 10, curve: 7, aligned: 5, grid: 9 };
const ANGLE_STEP = Math.PI / 12;

export const gridStep = (zoom: number = camera().zoom): number => roundStep(15 / zoom);
/** A round step of a pixel or two, so that even a free place has few digits. */
export const fineStep = (): number => roundStep(1 / camera().zoom);

export interface SnapOptions {
  model?: Model;
  /** With Shift, the direction from here is a multiple of 15°. */
  from?: Vec;
  /** Points that are moving. Neither they nor their curves draw the pointer. */
  moving?: string[];
  /** Points of the shape that is being drawn. */
  extra?: Vec[];
}

/** A length or a coordinate: on the grid if it is near it, and else round to a pixel or two. */
export function snapValue(value: number, pointer: Pointer): number {
  const onGrid = roundTo(value, gridStep());
  const near = editor().snapping && !pointer.free && Math.abs(onGrid - value) * camera().zoom <= REACH.grid;
  return near ? onGrid : roundTo(value, fineStep());
}

/** The unit vector at an angle, exact along the axes. */
export function heading(radians: number): Vec {
  const [x, y] = rotate([1, 0], radians).map((part) => (Math.abs(part) < 1e-12 ? 0 : part));
  return [x, y];
}

export const lockedDirection = ([x, y]: Vec): Vec => heading(Math.round(Math.atan2(y, x) / ANGLE_STEP) * ANGLE_STEP);

function nearest(candidates: Snap[], to: Vec, reach: number): Snap | undefined {
  const close = candidates.filter(({ at }) => distance(at, to) <= reach);
  return close.sort((a, b) => distance(a.at, to) - distance(b.at, to))[0];
}

/** Where a place lands: on a point, a midpoint, a curve, in line with a point, or on the grid, in that order. */
export function snap(
  place: Vec,
  pointer: Pointer,
  { model = currentModel(), from, moving = [], extra = [] }: SnapOptions = {},
): Snap {
  if (from && pointer.shift) {
    const direction = lockedDirection(subtract(place, from));
    const length = snapValue(dot(subtract(place, from), direction), pointer);
    return { at: add(from, scale(direction, length)), kind: "aligned", guides: [from] };
  }
  const rounded: Vec = [snapValue(place[0], pointer), snapValue(place[1], pointer)];
  if (pointer.free || !editor().snapping) return { at: rounded, kind: "free" };

  const pixel = (pointer.touch ? 1.8 : 1) / camera().zoom;
  const sketch = sketchFor(model);
  // A dragged node of an explicit mesh must not land on another, and would line up with one everywhere, as would
  // any place in a large mesh.
  const isCrowded = model.nodes && (moving.length > 0 || sketch.points.size > LIMITS.editableNodes);
  const points = isCrowded ? [] : [...sketch.points].filter(([name]) => !moving.includes(name));
  const curves = [...sketch.curves].filter(
    ([name]) => !pointsOf(model.curves[name]).some((point) => moving.includes(point)),
  );
  const corners: Snap[] = [...extra.map((at) => ({ at })), ...points.map(([name, at]) => ({ at, name }))].map(
    (each) => ({ ...each, kind: "point" }),
  );
  const middles = curves.flatMap(([name, curve]) =>
    (isClosed(curve) ? [0, 0.25, 0.5, 0.75] : [0.5]).map(
      (t): Snap => ({ at: pointAt(curve, t), kind: "midpoint", name }),
    ),
  );
  const exact = nearest(corners, place, REACH.point * pixel) ?? nearest(middles, place, REACH.point * pixel);
  if (exact) return exact;

  const guides = [0, 1].map((axis) => {
    const miss = ({ at }: Snap): number => Math.abs(at[axis] - place[axis]);
    const inLine = corners.filter((corner) => miss(corner) <= REACH.aligned * pixel);
    return inLine.sort((a, b) => miss(a) - miss(b) || distance(a.at, place) - distance(b.at, place))[0]?.at;
  });
  const aligned: Vec = [guides[0]?.[0] ?? rounded[0], guides[1]?.[1] ?? rounded[1]];
  const feet = curves.map(([name, curve]): Snap => ({ at: nearestPoint(curve, place), kind: "curve", name }));
  const foot = nearest(feet, place, REACH.curve * pixel);
  const curve = foot?.name === undefined ? undefined : sketch.curves.get(foot.name);
  if (foot && curve) {
    // Along a level or upright line the other coordinate is still free to be round.
    const along = unit(subtract(curve.end, curve.start));
    if (curve.kind !== "line" || along[0] * along[1] !== 0) return { ...foot, at: nearestPoint(curve, aligned) };
    return { ...foot, at: along[1] === 0 ? [aligned[0], curve.start[1]] : [curve.start[0], aligned[1]] };
  }
  if (guides.some(Boolean)) return { at: aligned, kind: "aligned", guides: guides.filter(Boolean) };
  return { at: rounded, kind: rounded.every((value) => value === roundTo(value, gridStep())) ? "grid" : "free" };
}
