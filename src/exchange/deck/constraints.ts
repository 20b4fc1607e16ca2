// Supports and constraints. A deck's equation must lead with a DOF that nothing else settles, as our elimination does.
import { Constraints } from "../../engine/analysis/constraints.ts";
import { type Equation, equationsOf } from "../../engine/analysis/equations.ts";
import { Loading } from "../../engine/analysis/loads/loading.ts";
import { checkFloating } from "../../engine/analysis/surface-holds.ts";
import { DOF_NAMES, TRANSLATIONS } from "../../model/dofs.ts";
import { ModelError } from "../../model/finding.ts";
import { isSurface } from "../../model/physics.ts";
import type { Draft } from "./draft.ts";
import { writeFrames } from "./frames.ts";
import { real, rows } from "./text.ts";

/** A node's number in the deck, a DOF from 1, and a factor. */
type Term = [node: number, dof: number, factor: number];

export function writeEquation({ lines }: Draft, terms: Term[]): void {
  const fields = terms.map(([node, dof, factor]) => `${node}, ${dof}, ${real(factor)}`);
  lines.supports.push("*EQUATION", String(terms.length), rows(fields, 3));
}

/** One of our DOFs as its node, and the deck's number for its direction. */
export function directionOf({ discretization }: Draft, dof: number): [node: number, direction: number] {
  const node = discretization.nodeOf(dof);
  return [node, 1 + DOF_NAMES.findIndex((name) => discretization.dof(node, name) === dof)];
}

/** For each direction, the given value at each node. A named set stands for its nodes where they all agree. */
function boundaryLines({ nodeSets, nodeNumbers }: Draft, held: Map<number, number>[]): string[] {
  const sets = [...nodeSets].sort((a, b) => b[1].length - a[1].length);
  return held.flatMap((values, k) => {
    const left = new Map(values);
    const line = (where: string | number, value: number): string =>
      `${where}, ${k + 1}, ${k + 1}${value === 0 ? "" : `, ${real(value)}`}`;
    const named = sets.flatMap(([name, nodes]) => {
      const value = values.get(nodes[0]);
      if (
        value === undefined ||
        !nodes.every((node) => values.get(node) === value) ||
        !nodes.some((node) => left.has(node))
      )
        return [];
      for (const node of nodes) left.delete(node);
      return line(name, value);
    });
    return [...named, ...Array.from(left, ([node, value]) => line(nodeNumbers[node], value))];
  });
}

function remarkOnPlane({ problem, discretization, remarks }: Draft, equations: Equation[]): void {
  if (problem.sections[0].surface?.freedom === "bending")
    remarks.add("The plate only bends, so every node is held in its plane. Free them if you add loads there.");
  const holds = equations.map(({ hold }) => hold);
  if (!holds.some((hold) => hold && hold.support === undefined)) return;
  checkFloating(problem, discretization, holds, new Loading(problem, discretization).forces);
  remarks.add("Nothing holds the plate in its plane, so three holds that take no force keep it from drifting.");
}

/** Returns the DOFs that are settled, in their nodes' own axes. */
export function writeConstraints(draft: Draft): Set<number> {
  const { problem, discretization, nodeNumbers, lines } = draft;
  const equations = equationsOf(problem, discretization);
  const isShell = isSurface(problem.physics);
  if (isShell) remarkOnPlane(draft, equations);
  const constraints = new Constraints(discretization, isShell ? writeFrames(draft, equations) : equations);
  const constants = constraints.expand(new Float64Array(constraints.unknownCount));
  const held = DOF_NAMES.map(() => new Map<number, number>());
  // CalculiX gives the nodes of bars and springs all three directions, whether or not anything resists them.
  for (const [node] of discretization.links.flatMap(({ dofs }) => dofs))
    for (const [k, name] of TRANSLATIONS.entries()) if (discretization.dof(node, name) < 0) held[k].set(node, 0);
  // A plate that only bends has no motion in its plane, and CalculiX's would be free to drift.
  if (problem.sections[0]?.surface?.freedom === "bending")
    for (const node of nodeNumbers.keys()) for (const k of [0, 1]) held[k].set(node, 0);
  // An equation has no right-hand side, so that is a multiple of a node which moves by 1.
  let unit: number | undefined;
  for (const [dof, combination] of constraints.eliminated) {
    const others = [...combination.terms].filter(([, factor]) => factor !== 0);
    if (others.length === 0) {
      const [node, direction] = directionOf(draft, dof);
      held[direction - 1].set(node, constants[dof]);
      continue;
    }
    const terms = [[dof, -1], ...others].map(([each, factor]): Term => {
      const [node, direction] = directionOf(draft, each);
      if (direction > 3)
        throw new ModelError(
          `CalculiX cannot tie the turn of a ${isShell ? problem.physics : "beam"} by an equation, so this model cannot be written.`,
        );
      return [nodeNumbers[node], direction, -factor];
    });
    if (constants[dof] !== 0) {
      unit ??= draft.newNode([0, 0, 0]);
      terms.push([unit, 1, -constants[dof]]);
    }
    writeEquation(draft, terms);
  }
  const boundaries = [...boundaryLines(draft, held), ...(unit === undefined ? [] : [`${unit}, 1, 1, 1.`])];
  // Abaqus takes a displacement other than 0 only within a step.
  if (boundaries.length > 0) lines.boundaries.push("*BOUNDARY", boundaries.join("\n"));
  return new Set(constraints.eliminated.keys());
}
