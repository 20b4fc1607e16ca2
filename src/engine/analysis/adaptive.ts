import { ModelError } from "../../model/finding.ts";
import { LIMITS } from "../../model/limits.ts";
import { formatCount, formatPercent } from "../../model/numbers.ts";
import type { Problem } from "../../model/resolve/resolve.ts";
import { cellCount, hasSurfaces, type Mesh, nodeCount } from "../mesh/mesh.ts";
import { ContinuumRecovery } from "../results/continuum-recovery.ts";
import { errorAlongSweep } from "../results/error/along-sweep.ts";
import type { Density } from "./meshing/meshing.ts";
import { Stopwatch } from "./progress.ts";
import { cellNodes, positionOf } from "./selection.ts";
import type { Solution } from "./solution.ts";
import type { StaticAnalysis } from "./static.ts";

/** A pass aims at most this far below the error of the one before: the estimate says little about cells much smaller. */
const STRIDE = 2.5;
/** And this far below the target, so that the last pass lands under it. */
const MARGIN = 0.9;
/** The most that one pass shrinks and grows a cell. */
const [FINEST, COARSEST] = [1 / 6, 1.5];

/** A cell's centre, the radius that holds it, and the side of an ideal cell of its area. */
function spotOf(mesh: Mesh, block: number, cell: number): [x: number, y: number, radius: number, size: number] {
  const count = mesh.blocks[block].interpolation.cell.corners.length;
  const corners = Array.from(cellNodes(mesh, block, cell).subarray(0, count), (node) => positionOf(mesh, node));
  const [x, y] = [0, 1].map((k) => corners.reduce((sum, corner) => sum + corner[k], 0) / count);
  const area = corners.reduce(
    (sum, [ax, ay], i) =>
      sum + ((ax - x) * (corners[(i + 1) % count][1] - y) - (ay - y) * (corners[(i + 1) % count][0] - x)) / 2,
    0,
  );
  const size = Math.sqrt(Math.abs(area) * (count === 3 ? 4 / Math.sqrt(3) : 1));
  return [x, y, size / 2, size];
}

interface Next {
  density: Density;
  nodes: number;
}

/**
 * The plane mesh that cuts an error to a share of itself with the fewest cells, which is the one whose cells all have the
 * same error (Li and Bettess 1995). A cell of order p, shrunk by r, becomes r⁻² cells that share r²ᵖ of its error's energy.
 */
function nextInPlane(solution: Solution, cellEnergies: Float64Array[], before: Density, share: number): Next {
  const { problem } = solution;
  const mesh = solution.mesh.drawn ?? solution.mesh;
  const spots: number[] = [];
  const { gridFactor = 1 } = before;
  // Members are divided evenly, as grids are.
  let [nodes, gridError, error] = [0, solution.members.error, solution.members.error];
  for (const [b, energies] of cellEnergies.entries()) {
    const sum = energies.reduce((total, energy) => total + energy, 0);
    error += sum;
    if (problem.regions[b].grid) gridError += sum;
  }
  const free = [...mesh.blocks.keys()].filter((b) => !problem.regions[b].grid);
  const orderOf = (b: number): number => mesh.blocks[b].interpolation.order;
  // A grid stays a grid, so all of them are refined evenly, and only when they hold a fair part of the error.
  const lowest = Math.min(2, ...mesh.blocks.map((_, b) => orderOf(b)));
  const nextFactor =
    gridError > (share * error) / 2 ? Math.ceil(gridFactor * Math.min(2, share ** (-0.5 / lowest))) : gridFactor;
  const allowed = Math.max(
    share * (error - gridError),
    share * error - gridError * (gridFactor / nextFactor) ** (2 * lowest),
  );
  const ratio = (energy: number, each: number, b: number): number =>
    Math.min(COARSEST, Math.max(FINEST, (each / energy) ** (0.5 / (orderOf(b) + 1))));
  const predicted = (each: number): number =>
    free.reduce(
      (sum, b) =>
        cellEnergies[b].reduce((total, energy) => total + energy * ratio(energy, each, b) ** (2 * orderOf(b)), sum),
      0,
    );
  let [low, high] = [Math.log(error) - 40, Math.log(error)];
  for (let step = 0; step < 14; step++) {
    if (predicted(Math.exp((low + high) / 2)) > allowed) high = (low + high) / 2;
    else low = (low + high) / 2;
  }
  for (const [b, block] of mesh.blocks.entries()) {
    const nodesPerCell = (orderOf(b) ** 2 * (block.interpolation.cell.corners.length - 2)) / 2;
    if (!free.includes(b)) nodes += nodesPerCell * cellCount(block) * (nextFactor / gridFactor) ** 2;
    for (let cell = 0; free.includes(b) && cell < cellCount(block); cell++) {
      const [x, y, radius, size] = spotOf(mesh, b, cell);
      const shrink = ratio(cellEnergies[b][cell], Math.exp(low), b);
      spots.push(x, y, radius, size * shrink);
      nodes += nodesPerCell / shrink ** 2;
    }
  }
  nodes += ((mesh.lines?.length ?? 0) * 10 * nextFactor) / gridFactor;
  return { density: { spots: Float64Array.from(spots), gridFactor: nextFactor }, nodes };
}

