// What has been released goes on working: saved work opens whole and gives its answer, and no promised name is lost.
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { resize } from "../../../src/app/state/camera.ts";
import { loadModel } from "../../../src/app/state/document.ts";
import { useOrbit } from "../../../src/app/state/orbit.ts";
import { applyViewSettings, useView, viewSettings } from "../../../src/app/state/view.ts";
import { readMemory } from "../../../src/app/storage/memory.ts";
import { EXAMPLES } from "../../../src/content/examples.ts";
import { LESSONS } from "../../../src/content/lessons/lessons.ts";
import { modelData, readModel } from "../../../src/formats/json.ts";
import { readLink } from "../../../src/formats/link.ts";
import * as library from "../../../src/index.ts";
import { ELEMENT_NAMES } from "../../../src/model/catalogue/catalogue.ts";
import { LINE_ELEMENT_NAMES } from "../../../src/model/catalogue/lines.ts";
import { NO_MEMORY, switchPhysics } from "../../../src/model/edits/switching/switch.ts";
import { FIELD_NAMES } from "../../../src/model/fields.ts";
import { keysOf, PROMISED, SAVED_NAMES, saved } from "../../support/compatibility.ts";
import { refusal } from "../../support/models.ts";
import { within } from "../../support/plates.ts";

const { parse, solve } = library;
const { PI, LN2, exp, hypot, sqrt } = Math;
const probes = (report) => Object.values(report.probes);
const missing = (promised, present) => promised.filter((name) => ![...present].includes(name));

const [Q11, Q22, Q12] = [140e3, 10e3, 3e3].map((modulus) => modulus / (1 - 0.09 / 14));
/** Navier's one term. In a square cross-ply the order of the plies does not change D11 + D22. */
const CURVATURE = 0.01 / ((PI / 100) ** 2 * (Q11 + Q22 + 2 * Q12 + 4 * 5e3) * (8 / 12));

/** What to read from the report, its value by hand or from docs/verification.md, and the tolerance. */
const ANSWERS = {
  // u = (F + K α T L) / (K + k), with K = 300 kN/mm.
  "plane-stress": [probes, [0.105, 65, 65 * 50], 1e-8],
  // Lamé, and Timoshenko's heated tube.
  "plane-strain": [probes, [((2e7 * 1.3) / 2e11) * (0.4 * 0.1 + 0.4)], 1e-3],
  axisymmetric: [probes, [(3e4 / (1.4 * LN2)) * (1 - (8 / 3) * LN2), 20 + (100 * Math.log(4 / 3)) / LN2], 1e-3],
  solid: [probes, [50 * (2 / 500 + 10 * 4e-5 + 1e-3)], 1e-8],
  plate: [probes, [-CURVATURE * (100 / PI) ** 2, -CURVATURE * (Q11 + Q12)], 1e-3],
  // p R² / E t and the swelling; p R / t.
  shell: [probes, [5e-4 + 2e-4, 1e5], 1e-3],
  weight: [probes, [-(3 * 4 ** 2) / 2000], 1e-8],
  switched: [probes, [-(3 * 4 ** 2) / 2000], 1e-8],
  buckling: [(report) => report.bucklingFactors, [1, 4].map((n) => (n * PI ** 2 * 1260) / 16 / 100), 1e-3],
  modes: [(report) => report.frequencies, [2e5, 8e5].map((EI) => (3.51602 * sqrt(EI / 16)) / 9 / (2 * PI)), 1e-4],
  dynamics: [probes, [1 + exp((-0.1 * PI) / sqrt(0.99))], 1e-3],
  harmonic: [probes, [1 / hypot(1 - (0.2 * PI) ** 2, 0.02 * PI)], 1e-8],
  nonlinear: [probes, [(220 - 200) / 2000], 1e-8],
  fourier: [probes, [-(3 * 4 ** 2) / 2000], 1e-8],
  wing: [(report) => report.divergenceSpeed, 13.09, 0.03],
  heat: [probes, [20 + 500 / 25 + (500 * 0.2) / 2], 1e-8],
  "transient-heat": [probes, [36.6031], 1e-3],
  poisson: [probes, [1], 1e-3],
  torsion: [(report) => [report.torsionConstant, report.twist], [1405.77, 1e4 / 8e4 / 1405.77], 1e-3],
};

function show(model, settings) {
  resize(1200, 800);
  loadModel(model);
  applyViewSettings(settings);
}

test("no fixture is gone, and each has an answer", () => {
  expect(SAVED_NAMES.toSorted()).toEqual(Object.keys(ANSWERS).toSorted());
});

describe.each(SAVED_NAMES)("%s, of version 1", (name) => {
  const { file, link, stored } = saved(name);

  test("opens whole from its file, its link and its stored document", () => {
    for (const model of [parse(file), parse(link), readModel(stored.document.text)])
      expect(modelData(model)).toEqual(JSON.parse(file));
  });

  test("keeps its view", () => {
    for (const settings of [readLink(link).settings, new URLSearchParams(stored.view)]) {
      show(parse(file), settings);
      expect(viewSettings()).toEqual(Object.fromEntries(new URLSearchParams(stored.view)));
    }
  });

  test("gives its known answer, in a report that has lost no key", () => {
    const [read, answer, tolerance] = ANSWERS[name];
    const report = solve(parse(file), { nodes: true });
    within(read(report), answer, tolerance);
    expect(missing([...PROMISED.report, ...PROMISED.reportOf[name]], keysOf(report))).toEqual([]);
  });
});

test("a stored plate remembers the plane model that it was made from", () => {
  const { text, memory } = saved("switched").stored.document;
  const back = (remembered) => modelData(switchPhysics(readModel(text), remembered, "plane-stress").model);
  expect(back(readMemory(memory))).toEqual(JSON.parse(saved("weight").file));
  expect(back(NO_MEMORY)).not.toEqual(JSON.parse(saved("weight").file));
});

// Settings that are read and written alike could still have changed their meaning.
test.each([
  ["plane-stress", { field: "ux", averaged: false, principal: true, deformation: 2, min: 0.01, max: 0.09 }],
  ["solid", { cut: { axis: 0, share: 0.25, flipped: true }, yaw: 50, pitch: 10, upright: "z" }],
  ["plate", { layer: 2 }],
  ["shell", { layer: "bottom", place: { center: [0.9, 0.25, 0.25], span: 1.5 } }],
  ["buckling", { frame: 1, workbench: { name: "system", setting: "stage:assembly,element:3" } }],
  ["weight", { study: { probe: "drop" } }],
])("the view of %s means what it did", (name, view) => {
  const { link } = saved(name);
  show(parse(link), readLink(link).settings);
  expect({ ...useView.getState(), ...useOrbit.getState() }).toMatchObject(view);
});

const index = readFileSync(new URL("../../../src/index.ts", import.meta.url), "utf8");

test.each([
  ["examples", () => EXAMPLES.keys()],
  ["lessons", () => LESSONS.keys()],
  ["elements", () => [...ELEMENT_NAMES, ...LINE_ELEMENT_NAMES]],
  ["fields", () => FIELD_NAMES],
  ["exports", () => Object.keys(library)],
  [
    "types",
    () =>
      index
        .match(/^export (type|interface) .*/gm)
        .join()
        .match(/\w+/g),
  ],
  ["finding", () => keysOf(refusal(() => solve({ ...parse(saved("weight").file), supports: [] })))],
])("the promised names of %s are all there", (list, present) => {
  expect(missing(PROMISED[list], [...present()])).toEqual([]);
});
