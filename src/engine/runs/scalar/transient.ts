// M Ṫ + K T = F(t), by backward Euler or by Alexander's (1977) two-stage method. Both damp what the step cannot resolve.
import { MOST_HEAT_STEPS } from "../../../model/analyses/scalar.ts";
import { fault } from "../../../model/expression/scope.ts";
import { diagonal } from "../../../model/geometry/box.ts";
import { formatNumber, tidy } from "../../../model/numbers.ts";
import { scalarValue } from "../../../model/resolve/conditions.ts";
import { countOf, givenSetting, settingItem, settingOf } from "../../../model/resolve/settings.ts";
import { formatQuantity, withUnit } from "../../../model/units.ts";
import { cellNodes, positionOf } from "../../analysis/selection.ts";
import type { Solution } from "../../analysis/solution.ts";
import { lineInterpolation } from "../../elements/parts.ts";
import { nodeCount } from "../../mesh/mesh.ts";
import type { Job, Plot, Run } from "../run.ts";
import { Conduction } from "./conduction.ts";
import { blendOf, type Domain } from "./domain.ts";
import type { Coefficient } from "./equation.ts";
import { checkField, solutionsOn } from "./field.ts";
import { linesAt } from "./line-field.ts";
import { mediumOf } from "./steady.ts";
import { ScalarSystem, times } from "./system.ts";

export interface TransientFigures {
  /** Each temperature probe, at the time of each frame. */
  history: { times: number[]; probes: Record<string, (number | null)[]> };
  frameTimes: number[];
}

const MOST_FRAMES = 200;

/** About the time that heat takes to cross half of the body, and to pass its films if it has no other way out. */
function usualDuration({ domain, equation: { k, films } }: Conduction, c: Coefficient): number {
  let [slowest, capacity] = [0, 0];
  domain.forEach((piece, points) => {
    for (const point of points()) {
      slowest = Math.max(slowest, c(piece, point) / k(piece, point));
      capacity += c(piece, point) * point.dV;
    }
  });
  const { box, conditions } = domain.problem;
  const conductance = films.reduce((sum, { weight }) => sum + weight, 0);
  const isFloating = conductance > 0 && conditions.every(({ role }) => role !== "value");
  return tidy((slowest * diagonal(box) ** 2) / 4 + (isFloating ? (4 * capacity) / conductance : 0), 1);
}

function initialOf(domain: Domain): Float64Array {
  const { mesh, problem } = domain;
  const { model, scope } = problem;
  const initial = scalarValue(givenSetting(model, "initial") ?? 0, "celsius", scope, settingItem(model, "initial"));
  const u = new Float64Array(domain.size);
  for (let node = 0; node < nodeCount(mesh); node++) u[node] = initial(...positionOf(mesh, node));
  for (const line of domain.lines)
    for (const [a, [xi]] of lineInterpolation(line.nodes.length).nodes.entries()) {
      const { x, y, z } = domain.onLine(line, xi);
      u[line.nodes[a]] = initial(x, y, z);
    }
  return u;
}

function historiesOf(domain: Domain, { sampler, mesh }: Solution, frames: Float64Array[]): Plot["series"] {
  return domain.problem.probes
    .filter(({ field }) => field === "T")
    .map(({ name, at, on }) => {
      const inCells = (on === undefined && mesh.blocks.length > 0 ? sampler.statesAt(at) : []).map(
        ({ block, cell, xi }) => ({
          N: domain.shapesAt(block, cell, xi),
          nodes: cellNodes(mesh, block, cell),
        }),
      );
      const inLines = linesAt(domain, at, on).map(({ line, xi }) => ({
        N: domain.onLine(line, xi).N,
        nodes: line.nodes,
      }));
      const place = [...inCells, ...inLines].at(0);
      return { label: name, values: frames.map((u) => (place ? blendOf(place, place.nodes, u) : null)) };
    });
}

