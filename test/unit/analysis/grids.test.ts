// Biased and distorted grids, and meshes that are made explicit.

import { describe, expect, test } from "vitest";
import { frozenModel } from "../../../src/engine/analysis/meshing/freeze.ts";
import { qualityHistogram } from "../../../src/engine/results/histogram.ts";
import { parse, solve } from "../../../src/index.ts";
import { quadratureChoices } from "../../../src/model/catalogue/catalogue.ts";
import { translate } from "../../../src/model/edits/transform.ts";
import { mapValues } from "../../../src/model/overrides.ts";
import { fails, needsRectangles, physicsOf, REGION_ELEMENTS } from "../../support/cells.ts";
import { line, model, rectangle, refusal, sample, sector, solved } from "../../support/models.ts";

const held = {
  supports: [
    { on: ["left"], ux: 0 },
    { on: ["A"], uy: 0 },
  ],
  loads: [{ type: "traction", on: ["right"], value: [3, 0] }],
};
const nodesOf = (parts) => Object.values(solve(model({ ...held, ...parts }), { nodes: true }).coordinates);
const distinct = (values) => [...new Set(values.map((value) => Number(value.toFixed(9))))].sort((a, b) => a - b);

test.each([
  [
    ["bottom", "right", "top", "left"],
    [0, 1, 3, 7],
    [0, 3, 4],
  ],
  [
    ["bottom", "left", "top", "right"],
    [0, 1, 3, 7],
    [0, 1, 4],
  ],
  [
    ["top", "right", "bottom", "left"],
    [0, 4, 6, 7],
    [0, 3, 4],
  ],
])("a bias runs along the first two of %j, each from its own start", (boundary, xs, ys) => {
  const nodes = nodesOf(rectangle(7, 4, { element: "Q4", boundary, grid: [3, 2], bias: [4, "1/3"] }));
  expect([0, 1].map((k) => distinct(nodes.map((at) => at[k])))).toEqual([xs, ys]);
});

test("a biased ring keeps every node on its arc", () => {
  const nodes = nodesOf({
    ...sector(1, 8, 90, { element: "Q9", grid: [3, 4], bias: [4, 2] }),
    supports: [{ on: ["bottom"], ux: 0, uy: 0 }],
  });
  expect(distinct(nodes.map((at) => Math.hypot(...at)))).toEqual([1, 1.5, 2, 3, 4, 6, 8]);
});

test.each([
  ["Q4", 0.0269, 0.0342],
  ["Q8", 0.8987, 0.9797],
  ["Q9", 0.9811, 0.9813],
  ["T3", 0.0149, 0.0113],
  ["T6", 0.961, 0.9523],
])("taper and skew are MacNeal and Harder's meshes, with %s", (element, trapezoid, parallelogram) => {
  const ratios = ["taper", "skew"].map((type) => {
    const { probes } = solve(
      model({
        ...rectangle(6, 0.2, { element, thickness: 0.1, grid: [6, 1], distortion: { type, amount: 0.1 } }),
        materials: { m: { E: 1e7, nu: 0.3 } },
        supports: [{ on: ["left"], ux: 0, uy: 0 }],
        loads: [{ type: "force", on: ["right"], value: [0, 1] }],
        probes: { low: { at: "B", field: "uy" }, high: { at: "C", field: "uy" } },
      }),
    );
    return (probes.low + probes.high) / 2 / 0.1081;
  });
  expect(ratios).toEqual([expect.closeTo(trapezoid, 4), expect.closeTo(parallelogram, 4)]);
});

const SOUND = REGION_ELEMENTS.filter((element) => !fails(element, "traction patch") && !needsRectangles(element));

