import type { ElementName } from "../../model/catalogue/catalogue.ts";

export interface CellType {
  dimension: number;
  /** How many nodes Gmsh lists, and how many of them are corners. */
  nodes: number;
  corners: number;
  element?: ElementName;
  /** For each of our element's nodes, its place in Gmsh's list, where they differ. */
  order?: number[];
}

const HEX20 = [0, 1, 2, 3, 4, 5, 6, 7, 8, 11, 13, 9, 16, 18, 19, 17, 10, 12, 14, 15];
const WEDGE15 = [0, 1, 2, 3, 4, 5, 6, 9, 7, 12, 14, 13, 8, 10, 11];

/** By their numbers in Gmsh's reference manual. */
export const CELL_TYPES: ReadonlyMap<number, CellType> = new Map<number, CellType>([
  [15, { dimension: 0, nodes: 1, corners: 1 }],
  [1, { dimension: 1, nodes: 2, corners: 2 }],
  [8, { dimension: 1, nodes: 3, corners: 2 }],
  [2, { dimension: 2, nodes: 3, corners: 3, element: "T3" }],
  [9, { dimension: 2, nodes: 6, corners: 3, element: "T6" }],
  [3, { dimension: 2, nodes: 4, corners: 4, element: "Q4" }],
  [16, { dimension: 2, nodes: 8, corners: 4, element: "Q8" }],
  [10, { dimension: 2, nodes: 9, corners: 4, element: "Q9" }],
  [4, { dimension: 3, nodes: 4, corners: 4, element: "Tet4" }],
  [11, { dimension: 3, nodes: 10, corners: 4, element: "Tet10", order: [0, 1, 2, 3, 4, 5, 6, 7, 9, 8] }],
  [6, { dimension: 3, nodes: 6, corners: 6, element: "Wedge6" }],
  [18, { dimension: 3, nodes: 15, corners: 6, element: "Wedge15", order: WEDGE15 }],
  [13, { dimension: 3, nodes: 18, corners: 6, element: "Wedge15", order: WEDGE15 }],
  [5, { dimension: 3, nodes: 8, corners: 8, element: "Hex8" }],
  [17, { dimension: 3, nodes: 20, corners: 8, element: "Hex20", order: HEX20 }],
  [12, { dimension: 3, nodes: 27, corners: 8, element: "Hex20", order: HEX20 }],
]);

export function whyUnread(type: number): string {
  if ([7, 14, 19].includes(type))
    return "it is a pyramid, and Hourglass has none. Mesh in tetrahedra, wedges or bricks.";
  return `its type, ${type}, is not a point, line, triangle, quadrilateral, tetrahedron, wedge or brick of first or second order.`;
}
