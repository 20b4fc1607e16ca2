// Patch tests on every solid element in the catalogue, and the solid patch of MacNeal and Harder (1985) on the bricks.
import { describe, expect, test } from "vitest";
import { interpolationOf } from "../../../src/engine/elements/parts.ts";
import { extremesOf } from "../../../src/engine/results/extremes.ts";
import { solve } from "../../../src/index.ts";
import { CATALOGUE, SOLID_ELEMENT_NAMES } from "../../../src/model/catalogue/catalogue.ts";
import { brickCells, fails, meshOf, nodesWhere, sidesWhere } from "../../support/cells.ts";
import { model, refusal, solved } from "../../support/models.ts";
import { expectNear, STRESSES } from "../../support/solids.ts";

const CUBE = interpolationOf("Hex8").nodes.map((xi) => xi.map((part) => (1 + part) / 2));
const BRICKS = SOLID_ELEMENT_NAMES.filter((element) => CATALOGUE[element].shape === "hexahedron");

/** Moves every place within the unit cube, and keeps each of its faces in its plane. */
const distort = (...at) =>
  at.map((own, k) => own + 0.3 * own * (1 - own) * Math.sin(2 + k + 4 * at[(k + 1) % 3] - 3 * at[(k + 2) % 3]));
const cellsOf = (element) => brickCells(element, CATALOGUE[element].order === 1 ? [3, 3, 3] : [2, 2, 2], distort);

function patch(cells, parts = {}) {
  const mesh = meshOf(cells, {}, CUBE);
  const faces = [0, 1, 2].flatMap((k) => [0, 1].map((end) => sidesWhere(mesh, (at) => Math.abs(at[k] - end) < 1e-12)));
  return model({
    ...mesh,
    physics: "solid",
    sets: {
      outer: nodesWhere(mesh, (at) => at.some((part) => Math.min(part, 1 - part) < 1e-12)),
      ...Object.fromEntries(faces.map((face, k) => [`face${k}`, face])),
    },
    materials: { m: { E: 1e6, nu: 0.25, alpha: 1e-5 } },
    supports: [{ on: ["outer"], ux: "1e-3*(2*x + y + z)/2", uy: "1e-3*(x + 2*y + z)/2", uz: "1e-3*(x + y + 2*z)/2" }],
    ...parts,
  });
}

const STRETCHED = [2000, 2000, 2000, 400, 400, 400];
const JUST_HELD = [
  { on: [1], ux: 0, uy: 0, uz: 0 },
  { on: [2], uy: 0, uz: 0 },
  { on: [4], uz: 0 },
];
const PRESSED = {
  supports: JUST_HELD,
  loads: [{ type: "pressure", on: [0, 1, 2, 3, 4, 5].map((k) => `face${k}`), value: 7 }],
};

/** The worst error of any cell's stresses at its nodes is rounding, unless it is known to fail. */
function expectVerdict(given, expected, isKnownToFail = false) {
  const { recovery } = solved(given);
  const errors = STRESSES.flatMap((field, k) =>
    Object.values(extremesOf(recovery, field, false)).map(({ value }) => Math.abs(value - expected[k])),
  );
  const error = Math.max(...errors) / Math.max(...expected.map(Math.abs));
  if (isKnownToFail) expect(error).toBeGreaterThan(1e-3);
  else expect(error).toBeLessThan(1e-10);
}

