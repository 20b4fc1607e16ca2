// What is timed. These are bundled as the app is, and run in a fresh Node process or in a worker of Chromium.

import { assembleStiffness, systemPattern } from "../../src/engine/analysis/assembly.ts";
import { meshPlan } from "../../src/engine/analysis/meshing/meshing.ts";
import { Stopwatch } from "../../src/engine/analysis/progress.ts";
import { StaticAnalysis } from "../../src/engine/analysis/static.ts";
import { heldOn } from "../../src/engine/checks/mechanisms/free-motion.ts";
import { factorize } from "../../src/engine/linalg/factor.ts";
import { analyse } from "../../src/engine/linalg/symbolic.ts";
import { run } from "../../src/engine/runs/runs.ts";
import { withOverrides } from "../../src/model/overrides.ts";
import { resolve } from "../../src/model/resolve/resolve.ts";
import { Engine } from "../../workers/engine.ts";
import { Presenter } from "../../workers/presenter.ts";
import { MODELS } from "./models.ts";

const DISPLAY = { field: "mises", averaged: true, preview: false };
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

function timed(work) {
  const start = performance.now();
  const result = work();
  return [performance.now() - start, result];
}

/** Lets the collector take the factors that are no longer used, which it cannot do within one task. */
async function settle() {
  await new Promise((resume) => setTimeout(resume));
  globalThis.gc?.();
}

/** V8 drops a class's compiled code with its last instance. The app's worker always holds a solution, and so does this. */
const resident = new Engine();

/** The least of each time over some runs. */
async function best(count, once) {
  resident.solve({ ...DISPLAY, model: MODELS.square(8) });
  const runs = [];
  while (runs.length < count) {
    await settle();
    runs.push(once());
  }
  return Object.fromEntries(Object.keys(runs[0]).map((key) => [key, Math.min(...runs.map((each) => each[key]))]));
}

export function systemOf(model) {
  const problem = resolve(model);
  const mesh = meshPlan(problem, {}).build();
  const { discretization, constraints } = heldOn(mesh, problem);
  return { mesh, matrix: assembleStiffness(discretization, constraints, systemPattern(discretization, constraints)) };
}

export const MEASURES = {
  /** Order, factor and solve: in fresh pages, as a first solve is, and then in the same memory again, as after an edit. */
  solver(name, size) {
    const { mesh, matrix } = systemOf(MODELS[name](size));
    const b = new Float64Array(matrix.pattern.size).fill(1);
    return best(3, () => {
      const [order, symbolic] = timed(() => analyse(matrix.pattern, mesh.coordinates, mesh.dimension));
      const [factor, first] = timed(() => factorize(symbolic, matrix));
      first.release();
      const [refactor, second] = timed(() => factorize(symbolic, matrix));
      const [solve] = timed(() => second.solve(b));
      return { dofs: b.length, order, factor, refactor, solve, bytes: symbolic.bytes };
    });
  },

  /** Every phase of a first solve, up to the picture in the page's hands. */
  phases: (name, size, count) =>
    best(count, () => {
      const watch = new Stopwatch();
      const solution = new StaticAnalysis().solve(resolve(MODELS[name](size)), watch);
      const [checks, presenter] = timed(() => new Presenter(solution));
      const [picture, shown] = timed(() => presenter.show(DISPLAY));
      const buffers = Object.values(shown.picture).flatMap((part) => part.buffer ?? []);
      const [transfer] = timed(() => structuredClone(shown, { transfer: buffers }));
      const [pick] = timed(() => {
        for (let i = 1; i <= 100; i++) presenter.valueAt([(i * 0.618) % 1, i / 101], DISPLAY);
      });
      return { dofs: solution.unknownCount, ...watch.timings, checks, picture, transfer, pick };
    }),

  /** Ten modes, and the first one's stresses, beside a static solve of the same model. */
  modes: (size) =>
    best(3, () => {
      const model = { ...MODELS.square(size), materials: { m: { E: 1000, nu: 0.3, density: 1 } } };
      const [statics, { unknownCount }] = timed(() => run(resolve(model)).solutionAt(0));
      const [modes] = timed(() => run(resolve({ ...model, analysis: { type: "modes", count: 10 } })).solutionAt(0));
      return { dofs: unknownCount, statics, modes };
    }),

  /** One whole answer of the worker, with the process's greatest memory by then. */
  memory(name, size) {
    const { results } = new Engine().solve({ ...DISPLAY, model: MODELS[name](size) });
    return { dofs: results.unknowns, bytes: 1024 * process.resourceUsage().maxRSS };
  },

  /** A new mesh at every step, as the hole grows and shrinks. */
  drag(size) {
    const engine = new Engine();
    const steps = Array.from({ length: 120 }, (_, step) => {
      const model = withOverrides(MODELS.plate(size), { set: { r: 20 + 3 * Math.sin(step / 5) } });
      const [whole, { results, coarse }] = timed(() => engine.solve({ ...DISPLAY, model, preview: true }));
      if (coarse) throw new Error("A coarser mesh stood in.");
      return { dofs: results.unknowns, solve: results.milliseconds, whole };
    });
    return Object.fromEntries(Object.keys(steps[0]).map((key) => [key, median(steps.map((step) => step[key]))]));
  },

  /** The worker's whole answer, picture and checks included: first to a new model, and then to a new load on it. */
  load: (size) =>
    best(4, () => {
      const [engine, model] = [new Engine(), MODELS.square(size)];
      const [full, { results }] = timed(() => engine.solve({ ...DISPLAY, model }));
      const changes = [1, 2, 3].map((k) =>
        timed(() =>
          engine.solve({ ...DISPLAY, model: { ...model, loads: [{ ...model.loads[0], value: [k / 100, -0.1] }] } }),
        ),
      );
      return { dofs: results.unknowns, full, change: median(changes.map(([time]) => time)) };
    }),
};
