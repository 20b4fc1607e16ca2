// The matrices of a plate or a shell element, with their labels.

import type { DofName } from "../../model/dofs.ts";
import type { Element } from "../elements/element.ts";
import { GX, KXX } from "../elements/surfaces/facet.ts";
import { SURFACE_RESULTANTS, SURFACE_STRAINS } from "../teaching/resultants.ts";
import { range, rowsOf, subscript } from "./arrays.ts";
import type { LabelledMatrix } from "./report.ts";
import { table } from "./table.ts";

export const SYMBOLS: Record<DofName, string> = { ux: "u", uy: "v", uz: "w", rx: "θx", ry: "θy", rz: "θz", twist: "χ" };

/** Those of the nodes, and then the amplitudes of the membrane's internal modes. */
export const labelsOf = ({ values, dofs, size, total }: Element): string[] => [
  ...values.interpolation.nodes.flatMap((_, a) => dofs.map((name) => SYMBOLS[name] + subscript(a + 1))),
  ...range((total - size) / 2).flatMap((m) => ["a", "b"].map((letter) => letter + subscript(m + 1))),
];

/** The blocks of the section's stiffness that the `used` strains meet. */
export function sectionTables(element: Element, used: number[]): LabelledMatrix[] {
  const D = rowsOf(element.D, SURFACE_STRAINS.length);
  const [stretch, bend, shear] = [
    [0, KXX],
    [KXX, GX],
    [GX, D.length],
  ].map(([from, to]) => used.filter((k) => k >= from && k < to));
  const blocks: [string, string, number[], number[]][] = [
    ["A", "Membrane forces from strains", stretch, stretch],
    ["B, the coupling", "Membrane forces from curvatures", stretch, bend],
    ["D", "Moments, ∫ σ z dz, from curvatures", bend, bend],
    ["S", "Shear forces from shear strains", shear, shear],
  ];
  return blocks
    .filter(([, , rows]) => rows.length > 0)
    .map(([name, caption, rows, columns]) =>
      table(
        name,
        caption,
        rows.map((i) => SURFACE_RESULTANTS[i]),
        columns.map((j) => SURFACE_STRAINS[j]),
        rows.map((i) => columns.map((j) => D[i][j])),
      ),
    );
}
