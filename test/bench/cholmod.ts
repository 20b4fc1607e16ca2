import { spawnSync } from "node:child_process";
import { closeSync, mkdtempSync, openSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { SymmetricMatrix } from "../../src/engine/linalg/sparse.ts";

/** Times are in milliseconds. */
export interface CholmodResult {
  order: number;
  factor: number;
  solve: number;
  flops: number;
}

interface DriverOutput {
  flops: number;
  analyse_s: number;
  factor_s: number;
  solve_s: number;
}

const SOURCE = fileURLToPath(new URL("cholmod_bench.c", import.meta.url));

/** Times native CHOLMOD on one thread. Prints a hint and returns undefined if its driver cannot be built. */
export function cholmod(matrix: SymmetricMatrix, ordering: string, repeats: number): CholmodResult | undefined {
  const folder = mkdtempSync(join(tmpdir(), "hourglass-cholmod-"));
  try {
    const driver = join(folder, "cholmod_bench");
    const flags = ["-O2", "-Wall", "-Wextra", "-I/usr/include/suitesparse"];
    if (spawnSync("gcc", [...flags, SOURCE, "-o", driver, "-lcholmod"]).status !== 0) {
      console.log("No CHOLMOD to compare with: it needs gcc, libsuitesparse-dev and libopenblas-dev.");
      return undefined;
    }
    const file = join(folder, "A.mtx");
    writeMatrixMarket(matrix, file);
    return run(driver, file, ordering, repeats);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function run(driver: string, file: string, ordering: string, repeats: number): CholmodResult {
  const env: NodeJS.ProcessEnv = {
    ...process.env,
    OPENBLAS_NUM_THREADS: "1",
    OMP_THREAD_LIMIT: "1",
    GLIBC_TUNABLES: "glibc.malloc.hugetlb=1",
  };
  // OpenBLAS is to choose its own kernel.
  delete env.OPENBLAS_CORETYPE;
  delete env.OPENBLAS_L2_SIZE;
  const { status, signal, stdout, stderr } = spawnSync(driver, [file, ordering, String(repeats)], {
    env,
    encoding: "utf8",
  });
  if (status !== 0) throw new Error(`CHOLMOD failed with ${ordering}: ${stderr?.trim() || signal}`);
  const { flops, analyse_s, factor_s, solve_s }: DriverOutput = JSON.parse(stdout);
  return { order: 1000 * analyse_s, factor: 1000 * factor_s, solve: 1000 * solve_s, flops };
}

function writeMatrixMarket({ pattern, values }: SymmetricMatrix, path: string): void {
  const { size, nodeOfUnknown, firstUnknown, graph } = pattern;
  const file = openSync(path, "w");
  let text = `%%MatrixMarket matrix coordinate real symmetric\n${size} ${size} ${values.length}\n`;
  let entry = 0;
  for (let row = 0; row < size; row++) {
    const node = nodeOfUnknown[row];
    const lower = graph.neighbours.subarray(graph.start[node], graph.start[node + 1]).filter((other) => other < node);
    for (const other of [...lower, node]) {
      for (let column = firstUnknown[other]; column < firstUnknown[other + 1] && column <= row; column++) {
        text += `${row + 1} ${column + 1} ${values[entry++]}\n`;
      }
    }
    if (text.length > 2 ** 16) {
      writeFileSync(file, text);
      text = "";
    }
  }
  writeFileSync(file, text);
  closeSync(file);
}
