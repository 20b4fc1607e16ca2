// Dynamics: M ü + C u̇ + K u = f(t), from rest.
import { withSetting } from "../../../model/edits/analysis.ts";
import { fault } from "../../../model/expression/scope.ts";
import type { FieldName } from "../../../model/fields.ts";
import { LIMITS } from "../../../model/limits.ts";
import { formatCount, formatNumber, formatPercent, formatTick, tidy } from "../../../model/numbers.ts";
import type { Problem } from "../../../model/resolve/resolve.ts";
import { countOf, givenSetting, settingItem, settingOf } from "../../../model/resolve/settings.ts";
import { formatQuantity, withUnit } from "../../../model/units.ts";
import type { Solution } from "../../analysis/solution.ts";
import { type Diagnosis, offer } from "../../checks/diagnosis.ts";
import { checkSturm } from "../eigen/shapes.ts";
import type { Job, Plot, Run } from "../run.ts";
import { hertzText, rayleighOf } from "./damping.ts";
import { Excitation, type Pattern } from "./excitation.ts";
import { Forcing } from "./forcing.ts";
import { Gauges, solutionOf } from "./gauges.ts";
import { greatest, type History } from "./history.ts";
import { superposition } from "./modal.ts";
import { newmark, type Weights } from "./newmark.ts";
import {
  byName,
  type Curve,
  checksOf,
  curvesOf,
  type DynamicsFigures,
  plotsOf,
  positiveSetting,
  UNMOVED,
} from "./report.ts";
import { excitedFrequencies } from "./ritz.ts";
import { durationFor } from "./signal.ts";
import { stabilityOf } from "./stability.ts";
import { type Method, stepThrough, TOO_COARSE } from "./stepping.ts";
import { Structure, type Vector } from "./structure.ts";

/** The shapes that the loads take, on the unknowns. Those that mix time and place are sampled. */
function loadShapes(structure: Structure, excitation: Excitation, duration?: number): Vector[] {
  if (excitation.isMixed && duration === undefined)
    throw fault(
      settingItem(structure.job.problem.model, "duration"),
      "give one. It cannot be guessed for a load or a support whose shape changes with time.",
    );
  const times = excitation.isMixed ? [7, 3, 11, 1, 9, 5, 13, 15, 0].map((k) => ((duration ?? 0) * k) / 15.3) : [];
  const mixed = times.flatMap((time): Pattern[] => {
    const loading = excitation.mixedLoading(time);
    return loading ? [{ loading, g: excitation.mixedMotion(time) }] : [];
  });
  return [...excitation.terms, ...mixed].flatMap(({ loading, g }) => [
    structure.prepared.constraints.reduce(loading.forces),
    ...(g ? [structure.momentumOf(g)] : []),
  ]);
}

function weightsOf(problem: Problem): Weights {
  if (givenSetting(problem.model, "method") === "central") return { beta: 0, gamma: 0.5 };
  const [beta = 0, gamma = 0] = ["beta", "gamma"].map((key) => settingOf(problem, key));
  if (beta < 0 || beta > 1) throw fault(settingItem(problem.model, "beta"), `it must be from 0 to 1, but is ${beta}.`);
  if (gamma >= 0.5 && gamma <= 1.5) return { beta, gamma };
  const why = gamma < 0.5 ? " Below 0.5 every motion grows, whatever the step." : "";
  throw fault(settingItem(problem.model, "gamma"), `it must be from 0.5 to 1.5, but is ${gamma}.${why}`);
}

type Fact = [string, string];

