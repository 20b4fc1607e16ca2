// Hourglassing and locking in solids, and models that have neither.
import { describe, expect, test } from "vitest";
import { mayLock } from "../../../src/engine/checks/locking/twin.ts";
import { SOLID_ELEMENT_NAMES } from "../../../src/model/catalogue/catalogue.ts";
import { sphere } from "../../support/exact-solids.ts";
import { relativeError, solved } from "../../support/models.ts";
import { afterCure, examine, found } from "./examine.ts";
import { bent, box, bricks, FIXED, stack, tube } from "./solids.ts";

describe("hourglassing", () => {
  const pinned = [
    { on: ["A"], level: 0, ...FIXED },
    { on: ["B"], level: 0, uy: 0, uz: 0 },
    { on: ["D"], level: 0, uz: 0 },
  ];

  test.each(["Hex8-reduced", "Hex20-reduced", "Wedge6"])("one cell of %s is told from a missing support", (element) => {
    const cube = box([1, 1, 1], [1, 1, 1], { element }, { supports: pinned });
    const { nodes, elements } = bricks([[0, 0, 0]], () => ({}));
    const wedge = bricks([[0, 0, 0]], () => ({
      nodes,
      elements: { all: { ...elements?.all, element, cells: { 1: [1, 2, 4, 5, 6, 8] } } },
      supports: [{ on: [1, 2, 4], ...FIXED }],
    }));
    const examined = examine(element === "Wedge6" ? wedge : cube);
    expect(examined.mode).toBeDefined();
    afterCure(found(examined, "hourglass"));
  });

  test("a missing support is reported before it", () => {
    expect(examine(box([1, 1, 1], [1, 1, 1], { element: "Hex8-reduced" })).codes).toEqual(["mechanism"]);
  });

  test.each([2, 4])("%i layers in bending have 1/m² of their energy in hourglass shapes", (layers) => {
    const { hourglassEnergy } = examine(bent({ element: "Hex8-stabilized", hourglass: 1 }, [10, layers, 2], 0).model);
    expect(relativeError(hourglassEnergy, 1 / layers ** 2)).toBeLessThan(0.02);
  });

  test("one layer with the usual control is far too soft, and is cured", () => {
    const { model, exact } = bent({ element: "Hex8-stabilized" }, [10, 1, 1]);
    const examined = examine(model);
    expect(examined.answer / exact).toBeGreaterThan(2);
    expect(relativeError(afterCure(found(examined, "hourglass")).answer, exact)).toBeLessThan(0.01);
  });

  test("a shaft of one stabilized cell across twists unseen", () => {
    const loads = [{ type: "traction", on: ["right"], value: [0, "0.5 - z", "y - 0.5"] }];
    const shaft = box(
      [4, 1, 1],
      [4, 1, 1],
      { element: "Hex8-stabilized" },
      { supports: [{ on: ["left"], ...FIXED }], loads },
    );
    afterCure(found(examine(shaft), "hourglass"));
  });
});

const LOCKED = {
  "Hex8 in bending": ["shear", bent({ element: "Hex8" }, [5, 1, 1])],
  "Hex8-bbar in bending": ["shear", bent({ element: "Hex8-bbar" }, [4, 2, 1])],
  "Tet4 in bending": ["shear", bent({ element: "Tet4" }, [6, 2, 1])],
  "Wedge6 in bending": ["shear", bent({ element: "Wedge6" }, [6, 2, 1])],
  "too much hourglass control": ["shear", bent({ element: "Hex8-stabilized", hourglass: 5 }, [5, 2, 1])],
  "a rubber tube of Hex8": ["volumetric", tube("Hex8", 0.4999, [4, 1, 6])],
  "a rubber tube of Tet4": ["volumetric", tube("Tet4", 0.49)],
  "a rubber tube of Wedge6 with six points": ["volumetric", tube("Wedge6", 0.497, [3, 1, 4], 6)],
  "a rubber tube of Hex20": ["volumetric", tube("Hex20", 0.4999, [2, 1, 3])],
  "a rubber tube of Tet10": ["volumetric", tube("Tet10", 0.49999, [1, 1, 3])],
};

test.each(Object.keys(LOCKED))("%s locks by about as much as is said, and is cured", (name) => {
  const [kind, { model, exact }] = LOCKED[name];
  const examined = examine(model);
  const finding = found(examined, `${kind}-locking`);
  expect(exact / examined.answer).toBeGreaterThan(1.15);
  expect(relativeError(finding.evidence, exact / examined.answer)).toBeLessThan(0.25);
  expect(relativeError(afterCure(finding).answer, exact)).toBeLessThan(0.06);
});

test("one layer of short Hex8-bbar cells is too soft by as much as is said, and is cured", () => {
  const { model, exact } = bent({ element: "Hex8-bbar" }, [20, 1, 1]);
  const examined = examine(model);
  const finding = found(examined, "not-converged");
  expect(relativeError(finding.evidence, examined.answer / exact)).toBeLessThan(0.05);
  expect(relativeError(afterCure(finding).answer, exact)).toBeLessThan(0.01);
});

