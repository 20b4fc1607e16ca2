import { type Analysed, isStructural } from "../analyses/scalar.ts";
import { isSurface, type Physics } from "../physics.ts";
import { type CatalogueEntry, CORNERS } from "./entries.ts";
import { familyOf, PLANE_FAMILY } from "./families.ts";
import { PLANE_ENTRIES, type PlaneElementName, reduced, unlocked } from "./planes.ts";
import { isSurfaceElement, SURFACE_CATALOGUE, SURFACE_ELEMENT_NAMES, type SurfaceElementName } from "./surfaces.ts";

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
