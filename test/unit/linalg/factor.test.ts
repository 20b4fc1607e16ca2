import { EigenvalueDecomposition, Matrix, solve } from "ml-matrix";
import { describe, expect, test } from "vitest";
import { factorize } from "../../../src/engine/linalg/factor.ts";
import { patternOf, SymmetricMatrix } from "../../../src/engine/linalg/sparse.ts";
import { analyse } from "../../../src/engine/linalg/symbolic.ts";
import { cliquesOf, cloud, grid, nodeCountOf, numberUnknowns, randomSystem, seeded, type TestMesh } from "./meshes.ts";

function largestDifference(a: ArrayLike<number>, b: ArrayLike<number>): number {
  expect(a.length).toBe(b.length);
  return Array.from(a).reduce((largest, value, i) => Math.max(largest, Math.abs(value - b[i])), 0);
}

/** A problem with a chosen solution; its right-hand side comes from the dense copy. */
function problemOn(mesh: TestMesh, width: number, seed: number) {
  const random = seeded(seed);
  const { matrix, dense } = randomSystem(
    mesh,
    numberUnknowns(nodeCountOf(mesh), () => width),
    random,
  );
  const x = Array.from({ length: dense.rows }, () => random() - 0.5);
  const b = Float64Array.from(x, (_, row) => x.reduce((sum, value, column) => sum + dense.get(row, column) * value, 0));
  return { matrix, x, b, symbolic: analyse(matrix.pattern, mesh.coordinates, mesh.dimension) };
}

describe("against dense algebra", () => {
  test.each(Array.from({ length: 24 }, (_, seed) => seed))("solves a random mesh with mixed nodes, seed %i", (seed) => {
    const random = seeded(seed);
    const mesh = cloud(1 + 6 * seed, 1 + (seed % 3), 2 + (seed % 5), random);
    const first = numberUnknowns(nodeCountOf(mesh), (node) => (node === 0 ? 1 : Math.floor(7 * random() ** 2)));
    const { matrix, dense } = randomSystem(mesh, first, random);
    const b = Float64Array.from({ length: dense.rows }, random);
    const factor = factorize(analyse(matrix.pattern, mesh.coordinates, mesh.dimension), matrix);
    expect(factor.deficient).toEqual([]);
    expect(factor.negativePivots).toBe(0);
    expect(largestDifference(factor.solve(b), solve(dense, Matrix.columnVector([...b])).to1DArray())).toBeLessThan(
      1e-12,
    );
    factor.release();
  });

  test.each([0.5, 1, 2, 4, 100])("counts the negative eigenvalues under a shift of %f, and solves", (shift) => {
    const random = seeded(10 * shift);
    const mesh = cloud(70, 2, 5, random);
    const { matrix, dense } = randomSystem(
      mesh,
      numberUnknowns(70, (node) => 1 + (node % 3)),
      random,
      shift,
    );
    const factor = factorize(analyse(matrix.pattern, mesh.coordinates, 2), matrix);
    const eigenvalues = new EigenvalueDecomposition(dense, { assumeSymmetric: true }).realEigenvalues;
    expect(factor.negativePivots).toBe(eigenvalues.filter((value) => value < 0).length);
    const b = Float64Array.from({ length: dense.rows }, random);
    expect(largestDifference(factor.solve(b), solve(dense, Matrix.columnVector([...b])).to1DArray())).toBeLessThan(
      1e-7,
    );
  });
});

describe("blocking", () => {
  // Tiles hold 4 columns, blocks 128, and products run 256 deep.
  test.each([1, 2, 3, 4, 5, 127, 128, 129, 256, 257, 387, 645])("one dense front of %i unknowns", (size) => {
    const line = grid([size - 1]);
    const { matrix, symbolic, x, b } = problemOn({ ...line, cells: [[...line.coordinates]] }, 1, size);
    expect(symbolic.factorEntries).toBe((size * (size + 1)) / 2);
    expect(largestDifference(factorize(symbolic, matrix).solve(b), x)).toBeLessThan(1e-11);
  });

  test("large fronts with large borders", () => {
    const range = (from: number, count: number): number[] => Array.from({ length: count }, (_, k) => from + k);
    const cells = [0, 1, 2].map((arm) => [...range(arm * 91, 91), ...range(273 + arm, 47)]);
    const { matrix, symbolic, x, b } = problemOn({ dimension: 1, coordinates: new Float64Array(322), cells }, 3, 1);
    const { pivotCount, borderSize } = symbolic.supernodes;
    expect(pivotCount.some((pivots, front) => pivots > 256 && borderSize[front] > 128)).toBe(true);
    expect(largestDifference(factorize(symbolic, matrix).solve(b), x)).toBeLessThan(1e-11);
  });

  test.each([
    { counts: [400], width: 3 },
    { counts: [30, 27], width: 2 },
    { counts: [8, 7, 7], width: 3 },
  ])("a deep tree: $counts cells", ({ counts, width }) => {
    const { matrix, symbolic, x, b } = problemOn(grid(counts), width, 2);
    expect(largestDifference(factorize(symbolic, matrix).solve(b), x)).toBeLessThan(1e-12);
  });
});

