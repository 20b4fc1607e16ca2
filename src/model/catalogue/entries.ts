// What a catalogue says of an element.
import type { Physics } from "../physics.ts";

export type InterpolationName =
  | `triangle${3 | 6 | 10}`
  | `quadrilateral${4 | 5 | 7 | 8 | 9 | 12 | 16}`
  | `quadrilateral6${"Adjacent" | "Opposite"}`
  | "quartered"
  | `lobatto${number}`
  | `tetrahedron${4 | 10}`
  | `wedge${6 | 15}`
  | `hexahedron${8 | 20}`;

export const CORNERS = { triangle: 3, quadrilateral: 4, tetrahedron: 4, wedge: 6, hexahedron: 8 };
export type Shape = keyof typeof CORNERS;

export type FormulationName =
  | "displacement"
  | "stabilized"
  | "uniformStrain"
  | "centerShear"
  | "bbar"
  | "bubble"
  | "pyramid"
  | "wilson"
  | "taylor"
  | "qlc3"
  | "flatShell";

/** A shared test that an element is known to fail. The tests assert that it does. */
export type KnownFailure = "patch" | "ring patch" | "traction patch" | "rotation";

/** An element, as the names of its parts. The engine composes it; every entry is enrolled in the shared tests. */
export interface CatalogueEntry {
  title: string;
  group:
    | "Standard"
    | "Against locking"
    | "Reduced integration"
    | "Mindlin plates"
    | "Thin plates"
    | "Any order"
    | "For comparison"
    | "Other";
  shape: Shape;
  /** The degree of the complete polynomial that it holds. Bonded regions must agree on it. */
  order: number;
  interpolation: InterpolationName;
  formulation: FormulationName;
  /** The number of Gauss points. */
  points: number;
  /** The number in an axisymmetric model, where it differs: the radius raises the integrand's degree. */
  ringPoints?: number;
  /** With fewer its internal DOFs would have no stiffness. */
  leastPoints?: number;
  /** Zero-energy modes of one free element, beyond the rigid ones. */
  spurious?: number;
  /** The same for a ring of rectangular section, whose one rigid motion is along the axis. Distortion may hide one. */
  ringSpurious?: number;
  /** The nodes between the corners of each side, where the sides differ. Such an element needs an explicit mesh. */
  sideNodes?: number[];
  /** The physics in which it makes no sense, and why. */
  refuses?: Partial<Record<Physics, string>>;
  fails?: KnownFailure[];
}

/** An element for members. Each is enrolled in the shared tests of line elements. */
export interface LineEntry {
  title: string;
  nodes: number;
  /** Its Gauss points, where five are too few. */
  points?: number;
  theory: "bar" | "euler-bernoulli" | "timoshenko" | "discrete-kirchhoff";
  /** The shear term takes one Gauss point fewer than would be exact. */
  selective?: boolean;
  /** The shared tests that it is known to fail: a constant moment, and a very slender cantilever. */
  fails?: ("bending patch" | "slender")[];
}
