import { type FieldName, isPointField, type PointField } from "../../model/fields.ts";
import type { Vec } from "../../model/geometry/vector.ts";
import { outlineOf } from "../analysis/selection.ts";
import { shapeValues } from "../elements/interpolations/interpolation.ts";
import type { Mesh } from "../mesh/mesh.ts";
import { type Block, cellCount, elementCount } from "../mesh/mesh.ts";
import { averagedValues, type Reader } from "../results/reader.ts";
import type { Recovery } from "../results/recovery.ts";
import { interpolateState, STATE_SIZE, UX, UY } from "../results/state.ts";
import { type Tiling, tilingOf } from "./tiling.ts";

/** A mesh ready for the GPU, in 32-bit floats. Where a field may jump between cells, they share no vertices. */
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

interface Solved {
  recovery: Recovery;
  averaged: boolean;
  /** The largest displacement. */
  reach: number;
  /** By DOF, for a shape whose parts do not swing in step. */
  outOfPhase?: Float64Array;
}

/** What to paint on a mesh. */
export interface Paint {
  read: Reader;
  /** What it reads, if that is a field. */
  field?: FieldName;
  range: [min: number, max: number];
  /** Without a solution, only a field of the cells can be read, and nothing moves. */
  solved?: Solved;
}

/** Cells are cut finer until the picture has about this many triangles. */
const TRIANGLE_BUDGET = 16_000;

function subdivisions({ interpolation: { cell, order } }: Block, cells: number): number {
  const affordable = Math.sqrt(TRIANGLE_BUDGET / (cells * (cell.corners.length - 2)));
  // A multiple of the order puts a vertex on every node.
  return cells > 100_000 ? 1 : order * Math.max(1, Math.floor(Math.min(Math.max(12, 4 * order), affordable) / order));
}

/** Copies a cell's list of its own vertices for every cell. Returns where it ends. */
function repeat(
  local: number[],
  into: Uint32Array,
  from: number,
  firstVertex: number,
  stride: number,
  cells: number,
): number {
  let at = from;
  for (let cell = 0; cell < cells; cell++)
    for (let i = 0, vertex = firstVertex + cell * stride; i < local.length; i++) into[at++] = vertex + local[i];
  return at;
}

