import { add, dot, unit, type Vec } from "../../model/geometry/vector.ts";
import { lineInterpolation } from "../elements/parts.ts";
import type { Mesh } from "../mesh/mesh.ts";
import { edgePoint, SMOOTH } from "./edge-points.ts";
import { outlineOf } from "./selection.ts";

/** The outward normal at each node where the surface is smooth and nothing touches it, so that it bears no traction. */
export function freeSurface(mesh: Mesh, touched: Set<number>): Map<number, Vec> {
  const normals = new Map<number, Vec[]>();
  for (const edge of outlineOf(mesh)) {
    if (edge.inside) continue;
    for (const [a, [xi]] of lineInterpolation(edge.nodes.length).nodes.entries()) {
      const node = edge.nodes[a];
      if (!touched.has(node)) normals.set(node, [...(normals.get(node) ?? []), unit(edgePoint(mesh, edge, xi).normal)]);
    }
  }
  const smooth = [...normals].filter(([, own]) => own.every((normal) => dot(normal, own[0]) > SMOOTH));
  return new Map(smooth.map(([node, own]) => [node, unit(own.reduce(add))]));
}
