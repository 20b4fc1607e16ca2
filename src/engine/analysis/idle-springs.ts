import { ROTATIONS } from "../../model/dofs.ts";
import { fault } from "../../model/expression/scope.ts";
import type { Problem } from "../../model/resolve/resolve.ts";
import { quote } from "../../model/spelling.ts";
import type { Discretization } from "./discretization.ts";
import type { Equation } from "./equations.ts";
import type { Link } from "./links.ts";

/** Refuses a spring that nothing can strain. The model would solve as if the spring were not there. */
export function checkSprings(
  problem: Problem,
  discretization: Discretization,
  equations: Equation[],
  pointed: Set<number>,
): void {
  const { mesh, elements, lines, springs } = discretization;
  for (const [i, { points, coils, item }] of problem.springs.entries()) {
    for (const point of points) {
      const [node] = mesh.nodeSets.get(point) ?? [];
      const namesIn = (dofs: Link["dofs"]): string[] => dofs.flatMap(([other, name]) => (other === node ? name : []));
      const ofBody = [
        ...elements.flatMap(({ dofs }, b) => (mesh.blocks[b].connectivity.includes(node) ? dofs : [])),
        ...lines.flatMap(({ dofs }) => namesIn(dofs)),
      ];
      const place = { ...item, at: problem.drawing.points.get(point) };
      if (ofBody.length > 0) {
        const isTied = (turn: string): boolean =>
          equations.some(({ terms }) => terms.some(([other, name]) => other === node && name === turn));
        const idle = ROTATIONS.find(
          (turn) => coils.some(({ along }) => along[turn]) && !ofBody.includes(turn) && !isTied(turn),
        );
        if (!idle) continue;
        const key = idle === "rz" ? "kr" : `k${idle}`;
        throw fault(place, `"${key}" has nothing to hold at ${quote(point)}: that takes a beam with no hinge there.`);
      }
      const isUsed =
        pointed.has(node) ||
        springs.some(({ dofs }, j) => j !== i && namesIn(dofs).length > 0) ||
        equations.some(({ terms }) => terms.some(([other]) => other === node));
      if (isUsed) continue;
      throw fault(
        place,
        `${quote(point)} is on no region or member, and nothing holds or loads it, so the spring would do nothing.`,
      );
    }
  }
}
