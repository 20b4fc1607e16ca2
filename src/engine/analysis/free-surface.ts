import { add, dot, unit, type Vec } from "../../model/geometry/vector.ts";
import type { Mesh } from "../mesh/mesh.ts";
import { remembered } from "./cache.ts";
import { outlineOf, type Side } from "./selection.ts";
import { nodeNormals, SMOOTH } from "./side-points.ts";

/** The outward normal at a node where the surface is smooth and nothing touches it, so that it bears no traction. */
export type FreeSurface = (node: number) => Vec | undefined;

/** The same whatever touches it. Each normal is worked out when it is first asked for. */
const smoothSurface = remembered((mesh: Mesh): FreeSurface => {
  const sidesAt = new Map<number, Side[]>();
  for (const side of outlineOf(mesh))
    for (const node of side.inside ? [] : side.nodes) sidesAt.set(node, [...(sidesAt.get(node) ?? []), side]);
  const normalsOf = remembered((side: Side) => nodeNormals(mesh, side).map(unit));
  return (node) => {
    const own = sidesAt.get(node)?.map((side) => normalsOf(side)[side.nodes.indexOf(node)]);
    return own?.every((normal) => dot(normal, own[0]) > SMOOTH) ? unit(own.reduce(add)) : undefined;
  };
});

export function freeSurface(mesh: Mesh, touched: Set<number>): FreeSurface {
  const normalAt = smoothSurface(mesh);
  return (node) => (touched.has(node) ? undefined : normalAt(node));
}
