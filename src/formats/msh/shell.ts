// Triangles and quadrilaterals in space, as the cells of a shell.
import type { ElementName } from "../../model/catalogue/catalogue.ts";
import { formatCount } from "../../model/numbers.ts";
import { PIECES } from "../quartering.ts";
import { facingOf } from "./facing.ts";
import type { BodyCell } from "./groups.ts";
import type { GmshCell, GmshMesh } from "./sections.ts";

/** By the number of nodes. */
const ELEMENTS: Record<number, ElementName> = { 3: "DKT", 4: "MITC4", 8: "Mindlin8-reduced" };
const TURNED_OVER: Record<number, number[]> = {
  3: [0, 2, 1],
  4: [0, 3, 2, 1],
  6: [0, 2, 1, 5, 4, 3],
  8: [0, 3, 2, 1, 7, 6, 5, 4],
  9: [0, 3, 2, 1, 7, 6, 5, 4, 8],
};
const HALVES = [{ nodes: [0, 2] }, { nodes: [2, 1] }];

const partOf = <T extends GmshCell>(cell: T, places: number[]): T => ({
  ...cell,
  type: { dimension: cell.type.dimension, nodes: places.length, corners: places.length },
  nodes: places.map((a) => cell.nodes[a]),
});

/** Every cell is cut, and every line, so that their sides still match. */
function quartered(mesh: GmshMesh, body: BodyCell[], remarks: string[]): { mesh: GmshMesh; body: BodyCell[] } {
  const highest = mesh.cells.reduce((most, { number }) => Math.max(most, number), 0);
  let last = highest;
  remarks.push(
    `A shell's cells are flat, so each one of second order was cut into linear ones on the same nodes. The new cells count from ${highest + 1}.`,
  );
  const cells = mesh.cells.flatMap((cell) =>
    cell.type.dimension === 1 && cell.nodes.length === 3 ? HALVES.map(({ nodes }) => partOf(cell, nodes)) : cell,
  );
  return {
    mesh: { ...mesh, cells },
    body: body.flatMap(
      (cell) =>
        PIECES[cell.nodes.length]?.map(({ nodes }, k) => ({
          ...partOf(cell, nodes),
          number: k === 0 ? cell.number : ++last,
        })) ?? cell,
    ),
  };
}

export function shellOf(
  given: GmshMesh,
  cells: BodyCell[],
  remarks: string[],
): { mesh: GmshMesh; body: BodyCell[]; isClosed: boolean } {
  const { turned, isClosed, isOneSided } = facingOf(cells, (node) => given.nodes.get(node) ?? [0, 0, 0]);
  const faced = cells.map((cell, i) =>
    turned.has(i) ? { ...cell, nodes: TURNED_OVER[cell.nodes.length].map((a) => cell.nodes[a]) } : cell,
  );
  if (turned.size > 0)
    remarks.push(
      `${turned.size === 1 ? "One cell was" : `${formatCount(turned.size)} cells were`} turned over, so that each sheet has one top for a pressure to push on: the outside if it is closed, or else the top that most of it had.`,
    );
  if (isOneSided)
    remarks.push("A sheet has only one side, so its top changes over somewhere, and a pressure on it does too.");
  const { mesh, body } = faced.some(({ nodes }) => nodes.length === 6 || nodes.length === 9)
    ? quartered(given, faced, remarks)
    : { mesh: given, body: faced };
  return { mesh, body: body.map((cell) => ({ ...cell, element: ELEMENTS[cell.nodes.length] })), isClosed };
}
