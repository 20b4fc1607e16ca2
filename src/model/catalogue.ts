import { type Analysed, isStructural } from "./analyses/scalar.ts";
import { familyOf, LINE_FAMILIES, type OfOrder, PLANE_FAMILY } from "./families.ts";
import { isSurface, type Physics } from "./physics.ts";
import {
  isSurfaceElement,
  SURFACE_CATALOGUE,
  SURFACE_ELEMENT_NAMES,
  type SurfaceElementName,
} from "./surface-catalogue.ts";

export type InterpolationName =
  | `triangle${3 | 6 | 10}`
  | `quadrilateral${4 | 5 | 7 | 8 | 9 | 12 | 16}`
  | `quadrilateral6${"Adjacent" | "Opposite"}`
  | "quartered"
  | `lobatto${number}`
  | `tetrahedron${4 | 10}`
  | `wedge${6 | 15}`
  | `hexahedron${8 | 20}`;

const CORNERS = { triangle: 3, quadrilateral: 4, tetrahedron: 4, wedge: 6, hexahedron: 8 };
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

const triangle = { group: "Standard", shape: "triangle", formulation: "displacement" } as const;
const quadrilateral = { ...triangle, shape: "quadrilateral" } as const;
const q4 = { ...quadrilateral, order: 1, interpolation: "quadrilateral4", points: 4 } as const;
const q8 = { ...quadrilateral, order: 2, interpolation: "quadrilateral8", points: 9 } as const;
const q9 = { ...q8, interpolation: "quadrilateral9" } as const;
const unlocked = { group: "Against locking" } as const;
const reduced = { group: "Reduced integration" } as const;
const enriched = { ...q4, leastPoints: 4 } as const;
const transition = { ...quadrilateral, group: "Other", order: 1, points: 9 } as const;
const bbar = {
  ...unlocked,
  formulation: "bbar",
  refuses: { "plane-stress": "a thin sheet is free to change its thickness, so it has no volumetric locking to cure" },
} as const;

const PLANE_ENTRIES = {
  T3: { ...triangle, title: "Linear triangle", order: 1, interpolation: "triangle3", points: 1, ringPoints: 3 },
  T6: { ...triangle, title: "Quadratic triangle", order: 2, interpolation: "triangle6", points: 3, ringPoints: 6 },
  T10: { ...triangle, title: "Cubic triangle", order: 3, interpolation: "triangle10", points: 6, ringPoints: 12 },
  Q4: { ...q4, title: "Bilinear quadrilateral" },
  Q8: { ...q8, title: "Serendipity quadrilateral" },
  Q9: { ...q9, title: "Biquadratic quadrilateral" },
  Q12: { ...quadrilateral, title: "Cubic serendipity", order: 3, interpolation: "quadrilateral12", points: 16 },
  Q16: { ...quadrilateral, title: "Bicubic quadrilateral", order: 3, interpolation: "quadrilateral16", points: 16 },

  QM6: { ...enriched, ...unlocked, title: "Taylor's incompatible modes", formulation: "taylor" },
  Q6: {
    ...enriched,
    ...unlocked,
    title: "Wilson's incompatible modes",
    formulation: "wilson",
    fails: ["patch", "ring patch", "traction patch"],
  },
  "Q4-center-shear": { ...q4, ...unlocked, title: "Shear at the centre", formulation: "centerShear" },
  "Q4-bbar": { ...q4, ...bbar, title: "Mean dilatation" },
  "Q9-bbar": { ...q9, ...bbar, title: "Linear dilatation" },

  "Q4-reduced": {
    ...q4,
    ...reduced,
    title: "One point, no control",
    points: 1,
    spurious: 2,
    ringSpurious: 3,
    fails: ["ring patch", "traction patch"],
  },
  "Q4-stabilized": {
    ...q4,
    ...reduced,
    title: "One point, hourglass control",
    formulation: "stabilized",
    points: 1,
    ringPoints: 4,
  },
  "Q8-reduced": { ...q8, ...reduced, title: "2 x 2 points", points: 4, spurious: 1, ringSpurious: 1 },
  "Q9-reduced": {
    ...q9,
    ...reduced,
    title: "2 x 2 points",
    points: 4,
    spurious: 3,
    ringSpurious: 3,
    fails: ["traction patch"],
  },

  "Q4-bubble": { ...enriched, group: "Other", title: "With a bubble", formulation: "bubble", ringPoints: 9 },
  "Q8-bubble": { ...q8, group: "Other", title: "With a bubble", formulation: "bubble", leastPoints: 4 },
  "Q4-triangles": {
    ...q4,
    group: "Other",
    title: "Four triangles",
    interpolation: "quartered",
    formulation: "pyramid",
    ringPoints: 12,
  },
  QLC3: {
    ...q4,
    group: "Other",
    title: "Rectangle, cubic along x",
    formulation: "qlc3",
    points: 16,
    refuses: { axisymmetric: "it is made to bend like a beam along x, which would be the radius" },
    fails: ["rotation"],
  },
  Q5: {
    ...transition,
    title: "Transition, one quadratic side",
    interpolation: "quadrilateral5",
    sideNodes: [1, 0, 0, 0],
  },
  "Q6-adjacent": {
    ...transition,
    title: "Transition, two sides that meet",
    interpolation: "quadrilateral6Adjacent",
    sideNodes: [1, 1, 0, 0],
  },
  "Q6-opposite": {
    ...transition,
    title: "Transition, two facing sides",
    interpolation: "quadrilateral6Opposite",
    sideNodes: [1, 0, 1, 0],
  },
  Q7: {
    ...transition,
    title: "Transition, three quadratic sides",
    interpolation: "quadrilateral7",
    sideNodes: [1, 1, 1, 0],
  },
} satisfies Record<string, CatalogueEntry>;

