import { expect, test } from "vitest";
import { EXAMPLES } from "../../src/content/examples.ts";
import { StaticAnalysis } from "../../src/engine/analysis/static.ts";
import { parse, solve } from "../../src/index.ts";
import { withOverrides } from "../../src/model/overrides.ts";
import { resolve } from "../../src/model/resolve/resolve.ts";
import { sketchOf } from "../../src/model/sketch.ts";
import { relativeError } from "../support/models.ts";

const example = (id) => parse(EXAMPLES.get(id).model);

// By hand: Lévy's wedge, Flamant's half-space, Lamé's tube, beam theory and Coulomb's shaft.
// The roof is MacNeal and Harder's, and the panel's curvature is that of lamination theory.
test.each([
  ["gravity-dam", "wet face", -123.238],
  ["strip-footing", "2 m down", -107.287],
  ["pressure-vessel", "hoop", 83.108],
  ["wrench", "handle", 41.016],
  ["i-beam", "flange", 37.907],
  ["stepped-shaft", "journal", 37.726],
  ["roof", "sag", -0.3024],
  ["composite-panel", "lift", 0.76589],
])("%s gives the known answer for %s", (id, probe, value) => {
  const model = example(id);
  expect(relativeError(sketchOf(model).scope.peek(model.probes[probe].exact), value)).toBeLessThan(1e-4);
  expect(relativeError(solve(model).probes[probe], value)).toBeLessThan(0.01);
});

test("a narrow dam has tension in its wet face", () => {
  expect(solve(example("gravity-dam"), { set: { B: 30 } }).probes["wet face"]).toBeGreaterThan(0);
});

test("the vessel is the less stressed the rounder its head is", () => {
  const [flat, usual, round] = [120, 200, 400].map((rise) => {
    const model = withOverrides(example("pressure-vessel"), { set: { rise } });
    return new StaticAnalysis().solve(resolve(model)).extremes("mises").max.value;
  });
  expect(flat).toBeGreaterThan(usual);
  expect(usual).toBeGreaterThan(round);
});