export function runTransient(job: Job): Run {
  const { problem, watch } = job;
  const { model, scope } = problem;
  const conduction = new Conduction(job);
  const { domain, equation, held } = conduction;
  const [density, specificHeat] = [conduction.property("density"), conduction.property("specificHeat")];
  const c: Coefficient = (piece, point) => density(piece, point) * specificHeat(piece, point);
  const duration = settingOf(problem, "duration") ?? usualDuration(conduction, c);
  if (!(duration > 0)) throw fault(settingItem(model, "duration"), `it must be above 0, but is ${duration}.`);
  const steps = countOf(problem, "steps", MOST_HEAT_STEPS);
  const [dt, gamma] = [duration / steps, givenSetting(model, "scheme") === "backward-euler" ? 1 : 1 - Math.SQRT1_2];
  const system = new ScalarSystem(domain, { ...equation, c }, held, watch, 1 / (gamma * dt));
  /** Each stage is a backward Euler step of γ Δt. */
  const stage = (from: Float64Array, time: number, checked = false): Float64Array => {
    scope.time = time;
    const stored = system.M ? times(system.M, from) : from;
    const b = conduction.loads().map((part, node) => part + stored[node] / (gamma * dt));
    return system.solve(b, conduction.given(), checked);
  };

  scope.time = 0;
  const given = conduction.given();
  const start: Float64Array = initialOf(domain).map((T, node) => (held[node] ? given[node] : T));
  const [frames, instants, stride] = [[start], [0], Math.ceil(steps / MOST_FRAMES)];
  for (let step = 1, u = frames[0]; step <= steps; step++) {
    const first = stage(u, (step - 1 + gamma) * dt, step === 1);
    const ahead = (part: number, node: number): number => part + ((1 - gamma) / gamma) * (first[node] - part);
    u = gamma === 1 ? first : stage(u.map(ahead), step * dt);
    if (step % stride !== 0 && step < steps) continue;
    frames.push(u);
    instants.push(tidy(step * dt, 12));
  }
  system.release();

  const solutionOf = solutionsOn(domain, mediumOf(conduction), watch);
  const last = solutionOf(frames[frames.length - 1]);
  const probes = historiesOf(domain, last, frames);
  const used = new Uint8Array(domain.size);
  domain.forEach(({ nodes }) => {
    for (let a = 0; a < nodes.length; a++) used[nodes[a]] = 1;
  });
  const [highest, lowest] = [1, -1].map((sign) =>
    frames.map((u) => sign * u.reduce((most, T, node) => (used[node] ? Math.max(most, sign * T) : most), -Infinity)),
  );
  const ends = [
    { label: "Highest", values: highest },
    { label: "Lowest", values: lowest },
  ];
  const time = withUnit("Time", model.units, "time");
  const figures: TransientFigures = {
    frameTimes: instants,
    history: { times: instants, probes: Object.fromEntries(probes.map(({ label, values }) => [label, values])) },
  };
  return {
    overview: {
      kind: "history",
      headings: [time, withUnit("Highest", model.units, "celsius"), withUnit("Lowest", model.units, "celsius")],
      frames: instants.map((at, k) => ({ cells: [at, highest[k], lowest[k]].map((value) => formatNumber(value)) })),
      facts: [["Time step", formatQuantity(dt, model.units, "time")]],
      plots: [
        {
          title: withUnit("Temperature", model.units, "celsius"),
          xLabel: time,
          xs: instants,
          series: probes.length > 0 ? probes : ends,
          byFrame: true,
        },
      ],
    },
    usual: frames.length - 1,
    solutionAt: (frame) => (frame === frames.length - 1 ? last : solutionOf(frames[frame])),
    findingsAt(solution, frame, shown) {
      scope.time = instants[frame];
      return [
        ...conduction.checkJumps(),
        ...conduction.checkPoints(() => true),
        ...checkField(domain, solution, shown),
      ];
    },
    figures,
  };
}