export type PlaneElementName = keyof typeof PLANE_ENTRIES | OfOrder<"Qp">;

const global = { group: "For comparison", title: "Global coordinates" } as const;

/**
 * Their shape functions are polynomials in x and y, and are integrated in closed form. They are only for scalar fields,
 * and have tests of their own. `plane` is the isoparametric element with the same nodes.
 */
const GLOBAL_ENTRIES = {
  "Q4-global": { ...PLANE_ENTRIES.Q4, ...global, plane: "Q4", fails: ["patch", "rotation"] },
  // The gap between two neighbours is a cubic with three evenly spaced roots, whose mean is 0. So it passes the patch test.
  "Q8-global": { ...PLANE_ENTRIES.Q8, ...global, plane: "Q8", fails: ["rotation"] },
  "Q12-global": { ...PLANE_ENTRIES.Q12, ...global, plane: "Q12", fails: ["patch", "rotation"] },
} satisfies Record<string, CatalogueEntry & { plane: PlaneElementName }>;

export type GlobalElementName = keyof typeof GLOBAL_ENTRIES;
export const GLOBAL_ELEMENT_NAMES = Object.keys(GLOBAL_ENTRIES) as GlobalElementName[];
export const isGlobal = (element: ElementName): element is GlobalElementName => Object.hasOwn(GLOBAL_ENTRIES, element);

export interface SolidElementEntry extends CatalogueEntry {
  /** Its counterpart in the plane. A drawing is meshed in cells of that shape and order before it is swept. */
  plane: PlaneElementName;
}

const solid = { group: "Standard", formulation: "displacement" } as const;
const tetrahedron = { ...solid, shape: "tetrahedron" } as const;
const wedge = { ...solid, shape: "wedge" } as const;
const hex8 = { ...solid, shape: "hexahedron", order: 1, interpolation: "hexahedron8", points: 8 } as const;
const hex20 = { ...hex8, order: 2, interpolation: "hexahedron20", points: 27 } as const;

