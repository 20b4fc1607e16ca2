// Plates and flat shells. Each is a membrane and a way of bending, on one plane cell.

import type { CatalogueEntry, KnownFailure } from "./entries.ts";
import { entriesOf, type OfOrder, ofOrder, quadrilateralOf } from "./families.ts";
import type { PlaneElementName } from "./planes.ts";

export type BendingName =
  | "mindlin"
  | "selective"
  | "mitc"
  | "discreteKirchhoff"
  | "acm"
  | "bfs"
  | "hermite"
  | "lintri"
  | "mkq12"
  | "quad8nod"
  | "quad9nod";

export interface SurfaceEntry extends CatalogueEntry {
  /** The plane element whose cells it has, and which is most like its membrane. */
  plane: PlaneElementName;
  bending: BendingName;
  /** It follows Kirchhoff's theory, and has no shear strain. */
  thin?: boolean;
  /** The only cells on which it converges. Rectangles have their sides along x and y. */
  needs?: "parallelograms" | "rectangles";
}

const SURFACE_FAMILY = entriesOf(
  "BFSp",
  (order): SurfaceEntry => ({
    ...quadrilateralOf(order),
    title: "Hermite rectangle, thin",
    formulation: "flatShell",
    points: (2 * order + 2) ** 2,
    plane: ofOrder("Qp", order),
    bending: "hermite",
    thin: true,
    needs: "rectangles",
    refuses: { shell: "its nodes share a twist, which has a meaning only in one plane" },
  }),
);

const shell = { formulation: "flatShell", group: "Standard" } as const;
const three = { ...shell, shape: "triangle", order: 1, interpolation: "triangle3", plane: "T3", points: 3 } as const;
const four = {
  ...shell,
  shape: "quadrilateral",
  order: 1,
  interpolation: "quadrilateral4",
  plane: "Q4",
  points: 4,
} as const;
const eight = { ...four, order: 2, interpolation: "quadrilateral8", plane: "Q8", points: 9 } as const;
const nine = { ...eight, interpolation: "quadrilateral9", plane: "Q9" } as const;

const full = { group: "Mindlin plates", bending: "mindlin" } as const;
const selective = { ...full, bending: "selective" } as const;
const fails: KnownFailure[] = ["patch"];
const thin = { group: "Thin plates", thin: true, needs: "parallelograms" } as const;

export const SURFACE_ENTRIES = {
  MITC4: { ...four, title: "Assumed shear, thick or thin", bending: "mitc", plane: "QM6", leastPoints: 4 },
  DKT: { ...three, title: "Discrete Kirchhoff triangle", bending: "discreteKirchhoff", thin: true, leastPoints: 3 },

  Mindlin4: { ...four, ...full, fails, title: "Full integration" },
  "Mindlin4-selective": { ...four, ...selective, fails, title: "Shear at one point", spurious: 2 },
  "Mindlin4-reduced": { ...four, ...full, fails, title: "One point", points: 1, spurious: 4 },
  Mindlin8: { ...eight, ...full, fails, title: "Full integration" },
  "Mindlin8-selective": { ...eight, ...selective, fails, title: "Shear at 2 x 2 points" },
  "Mindlin8-reduced": { ...eight, ...full, fails, title: "2 x 2 points", points: 4, spurious: 1 },
  Mindlin9: { ...nine, ...full, title: "Full integration" },
  "Mindlin9-selective": { ...nine, ...selective, title: "Shear at 2 x 2 points", spurious: 1 },
  "Mindlin9-reduced": { ...nine, ...full, title: "2 x 2 points", points: 4, spurious: 4 },

  ACM: { ...four, ...thin, title: "Adini, Clough and Melosh's rectangle", bending: "acm", points: 9 },
  BFS: {
    ...four,
    ...thin,
    title: "Bogner, Fox and Schmit's rectangle",
    bending: "bfs",
    points: 16,
    needs: "rectangles",
    refuses: { shell: "its nodes share a twist, which has a meaning only in one plane" },
  },
  // The five of Mahran, ELsabbagh and Negm (2017). Their LINQUAD is ACM.
  LINTRI: { ...three, ...thin, title: "Nine cubic terms", bending: "lintri", needs: undefined, fails },
  LINQUAD: { ...four, ...thin, title: "Twelve terms, as ACM", bending: "acm", points: 9 },
  MKQ12: { ...four, ...thin, title: "Twelve Hermite terms", bending: "mkq12", points: 16 },
  QUAD8NOD: { ...eight, ...thin, fails, title: "Eight nodes, 24 terms", bending: "quad8nod", points: 25 },
  QUAD9NOD: { ...nine, ...thin, fails, title: "Nine nodes, 27 terms", bending: "quad9nod", points: 36 },
} satisfies Record<string, SurfaceEntry>;

export type SurfaceElementName = keyof typeof SURFACE_ENTRIES | OfOrder<"BFSp">;
export const SURFACE_CATALOGUE: Record<SurfaceElementName, SurfaceEntry> = { ...SURFACE_ENTRIES, ...SURFACE_FAMILY };
export const SURFACE_ELEMENT_NAMES = Object.keys(SURFACE_ENTRIES) as SurfaceElementName[];

export const isSurfaceElement = (element: string): element is SurfaceElementName =>
  Object.hasOwn(SURFACE_CATALOGUE, element);
