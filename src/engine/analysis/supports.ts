import { fault, type Item } from "../../model/expression/scope.ts";
import { nearestParameter, tangentAt } from "../../model/geometry/curve.ts";
import { add, dot, leftOf, scale, unit, type Vec } from "../../model/geometry/vector.ts";
import { tidy } from "../../model/numbers.ts";
import type { Restraint, Support } from "../../model/resolve/conditions.ts";
import type { Problem } from "../../model/resolve/resolve.ts";
import { lineInterpolation } from "../elements/parts.ts";
import type { Mesh } from "../mesh/mesh.ts";
import { nodeCount } from "../mesh/mesh.ts";
import type { Discretization } from "./discretization.ts";
import { edgePoint, SMOOTH } from "./edge-points.ts";
import { outlineOf, positionOf, selectEdges, selectLines, selectNodes } from "./selection.ts";

/** At one node, direction · u = value, or rz = value. */
export interface Hold {
  node: number;
  direction: Vec | "turn";
  value: number;
  item: Item;
  /** Its place in the model's supports; undefined for the axis. */
  support?: number;
}

interface Normal {
  node: number;
  direction: Vec;
  inside: boolean;
}

/** Outward normals: those of the true curve where there is one, so that a roller on a circle lets it turn. */
function normalsOf({ on, item }: Support, mesh: Mesh, { drawing }: Problem): Normal[] {
  if (on.region.length > 0) throw fault(item, 'a region has no normal. Give "un" an "angle", or put it on an edge.');
  // A member has no outside, so its normal is to the left of its curve.
  const lines = selectLines(mesh, on).filter(({ curve }) => !mesh.facetSets.has(curve) || !on.curve.includes(curve));
  const onLines = lines.flatMap(({ nodes, curve: name }) => {
    const curve = drawing.curves.get(name);
    return curve
      ? nodes.map((node) => ({
          node,
          direction: unit(leftOf(tangentAt(curve, nearestParameter(curve, positionOf(mesh, node))))),
          inside: false,
        }))
      : [];
  });
  const edges = on.curve.filter((name) => lines.every(({ curve }) => curve !== name));
  const groups = mesh.nodeNumbers
    ? [on]
    : [...edges.map((name) => ({ ...on, point: [], curve: [name] })), { ...on, curve: [] }];
  const onEdges = groups.flatMap((group) => {
    const curve = drawing.curves.get(group.curve[0]);
    const byNode = new Map<number, Normal[]>();
    for (const edge of selectEdges(mesh, group, item, ' Give "un" an "angle" to say which way it holds.')) {
      for (const [a, [xi]] of lineInterpolation(edge.nodes.length).nodes.entries()) {
        const node = edge.nodes[a];
        let direction = edgePoint(mesh, edge, xi).normal;
        if (curve) {
          const exact = leftOf(tangentAt(curve, nearestParameter(curve, positionOf(mesh, node))));
          direction = scale(exact, Math.sign(dot(exact, direction)));
        }
        const normals = byNode.get(node) ?? [];
        const smooth = normals.find((other) => dot(unit(other.direction), unit(direction)) > SMOOTH);
        if (smooth) smooth.direction = add(smooth.direction, direction);
        else byNode.set(node, [...normals, { node, direction, inside: edge.inside }]);
      }
    }
    return [...byNode.values()].flat().map((normal) => ({ ...normal, direction: unit(normal.direction) }));
  });
  return [...onLines, ...onEdges];
}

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

export function holdsOf(problem: Problem, discretization: Discretization): Hold[] {
  const { mesh } = discretization;
  const holds = problem.supports.flatMap((entry, support) =>
    entry.restraints.flatMap((restraint) => {
      const { on, item } = entry;
      const { direction: given, value: valueAt } = restraint;
      const normals =
        given === "normal"
          ? normalsOf(entry, mesh, problem)
          : [...selectNodes(mesh, on, item)].map((node) => ({ node, direction: given, inside: false }));
      const own = normals.map(({ node, direction, inside }) => {
        const value = valueAt(...positionOf(mesh, node));
        if (inside && value !== 0)
          throw fault(item, 'an edge between two regions has no outward side. Give "un" an "angle".');
        return { node, direction, value, item };
      });
      return [...own, ...slopeHolds(entry, restraint, discretization)].map((hold): Hold => ({ ...hold, support }));
    }),
  );
  return [...axisHolds(mesh, problem), ...holds];
}
