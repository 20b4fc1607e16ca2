// Elements of any order. A model names a family and an order, and these resolve to one entry of a catalogue.
import type { CatalogueEntry, LineEntry } from "./entries.ts";

/** The order is the number of nodes along a side, less one. The lowest orders are elements that have names of their own. */
export const FAMILIES = {
  Qp: { usual: 4, most: 8, lowest: ["Q4", "Q9", "Q16"], hermite: false },
  BFSp: { usual: 2, most: 5, lowest: ["BFS"], hermite: true },
  "truss-p": { usual: 3, most: 8, lowest: ["truss", "truss3"], hermite: false },
  "beam-p": { usual: 2, most: 6, lowest: ["beam"], hermite: true },
};
export type FamilyName = keyof typeof FAMILIES;

/** Such as Qp5. No file holds such a name. */
export type OfOrder<Family extends FamilyName> = Family | `${Family}${number}`;

export const isFamily = (element: string): element is FamilyName => Object.hasOwn(FAMILIES, element);

/** Hermite's functions take a slope at each node as well as a value. */
export const degreeOf = (family: FamilyName, order: number): number =>
  FAMILIES[family].hermite ? 2 * order + 1 : order;

/** The name of a family's entry of one order. */
export const ofOrder = <Name extends string>(family: Name & FamilyName, order: number): Name =>
  (FAMILIES[family].lowest[order - 1] ?? `${family}${order}`) as Name;

/** The family and the order of an entry that has no name of its own. */
export function familyOf(element: string): { family: FamilyName; order: number } | undefined {
  const [, family = "", order] = /^(\D+)(\d*)$/.exec(element) ?? [];
  return isFamily(family) ? { family, order: Number(order) || FAMILIES[family].usual } : undefined;
}

/** The family's own name stands for its usual order. */
export function entriesOf<Family extends FamilyName, Entry>(
  family: Family,
  entry: (order: number) => Entry,
): Record<OfOrder<Family>, Entry> {
  const { usual, most, lowest } = FAMILIES[family];
  const entries: Record<string, Entry> = { [family]: entry(usual) };
  for (let order = lowest.length + 1; order <= most; order++) entries[`${family}${order}`] = entry(order);
  return entries as Record<OfOrder<Family>, Entry>;
}

export const quadrilateralOf = (
  order: number,
): Pick<CatalogueEntry, "group" | "shape" | "order" | "interpolation"> => ({
  group: "Any order",
  shape: "quadrilateral",
  order,
  interpolation: order > 3 ? `lobatto${order}` : order === 3 ? "quadrilateral16" : "quadrilateral9",
});

// Each rule is exact for its stiffness on a rectangle. A line's is exact for its mass too, and for a taper.
export const PLANE_FAMILY = entriesOf(
  "Qp",
  (order): CatalogueEntry => ({
    ...quadrilateralOf(order),
    title: "Lagrange quadrilateral",
    formulation: "displacement",
    points: (order + 1) ** 2,
  }),
);

export const LINE_FAMILIES = {
  ...entriesOf(
    "truss-p",
    (order): LineEntry => ({ title: "Bar of any order", nodes: order + 1, theory: "bar", points: order + 4 }),
  ),
  ...entriesOf(
    "beam-p",
    (order): LineEntry => ({
      title: "Beam of any order",
      nodes: order + 1,
      theory: "euler-bernoulli",
      points: 2 * order + 4,
    }),
  ),
};
