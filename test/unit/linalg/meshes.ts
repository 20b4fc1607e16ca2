// Small stand-alone meshes and stiffness matrices, so that the solver's tests lean on no other part of the engine.
import { Matrix } from "ml-matrix";
import { type Cliques, patternOf, SymmetricMatrix } from "../../../src/engine/linalg/sparse.ts";

export interface TestMesh {
  dimension: number;
  coordinates: Float64Array;
  cells: number[][];
}

/** Uniform in [0, 1): a linear congruential generator. */
export function seeded(seed: number): () => number {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    return (state >>> 0) / 2 ** 32;
  };
}

export function nodeCountOf(mesh: TestMesh): number {
  return mesh.coordinates.length / mesh.dimension;
}

export function cliquesOf(cells: number[][]): Cliques {
  const start = new Int32Array(cells.length + 1);
  for (const [index, cell] of cells.entries()) start[index + 1] = start[index] + cell.length;
  return { start, nodes: Int32Array.from(cells.flat()) };
}

export function numberUnknowns(nodeCount: number, widthOf: (node: number) => number): Int32Array {
  const first = new Int32Array(nodeCount + 1);
  for (let node = 0; node < nodeCount; node++) first[node + 1] = first[node] + widthOf(node);
  return first;
}

/** A line, rectangle or box of cells, x running fastest. Bit k of a corner's index says which end of axis k it is at. */
export function grid(counts: number[], spacing: number[] = counts.map(() => 1)): TestMesh {
  const dimension = counts.length;
  const strides = [1];
  for (const count of counts) strides.push(strides[strides.length - 1] * (count + 1));
  const corners = Array.from({ length: 2 ** dimension }, (_, corner) =>
    counts.reduce((sum, _count, axis) => sum + ((corner >> axis) & 1) * strides[axis], 0),
  );
  const coordinates = new Float64Array(strides[dimension] * dimension);
  const cells: number[][] = [];
  for (let node = 0; node < strides[dimension]; node++) {
    const indices = counts.map((count, axis) => Math.floor(node / strides[axis]) % (count + 1));
    for (const [axis, index] of indices.entries()) coordinates[node * dimension + axis] = index * spacing[axis];
    if (indices.every((index, axis) => index < counts[axis])) cells.push(corners.map((corner) => node + corner));
  }
  return { dimension, coordinates, cells };
}

/** Random points, each in a cell with its nearest neighbours. */
export function cloud(count: number, dimension: number, cellSize: number, random: () => number): TestMesh {
  const coordinates = Float64Array.from({ length: count * dimension }, () => random() ** 2);
  const point = (node: number): Float64Array => coordinates.subarray(node * dimension, (node + 1) * dimension);
  const nodes = Array.from({ length: count }, (_, node) => node);
  const cells = nodes.map((node) => {
    const distances = nodes.map((other) => point(other).reduce((sum, x, k) => sum + (x - point(node)[k]) ** 2, 0));
    return nodes.toSorted((a, b) => distances[a] - distances[b]).slice(0, cellSize);
  });
  return { dimension, coordinates, cells };
}

/** A random positive definite matrix on the mesh, less `shift` on the diagonal, and the same assembled densely. */
export function randomSystem(
  mesh: TestMesh,
  firstUnknown: Int32Array,
  random: () => number,
  shift = 0,
): { matrix: SymmetricMatrix; dense: Matrix } {
  const matrix = new SymmetricMatrix(patternOf(firstUnknown, cliquesOf(mesh.cells)));
  const { size } = matrix.pattern;
  const dense = Matrix.zeros(size, size);
  function add(unknowns: number[], entry: (i: number, j: number) => number): void {
    const values = new Float64Array(unknowns.length ** 2);
    for (const [i, row] of unknowns.entries()) {
      for (const [j, column] of unknowns.entries()) {
        values[i * unknowns.length + j] = entry(i, j);
        dense.set(row, column, dense.get(row, column) + entry(i, j));
      }
    }
    matrix.add(Int32Array.from(unknowns), unknowns.length, values);
  }
  for (const cell of mesh.cells) {
    const unknowns = cell.flatMap((node) =>
      Array.from({ length: firstUnknown[node + 1] - firstUnknown[node] }, (_, k) => firstUnknown[node] + k),
    );
    const [u, v] = [0, 1].map(() => unknowns.map(() => random() - 0.5));
    add(unknowns, (i, j) => u[i] * u[j] + v[i] * v[j]);
  }
  for (let unknown = 0; unknown < size; unknown++) {
    const value = 0.1 + random() - shift;
    add([unknown], () => value);
  }
  return { matrix, dense };
}

/** Stiffness of a bilinear or trilinear box cell with E = 1 and ν = 0.3; plane stress in two dimensions. */
function boxStiffness(sides: number[]): Float64Array {
  const dimension = sides.length;
  const corners = 2 ** dimension;
  const size = corners * dimension;
  const mu = 1 / 2.6;
  const lambda = dimension === 2 ? 0.3 / 0.91 : 0.3 / (1.3 * 0.4);
  const weight = sides.reduce((product, side) => product * side, 1) / corners;
  const sign = (corner: number, axis: number): number => 2 * ((corner >> axis) & 1) - 1;
  const K = new Float64Array(size * size);
  for (let point = 0; point < corners; point++) {
    const gradient = (corner: number, along: number): number =>
      sides.reduce(
        (product, side, axis) =>
          product *
          (axis === along
            ? sign(corner, axis) / side
            : (1 + (sign(corner, axis) * sign(point, axis)) / Math.sqrt(3)) / 2),
        1,
      );
    for (let row = 0; row < size; row++) {
      for (let column = 0; column < size; column++) {
        const [a, i, b, j] = [
          Math.floor(row / dimension),
          row % dimension,
          Math.floor(column / dimension),
          column % dimension,
        ];
        const shear = i === j ? sides.reduce((sum, _, k) => sum + gradient(a, k) * gradient(b, k), 0) : 0;
        K[row * size + column] +=
          weight * (lambda * gradient(a, i) * gradient(b, j) + mu * (gradient(a, j) * gradient(b, i) + shear));
      }
    }
  }
  return K;
}

/** The elastic stiffness of a `grid`, or of some of its cells. Held nodes and nodes in no cell get no unknowns. */
export function elasticity(
  mesh: TestMesh,
  held: (point: Float64Array) => boolean,
  modulus: (firstCorner: Float64Array) => number = () => 1,
): SymmetricMatrix {
  const { dimension, coordinates, cells } = mesh;
  const point = (node: number): Float64Array => coordinates.subarray(node * dimension, (node + 1) * dimension);
  const cliques = cliquesOf(cells);
  const used = new Uint8Array(nodeCountOf(mesh));
  for (const node of cliques.nodes) used[node] = 1;
  const first = numberUnknowns(used.length, (node) => (used[node] && !held(point(node)) ? dimension : 0));
  const matrix = new SymmetricMatrix(patternOf(first, cliques));
  const K = boxStiffness(Array.from(point(cells[0][2 ** dimension - 1]), (x, axis) => x - point(cells[0][0])[axis]));
  const unknowns = new Int32Array(dimension * 2 ** dimension);
  const values = new Float64Array(K.length);
  for (const cell of cells) {
    for (let i = 0; i < unknowns.length; i++) {
      const node = cell[Math.floor(i / dimension)];
      unknowns[i] = first[node + 1] > first[node] ? first[node] + (i % dimension) : -1;
    }
    const E = modulus(point(cell[0]));
    for (let i = 0; i < K.length; i++) values[i] = E * K[i];
    matrix.add(unknowns, unknowns.length, values);
  }
  return matrix;
}
