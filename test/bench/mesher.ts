import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Interpolation } from "../../src/engine/elements/interpolations/interpolation.ts";
import { quadrilateral4 } from "../../src/engine/elements/interpolations/quadrilateral4.ts";
import { triangle3 } from "../../src/engine/elements/interpolations/triangle3.ts";
import { generateMesh } from "../../src/engine/mesh/generate.ts";
import { type Block, cellCount } from "../../src/engine/mesh/mesh.ts";
import { scaledJacobians, smallestAngles } from "../../src/engine/mesh/quality.ts";
import { formatCount } from "../../src/model/numbers.ts";
import { plate, request } from "../unit/mesh/drawings.ts";

const RUNS = 3;

interface Contest {
  cells: string;
  interpolation: Interpolation;
  /** The sizes that give each mesher about 100,000 cells. */
  size: number;
  gmshSize: number;
  /** Gmsh's settings. */
  settings: string;
  quality(coordinates: Float64Array, block: Block): string;
}

const least = (values: Float64Array): number => values.reduce((a, b) => Math.min(a, b));
const mean = (values: Float64Array): number => values.reduce((a, b) => a + b) / values.length;

const CONTESTS: Contest[] = [
  {
    cells: "triangles",
    interpolation: triangle3,
    size: 0.033,
    gmshSize: 0.033,
    settings: "",
    quality(coordinates, block) {
      const angles = smallestAngles(coordinates, block);
      return `smallest angle ${least(angles).toFixed(1)}°, mean smallest ${mean(angles).toFixed(1)}°`;
    },
  },
  {
    cells: "quadrilaterals",
    interpolation: quadrilateral4,
    size: 0.0216,
    gmshSize: 0.024,
    // Full-quad Blossom.
    settings: "Mesh.RecombineAll = 1; Mesh.RecombinationAlgorithm = 3;",
    quality(coordinates, block) {
      const jacobians = scaledJacobians(coordinates, block);
      return `scaled Jacobian at least ${least(jacobians).toFixed(2)}, mean ${mean(jacobians).toFixed(3)}`;
    },
  },
];

const geometryOf = ({ gmshSize, settings }: Contest): string => `
SetFactory("OpenCASCADE");
Rectangle(1) = {0, 0, 0, 10, 5};
Disk(2) = {5, 2.5, 0, 1};
BooleanDifference(3) = {Surface{1}; Delete;}{Surface{2}; Delete;};
Physical Surface(1) = {3};
Mesh.CharacteristicLengthMin = ${gmshSize};
Mesh.CharacteristicLengthMax = ${gmshSize};
${settings}
`;

interface Run {
  milliseconds: number;
  coordinates: Float64Array;
  block: Block;
}

function runOurs({ interpolation, size }: Contest): Run {
  const start = performance.now();
  const { coordinates, blocks } = generateMesh(request([plate(interpolation)], size));
  return { milliseconds: performance.now() - start, coordinates, block: blocks[0] };
}

/** Timed by Gmsh's own log, which leaves out its start-up and the writing of the file. */
function runGmsh(contest: Contest): Run {
  const folder = mkdtempSync(join(tmpdir(), "hourglass-gmsh-"));
  try {
    writeFileSync(join(folder, "plate.geo"), geometryOf(contest));
    const options = ["plate.geo", "-2", "-nt", "1", "-format", "msh2", "-o", "plate.msh"];
    const { status, stdout, stderr } = spawnSync("gmsh", options, { cwd: folder, encoding: "utf8" });
    const seconds = [...stdout.matchAll(/Done meshing [12]D \((?:Wall )?([\d.e+-]+) ?s/g)].map(([, time]) =>
      Number(time),
    );
    if (status !== 0 || seconds.length !== 2) throw new Error(`Gmsh did not mesh the plate:\n${stdout}${stderr}`);
    return {
      milliseconds: 1000 * (seconds[0] + seconds[1]),
      ...readMsh(readFileSync(join(folder, "plate.msh"), "utf8"), contest.interpolation),
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function readMsh(text: string, interpolation: Interpolation): Omit<Run, "milliseconds"> {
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
  // A row has the element's number, its type, a count of tags, the tags, and then the nodes.
  const cells = rowsOf("Elements").map((row) => row.slice(3 + row[2]));
  if (cells.some((cell) => cell.length !== interpolation.nodes.length)) throw new Error("Gmsh left other cells.");
  const connectivity = Int32Array.from(cells.flat());
  return { coordinates, block: { name: "plate", interpolation, connectivity } };
}

/** Prints the fastest of a few runs, and returns its time. */
function report(name: string, contest: Contest, run: (contest: Contest) => Run): number {
  const runs = Array.from({ length: RUNS }, () => run(contest));
  const [{ milliseconds, coordinates, block }] = runs.sort((a, b) => a.milliseconds - b.milliseconds);
  console.log(
    `  ${name.padEnd(10)} ${formatCount(cellCount(block)).padStart(8)} ${contest.cells} ` +
      `${milliseconds.toFixed(0).padStart(6)} ms   ${contest.quality(coordinates, block)}`,
  );
  return milliseconds;
}

export function compareWithGmsh(): void {
  console.log(`\nMeshing a 10 x 5 plate with a hole of radius 1 (fastest of ${RUNS} runs)`);
  const hasGmsh = !spawnSync("gmsh", ["--version"]).error;
  for (const contest of CONTESTS) {
    const ours = report("Hourglass", contest, runOurs);
    if (hasGmsh) console.log(`  Hourglass is ${(report("Gmsh", contest, runGmsh) / ours).toFixed(1)} times as fast.`);
  }
  if (!hasGmsh) console.log("  Gmsh is not on the PATH: install it (Debian: gmsh) to compare.");
}
