import { Constraints } from "../../engine/analysis/constraints.ts";
import { equationsOf } from "../../engine/analysis/equations.ts";
import { onlyNode } from "../../engine/analysis/selection.ts";
import { typeOf } from "../../model/analyses/analyses.ts";
import { DOF_NAMES, isRotation } from "../../model/dofs.ts";
import { fault } from "../../model/expression/scope.ts";
import type { Draft } from "./draft.ts";
import { real } from "./text.ts";

/** CalculiX divides a ring's forces among this many wedges, but not its springs. */
const WEDGES = 180;

/** Tells whether a spring on some DOFs passes a prescribed displacement on to something that is free to move. */
function passingOn({ problem, discretization }: Draft): (dofs: number[]) => boolean {
  if (problem.springs.length === 0 || typeOf(problem.model) === "modes") return () => false;
  const constraints = new Constraints(discretization, equationsOf(problem, discretization));
  const prescribed = constraints.expand(new Float64Array(constraints.unknownCount));
  return (dofs) =>
    dofs.some((dof) => prescribed[dof] !== 0) && dofs.some((dof) => constraints.eliminated.get(dof)?.terms.size !== 0);
}

export function writeSprings(draft: Draft): void {
  const { problem, mesh, lines, discretization } = draft;
  const isRing = problem.physics === "axisymmetric";
  const passesOn = passingOn(draft);
  for (const { item, points, coils } of problem.springs) {
    const ends = points.map((point) => onlyNode(mesh, point, item));
    const nodes = ends.map((node) => draft.nodeNumbers[node]);
    if (isRing)
      draft.remarks.add(
        `Springs have 1/${WEDGES} of their stiffness, as CalculiX needs on a ring. Abaqus needs all of it.`,
      );
    for (const { stiffness, along } of coils) {
      const [name, ...others] = DOF_NAMES.filter((each) => along[each]);
      if (isRotation(name)) throw fault(item, "CalculiX has no spring that resists turning, so it cannot be written.");
      if (others.length === 0 && passesOn(ends.map((node) => discretization.dof(node, name))))
        throw fault(
          item,
          "CalculiX passes no prescribed displacement through a spring along an axis, so it cannot be written. Use a bar.",
        );
      const set = draft.names.element.claim(item.label);
      // Only a spring along the line between its ends acts on several DOFs.
      const type = others.length > 0 ? "SPRINGA" : `SPRING${nodes.length}`;
      const dofs = others.length > 0 ? "" : nodes.map(() => DOF_NAMES.indexOf(name) + 1).join(", ");
      lines.elements.push(`*ELEMENT, TYPE=${type}, ELSET=${set}`, [draft.newElement(), ...nodes].join(", "));
      lines.properties.push(`*SPRING, ELSET=${set}`, dofs, real(stiffness / (isRing ? WEDGES : 1)));
    }
  }
}
