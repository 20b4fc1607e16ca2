// The models and the links in the manual.
import { expect, test } from "vitest";
import { planOf } from "../../../src/app/compare/plan.ts";
import { variantOf } from "../../../src/app/compare/variant.ts";
import { EXAMPLES } from "../../../src/content/examples.ts";
import { LESSONS } from "../../../src/content/lessons/lessons.ts";
import { readLink } from "../../../src/formats/link.ts";
import { readSetting } from "../../../src/formats/setting.ts";
import { parse, solve } from "../../../src/index.ts";
import { blocksOf, PAGES, readPage } from "../../docs/markdown.ts";
import { arc, line, model, rectangle } from "../../support/models.ts";
import { within } from "../../support/plates.ts";
import { wing } from "../../support/wings.ts";

const probesOf = (given) => Object.values(solve(given).probes);
const whole = (text) => probesOf(parse(text));
const keys = (text) => JSON.parse(`{${text}}`);

/** Lamé's ring of radii 1 and 2, under a unit pressure. */
const ring = (text) =>
  model({
    points: { A: [1, 0], B: [2, 0], C: [0, 2], D: [0, 1] },
    curves: { a: line("A", "B"), b: arc("B", "C", 90), c: line("C", "D"), d: arc("D", "A", -90) },
    materials: { steel: { E: 1, nu: 0.3 } },
    supports: [{ on: ["a", "c"], symmetry: true }],
    loads: [{ type: "pressure", on: ["d"], value: 1 }],
    probes: { growth: { at: "A", field: "ux" } },
    ...keys(text),
  });

const stretched = (text) =>
  model({
    ...rectangle(1, 1, { element: "Q4", grid: [1, 1] }),
    units: "mm-N",
    materials: { m: JSON.parse(text) },
    supports: [
      { on: ["left"], ux: 0 },
      { on: ["A"], uy: 0 },
    ],
    loads: [{ type: "traction", on: ["right"], value: [260, 0] }],
    analysis: { type: "nonlinear", displacement: "small" },
    probes: { strain: { at: "C", field: "ux" } },
  });

function liftOverSlope(text) {
  const { supports, analysis } = keys(text);
  const stiff = wing({ grid: [4, 2], thickness: 0.02 });
  const { left: root, ...curves } = stiff.curves;
  const part = { ...stiff.regions.part, boundary: ["bottom", "right", "top", "root"] };
  const given = { ...stiff, curves: { ...curves, root }, regions: { part }, supports, analysis };
  const { lift, liftSlope } = solve(given).wing;
  return lift / liftSlope;
}

/** For each block of JSON in each page: how to run it, its answer by hand, and the tolerance. */
const BLOCKS = {
  // F L / E A.
  "docs/model.md": [
    [whole, 0.05, 1e-9],
    [whole, 0.05, 1e-9],
  ],
  // As the page says; and the torque is P b.
  "docs/members.md": [
    [whole, -45, 1e-9],
    [whole, [-(2 * (27 + 8)) / (3 * 4515) - (2 * 3 * 4) / ((210e6 / 2.6) * 4.3e-5), 4], 1e-9],
  ],
  // q a⁴ / 64 D with the shear's q a² / 4 κ G t, and (1 + ν) q a² / 16.
  "docs/plates.md": [[whole, [-(0.666504 + 50 ** 2 / (4 * (5 / 6) * (2e5 / 2.6) * 2)), 203.125], 0.01]],
  "docs/order.md": [[(text) => probesOf(ring(text)), 5 / 3 + 0.3, 1e-3]],
  "docs/nonlinear.md": [[(text) => probesOf(stretched(text)), 260 / 210e3 + 20 / 2000, 1e-7]],
  // A rigid wing's lift over its slope is q S α.
  "docs/wings.md": [[liftOverSlope, ((1.225 * 100) / 2) * 0.305 * 0.076 * (Math.PI / 180), 1e-3]],
};

const withJson = PAGES.flatMap((page) =>
  blocksOf(readPage(page))
    .filter(({ language }) => language === "json")
    .map(({ code }, k) => [page, k, code]),
);

test("each block of JSON has an answer here, and no block is of a kind that nothing runs", () => {
  const answered = Object.entries(BLOCKS).flatMap(([page, blocks]) => blocks.map((_, k) => `${page} ${k}`));
  expect(withJson.map(([page, k]) => `${page} ${k}`).sort()).toEqual(answered.sort());
  // commands.test.ts runs the next three, and test/peers the Python.
  const languages = new Set(PAGES.flatMap((page) => blocksOf(readPage(page)).map(({ language }) => language)));
  expect([...languages].sort()).toEqual(["json", "", "console", "js", "python"].sort());
});

test.each(withJson)("%s: block %d gives its answer", (page, k, code) => {
  const [run, answer, tolerance] = BLOCKS[page][k];
  within(run(code), answer, tolerance);
});

const links = new Set(PAGES.flatMap((page) => readPage(page).match(/#(example|lesson)=\w[^\s`]*/g) ?? []));

test.each([...links])("%s opens something, with settings that suit it", (address) => {
  const { example, lesson, settings } = readLink(address);
  if (lesson) return expect(LESSONS.has(lesson)).toBe(true);
  const given = parse(EXAMPLES.get(example).model);
  for (const pane of settings.get("compare")?.split(";") ?? [])
    expect(solve(variantOf(given, readSetting(pane))).dofs).toBeGreaterThan(0);
  if (settings.has("sweep")) expect(planOf(given, readSetting(settings.get("sweep")), "u").probe).toBeDefined();
  if (settings.has("study")) expect(given.probes).toHaveProperty(settings.get("study").replace("probe.", ""));
});