describe("a factor's life", () => {
  test.each([0, 3])("no unknowns on %i nodes", (nodes) => {
    const matrix = new SymmetricMatrix(patternOf(new Int32Array(nodes + 1), cliquesOf(nodes ? [[0, 1, 2]] : [])));
    const factor = factorize(analyse(matrix.pattern, new Float64Array(2 * nodes), 2), matrix);
    expect(factor.solve(new Float64Array(0))).toHaveLength(0);
    expect(factor.deficient).toEqual([]);
  });

  test("several live at once, and released memory serves again whatever it held", () => {
    const [large, medium, small] = [14, 11, 7].map((cells) => problemOn(grid([cells, cells]), 2, cells));
    const first = factorize(large.symbolic, large.matrix);
    const second = factorize(medium.symbolic, medium.matrix);
    expect(largestDifference(first.solve(large.b), large.x)).toBeLessThan(1e-12);
    first.release();
    large.matrix.values.fill(Number.NaN);
    const spoilt = factorize(large.symbolic, large.matrix);
    spoilt.solve(large.b);
    spoilt.release();
    const third = factorize(small.symbolic, small.matrix);
    spoilt.release();
    factorize(large.symbolic, large.matrix);
    expect(largestDifference(second.solve(medium.b), medium.x)).toBeLessThan(1e-12);
    expect(largestDifference(third.solve(small.b), small.x)).toBeLessThan(1e-12);
    expect(() => first.solve(large.b)).toThrow("released");
  });

  test("one analysis serves many matrices of its pattern, and no others", () => {
    const { matrix, symbolic, x, b } = problemOn(grid([9, 9]), 2, 3);
    const doubled = new SymmetricMatrix(matrix.pattern);
    doubled.values.set(matrix.values.map((value) => 2 * value));
    expect(largestDifference(factorize(symbolic, matrix).solve(b), x)).toBeLessThan(1e-12);
    expect(largestDifference(factorize(symbolic, doubled).solve(b.map((value) => 2 * value)), x)).toBeLessThan(1e-12);
    expect(() => factorize(symbolic, problemOn(grid([3, 3]), 2, 3).matrix)).toThrow("pattern");
  });

  test("progress rises to 1 in at most about a hundred steps", () => {
    const { matrix, symbolic } = problemOn(grid([25, 25]), 1, 4);
    const fractions: number[] = [];
    factorize(symbolic, matrix, (fraction) => fractions.push(fraction));
    expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
    expect(fractions.length).toBeGreaterThan(5);
    expect(fractions.length).toBeLessThanOrEqual(101);
    expect(fractions.at(-1)).toBe(1);
  });

  test("addresses on both sides of 2 GB", () => {
    // Moving the blocks up costs nothing, since the pages that are skipped are never touched.
    const { matrix, symbolic, x, b } = problemOn(grid([20, 20]), 2, 5);
    const { layout } = symbolic.fronts;
    const shift = 2 ** 31 - 128 * Math.round((layout.blocks + layout.end) / 256);
    const moved = { ...layout, blocks: layout.blocks + shift, end: layout.end + shift };
    const factor = factorize({ ...symbolic, bytes: moved.end, fronts: { ...symbolic.fronts, layout: moved } }, matrix);
    expect(largestDifference(factor.solve(b), x)).toBeLessThan(1e-12);
    expect(() => factorize({ ...symbolic, bytes: 2 ** 33 }, matrix)).toThrow(RangeError);
  });
});
