// Steady heat, and Poisson's equation.
import { FIELDS, type FieldName } from "../../../model/fields.ts";
import { formatNumber, formatPercent } from "../../../model/numbers.ts";
import { type Condition, scalarValue } from "../../../model/resolve/conditions.ts";
import { givenSetting, settingItem } from "../../../model/resolve/settings.ts";
import { formatQuantity } from "../../../model/units.ts";
import type { TrueErrors } from "../../analysis/solution.ts";
import { denoise } from "../../results/noise.ts";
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
  const largest = flows.reduce((size, { flow }) => Math.max(size, Math.abs(flow)), 0);
  const carries = (own: Condition): boolean =>
    flows.some(({ condition, flow }) => condition === own && Math.abs(flow) > floor + 1e-3 * largest);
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
    findingsAt: (_, __, shown) => [
      ...conduction.checkJumps(),
      ...conduction.checkPoints(carries),
      ...checkField(domain, solution, shown),
    ],
    figures,
  };
}
