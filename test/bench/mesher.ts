import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { triangle3 } from "../../src/engine/elements/interpolations/triangle3.ts";
import { generateMesh } from "../../src/engine/mesh/generate.ts";
import type { Block } from "../../src/engine/mesh/mesh.ts";
import { smallestAngles } from "../../src/engine/mesh/quality.ts";
import { formatCount } from "../../src/model/numbers.ts";
import { plate, request } from "../unit/mesh/drawings.ts";

/** Gives about 100,000 triangles. */
const SIZE = 0.033;
const RUNS = 3;

const GEOMETRY = `
SetFactory("OpenCASCADE");
Rectangle(1) = {0, 0, 0, 10, 5};
Disk(2) = {5, 2.5, 0, 1};
BooleanDifference(3) = {Surface{1}; Delete;}{Surface{2}; Delete;};
Physical Surface(1) = {3};
Mesh.CharacteristicLengthMin = ${SIZE};
Mesh.CharacteristicLengthMax = ${SIZE};
`;

interface Run {
  milliseconds: number;
  coordinates: Float64Array;
  block: Block;
}

function runOurs(): Run {
  const start = performance.now();
  const { coordinates, blocks } = generateMesh(request([plate(triangle3)], SIZE));
  return { milliseconds: performance.now() - start, coordinates, block: blocks[0] };
}

/** Timed by Gmsh's own log, which leaves out its start-up and the writing of the file. */
function runGmsh(): Run {
  const folder = mkdtempSync(join(tmpdir(), "hourglass-gmsh-"));
  try {
    writeFileSync(join(folder, "plate.geo"), GEOMETRY);
    const options = ["plate.geo", "-2", "-nt", "1", "-format", "msh2", "-o", "plate.msh"];
    const { status, stdout, stderr } = spawnSync("gmsh", options, { cwd: folder, encoding: "utf8" });
    const seconds = [...stdout.matchAll(/Done meshing [12]D \((?:Wall )?([\d.e+-]+) ?s/g)].map(([, time]) =>
      Number(time),
    );
    if (status !== 0 || seconds.length !== 2) throw new Error(`Gmsh did not mesh the plate:\n${stdout}${stderr}`);
    return {
      milliseconds: 1000 * (seconds[0] + seconds[1]),
      ...readMsh(readFileSync(join(folder, "plate.msh"), "utf8")),
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function readMsh(text: string): Omit<Run, "milliseconds"> {
  const rowsOf = (section: string): number[][] => {
    const lines = text
      .slice(text.indexOf(`$${section}`), text.indexOf(`$End${section}`))
      .trim()
      .split("\n");
    return lines.slice(2).map((line) => line.trim().split(" ").map(Number));
  };
  const nodes = rowsOf("Nodes");
  const coordinates = new Float64Array(2 * (nodes[nodes.length - 1][0] + 1));
  for (const [number, x, y] of nodes) coordinates.set([x, y], 2 * number);
  const connectivity = Int32Array.from(rowsOf("Elements").flatMap((row) => row.slice(-3)));
  return { coordinates, block: { name: "plate", interpolation: triangle3, connectivity } };
}

/** Prints the fastest of a few runs, and returns its time. */
function report(name: string, run: () => Run): number {
  const [{ milliseconds, coordinates, block }] = Array.from({ length: RUNS }, run).sort(
    (a, b) => a.milliseconds - b.milliseconds,
  );
  const angles = smallestAngles(coordinates, block);
  const smallest = angles.reduce((a, b) => Math.min(a, b));
  const mean = angles.reduce((a, b) => a + b) / angles.length;
  console.log(
    `  ${name.padEnd(10)} ${formatCount(angles.length).padStart(8)} triangles ${milliseconds.toFixed(0).padStart(6)} ms` +
      `   smallest angle ${smallest.toFixed(1)}°, mean smallest ${mean.toFixed(1)}°`,
  );
  return milliseconds;
}

export function compareWithGmsh(): void {
  console.log(`Meshing a 10 x 5 plate with a hole of radius 1 (fastest of ${RUNS} runs)`);
  const ours = report("Hourglass", runOurs);
  if (spawnSync("gmsh", ["--version"]).error) {
    console.log("  Gmsh is not on the PATH: install it (Debian: gmsh) to compare.");
    return;
  }
  console.log(`  Hourglass is ${(report("Gmsh", runGmsh) / ours).toFixed(1)} times as fast.`);
}
