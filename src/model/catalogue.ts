export type InterpolationName = "triangle3" | "triangle6" | "quadrilateral4" | "quadrilateral8" | "quadrilateral9";
export type FormulationName = "displacement";

/** An element, as the names of its parts. The engine composes it; every entry is enrolled in the shared tests. */
export interface CatalogueEntry {
  title: string;
  shape: "triangle" | "quadrilateral";
  /** The degree along a side. Bonded regions must agree on it. */
  order: number;
  interpolation: InterpolationName;
  formulation: FormulationName;
  /** The number of Gauss points. */
  points: number;
  /** The number in an axisymmetric model, where it differs: the radius raises the integrand's degree. */
  ringPoints?: number;
}

const triangle = { shape: "triangle", formulation: "displacement" } as const;
const quadrilateral = { shape: "quadrilateral", formulation: "displacement" } as const;

const ENTRIES = {
  T3: { ...triangle, title: "Linear triangle", order: 1, interpolation: "triangle3", points: 1, ringPoints: 3 },
  T6: { ...triangle, title: "Quadratic triangle", order: 2, interpolation: "triangle6", points: 3, ringPoints: 6 },
  Q4: { ...quadrilateral, title: "Bilinear quadrilateral", order: 1, interpolation: "quadrilateral4", points: 4 },
  Q8: { ...quadrilateral, title: "Serendipity quadrilateral", order: 2, interpolation: "quadrilateral8", points: 9 },
  Q9: { ...quadrilateral, title: "Biquadratic quadrilateral", order: 2, interpolation: "quadrilateral9", points: 9 },
} satisfies Record<string, CatalogueEntry>;

export type ElementName = keyof typeof ENTRIES;
export const CATALOGUE: Record<ElementName, CatalogueEntry> = ENTRIES;
export const ELEMENT_NAMES = Object.keys(ENTRIES) as ElementName[];

export const cornerCount = (element: ElementName): number => (CATALOGUE[element].shape === "triangle" ? 3 : 4);
