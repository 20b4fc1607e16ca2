import { add, dot, unit, type Vec } from "../../model/geometry/vector.ts";
import type { Mesh } from "../mesh/mesh.ts";
import { outlineOf } from "./selection.ts";
import { nodeNormals, SMOOTH } from "./side-points.ts";

/** The outward normal at each node where the surface is smooth and nothing touches it, so that it bears no traction. */
export function freeSurface(mesh: Mesh, touched: Set<number>): Map<number, Vec> {
  const normals = new Map<number, Vec[]>();
  for (const side of outlineOf(mesh)) {
    if (side.inside) continue;
    for (const [a, normal] of nodeNormals(mesh, side).entries()) {
      const node = side.nodes[a];
      if (!touched.has(node)) normals.set(node, [...(normals.get(node) ?? []), unit(normal)]);
    }
  }
  const smooth = [...normals].filter(([, own]) => own.every((normal) => dot(normal, own[0]) > SMOOTH));
  return new Map(smooth.map(([node, own]) => [node, unit(own.reduce(add))]));
}