/**
 * A swept solid shares the allowed error between its drawing and its layers. The cost is least when each of the three
 * directions has a third of it.
 */
function nextDensity(solution: Solution, before: Density, target: number): Next {
  const { mesh, problem, recovery, errorEstimate } = solution;
  const { cellEnergies, error } = recovery.estimate;
  const share = (Math.max(MARGIN * target, errorEstimate / STRIDE) / errorEstimate) ** 2;
  const { swept, drawn } = mesh;
  if (problem.physics === "shell") {
    const finer = Math.min(2, Math.max(1.2, share ** (-0.5 / mesh.blocks[0].interpolation.order)));
    return { density: { gridFactor: finer * (before.gridFactor ?? 1) }, nodes: finer ** 2 * nodeCount(mesh) };
  }
  if (!swept || !drawn || !problem.solid || !(recovery instanceof ContinuumRecovery))
    return nextInPlane(solution, cellEnergies, before, share);
  const across = errorAlongSweep(recovery, problem.solid, swept).map((along, block) => {
    const left = along.map((energy) => -energy);
    for (const [cell, energy] of cellEnergies[block].entries()) left[swept.over[block][cell]] += energy;
    return left.map((energy) => Math.max(energy, 1e-12 * error));
  });
  const inPlane = across.reduce((sum, energies) => energies.reduce((total, energy) => total + energy, sum), 0);
  const [inLayers, allowed] = [Math.max(0, error - inPlane), share * error];
  const order = Math.min(...mesh.blocks.map(({ interpolation }) => interpolation.order));
  const now = swept.stations.length - 1;
  const wanted = (inLayers / Math.max(allowed / 3, allowed - inPlane)) ** (0.5 / order);
  const layers = Math.ceil(now * Math.min(STRIDE, Math.max(1, wanted)) - 0.05);
  const left = Math.max(allowed / 2, allowed - inLayers * (now / layers) ** (2 * order));
  const plane =
    left < inPlane
      ? nextInPlane(solution, across, before, left / inPlane)
      : { density: before, nodes: nodeCount(drawn) };
  const nodes = (nodeCount(mesh) * (plane.nodes / nodeCount(drawn)) * (layers + 0.5)) / (now + 0.5);
  return { density: { ...plane.density, layers }, nodes };
}

function stoppedShort(solution: Solution, target: number, cause: string): Solution {
  const message =
    `Refinement stopped at an estimated error of ${formatPercent(solution.errorEstimate)}, short of ` +
    `${formatPercent(target)}: ${cause}`;
  solution.findings.push({ code: "not-converged", severity: "warning", message, evidence: solution.errorEstimate });
  return solution;
}

/**
 * Solves a problem, and if it asks for an accuracy, meshes and solves it again until the estimate meets that. The passes
 * depend only on the model, so a link gives the same mesh again. `onPass` gets each solution but the last.
 */
export function solveToTarget(
  analysis: StaticAnalysis,
  problem: Problem,
  watch: Stopwatch = new Stopwatch(),
  onPass?: (solution: Solution) => void,
): Solution {
  const { target } = problem;
  let density: Density = {};
  let solution = analysis.solve(problem, watch, density);
  if (target === undefined) return solution;
  const passes: NonNullable<Solution["passes"]> = [];
  for (;;) {
    const relative = solution.errorEstimate;
    passes.push({ dofs: solution.unknownCount, errorEstimate: relative });
    solution.passes = [...passes];
    if (relative <= target) return solution;
    // Under a point load or support the energy is infinite, and no mesh brings the error down.
    const stalled = passes.length > 3 && relative > 0.8 * passes[passes.length - 4].errorEstimate;
    if (stalled || passes.length === LIMITS.adaptivePasses) {
      const cause = stalled
        ? `it has stopped falling. A force or a support on a single ${problem.physics === "solid" ? "point or line" : "point"} does that: spread it over ${problem.dimension === 3 ? "a face" : "an edge"}.`
        : `${passes.length} passes are the limit.`;
      return stoppedShort(solution, target, cause);
    }
    const next = nextDensity(solution, density, target);
    const most = problem.dimension === 3 ? LIMITS.refinedSolidNodes : LIMITS.adaptiveNodes;
    if (next.nodes > Math.max(most, nodeCount(solution.mesh))) {
      const advice =
        !hasSurfaces(solution.mesh) && solution.mesh.blocks.some(({ interpolation }) => interpolation.order === 1)
          ? " Quadratic elements need far fewer."
          : "";
      return stoppedShort(solution, target, `the next mesh would pass ${formatCount(most)} nodes.${advice}`);
    }
    onPass?.(solution);
    density = next.density;
    watch.restart();
    try {
      solution = analysis.solve(problem, watch, density);
    } catch (error) {
      if (!(error instanceof ModelError)) throw error;
      return stoppedShort(solution, target, `the next pass failed. ${error.message}`);
    }
  }
}
