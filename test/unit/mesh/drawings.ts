import type { Interpolation } from "../../../src/engine/elements/interpolations/interpolation.ts";
import { triangle6 } from "../../../src/engine/elements/interpolations/triangle6.ts";
import type { MeshRequest, RegionRequest } from "../../../src/engine/mesh/request.ts";
import { arc, type Curve, ellipse, line } from "../../../src/model/geometry/curve.ts";
import { type Loop, reversed, type Step } from "../../../src/model/geometry/loop.ts";
import { toRadians, type Vec } from "../../../src/model/geometry/vector.ts";

export const step = (name: string, curve: Curve): Step => ({ name, curve, forward: true });
export const backwards = (walked: Step): Step => ({ ...walked, forward: !walked.forward });

/** A loop through points, with curves `name`0, `name`1 and so on: arcs where `sweeps` has degrees, else lines. */
export function polygon(name: string, points: Vec[], sweeps: number[] = []): Loop {
  return points.map((from, i) => {
    const to = points[(i + 1) % points.length];
    return step(`${name}${i}`, sweeps[i] ? arc(from, to, toRadians(sweeps[i])) : line(from, to));
  });
}

/** A loop from a flat list: x and y of each point in turn. */
export function outline(name: string, flat: number[], sweeps: number[] = []): Loop {
  const points = Array.from({ length: flat.length / 2 }, (_, i): Vec => [flat[2 * i], flat[2 * i + 1]]);
  return polygon(name, points, sweeps);
}

export const rectangle = (name: string, width: number, height: number, [x, y]: Vec = [0, 0]): Loop =>
  outline(name, [x, y, x + width, y, x + width, y + height, x, y + height]);

export const circle = (name: string, center: Vec, radius: number, aspect = 1, angle = 0): Loop => [
  step(name, ellipse(center, radius, aspect, angle)),
];

/** A region from anticlockwise loops: its boundary, then its holes. */
export function region(name: string, [boundary, ...holes]: Loop[], interpolation = triangle6): RegionRequest {
  return { name, loops: [boundary, ...holes.map(reversed)], interpolation };
}

export function gridRegion(
  name: string,
  loop: Loop,
  interpolation: Interpolation,
  n: number,
  m: number,
): RegionRequest {
  return { name, loops: [loop], interpolation, grid: [n, m] };
}

export function request(regions: RegionRequest[], size: number, rest: Partial<MeshRequest> = {}): MeshRequest {
  return { regions, points: new Map(), anchors: [], size, refine: [], coarsening: 1, ...rest };
}

/** A plate of 10 by 5 with a hole of radius 1 in its middle. */
export const plate = (interpolation = triangle6): RegionRequest =>
  region("plate", [rectangle("side", 10, 5), circle("hole", [5, 2.5], 1)], interpolation);

/** The part of a request that asks for a node at each of these points. */
export function anchored(points: Record<string, Vec>): Pick<MeshRequest, "points" | "anchors"> {
  return { points: new Map(Object.entries(points)), anchors: Object.keys(points) };
}
