import { Matrix } from "ml-matrix";
import { expect, test } from "vitest";
import { patternOf, SymmetricMatrix } from "../../../src/engine/linalg/sparse.ts";
import { cliquesOf, cloud, numberUnknowns, randomSystem, seeded } from "./meshes.ts";

function rowsOf(matrix: SymmetricMatrix): number[][] {
  const { size } = matrix.pattern;
  return Array.from({ length: size }, (_, row) => {
    const result = new Float64Array(size).fill(Number.NaN);
    matrix.multiply(
      Float64Array.from(result, (_value, column) => Number(column === row)),
      result,
    );
    return [...result];
  });
}

test.each([1, 2, 3])("assembles and multiplies as a dense matrix does, seed %i", (seed) => {
  const random = seeded(seed);
  const mesh = cloud(40, 2, 4, random);
  const { matrix, dense } = randomSystem(
    mesh,
    numberUnknowns(40, () => Math.floor(7 * random())),
    random,
  );
  expect(Matrix.sub(rowsOf(matrix), dense).norm("frobenius")).toBeLessThan(1e-13);
  expect([...matrix.diagonal()]).toEqual(dense.diag());
});

test("skips negative entries, and sums an unknown that appears twice", () => {
  const matrix = new SymmetricMatrix(patternOf(Int32Array.of(0, 1, 1, 2), cliquesOf([[2, 1, 0, 2]])));
  const values = Float64Array.from(
    [
      [1, 9, 2, 3],
      [9, 9, 9, 9],
      [2, 9, 4, 5],
      [3, 9, 5, 6],
    ].flat(),
  );
  matrix.add(Int32Array.of(1, -1, 0, 1, 0), 4, values);
  expect(rowsOf(matrix)).toEqual([
    [4, 2 + 5],
    [2 + 5, 1 + 3 + 3 + 6],
  ]);
});

test("refuses an entry that no clique provides for", () => {
  const matrix = new SymmetricMatrix(
    patternOf(
      Int32Array.of(0, 1, 2, 3),
      cliquesOf([
        [0, 1],
        [1, 2],
      ]),
    ),
  );
  expect(() => matrix.add(Int32Array.of(0, 2), 2, new Float64Array(4))).toThrow("unknowns 0 and 2");
});
