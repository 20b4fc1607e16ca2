// Deck in, answer out: the built command beside CalculiX, each as a whole process.
import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { scratch } from "./hosts.ts";
import { against, count, ms, printTable, times } from "./table.ts";

const COMMAND = join(import.meta.dirname, "../../dist/lib/cli.js");

/** A unit square or cube, clamped at x = 0 and sheared at x = 1. Both programs print every displacement. */
export function deck(n, dimension) {
  const number = (i, j, k) => 1 + i + (n + 1) * (j + (n + 1) * k);
  const lattice = (size) => {
    const range = [...Array(size).keys()];
    return (dimension === 3 ? range : [0]).flatMap((k) => range.flatMap((j) => range.map((i) => [i, j, k])));
  };
  const ring = (i, j, k) => [number(i, j, k), number(i + 1, j, k), number(i + 1, j + 1, k), number(i, j + 1, k)];
  const face = (x) =>
    lattice(n + 1)
      .filter(([i]) => i === x)
      .map((at) => number(...at));
  return [
    "*NODE, NSET=ALL",
    ...lattice(n + 1).map((at) => [number(...at), ...at.map((part) => (part / n).toFixed(8))].join(", ")),
    `*ELEMENT, TYPE=${dimension === 3 ? "C3D8" : "CPS4"}, ELSET=BODY`,
    ...lattice(n).map(([i, j, k], e) =>
      [e + 1, ...ring(i, j, k), ...(dimension === 3 ? ring(i, j, k + 1) : [])].join(", "),
    ),
    ...["*NSET, NSET=ROOT", ...face(0), "*NSET, NSET=TIP", ...face(n)],
    ...[
      "*MATERIAL, NAME=M",
      "*ELASTIC",
      "210000, 0.3",
      "*SOLID SECTION, ELSET=BODY, MATERIAL=M",
      dimension === 3 ? "" : 0.005,
    ],
    ...[
      "*STEP",
      "*STATIC",
      "*BOUNDARY",
      `ROOT, 1, ${dimension}`,
      "*CLOAD",
      "TIP, 2, -0.001",
      "*NODE PRINT, NSET=ALL",
      "U",
      "*END STEP",
      "",
    ],
  ].join("\n");
}

function fastest(repeats, program, args) {
  const env = { ...process.env, OMP_NUM_THREADS: "1", OPENBLAS_NUM_THREADS: "1" };
  const runs = Array.from({ length: repeats }, () => {
    const start = performance.now();
    const result = spawnSync(program, args, { cwd: scratch, env, encoding: "utf8", maxBuffer: 2 ** 28 });
    return { ...result, time: performance.now() - start };
  });
  return runs.sort((a, b) => a.time - b.time)[0];
}

export function decks() {
  const rows = [["", "DOFs", "Hourglass", "CalculiX", "faster", "", "tip differs by"]];
  for (const [title, n, dimension, target] of [
    ["200 x 200 CPS4", 200, 2, 8],
    ["24 x 24 x 24 C3D8", 24, 3, 1.5],
  ]) {
    writeFileSync(join(scratch, "job.inp"), deck(n, dimension));
    const own = fastest(3, process.execPath, [COMMAND, "solve", "job.inp", "--json", "--nodes"]);
    if (own.status !== 0) throw new Error(own.stderr);
    const { dofs, displacements } = JSON.parse(own.stdout);
    const peer = fastest(2, "ccx", ["job"]);
    if (peer.status !== 0) {
      rows.push([title, count(dofs), ms(own.time), "needs calculix-ccx"]);
      continue;
    }
    const [last, , uy] = readFileSync(join(scratch, "job.dat"), "utf8").trim().split("\n").at(-1).trim().split(/\s+/);
    const [ratio, gap] = [peer.time / own.time, Math.abs(displacements[last][1] / Number(uy) - 1)];
    rows.push([
      title,
      count(dofs),
      ms(own.time),
      ms(peer.time),
      times(ratio),
      against(ratio >= target, `${target} x`),
      gap.toExponential(1),
    ]);
  }
  printTable("Deck in, answer out", rows);
}
