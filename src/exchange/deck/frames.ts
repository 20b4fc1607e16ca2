// CalculiX does not heed an equation in a shell's rotations. A node whose turn is held about an inclined axis gets axes of its own.
import type { Equation, Term } from "../../engine/analysis/equations.ts";
import { type DofName, ROTATIONS, TRANSLATIONS } from "../../model/dofs.ts";
import { crossInSpace, dot, norm, scale, subtract, unit, type Vec, vectorOf } from "../../model/geometry/vector.ts";
import type { Draft } from "./draft.ts";
import { reals } from "./text.ts";

/** Directions that differ by less than this are one, as they are to our own solver. */
const PARALLEL = 1e-6;
const AXES = [0, 1, 2].map((k) => vectorOf(3, (m) => Number(m === k)));

const vectorIn = (terms: Term[], names: readonly DofName[]): Vec =>
  vectorOf(3, (k) => terms.reduce((sum, [, name, factor]) => sum + (name === names[k] ? factor : 0), 0));

/** Unit vectors at right angles that span the same directions, by Gram and Schmidt. */
function basisOf(vectors: Vec[]): Vec[] {
  const basis: Vec[] = [];
  for (const vector of vectors) {
    const rest = basis.reduce((left, axis) => subtract(left, scale(axis, dot(left, axis))), vector);
    if (norm(rest) > PARALLEL * norm(vector)) basis.push(unit(rest));
  }
  return basis;
}

/** Its x is the one axis about which the node is held, or the one about which it is free. */
function frameFor(holds: Term[][], isPlate: boolean): Vec[] | undefined {
  const held = basisOf(holds.map((terms) => vectorIn(terms, ROTATIONS)));
  if (held.length % 3 === 0) return undefined;
  const x = held.length === 1 ? held[0] : crossInSpace(held[0], held[1]);
  if (x.filter((part) => Math.abs(part) > 1e-12).length === 1) return undefined;
  const [, z] = basisOf([x, ...(isPlate ? [AXES[2]] : holds.map((terms) => vectorIn(terms, TRANSLATIONS))), ...AXES]);
  return [x, crossInSpace(z, x), z];
}

export function writeFrames(draft: Draft, equations: Equation[]): void {
  const holds = new Map<number, Term[][]>();
  for (const { terms } of equations) {
    const [[node] = [-1]] = terms;
    if (terms.every(([each]) => each === node) && !holds.get(node)?.push(terms)) holds.set(node, [terms]);
  }
  const alike = new Map<string, number[]>();
  for (const [node, own] of holds) {
    const frame = frameFor(own, draft.problem.physics === "plate");
    if (!frame) continue;
    draft.frames.set(node, frame);
    const points = reals([...frame[0], ...frame[1]].map((part) => Number(part.toFixed(12))));
    if (!alike.get(points)?.push(node)) alike.set(points, [node]);
  }
  for (const [points, nodes] of alike)
    draft.lines.supports.push(`*TRANSFORM, NSET=${draft.nodeSet("axes", nodes)}`, points);
  if (alike.size > 0)
    draft.remarks.add(
      "Nodes on inclined edges have a *TRANSFORM, so their boundaries and loads are in axes of their own.",
    );
}

/** The same sum of terms, in the nodes' own axes. */
export function inFrames({ frames, discretization }: Draft, terms: Term[]): Term[] {
  const turned = [...new Set(terms.map(([node]) => node))].flatMap((node) => {
    const [frame, own] = [frames.get(node), terms.filter(([each]) => each === node)];
    if (!frame) return own;
    return [TRANSLATIONS, ROTATIONS].flatMap((names) => {
      const vector = vectorIn(own, names);
      return frame
        .map((axis, k): Term => [node, names[k], dot(axis, vector)])
        .filter(([, name, part]) => Math.abs(part) > 1e-9 * norm(vector) && discretization.dof(node, name) >= 0);
    });
  });
  return frames.size > 0 ? turned : terms;
}

/** Forces by DOF, in the nodes' own axes. */
export function forcesInFrames(draft: Draft, forces: Float64Array): Float64Array {
  const { frames, discretization } = draft;
  const turned = forces.slice();
  for (const node of frames.keys()) {
    const terms = [...TRANSLATIONS, ...ROTATIONS]
      .filter((name) => discretization.dof(node, name) >= 0)
      .map((name): Term => [node, name, forces[discretization.dof(node, name)]]);
    for (const [, name] of terms) turned[discretization.dof(node, name)] = 0;
    for (const [, name, part] of inFrames(draft, terms)) turned[discretization.dof(node, name)] = part;
  }
  return turned;
}
