import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { analyse } from "../../src/engine/linalg/symbolic.ts";
import { readMsh } from "../../src/formats/msh/read.ts";
import { cholmod } from "./cholmod.ts";
import { HOSTS, scratch } from "./hosts.ts";
import { systemOf } from "./measures.ts";
import { MODELS } from "./models.ts";
import { against, count, ms, printTable, times } from "./table.ts";

const TIMED = [
  ["Q4 square", "square", 316, "amd", 2],
  ["Q4 square", "square", 707, "amd", 2],
  ["Hex8 cube", "cube", 30, "metis", 2.5],
];

export async function solver() {
  const rows = [["", "DOFs", "", "order", "factor", "solve", "total", "ratio", "memory reused", ""]];
  for (const [title, name, size, ordering, target] of TIMED) {
    const { matrix } = systemOf(MODELS[name](size));
    const peer = cholmod(matrix, ordering, 3);
    const total = peer && peer.order + peer.factor + peer.solve;
    if (peer)
      rows.push([
        title,
        count(matrix.pattern.size),
        `CHOLMOD, ${ordering}`,
        ...[peer.order, peer.factor, peer.solve, total].map(ms),
      ]);
    for (const [host, run] of Object.entries(HOSTS)) {
      const { dofs, order, factor, refactor, solve } = await run("solver", name, size);
      const [own, reused] = [order + factor + solve, order + refactor + solve];
      const ratios = peer
        ? [times(own / total), times(reused / total), against(own <= target * total, `${target} x`)]
        : [];
      rows.push([title, count(dofs), host, ...[order, factor, solve, own].map(ms), ...ratios]);
    }
  }
  printTable("Order, factor and solve (the best of three for each phase)", rows);
}

/** A block with a spherical hollow, towards which Gmsh grades its tetrahedra. */
function hollowBlock() {
  const [script, mesh] = ["block.geo", "block.msh"].map((name) => join(scratch, name));
  writeFileSync(
    script,
    `SetFactory("OpenCASCADE"); Box(1) = {0, 0, 0, 3, 2, 1.5}; Sphere(2) = {1, 0.8, 0.6, 0.3};
    BooleanDifference(3) = {Volume{1}; Delete;}{Volume{2}; Delete;};
    Field[1] = MathEval; Field[1].F = "0.17 * Sqrt((x - 1)^2 + (y - 0.8)^2 + (z - 0.6)^2)"; Background Field = 1;
    Mesh.MeshSizeExtendFromBoundary = 0; Mesh.MeshSizeFromPoints = 0;
    Physical Volume("block") = {3}; Physical Surface("root") = Surface In BoundingBox{-1, -1, -1, 0.1, 3, 3};\n`,
  );
  if (spawnSync("gmsh", [script, "-3", "-order", "2", "-o", mesh]).status !== 0)
    return console.log("No Tet10 mesh: it needs gmsh.");
  return { ...readMsh(readFileSync(mesh)).model, supports: [{ on: ["root"], ux: 0, uy: 0, uz: 0 }] };
}

export function ordering() {
  const rows = [["", "DOFs", "GFLOP", "METIS", "ratio", ""]];
  const models = {
    "Graded T6": MODELS.gradedPlate(2),
    "Graded Tet10": hollowBlock(),
    "Space frame": MODELS.building(15),
  };
  for (const [title, model] of Object.entries(models).filter(([, each]) => each)) {
    const { mesh, matrix } = systemOf(model);
    const { operations } = analyse(matrix.pattern, mesh.coordinates, mesh.dimension);
    const flops = cholmod(matrix, "metis", 1)?.flops ?? Number.NaN;
    const work = [operations, flops].map((each) => (each / 1e9).toPrecision(3));
    rows.push([
      title,
      count(matrix.pattern.size),
      ...work,
      times(operations / flops),
      against(operations <= 1.3 * flops, "1.3 x"),
    ]);
  }
  printTable("Operations of the factorization", rows);
}
