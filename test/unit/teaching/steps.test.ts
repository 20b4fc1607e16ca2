import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { optionsOf } from "../../../src/app/system/options.ts";
import { parse } from "../../../src/index.ts";
import { Teacher } from "../../../workers/system/teacher.ts";
import { line, model, rectangle } from "../../support/models.ts";

const example = (name) => parse(readFileSync(new URL(`../../../src/content/examples/${name}.json`, import.meta.url)));
const ask = (given, tab?, ordering = "numbered") => new Teacher().answer({ model: given, tab, ordering, omega: 1.5 });
const near = (values) => values.map((value) => (Array.isArray(value) ? near(value) : expect.closeTo(value, 7)));

test("E26: the equation table of a truss with ten nodes", () => {
  const numbers = Array.from({ length: 10 }, (_, i) => i + 1);
  const bars = numbers.flatMap((i) =>
    [i + 1, i + 2].filter((j) => j <= 10).map((j) => [`b${i}_${j}`, line(`n${i}`, `n${j}`)]),
  );
  // Nodes are numbered as the bars first meet them.
  const { steps } = ask(
    model({
      points: Object.fromEntries(numbers.map((i) => [`n${i}`, [i, 1 - (i % 2)]])),
      curves: Object.fromEntries(bars),
      members: { bars: { curves: bars.map(([name]) => name), material: "m", element: "truss", area: 1 } },
      supports: [
        { on: ["n1"], ux: 0, uy: 0 },
        { on: ["n5", "n9"], uy: 0 },
      ],
    }),
  );
  expect(steps.dofs.map(({ unknown }) => unknown + 1).join(" ")).toBe("0 0 1 2 3 4 5 6 7 0 8 9 10 11 12 13 14 0 15 16");
});

test("two springs in a row, with the far end moved by 2", () => {
  const { steps } = ask(
    model({
      points: { A: [0, 0], B: [1, 0], C: [2, 0] },
      springs: [
        { from: "A", to: "B", kx: 100 },
        { from: "B", to: "C", kx: 300 },
      ],
      supports: [
        { on: ["A"], ux: 0 },
        { on: ["C"], ux: 2 },
      ],
      loads: [{ type: "force", on: ["B"], value: [200, 0] }],
    }),
  );
  // 400 u = 200 + 300 × 2.
  expect(steps).toMatchObject({ reduced: [[400]], rightSide: [800] });
  expect(steps.solved).toMatchObject({ displacements: near([0, 2, 2]), reactions: near([-200, 0, 0]) });
});

test("the truss bridge, by statics", () => {
  const { elements, solved } = ask(example("truss-bridge")).steps;
  // E A / L = 210e6 × 25e-4 / 5, at a slope of 3 in 4.
  const [cc, cs] = [105000 * 0.64, 105000 * 0.48];
  expect(elements.find(({ name }) => name === "bar on AF").matrix[0]).toEqual(near([cc, cs, -cc, -cs]));
  expect(solved.reactions.filter(Boolean)).toEqual(near([90, 90]));
  const bar = (curve) => solved.tables[0].rows.find(({ place }) => place === curve).values;
  expect(bar("FG")).toEqual(near([4, (-160 * 4) / 840000, -160, -40000]));
  expect(bar("FC")[2]).toBeCloseTo(50, 8);
});

const triangles = (supports) =>
  model({
    nodes: { 1: [0, 0], 2: [1, 0], 3: [1, 1], 4: [0, 1] },
    elements: { block: { element: "T3", material: "m", cells: { 1: [1, 2, 4], 2: [2, 3, 4] } } },
    supports,
    loads: [{ type: "force", on: [2, 3], value: [10, 0] }],
  });

test("two triangles in tension", () => {
  const { solved } = ask(
    triangles([
      { on: [1], ux: 0, uy: 0 },
      { on: [4], ux: 0 },
    ]),
  ).steps;
  expect(solved.workings[0].B).toEqual(
    near([
      [-1, 0, 1, 0, 0, 0],
      [0, -1, 0, 0, 0, 1],
      [-1, -1, 0, 1, 1, 0],
    ]),
  );
  expect(solved.workings[0].D[0]).toEqual(near([1000 / 0.91, 300 / 0.91, 0]));
  expect(solved.tables[0].rows[0].values).toEqual(near([1 / 3, 1 / 3, 0.01, -0.003, 0, 10, 0, 0]));
});

test("a model with no supports is still assembled", () => {
  const { steps } = ask(triangles([]));
  expect(steps.reduced).toHaveLength(8);
  expect(steps.solved).toEqual(expect.any(String));
  expect(ask(triangles([]), "direct").refusal).toBe(steps.solved);
});

test.each(["numbered", "rcm", "dissection"])("the direct solvers agree with the production solver, %s", (ordering) => {
  const sloped = triangles([
    { on: [1], ux: 0.01, uy: 0 },
    { on: [2], un: 0.02, angle: 60 },
  ]);
  for (const given of [sloped, example("portal-frame"), example("shear-locking")]) {
    const { solvers } = ask(given, "direct", ordering).direct;
    for (const { run } of solvers) expect(run.error).toBeLessThan(1e-7);
  }
});

test("a large model opens on its pattern, and the other tabs give their limits", () => {
  const large = model(rectangle(1, 1, { element: "Q4", grid: [72, 72] }));
  expect(ask(large).pattern).toHaveLength(3);
  expect(ask(large, "steps").refusal).toContain("10,658 degrees of freedom, and the limit here is 100");
  expect(ask(large, "iterative").refusal).toContain("10,000");
}, 30_000);

test("a bad setting falls back to its default", () => {
  const defaults = { tab: undefined, stage: "numbering", element: 1, omega: 1.5, ordering: "numbered" };
  expect(optionsOf("tab:x,stage:7,element:-2.5,omega:2,ordering:")).toEqual(defaults);
});