describe("a listed cantilever, held and loaded node by node", () => {
  // P L³ / 3 E I, with 0.8 % more for shear.
  const exact = 1.008 * 4e-3;
  const cantilever = bricks(stack(10, 1, 1), (where) => ({
    supports: where((x) => x === 0).map((node) => ({ on: [node], ...FIXED })),
    loads: where((x) => x === 10).map((node) => ({ type: "force", on: [node], value: [0, 0.25, 0] })),
    probes: { answer: { at: [10, 0.5, 0.5], field: "uy" } },
  }));

  test("keeps its nodes if it is of bricks", () => {
    const finding = found(examine(cantilever), "shear-locking");
    expect(finding.cure).toBe("Use Hex8-incompatible");
    expect(relativeError(afterCure(finding).answer, exact)).toBeLessThan(0.03);
  });

  test("gets more if it is of tetrahedra", () => {
    const ring = [1, 2, 3, 7, 4, 5];
    const cells = Object.values(cantilever.elements?.all.cells ?? {}).flatMap((brick) =>
      // Every other one is listed inside out.
      ring.map((a, k) => [...(k % 2 ? [0, 6] : [6, 0]), a, ring[(k + 1) % 6]].map((corner) => brick[corner])),
    );
    const elements = { all: { element: "Tet4" as const, material: "m", cells: Object.fromEntries(cells.entries()) } };
    const finding = found(examine({ ...cantilever, elements }), "shear-locking");
    expect(relativeError(afterCure(finding).answer, exact)).toBeLessThan(0.04);
  });
});

describe("a mesh too large for more nodes", () => {
  test("of bricks is measured against incompatible modes", () => {
    const { model, exact } = bent({ element: "Hex8" }, [6, 10, 22]);
    const examined = examine(model, "u");
    expect(relativeError(found(examined, "shear-locking").evidence, exact / examined.answer)).toBeLessThan(0.05);
  });

  test("of tetrahedra is judged by the error estimate", () => {
    const { model, exact } = bent({ element: "Tet4" }, [16, 6, 8]);
    const examined = examine(model, "u");
    const { evidence, message } = found(examined, "shear-locking");
    expect(message).toContain("by the error estimate");
    expect(relativeError(evidence, exact / examined.answer)).toBeLessThan(0.2);
  });

  test("that wastes no energy gets no second solve", () => {
    const cube = bricks(stack(11, 11, 11), (where) => ({
      supports: [{ on: where((x) => x === 0), ...FIXED }],
      loads: [{ type: "force", on: where((x) => x === 11), value: [0, 1, 0] }],
    }));
    expect(mayLock(solved(cube))).toBe(false);
  });
});

describe("sound models are right, and have no finding", () => {
  const symmetric = [
    { on: ["left", "bottom"], symmetry: true },
    { on: ["part"], level: 0, uz: 0 },
  ];
  const cube = (element, load, nu) =>
    box(
      [2, 1, 1],
      [3, 2, 2],
      { element },
      { supports: symmetric, loads: [load], probes: { answer: { at: "C", level: 1, field: "ux" } } },
      nu,
    );
  const SOUND = {
    ...Object.fromEntries(
      SOLID_ELEMENT_NAMES.filter((element) => element !== "Hex8-reduced").flatMap((element) => [
        [
          `${element} in tension`,
          { model: cube(element, { type: "pressure", on: ["right"], value: -1 }, 0.3), exact: 2e-6 },
        ],
        [`rubber ${element}, heated`, { model: cube(element, { type: "temperature", value: 10 }, 0.499), exact: 2e-4 }],
      ]),
    ),
    ...Object.fromEntries(
      ["Hex8-incompatible", "Hex20", "Tet10", "Wedge15"].flatMap((element) =>
        [0.3, 0.499].map((nu) => [
          `one layer of ${element} in bending, with ν = ${nu}`,
          bent({ element }, [5, 1, 1], nu),
        ]),
      ),
    ),
    "eight stabilized layers in bending": bent({ element: "Hex8-stabilized" }, [10, 8, 2]),
    "a rubber tube of Hex8-bbar": tube("Hex8-bbar", 0.4999, [6, 1, 8]),
    "a rubber tube of Hex20-reduced": tube("Hex20-reduced", 0.4999),
    ...Object.fromEntries(
      ["Hex20", "Tet10", "Wedge15"].map((element) => {
        const { model, displacement } = sphere({ element, grid: [2, 4] }, 4);
        return [`a sphere of ${element}, with cells on the axis`, { model, exact: displacement }];
      }),
    ),
  };

  test.each(Object.keys(SOUND))("%s", (name) => {
    const { findings, answer } = examine(SOUND[name].model);
    expect(relativeError(answer, SOUND[name].exact)).toBeLessThan(0.03);
    expect(findings.map(({ message }) => message)).toEqual([]);
  });
});
