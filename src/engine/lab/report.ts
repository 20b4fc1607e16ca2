// What the element lab shows of one element, as plain data.
import type { ElementName } from "../../model/catalogue/catalogue.ts";
import type { LineElementName } from "../../model/catalogue/lines.ts";
import type { Vec } from "../../model/geometry/vector.ts";
import type { Physics } from "../../model/physics.ts";

/** A link's settings, as they were typed. */
export type LabSetting = Record<string, string | undefined>;

export interface LabelledMatrix {
  name: string;
  caption: string;
  rows: string[];
  columns: string[];
  values: number[][];
  /** The rows and columns from this one on are condensed out. */
  kept?: number;
}

/** The settings as they were understood. One that the element has no use for is undefined. */
export interface Choices {
  element: ElementName | LineElementName;
  /** Of an element that has any. */
  order?: number;
  physics?: Physics;
  /** Undefined for a line element with its own rules. */
  points?: number;
  pointChoices: number[];
  nu?: number;
  control?: number;
  thickness?: number;
  /** Where the element, its material and its units come from. */
  origin: string;
}

/** Samples over the reference cell, joined into small anticlockwise facets and into lines. */
export interface Lattice {
  natural: Vec[];
  facets: number[][];
  outline: number[];
  lines: number[][];
  /** A solid is sampled on its faces, and has their outlines in place of its own. */
  faces?: { outline: number[]; nodes: number[] }[];
}

/** A cut through a solid, sampled in ξ and η. */
export interface Slice extends Lattice {
  zeta: number;
  /** Of each shape function, at the samples. */
  values: number[][];
}

export interface Geometry extends Lattice {
  places: Vec[];
  nodes: Vec[];
  naturalNodes: Vec[];
  corners: number;
  /** The corners alone settle where the other nodes are. */
  straight: boolean;
  /** At each facet's centre. */
  detJ: number[];
  detJRange: [least: number, greatest: number];
  points: { natural: Vec; at: Vec; weight: number; detJ: number }[];
  /** The values are at the samples. */
  shapes: { name: string; node?: number; story?: string; values: number[] }[];
  /** A plate or a shell, which moves out of its plane. */
  isSurface?: boolean;
  /** The places that give its shear, where they are not the Gauss points. */
  tying?: { natural: Vec[]; at: Vec[]; caption: string };
  slices?: Slice[];
}

export type ModeKind =
  "rigid" | "constant" | "bending" | "twisting" | "curvature" | "shear" | "drilling" | "higher" | "spurious";

/** An eigenvector of K, scaled so that no place in the element moves by more than 1. */
export interface Mode {
  eigenvalue: number;
  kind: ModeKind;
  /** The share of its energy that is of its kind. */
  purity: number;
  /** The share of a linear element's bending energy that is shear, of which pure bending has none. */
  falseShear?: number;
  vector: number[];
  /** How the samples, the nodes and the Gauss points move. */
  motion: { samples: Vec[]; nodes: Vec[]; points: Vec[] };
  /** How each node of a plate or a shell turns. */
  turns?: Vec[];
  /** Each strain at each Gauss point, as the element reads it; null where its rule has no such point. */
  strains: (number | null)[][];
  /** Each strain in each facet, as the displacements have it. */
  fields: number[][];
}

export interface LoadCase {
  key: string;
  name: string;
  caption: string;
  /** Arrows that picture the load itself. */
  applied: { at: Vec; force: Vec }[];
  /** At each node. */
  forces: Vec[];
  table: LabelledMatrix;
}

export interface Mechanics {
  strainNames: string[];
  /** N, J and B at each Gauss point. */
  atPoints: LabelledMatrix[][];
  /** D and K. */
  matrices: LabelledMatrix[];
  loads: LoadCase[];
  modes: Mode[];
  condensation?: { caption: string; before: LabelledMatrix; after: LabelledMatrix };
}

/** An element that has no stiffness, such as a folded one, has a `fault` in place of its mechanics. */
export interface LabReport {
  choices: Choices;
  geometry: Geometry;
  mechanics?: Mechanics;
  fault?: string;
}
