// The planform of these wings, 305 mm by 76 mm, is an assumption: see test/support/wings.ts. The computed values are of
// an independent program, with LINQUAD on 6 x 16 cells, 6 x 12 boxes, a wall at the root, ten modes and no damping.
import { expect, test } from "vitest";
import { run } from "../../../src/engine/runs/runs.ts";
import { solve } from "../../../src/index.ts";
import { resolve } from "../../../src/model/resolve/resolve.ts";
import { benchmarksOf } from "../../support/benchmark.ts";
import { relativeError } from "../../support/models.ts";
import { stack, wing } from "../../support/wings.ts";

const benchmark = benchmarksOf("wings/published");

test.each([
  [[0, 0, 90], 28.12, 22.41, [11.04, 39.6, 69.18], "flutter", 25],
  [[45, -45, 0], null, 39.02, [5.73, 35.64, 69.13], "neither", 32],
  [[45, 45, 0], null, 26.08, [4.86, 30, 49.55], "flutter", 28],
  [[-45, -45, 0], 13.09, 25.74, [4.86, 30, 49.55], "divergence", 12.5],
  [[30, 30, 0], null, 25.7, [6.28, 37.2, 57.02], "flutter", 27],
  [[-30, -30, 0], 13.28, 32.91, [6.28, 37.2, 57.02], "divergence", 11.7],
])(
  "%j s diverges at %s and flutters at %s m/s, on the assumed planform",
  (angles, divergence, flutter, hertz, kind, measured) => {
    const { divergenceSpeed, flutterSpeed, frequencies } = solve(wing(stack(...angles)));
    if (divergence === null) expect(divergenceSpeed).toBeNull();
    else benchmark("divergence", divergenceSpeed, divergence, 0.03, angles.join());
    benchmark("flutter", flutterSpeed, flutter, 0.03, angles.join());
    for (const [k, each] of hertz.entries()) expect(relativeError(frequencies[k], each)).toBeLessThan(0.005);

    const first = Math.min(divergenceSpeed ?? Infinity, flutterSpeed);
    if (kind === "neither") expect(first).toBeGreaterThan(measured);
    else {
      expect(first === flutterSpeed ? "flutter" : "divergence").toBe(kind);
      benchmark(`tunnel ${kind}`, first, measured, 0.15, angles.join());
    }
  },
);

test.each([
  ["MITC4", [16, 6]],
  ["DKT", undefined],
  ["ACM", [16, 6]],
  ["BFS", [8, 3]],
  ["BFSp", [6, 2]],
  ["Mindlin9-selective", [8, 3]],
])("%s gives the speeds of [-30/-30/0]s too", (element, grid) => {
  const report = solve(wing({ ...stack(-30, -30, 0), element, grid }, {}, { mesh: { size: 0.012 } }));
  expect(relativeError(report.divergenceSpeed, 13.28)).toBeLessThan(0.03);
  expect(relativeError(report.flutterSpeed, 32.91)).toBeLessThan(0.03);
});

// The independent program takes each cell's mean of the stress at its Gauss points.
test.each([
  ["without", 1e-3, 15.55e-3, [31.4e6, 32.2e6]],
  ["with", 1, 17.75e-3, [35.7e6, 36.6e6]],
])("an isotropic wing at 30 m/s and 3°, %s the feedback of its twist", (_, share, tip, [least, most]) => {
  // In a breath of wind the twist adds nothing, and the rest goes as the square of the speed.
  const solution = run(resolve(wing({}, { speed: 30 * share, incidence: 3 }))).solutionAt(0);
  expect(relativeError(solution.extremes("uz").max.value / share ** 2, tip)).toBeLessThan(0.01);
  let peak = 0;
  solution.discretization.forEachCell((block, cell) => {
    const { stresses } = solution.recovery.gaussStates(block, cell);
    const mises = stresses.map(
      ([, , , xx, yy, xy]) => (6 / 0.001 ** 2) * Math.sqrt(xx * xx - xx * yy + yy * yy + 3 * xy * xy),
    );
    peak = Math.max(peak, mises.reduce((a, b) => a + b) / mises.length / share ** 2);
  });
  expect(peak).toBeGreaterThan(0.99 * least);
  expect(peak).toBeLessThan(1.01 * most);
});
