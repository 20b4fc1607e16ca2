import { cellCount, cellDimension, type Facet, type Mesh, nodeCount } from "./mesh.ts";

/** What `across` holds for a side that no other cell shares, and for one that is collapsed to nothing. */
export const [OUTER, COLLAPSED] = [-1, -2];

/** Which cells share each side. The sides of all blocks are numbered in one run, cell by cell. */
export class Adjacency {
  /** For each side, another with the same corners. */
  readonly across: Int32Array;
  private readonly first: number[] = [0];

  constructor(private readonly mesh: Mesh) {
    const [{ blocks }, dimension] = [mesh, cellDimension(mesh)];
    for (const [b, block] of blocks.entries())
      this.first.push(this.first[b] + cellCount(block) * block.interpolation.cell.sides.length);
    const count = this.first[blocks.length];
    this.across = new Int32Array(count).fill(OUTER);
    // A side is known by its least corners, as many as its cell has axes. Those of one least corner are chained.
    const latest = new Int32Array(nodeCount(mesh)).fill(-1);
    const [earlier, seconds, thirds] = [0, 1, 2].map(() => new Int32Array(count));
    let id = 0;
    for (const { interpolation, connectivity } of blocks) {
      for (let base = 0; base < connectivity.length; base += interpolation.nodes.length) {
        for (const corners of interpolation.cell.sides) {
          const least = leastAbove(-1, connectivity, base, corners);
          seconds[id] = leastAbove(least, connectivity, base, corners);
          thirds[id] = dimension === 3 ? leastAbove(seconds[id], connectivity, base, corners) : 0;
          let other = latest[least];
          while (other >= 0 && (seconds[other] !== seconds[id] || thirds[other] !== thirds[id])) other = earlier[other];
          if (seconds[id] === NONE || thirds[id] === NONE) this.across[id] = COLLAPSED;
          else {
            if (other >= 0) this.across[id] = other;
            if (other >= 0 && this.across[other] === OUTER) this.across[other] = id;
            earlier[id] = latest[least];
            latest[least] = id;
          }
          id++;
        }
      }
    }
  }

  idOf({ block, cell, side }: Facet): number {
    return this.first[block] + cell * this.mesh.blocks[block].interpolation.cell.sides.length + side;
  }

  facetOf(id: number): Facet {
    const block = this.first.findLastIndex((first) => first <= id);
    const [local, sides] = [id - this.first[block], this.mesh.blocks[block].interpolation.cell.sides.length];
    return { block, cell: Math.floor(local / sides), side: local % sides };
  }

  outerFacets(): Facet[] {
    const facets: Facet[] = [];
    for (let id = this.across.indexOf(OUTER); id >= 0; id = this.across.indexOf(OUTER, id + 1))
      facets.push(this.facetOf(id));
    return facets;
  }
}

const NONE = 2 ** 31 - 1;

function leastAbove(floor: number, connectivity: Int32Array, base: number, corners: number[]): number {
  let least = NONE;
  for (let k = 0; k < corners.length; k++) {
    const node = connectivity[base + corners[k]];
    if (node > floor && node < least) least = node;
  }
  return least;
}

const known = new WeakMap<Mesh["blocks"], Adjacency>();

export function adjacencyOf(mesh: Mesh): Adjacency {
  const adjacency = known.get(mesh.blocks) ?? new Adjacency(mesh);
  known.set(mesh.blocks, adjacency);
  return adjacency;
}
