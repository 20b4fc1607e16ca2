// Some thin plates converge only on rectangles or on parallelograms.

import type { SurfaceEntry } from "../../../model/catalogue/surfaces.ts";
import { withPlainElement } from "../../../model/edits/cures.ts";
import { add, distance, lerp, type Vec } from "../../../model/geometry/vector.ts";
import { formatCount } from "../../../model/numbers.ts";
import type { Problem } from "../../../model/resolve/resolve.ts";
import { quote } from "../../../model/spelling.ts";
import { cellNodes, positionOf } from "../../analysis/selection.ts";
import type { Interpolation } from "../../elements/interpolations/interpolation.ts";
import { surfaceOf } from "../../elements/surfaces/flat-shell.ts";
import { cellCount, type Mesh } from "../../mesh/mesh.ts";
import { DiagnosedError, type Diagnosis, offer } from "../diagnosis.ts";

/** How far a cell is from the shape, as a share of its diagonal. */
function misfit(places: Vec[], { nodes }: Interpolation, needs: SurfaceEntry["needs"]): number {
  const [a, b, c, d] = places;
  const sides = [0, 1, 2, 3].map((k) => [places[k], places[(k + 1) % 4]]);
  const gaps = [
    distance(add(a, c), add(b, d)),
    ...nodes
      .slice(4)
      .map(([r, s], k) => distance(lerp(lerp(a, b, (1 + r) / 2), lerp(d, c, (1 + r) / 2), (1 + s) / 2), places[4 + k])),
    ...sides.map(([from, to]) =>
      needs === "rectangles" ? Math.min(...[0, 1].map((k) => Math.abs(to[k] - from[k]))) : 0,
    ),
  ];
  return Math.max(...gaps) / distance(a, c);
}

const ALLOWED = { rectangles: 1e-5, parallelograms: 1e-3 };

export function checkCellShapes(
  { sections, model }: Problem,
  mesh: Mesh,
  needs: NonNullable<SurfaceEntry["needs"]>,
): Diagnosis[] {
  return sections.flatMap((section, block): Diagnosis[] => {
    if (!section.surface || surfaceOf(section).needs !== needs) return [];
    const placesOf = (cell: number): Vec[] =>
      Array.from(cellNodes(mesh, block, cell), (node) => positionOf(mesh, node));
    const count = cellCount(mesh.blocks[block]);
    const odd = Array.from({ length: count }, (_, cell) => cell).filter(
      (cell) => misfit(placesOf(cell), mesh.blocks[block].interpolation, needs) > ALLOWED[needs],
    );
    if (odd.length === 0) return [];
    const { name, element } = section;
    const other =
      !model.elements || placesOf(0).length === 4
        ? "MITC4"
        : placesOf(0).length === 8
          ? "Mindlin8-reduced"
          : "Mindlin9-selective";
    const [shape, effect] =
      needs === "rectangles"
        ? ["rectangles along x and y", "cannot be joined"]
        : [needs, "may converge to a wrong answer"];
    return [
      {
        code: "distorted-element",
        severity: "warning",
        message: `${element} is valid only on ${shape}. ${formatCount(odd.length)} of the ${formatCount(count)} cells of ${quote(name)} are not, and ${effect}.`,
        on: [name],
        at: placesOf(odd[0])[0],
        evidence: odd.length / count,
        ...offer(`Use ${other}`, () => withPlainElement(model, [name], other)),
      },
    ];
  });
}

export function checkRectangles(problem: Problem, mesh: Mesh): void {
  for (const { severity: _, ...finding } of checkCellShapes(problem, mesh, "rectangles"))
    throw new DiagnosedError(finding);
}
