// Orthotropic materials against closed forms.
import { describe, expect, test } from "vitest";
import { fails, needsRectangles, physicsOf, REGION_ELEMENTS } from "../support/cells.ts";
import { model, rectangle, relativeError, sector, solved } from "../support/models.ts";

const PLY = { E1: 140, E2: 10, nu12: 0.3, G12: 5 };
const SOLID = { ...PLY, E3: 25, nu13: 0.2, nu23: 0.35 };
const { E1, E2, E3, nu12, nu13, nu23, G12 } = SOLID;
const cosSin = (degrees) => [Math.cos, Math.sin].map((f) => f((degrees * Math.PI) / 180));
const FREE = [
  { on: ["A"], ux: 0, uy: 0 },
  { on: ["B"], uy: 0 },
];
const PULL = [{ type: "pressure", on: ["left", "right"], value: -2 }];

function expectFields(parts, expected, at = [1.3, 0.4]) {
  const solution = solved(model(parts));
  for (const [field, value] of Object.entries(expected))
    expect(solution.valueAt(at, field, false), field).toBeCloseTo(value, 10);
}

/** The strains under a tension of 2 along x: its parts in the material's axes, their strains, and those turned back. */
function offAxis(angle, isSheet) {
  const [c, s] = cosSin(angle);
  const [s1, s2, s12] = [2 * c * c, 2 * s * s, -2 * c * s];
  const thinning = -(nu13 * s1) / E1 - (nu23 * s2) / E2;
  const szz = isSheet ? 0 : -E3 * thinning;
  const e1 = (s1 - nu12 * s2 - nu13 * szz) / E1;
  const e2 = (s2 - nu23 * szz) / E2 - (nu12 * s1) / E1;
  const g = s12 / G12;
  const exx = e1 * c * c + e2 * s * s - g * c * s;
  return {
    ...{ sxx: 2, syy: 0, sxy: 0, szz, ezz: isSheet ? thinning : 0, exx, energy: exx },
    eyy: e1 * s * s + e2 * c * c + g * c * s,
    gxy: 2 * (e1 - e2) * c * s + g * (c * c - s * s),
  };
}

test.each([0, 30, 45, 90, -70])(
  "a ply at %d° has the off-axis modulus and shear coupling of laminate theory",
  (angle) => {
    const [c, s] = cosSin(angle);
    const mixed = 1 / G12 - (2 * nu12) / E1;
    expectFields(
      { ...rectangle(4, 1), materials: { m: { ...PLY, angle } }, supports: FREE, loads: PULL },
      {
        exx: 2 * (c ** 4 / E1 + mixed * c * c * s * s + s ** 4 / E2),
        gxy: 2 * ((2 / E1 - mixed) * c ** 3 * s - (2 / E2 - mixed) * c * s ** 3),
      },
    );
  },
);

describe.each(REGION_ELEMENTS.filter((element) => !fails(element, "traction patch")))("%s", (element) => {
  const distortion = needsRectangles(element) ? undefined : { type: "random", amount: 0.25 };
  test.each(physicsOf(element).filter((physics) => physics !== "axisymmetric"))(
    "pulls a ply at 30° in %s",
    (physics) => {
      const shape = rectangle(4, 1, { element, grid: [3, 2], distortion });
      const parts = { ...shape, physics, materials: { m: { ...SOLID, angle: 30 } }, supports: FREE, loads: PULL };
      expectFields(parts, offAxis(30, physics === "plane-stress"));
    },
  );
});

test("a heated ply expands along its own axes, without stress", () => {
  const [c, s] = cosSin(30);
  const materials = { m: { ...PLY, angle: 30, alpha1: -0.001, alpha2: 0.03, alpha3: 0.02 } };
  expectFields(
    { ...rectangle(4, 1), materials, supports: FREE, loads: [{ type: "temperature", value: 1 }] },
    { mises: 0, exx: 0.03 * s * s - 0.001 * c * c, eyy: 0.03 * c * c - 0.001 * s * s, gxy: -0.062 * c * s, ezz: 0.02 },
  );
});

test("a hole in a ply raises the stress by Lekhnitskii's factor", () => {
  const { probes } = solved(
    model({
      ...sector(1, 200, 90, { element: "Q16", grid: [24, 24], bias: [3000, 0.03] }),
      materials: { m: PLY },
      supports: [{ on: ["bottom", "top"], symmetry: true }],
      loads: [{ type: "traction", on: ["right"], value: ["x/200", 0] }],
      probes: { peak: { at: "D", field: "sxx" } },
    }),
  );
  expect(relativeError(probes.peak, 1 + Math.sqrt(2 * (Math.sqrt(E1 / E2) - nu12) + E1 / G12))).toBeLessThan(5e-3);
});

test("a ring that is stiffer round than across has Lekhnitskii's hoop stress", () => {
  // With no coupling to the axis, σr is a sum of r^(k - 1) and r^(-k - 1), where k² = E3 / E1.
  const k = 3;
  const { probes } = solved(
    model({
      ...rectangle(1, 0.2, { element: "Q16", grid: [24, 1], bias: [3, 1] }, [1, 0]),
      physics: "axisymmetric",
      materials: { m: { E1: 10, E2: 7, E3: 90, G12: 4, nu12: 0, nu23: 0, nu13: 0.05 } },
      supports: [{ on: ["bottom"], uy: 0 }],
      loads: [{ type: "pressure", on: ["left"], value: 1 }],
      probes: { hoop: { at: "A", field: "szz" } },
    }),
  );
  expect(relativeError(probes.hoop, (k * (4 ** k + 1)) / (4 ** k - 1))).toBeLessThan(1e-4);
});
