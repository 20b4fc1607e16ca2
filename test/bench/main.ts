// npm run bench [-- phases solver mesher]: times each phase, and the solver and the mesher beside their peers.

import { cpus } from "node:os";
import { assembleStiffness, systemPattern } from "../../src/engine/analysis/assembly.ts";
import { pictureOf } from "../../src/engine/picture/picture.ts";
import { readerOf } from "../../src/engine/results/reader.ts";
import { formatCount } from "../../src/model/numbers.ts";
import { model, rectangle, sample, solved } from "../support/models.ts";
import { compareWithGmsh } from "./mesher.ts";
import { compareWithCholmod } from "./solver.ts";

const square = (n) =>
  model({
    ...rectangle(1, 1, { element: "Q4", grid: [n, n] }),
    supports: [{ on: ["left"], ux: 0, uy: 0 }],
    loads: [{ type: "force", on: ["right"], value: [0, -1] }],
  });
const plate = (size) => ({ ...sample("plate-with-hole"), mesh: { size } });

const CASES = [
  ["Plate with a hole, T6", plate(7), 15],
  ["Plate with a hole, T6", plate(0.96), 3],
  ["Square, Q4", square(316), 3],
];

function phases() {
  const names = ["mesh", "assemble", "order", "factor", "solve", "recover", "picture"];
  console.log(
    "Each phase of a first solve, in ms (best of several runs; solve includes the singularity and residual checks)",
  );
  console.log(`  ${"".padEnd(24)}${["DOFs", ...names].map((name) => name.padStart(10)).join("")}`);
  for (const [name, given, repeats] of CASES) {
    const runs = Array.from({ length: repeats }, () => {
      const { mesh, recovery, timings, unknownCount } = solved(given);
      const start = performance.now();
      pictureOf(mesh, {
        read: readerOf(recovery, "mises"),
        range: [0, 1],
        solved: { recovery, averaged: true, reach: 1 },
      });
      return { ...timings, picture: performance.now() - start, unknownCount };
    });
    const best = names.map((phase) => Math.min(...runs.map((run) => run[phase])).toFixed(1));
    console.log(
      `  ${name.padEnd(24)}${[formatCount(runs[0].unknownCount), ...best].map((cell) => cell.padStart(10)).join("")}`,
    );
  }
}

function solver() {
  for (const [name, given] of CASES.slice(1)) {
    const { mesh, discretization, constraints } = solved(given);
    const matrix = assembleStiffness(discretization, constraints, systemPattern(discretization, constraints));
    compareWithCholmod(name, matrix, mesh.coordinates, 2);
  }
}

console.log(`${cpus()[0].model}, Node ${process.version}, one thread`);
const chosen = process.argv.slice(2);
for (const [name, run] of Object.entries({ phases, solver, mesher: compareWithGmsh })) {
  if (chosen.length > 0 && !chosen.includes(name)) continue;
  console.log();
  run();
}
