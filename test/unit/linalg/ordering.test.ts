import { describe, expect, test } from "vitest";
import { countCut, LEFT, RIGHT, SEPARATOR } from "../../../src/engine/linalg/ordering/cut.ts";
import { dissect } from "../../../src/engine/linalg/ordering/dissection.ts";
import { BandFlow } from "../../../src/engine/linalg/ordering/flow.ts";
import { type Pattern, patternOf } from "../../../src/engine/linalg/sparse.ts";
import { analyse, type Symbolic } from "../../../src/engine/linalg/symbolic.ts";
import { cliquesOf, cloud, grid, nodeCountOf, numberUnknowns, seeded, type TestMesh } from "./meshes.ts";

const range = (count: number): number[] => Array.from({ length: count }, (_, index) => index);

function scalarPattern(mesh: TestMesh): Pattern {
  return patternOf(
    numberUnknowns(nodeCountOf(mesh), () => 1),
    cliquesOf(mesh.cells),
  );
}

function analyseMesh(mesh: TestMesh): Symbolic {
  return analyse(scalarPattern(mesh), mesh.coordinates, mesh.dimension);
}

function moved(mesh: TestMesh, move: (x: number, y: number) => number[]): TestMesh {
  const points = range(nodeCountOf(mesh)).flatMap((node) =>
    move(mesh.coordinates[2 * node], mesh.coordinates[2 * node + 1]),
  );
  return { ...mesh, coordinates: Float64Array.from(points) };
}

describe("every graph gets one permutation", () => {
  const square = grid([20, 20]);
  const random = seeded(1);
  test.each(
    Object.entries<TestMesh>({
      "a plane cloud": cloud(400, 2, 6, random),
      "a solid cloud": cloud(400, 3, 10, random),
      "many pieces": cloud(400, 2, 2, random),
      "no edges": { ...square, cells: [] },
      "a chain": grid([3000]),
      "a star": { ...square, cells: range(441).map((node) => [220, node]) },
      "a clique": { ...square, cells: [range(441)] },
      "random edges": { ...square, cells: range(900).map(() => range(2).map(() => Math.floor(441 * random()))) },
      "coincident nodes": moved(square, () => [1, 1]),
      "coordinates that are no numbers": moved(square, (x, y) => [x > 9 ? Number.NaN : x, y > 15 ? Infinity : y]),
    }),
  )("%s", (_, mesh) => {
    const nodes = Int32Array.from(range(nodeCountOf(mesh)));
    const order = (): Int32Array => dissect(scalarPattern(mesh).graph, nodes, mesh.coordinates, mesh.dimension);
    expect(order().toSorted()).toEqual(nodes);
    expect(order()).toEqual(order());
  });
});

describe("the work is that of nested dissection", () => {
  // George's count for an n x n grid is 829/84 n³ multiplications, each with its addition.
  const n = 100;
  const george = 2 * (829 / 84) * n ** 3;
  const square = grid([n, n]);
  const random = seeded(2);
  test.each(
    Object.entries<[TestMesh, number]>({
      "a grid": [square, 1],
      "turned, and far from the origin": [
        moved(square, (x, y) => [1e9 + 0.92 * x - 0.39 * y, 0.39 * x + 0.92 * y]),
        1.3,
      ],
      "graded 1 to 3000": [moved(square, (x, y) => [1.083 ** x, 1.083 ** y]), 1.3],
      "bent round a hole": [moved(square, (x, y) => [1.04 ** x * Math.cos(y / 25), 1.04 ** x * Math.sin(y / 25)]), 1.3],
      "coincident nodes": [moved(square, () => [0, 0]), 2],
      "random coordinates": [moved(square, () => [random(), random()]), 2],
    }),
  )("%s", (_, [mesh, allowance]) => {
    expect(analyseMesh(mesh).operations).toBeLessThan(allowance * george);
  });

  test("a chain fills at most one entry a column", () => {
    expect(analyseMesh(grid([5000])).factorEntries).toBeLessThan(3 * 5001);
  });

  test("a star does not fill", () => {
    const star = { ...grid([30, 30]), cells: range(961).map((node) => [100, node]) };
    expect(analyseMesh(star).factorEntries).toBe(961 + 960);
  });
});

test.each([1, 2, 3])("the counts are those of an explicit elimination, seed %i", (seed) => {
  const random = seeded(seed);
  const mesh = cloud(150, 2, 2 + seed, random);
  const first = numberUnknowns(150, () => Math.floor(4 * random()));
  const width = (node: number): number => first[node + 1] - first[node];
  const symbolic = analyse(patternOf(first, cliquesOf(mesh.cells)), mesh.coordinates, 2);
  const coupled = range(150).map((node) => new Set(mesh.cells.filter((cell) => cell.includes(node)).flat()));
  const columns: number[] = [];
  for (const node of symbolic.supernodes.nodes) {
    coupled[node].delete(node);
    const below = [...coupled[node]].reduce((sum, other) => sum + width(other), 0);
    columns.push(...range(width(node)).map((k) => below + k + 1));
    for (const other of coupled[node]) {
      for (const third of coupled[node]) coupled[other].add(third);
      coupled[other].delete(node);
    }
  }
  expect(symbolic.factorEntries).toBe(columns.reduce((sum, count) => sum + count, 0));
  expect(symbolic.operations).toBe(columns.reduce((sum, count) => sum + count ** 2, 0));
});

test("the flow moves a separator to a neck nearby", () => {
  // One column of cells is two cells high, so three nodes separate.
  const mesh = grid([40, 12]);
  const x = (node: number): number => mesh.coordinates[2 * node];
  mesh.cells = mesh.cells.filter(([node]) => x(node) !== 23 || [5, 6].includes(mesh.coordinates[2 * node + 1]));
  const part = Int32Array.from(range(nodeCountOf(mesh)));
  const side = Uint8Array.from(part, (node) => (x(node) < 20 ? LEFT : x(node) > 20 ? RIGHT : SEPARATOR));
  const cut = new BandFlow(scalarPattern(mesh).graph).refine(part, side, countCut(part, side), 0.4);
  expect(cut.separator).toBe(3);
  expect(cut).toEqual(countCut(part, side));
  const crossing = (cell: number[]): boolean => [LEFT, RIGHT].every((at) => cell.some((node) => side[node] === at));
  expect(mesh.cells.filter(crossing)).toEqual([]);
});
