// Harmonic response: (K + iΩ C - Ω² M) U = F, by modes and the vectors that correct for those left out.
import { fault } from "../../../model/expression/scope.ts";
import { LIMITS } from "../../../model/limits.ts";
import { formatPercent, tidy } from "../../../model/numbers.ts";
import { settingItem, settingOf } from "../../../model/resolve/settings.ts";
import { formatQuantity } from "../../../model/units.ts";
import type { Diagnosis } from "../../checks/diagnosis.ts";
import { dot } from "../../linalg/lanczos.ts";
import type { NaturalModes } from "../eigen/modes.ts";
import { checkShape, checkSturm } from "../eigen/shapes.ts";
import { checkVibrationWaves } from "../eigen/waves.ts";
import type { Job, Plot, Run } from "../run.ts";
import { givenDamping, hertzText, ratioAt } from "./damping.ts";
import { Excitation } from "./excitation.ts";
import { Gauges, solutionOf } from "./gauges.ts";
import { greatest } from "./history.ts";
import {
  byName,
  type Curve,
  checksOf,
  curvesOf,
  type HarmonicFigures,
  plotsOf,
  positiveSetting,
  UNMOVED,
} from "./report.ts";
import { excitedFrequencies, residualModes } from "./ritz.ts";
import { amplitudeOf, fullestPhase, isLinear, steadyState } from "./steady-state.ts";
import { Structure } from "./structure.ts";

const TURN = 2 * Math.PI;
/** Where no damping is given, since without any a peak has no top. */
const USUAL_RATIO = 0.02;
/** Points are spread over the range, and gathered at these multiples of ζω from each resonance. */
const [SPREAD, GATHERED] = [120, [0, 0.2, 0.45, 0.7, 1, 1.5, 2.4, 4, 7, 12]];

/** The modes to well beyond a frequency, if there are not too many. */
function modesUpTo(structure: Structure, omega: number): NaturalModes {
  for (let count = 12; ; count = Math.min(2 * count, LIMITS.modes)) {
    const modes = structure.modes(count);
    const top = Math.sqrt(modes.pairs.at(-1)?.value ?? 0);
    if (modes.pairs.length < count || top >= (count === LIMITS.modes ? 1.1 : 1.5) * omega) return modes;
    const { problem } = structure.job;
    if (count === LIMITS.modes)
      throw fault(
        settingItem(problem.model, "to"),
        `the range has more modes than the limit of ${count}. Keep it below ${hertzText(top / 1.11, problem)}.`,
      );
  }
}

/** A lag that passes a whole turn goes on, where it would leap across the plot. */
function unwrapped(lags: number[]): number[] {
  let turns = 0;
  return lags.map((lag, k) => {
    const leap = lag - (lags[k - 1] ?? lag);
    if (Math.abs(leap) > 270) turns -= Math.sign(leap);
    return lag + 360 * turns;
  });
}

/** In Hz. */
function rangeOf({ job: { problem }, free }: Structure, omegas: number[], at?: number): [number, number] {
  const [low, high] = [omegas[0] / TURN, Math.min(omegas[Math.min(2, omegas.length - 1)], 20 * omegas[0]) / TURN];
  const given = settingOf(problem, "from");
  const to =
    positiveSetting(problem, "to") ?? tidy(Math.max(1.3 * high, 2 * low, 2 * (given ?? 0), 1.2 * (at ?? 0)), 2);
  const from = given ?? Math.min(tidy(Math.min(low, to) / 5, 1), at || Infinity);
  const item = settingItem(problem.model, "from");
  if (from < 0 || from >= to) throw fault(item, `it must be from 0 up to the range's end, ${to}, but is ${from}.`);
  if (from === 0 && free) throw fault(item, "the model is free to move, so it has no steady state at 0.");
  if (at !== undefined && (at < from || at > to))
    throw fault(settingItem(problem.model, "at"), `it must be in the range from ${from} to ${to}, but is ${at}.`);
  return [from, to];
}