/** `after` tells of its last march, whose greatest displacement it is given. */
function methodOf(forcing: Forcing, loads: Vector[]): Method & { after(peak: number): [Fact[], Diagnosis[]] } {
  const { structure } = forcing;
  const { problem } = structure.job;
  if (givenSetting(problem.model, "method") !== "modal") {
    const weights = weightsOf(problem);
    const stability = stabilityOf(structure, weights);
    const [unit, perSecond] = clockOf(forcing);
    const limit = stability.limit < Infinity ? `${formatNumber(stability.limit * perSecond)} ${unit}`.trim() : "any";
    const order = weights.gamma === 0.5 ? 2 : 1;
    return { scheme: newmark(forcing, weights), order, stability, after: () => [[["Stable step", limit]], []] };
  }
  const count = countOf(problem, "count", LIMITS.modes);
  const rigid = structure.free?.pairs.filter(({ value }) => value === 0).length ?? 0;
  const { pairs, missed: lost } = structure.modes(count + rigid);
  const { scheme, missed } = superposition(forcing, pairs, loads);
  const after = (peak: number): [Fact[], Diagnosis[]] => {
    const evidence = missed.modes / peak;
    const message = `The loads excite modes above these ${pairs.length}, which carry about ${formatPercent(evidence)} of the motion and are only roughly included.`;
    const cure = offer("Use Newmark's method", () => withSetting(problem.model, "method", "newmark"));
    const few: Diagnosis = { code: "few-modes", severity: "warning", message, evidence, ...cure };
    return [
      [["Highest mode", hertzText(Math.sqrt(pairs.at(-1)?.value ?? 0), problem)]],
      [...checkSturm(lost), ...(evidence > TOO_COARSE ? [few] : [])],
    ];
  };
  return { scheme, order: 2, stability: { limit: Infinity, allows: () => true }, unseen: () => missed.steps, after };
}

/** The steps that a plot needs: of a long history, only each curve's extremes in each short stretch. */
function plotted(curves: Curve[]): number[] {
  const { length } = curves[0].values;
  const width = length > 4000 ? Math.ceil(length / 1000) : 1;
  const kept = new Set([0, length - 1]);
  for (let from = 0; from < length; from += width)
    for (const { values } of curves) {
      const stretch = values.slice(from, from + width);
      for (const end of [Math.min, Math.max]) kept.add(from + Math.max(0, stretch.indexOf(end(...stretch))));
    }
  return [...kept].sort((a, b) => a - b);
}

/** The unit that times are shown in, and how many of it make a second. */
function clockOf({ structure, duration }: Forcing): [unit: string, perSecond: number] {
  return structure.job.problem.model.units === "none" ? ["", 1] : duration < 1 ? ["ms", 1000] : ["s", 1];
}

function plotsFor(forcing: Forcing, { step, frames }: History, curves: Curve[]): Plot[] {
  const { structure, excitation } = forcing;
  const { problem } = structure.job;
  const { units } = problem.model;
  const [unit, perSecond] = clockOf(forcing);
  const [steps, xLabel] = [plotted(curves), unit ? `Time (${unit})` : "Time"];
  const thinned = curves.map((curve) => ({ ...curve, values: steps.map((n) => curve.values[n]) }));
  const plots = plotsOf(problem, thinned, { xLabel, xs: steps.map((n) => tidy(n * step * perSecond)) });
  // There the unknowns' own energy is not the body's.
  if (excitation.movesSupports || excitation.prestrains) return plots;
  const series = [
    { label: "Kinetic", values: frames.map(({ energies }) => energies[0]) },
    { label: "Strain", values: frames.map(({ energies }) => energies[1]) },
    { label: "Both", values: frames.map(({ energies }) => energies[0] + energies[1]) },
    { label: "Put in", values: frames.map(({ energies }) => energies[2]), dashed: true },
  ];
  const xs = frames.map(({ index }) => tidy(index * step * perSecond));
  return [...plots, { title: withUnit("Energy", units, "moment"), xLabel, xs, series }];
}

