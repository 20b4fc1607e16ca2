// The numbers by which results name nodes and elements: the file's own, or from 1 in a generated mesh.
import { cellCount, type Mesh } from "../mesh/mesh.ts";

export const nodeNumber = (mesh: Mesh, node: number): number => Number(mesh.nodeNumbers?.[node] ?? node + 1);

/** Those of each block's cells, and of the members' elements, which come after them. */
export function elementNumbers(mesh: Mesh): { cells: number[][]; lines: number[] } {
  let last = 0;
  const next = (given?: string): number => {
    const number = given === undefined ? last + 1 : Number(given);
    last = Math.max(last, number);
    return number;
  };
  const cells = mesh.blocks.map((block, b) =>
    Array.from({ length: cellCount(block) }, (_, cell) => next(mesh.cellNumbers?.[b][cell])),
  );
  // The span of a listed cell is named by its number, which its divisions then share.
  const listed = (span: string): string | undefined => mesh.nodeNumbers && span.slice(span.lastIndexOf("#") + 1);
  return { cells, lines: (mesh.lines ?? []).map(({ curve }) => next(listed(curve))) };
}
