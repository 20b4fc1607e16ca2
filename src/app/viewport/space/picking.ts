// What is under the pointer in the 3D view.
import { sweepOf } from "../../../model/edits/places.ts";
import { nearestParameter, pointAt } from "../../../model/geometry/curve.ts";
import { angleAboutY, inDrawing, sweptPoint, turnedAboutY } from "../../../model/geometry/sweep.ts";
import { lerp, type Vec } from "../../../model/geometry/vector.ts";
import type { Model } from "../../../model/schema.ts";
import { gap } from "../../state/camera.ts";
import { sketchFor } from "../../state/document.ts";
import { unproject } from "../../state/orbit.ts";
import type { Screen } from "../../state/screen.ts";
import type { Ref } from "../../state/selection.ts";
import type { Sight } from "./sight.ts";
import { framework } from "./wires.ts";

export interface Picked {
  ref: Ref;
  /** In the undeformed body. */
  at: Vec;
  /** The part or the member that it belongs to. */
  whole?: Ref;
}

interface Moving {
  at: Vec;
  displacement?: Vec;
}

/** The share of the way from a to b that is nearest a pixel, and how far off that is. */
export function nearestOn(a: Screen, b: Screen, to: Screen): { t: number; off: number } {
  const [dx, dy] = [b.x - a.x, b.y - a.y];
  const t = Math.max(0, Math.min(1, ((to.x - a.x) * dx + (to.y - a.y) * dy) / (dx * dx + dy * dy || 1)));
  return { t, off: gap({ x: a.x + t * dx, y: a.y + t * dy }, to) };
}

/** The face of the solid at a pixel. Its cut face stands for the whole part. */
export function faceAt(pointer: Screen, { lines, solid, eye }: Sight): Picked | undefined {
  const hit = lines?.through(unproject(pointer, eye), eye);
  if (!hit || !solid) return undefined;
  const { starts, features, cut } = solid;
  const tile = starts.findLastIndex((start) => start <= hit.triangle);
  const face = features.find(({ tiles }) => tiles.includes(tile));
  const key = face?.part ?? cut?.parts[hit.triangle - starts[tile]];
  const whole: Ref | undefined = key === undefined ? undefined : { kind: "region", key };
  const ref = face?.name ?? whole;
  return ref && { ref, at: hit.at, whole };
}

/** The picture only approximates a curved face, so a place on one is put back on the drawing's own curve. */
function onDrawing(picked: Picked, model: Model): Picked {
  const { curves, points } = sketchFor(model);
  const sweep = sweepOf(model, sketchFor(model));
  const { ref, at } = picked;
  if (!sweep) return picked;
  const curve = ref.kind === "curve" ? curves.get(ref.key) : undefined;
  const drawn = curve
    ? pointAt(curve, nearestParameter(curve, inDrawing(sweep, at)))
    : ref.kind === "point" && points.get(ref.key);
  if (!drawn) return picked;
  if (ref.level !== undefined) return { ...picked, at: sweptPoint(sweep, drawn, ref.level) };
  return {
    ...picked,
    at: sweep.type === "extrude" ? [drawn[0], drawn[1], at[2]] : turnedAboutY(drawn, angleAboutY(at)),
  };
}

/** How many pixels an edge of the solid is from the pointer. */
function offFrom(segments: ArrayLike<number>, pointer: Screen, sight: Sight): number {
  let least = Infinity;
  for (let i = 0; i < segments.length; i += 2) {
    const [a, b] = [i, i + 1].map((k) => sight.vertex(segments[k]));
    least = Math.min(
      least,
      nearestOn(sight.place(a.at, a.displacement), sight.place(b.at, b.displacement), pointer).off,
    );
  }
  return least;
}

/** A vertex or a joint within `reach` pixels; or else an edge or a member; or else a face. */
export function pickAt(pointer: Screen, sight: Sight, model: Model, reach: number): Picked | undefined {
  const face = faceAt(pointer, sight);
  let best: (Picked & { rank: number }) | undefined;
  const offer = (ref: Ref, from: Moving, to: Moving, whole = face?.whole): void => {
    const { t, off } = nearestOn(sight.place(from.at, from.displacement), sight.place(to.at, to.displacement), pointer);
    const rank = from === to ? off - 2 * reach : off;
    if (off > (from === to ? 1.4 * reach : reach) || (best && best.rank <= rank)) return;
    const [at, displacement] = [
      lerp(from.at, to.at, t),
      lerp(from.displacement ?? [0, 0], to.displacement ?? [0, 0], t),
    ];
    if (!sight.isCutAway(at) && !sight.hides(at, displacement)) best = { ref, at, whole, rank };
  };
  // The two rims of a thin face, such as a hole's in a sheet, leave it its middle half.
  const isRim = ({ kind, key, level }: Ref): boolean =>
    kind === "curve" && key === face?.ref.key && level !== undefined && face.ref.level === undefined;
  const rims = (sight.solid?.features ?? []).flatMap(({ name, segments }) =>
    isRim(name) ? offFrom(segments, pointer, sight) : [],
  );
  const isAmidFace = rims.length === 2 && Math.max(...rims) < 3 * Math.min(...rims);
  for (const { name, tiles, segments, vertex } of sight.solid?.features ?? []) {
    const corner = vertex === undefined ? undefined : sight.vertex(vertex);
    if (corner) offer(name, corner, corner);
    if (isAmidFace && isRim(name)) continue;
    for (let i = 0; tiles.length === 0 && i < segments.length; i += 2)
      offer(name, sight.vertex(segments[i]), sight.vertex(segments[i + 1]));
  }
  const { wires, joints } = framework(model);
  for (const [key, at] of joints) {
    const joint = { at };
    offer({ kind: "point", key }, joint, joint);
  }
  for (const { ref, member, places } of wires) {
    const whole: Ref | undefined = member === undefined ? undefined : { kind: "member", key: member };
    for (const [i, at] of places.slice(1).entries()) offer(ref, { at: places[i] }, { at }, whole);
  }
  const picked = best ?? face;
  return picked && onDrawing(picked, model);
}
