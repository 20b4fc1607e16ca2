import { onlyNode } from "../../engine/analysis/selection.ts";
import { DOF_NAMES, isRotation } from "../../model/dofs.ts";
import { fault } from "../../model/expression/scope.ts";
import type { Draft } from "./draft.ts";
import { real } from "./text.ts";

/** CalculiX divides a ring's forces among this many wedges, but not its springs. */
const WEDGES = 180;

export function writeSprings(draft: Draft): void {
  const { problem, mesh, lines } = draft;
  const isRing = problem.physics === "axisymmetric";
  for (const { item, points, coils } of problem.springs) {
    const nodes = points.map((point) => draft.nodeNumbers[onlyNode(mesh, point, item)]);
    if (isRing)
      draft.remarks.add(
        `Springs have 1/${WEDGES} of their stiffness, as CalculiX needs on a ring. Abaqus needs all of it.`,
      );
    for (const { stiffness, along } of coils) {
      const [name, ...others] = DOF_NAMES.filter((each) => along[each]);
      if (isRotation(name)) throw fault(item, "CalculiX has no spring that resists turning, so it cannot be written.");
      const set = draft.names.element.claim(item.label);
      // Only a spring along the line between its ends acts on several DOFs.
      const type = others.length > 0 ? "SPRINGA" : `SPRING${nodes.length}`;
      const dofs = others.length > 0 ? "" : nodes.map(() => DOF_NAMES.indexOf(name) + 1).join(", ");
      lines.elements.push(`*ELEMENT, TYPE=${type}, ELSET=${set}`, [draft.newElement(), ...nodes].join(", "));
      lines.properties.push(`*SPRING, ELSET=${set}`, dofs, real(stiffness / (isRing ? WEDGES : 1)));
    }
  }
}
