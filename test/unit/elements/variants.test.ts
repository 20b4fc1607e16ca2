// What sets each variant apart, on a single cell.
import { Matrix } from "ml-matrix";
import { describe, expect, test } from "vitest";
import { shapeValues } from "../../../src/engine/elements/interpolations/interpolation.ts";
import { interpolationOf } from "../../../src/engine/elements/parts.ts";
import { extrapolation } from "../../../src/engine/elements/quadrature/extrapolation.ts";
import { eigenvalues, elementAt, placesOf, stiffnessOf, zeroModes } from "../../support/cells.ts";

const box = (width, height, x = 0) => [
  [x, 0],
  [x + width, 0],
  [x + width, height],
  [x, height],
];
const CROOKED = [
  [1, 0],
  [3.2, 0.3],
  [2.7, 2.1],
  [1.3, 1.4],
];
const cell = (element, corners, physics = "plane-strain", section = {}) =>
  elementAt(element, physics, placesOf(element, corners), section);
const near = (values, digits) => values.map((value) => expect.closeTo(value, digits));
const energy = (element, u) => Matrix.rowVector(u).mmul(stiffnessOf(element)).dot(u) / 2;

test.each([
  ["Q4", 0.576923],
  ["Q4-reduced", 0],
  ["Q4-center-shear", 0.448718],
  ["Q6", 0.3663],
  ["QM6", 0.3663],
])("a square %s has the eigenvalue %d for bending", (element, bending) => {
  expect(eigenvalues(stiffnessOf(cell(element, box(2, 2))))).toEqual(
    near([0, 0, 0, bending, bending, 0.769231, 0.769231, 1.923077], 6),
  );
});

test.each([
  ["Q4", 4, 3],
  ["Q4", 1, 5],
  ["Q8", 9, 3],
  ["Q8", 4, 4],
  ["Q9", 9, 3],
  ["Q9", 4, 6],
  ["Q8-bubble", 4, 6],
  ["T6", 3, 3],
  ["T6", 1, 9],
])("%s with %d points has %d zero-energy modes", (element, quadrature, count) => {
  for (const corners of [box(2, 2), CROOKED]) {
    const own = element === "T6" ? corners.slice(0, 3) : corners;
    expect(zeroModes(cell(element, own, "plane-strain", { quadrature }))).toBe(count);
  }
});

test("Q8 with a bubble has a mode of -2/3 at the corners and 1/3 between them that 2 x 2 points miss", () => {
  const u = [-2, -2, -2, -2, 1, 1, 1, 1].flatMap((thirds) => [thirds / 3, 0]);
  expect(energy(cell("Q8-bubble", box(2, 2), "plane-strain", { quadrature: 4 }), u)).toBeCloseTo(0, 13);
  expect(energy(cell("Q8-bubble", box(2, 2)), u)).toBeGreaterThan(0.1);
});

test.each([
  [4, 0.160494],
  [9, 0.133745],
])("with %d points, a bubble passes its share of a body force on as ±%d across it", (quadrature, across) => {
  const element = cell("Q4-bubble", box(20, 20), "plane-stress", { thickness: 0.1, quadrature });
  const f = Float64Array.from(element.bodyLoad([() => 0, () => 0.1]));
  expect([...f]).toEqual(near([0, 1, 0, 1, 0, 1, 0, 1, 0, 1.777778], 6));
  // Were the centre's DOF its whole displacement, it would take a quarter of its load from each corner.
  expect(f[1] - f[9] / 4).toBeCloseTo(0.555556, 6);
  element.condense(f);
  expect([...f.subarray(0, 8)]).toEqual(near([across, 1, -across, 1, across, 1, -across, 1], 6));
});

test.each([
  [1, 1.354839],
  [2, 0.407767],
  [10, 0.017449],
  [100, 0.000175],
])("a Q6 ring of radius %d that grows by 1 has a false shear of %d at its corners, and QM6 none", (radius, shear) => {
  const [wilson, taylor] = ["Q6", "QM6"].map((name) => {
    const element = cell(name, box(1, 1, radius - 0.5), "axisymmetric");
    element.recover(Float64Array.of(1, 0, 1, 0, 1, 0, 1, 0));
    return extrapolation(element.rule, [[1, 1]]).reduce((sum, weight, q) => sum + weight * element.strains[q][3], 0);
  });
  expect([Math.abs(wilson), taylor]).toEqual(near([shear, 0], 6));
});

describe("hourglass control", () => {
  // ux = ξη on a square of side 2 is pure bending, whose energy is ½ E ∫ y² dA = 2/3.
  const BENT = [1, 0, -1, 0, 1, 0, -1, 0];
  test.each([
    [undefined, 0.1],
    [0, 0],
    [0.03, 0.03],
    [1, 1],
  ])("of %s gives %d of the exact bending energy", (hourglass, share) => {
    expect(energy(cell("Q4-stabilized", box(2, 2), "plane-stress", { hourglass }), BENT)).toBeCloseTo(
      (2 / 3) * share,
      13,
    );
  });

  test("resists a ring that rolls about its section's centre", () => {
    // ux = -y about the centre of a thin ring of radius R: ½ E 2πR ∫ (y / R)² dA = π / (12 R).
    const u = [0.5, -0.5, 0.5, 0.5, -0.5, 0.5, -0.5, -0.5];
    const ring = cell("Q4-stabilized", box(1, 1, 99.5), "axisymmetric", { hourglass: 0.5 });
    expect(energy(ring, u) / (Math.PI / 1200)).toBeCloseTo(0.5, 4);
  });
});