/** Vertices anywhere in the cells, each by its shape values. */
function paintCells(
  picture: Picture,
  mesh: Mesh,
  b: number,
  shapes: Float64Array[],
  first: number,
  paint?: Paint,
): void {
  const { origin, positions, displacements, values } = picture;
  const [{ coordinates }, { connectivity }] = [mesh, mesh.blocks[b]];
  const [state, solved, span] = [
    new Float64Array(STATE_SIZE),
    paint?.solved,
    paint ? paint.range[1] - paint.range[0] : 0,
  ];
  for (let cell = 0, vertex = first; cell < cellCount(mesh.blocks[b]); cell++) {
    const nodal = solved?.recovery.nodeStates(b, cell, solved.averaged);
    for (const N of shapes) {
      let x = 0;
      let y = 0;
      for (let a = 0; a < N.length; a++) {
        const node = connectivity[cell * N.length + a];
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

/**
 * In a large mesh every vertex is a node. An averaged field then needs only one vertex for each slot, which its cells
 * share. `locals` has, for each block, the node at each vertex of its tiling.
 */
function sharedPicture(
  tilings: Tiling[],
  locals: number[][],
  range: number[],
  { recovery, reach }: Solved,
  field: PointField,
): Picture {
  const { discretization, slots, displacements: u } = recovery;
  const { firstDof, mesh } = discretization;
  const [{ coordinates, blocks }, known] = [mesh, averagedValues(recovery, field)];
  const [positions, displacements, values] = [2, 2, 1].map((size) => new Float32Array(size * slots.count));
  const [shrink, squeeze] = [1 / (reach || 1), range[1] > range[0] ? 1 / (range[1] - range[0]) : 0];
  for (let slot = 0; slot < slots.count; slot++) {
    for (let k = 0, node = slots.nodes[slot]; k < 2; k++) {
      positions[2 * slot + k] = coordinates[2 * node + k] - coordinates[k];
      displacements[2 * slot + k] = u[firstDof[node] + k] * shrink;
    }
    values[slot] = (known[slot] - range[0]) * squeeze;
  }
  const listed = (lists: number[][], list: typeof listSlots): Uint32Array => {
    const indices = new Uint32Array(blocks.reduce((sum, block, b) => sum + cellCount(block) * lists[b].length, 0));
    let at = 0;
    for (const [b, block] of blocks.entries())
      at = list(
        lists[b].map((vertex) => locals[b][vertex]),
        block,
        slots.byEntry[b],
        indices,
        at,
      );
    return indices.subarray(0, at);
  };
  const triangles = listed(
    tilings.map((tiling) => tiling.triangles),
    listSlots,
  );
  const edges = listed(
    tilings.map(({ sides }) => sides.flat()),
    listRising,
  );
  const outline = outlineOf(mesh).flatMap(({ block, cell, side }) =>
    tilings[block].sides[side].map(
      (vertex) => slots.byEntry[block][cell * blocks[block].interpolation.nodes.length + locals[block][vertex]],
    ),
  );
  return {
    origin: [coordinates[0], coordinates[1]],
    positions,
    displacements,
    values,
    triangles,
    edges,
    outline: Uint32Array.from(outline),
  };
}

/** Lists the slots of some nodes of every cell. Returns where it ends. */
function listSlots(
  nodes: number[],
  { interpolation }: Block,
  slots: Int32Array,
  into: Uint32Array,
  from: number,
): number {
  let at = from;
  for (let entry = 0; entry < slots.length; entry += interpolation.nodes.length)
    for (let i = 0; i < nodes.length; i++) into[at++] = slots[entry + nodes[i]];
  return at;
}

/** The same for pairs of nodes, each once: the cell across walks it the other way, and the outline has the rest. */
function listRising(
  pairs: number[],
  { interpolation, connectivity }: Block,
  slots: Int32Array,
  into: Uint32Array,
  from: number,
): number {
  let at = from;
  for (let entry = 0; entry < slots.length; entry += interpolation.nodes.length) {
    for (let i = 0; i < pairs.length; i += 2) {
      if (connectivity[entry + pairs[i]] > connectivity[entry + pairs[i + 1]]) continue;
      into[at++] = slots[entry + pairs[i]];
      into[at++] = slots[entry + pairs[i + 1]];
    }
  }
  return at;
}

export function pictureOf(mesh: Mesh, paint?: Paint): Picture {
  const { coordinates, blocks } = mesh;
  const cells = elementCount(mesh);
  const tilings = blocks.map((block) => tilingOf(block.interpolation.cell, subdivisions(block, cells)));
  const shapes = blocks.map(({ interpolation }, b) => tilings[b].vertices.map((xi) => shapeValues(interpolation, xi)));
  const locals = shapes.map((all) => all.map((N) => N.findIndex((value) => Math.abs(value - 1) < 1e-12)));
  if (paint?.solved?.averaged && paint.field && isPointField(paint.field) && !locals.flat().includes(-1))
    return sharedPicture(tilings, locals, paint.range, paint.solved, paint.field);
  const total = (each: (b: number) => number): number =>
    blocks.reduce((sum, block, b) => sum + cellCount(block) * each(b), 0);
  const vertexCount = total((b) => tilings[b].vertices.length);
  const picture: Picture = {
    origin: [coordinates[0], coordinates[1]],
    positions: new Float32Array(2 * vertexCount),
    displacements: new Float32Array(2 * vertexCount),
    values: new Float32Array(vertexCount),
    triangles: new Uint32Array(total((b) => tilings[b].triangles.length)),
    edges: new Uint32Array(total((b) => tilings[b].sides.flat().length)),
    outline: new Uint32Array(),
  };
  const firstVertex = [0];
  let [triangleAt, edgeAt] = [0, 0];
  for (const [b, block] of blocks.entries()) {
    const [{ vertices, triangles, sides }, first] = [tilings[b], firstVertex[b]];
    firstVertex.push(first + vertices.length * cellCount(block));
    triangleAt = repeat(triangles, picture.triangles, triangleAt, first, vertices.length, cellCount(block));
    edgeAt = repeat(sides.flat(), picture.edges, edgeAt, first, vertices.length, cellCount(block));
    paintCells(picture, mesh, b, shapes[b], first, paint);
  }
  const outline = outlineOf(mesh).flatMap(({ block, cell, side }) =>
    tilings[block].sides[side].map((local) => firstVertex[block] + cell * tilings[block].vertices.length + local),
  );
  return { ...picture, outline: Uint32Array.from(outline) };
}
