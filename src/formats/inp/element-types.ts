import type { ElementName } from "../../model/catalogue/catalogue.ts";
import type { Physics } from "../../model/physics.ts";

export interface ElementType {
  name: string;
  element: ElementName | "truss";
  nodes: number;
  /** Faces, or in the plane edges. */
  sides: number;
  /** None for T2D2 and T3D2, which go with others. */
  physics?: Physics;
  /** How our element differs from the one of that name. */
  difference?: string;
}

const CONTROL = "its hourglass control is not that of CalculiX or Abaqus, so a coarse mesh bends differently";
const MODES = "its incompatible modes are Taylor's, so a distorted mesh differs a little from CalculiX and Abaqus";

type Row = [suffix: string, element: ElementName, sides: number, difference?: string];

const PLANE: Row[] = [
  ["3", "T3", 3],
  ["4", "Q4", 4],
  ["4R", "Q4-stabilized", 4, CONTROL],
  ["4I", "QM6", 4, MODES],
  ["6", "T6", 3],
  ["8", "Q8", 4],
  ["8R", "Q8-reduced", 4],
];

const SOLID: Row[] = [
  ["4", "Tet4", 4],
  ["6", "Wedge6", 5],
  ["8", "Hex8", 6],
  ["8R", "Hex8-stabilized", 6, CONTROL],
  ["8I", "Hex8-incompatible", 6, MODES],
  ["10", "Tet10", 4],
  ["15", "Wedge15", 5],
  ["20", "Hex20", 6],
  ["20R", "Hex20-reduced", 6],
];

const THIN = "it is a thin flat triangle, with no shear deformation";
const ASSUMED = "it is flat, with assumed shear strains, so a coarse mesh differs from CalculiX and Abaqus";
const FLAT = "it is flat, with its middle nodes tied to its plane, so a coarse mesh differs from CalculiX and Abaqus";

/** An S6 is cut into four before it is solved. */
const SHELL: Row[] = [
  ["3", "DKT", 3, THIN],
  ["3R", "DKT", 3, THIN],
  ["4", "MITC4", 4, ASSUMED],
  ["4R", "MITC4", 4, ASSUMED],
  ["6", "DKT", 3],
  ["8R", "Mindlin8-reduced", 4, FLAT],
  ["8", "Mindlin8-selective", 4, FLAT],
];

const isPlain = ([suffix]: Row): boolean => /^\d+$/.test(suffix);

const family = (prefix: string, physics: Physics, rows: Row[]): ElementType[] =>
  rows.map(([suffix, element, sides, difference]) => ({
    name: prefix + suffix,
    element,
    nodes: Number.parseInt(suffix, 10),
    sides,
    physics,
    difference,
  }));

/** Their nodes and sides are in the order of ours. */
export const ELEMENT_TYPES: ElementType[] = [
  ...family("CPS", "plane-stress", PLANE),
  ...family("CPE", "plane-strain", PLANE),
  ...family("CAX", "axisymmetric", PLANE),
  ...family("C3D", "solid", SOLID),
  ...family("S", "shell", SHELL),
  ...family("DC2D", "plane-stress", PLANE.filter(isPlain)),
  ...family("DCAX", "axisymmetric", PLANE.filter(isPlain)),
  ...family("DC3D", "solid", SOLID.filter(isPlain)),
  { name: "T2D2", element: "truss", nodes: 2, sides: 0 },
  { name: "T3D2", element: "truss", nodes: 2, sides: 0 },
];
