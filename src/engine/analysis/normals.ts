import { fault } from "../../model/expression/scope.ts";
import { type Curve, line as chord, nearestParameter, tangentAt } from "../../model/geometry/curve.ts";
import { angleAboutY, inDrawing, turnedAboutY } from "../../model/geometry/sweep.ts";
import { add, dot, leftOf, scale, unit, type Vec } from "../../model/geometry/vector.ts";
import type { Problem } from "../../model/resolve/resolve.ts";
import type { Support } from "../../model/resolve/supports.ts";
import type { Mesh } from "../mesh/mesh.ts";
import { positionOf, selectLines, selectSides } from "./selection.ts";
import { nodeNormals, SMOOTH } from "./side-points.ts";

export interface Normal {
  node: number;
  direction: Vec;
  inside: boolean;
}

/** The normal of a curve, or of the face that it sweeps, on the same hand as a cell side's own. */
export function trueNormal({ solid, drawing }: Problem, curve: Curve, at: Vec, rough: Vec): Vec {
  const drawn = solid ? inDrawing(solid, at) : at;
  const flat = leftOf(tangentAt(curve, nearestParameter(curve, drawn)));
  // On the axis every face that meets there has its own way round.
  const exact =
    solid?.type === "revolve" ? turnedAboutY(flat, angleAboutY(drawn[0] > drawing.tolerance ? at : rough)) : flat;
  return scale(exact, Math.sign(dot(exact, rough)));
}

/** Outward normals: those of the true curve where there is one, so that a roller on a circle lets it turn. */
export function normalsOf({ on, item }: Support, mesh: Mesh, problem: Problem): Normal[] {
  const { drawing } = problem;
  const way = mesh.dimension === 3 ? 'a "direction"' : 'an "angle"';
  if (on.region.length > 0)
    throw fault(
      item,
      `a region has no normal. Give "un" ${way}, or put it on ${mesh.dimension === 3 ? "a face" : "an edge"}.`,
    );
  // A member has no outside, so its normal is to the left of its curve.
  const lines = selectLines(mesh, on).filter(({ curve }) => !mesh.facetSets.has(curve) || !on.curve.includes(curve));
  if (lines.length > 0 && mesh.dimension === 3)
    throw fault(item, `a member in space has no one normal. Give "un" ${way}.`);
  const onLines = lines.flatMap(({ nodes, curve: name }) => {
    const curve = drawing.curves.get(name) ?? chord(positionOf(mesh, nodes[0]), positionOf(mesh, nodes[1]));
    return nodes.map((node) => ({
      node,
      direction: unit(leftOf(tangentAt(curve, nearestParameter(curve, positionOf(mesh, node))))),
      inside: false,
    }));
  });
  const edges = on.curve.filter((name) => lines.every(({ curve }) => curve !== name));
  const groups = mesh.nodeNumbers
    ? [on]
    : [...edges.map((name) => ({ ...on, point: [], edge: [], curve: [name] })), { ...on, curve: [] }];
  const onEdges = groups.flatMap((group) => {
    const curve = drawing.curves.get(group.curve[0]);
    const byNode = new Map<number, Normal[]>();
    for (const side of selectSides(mesh, group, item, ` Give "un" ${way} to say which way it holds.`)) {
      for (const [a, rough] of nodeNormals(mesh, side).entries()) {
        const node = side.nodes[a];
        const direction = curve ? trueNormal(problem, curve, positionOf(mesh, node), rough) : rough;
        const normals = byNode.get(node) ?? [];
        const smooth = normals.find((other) => dot(unit(other.direction), unit(direction)) > SMOOTH);
        if (smooth) smooth.direction = add(smooth.direction, direction);
        else byNode.set(node, [...normals, { node, direction, inside: side.inside }]);
      }
    }
    return [...byNode.values()].flat().map((normal) => ({ ...normal, direction: unit(normal.direction) }));
  });
  return [...onLines, ...onEdges];
}
