// An analysis that reuses its stages must give what a fresh one gives.
import { expect, test } from "vitest";
import { Stopwatch } from "../../../src/engine/analysis/progress.ts";
import { StaticAnalysis } from "../../../src/engine/analysis/static.ts";
import { edited } from "../../../src/model/edits/draft.ts";
import { resolve } from "../../../src/model/resolve/resolve.ts";
import { model, rectangle, sample, solved } from "../../support/models.ts";

const plate = { ...sample("plate-with-hole"), mesh: { size: 20 } };

test.each([
  ["a load", (draft) => draft.loads.push({ type: "force", on: ["C"], value: [0, 900] }), true, []],
  ["a prescribed value", (draft) => Object.assign(draft.supports[0], { ux: "y/1000" }), true, []],
  ["a probe", (draft) => Object.assign(draft.probes.peak, { at: [20, 20] }), true, []],
  ["the material", (draft) => Object.assign(draft.materials.steel, { nu: 0.1 }), true, ["factor"]],
  ["the thickness", (draft) => Object.assign(draft.regions.plate, { thickness: 2 }), true, ["factor"]],
  ["the physics", (draft) => Object.assign(draft, { physics: "plane-strain" }), true, ["factor"]],
  ["a support", (draft) => Object.assign(draft.supports[0], { uy: 0 }), true, ["order", "factor"]],
  ["a parameter of the shape", (draft) => Object.assign(draft.parameters.r, { value: 25 }), false, ["order", "factor"]],
  ["the element", (draft) => Object.assign(draft.regions.plate, { element: "T3" }), false, ["order", "factor"]],
])("after a change of %s", (_, change, keepsMesh, repeated) => {
  const analysis = new StaticAnalysis();
  const before = analysis.solve(resolve(plate));
  const changed = edited(plate, change);
  const after = analysis.solve(resolve(changed), new Stopwatch());
  const fresh = solved(changed);
  expect(after.probes).toEqual(fresh.probes);
  expect(after.reactions).toEqual(fresh.reactions);
  expect(after.mesh === before.mesh).toBe(keepsMesh);
  // A stage that is skipped is never on the clock at all.
  expect(["order", "factor"].filter((phase) => after.timings[phase] !== 0)).toEqual(repeated);
});

test.each([
  ["the formulation", { element: "QM6" }],
  ["the Gauss points", { element: "Q4", quadrature: 9 }],
  ["the hourglass control", { hourglass: 0.5 }],
  ["the nodes' DOFs", { element: "QLC3" }],
])("a change of %s alone is not missed", (_, change) => {
  const beam = (region) =>
    model({
      ...rectangle(6, 1, { element: "Q4-stabilized", grid: [6, 2], ...region }),
      supports: [{ on: ["left"], ux: 0, uy: 0 }],
      loads: [{ type: "force", on: ["right"], value: [0, 1] }],
    });
  const analysis = new StaticAnalysis();
  const [before, after] = [{}, change].map((region) => analysis.solve(resolve(beam(region))).displacements);
  expect(after).not.toEqual(before);
  expect(after).toEqual(solved(beam(change)).displacements);
});

test("progress only rises, and names the phases in order", () => {
  const reports = [];
  new StaticAnalysis().solve(resolve(plate), new Stopwatch((report) => reports.push(report)));
  expect(reports.map(({ fraction }) => fraction)).toEqual(
    reports.map(({ fraction }) => fraction).sort((a, b) => a - b),
  );
  expect([...new Set(reports.map(({ phase }) => phase))].slice(0, 4)).toEqual(["mesh", "order", "assemble", "factor"]);
});
