// CalculiX makes a short line of each node of a shell. It does not heed an equation in that line's rotations, and mistakes
// a rotation about any axis but one across the line. So nodes that are held or turned get axes of their own.

import type { Equation, Term } from "../../engine/analysis/equations.ts";
import { cellNormal } from "../../engine/analysis/selection.ts";
import type { Mesh } from "../../engine/mesh/mesh.ts";
import { grouped } from "../../formats/inp/model/names.ts";
import { type DofName, isRotation, ROTATIONS, TRANSLATIONS } from "../../model/dofs.ts";
import {
  add,
  crossInSpace,
  dot,
  norm,
  scale,
  subtract,
  unit,
  type Vec,
  vectorOf,
} from "../../model/geometry/vector.ts";
import type { Draft } from "./draft.ts";
import { reals } from "./text.ts";

/** Directions that differ by less than this are one, as they are to our own solver. */
const PARALLEL = 1e-6;
/** The cosine of 20°, beyond which CalculiX takes the cells at a node for a fold. */
const NEARLY = 0.94;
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

/** The normal at each node where the surface is smooth. At a fold there is none, and all three rotations count. */
function normalsOf(mesh: Mesh, nodes: Set<number>): Map<number, Vec> {
  const around = new Map<number, Vec[]>();
  for (const [block, { connectivity, interpolation }] of mesh.blocks.entries()) {
    for (const [entry, node] of connectivity.entries()) {
      if (!nodes.has(node)) continue;
      const normal = cellNormal(mesh, block, Math.floor(entry / interpolation.nodes.length));
      const [first = normal, ...others] = around.get(node) ?? [];
      around.set(node, around.has(node) ? [first, ...others, scale(normal, Math.sign(dot(normal, first)))] : [normal]);
    }
  }
  return new Map(
    [...around]
      .filter(([, normals]) => normals.every((normal) => dot(normal, normals[0]) > NEARLY))
      .map(([node, normals]) => [node, unit(normals.reduce(add))]),
  );
}

/** The axes about which a node is held, less one that is nearly the normal. */
function withoutDrilling(held: Vec[], normal: Vec | undefined): Vec[] {
  if (!normal || held.length % 3 === 0) return held;
  const nearest = held.map((axis) => scale(axis, dot(axis, normal))).reduce(add);
  return norm(nearest) > NEARLY ? basisOf([nearest, ...held]).slice(1) : held;
}

/** Some of its axes span the held ones, and its z is as near to the normal as that allows. */
function frameFor(held: Vec[], all: Vec[], normal: Vec = AXES[2]): Vec[] {
  if (held.length === 2) {
    const [z, x] = basisOf([crossInSpace(held[0], held[1]), ...AXES]);
    return [x, crossInSpace(z, x), z];
  }
  // In a plane of symmetry the normal lies in that plane, though those of the cells on one side of it do not.
  const free = all.length === 2 && held.length === 1 ? [crossInSpace(all[0], all[1])] : [];
  const basis = basisOf([...held, ...free, normal, ...AXES]);
  const z = basis[held.length + free.length];
  const first = held[0] ?? basis[1];
  return [first, crossInSpace(z, first), z];
}

const isGlobal = (frame: Vec[]): boolean =>
  frame.every((axis) => axis.filter((part) => Math.abs(part) > 1e-9).length === 1);

/** Gives axes to the nodes that need them, and returns the equations as the deck has them. */
export function writeFrames(draft: Draft, equations: Equation[]): Equation[] {
  const { mesh, discretization, shellForces, remarks } = draft;
  const isTurnHeld = ({ hold, terms, value }: Equation): boolean =>
    value === 0 &&
    (hold ? hold.direction === "turn" : terms.every(([node, name]) => node === terms[0][0] && isRotation(name)));
  const holds = grouped(equations.filter(isTurnHeld), ({ terms }) => terms[0][0]);
  const turned = new Set(
    equations
      .filter((each) => !isTurnHeld(each))
      .flatMap(({ terms }) => terms.flatMap(([node, name]) => (isRotation(name) ? node : []))),
  );
  const loaded = draft.nodeNumbers
    .map((_, node) => node)
    .filter((node) => ROTATIONS.some((name) => discretization.entry(shellForces, node, name) !== 0));
  const nodes = new Set([...holds.keys(), ...loaded]);
  const normals = normalsOf(mesh, nodes);
  if (!isGlobal([...normalsOf(mesh, turned).values()]))
    remarks.add(
      "A rotation is given where the shell is inclined to the axes. CalculiX may mistake it: check its answer.",
    );
  const kept = equations.filter((each) => !isTurnHeld(each) || turned.has(each.terms[0][0]));
  for (const node of [...nodes].filter((each) => !turned.has(each))) {
    const [own, normal] = [holds.get(node) ?? [], normals.get(node)];
    const all = basisOf(own.map(({ terms }) => vectorIn(terms, ROTATIONS)));
    const held = withoutDrilling(all, normal);
    const frame = held.length === 3 ? AXES : frameFor(held, all, normal);
    if (!isGlobal(frame)) draft.frames.set(node, frame);
    if (normal && held.length < 3 && Math.abs(dot(normal, frame[2])) > NEARLY) draft.normals.set(node, frame[2]);
    if (held.length < all.length)
      remarks.add("Rotations about the shell's normal are left free: CalculiX has none, and would hold another.");
    for (const axis of held.length === 3 ? AXES : held) {
      const terms = ROTATIONS.map((name, k): Term => [node, name, axis[k]]);
      kept.push({ ...own[0], terms: terms.filter(([, , part]) => Math.abs(part) > 1e-9) });
    }
  }
  const pointsOf = ([, [x, y]]: [number, Vec[]]): string => reals([...x, ...y].map((part) => Number(part.toFixed(12))));
  for (const [points, alike] of grouped(draft.frames, pointsOf)) {
    const set = draft.nodeSet(
      "axes",
      alike.map(([node]) => node),
    );
    draft.lines.supports.push(`*TRANSFORM, NSET=${set}`, points);
    remarks.add("Nodes that are held or turned about inclined axes have a *TRANSFORM, for their boundaries and loads.");
  }
  return kept.map((equation) => ({ ...equation, terms: inFrames(draft, equation.terms) }));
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
