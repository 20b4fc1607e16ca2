import { describe, expect, test } from "vitest";
import type { Answer, Job } from "../../../src/app/compare/batch.ts";
import { jobsOf, sweptOf } from "../../../src/app/compare/curves.ts";
import { columnsFor } from "../../../src/app/compare/layout.ts";
import { panesOf, readPanes } from "../../../src/app/compare/panes.ts";
import { planOf } from "../../../src/app/compare/plan.ts";
import { sharedColours, sharedFactor } from "../../../src/app/compare/scales.ts";
import { exactOf } from "../../../src/app/compare/variant.ts";
import { EXAMPLES } from "../../../src/content/examples.ts";
import { readSetting } from "../../../src/formats/setting.ts";
import { convertUnits } from "../../../src/model/edits/convert-units.ts";
import { renameParameter } from "../../../src/model/edits/rename.ts";
import { resolve } from "../../../src/model/resolve/resolve.ts";
import type { Model } from "../../../src/model/schema.ts";
import { validateModel } from "../../../src/model/validate.ts";
import { Engine } from "../../../workers/engine.ts";

/** A strip L by 2 in pure bending, with a stress of 30 in its outer fibres. Its tip drops by 30 L² / 2E. */
const strip = (exact = "-30*L^2/(2*E*c)"): Model =>
  validateModel({
    format: "hourglass",
    version: 1,
    units: "mm-N",
    physics: "plane-stress",
    parameters: { L: { value: 20 }, n: { value: 5, min: 1, max: 80 }, E: { value: 1000 }, c: { value: 1 } },
    points: { A: [0, "-c"], B: ["L", "-c"], C: ["L", "c"], D: [0, "c"] },
    curves: Object.fromEntries(["AB", "BC", "CD", "DA"].map((id) => [id, { type: "line", from: id[0], to: id[1] }])),
    regions: { strip: { boundary: ["AB", "BC", "CD", "DA"], material: "m", element: "Q4", grid: ["n", 1] } },
    materials: { m: { E: "E", nu: 0 } },
    supports: [{ on: ["DA"], ux: 0, uy: 0 }],
    loads: [{ type: "traction", on: ["BC"], value: ["30*y/c", 0] }],
    probes: { tip: { at: ["L", 0], field: "uy", exact } },
  });

/** With no Poisson effect, a Q4 of this length over depth bends by this share of what it should. */
const locked = (aspect: number): number => 1 / (1 + aspect ** 2 / 2);

const answer = (request: Job["request"]): Answer => ({ ...new Engine().solve(request), request, stale: false });
const panes = (model: Model, setting: string) => panesOf(model, readPanes(model, setting));
const plan = (setting: string, model = strip()) => planOf(model, readSetting(setting), "mises");

describe("a probe's exact value", () => {
  test("is evaluated, and checked", () => {
    expect(resolve(strip()).probes[0].exact).toBeCloseTo(-6, 12);
    expect(() => resolve(strip("3 MPa"))).toThrow(/Probe "tip", exact/);
    expect(() => resolve(strip("2*Q"))).toThrow(/no parameter "Q"/);
  });

  test("follows the units and a parameter's name", () => {
    expect(exactOf(convertUnits(strip(), "in-lbf"), "tip")).toBeCloseTo(-6 / 25.4, 10);
    expect(renameParameter(strip(), "L", "span").probes.tip.exact).toBe("-30*span^2/(2*E*c)");
  });
});

describe("panes", () => {
  test("are titled by all that differs", () => {
    const titles = panes(strip(), "element:Q4;element:QM6,set.n:8;label:Mine").map(({ title }) => title);
    expect(titles).toEqual(["Q4, n = 5", "QM6, n = 8", "Mine"]);
  });

  test.each([
    ["element:Q44", /no element "Q44"/],
    ["set.m:2", /no parameter "m"/],
    ["elemnt:Q4", /no setting "elemnt"/],
    ["physics:shell", /plane-stress/],
    ["size:3", /meshed freely/],
    ["points:many", /Gauss points/],
  ])("%s is refused in its own pane", (setting, message) => {
    const [own, bad] = panes(strip(), setting);
    expect(own.problem).toBeUndefined();
    expect(bad.problem).toMatch(message);
  });

  test("share scales that come from the pane that moves most", () => {
    const answers = panes(strip(), "element:Q4;element:QM6").flatMap(({ model }) =>
      model ? answer({ model, field: "uy", averaged: true, preview: false }) : [],
    );
    expect(sharedColours(answers, { field: "uy", bands: true })?.min).toBeCloseTo(-6, 8);
    const drawn = 6 * sharedFactor(answers, 1);
    expect(drawn / Math.hypot(20, 2)).toBeCloseTo(0.08, 2);
  });

  test("are rows for a flat model, and columns for a tall one", () => {
    const room = { width: 1000, height: 500 };
    expect(columnsFor({ min: [0, 0], max: [20, 1] }, room, 4)).toBe(1);
    expect(columnsFor({ min: [0, 0], max: [1, 3] }, room, 4)).toBe(4);
  });

  test.each([...EXAMPLES.keys()])("differ and are valid by default in %s", (id) => {
    const [first, second] = panes(validateModel(EXAMPLES.get(id)?.model), "");
    expect(second.title).not.toBe(first.title);
    expect(() => second.model && resolve(second.model)).not.toThrow();
    expect(second.problem).toBeUndefined();
  });
});

describe("a sweep", () => {
  test("finds the closed form of shear locking, against an exact value that moves with it", () => {
    const sweep = plan("over:L,values:40 10 20,elements:Q4 QM6");
    const answers = new Map(jobsOf(sweep, true).map(({ id, request }) => [id, answer(request)]));
    const [q4, qm6] = sweptOf(sweep, answers, true).curves;
    for (const [i, aspect] of [1, 2, 4].entries()) {
      expect(q4.values[i]).toBeCloseTo(locked(aspect), 8);
      expect(qm6.values[i]).toBeCloseTo(1, 8);
    }
    const stale = new Map([...answers].map(([id, each]) => [id, { ...each, stale: true }]));
    expect(sweptOf(sweep, stale, true).curves[0].values).toEqual([null, null, null]);
  });

  test("refines a grid, and keeps a parameter's own unit", () => {
    const finer = plan("over:mesh.grid").curves[0].models[2];
    expect(answer({ model: finer, field: "uy", averaged: true, preview: false }).elements).toBe(15 * 3);
    const model = { ...strip(), parameters: { ...strip().parameters, E: { value: "1 GPa" } } };
    expect(plan("over:E,values:500 2000", model).curves[0].models[0].parameters.E.value).toBe("0.5 GPa");
  });

  test("spaces its values, and keeps a count whole", () => {
    expect(plan("over:E,from:1,to:1000,steps:4,log:x").xs).toEqual([1, 10, 100, 1000]);
    expect(plan("over:n,from:1,to:3,steps:9").xs).toEqual([1, 2, 3]);
    expect(plan("")).toMatchObject({ probe: "tip", over: "n", log: "x" });
  });

  test.each([
    ["probe:top", /no probe "top"/],
    ["over:q", /no parameter "q"/],
    ["steps:1e9", /steps/],
    ["values:1 1", /two different/],
    ["from:0,log:x", /above 0/],
    ["elements:Q44", /no element/],
  ])("refuses %s", (setting, message) => expect(() => plan(setting)).toThrow(message));
});
