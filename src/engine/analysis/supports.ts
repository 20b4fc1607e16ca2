import { fault, type Item } from "../../model/expression/scope.ts";
import { nearestParameter, tangentAt } from "../../model/geometry/curve.ts";
import { add, dot, leftOf, scale, unit, type Vec } from "../../model/geometry/vector.ts";
import type { Support } from "../../model/resolve/conditions.ts";
import type { Problem } from "../../model/resolve/resolve.ts";
import { sideInterpolation } from "../elements/parts.ts";
import type { Mesh } from "../mesh/mesh.ts";
import { nodeCount } from "../mesh/mesh.ts";
import { edgePoint, SMOOTH } from "./edge-points.ts";
import { positionOf, selectEdges, selectNodes } from "./selection.ts";

/** At one node, direction · u = value. */
export interface Hold {
  node: number;
  direction: Vec;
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
  const groups = mesh.nodeNumbers
    ? [on]
    : [...on.curve.map((name) => ({ ...on, point: [], curve: [name] })), { ...on, curve: [] }];
  return groups.flatMap((group) => {
    const curve = drawing.curves.get(group.curve[0]);
    const byNode = new Map<number, Normal[]>();
    for (const edge of selectEdges(mesh, group, item, ' Give "un" an "angle" to say which way it holds.')) {
      for (const [a, [xi]] of sideInterpolation(mesh.blocks[edge.block].interpolation).nodes.entries()) {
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

export function holdsOf(problem: Problem, mesh: Mesh): Hold[] {
  const holds = problem.supports.flatMap((entry, support) =>
    entry.restraints.flatMap(({ direction: given, value: valueAt }) => {
      const { on, item } = entry;
      const normals =
        given === "normal"
          ? normalsOf(entry, mesh, problem)
          : [...selectNodes(mesh, on, item)].map((node) => ({ node, direction: given, inside: false }));
      return normals.map(({ node, direction, inside }): Hold => {
        const value = valueAt(...positionOf(mesh, node));
        if (inside && value !== 0)
          throw fault(item, 'an edge between two regions has no outward side. Give "un" an "angle".');
        return { node, direction, value, item, support };
      });
    }),
  );
  return [...axisHolds(mesh, problem), ...holds];
}
