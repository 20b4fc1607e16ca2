import type { Vec } from "../../model/geometry/vector.ts";
import { outlineOf } from "../analysis/selection.ts";
import { shapeValues } from "../elements/interpolations/interpolation.ts";
import type { Mesh } from "../mesh/mesh.ts";
import { type Block, cellCount, elementCount } from "../mesh/mesh.ts";
import type { Reader } from "../results/reader.ts";
import type { Recovery } from "../results/recovery.ts";
import { interpolateState, STATE_SIZE, UX, UY } from "../results/state.ts";
import { tilingOf } from "./tiling.ts";

/** A mesh ready for the GPU, in 32-bit floats. Cells share no vertices, so a field may jump between them. */
export interface Picture {
  /** Positions count from here, so that a drawing far from the origin keeps its digits. */
  origin: Vec;
  /** x and y of each vertex. */
  positions: Float32Array;
  /** ux and uy of each vertex, over the largest displacement. */
  displacements: Float32Array;
  /** The field at each vertex: 0 at its least value and 1 at its greatest. */
  values: Float32Array;
  triangles: Uint32Array;
  /** Pairs of vertices along every cell's sides, and along the regions' edges. */
  edges: Uint32Array;
  outline: Uint32Array;
}

/** What to paint on a mesh. */
export interface Paint {
  read: Reader;
  range: [min: number, max: number];
  /** Without a solution, only a field of the cells can be read, and nothing moves. */
  solved?: { recovery: Recovery; averaged: boolean /** The largest displacement. */; reach: number };
}

/** Cells are cut finer until the picture has about this many triangles. */
const TRIANGLE_BUDGET = 16_000;

function subdivisions({ interpolation: { cell, order } }: Block, cells: number): number {
  const affordable = Math.sqrt(TRIANGLE_BUDGET / (cells * (cell.corners.length - 2)));
  // A multiple of the order puts a vertex on every node.
  return cells > 100_000 ? 1 : order * Math.max(1, Math.floor(Math.min(12, affordable) / order));
}

export function pictureOf(mesh: Mesh, paint?: Paint): Picture {
  const { coordinates, blocks } = mesh;
  const cells = elementCount(mesh);
  const tilings = blocks.map((block) => tilingOf(block.interpolation.cell, subdivisions(block, cells)));
  const total = (each: (b: number) => number): number =>
    blocks.reduce((sum, block, b) => sum + cellCount(block) * each(b), 0);
  const vertexCount = total((b) => tilings[b].vertices.length);
  const positions = new Float32Array(2 * vertexCount);
  const displacements = new Float32Array(2 * vertexCount);
  const values = new Float32Array(vertexCount);
  const triangles = new Uint32Array(total((b) => tilings[b].triangles.length));
  const edges = new Uint32Array(total((b) => tilings[b].sides.flat().length));
  const origin: Vec = [coordinates[0], coordinates[1]];
  const state = new Float64Array(STATE_SIZE);
  const solved = paint?.solved;
  const span = paint ? paint.range[1] - paint.range[0] : 0;
  const firstVertex: number[] = [];
  let [vertex, triangleAt, edgeAt] = [0, 0, 0];

  for (const [b, block] of blocks.entries()) {
    const { interpolation, connectivity } = block;
    const count = interpolation.nodes.length;
    const shapes = tilings[b].vertices.map((xi) => shapeValues(interpolation, xi));
    const sides = tilings[b].sides.flat();
    firstVertex.push(vertex);
    for (let cell = 0; cell < cellCount(block); cell++) {
      for (const local of tilings[b].triangles) triangles[triangleAt++] = vertex + local;
      for (const local of sides) edges[edgeAt++] = vertex + local;
      const nodal = solved?.recovery.nodeStates(b, cell, solved.averaged);
      for (const N of shapes) {
        let x = 0;
        let y = 0;
        for (let a = 0; a < count; a++) {
          const node = connectivity[cell * count + a];
          x += N[a] * (coordinates[2 * node] - origin[0]);
          y += N[a] * (coordinates[2 * node + 1] - origin[1]);
        }
        positions[2 * vertex] = x;
        positions[2 * vertex + 1] = y;
        if (solved && nodal) {
          interpolateState(N, nodal, state);
          displacements[2 * vertex] = state[UX] / (solved.reach || 1);
          displacements[2 * vertex + 1] = state[UY] / (solved.reach || 1);
        }
        if (paint && span > 0) values[vertex] = (paint.read(state, b, cell) - paint.range[0]) / span;
        vertex++;
      }
    }
  }
  const outline = outlineOf(mesh).flatMap(({ block, cell, side }) =>
    tilings[block].sides[side].map((local) => firstVertex[block] + cell * tilings[block].vertices.length + local),
  );
  return { origin, positions, displacements, values, triangles, edges, outline: Uint32Array.from(outline) };
}
