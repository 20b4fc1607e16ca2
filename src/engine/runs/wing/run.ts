// A plate wing in a wind: its steady state, its divergence and its flutter.
import { fault } from "../../../model/expression/scope.ts";
import { ModelError } from "../../../model/finding.ts";
import { LIMITS } from "../../../model/limits.ts";
import { countOf, settingItem } from "../../../model/resolve/settings.ts";
import type { Solution } from "../../analysis/solution.ts";
import type { Diagnosis } from "../../checks/diagnosis.ts";
import { checkHourglass } from "../../checks/hourglass.ts";
import { lockingOfModes } from "../eigen/locking.ts";
import { naturalModes } from "../eigen/modes.ts";
import { checkShape, checkSturm, shapeOf } from "../eigen/shapes.ts";
import type { Job, Run } from "../run.ts";
import { AirForces } from "./air-forces.ts";
import { divergenceSolution, flutterSolution, steadySolution } from "./cases.ts";
import { divergenceOf } from "./divergence.ts";
import { checkSteady, checkWing } from "./findings.ts";
import { stabilityOf } from "./flutter.ts";
import { casesOf, figuresOf, type Outlook, overviewOf } from "./overview.ts";
import { speedText } from "./speeds.ts";
import { SteadyFlow } from "./steady.ts";
import { type Wing, wingOf } from "./wing.ts";

/** A speed this near to the divergence speed is at it, as one that is copied from its four digits is. */
const AT_DIVERGENCE = 1 - 5e-4;

function steadyOutlook(wing: Wing, still: Solution): Pick<Outlook, "rigid" | "steady" | "divergence"> {
  const { model } = wing.job.problem;
  const flow = new SteadyFlow(wing);
  const divergence = divergenceOf(wing, flow);
  const holds = !divergence || wing.speed < AT_DIVERGENCE * divergence.speed;
  if (!holds && !divergence.isReal)
    throw fault(
      settingItem(model, "speed"),
      `above ${speedText(divergence.speed, model.units)} the wing's answer is that of its mesh and its lattice. Lower the speed.`,
    );
  const q = (wing.density * wing.speed ** 2) / 2;
  return {
    rigid: flow.rigidPressures(),
    divergence,
    steady: holds ? flow.equilibrium(q, still.displacements) : undefined,
  };
}

export function runWing(job: Job): Run {
  const { problem, statics, watch, density } = job;
  const count = countOf(problem, "count", LIMITS.flutterModes);
  const wing = wingOf(job);
  const { prepared } = wing;
  const still = statics.solve(problem, watch, density);
  const spectrum = naturalModes(job, prepared, count, false);
  if (!(spectrum.pairs[0]?.value > 0))
    throw new ModelError("No mode could be found. Check the densities and the moduli.", {}, "not-converged");
  const modes = spectrum.pairs.map(({ value, x }) => ({
    omega: Math.sqrt(value),
    u: prepared.constraints.expand(x, false),
  }));
  const omegas = modes.map(({ omega }) => omega);
  const forces = watch.time(
    "solve",
    (advance) =>
      new AirForces(
        wing,
        modes.map(({ u }) => u),
        advance,
      ),
  );
  const outlook: Outlook = watch.time("solve", () => ({
    frequencies: omegas.map((omega) => omega / (2 * Math.PI)),
    ...steadyOutlook(wing, still),
    ...stabilityOf(wing, omegas, forces),
  }));

  const { steady, flutter, divergence } = outlook;
  const cases = casesOf(outlook);
  const solutions: Solution[] = [];
  const solutionAt = (frame: number): Solution => {
    solutions[frame] ??= watch.time("recover", () => {
      if (cases[frame] === "Flutter" && flutter) return flutterSolution(wing, flutter, modes, forces);
      if (cases[frame] === "Divergence" && divergence) return divergenceSolution(wing, divergence);
      return steady ? steadySolution(wing, steady) : still;
    });
    return solutions[frame];
  };

  /** Both speeds are always shown, so the mesh is judged by the shape of the lower, whichever case is. */
  const checkMesh = (): Diagnosis[] => {
    const lockingOf = lockingOfModes(job, spectrum, (twin, on) => naturalModes(twin, on, 1, false));
    const first = shapeOf(job, prepared, spectrum.pairs[0].x);
    const name = divergence?.isReal && divergence.speed < (flutter?.speed ?? Infinity) ? "Divergence" : "Flutter";
    const shape = cases.includes(name) ? solutionAt(cases.indexOf(name)) : first;
    return [
      ...checkHourglass(shape).findings,
      ...checkShape(shape, `${name.toLowerCase()} speed`, 1 / 2, lockingOf(first, 0)),
      ...checkSturm(spectrum.missed),
    ];
  };
  let ofMesh: Diagnosis[] | undefined;
  return {
    overview: overviewOf(wing, outlook),
    usual: 0,
    solutionAt,
    findingsAt: (solution, frame, field) => {
      ofMesh ??= checkMesh();
      const own = steady && frame === 0 ? checkSteady(wing, steady.incidences, solution, field) : [];
      const isNew = (finding: Diagnosis): boolean =>
        !own.some(({ code, on }) => code === finding.code && (code !== "not-modelled" || on));
      return [...checkWing(wing, outlook), ...ofMesh.filter(isNew), ...still.findings, ...own];
    },
    figures: figuresOf(wing, outlook),
  };
}
