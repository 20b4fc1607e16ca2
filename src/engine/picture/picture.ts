import type { FieldName } from "../../model/fields.ts";
import type { Vec } from "../../model/geometry/vector.ts";
import { outlineOf } from "../analysis/selection.ts";
import { shapeValues } from "../elements/interpolations/interpolation.ts";
import type { Mesh } from "../mesh/mesh.ts";
import { type Block, cellCount, elementCount } from "../mesh/mesh.ts";
import type { Recovery } from "../results/recovery.ts";
import { FIELD_FORMULAS, interpolateState, STATE_SIZE, UX, UY } from "../results/state.ts";
import { tilingOf } from "./tiling.ts";

/** A mesh ready for the GPU, in 32-bit floats. Cells share no vertices, so a field may jump between them. */
export interface Picture {
  /** Positions count from here, so that a drawing far from the origin keeps its digits. */
  origin: Vec;
  /** x and y of each vertex. */
  positions: Float32Array;
  /** ux and uy of each vertex, over `Paint.reach`. */
  displacements: Float32Array;
  /** The field at each vertex: 0 at its least value and 1 at its greatest. */
  values: Float32Array;
  triangles: Uint32Array;
  /** Pairs of vertices along every cell's sides, and along the regions' edges. */
  edges: Uint32Array;
  outline: Uint32Array;
}

/** The results to paint on a mesh. */
export interface Paint {
  recovery: Recovery;
  field: FieldName;
  averaged: boolean;
  range: [min: number, max: number];
  /** The largest displacement. */
  reach: number;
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
  const firstVertex: number[] = [];
  let [vertex, triangleAt, edgeAt] = [0, 0, 0];

  for (const [b, block] of blocks.entries()) {
    const { interpolation, connectivity } = block;
    const count = interpolation.nodes.length;
    const shapes = tilings[b].vertices.map((xi) => shapeValues(interpolation, xi));
    const sides = tilings[b].sides.flat();
    const material = paint?.recovery.discretization.elements[b].section.material;
    const formula = FIELD_FORMULAS[paint?.field ?? "u"];
    firstVertex.push(vertex);
    for (let cell = 0; cell < cellCount(block); cell++) {
      for (const local of tilings[b].triangles) triangles[triangleAt++] = vertex + local;
      for (const local of sides) edges[edgeAt++] = vertex + local;
      const nodal = paint?.recovery.nodeStates(b, cell, paint.averaged);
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
        if (paint && nodal && material) {
          const span = paint.range[1] - paint.range[0];
          interpolateState(N, nodal, state);
          displacements[2 * vertex] = state[UX] / (paint.reach || 1);
          displacements[2 * vertex + 1] = state[UY] / (paint.reach || 1);
          values[vertex] = span > 0 ? (formula(state, material) - paint.range[0]) / span : 0;
        }
        vertex++;
      }
    }
  }
  const outline = outlineOf(mesh).flatMap(({ block, cell, side }) =>
    tilings[block].sides[side].map((local) => firstVertex[block] + cell * tilings[block].vertices.length + local),
  );
  return { origin, positions, displacements, values, triangles, edges, outline: Uint32Array.from(outline) };
}
