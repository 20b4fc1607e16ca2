// VTK's cells, each given by where its nodes lie in our natural coordinates. Their order follows from that.

import type { Interpolation } from "../engine/elements/interpolations/interpolation.ts";
import { stepsOf } from "../engine/elements/order/interpolations.ts";
import { EVEN_UP_TO } from "../engine/elements/order/stations.ts";

export interface VtkCell {
  type: number;
  nodes: number[][];
  /** Where it takes several cells, which of the nodes each has. */
  pieces?: number[][];
}

export const [VTK_VERTEX, VTK_LINE, VTK_QUADRATIC_EDGE] = [1, 3, 21];

/** The types of the first, second and third order; and the edges in VTK's order, by their corners. */
const SHAPES: Record<string, { types: number[]; edges: string }> = {
  triangle: { types: [5, 22, 69], edges: "01 12 20" },
  // The edges of a Lagrange quadrilateral run along the axes, and not round the cell.
  quadrilateral: { types: [9, 23, 70], edges: "01 12 32 03" },
  tetrahedron: { types: [10, 24], edges: "01 12 20 03 13 23" },
  wedge: { types: [13, 26], edges: "01 12 20 34 45 53 03 14 25" },
  hexahedron: { types: [12, 25], edges: "01 12 23 30 45 56 67 74 04 15 26 37" },
};
const BIQUADRATIC_QUAD = 28;

/** VTK's cells of high order have evenly spaced nodes, so one on Lobatto's is cut into linear cells between them. */
function cutUp(interpolation: Interpolation): VtkCell {
  const { order, nodes } = interpolation;
  const steps = stepsOf(interpolation);
  const at = (i: number, j: number): number => steps.findIndex(([r, s]) => r === i && s === j);
  const pieces = steps
    .filter((step) => step.every((k) => k < order))
    .map(([i, j]) => [at(i, j), at(i + 1, j), at(i + 1, j + 1), at(i, j + 1)]);
  return { type: SHAPES.quadrilateral.types[0], nodes, pieces };
}

/** The least of VTK's cells that holds every shape function. For Q5 to Q7 and Q12 it has more nodes than they have. */
export function vtkCellOf(interpolation: Interpolation): VtkCell {
  const { cell, order, sideOrders = [], nodes } = interpolation;
  if (order > EVEN_UP_TO) return cutUp(interpolation);
  const { types, edges } = SHAPES[cell.name];
  const degree = Math.max(order, ...sideOrders);
  const places = (digits: string): number[][] => [...digits].map((digit) => cell.corners[Number(digit)]);
  // VTK's wedge is the one cell whose base is anticlockwise from outside. The other way, its volume is negative.
  const vertices = cell.name === "wedge" ? places("021354") : cell.corners;
  const onEdges = edges.split(" ").flatMap((edge) => {
    const [from, to] = [...edge].map((digit) => vertices[Number(digit)]);
    return Array.from({ length: degree - 1 }, (_, i) => from.map((x, k) => x + ((to[k] - x) * (i + 1)) / degree));
  });
  const outer = [...vertices, ...onEdges];
  if (degree === 2 && nodes.length > outer.length) return { type: BIQUADRATIC_QUAD, nodes: [...outer, cell.center] };
  if (degree < 3) return { type: types[degree - 1], nodes: outer };
  const inner = cell.name === "triangle" ? [cell.center] : places("0132").map((xi) => xi.map((part) => part / 3));
  return { type: types[2], nodes: [...outer, ...inner] };
}
