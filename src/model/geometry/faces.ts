import { boxContains, unionOf } from "./box.ts";
import { boxOf, lengthOf, pointAt, tangentAt } from "./curve.ts";
import { type Loop, loopContains, type Step, signedArea } from "./loop.ts";
import { angleBetween, norm, subtract, type Vec } from "./vector.ts";

/** A step with the names of the points that it leaves and reaches. A whole circle leaves and reaches its own name. */
export interface Walk extends Step {
  from: string;
  to: string;
}

/** The direction from one end of a curve to a place a little way along, which tells tangent curves apart. */
function heading({ curve }: Step, atStart: boolean, reach: number): Vec {
  const end = atStart ? 0 : 1;
  const t = reach / norm(tangentAt(curve, end));
  return subtract(pointAt(curve, atStart ? t : 1 - t), pointAt(curve, end));
}

/** Keeping the face on the left means taking the first way out clockwise from the way in. */
function nextWalk(arrival: Walk, exits: Walk[]): Walk | undefined {
  if (exits.length <= 1) return exits[0];
  const reach = 1e-3 * Math.min(...[arrival, ...exits].map(({ curve }) => lengthOf(curve)));
  const back = heading(arrival, !arrival.forward, reach);
  const turn = (exit: Walk): number => {
    const angle = exit.name === arrival.name ? 0 : angleBetween(heading(exit, exit.forward, reach), back);
    return angle > 0 ? angle : angle + 2 * Math.PI;
  };
  return exits.reduce((best, exit) => (turn(exit) < turn(best) ? exit : best));
}

function loopsOf(walks: Walk[]): Loop[] {
  const left = new Set(walks);
  const exits = new Map<string, Walk[]>(walks.map(({ from }) => [from, []]));
  for (const walk of walks) exits.get(walk.from)?.push(walk);
  const loops: Loop[] = [];
  for (const first of left) {
    const loop: Walk[] = [];
    for (let walk: Walk | undefined = first; walk && left.delete(walk); ) {
      loop.push(walk);
      walk = nextWalk(walk, exits.get(walk.to) ?? []);
    }
    loops.push(loop);
  }
  return loops;
}

/** The faces that lie to the left of these walks, largest first: for each, its boundary and then its holes. */
export function facesOf(walks: Walk[]): Loop[][] {
  const loops = loopsOf(walks);
  // A curve that one loop walks both ways has the same face on both sides, and parts nothing.
  const idle = new Set<string>();
  for (const loop of loops) {
    const seen = new Set<string>();
    for (const { name } of loop) (seen.has(name) ? idle : seen).add(name);
  }
  if (idle.size > 0) return facesOf(walks.filter(({ name }) => !idle.has(name)));
  const measured = loops.map((loop) => ({ loop, area: signedArea(loop) }));
  const faces = measured
    .filter(({ area }) => area > 0)
    .sort((a, b) => b.area - a.area)
    .map(({ loop }) => [loop]);
  const boxes = faces.map(([boundary]) => unionOf(boundary.map(({ curve }) => boxOf(curve))));
  for (const { loop: hole } of measured.filter(({ area }) => area <= 0)) {
    const [{ name, curve }] = hole;
    const at = pointAt(curve, 0.5);
    const around = ([boundary]: Loop[], i: number): boolean =>
      boxContains(boxes[i], at) && !boundary.some((step) => step.name === name) && loopContains(boundary, at);
    faces.findLast(around)?.push(hole);
  }
  return faces;
}
