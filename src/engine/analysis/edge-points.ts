import { add, scale, subtract, type Vec } from "../../model/geometry/vector.ts";
import { lineInterpolation } from "../elements/parts.ts";
import type { Mesh } from "../mesh/mesh.ts";
import { type Edge, positionOf } from "./selection.ts";

export interface EdgePoint {
  N: Float64Array;
  at: Vec;
  /** Outward, and as long as ds/dξ. */
  normal: Vec;
}

/** The place ξ on an edge, from -1 at its first node to 1 at its second. */
export function edgePoint(mesh: Mesh, { nodes }: Edge, xi: number): EdgePoint {
  const [N, dN] = [new Float64Array(nodes.length), new Float64Array(nodes.length)];
  lineInterpolation(nodes.length).evaluate([xi], N, dN);
  const origin = positionOf(mesh, nodes[0]);
  const blend = (weights: Float64Array): Vec =>
    nodes.reduce<Vec>((sum, node, a) => add(sum, scale(subtract(positionOf(mesh, node), origin), weights[a])), [0, 0]);
  const [tx, ty] = blend(dN);
  return { N, at: add(origin, blend(N)), normal: [ty, -tx] };
}

/** The cosine of 30°. Sides that turn by less stand for one smooth edge. */
export const SMOOTH = Math.cos(Math.PI / 6);
