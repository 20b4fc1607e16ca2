// What dynamics and harmonic response share in telling their results.

import { fault } from "../../../model/expression/scope.ts";
import { FIELDS, type FieldName } from "../../../model/fields.ts";
import type { Probe, Problem } from "../../../model/resolve/resolve.ts";
import { settingItem, settingOf } from "../../../model/resolve/settings.ts";
import { type Quantity, withUnit } from "../../../model/units.ts";
import type { Solution } from "../../analysis/solution.ts";
import type { Diagnosis } from "../../checks/diagnosis.ts";
import { quickChecks } from "../../checks/quick.ts";
import { checkSingularities } from "../../checks/singularities/singularity.ts";
import type { Plot } from "../run.ts";

/** What `hourglass solve --json` adds. */
export interface DynamicsFigures {
  timeStep: number;
  /** Where the method has one. */
  stableStep?: number;
  /** Estimated, as a share of the greatest displacement. */
  stepError?: number;
  /** Of each frame. */
  frameTimes: number[];
  /** At every step. */
  history: { times: number[]; probes: Record<string, number[]> };
}

export interface HarmonicFigures {
  /** For each frame. A phase is a lag behind the loads, in degrees. A field with no sign has none. */
  response: { frequencies: number[]; amplitudes: Record<string, number[]>; phases: Record<string, number[]> };
}

export interface Curve {
  label: string;
  quantity: Quantity;
  values: number[];
}

export function positiveSetting(problem: Problem, key: string): number | undefined {
  const value = settingOf(problem, key);
  if (value === undefined || value > 0) return value;
  throw fault(settingItem(problem.model, key), `it must be above 0, but is ${value}.`);
}

/** The probes' curves; or with no probes, that of the greatest displacement. */
export const curvesOf = (probes: Probe[], readings: number[][], reaches: number[]): Curve[] =>
  probes.length > 0
    ? probes.map(({ name, field }, k) => ({ label: name, quantity: FIELDS[field].quantity, values: readings[k] }))
    : [{ label: "Largest", quantity: "length", values: reaches }];

export const byName = (curves: Curve[]): Record<string, number[]> =>
  Object.fromEntries(curves.map(({ label, values }) => [label, values]));

const TITLES: Partial<Record<Quantity, string>> = { length: "displacement", number: "strain" };

/** One for each quantity, since they cannot share an axis. */
export function plotsOf(
  { model }: Problem,
  curves: Curve[],
  axes: Omit<Plot, "title" | "series">,
  suffix = "",
): Plot[] {
  return [...new Set(curves.map(({ quantity }) => quantity))].map((quantity) => {
    const name = TITLES[quantity] ?? quantity;
    return {
      ...axes,
      title: withUnit(name[0].toUpperCase() + name.slice(1) + suffix, model.units, quantity),
      series: curves.filter((curve) => curve.quantity === quantity).map(({ label, values }) => ({ label, values })),
    };
  });
}

/** The checks of statics that hold for one instant of a motion. */
export const checksOf = (solution: Solution, field: FieldName): Diagnosis[] => [
  ...quickChecks(solution).findings.filter(({ code }) => code !== "no-load"),
  ...checkSingularities(solution, field),
];

export const UNMOVED: Diagnosis = {
  code: "no-load",
  severity: "warning",
  message: "Nothing moves: the loads are zero throughout, or they stand on the supports.",
};
