import { describe, expect, test } from "vitest";
import { solve } from "../../../src/index.ts";
import { CATALOGUE, PLANE_ELEMENT_NAMES } from "../../../src/model/catalogue/catalogue.ts";
import { line, model, rectangle, refusal, relativeError, sample, sector } from "../../support/models.ts";

const refused = (parts) => refusal(() => solve(model(parts)));

test.each([
  [[], "has no support"],
  [[{ on: ["left"], ux: 0 }], "can slide in y"],
  [[{ on: ["bottom"], un: 0 }], "can slide in x"],
  [[{ on: ["C"], ux: 0, uy: 0 }], "can turn about (4, 2)"],
  [
    [
      { on: ["B"], ux: 0 },
      { on: ["D"], uy: 0 },
    ],
    "can turn about (0, 0)",
  ],
])("supports %j: the model %s, even with no load", (supports, words) => {
  expect(refused({ ...rectangle(4, 2), supports })).toMatchObject({
    code: "mechanism",
    message: expect.stringContaining(words),
  });
});

test("rollers on a circle let it turn", () => {
  const plate = sample("plate-with-hole");
  expect(refusal(() => solve({ ...plate, supports: [{ on: ["hole"], un: 0 }] })).message).toContain(
    "can turn about (100, 50)",
  );
});

test("a ring needs holding only along its axis", () => {
  const ring = { ...sector(1, 2, 90), physics: "axisymmetric" };
  expect(refused({ ...ring, supports: [{ on: ["B"], ux: 0 }] }).message).toContain("can slide in y");
  const { findings } = solve(model({ ...ring, supports: [{ on: ["B"], uy: 0 }] }));
  expect(findings.map(({ code }) => code)).toEqual(["no-load"]);
});

/** A clamped block, and a second one that meets it at the corner C or not at all. */
function pair(element, n, length, E, joined) {
  const first = rectangle(length, 1, { element, grid: [n, Math.ceil(n / 4)] });
  const corner = joined ? "C" : "H";
  return {
    points: {
      ...first.points,
      E: [2.1 * length, 1.2],
      F: [2 * length, 2],
      G: [1.1 * length, 2.3],
      H: [1.2 * length, 1.1],
    },
    curves: { ...first.curves, e: line(corner, "E"), f: line("E", "F"), g: line("F", "G"), h: line("G", corner) },
    regions: { ...first.regions, flap: { ...first.regions.part, boundary: ["e", "f", "g", "h"] } },
    materials: { m: { E, nu: 0.3 } },
    supports: [{ on: ["left"], ux: 0, uy: 0 }],
    loads: [{ type: "force", on: ["top"], value: [0, -1] }],
  };
}

test("a loose part is named", () => {
  expect(refused(pair("Q4", 4, 2, 1, false))).toMatchObject({ code: "mechanism", on: ["flap"] });
});

// Transition elements need an explicit mesh, and QLC3 needs rectangles.
const DRAWABLE = PLANE_ELEMENT_NAMES.filter((element) => !CATALOGUE[element].sideNodes && element !== "QLC3");
const USUAL = ["T3", "T6", "Q4", "Q8", "Q9"];

describe.each(DRAWABLE)("a hinge of %s elements", (element) => {
  const sizes = [
    [1, 1, 1],
    [3, 2, 2.1e11],
    [20, 7.3, 1e-6],
    [64, 3, 7e4],
    [40, 20, 1],
  ];
  const physics = CATALOGUE[element].refuses?.["plane-stress"] ? "plane-strain" : "plane-stress";
  test.each(sizes.slice(0, USUAL.includes(element) ? 5 : 2))(
    "is found with %d cells, length %d and E = %d",
    (n, length, E) => {
      expect(refused({ ...pair(element, n, length, E, true), physics })).toMatchObject({
        code: "mechanism",
        on: ["flap"],
      });
    },
  );
});

test("a very slender cantilever is sound, and bends as a beam does", () => {
  const { probes } = solve(
    model({
      ...rectangle(500, 1, { element: "Q9", grid: [250, 1] }),
      supports: [{ on: ["left"], ux: 0, uy: 0 }],
      loads: [{ type: "force", on: ["right"], value: [0, 1] }],
      probes: { tip: { at: "B", field: "uy" } },
    }),
  );
  expect(relativeError(probes.tip, (4 * 500 ** 3) / 1000)).toBeLessThan(2e-3);
});

test.each([2e3, 5e3, 2e4, 1e5])("one of slenderness %d is right, flagged or refused", (length) => {
  const beam = model({
    ...rectangle(length, 1, { element: "Q9", grid: [400, 1] }),
    materials: { m: { E: 1000, nu: 0 } },
    supports: [{ on: ["left"], ux: 0, uy: 0 }],
    loads: [{ type: "force", on: ["right"], value: [0, 1] }],
    probes: { tip: { at: "B", field: "uy" } },
  });
  let codes: string[];
  try {
    const { probes, findings } = solve(beam);
    codes = relativeError(probes.tip, (4 * length ** 3) / 1000) < 5e-3 ? ["right"] : findings.map(({ code }) => code);
  } catch (error) {
    codes = [error.finding.code];
  }
  expect(codes.filter((code) => code === "right" || code === "ill-conditioned")).toHaveLength(1);
});
