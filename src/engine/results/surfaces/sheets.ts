// Where the resultants of a plate or a shell run on smoothly from cell to cell.
import { dot, type Vec } from "../../../model/geometry/vector.ts";
import type { Discretization } from "../../analysis/discretization.ts";
import { SMOOTH } from "../../analysis/side-points.ts";
import { sideNodes } from "../../elements/interpolations/interpolation.ts";
import type { FacetValues } from "../../elements/surfaces/facet.ts";
import { adjacencyOf } from "../../mesh/adjacency.ts";
import { cellCount, type Facet } from "../../mesh/mesh.ts";
import { averagingGroups, type Slots } from "../slots.ts";

/** The cells of all blocks in one numbering, and the slots at their nodes. */
export interface Sheets extends Slots {
  cells: { block: number; cell: number; axes: Vec[]; slots: Int32Array }[];
  /** The cells at each slot. */
  around: number[][];
  /** 1 for a slot on the border of its sheet. */
  onBorder: Uint8Array;
}

/**
 * A sheet ends where the section changes, where the surface folds or branches, and along the `creases`: the edges that
 * are held or loaded, across which the shear jumps. A node has a slot for each sheet that it is in.
 */
export function sheetsOf(discretization: Discretization, creases: Facet[]): Sheets {
  const { mesh, elements } = discretization;
  const adjacency = adjacencyOf(mesh);
  const [firstCell, firstEntry] = [[0], [0]];
  for (const [b, block] of mesh.blocks.entries()) {
    firstCell.push(firstCell[b] + cellCount(block));
    firstEntry.push(firstEntry[b] + block.connectivity.length);
  }
  const byEntry = mesh.blocks.map(({ connectivity }) => new Int32Array(connectivity.length));
  const cells: Sheets["cells"] = [];
  discretization.forEachCell((block, cell) => {
    const values = elements[block].values as FacetValues;
    const count = values.interpolation.nodes.length;
    values.moveTo(discretization.gather(block, cell), false);
    cells.push({ block, cell, axes: values.axes, slots: byEntry[block].subarray(cell * count, (cell + 1) * count) });
  });

  const parent = Int32Array.from({ length: firstEntry[mesh.blocks.length] }, (_, entry) => entry);
  const rootOf = (entry: number): number => (parent[entry] === entry ? entry : rootOf(parent[entry]));
  const locals = mesh.blocks.map(({ interpolation }) =>
    interpolation.cell.sides.map((_, side) => sideNodes(interpolation, side)),
  );
  const entriesOf = ({ block, cell, side }: Facet): [entry: number, node: number][] =>
    locals[block][side].map((a) => {
      const entry = cell * mesh.blocks[block].interpolation.nodes.length + a;
      return [firstEntry[block] + entry, mesh.blocks[block].connectivity[entry]];
    });
  const groups = averagingGroups(discretization);
  const groupOf = elements.map((_, block) => groups.findIndex((group) => group.includes(block)));
  const cut = new Set(creases.map((facet) => adjacency.idOf(facet)));
  for (const [id, across] of adjacency.across.entries())
    if (across >= 0 && adjacency.across[across] !== id) cut.add(id).add(across);
  const borders: number[] = [];
  for (const [id, across] of adjacency.across.entries()) {
    const own = adjacency.facetOf(id);
    const other = across >= 0 && !cut.has(id) && !cut.has(across) ? adjacency.facetOf(across) : undefined;
    const axesOf = ({ block, cell }: Facet): Vec[] => cells[firstCell[block] + cell].axes;
    if (
      !other ||
      groupOf[own.block] !== groupOf[other.block] ||
      axesOf(own).some((axis, k) => dot(axis, axesOf(other)[k]) < SMOOTH)
    )
      borders.push(...entriesOf(own).map(([entry]) => entry));
    else if (id < across)
      for (const [entry, node] of entriesOf(own))
        for (const [twin, same] of entriesOf(other)) if (same === node) parent[rootOf(entry)] = rootOf(twin);
  }

  const slotOf = new Int32Array(parent.length).fill(-1);
  const [nodes, blocks]: number[][] = [[], []];
  const around: number[][] = [];
  for (const [index, { block, cell, slots }] of cells.entries()) {
    for (let a = 0, entry = cell * slots.length; a < slots.length; a++, entry++) {
      const root = rootOf(firstEntry[block] + entry);
      if (slotOf[root] < 0) {
        slotOf[root] = around.push([]) - 1;
        nodes.push(mesh.blocks[block].connectivity[entry]);
        blocks.push(block);
      }
      slots[a] = slotOf[root];
      around[slots[a]].push(index);
    }
  }
  const onBorder = new Uint8Array(around.length);
  for (const entry of borders) onBorder[slotOf[rootOf(entry)]] = 1;
  const shares = Int32Array.from(around, ({ length }) => length);
  return {
    count: around.length,
    byEntry,
    nodes: Int32Array.from(nodes),
    blocks: Int32Array.from(blocks),
    shares,
    cells,
    around,
    onBorder,
  };
}
