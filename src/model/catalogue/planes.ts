// The plane elements, from which the solid, plate and shell elements take their cells.
import type { CatalogueEntry } from "./entries.ts";
import type { OfOrder } from "./families.ts";

const triangle = { group: "Standard", shape: "triangle", formulation: "displacement" } as const;
const quadrilateral = { ...triangle, shape: "quadrilateral" } as const;
const q4 = { ...quadrilateral, order: 1, interpolation: "quadrilateral4", points: 4 } as const;
const q8 = { ...quadrilateral, order: 2, interpolation: "quadrilateral8", points: 9 } as const;
const q9 = { ...q8, interpolation: "quadrilateral9" } as const;
export const unlocked = { group: "Against locking" } as const;
export const reduced = { group: "Reduced integration" } as const;
const enriched = { ...q4, leastPoints: 4 } as const;
const transition = { ...quadrilateral, group: "Other", order: 1, points: 9 } as const;
const bbar = {
  ...unlocked,
  formulation: "bbar",
  refuses: { "plane-stress": "a thin sheet is free to change its thickness, so it has no volumetric locking to cure" },
} as const;

export const PLANE_ENTRIES = {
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
