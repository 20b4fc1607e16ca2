import { fault } from "../../model/expression/scope.ts";
import { angleAboutY, turnedAboutY } from "../../model/geometry/sweep.ts";
import type { Vec } from "../../model/geometry/vector.ts";
import { tidy } from "../../model/numbers.ts";
import type { Problem } from "../../model/resolve/resolve.ts";
import type { Restraint, Support } from "../../model/resolve/supports.ts";
import { hasSurfaces, type Mesh, nodeCount } from "../mesh/mesh.ts";
import type { Discretization } from "./discretization.ts";
import type { Hold } from "./hold.ts";
import { type Normal, normalsOf } from "./normals.ts";
import { outlineOf, positionOf, selectNodes } from "./selection.ts";
import { edgeFrames, floatingHolds, surfaceHolds } from "./surface-holds.ts";

/** A body of revolution does not open along its axis. */
function axisHolds(mesh: Mesh, { physics, drawing }: Problem): Hold[] {
  const holds: Hold[] = [];
  for (let node = 0; physics === "axisymmetric" && node < nodeCount(mesh); node++) {
    if (mesh.coordinates[2 * node] > drawing.tolerance) continue;
    holds.push({ node, direction: [1, 0], value: 0, item: { label: "The axis, where ux is 0," } });
  }
  return holds;
}

/** An edge along x whose uy is cubic is held only if its slopes are too. */
function slopeHolds(
  { on, item }: Support,
  { direction, value }: Restraint,
  { mesh, elements }: Discretization,
): Omit<Hold, "support">[] {
  if (
    !elements.some(({ dofs }) => dofs.includes("rz")) ||
    direction === "turn" ||
    (direction !== "normal" && direction[0] !== 0)
  )
    return [];
  const held = selectNodes(mesh, on, item);
  return outlineOf(mesh).flatMap(({ block, nodes }) => {
    const [from, to] = nodes.map((node) => positionOf(mesh, node));
    const step = 1e-4 * (to[0] - from[0]);
    if (
      !elements[block].dofs.includes("rz") ||
      Math.abs(to[1] - from[1]) > Math.abs(step) ||
      !nodes.every((node) => held.has(node))
    )
      return [];
    const sign = direction === "normal" ? -Math.sign(step) : direction[1];
    return nodes.map((node) => {
      const [x, y] = positionOf(mesh, node);
      return {
        node,
        item,
        direction: "turn" as const,
        value: tidy((sign * (value(x + Math.abs(step), y) - value(x - Math.abs(step), y))) / (2 * Math.abs(step)), 9),
      };
    });
  });
}

/** A direction in cylindrical axes, at each node. On the axis, to hold one way across it is to hold every way. */
function cylindrical(nodes: number[], given: Vec, mesh: Mesh, { drawing }: Problem): Normal[] {
  return nodes.flatMap((node) => {
    const at = positionOf(mesh, node);
    const isOnAxis = Math.hypot(at[0], at[2]) <= drawing.tolerance && Math.hypot(given[0], given[2] ?? 0) > 1e-12;
    const angles = isOnAxis ? [0, Math.PI / 2, Math.PI] : [angleAboutY(at)];
    return angles.map((angle) => ({ node, direction: turnedAboutY(given, angle), inside: false }));
  });
}

export function holdsOf(problem: Problem, discretization: Discretization): Hold[] {
  const { mesh } = discretization;
  const onSurfaces = hasSurfaces(mesh);
  const byName = (entry: Support): Hold[] =>
    entry.restraints.flatMap((restraint) => {
      const { on, item } = entry;
      const { direction: given, value: valueAt, about } = restraint;
      const nodes = (): number[] => [...selectNodes(mesh, on, item)];
      const normals =
        given === "normal"
          ? onSurfaces
            ? edgeFrames(entry, mesh, problem).map(({ node, out, inside }) => ({ node, direction: out, inside }))
            : normalsOf(entry, mesh, problem)
          : entry.cylindrical && given !== "turn"
            ? cylindrical(nodes(), given, mesh, problem)
            : nodes().map((node) => ({ node, direction: given, inside: false }));
      const own = normals.map(({ node, direction, inside }) => {
        const value = valueAt(...positionOf(mesh, node));
        if (inside && value !== 0)
          throw fault(
            item,
            mesh.dimension === 3
              ? 'a face within the solid has no outward side. Give "un" a "direction".'
              : 'an edge between two regions has no outward side. Give "un" an "angle".',
          );
        const turned = about && entry.cylindrical ? turnedAboutY(about, angleAboutY(positionOf(mesh, node))) : about;
        return { node, direction, about: turned, value, item };
      });
      return onSurfaces ? own : [...own, ...slopeHolds(entry, restraint, discretization)];
    });
  const holds = problem.supports.flatMap((entry, support) => {
    const own = byName(entry);
    const all = onSurfaces ? [...own, ...surfaceHolds(entry, own, discretization, problem)] : own;
    return all.map((hold): Hold => ({ ...hold, support }));
  });
  return [...axisHolds(mesh, problem), ...holds, ...floatingHolds(problem, discretization, holds)];
}
