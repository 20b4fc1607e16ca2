// Initial stress, initial strain and body force against closed forms, with the internal DOFs that carry them.
import { describe, expect, test } from "vitest";
import { CATALOGUE } from "../../src/model/catalogue/catalogue.ts";
import { fails, physicsOf, REGION_ELEMENTS } from "../support/cells.ts";
import { model, rectangle, refusal, solved } from "../support/models.ts";

const [E, nu] = [1000, 0.3];
const FREE = [
  { on: ["A"], ux: 0, uy: 0 },
  { on: ["B"], uy: 0 },
];
const HELD = [{ on: ["bottom", "right", "top", "left"], ux: 0, uy: 0 }];

function expectFields(parts, expected, at = [1.3, 0.4]) {
  const solution = solved(model(parts));
  for (const [field, value] of Object.entries(expected))
    expect(solution.valueAt(at, field, false), field).toBeCloseTo(value, 9);
  return solution;
}

describe.each(REGION_ELEMENTS)("%s", (element) => {
  const block = rectangle(4, 1, { element, grid: [3, 2] });
  const physics = physicsOf(element)[0];
  const isSheet = physics === "plane-stress";

  test("keeps an initial stress while it is held", () => {
    const loads = [{ type: "initial-stress", value: [5, -3, 2, isSheet ? 0 : 7] }];
    expectFields({ ...block, physics, supports: HELD, loads }, { sxx: 5, syy: -3, sxy: 2, szz: isSheet ? 0 : 7, u: 0 });
  });

  test("turns an initial strain into stress while it is held", () => {
    const [lambda, G] = [isSheet ? 300 / 0.91 : 300 / 0.52, E / 2.6];
    const loads = [{ type: "initial-strain", value: [0.002, -0.001, 0.003] }];
    const expected = { sxx: -0.001 * lambda - 0.004 * G, syy: -0.001 * lambda + 0.002 * G, sxy: -0.003 * G };
    expectFields({ ...block, physics, supports: HELD, loads }, expected);
  });

  test("passes the whole of a varying body force, and its moment, to the supports", () => {
    const loads = [{ type: "body", value: ["y", "-3*x"] }];
    const { total, turning } = solved(model({ ...block, physics, supports: HELD, loads })).reactions;
    // ∫ y dA = 2, ∫ 3x dA = 24, and ∫ (3x² + y²) dA = 64 + 4/3.
    expect([...total, turning.total]).toEqual([-2, 24, 64 + 4 / 3].map((value) => expect.closeTo(value, 9)));
  });

  // Free edges leave these two free to hourglass.
  if (CATALOGUE[element].spurious && fails(element, "traction patch")) return;

  test("takes up an initial strain freely", () => {
    const loads = [{ type: "initial-strain", value: [0.002, -0.001, 0.003] }];
    const expected = { mises: 0, ux: 0.002 * 1.3 + 0.003 * 0.4, uy: -0.001 * 0.4, gxy: 0.003 };
    expectFields({ ...block, physics, supports: FREE, loads }, expected);
  });

  test("springs back from an initial stress when it is free", () => {
    const loads = [{ type: "initial-stress", value: [5, 0, 0] }];
    const exx = (-5 / E) * (isSheet ? 1 : 1 - nu * nu);
    expectFields({ ...block, physics, supports: FREE, loads }, { sxx: 0, syy: 0, exx, ux: 1.3 * exx });
  });
});

test.each(["Q6", "QM6", "T6", "Q8", "Q8-bubble", "Q9", "T10", "Q12", "Q16"])(
  "%s curls without stress under a temperature that is linear across it",
  (element) => {
    // ux = α x y and uy = α (y² - x² + 4x) / 2. The internal modes of Q6 and QM6 supply the squares.
    const parts = {
      ...rectangle(4, 1, { element, grid: [2, 1] }),
      materials: { m: { E, nu, alpha: 0.01 } },
      supports: FREE,
      loads: [{ type: "temperature", value: "y" }],
    };
    const solution = expectFields(parts, { mises: 0, exx: 0.004, eyy: 0.004, ezz: 0.004 });
    expect(solution.valueAt([2, 1], "uy")).toBeCloseTo(0.025, 10);
  },
);

test.each(["T10", "Q12", "Q16"])("%s is exact for a bar under a body force that grows along it", (element) => {
  // σ = 3 (16 - x²), for a force of 6x.
  const parts = {
    ...rectangle(4, 1, { element, grid: [2, 1] }),
    materials: { m: { E, nu: 0 } },
    supports: [{ on: ["left"], ux: 0, uy: 0 }],
    loads: [{ type: "body", value: ["6*x", 0] }],
  };
  expectFields(parts, { sxx: 3 * (16 - 1.69), ux: (48 * 1.3 - 1.3 ** 3) / E });
});

test("Q6 recovers the linear stress of a hanging bar from the load on its internal modes", () => {
  const parts = (element) => ({
    ...rectangle(4, 1, { element, grid: [2, 1] }),
    materials: { m: { E, nu: 0 } },
    supports: [{ on: ["left"], ux: 0, uy: 0 }],
    loads: [{ type: "body", value: [5, 0] }],
  });
  const stress = (element) => solved(model(parts(element))).valueAt([0.3, 0.5], "sxx", false);
  expect(stress("Q6")).toBeCloseTo(5 * 3.7, 9);
  // QM6 puts no load on them, and has the stress of the cell's middle throughout.
  expect(stress("QM6")).toBeCloseTo(5 * 3, 9);
});

test("a bubble in a cell whose corners are held rises under its share of a body force", () => {
  // With ν = 0 on a square of side 2, the bubble's load is 16 b / 9 and its stiffness (1 + ½) E 128/45.
  const amplitude = (16 * 6) / 9 / (1.5 * E * (128 / 45));
  const parts = {
    ...rectangle(2, 2, { element: "Q4-bubble", quadrature: 9, grid: [1, 1] }, [-1, -1]),
    materials: { m: { E, nu: 0 } },
    supports: HELD,
    loads: [
      { type: "body", value: [0, 2] },
      { type: "body", value: [0, 4] },
    ],
  };
  const { strains, values } = solved(model(parts)).recovery.gaussStates(0, 0);
  for (const [q, { x, y }] of values.points.entries())
    expect(strains[q][1]).toBeCloseTo(-2 * y * (1 - x * x) * amplitude, 12);
});

test("a sheet takes no stress through its thickness", () => {
  const loads = [{ type: "initial-stress", value: [5, 0, 0, 7] }];
  expect(refusal(() => solved(model({ ...rectangle(4, 1), supports: HELD, loads }))).message).toContain("no stress zz");
});

test("an initial stress that balances the weight leaves the ground at rest", () => {
  const parts = {
    ...rectangle(4, 3, { element: "Q4", grid: [3, 3] }),
    physics: "axisymmetric",
    materials: { m: { E, nu, density: 2 } },
    supports: [
      { on: ["bottom"], uy: 0 },
      { on: ["right"], ux: 0 },
    ],
    loads: [
      { type: "gravity", value: [0, -10] },
      { type: "initial-stress", value: ["10*(y - 3)", "20*(y - 3)", 0, "10*(y - 3)"] },
    ],
  };
  expectFields(parts, { u: 0, syy: -52, sxx: -26, szz: -26 });
});