describe.each(SOUND)("a shaken grid of %s", (element) => {
  const shaken = (seed) => ({
    ...rectangle(6, 4, { element, grid: [6, 4], distortion: { type: "random", amount: 0.35, seed } }),
    physics: physicsOf(element)[0],
  });
  test("differs by its seed alone, and still carries an even stress", () => {
    expect(nodesOf(shaken(1))).toEqual(nodesOf(shaken(1)));
    expect(nodesOf(shaken(1))).not.toEqual(nodesOf(shaken(2)));
    const { mesh, sampler } = solved(model({ ...held, ...shaken(1) }));
    expect(sampler.valueAt([2.3, 1.7], "sxx", false)).toBeCloseTo(3, 9);
    expect(qualityHistogram(mesh).worst.value).toBeLessThan(0.9);
  });
});

test("the quality of 45° parallelograms is sin 45°", () => {
  const { mesh } = solved(
    model({
      ...held,
      ...rectangle(4, 0.5, { element: "Q4", grid: [4, 1], distortion: { type: "skew", amount: 0.25 } }),
    }),
  );
  const { counts, mean, smallestAngle } = qualityHistogram(mesh);
  expect([counts[14], mean, smallestAngle]).toEqual([4, expect.closeTo(Math.SQRT1_2, 12), expect.closeTo(45, 9)]);
});

test("grids that space a shared curve differently are refused", () => {
  const first = rectangle(2, 1, { element: "Q4", grid: [2, 3], bias: [1, 2] });
  const parts = {
    points: { ...first.points, E: [4, 0], F: [4, 1] },
    curves: { ...first.curves, e: line("B", "E"), f: line("E", "F"), g: line("F", "C") },
    regions: {
      ...first.regions,
      next: { boundary: ["e", "f", "g", "right"], material: "m", element: "Q4", grid: [2, 3] },
    },
  };
  expect(refusal(() => nodesOf(parts)).message).toContain('differently along their shared curve "right"');
  parts.regions.next.bias = [1, 2];
  expect(nodesOf(parts)).toHaveLength(20);
});

test.each(["plate-with-hole", "cook-membrane", "thick-tube", "bimetal-strip"])(
  "%s gives the same results once its mesh is explicit",
  (name) => {
    const { regions, ...rest } = sample(name);
    const coarse = name === "bimetal-strip" ? mapValues(regions, (region) => ({ ...region, grid: [20, 2] })) : regions;
    const drawn = { ...rest, regions: coarse, mesh: { size: 30 } };
    const { problem, mesh, probes, reactions } = solved(drawn);
    const frozen = solve(parse(JSON.stringify(frozenModel(problem, mesh))));
    for (const [probe, value] of Object.entries(probes)) expect(frozen.probes[probe] / value).toBeCloseTo(1, 7);
    expect(frozen.reaction).toEqual(reactions.total.map((force) => expect.closeTo(force, 4)));
  },
);

test.each(REGION_ELEMENTS)("%s keeps its Gauss points and its control once its mesh is explicit", (element) => {
  const section = { element, grid: [3, 2], quadrature: quadratureChoices(element).at(-2), hourglass: 0.4 };
  const { problem, mesh, probes } = solved(
    model({
      ...rectangle(6, 2, section),
      physics: physicsOf(element)[0],
      supports: [{ on: ["left"], ux: 0, uy: 0 }],
      loads: [
        { type: "pressure", on: ["top"], value: 1 },
        { type: "body", value: ["y", 2] },
      ],
      probes: { sag: { at: [4.5, 0.7], field: "uy" }, stress: { at: [0.5, 1.8], field: "sxx" } },
    }),
  );
  const frozen = solved(parse(JSON.stringify(frozenModel(problem, mesh))));
  for (const [probe, value] of Object.entries(probes)) expect(frozen.probes[probe] / value).toBeCloseTo(1, 7);
});

test("a dragged corner takes its side nodes half as far", () => {
  const { problem, mesh } = solved(model({ ...held, ...rectangle(2, 2, { element: "Q9", grid: [1, 1] }) }));
  const moved = translate(frozenModel(problem, mesh), ["3"], [0, 4]);
  expect(Object.values(moved.nodes)).toEqual([
    [0, 0],
    [2, 0],
    [2, 6],
    [0, 2],
    [1, 0],
    [2, 3],
    [1, 4],
    [0, 1],
    [1, 2],
  ]);
});