const SOLID_ENTRIES = {
  // Its two points are those of Abaqus and CalculiX. They lie on its axis, and so do not feel a twist about it.
  Wedge6: { ...wedge, title: "Linear wedge", plane: "T3", order: 1, interpolation: "wedge6", points: 2, spurious: 1 },
  Wedge15: { ...wedge, title: "Quadratic wedge", plane: "T6", order: 2, interpolation: "wedge15", points: 9 },
  Tet4: {
    ...tetrahedron,
    title: "Linear tetrahedron",
    plane: "T3",
    order: 1,
    interpolation: "tetrahedron4",
    points: 1,
  },
  Tet10: {
    ...tetrahedron,
    title: "Quadratic tetrahedron",
    plane: "T6",
    order: 2,
    interpolation: "tetrahedron10",
    points: 4,
  },
  Hex8: { ...hex8, title: "Trilinear brick", plane: "Q4" },
  Hex20: { ...hex20, title: "Serendipity brick", plane: "Q8" },
  "Hex8-incompatible": {
    ...hex8,
    ...unlocked,
    title: "Incompatible modes",
    plane: "QM6",
    formulation: "taylor",
    leastPoints: 8,
  },
  "Hex8-bbar": { ...hex8, ...unlocked, title: "Mean dilatation", plane: "Q4-bbar", formulation: "bbar" },
  "Hex8-reduced": {
    ...hex8,
    ...reduced,
    title: "One point, no control",
    plane: "Q4-reduced",
    points: 1,
    spurious: 12,
    fails: ["patch", "traction patch"],
  },
  "Hex8-stabilized": {
    ...hex8,
    ...reduced,
    title: "One strain, hourglass control",
    plane: "Q4-stabilized",
    formulation: "uniformStrain",
  },
  "Hex20-reduced": { ...hex20, ...reduced, title: "2 x 2 x 2 points", plane: "Q8-reduced", points: 8, spurious: 6 },
} satisfies Record<string, SolidElementEntry>;

export type SolidElementName = keyof typeof SOLID_ENTRIES;
export type ElementName = PlaneElementName | GlobalElementName | SolidElementName | SurfaceElementName;
export const CATALOGUE: Record<ElementName, CatalogueEntry> = {
  ...PLANE_ENTRIES,
  ...GLOBAL_ENTRIES,
  ...PLANE_FAMILY,
  ...SOLID_ENTRIES,
  ...SURFACE_CATALOGUE,
};
export const PLANE_ELEMENT_NAMES = Object.keys(PLANE_ENTRIES) as PlaneElementName[];
export const SOLID_ELEMENT_NAMES = Object.keys(SOLID_ENTRIES) as SolidElementName[];
export const ELEMENT_NAMES: ElementName[] = [
  ...PLANE_ELEMENT_NAMES,
  "Qp",
  ...GLOBAL_ELEMENT_NAMES,
  ...SOLID_ELEMENT_NAMES,
  ...SURFACE_ELEMENT_NAMES,
  "BFSp",
];

export const isSolid = (element: ElementName): element is SolidElementName => Object.hasOwn(SOLID_ENTRIES, element);

export const elementsFor = (physics: Physics): ElementName[] =>
  physics === "solid"
    ? SOLID_ELEMENT_NAMES
    : isSurface(physics)
      ? [...SURFACE_ELEMENT_NAMES, "BFSp"]
      : [...PLANE_ELEMENT_NAMES, "Qp"];

/** Those of its physics, and those that only its analysis can use. */
export function elementsOpenTo(model: Analysed & { physics: Physics }): ElementName[] {
  const usual = elementsFor(model.physics);
  return usual.includes("Q4") && !isStructural(model) ? [...usual, ...GLOBAL_ELEMENT_NAMES] : usual;
}

export const planeCounterpart = (element: ElementName): PlaneElementName =>
  isSolid(element)
    ? SOLID_ENTRIES[element].plane
    : isSurfaceElement(element)
      ? SURFACE_CATALOGUE[element].plane
      : isGlobal(element)
        ? GLOBAL_ENTRIES[element].plane
        : element;