describe.each(SOLID_ELEMENT_NAMES)("%s", (element) => {
  const cells = cellsOf(element);
  const [failsHeld, failsLoaded] = [fails(element, "patch"), fails(element, "traction patch")];
  const verb = (isKnownToFail) => (isKnownToFail ? "is known to fail" : "passes");

  test(`${verb(failsHeld)} with a linear field on its surface`, () => {
    expectVerdict(patch(cells), STRETCHED, failsHeld);
  });

  test(`${verb(failsHeld)} when it is heated and held`, () => {
    const parts = { supports: [{ on: ["outer"], ux: 0, uy: 0, uz: 0 }], loads: [{ type: "temperature", value: 3 }] };
    expectVerdict(patch(cells, parts), [-60, -60, -60, 0, 0, 0], failsHeld);
  });

  test(`${verb(failsLoaded)} under the tractions of a constant stress`, () => {
    const stress = [
      [1, 4, 6],
      [4, 2, 5],
      [6, 5, 3],
    ];
    const loads = stress.flatMap((row, k) =>
      [-1, 1].map((sign, end) => ({ type: "traction", on: [`face${2 * k + end}`], value: row.map((s) => sign * s) })),
    );
    const given = patch(cells, { supports: JUST_HELD, loads });
    if (failsLoaded) expect(refusal(() => solved(given)).code).toBe("hourglass");
    else expectVerdict(given, [1, 2, 3, 4, 5, 6]);
  });

  if (failsLoaded) return;
  test("passes under a pressure with every other cell inside out, and its faces named as they were written", () => {
    const { corners } = interpolationOf(element).cell;
    const mirror = corners.map(([r, s, t]) => corners.findIndex((other) => other.join() === [s, r, t].join()));
    const mixed = cells.map(([, own], e) => [element, e % 2 ? own : mirror.map((a) => own[a])]);
    expectVerdict(patch(mixed, PRESSED), [-7, -7, -7, 0, 0, 0]);
  });
});

describe.each(BRICKS)("%s", (element) => {
  const failsHeld = fails(element, "patch");

  test("has the same verdict on MacNeal and Harder's seven bricks, though one is folded at a corner", () => {
    const nodes = [
      [0.249, 0.342, 0.192],
      [0.826, 0.288, 0.288],
      [0.85, 0.649, 0.263],
      [0.273, 0.75, 0.23],
      [0.32, 0.186, 0.643],
      [0.677, 0.305, 0.683],
      // biome-ignore lint/suspicious/noApproximativeNumericConstant: a published coordinate.
      [0.788, 0.693, 0.644],
      [0.165, 0.745, 0.702],
      ...CUBE,
    ];
    const cells = [
      [1, 2, 3, 4, 5, 6, 7, 8],
      [9, 10, 11, 12, 1, 2, 3, 4],
      [5, 6, 7, 8, 13, 14, 15, 16],
      [9, 10, 2, 1, 13, 14, 6, 5],
      [10, 11, 3, 2, 14, 15, 7, 6],
      [11, 12, 4, 3, 15, 16, 8, 7],
      [12, 9, 1, 4, 16, 13, 5, 8],
    ].map((listed) => [element, listed.map((node) => nodes[node - 1])]);
    const given = patch(cells, { probes: { stress: { at: [0.5, 0.5, 0.5], field: "syz" } } });
    // With one point each, the eight inner nodes can hourglass together.
    if (failsHeld) return expect(refusal(() => solved(given)).code).toBe("hourglass");
    expectVerdict(given, STRETCHED);
    // The checks may remark on that corner, but must not refuse it.
    expectNear([solve(given).probes.stress, solved(given).energy], [400, 3.6]);
  });

  if (failsHeld) return;
  test.each([
    ["wedges", "Wedge6", [0, 1, 2, 2, 3, 4, 5, 5]],
    ["tetrahedra", "Tet4", [0, 1, 2, 2, 3, 3, 3, 3]],
  ])("with its cells collapsed to %s, it passes unless their quadratic faces do not match", (_, like, listed) => {
    const cells = brickCells(like, [2, 2, 2], distort).map(([, own]) => [element, listed.map((a) => own[a])]);
    if (like === "Tet4" && CATALOGUE[element].order > 1)
      return expect(refusal(() => solved(patch(cells))).message).toMatch(/cells \d+ and \d+ would come apart/);
    expectVerdict(patch(cells), STRETCHED);
    expectVerdict(patch(cells, PRESSED), [-7, -7, -7, 0, 0, 0]);
  });
});