export function runHarmonic(job: Job): Run {
  const { problem, watch } = job;
  const { units } = problem.model;
  const spin = problem.loads.find(({ type }) => type === "spin");
  if (spin) throw fault(spin.item, "a spin is a steady load, and a harmonic response takes only loads that alternate.");
  const { alpha, beta, ratio = alpha + beta > 0 ? 0 : USUAL_RATIO } = givenDamping(problem);
  const structure = new Structure(job);
  const { constraints, discretization } = structure.prepared;
  const [pattern] = new Excitation(problem, discretization).terms;
  const loads = [constraints.reduce(pattern.loading.forces), ...(pattern.g ? [structure.momentumOf(pattern.g)] : [])];
  const at = settingOf(problem, "at");
  const [from, to] = rangeOf(structure, excitedFrequencies(structure, loads), at);
  const { pairs, missed } = modesUpTo(structure, TURN * to);
  const modes = [...pairs, ...residualModes(structure, pairs, loads, 3)];
  const stateAt = steadyState(structure, pattern, modes, { alpha, beta, ratio });

  const isExcited = (x: Float64Array): boolean =>
    loads.some((load) => Math.abs(dot(x, load)) > 1e-6 * Math.max(...pairs.map((pair) => Math.abs(dot(pair.x, load)))));
  const resonances = pairs
    .filter(({ value, x }) => value > 0 && isExcited(x))
    .map(({ value }) => Math.sqrt(value) / TURN);
  const inRange = (frequency: number): boolean => frequency >= from && frequency <= to;
  const isUndamped = ratio + alpha + beta === 0;
  const isLog = from > 0 && to > 12 * from;
  const spread = Array.from({ length: SPREAD + 1 }, (_, i) =>
    tidy(isLog ? from * (to / from) ** (i / SPREAD) : from + ((to - from) * i) / SPREAD),
  );
  const gathered = resonances.flatMap((frequency) => {
    const width = ratio + ratioAt({ alpha, beta }, TURN * frequency) || 2e-3;
    const offsets = GATHERED.filter((each, k) => (each > 0 || !isUndamped) && (resonances.length < 20 || k % 4 === 0));
    return offsets.flatMap((each) => [-each, each]).map((each) => tidy(frequency * (1 + each * width), 10));
  });
  const frequencies = [...new Set([...spread, ...gathered.filter(inRange), ...(at === undefined ? [] : [at])])].sort(
    (a, b) => a - b,
  );

  const gauges = new Gauges(structure, [[0, pattern.loading]]);
  const points = watch.time("recover", (advance) =>
    frequencies.map((frequency, k) => {
      advance(k / frequencies.length);
      const state = stateAt(TURN * frequency);
      const [re, im] = [state(0).u, state(-TURN / 4).u];
      const reach = structure.reachOf(re.map((part, dof) => Math.hypot(part, im[dof])));
      if (!Number.isFinite(reach))
        throw fault(settingItem(problem.model, "damping"), `with none, the motion at ${frequency} Hz has no bound.`);
      return { reach, ...amplitudeOf(gauges, state) };
    }),
  );
  const reaches = points.map(({ reach }) => reach);
  const column = (key: "amplitudes" | "lags"): number[][] =>
    gauges.probes.map((_, k) => points.map((point) => point[key][k]));
  const curves = curvesOf(gauges.probes, column("amplitudes"), reaches);
  const lags = curvesOf(gauges.probes, column("lags"), []).filter(
    (_, k) => gauges.probes[k] && isLinear(gauges.probes[k].field),
  );
  const axes = { xLabel: units === "none" ? "Frequency" : "Frequency (Hz)", xs: frequencies, byFrame: true };
  const phases: Plot = {
    ...axes,
    title: "Phase lag (°)",
    log: isLog ? "x" : undefined,
    series: lags.map(({ label, values }) => ({ label, values: unwrapped(values) })),
  };
  const textAt = (frame: number): string => hertzText(TURN * frequencies[frame], problem);
  const isResonance = (frame: number): boolean => resonances.some((each) => tidy(each, 10) === frequencies[frame]);
  const sized = ({ values, quantity }: Curve, frame: number): string => formatQuantity(values[frame], units, quantity);
  const unbounded: Diagnosis = {
    code: "not-modelled",
    severity: "warning",
    message: "With no damping a resonance has no top, so the heights of the peaks mean nothing.",
  };
  const figures: HarmonicFigures = {
    response: { frequencies, amplitudes: gauges.probes.length > 0 ? byName(curves) : {}, phases: byName(lags) },
  };
  const peaks = [...frequencies.keys()].filter(isResonance);
  const highest = peaks[greatest(peaks.map((frame) => reaches[frame]))] ?? greatest(reaches);
  return {
    overview: {
      kind: "history",
      headings: [
        "Frequency",
        ...curves.map(({ label }) => (gauges.probes.length > 0 ? `Amplitude ${label}` : "Amplitude")),
      ],
      frames: frequencies.map((_, frame) => ({
        cells: [textAt(frame), ...curves.map((curve) => sized(curve, frame))],
      })),
      facts: [
        ...curves.map((curve): [string, string] => [
          gauges.probes.length > 0 ? `Peak ${curve.label}` : "Peak motion",
          `${sized(curve, greatest(curve.values))} at ${textAt(greatest(curve.values))}`,
        ]),
        ["Damping", `${formatPercent(ratio)} in every mode${alpha + beta > 0 ? ", and Rayleigh's" : ""}`],
        ["Modes used", String(pairs.length)],
      ],
      plots: [
        ...plotsOf(problem, curves, { ...axes, log: isLog ? "xy" : "y" }, " amplitude"),
        ...(lags.length > 0 ? [phases] : []),
      ],
    },
    usual: at === undefined ? highest : frequencies.indexOf(at),
    solutionAt: (frame) => {
      const state = stateAt(TURN * frequencies[frame]);
      return solutionOf(structure, state(fullestPhase(structure, state)));
    },
    findingsAt: (solution, frame, field) => [
      ...(reaches.some(Boolean) ? [] : [UNMOVED]),
      ...(isUndamped && resonances.some(inRange) ? [unbounded] : []),
      ...checkSturm(missed),
      ...(isResonance(frame)
        ? checkShape(solution, "frequency", 1 / 2).filter(({ code }) => code === "not-converged")
        : []),
      ...checkVibrationWaves(discretization, frequencies[frame]),
      ...checksOf(solution, field),
    ],
    figures,
  };
}