/** The stiffness of some cells on shared nodes. */
function assembled(count, parts) {
  const K = Matrix.zeros(2 * count, 2 * count);
  for (const [element, nodes] of parts) {
    const dofs = nodes.flatMap((node) => [2 * node, 2 * node + 1]);
    const own = stiffnessOf(element);
    for (const [i, row] of dofs.entries())
      for (const [j, column] of dofs.entries()) K.set(row, column, K.get(row, column) + own.get(i, j));
  }
  return K;
}

test("a Q4 with two corners merged is the linear triangle", () => {
  const [a, b, c] = CROOKED;
  const collapsed = assembled(3, [[cell("Q4", [a, b, c, a]), [0, 1, 2, 0]]]);
  expect(collapsed.sub(stiffnessOf(cell("T3", [a, b, c]))).norm()).toBeLessThan(1e-14);
});

test.each(["plane-stress", "axisymmetric"])("Q4-triangles is four T3 with their centre condensed, in %s", (physics) => {
  const center = [0, 1].map((k) => CROOKED.reduce((sum, corner) => sum + corner[k] / 4, 0));
  const K = assembled(
    5,
    [0, 1, 2, 3].map((a) => [cell("T3", [CROOKED[a], CROOKED[(a + 1) % 4], center], physics), [a, (a + 1) % 4, 4]]),
  );
  const [[p, q], [, r]] = K.subMatrix(8, 9, 8, 9).to2DArray();
  const coupling = K.subMatrix(0, 7, 8, 9);
  const flexibility = new Matrix([
    [r, -q],
    [-q, p],
  ]).div(p * r - q * q);
  const expected = K.subMatrix(0, 7, 0, 7).sub(coupling.mmul(flexibility).mmul(coupling.transpose()));
  expect(expected.sub(stiffnessOf(cell("Q4-triangles", CROOKED, physics))).norm()).toBeLessThan(1e-12);
});

test("Q8 with a bubble is Q9 with its centre left free", () => {
  const K = stiffnessOf(cell("Q9", CROOKED));
  for (const p of [17, 16]) K.sub(K.getColumnVector(p).mmul(K.getRowVector(p)).div(K.get(p, p)));
  expect(
    K.subMatrix(0, 15, 0, 15)
      .sub(stiffnessOf(cell("Q8-bubble", CROOKED)))
      .norm(),
  ).toBeLessThan(1e-12);
});

test("Q7's corners on its linear side have the textbook shape functions", () => {
  const [r, s] = [0.3, -0.6];
  const N = shapeValues(interpolationOf("Q7"), [r, s]);
  expect([N[0], N[3]]).toEqual(near([(-r * (1 - r) * (1 - s)) / 4, (-r * (1 - r) * (1 + s)) / 4], 14));
});

test("QLC3 bends along x with no shear", () => {
  // ux = -x y and uy = x²/2 strain only along x: ½ E / (1 - ν²) ∫ y² dA.
  const corners = box(5, 2);
  const u = corners.flatMap(([x, y]) => [-x * y, (x * x) / 2, x]);
  expect(energy(cell("QLC3", corners, "plane-stress"), u)).toBeCloseTo((5 * 8) / 3 / 2 / 0.91, 11);
});

describe("QLC3 with ν = 0.2", () => {
  const sheet = (b, c) => elementAt("QLC3", "plane-stress", box(b, c), {}, { E: 1, nu: 0.2 });

  test("has the published stiffness for uy, and the tabulated corner block as a square", () => {
    expect(stiffnessOf(sheet(3, 2)).get(1, 1)).toBeCloseTo(((13 * 3) / (35 * 2) + (0.8 * 2) / (5 * 3)) / 0.96, 13);
    const [[S11, S12, S13], [, S22, S23], [, , S33]] = stiffnessOf(sheet(1, 1)).to2DArray();
    expect([S11, S12, S13, S22, S23, S33].map((value) => Number(value.toPrecision(5)))).toEqual([
      0.48611, 0.15625, -0.0086806, 0.55357, 0.068452, 0.028439,
    ]);
  });

  test("is held against heating by forces and moments at its corners", () => {
    const [b, c] = [3, 2];
    const f = sheet(b, c).prestateLoad((_, strain) => strain.fill(1, 0, 3));
    const restraint = [
      c / 2,
      b / 2,
      (b * b) / 12,
      -c / 2,
      b / 2,
      (-b * b) / 12,
      -c / 2,
      -b / 2,
      (b * b) / 12,
      c / 2,
      -b / 2,
      (-b * b) / 12,
    ];
    expect([...f]).toEqual(
      near(
        restraint.map((force) => -force / 0.8),
        12,
      ),
    );
  });
});
