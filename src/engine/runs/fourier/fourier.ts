// Statics of a body of revolution under any load, as a Fourier series round its axis.
import { MOST_HARMONICS } from "../../../model/analyses/fourier.ts";
import { fault } from "../../../model/expression/scope.ts";
import type { Problem } from "../../../model/resolve/resolve.ts";
import { checkRevolution, checkRingElements } from "../../../model/resolve/revolution.ts";
import { settingItem, settingOf } from "../../../model/resolve/settings.ts";
import { Cached, remembered } from "../../analysis/cache.ts";
import { Constraints } from "../../analysis/constraints.ts";
import { Discretization } from "../../analysis/discretization.ts";
import { equationsOf } from "../../analysis/equations.ts";
import { Loading } from "../../analysis/loads/loading.ts";
import { Solution } from "../../analysis/solution.ts";
import { checkAccuracy } from "../../checks/accuracy.ts";
import { withUnfolding } from "../../checks/distortion.ts";
import { quickChecks } from "../../checks/quick.ts";
import { checkSingularities } from "../../checks/singularities/singularity.ts";
import { type Mesh, nodeCount } from "../../mesh/mesh.ts";
import { stationsOf } from "../../mesh/sweep/layers.ts";
import { sweptMesh } from "../../mesh/sweep/sweep.ts";
import type { Job, Run } from "../run.ts";
import { checkTruncation, freeMotionError } from "./findings.ts";
import { Harmonics, type Term } from "./harmonics.ts";
import { figuresOf, framesOf, overviewOf } from "./overview.ts";
import { reactionsOf } from "./reactions.ts";
import { RevolvedRecovery, RevolvedSampler } from "./revolved.ts";
import { RingSection } from "./section.ts";
import { Sum } from "./sum.ts";
import { truncatedAt, truncatedToTarget } from "./truncation.ts";

/** The picture gets more layers to draw short waves, while it has no more nodes than this. */
const PICTURE_NODES = 40_000;

function highestOf(problem: Problem): number | undefined {
  const given = settingOf(problem, "harmonics");
  if (given === undefined) return undefined;
  if (given > -0.5 && given <= MOST_HARMONICS && Math.abs(given - Math.round(given)) < 1e-9) return Math.round(given);
  throw fault(
    settingItem(problem.model, "harmonics"),
    `it needs a whole number from 0 to ${MOST_HARMONICS}, but is ${given}.`,
  );
}

const discretizations = remembered((_: Mesh) => new Cached<Discretization>());
const finerMeshes = remembered((_: Mesh) => new Cached<Mesh>());

/** The mesh to draw on: with four nodes to the shortest wave, unless the model gives its layers. */
function meshToShow(mesh: Mesh, { solid, drawing }: Problem, highest: number): Mesh {
  const { drawn, swept, blocks } = mesh;
  if (!solid || solid.layers || !drawn || !swept) return mesh;
  const now = swept.stations.length - 1;
  const wanted = Math.min((4 * highest) / blocks[0].interpolation.order, (now * PICTURE_NODES) / nodeCount(mesh));
  const layers = 8 * Math.floor(wanted / 8);
  const interpolations = blocks.map(({ interpolation }) => interpolation);
  if (layers <= now) return mesh;
  return finerMeshes(mesh).get([layers], () =>
    sweptMesh(drawn, solid, interpolations, stationsOf(solid, layers), drawing.tolerance),
  );
}

/** The revolved mesh is never solved. Its supports and point loads tell the checks where stresses are singular. */
function stageOn(mesh: Mesh, problem: Problem): Pick<Solution, "discretization" | "constraints" | "loading"> {
  const discretization = discretizations(mesh).get(
    [JSON.stringify(problem.sections)],
    () => new Discretization(mesh, problem),
  );
  const pointed = problem.loads.filter(({ on }) => on.point.length + on.edge.length > 0);
  return {
    discretization,
    constraints: new Constraints(discretization, equationsOf(problem, discretization)),
    loading: new Loading(problem, discretization, pointed),
  };
}

function runOn(mesh: Mesh, { problem, watch }: Job): Run {
  const section = new RingSection(problem, mesh.drawn ?? mesh);
  const harmonics = new Harmonics(section, watch, (free) => {
    const { discretization, constraints, loading } = stageOn(mesh, problem);
    const { displacements } = new RevolvedRecovery(new Sum(section, [free]), discretization, loading.regions);
    return freeMotionError(free, { problem, discretization, constraints, motion: displacements });
  });
  const highest = highestOf(problem);
  const truncation = highest === undefined ? truncatedToTarget(harmonics) : truncatedAt(harmonics, highest);
  const { terms } = truncation;
  const warnings = [
    ...checkTruncation(truncation, problem.model),
    ...checkAccuracy({ error: Math.max(0, ...terms.map(({ rounding }) => rounding)) }, problem),
  ];
  const shown = watch.time("mesh", () => meshToShow(mesh, problem, terms.at(-1)?.n ?? 0));
  const { discretization, constraints, loading } = stageOn(shown, problem);
  const solutionOf = (own: Term[]): Solution => {
    const sum = new Sum(section, own.length > 0 ? own : [harmonics.idle({ n: 0, symmetric: true })]);
    const recovery = new RevolvedRecovery(sum, discretization, loading.regions);
    return new Solution(problem, discretization, constraints, loading, recovery.displacements, watch.timings, {
      summed: {
        recovery,
        sampler: new RevolvedSampler(recovery),
        reactions: reactionsOf(harmonics, own),
        unknowns: own.reduce((count, { unknowns }) => count + unknowns, 0),
      },
    });
  };
  const frames = framesOf(terms);
  const whole = watch.time("recover", () => solutionOf(terms));
  // The hourglass check would judge the solid's elements, which are not those that were solved.
  const checked = remembered((solution: Solution) =>
    quickChecks(solution).findings.filter(
      ({ code }) => code !== "hourglass" && (code !== "no-load" || truncation.energy === 0),
    ),
  );
  return {
    overview: overviewOf(harmonics, truncation),
    usual: 0,
    solutionAt: (frame) => (frame === 0 ? whole : solutionOf(frames[frame].terms)),
    findingsAt: (solution, _, field) => [...warnings, ...checked(whole), ...checkSingularities(solution, field)],
    figures: figuresOf(harmonics, truncation),
  };
}

export function runFourier(job: Job): Run {
  const { problem, statics, watch, density } = job;
  checkRevolution(problem.model, problem.scope);
  checkRingElements(problem.model);
  const mesh = statics.meshOf(problem, watch, density);
  try {
    return runOn(mesh, job);
  } catch (error) {
    throw withUnfolding(error, mesh, problem);
  }
}
