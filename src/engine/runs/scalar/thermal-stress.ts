// Steady heat, and then linear statics on the same mesh.
import { CATALOGUE } from "../../../model/catalogue/catalogue.ts";
import { nearestParameter, pointAt } from "../../../model/geometry/curve.ts";
import { vectorOf } from "../../../model/geometry/vector.ts";
import { scalarValue } from "../../../model/resolve/conditions.ts";
import type { Load } from "../../../model/resolve/loads.ts";
import { givenSetting, settingItem, settingOf } from "../../../model/resolve/settings.ts";
import { noTargets } from "../../../model/resolve/targets.ts";
import { remembered } from "../../analysis/cache.ts";
import { riseKey } from "../../analysis/loads/prestates.ts";
import type { Solution } from "../../analysis/solution.ts";
import { checkLocking } from "../../checks/locking/locking.ts";
import { isNearlyIncompressible } from "../../checks/locking/twin.ts";
import { quickChecks } from "../../checks/quick.ts";
import { checkSingularities } from "../../checks/singularities/singularity.ts";
import { nodeCount } from "../../mesh/mesh.ts";
import type { Job, Run } from "../run.ts";
import { runSteady } from "./steady.ts";

/** The temperatures as loads: at the nodes of the parts, and along each curve of the members. */
function heatingOf({ problem, mesh, scalar }: Solution, reference: number): Load[] {
  const item = { label: "Thermal stress" };
  const rises = Array.from(scalar?.values.subarray(0, nodeCount(mesh)) ?? [], (T, node): [string, number] => [
    riseKey(mesh, node),
    T - reference,
  ]);
  const region = problem.sections.map(({ name }) => name);
  const spans = new Map(
    problem.members.flatMap(({ spans: own }) => own.map(({ name, curve }) => [name, curve] as const)),
  );
  return [
    { type: "nodal-temperature", item, on: { ...noTargets(), region }, value: new Map(rises) },
    ...[...spans].map(
      ([name, curve]): Load => ({
        type: "temperature",
        item,
        on: { ...noTargets(), curve: [name] },
        value(x, y, z = 0) {
          // A curved member is loaded along its chords.
          const at = pointAt(
            curve,
            nearestParameter(
              curve,
              vectorOf(mesh.dimension, (k) => [x, y, z][k]),
            ),
          );
          const [T] = scalar?.lines.valuesAt(at, "T", name) ?? [];
          if (T === undefined) throw new Error(`There is no temperature along ${name}.`);
          return T - reference;
        },
      }),
    ),
  ];
}

export function runThermalStress(job: Job): Run {
  const { problem, statics, watch } = job;
  const { model, scope } = problem;
  scalarValue(givenSetting(model, "reference") ?? 0, "celsius", scope, settingItem(model, "reference"));
  const steady = runSteady({ ...job, problem: { ...problem, probes: [] } });
  const heat = steady.solutionAt(0);
  const loads = [...problem.loads, ...heatingOf(heat, settingOf(problem, "reference") ?? 0)];
  const solution = statics.solveOn(heat.mesh, { ...problem, loads }, watch);
  solution.join(heat);
  // A twin costs several solves, and the results wait for it. Only these elements are likely to need one.
  const isProne = problem.sections.some(
    (section) => CATALOGUE[section.element].order === 1 || isNearlyIncompressible(section, problem),
  );
  const lockingOf = remembered(checkLocking);
  return {
    overview: { ...steady.overview, balanced: true },
    usual: 0,
    solutionAt: () => solution,
    findingsAt: (_, __, shown) => [
      ...(steady.findingsAt?.(heat, 0, shown) ?? []).filter(({ code }) => code === "singularity"),
      ...(isProne ? lockingOf(solution) : []),
      ...quickChecks(solution).findings,
      ...checkSingularities(solution, shown),
    ],
    figures: steady.figures,
  };
}