/** The solid element that is most like it. */
export function solidCounterpart(element: ElementName): SolidElementName {
  if (isSolid(element)) return element;
  const { shape, order, group } = CATALOGUE[element];
  const own = SOLID_ELEMENT_NAMES.find((name) => planeCounterpart(name) === planeCounterpart(element));
  if (own || shape === "triangle") return own ?? "Wedge15";
  return order > 1 ? "Hex20" : group === "Against locking" ? "Hex8-incompatible" : "Hex8";
}

/** The element that stands in for it in a physics. For a plate or a shell that is the default of its shape. */
export function counterpartIn(physics: Physics, element: ElementName): ElementName {
  if (physics === "solid") return solidCounterpart(element);
  if (!isSurface(physics)) return planeCounterpart(element);
  if (isSurfaceElement(element) && !CATALOGUE[element].refuses?.[physics]) return element;
  return CATALOGUE[planeCounterpart(element)].shape === "triangle" ? "DKT" : "MITC4";
}

export const cornerCount = (element: ElementName): number => CORNERS[CATALOGUE[element].shape];

/** How many nodes lie between the corners of each side of a plane element. */
export const nodesOnSides = (element: ElementName): number[] =>
  CATALOGUE[element].sideNodes ?? Array.from({ length: cornerCount(element) }, () => CATALOGUE[element].order - 1);

/** Why two elements would come apart along a side that they share, though they share its nodes; undefined if they hold. */
export function bondFault(a: ElementName, b: ElementName, runsAlongY: boolean): string | undefined {
  if (runsAlongY || (a === "QLC3") === (b === "QLC3")) return undefined;
  return `a side of QLC3 that runs along x bends as a cubic, which ${a === "QLC3" ? b : a} cannot follow. Use QLC3 for both, or for neither`;
}

/** The numbers of Gauss points that an element can be given in place of its own. */
export function quadratureChoices(element: ElementName): number[] {
  const { shape, interpolation, leastPoints = 1 } = CATALOGUE[element];
  if (familyOf(element)) return [];
  const onTriangle = [1, 3, 6, 7, 12, 13];
  if (interpolation === "quartered") return onTriangle.slice(0, 3).map((points) => 4 * points);
  const choices = {
    triangle: onTriangle,
    quadrilateral: [1, 4, 9, 16, 25, 36],
    tetrahedron: [1, 4, 14],
    wedge: [1, 2, 6, 9, 21],
    hexahedron: [1, 8, 27, 64],
  };
  return choices[shape].filter((points) => points >= leastPoints);
}

/** The stabilizing stiffness of a stabilized element, as a share of what makes a square or a cube exact in bending. */
export const USUAL_HOURGLASS_CONTROL = 0.1;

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

const LINE_ENTRIES = {
  truss: { title: "Bar", nodes: 2, theory: "bar" },
  truss3: { title: "Three-node bar", nodes: 3, theory: "bar" },
  beam: { title: "Euler-Bernoulli beam", nodes: 2, theory: "euler-bernoulli" },
  "beam-kirchhoff": { title: "Discrete-Kirchhoff beam", nodes: 2, theory: "discrete-kirchhoff" },
  timoshenko2: {
    title: "Linear, full integration",
    nodes: 2,
    theory: "timoshenko",
    fails: ["bending patch", "slender"],
  },
  "timoshenko2-selective": { title: "Linear, selective", nodes: 2, theory: "timoshenko", selective: true },
  timoshenko3: { title: "Quadratic, full integration", nodes: 3, theory: "timoshenko", fails: ["slender"] },
  "timoshenko3-selective": { title: "Quadratic, selective", nodes: 3, theory: "timoshenko", selective: true },
} satisfies Record<string, LineEntry>;

export type LineElementName = keyof typeof LINE_ENTRIES | OfOrder<"truss-p" | "beam-p">;
export const LINE_CATALOGUE: Record<LineElementName, LineEntry> = { ...LINE_ENTRIES, ...LINE_FAMILIES };
export const LINE_ELEMENT_NAMES = [...Object.keys(LINE_ENTRIES), "truss-p", "beam-p"] as LineElementName[];

export const isBar = (element: LineElementName): boolean => LINE_CATALOGUE[element].theory === "bar";
