// Cells on which the nodes do not settle the shape functions.
import { CATALOGUE, planeCounterpart } from "../../../../model/catalogue/catalogue.ts";
import { withMappedElements } from "../../../../model/edits/mapped-elements.ts";
import type { Place } from "../../../../model/finding.ts";
import { add, distance, scale, subtract, type Vec } from "../../../../model/geometry/vector.ts";
import { formatPoint } from "../../../../model/numbers.ts";
import type { Problem } from "../../../../model/resolve/resolve.ts";
import { quote } from "../../../../model/spelling.ts";
import { cellNodes, positionOf } from "../../../analysis/selection.ts";
import { type Cure, DiagnosedError } from "../../../checks/diagnosis.ts";
import type { Mesh } from "../../../mesh/mesh.ts";

export const cornersOf = (mesh: Mesh, block: number, cell: number): Vec[] =>
  Array.from(cellNodes(mesh, block, cell).subarray(0, 4), (node) => positionOf(mesh, node));

/** A cell's name for a message, and its place for the picture. */
export function pointOut(mesh: Mesh, block: number, cell: number): [name: string, place: Place] {
  const outline = cornersOf(mesh, block, cell);
  const at = scale(outline.reduce(add), 1 / 4);
  const number = mesh.cellNumbers?.[block][cell] ?? cell + 1;
  return [`${number} of ${quote(mesh.blocks[block].name)}, at ${formatPoint(at)}`, { at, outline }];
}

export const mappedCure = ({ model, sections }: Problem, block: number): Cure => ({
  cure: `Use ${planeCounterpart(sections[block].element)}`,
  cured: withMappedElements(model),
});

function causeOf(corners: Vec[], order: number): string {
  const sides = corners.map((corner, k) => distance(corner, corners[(k + 1) % 4]));
  if (Math.min(...sides) === 0) return "Two of its corners are in one place";
  const [[ax, ay], [bx, by]] = [0, 1].map((k) => subtract(corners[k + 2], corners[k]).map(Math.abs));
  if (order === 1)
    return (ax < 1e-3 * ay && by < 1e-3 * bx) || (ay < 1e-3 * ax && bx < 1e-3 * by)
      ? "One diagonal runs along x and the other along y, so the term xy is the same at all four corners"
      : "Its corners lie on one curve a + bx + cy + dxy = 0, or all but on one";
  return Math.max(...sides) > 10 * Math.min(...sides)
    ? "It is slender and aslant, so that its nodes can hardly tell its polynomials apart"
    : "One of its polynomials is zero at every node, or all but zero";
}

export function singularCell(problem: Problem, mesh: Mesh, block: number, cell: number): DiagnosedError {
  const [{ element }, [name, place]] = [problem.sections[block], pointOut(mesh, block, cell)];
  const cause = causeOf(cornersOf(mesh, block, cell), CATALOGUE[element].order);
  return new DiagnosedError({
    code: "singular-element",
    message: `Element ${name}, is singular as a ${element}. ${cause}, and the values at the nodes do not settle the field between them. Turn the model, move a node, or use ${planeCounterpart(element)}, which has no such shapes.`,
    ...place,
    ...mappedCure(problem, block),
  });
}
