// Supports, constraints and the mesh's own ties, all as linear equations in the DOFs.
import { type DofName, ROTATIONS, TRANSLATIONS } from "../../model/dofs.ts";
import { fault, type Item } from "../../model/expression/scope.ts";
import { formatPoint } from "../../model/numbers.ts";
import type { Problem } from "../../model/resolve/resolve.ts";
import type { Discretization } from "./discretization.ts";
import type { Hold } from "./hold.ts";
import { onlyNode, positionOf, selectNodes } from "./selection.ts";
import { holdsOf } from "./supports.ts";

export type Term = [node: number, name: DofName, factor: number];

/** Σ factor × u = value. */
export interface Equation {
  terms: Term[];
  value: number;
  item: Item;
  /** What it says of a single node, if it comes from a support or the axis. */
  hold?: Hold;
}

function fromHold(hold: Hold, discretization: Discretization): Equation[] {
  const { node, direction, about = [0, 0, 1], value, item } = hold;
  const all: Term[] = hold.twists
    ? [[node, "twist", 1]]
    : (direction === "turn" ? about : direction).map(
        (factor, k): Term => [node, (direction === "turn" ? ROTATIONS : TRANSLATIONS)[k], factor],
      );
  // cos 90° is 6e-17, and must not hold the end of a spring that has no other DOF.
  const terms = all.filter(([, name, factor]) => Math.abs(factor) > 1e-12 && discretization.dof(node, name) >= 0);
  if (terms.length > 0) return [{ terms, value, item, hold }];
  // Holding a bar's joint from turning is harmless. Turning it by some amount would be ignored in silence.
  if (value === 0) return [];
  const at = positionOf(discretization.mesh, node);
  throw fault(
    { ...item, at },
    `nothing at ${formatPoint(at)} can ${hold.twists ? "be twisted: that takes the element BFS" : direction === "turn" ? "be turned: that takes a beam with no hinge there" : "move that way"}.`,
  );
}

function fromConstraints({ constraints }: Problem, discretization: Discretization): Equation[] {
  const { mesh } = discretization;
  return constraints.flatMap((constraint) => {
    const { item } = constraint;
    const term = (node: number, name: DofName, factor: number): Term => {
      if (discretization.dof(node, name) >= 0) return [node, name, factor];
      throw fault(item, `the node at ${formatPoint(positionOf(mesh, node))} has no ${name}.`);
    };
    if ("terms" in constraint) {
      const terms = constraint.terms.map(({ at, dof, factor }) => term(onlyNode(mesh, at, item), dof, factor));
      return [{ terms, value: constraint.value, item }];
    }
    const [first, ...others] = selectNodes(mesh, constraint.on, item);
    if (others.length === 0) throw fault(item, '"same" needs two nodes or more, and it is on one.');
    // Each is written first, so that it is the one that is eliminated, and all of them follow a single node.
    return others.map((node) => ({
      terms: [term(node, constraint.same, 1), term(first, constraint.same, -1)],
      value: 0,
      item,
    }));
  });
}

export function equationsOf(problem: Problem, discretization: Discretization): Equation[] {
  const ties = (discretization.mesh.ties ?? []).map(({ node, direction, follows }): Equation => {
    const terms = [[node, 1], ...follows.map(([other, share]) => [other, -share])].flatMap(([each, share]) =>
      direction.map((part, k): Term => [each, TRANSLATIONS[k], share * part]),
    );
    return { terms: terms.filter(([, , factor]) => factor !== 0), value: 0, item: { label: "A straight bar" } };
  });
  const holds = holdsOf(problem, discretization).flatMap((hold) => fromHold(hold, discretization));
  for (const [i, { restraints, item }] of problem.supports.entries()) {
    if (
      restraints.length > 0 &&
      restraints.every(({ direction }) => direction === "turn") &&
      !holds.some(({ hold }) => hold?.support === i)
    )
      throw fault(
        item,
        `it holds only ${problem.dimension === 3 ? "rotations" : '"rz"'}, and nothing there turns: that takes a beam with no hinge.`,
      );
  }
  return [...holds, ...fromConstraints(problem, discretization), ...ties];
}
