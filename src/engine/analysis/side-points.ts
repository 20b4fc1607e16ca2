import { add, crossInSpace, norm, type Vec, vectorOf } from "../../model/geometry/vector.ts";
import type { Interpolation } from "../elements/interpolations/interpolation.ts";
import { sideInterpolation } from "../elements/parts.ts";
import { cellDimension, type Mesh } from "../mesh/mesh.ts";
import { positionOf, type Side } from "./selection.ts";

/** The place ξ on a line or a face through some nodes, with the derivative of its position by each coordinate. */
export function pointAmong(
  mesh: Mesh,
  nodes: number[],
  interpolation: Interpolation,
  xi: number[],
): { N: Float64Array; at: Vec; tangents: Vec[] } {
  const { coordinates, dimension } = mesh;
  const [N, dN] = [new Float64Array(nodes.length), new Float64Array(nodes.length * xi.length)];
  interpolation.evaluate(xi, N, dN);
  const blend = (weights: Float64Array, first: number, stride: number): Vec =>
    vectorOf(dimension, (k) => {
      let sum = 0;
      for (let a = 1; a < nodes.length; a++)
        sum +=
          weights[first + a * stride] * (coordinates[dimension * nodes[a] + k] - coordinates[dimension * nodes[0] + k]);
      return sum;
    });
  return {
    N,
    at: add(positionOf(mesh, nodes[0]), blend(N, 0, 1)),
    tangents: xi.map((_, m) => blend(dN, m, xi.length)),
  };
}

export interface SidePoint {
  N: Float64Array;
  at: Vec;
  /** Outward, and as long as ds/dξ, or on a face dA/dξdη. */
  normal: Vec;
}

export const shapeOfSide = (mesh: Mesh, { nodes }: Pick<Side, "nodes">): Interpolation =>
  sideInterpolation(cellDimension(mesh), nodes.length);

/** The place ξ on a side. An edge runs from -1 at its first node to 1 at its second. */
export function sidePoint(mesh: Mesh, side: Pick<Side, "nodes">, xi: number[]): SidePoint {
  const { N, at, tangents } = pointAmong(mesh, side.nodes, shapeOfSide(mesh, side), xi);
  const [first, second] = tangents;
  return { N, at, normal: second ? crossInSpace(first, second) : [first[1], -first[0]] };
}

/** The outward normal at each node of a side, of any length. Where a face is collapsed, it is that of its middle. */
export function nodeNormals(mesh: Mesh, side: Pick<Side, "nodes">): Vec[] {
  const { nodes, cell } = shapeOfSide(mesh, side);
  const middle = sidePoint(mesh, side, cell.center).normal;
  return nodes
    .map((xi) => sidePoint(mesh, side, xi).normal)
    .map((normal) => (norm(normal) > 1e-6 * norm(middle) ? normal : middle));
}

/** The cosine of 30°. Sides that turn by less stand for one smooth edge or face. */
export const SMOOTH = Math.cos(Math.PI / 6);
