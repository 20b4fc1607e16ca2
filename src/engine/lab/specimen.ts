import type { Vec } from "../../model/geometry/vector.ts";
import type { Lattice, Mechanics, ModeKind, Slice } from "./report.ts";

/** An element under some displacement of its DOFs. */
export interface Deformed {
  at(xi: Vec): Vec;
  /** By Gauss point, then by strain. */
  strains: (number | null)[][];
  /** The strains that the displacements have in a small polygon of the reference cell. */
  within(facet: Vec[]): number[];
  /** Whether it is bent, where the form of its strains does not tell. */
  bent?: boolean;
  /** Twice the energy of its shear, if it is a linear element. */
  shearWork?: number;
  /** Twice the energy of its twisting, if it is a solid. */
  twistWork?: number;
  /** In a plate or a shell: twice the energy of each kind, and how each node turns. */
  works?: Partial<Record<ModeKind, number>>;
  turns?: Vec[];
}

/** What the eigenmodes need to know of an element. */
export interface Stiffness extends Omit<Mechanics, "modes"> {
  K: number[][];
  D: number[][];
  /** What each Gauss point stands for. */
  volumes: number[];
  rigid: number[][];
  /** Simple motions, the simplest first. They choose among the eigenvectors of a repeated eigenvalue. */
  patterns: number[][];
  deform(u: number[]): Deformed;
}

/** One element on its own, solid, plane or line. A line is a strip, with η across it. */
export interface Specimen {
  lattice: Lattice;
  slices?: Omit<Slice, "values">[];
  nodes: Vec[];
  naturalNodes: Vec[];
  corners: number;
  straight: boolean;
  points: { natural: Vec; weight: number }[];
  shapes: { name: string; node?: number; story?: string; at(xi: Vec): number }[];
  isSurface?: boolean;
  tying?: { natural: Vec[]; caption: string };
  map(xi: Vec): { at: Vec; detJ: number };
  /** Throws a ModelError if it has none. */
  stiffness(): Stiffness;
}
