import { describe, expect, test } from "vitest";
import { freeMotion, solveChecked } from "../../../src/engine/linalg/checked.ts";
import { type Factor, factorize } from "../../../src/engine/linalg/factor.ts";
import { patternOf, SymmetricMatrix } from "../../../src/engine/linalg/sparse.ts";
import { analyse } from "../../../src/engine/linalg/symbolic.ts";
import { cliquesOf, elasticity, grid, numberUnknowns, seeded, type TestMesh } from "./meshes.ts";

const MODULI = [1e-6, 1, 2.1e5, 1e12];
const clamped = ([x]: Float64Array): boolean => x === 0;
const pinned = ([x, y]: Float64Array): boolean => x === 0 && y === 0;

function factorOn(mesh: TestMesh, matrix: SymmetricMatrix): Factor {
  return factorize(analyse(matrix.pattern, mesh.coordinates, mesh.dimension), matrix);
}

/** The values of a field at the unknowns. */
function sample(mesh: TestMesh, matrix: SymmetricMatrix, field: (x: number, y: number) => number[]): Float64Array {
  const { firstUnknown, nodeOfUnknown } = matrix.pattern;
  return Float64Array.from(nodeOfUnknown, (node, unknown) => {
    const [x, y] = mesh.coordinates.subarray(node * mesh.dimension);
    return field(x, y)[unknown - firstUnknown[node]];
  });
}

function dot(a: Float64Array, b: Float64Array): number {
  return a.reduce((sum, value, i) => sum + value * b[i], 0);
}

function expectMotion(mesh: TestMesh, matrix: SymmetricMatrix, field: (x: number, y: number) => number[]): void {
  const factor = factorOn(mesh, matrix);
  const motion = freeMotion(matrix, factor);
  factor.release();
  if (!motion) expect.fail("The free motion was missed.");
  const expected = sample(mesh, matrix, field);
  expect(dot(motion, motion)).toBeCloseTo(1, 10);
  expect(Math.abs(dot(motion, expected)) / Math.sqrt(dot(expected, expected))).toBeCloseTo(1, 3);
}

describe("singular matrices", () => {
  test.each(
    [
      [1, 1],
      [3, 2],
      [17, 9],
      [90, 90],
      [1000, 1],
      [1200, 4],
      [1, 1, 1],
      [5, 5, 5],
      [150, 1, 1],
    ].map((counts) => ({ counts })),
  )("$counts cells turn about a pin", ({ counts }) => {
    const random = seeded(counts[0]);
    for (const E of MODULI) {
      const size = 10 ** (6 * random() - 3);
      const mesh = grid(
        counts,
        counts.map(() => size * (1 + random())),
      );
      expectMotion(
        mesh,
        elasticity(mesh, pinned, () => E),
        (x, y) => [-y, x, 0],
      );
    }
  });

  test("no shape of a small block hides its rotation", () => {
    const random = seeded(5);
    for (let trial = 0; trial < 200; trial++) {
      const counts = Array.from({ length: 2 + (trial % 2) }, () => 1 + Math.floor(2 * random()));
      const mesh = grid(
        counts,
        counts.map(() => 10 ** (2 * random() - 1)),
      );
      const E = 10 ** (18 * random() - 6);
      expectMotion(
        mesh,
        elasticity(mesh, pinned, () => E),
        (x, y) => [-y, x, 0],
      );
    }
  });

  test.each([
    [1, 1],
    [40, 40],
    [300, 2],
  ])("a part of %i x %i cells swings on a hinge to a clamped one", (columns, rows) => {
    const mesh = grid([2 * columns, 2 * rows]);
    mesh.cells = mesh.cells.filter(
      ([node]) => mesh.coordinates[2 * node] < columns === mesh.coordinates[2 * node + 1] < rows,
    );
    for (const E of MODULI) {
      expectMotion(
        mesh,
        elasticity(mesh, clamped, () => E),
        (x, y) => (x >= columns && y >= rows ? [rows - y, x - columns] : [0, 0]),
      );
    }
  });

  test("a body with no support has a motion that costs no force", () => {
    const mesh = grid([30, 20]);
    const matrix = elasticity(mesh, () => false);
    const motion = freeMotion(matrix, factorOn(mesh, matrix));
    if (!motion) expect.fail("The free motion was missed.");
    const force = new Float64Array(motion.length);
    matrix.multiply(motion, force);
    expect(Math.sqrt(dot(force, force))).toBeLessThan(1e-12);
  });

  test("vanished pivots and zero diagonals are pinned, and the rest is solved", () => {
    // A free spring 0-1, a grounded spring at 2, and nothing at 3.
    const matrix = new SymmetricMatrix(
      patternOf(
        numberUnknowns(4, () => 1),
        cliquesOf([[0, 1]]),
      ),
    );
    matrix.add(Int32Array.of(0, 1), 2, Float64Array.of(4, -4, -4, 4));
    matrix.add(Int32Array.of(2), 1, Float64Array.of(2));
    const factor = factorOn(grid([3]), matrix);
    expect([
      [0, 3],
      [1, 3],
    ]).toContainEqual(factor.deficient);
    const x = factor.solve(Float64Array.of(-4, 4, 6, 0));
    expect([x[1] - x[0], x[2], Math.abs(x[3])]).toEqual([1, 3, 0]);
    expect(solveChecked(matrix, factor, Float64Array.of(0, 0, 0, 1))).toMatchObject({ residual: 1, error: 1 });
  });
});

