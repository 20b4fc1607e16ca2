// What the names in `on` stand for in the body, and how large that is.

import { attempt } from "../finding.ts";
import { lengthOf, pointAt, tangentAt } from "../geometry/curve.ts";
import { signedArea } from "../geometry/loop.ts";
import type { Sweep } from "../geometry/sweep.ts";
import { distance, norm } from "../geometry/vector.ts";
import { dimensionOf } from "../physics.ts";
import { isSwept, resolveSweep } from "../resolve/solid.ts";
import type { Kind } from "../resolve/targets.ts";
import type { Model, Target, Value } from "../schema.ts";
import { type Sketch, sidesOf } from "../sketch.ts";
import { cellNumbered, partOf, setNamed } from "./sets.ts";

export const isPoint = (model: Model, name: Target): boolean =>
  Object.hasOwn(model.points, name) || Object.hasOwn(model.nodes ?? {}, name);

export const isRevolved = (model: Model): boolean => isSwept(model) && model.solid?.type === "revolve";

export const sweepOf = (model: Model, { scope }: Sketch): Sweep | undefined =>
  attempt(() => resolveSweep(model, scope));

/** The level of a support or a load, of whichever type. */
export const levelOf = (entry: object): Value | undefined => (entry as { level?: Value }).level;

const SET_KINDS = { sides: "curve", cells: "region", edges: "edge", nodes: "point" } as const;

/** In a solid, a "curve" is a face. */
export function kindAt(model: Model, name: Target, level?: Value): Kind {
  const set = setNamed(model, name);
  if (set) return SET_KINDS[partOf(set)];
  if (Object.hasOwn(model.members ?? {}, name)) return "member";
  const swept = isSwept(model);
  if (isPoint(model, name)) return swept && level === undefined ? "edge" : "point";
  if (Object.hasOwn(model.curves, name)) return swept && level !== undefined ? "edge" : "curve";
  return swept && level !== undefined ? "curve" : "region";
}

/** The area that a curve sweeps in turning about y. */
function ringArea(sketch: Sketch, name: string, radians: number): number {
  const curve = sketch.curves.get(name);
  if (!curve) return 0;
  const steps = Array.from({ length: 200 }, (_, i) => (i + 0.5) / 200);
  return steps.reduce((area, t) => area + radians * pointAt(curve, t)[0] * norm(tangentAt(curve, t)), 0) / steps.length;
}

/** The area over which a force is spread: 0 where it is on no surface of a drawing. */
export function loadedArea(model: Model, sketch: Sketch, on: Target[], level?: Value): number {
  const [sides, sweep] = [sidesOf(sketch), sweepOf(model, sketch)];
  const shells = model.physics === "shell" ? model.shells : undefined;
  const areaOf = (name: string): number => {
    if (level !== undefined || model.physics === "plate")
      return (sketch.areas.get(name) ?? []).reduce((sum, loop) => sum + signedArea(loop), 0);
    if (shells && Object.hasOwn(shells, name)) return loadedArea(model, sketch, shells[name].curves);
    const curve = sketch.curves.get(name);
    if (!curve || !(shells || sides.has(name))) return 0;
    if (sweep) return sweep.type === "extrude" ? lengthOf(curve) * sweep.depth : ringArea(sketch, name, sweep.angle);
    if (model.physics === "axisymmetric") return ringArea(sketch, name, 2 * Math.PI);
    const { left, right } = sides.get(name) ?? {};
    return lengthOf(curve) * (sketch.scope.peek(model.regions[left ?? right ?? ""]?.thickness ?? 1, "length") ?? 1);
  };
  return on.reduce<number>((sum, name) => sum + areaOf(String(name)), 0);
}

/** The length of the edges of a plate, a shell or a swept solid that a load is on; 0 where it is on none. */
export function loadedLength(model: Model, sketch: Sketch, on: Target[], level?: Value): number {
  const sweep = sweepOf(model, sketch);
  const lengthAt = (name: string): number => {
    const [curve, at] = [sketch.curves.get(name), sketch.points.get(name)];
    if (level !== undefined || model.physics === "plate") return curve ? lengthOf(curve) : 0;
    return !at || !sweep ? 0 : sweep.type === "extrude" ? sweep.depth : at[0] * sweep.angle;
  };
  return on.reduce<number>((sum, name) => sum + lengthAt(String(name)), 0);
}

/** The area of some sets of sides, near enough to choose the size of a new load by. */
export function roughArea(model: Model, { points, scope }: Sketch, on: Target[]): number {
  const sides = on.flatMap((name) => setNamed(model, name)?.sides ?? []);
  return sides.reduce((sum, [number]) => {
    const { nodes = [], group } = cellNumbered(model, number) ?? {};
    const [a, b] = nodes.slice(0, 2).map((node) => points.get(String(node)));
    if (!a || !b) return sum;
    const size = distance(a, b);
    if (dimensionOf(model.physics) === 3) return sum + size ** 2;
    const breadth = model.physics === "axisymmetric" ? 2 * Math.PI * a[0] : scope.peek(group?.thickness ?? 1, "length");
    return sum + size * (breadth ?? 1);
  }, 0);
}