export function runDynamics(job: Job): Run {
  const { problem } = job;
  const { model } = problem;
  const [given, askedStep] = ["duration", "step"].map((key) => positiveSetting(problem, key));
  problem.scope.time = 0;
  const structure = new Structure(job);
  const isDeflected = givenSetting(model, "start") === "deflected";
  if (isDeflected && structure.free)
    throw fault(settingItem(model, "start"), "the model is free to move, so it has no deflected state to start from.");
  const excitation = new Excitation(problem, structure.prepared.discretization);
  const loads = loadShapes(structure, excitation, given);
  const omegas = job.watch.time("solve", () => excitedFrequencies(structure, loads));
  const period = (2 * Math.PI) / omegas[0];
  const duration =
    given ?? tidy(Math.max(4 * period, ...excitation.signals.map((each) => durationFor(each, period))), 2);
  if (askedStep && askedStep > duration)
    throw fault(
      settingItem(model, "step"),
      `it is longer than the duration, ${formatQuantity(duration, model.units, "time")}.`,
    );
  const damping = rayleighOf(problem, omegas);
  const forcing = new Forcing(structure, excitation, damping, duration, isDeflected);
  const method = methodOf(forcing, loads);
  const gauges = new Gauges(structure, [[0, excitation.terms[0].loading]]);
  const { history, isStable, error, findings } = stepThrough(forcing, method, gauges, period, askedStep);

  const { step, frames, reaches, readings } = history;
  const peak = reaches[greatest(reaches)];
  if (!Number.isFinite(peak))
    throw fault({ label: "Dynamics" }, "the motion is too large for a number. Check the loads.");
  const [facts, remarks] = method.after(peak);
  const curves = curvesOf(gauges.probes, readings, reaches);
  const [unit, perSecond] = clockOf(forcing);
  const timeText = (n: number): string => `${formatTick(tidy(n * step * perSecond, 6))} ${unit}`.trim();
  const peakFact = ({ label, quantity, values }: Curve): Fact => [
    gauges.probes.length > 0 ? `Peak ${label}` : "Peak motion",
    `${formatQuantity(values[greatest(values)], model.units, quantity)} at ${timeText(greatest(values))}`,
  ];
  const solutionAt = (frame: number): Solution =>
    solutionOf(structure, frames[frame], excitation.constraintsAt(frames[frame].index * step));
  // Checks are of the most strained frame, so that they do not come and go as it plays.
  const usual = frames.findIndex(({ index }) => index === greatest(reaches));
  const worst = excitation.movesSupports ? usual : greatest(frames.map(({ energies }) => energies[1]));
  const checked = new Map<FieldName, Diagnosis[]>();
  const figures: DynamicsFigures = {
    timeStep: step,
    ...(method.stability.limit < Infinity && { stableStep: method.stability.limit }),
    ...(error !== undefined && { stepError: error }),
    frameTimes: frames.map(({ index }) => tidy(index * step)),
    history: { times: reaches.map((_, n) => tidy(n * step)), probes: gauges.probes.length > 0 ? byName(curves) : {} },
  };
  return {
    overview: {
      kind: "history",
      headings: ["Time"],
      frames: frames.map(({ index }) => ({ cells: [timeText(index)], flag: isStable ? undefined : "unstable" })),
      facts: [
        ...(isStable ? curves.map(peakFact) : []),
        ["Steps", `${formatCount(reaches.length - 1)} of ${timeText(1)}`],
        ...facts,
        ...(error === undefined
          ? []
          : [["Step error", error < 1e-4 ? "under 0.01 %" : `about ${formatPercent(error)}`] as Fact]),
        ["Main period", `${formatNumber(period * perSecond)} ${unit}`.trim()],
        ...damping.facts,
        ...(structure.free ? [["Supports", "it is free to move"] as Fact] : []),
      ],
      plots: plotsFor(forcing, history, curves),
      reach: isStable ? peak : Math.min(peak, ...reaches.slice(-2, -1).filter(Boolean)),
    },
    usual,
    solutionAt,
    findingsAt: (solution, frame, field) => {
      if (!isStable) return findings;
      if (!checked.has(field)) checked.set(field, checksOf(frame === worst ? solution : solutionAt(worst), field));
      return [...(peak === 0 ? [UNMOVED] : []), ...findings, ...remarks, ...(checked.get(field) ?? [])];
    },
    figures,
  };
}