describe("sound matrices", () => {
  test.each([1, 4])("a cantilever of L/h = 1000, %i cells deep", (rows) => {
    const mesh = grid([1000 * rows, rows], [1 / rows, 1 / rows]);
    for (const E of rows === 1 ? MODULI : [7e4]) {
      const matrix = elasticity(mesh, clamped, () => E);
      const factor = factorOn(mesh, matrix);
      expect(freeMotion(matrix, factor)).toBeUndefined();
      const b = sample(mesh, matrix, (x) => [0, x === 1000 ? 1 / (rows + 1) : 0]);
      const { x, error } = solveChecked(matrix, factor, b);
      // F L³ / 3 E I, and the stiffening of square bilinear cells in bending: 1 + (1 / (1 - ν²) - 1 + G / E) / rows².
      const exact = (4 * 1000 ** 3) / E / (1 + (1 / 0.91 - 1 + 1 / 2.6) / rows ** 2);
      expect(Math.abs(dot(x, b) / exact - 1)).toBeLessThan(3 * error);
      expect(error).toBeLessThan(rows === 1 ? 1e-3 : 2e-2);
    }
  });

  test.each([1e-9, 1e-6, 1e6, 1e9])("a plate whose free half is %f times as stiff", (contrast) => {
    const mesh = grid([60, 40]);
    const matrix = elasticity(mesh, clamped, ([x]) => (x < 30 ? 1 : contrast));
    expect(freeMotion(matrix, factorOn(mesh, matrix))).toBeUndefined();
  });

  test("no unknowns", () => {
    const mesh = grid([1, 1]);
    const matrix = elasticity(mesh, () => true);
    const factor = factorOn(mesh, matrix);
    expect(freeMotion(matrix, factor)).toBeUndefined();
    expect(solveChecked(matrix, factor, new Float64Array(0))).toEqual({
      x: new Float64Array(0),
      residual: 0,
      error: 0,
    });
  });
});

describe("checked solves", () => {
  const mesh = grid([12, 10]);
  const matrix = elasticity(mesh, clamped);
  const exact = sample(mesh, matrix, (x, y) => [x * y, Math.sin(x)]);
  const b = new Float64Array(exact.length);
  matrix.multiply(exact, b);
  function trueError(x: Float64Array): number {
    const difference = x.map((value, i) => value - exact[i]);
    return Math.sqrt(dot(difference, difference) / dot(exact, exact));
  }

  test("an exact factor needs no refinement", () => {
    const factor = factorOn(mesh, matrix);
    const { x, residual, error } = solveChecked(matrix, factor, b);
    expect(x).toEqual(factor.solve(b));
    expect(Math.max(residual, error, trueError(x))).toBeLessThan(1e-12);
  });

  test("an inexact factor is made up for", () => {
    const { x, residual } = solveChecked(
      matrix,
      factorOn(
        mesh,
        elasticity(mesh, clamped, () => 1.001),
      ),
      b,
    );
    expect(Math.max(residual, trueError(x))).toBeLessThan(1e-12);
  });

  test("a wrong factor is reported", () => {
    const { residual, error } = solveChecked(
      matrix,
      factorOn(
        mesh,
        elasticity(mesh, clamped, () => 4),
      ),
      b,
    );
    expect(residual).toBeCloseTo(3 / 4, 10);
    expect(error).toBeGreaterThan(0.5);
  });

  test("no load", () => {
    const zero = new Float64Array(b.length);
    expect(solveChecked(matrix, factorOn(mesh, matrix), zero)).toEqual({ x: zero, residual: 0, error: 0 });
  });
});
