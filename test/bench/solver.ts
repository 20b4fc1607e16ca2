import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { factorize } from "../../src/engine/linalg/factor.ts";
import type { SymmetricMatrix } from "../../src/engine/linalg/sparse.ts";
import { analyse } from "../../src/engine/linalg/symbolic.ts";
import { cholmod } from "./cholmod.ts";

const REPEATS = 3;

setFlagsFromString("--expose-gc");
const collectGarbage: () => void = runInNewContext("gc");

/** In seconds. */
interface Phases {
  analyse: number;
  factor: number;
  solve: number;
}

/** Prints our times and CHOLMOD's, each the best of three for each phase, and the ratios of time and operations. */
export function compareWithCholmod(
  name: string,
  matrix: SymmetricMatrix,
  coordinates: Float64Array,
  dimension: number,
): void {
  const best = { analyse: Infinity, factor: Infinity, refactor: Infinity, solve: Infinity };
  function timed<Result>(phase: keyof typeof best, work: () => Result): Result {
    const start = performance.now();
    const result = work();
    best[phase] = Math.min(best[phase], (performance.now() - start) / 1000);
    return result;
  }

  const b = new Float64Array(matrix.pattern.size).fill(1);
  let operations = 0;
  let bytes = 0;
  function solveOnce(): void {
    const symbolic = timed("analyse", () => analyse(matrix.pattern, coordinates, dimension));
    // First in fresh pages, as a first solve is; then in the same memory again, as after an edit.
    timed("factor", () => factorize(symbolic, matrix)).release();
    const factor = timed("refactor", () => factorize(symbolic, matrix));
    timed("solve", () => factor.solve(b));
    ({ operations, bytes } = symbolic);
  }
  for (let repeat = 0; repeat < REPEATS; repeat++) {
    solveOnce();
    collectGarbage();
  }

  const reused: Phases = { ...best, factor: best.refactor };
  console.log(
    `${name}: ${matrix.pattern.size.toLocaleString("en-US")} unknowns, factor ${Math.ceil(bytes / 2 ** 20)} MB`,
  );
  printRow("Hourglass", best, operations);
  printRow("  memory reused", reused, operations);
  const peer = cholmod(matrix);
  if (!peer) return;
  printRow(`CHOLMOD (${peer.ordering})`, peer, peer.flops);
  const [time, timeReused] = [best, reused].map((phases) => (totalOf(phases) / peer.seconds).toFixed(2));
  const work = (operations / peer.metisFlops).toFixed(2);
  console.log(`  time ${time} x CHOLMOD's (${timeReused} x with memory reused), operations ${work} x METIS's`);
}

function totalOf({ analyse, factor, solve }: Phases): number {
  return analyse + factor + solve;
}

function printRow(solver: string, phases: Phases, operations: number): void {
  const [order, factor, solve, total] = [phases.analyse, phases.factor, phases.solve, totalOf(phases)].map(
    (seconds) => `${(1000 * seconds).toFixed(1).padStart(7)} ms`,
  );
  const work = `${(operations / 1e9).toPrecision(3)} GFLOP`;
  console.log(`  ${solver.padEnd(16)} order ${order}  factor ${factor}  solve ${solve}  total ${total}  ${work}`);
}
