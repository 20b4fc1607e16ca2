// Steady heat and Poisson's equation; and the stress that steady temperatures cause.
import { FIELDS, type FieldName } from "../../../model/fields.ts";
import { ModelError } from "../../../model/finding.ts";
import { formatNumber, formatPercent } from "../../../model/numbers.ts";
import { type Condition, scalarValue } from "../../../model/resolve/conditions.ts";
import type { Load } from "../../../model/resolve/loads.ts";
import { givenSetting, settingItem, settingOf } from "../../../model/resolve/settings.ts";
import { noTargets } from "../../../model/resolve/targets.ts";
import { formatQuantity } from "../../../model/units.ts";
import type { Solution, TrueErrors } from "../../analysis/solution.ts";
import { quickChecks } from "../../checks/checks.ts";
import { checkSingularities } from "../../checks/singularity.ts";
import { nodeCount } from "../../mesh/mesh.ts";
import { denoise } from "../../results/noise.ts";
import { nodeNumber } from "../../results/numbering.ts";
import type { Job, Overview, Run } from "../run.ts";
import { Conduction } from "./conduction.ts";
import { checkField, type Medium, solutionsOn } from "./field.ts";
import { ScalarSystem } from "./system.ts";
import { trueErrorsOf } from "./true-errors.ts";

export interface SteadyFigures {
  /** The least and the greatest value of the field. */
  range: [min: number, max: number];
  /** What each of the model's conditions lets in; null for one that is ignored, or is a coefficient. */
  flows: (number | null)[];
  trueErrors?: TrueErrors;
}

export const single = (facts: Overview["facts"]): Overview => ({
  kind: "single",
  headings: [],
  frames: [],
  facts,
  plots: [],
});

export const mediumOf = (conduction: Conduction): Medium => ({
  k: conduction.equation.k,
  sign: conduction.isHeat ? -1 : 1,
  nameOf: (piece) => conduction.mediumOf(piece),
  unknowns: conduction.held.reduce((count, isHeld) => count + 1 - isHeld, 0),
});

function errorFacts({ l2, energy, l2Norm, energyNorm }: TrueErrors): Overview["facts"] {
  const text = (error: number, norm: number): string => (norm > 0 ? formatPercent(error / norm) : formatNumber(error));
  return [
    ["True error, L2", text(l2, l2Norm)],
    ["True error, energy", text(energy, energyNorm)],
  ];
}

export function runSteady(job: Job): Run & { overview: Overview } {
  const { problem, watch } = job;
  const { model, scope } = problem;
  const conduction = new Conduction(job);
  const { domain, equation, held, isHeat } = conduction;
  const field: FieldName = isHeat ? "T" : "phi";
  const { quantity } = FIELDS[field];
  conduction.checkLevel();
  const F = watch.time("assemble", () => conduction.loads());
  const system = new ScalarSystem(domain, equation, held, watch);
  const u = system.solve(F, conduction.given());
  system.release();

  const known = givenSetting(model, "exact");
  const trueErrors =
    known === undefined
      ? undefined
      : trueErrorsOf(domain, equation, u, scalarValue(known, quantity, scope, settingItem(model, "exact")));
  const solution = solutionsOn(domain, mediumOf(conduction), watch)(u, trueErrors);
  const flows = conduction.flows(u, system.residual(F, u));
  const { min, max } = solution.extremes(field) ?? {};
  const [least, most] = [min, max].map((end) => denoise(end?.value ?? 0, solution.floor(field)));
  // The flows are differences of terms as large as those that the given values alone would drive.
  const floor = 1e-10 * system.residual(F, conduction.given()).reduce((sum, part) => sum + Math.abs(part), 0);
  const figures: SteadyFigures = {
    range: [least, most],
    flows: (model.conditions ?? []).map((_, i) => flows.find(({ condition }) => condition.index === i)?.flow ?? null),
    ...(trueErrors && { trueErrors }),
  };
  const placeOf = ({ item: { on } }: Condition): string =>
    on ? `In at ${on[0]}${on.length > 1 ? "…" : ""}` : "Generated";
  const labelOf = (own: Condition): string =>
    flows.some(({ condition }) => condition !== own && placeOf(condition) === placeOf(own))
      ? `${placeOf(own)} (${own.index + 1})`
      : placeOf(own);
  const inflows = (isHeat && flows.length <= 8 ? flows : []).map(({ condition, flow }): [string, string] => [
    labelOf(condition),
    formatQuantity(denoise(flow, floor), model.units, "power"),
  ]);
  return {
    overview: single([
      ["Highest", formatQuantity(most, model.units, quantity)],
      ["Lowest", formatQuantity(least, model.units, quantity)],
      ...inflows,
      ...(trueErrors ? errorFacts(trueErrors) : []),
    ]),
    usual: 0,
    solutionAt: () => solution,
    findingsAt: (_, __, shown) => [...conduction.checkJumps(), ...checkField(solution, shown)],
    figures,
  };
}

export function runThermalStress(job: Job): Run {
  const { problem, statics, watch } = job;
  if (problem.members.length > 0)
    throw new ModelError(
      "Thermal stress is found in parts, and this model has members. Give those a temperature load in linear statics.",
    );
  const steady = runSteady({ ...job, problem: { ...problem, probes: [] } });
  const heat = steady.solutionAt(0);
  const { mesh, scalar } = heat;
  const item = settingItem(problem.model, "reference");
  scalarValue(givenSetting(problem.model, "reference") ?? 0, "celsius", problem.scope, item);
  const reference = settingOf(problem, "reference") ?? 0;
  const rises = Array.from(scalar?.values.subarray(0, nodeCount(mesh)) ?? [], (T, node): [string, number] => [
    String(nodeNumber(mesh, node)),
    T - reference,
  ]);
  const heating: Load = {
    type: "nodal-temperature",
    item: { label: "Thermal stress" },
    on: { ...noTargets(), region: problem.sections.map(({ name }) => name) },
    value: new Map(rises),
  };
  const solution: Solution = statics.solveOn(mesh, { ...problem, loads: [...problem.loads, heating] }, watch);
  solution.join(heat);
  return {
    overview: { ...steady.overview, balanced: true },
    usual: 0,
    solutionAt: () => solution,
    findingsAt: (_, __, shown) => [
      ...(steady.findingsAt?.(heat, 0, shown) ?? []).filter(({ code }) => code === "singularity"),
      ...quickChecks(solution).findings,
      ...checkSingularities(solution, shown),
    ],
    figures: steady.figures,
  };
}
