import { expect, test } from "vitest";
import { envelopesOf, solveInEnvelope } from "../../../src/engine/teaching/envelope.ts";
import { planFront, solveFrontal } from "../../../src/engine/teaching/frontal.ts";
import {
  byDiagonal,
  bySweeps,
  conjugateGradients,
  iterate,
  overRelaxation,
  richardson,
} from "../../../src/engine/teaching/iterative.ts";
import { assemble } from "../../../src/engine/teaching/system.ts";

/** Unit springs in a row between two walls, with a unit load on each of n nodes: u = i (n + 1 - i) / 2. */
function chain(n) {
  const wall = (node) => ({ unknowns: [node], matrix: Float64Array.of(1) });
  const springs = Array.from({ length: n - 1 }, (_, i) => ({
    unknowns: [i, i + 1],
    matrix: Float64Array.of(1, -1, -1, 1),
  }));
  const pieces = [wall(0), ...springs, wall(n - 1)];
  const exact = Array.from({ length: n }, (_, i) => expect.closeTo(((i + 1) * (n - i)) / 2, 7));
  return { pieces, K: assemble(n, pieces), f: new Float64Array(n).fill(1), exact };
}

test.each([
  ["dense", 55, (10 ** 3 - 10) / 6],
  ["band", 19, 9],
  ["skyline", 19, 9],
])("the %s solver on ten springs", (name, stored, operations) => {
  const { K, f, exact } = chain(10);
  const { x, ...cost } = solveInEnvelope(K, f, envelopesOf(K)[name]);
  expect([...x]).toEqual(exact);
  expect(cost).toEqual({ stored, operations });
});

test("the front of a chain holds two unknowns, unless its springs come out of order", () => {
  const { pieces, f, exact } = chain(10);
  const shuffled = [0, 1].flatMap((odd) => pieces.filter((_, e) => e % 2 === odd));
  expect([pieces, shuffled].map((order) => Math.max(...planFront(order).widths))).toEqual([2, 10]);
  for (const order of [pieces, shuffled]) expect([...solveFrontal(order, f).x]).toEqual(exact);
});

test("a chain with no walls is refused", () => {
  const { pieces, f } = chain(4);
  const K = assemble(4, pieces.slice(1, -1));
  expect(() => solveInEnvelope(K, f, envelopesOf(K).band)).toThrow("singular");
  expect(() => solveFrontal(pieces.slice(1, -1), f)).toThrow("singular");
});

// Young's theory, from Jacobi's spectral radius μ = cos(π / (n + 1)).
const mu = Math.cos(Math.PI / 11);
test.each([
  ["Richardson", richardson, (1 + mu) / 2],
  ["Gauss-Seidel", overRelaxation(1), mu ** 2],
  ["SOR", overRelaxation(1.3), ((1.3 * mu + Math.sqrt((1.3 * mu) ** 2 - 4 * 0.3)) / 2) ** 2],
])("%s converges at its theoretical rate", (_, method, rate) => {
  const { K, f, exact } = chain(10);
  const { x, residuals } = iterate(method, K, f, 5000, 1e-10);
  expect(residuals.at(-1) / residuals.at(-2)).toBeCloseTo(rate, 3);
  expect([...x]).toEqual(exact);
});

test("conjugate gradients take a step for each mode that the load excites", () => {
  const { K, f, exact } = chain(10);
  const runs = [undefined, byDiagonal, bySweeps].map((by) => iterate(conjugateGradients(by), K, f, 10, 1e-10));
  for (const { x } of runs) expect([...x]).toEqual(exact);
  expect(runs[0].residuals).toHaveLength(1 + 5);
});
