// What every plate and shell element must do.
import { EigenvalueDecomposition, Matrix } from "ml-matrix";
import { describe, expect, test } from "vitest";
import { Element } from "../../../src/engine/elements/element.ts";
import { massOf } from "../../../src/engine/elements/inertia.ts";
import { shapeValues } from "../../../src/engine/elements/interpolations/interpolation.ts";
import { cornerInterpolation, interpolationOf } from "../../../src/engine/elements/parts.ts";
import { solve } from "../../../src/index.ts";
import { SURFACE_CATALOGUE, SURFACE_ELEMENT_NAMES } from "../../../src/model/catalogue/surfaces.ts";
import { crossInSpace } from "../../../src/model/geometry/vector.ts";
import { resolve } from "../../../src/model/resolve/resolve.ts";
import { model, quadrangle, rectangle, refusal } from "../../support/models.ts";
import { EDGES, square, within } from "../../support/plates.ts";

function cellOf(name, corners, freedom) {
  const [section] = resolve(square({ element: name, thickness: 0.1 })).sections;
  const element = new Element({ ...section, surface: { ...section.surface, freedom } }, "plate");
  const interpolation = interpolationOf(name);
  const places = interpolation.nodes.map((xi) => {
    const N = shapeValues(cornerInterpolation(interpolation), xi);
    return [0, 1, 2].map((k) => N.reduce((sum, share, a) => sum + share * corners[a][k], 0));
  });
  element.X.set(places.flat());
  element.move();
  return { element, places };
}

const RECTANGLE = [
  [0, 0, 0],
  [2, 0, 0],
  [2, 1, 0],
  [0, 1, 0],
];
const WARPED = [
  [0, 0, 0],
  [2, 0.3, 0.5],
  [2.2, 1.4, 1.1],
  [-0.1, 1, 0.2],
];

/** MacNeal and Harder's five cells; a triangle halves each. */
function patch(element) {
  const nodes = {
    1: [0, 0],
    2: [0.24, 0],
    3: [0.24, 0.12],
    4: [0, 0.12],
    5: [0.04, 0.02],
    6: [0.18, 0.03],
    7: [0.16, 0.08],
    8: [0.08, 0.08],
  };
  const between = (...ends) => {
    const at = [0, 1].map((k) => ends.reduce((sum, end) => sum + nodes[end][k], 0) / ends.length);
    const number = Number(ends.toSorted().join(""));
    nodes[number] = at;
    return number;
  };
  const count = interpolationOf(element).nodes.length;
  const cells = [
    [1, 2, 6, 5],
    [2, 3, 7, 6],
    [3, 4, 8, 7],
    [4, 1, 5, 8],
    [5, 6, 7, 8],
  ].flatMap(([a, b, c, d]) => {
    if (count === 3)
      return [
        [a, b, c],
        [a, c, d],
      ];
    return count === 4
      ? [[a, b, c, d]]
      : [
          [
            a,
            b,
            c,
            d,
            between(a, b),
            between(b, c),
            between(c, d),
            between(d, a),
            ...(count === 9 ? [between(a, b, c, d)] : []),
          ],
        ];
  });
  return {
    nodes,
    elements: {
      part: {
        material: "m",
        thickness: 0.001,
        element,
        cells: Object.fromEntries(cells.map((cell, k) => [k + 1, cell])),
      },
    },
    on: [1, 2, 3, 4, ...(count > 4 ? [12, 23, 34, 14] : [])],
  };
}

function bent(element, { on, ...mesh }) {
  const { probes } = solve(
    model({
      ...mesh,
      physics: "plate",
      materials: { m: { E: 1e6, nu: 0.25 } },
      supports: [
        {
          on,
          uz: "1e-3*(x^2 + x*y + y^2)/2",
          rx: "1e-3*(y + x/2)",
          ry: "-1e-3*(x + y/2)",
          twist: element === "BFS" ? 5e-4 : undefined,
        },
      ],
      probes: Object.fromEntries(
        ["mxx", "myy", "mxy", "sxx", "sxy"].map((field) => [field, { at: [0.1, 0.05], field }]),
      ),
    }),
  );
  return Object.values(probes);
}
const BENT = [1e-6 / 9, 1e-6 / 9, 1e-7 / 3, -2 / 3, -0.2];

describe.each(SURFACE_ELEMENT_NAMES)("%s", (name) => {
  const { spurious = 0, needs, fails = [], order, thin } = SURFACE_CATALOGUE[name];

  test("a free cell bends under all but its rigid motions and its declared spurious ones", () => {
    const { element } = cellOf(name, RECTANGLE, "bending");
    const K = Matrix.from1DArray(element.size, element.size, [...element.stiffness()]);
    const values = new EigenvalueDecomposition(K, { assumeSymmetric: true }).realEigenvalues;
    expect(values.filter((value) => value < 1e-11 * Math.max(...values))).toHaveLength(3 + spurious);
  });

  test.skipIf(name === "BFS")("no rigid motion of a warped cell in space strains it", () => {
    const { element, places } = cellOf(name, WARPED, "space");
    const turn = [0.3, -0.5, 0.8];
    const u = places.flatMap((at) => [...crossInSpace(turn, at).map((part, k) => part + k + 1), ...turn]);
    const K = Matrix.from1DArray(element.size, element.size, [...element.stiffness()]);
    expect(K.mmul(Matrix.columnVector(u)).norm()).toBeLessThan(1e-12 * K.norm());
  });

  test.for([false, true])("it has the whole mass along each axis; lumped: %s", (lumped) => {
    const { element } = cellOf(name, RECTANGLE, "stretching");
    const M = Matrix.from1DArray(element.size, element.size, [...massOf(element, 10, lumped)()]);
    for (const k of [0, 1, 2]) {
      const shift = Matrix.columnVector(
        Array.from({ length: element.size }, (_, i) => Number(i % element.dofs.length === k)),
      );
      expect(shift.dot(M.mmul(shift))).toBeCloseTo(element.X.length === 9 ? 1 : 2, 10);
    }
  });

  const passes = !fails.includes("patch");
  test(`it ${passes ? "passes" : "fails"} the patch test${needs ? " on rectangles" : ""}`, () => {
    const mesh = needs
      ? { ...rectangle(0.24, 0.12, { element: name, thickness: 0.001, grid: [3, 3], bias: [2, 3] }), on: EDGES }
      : patch(name);
    const check = () => within(bent(name, mesh), BENT, 1e-6);
    if (passes) check();
    else expect(check).toThrow();
  });

  test("it converges to Navier's plate", () => {
    const { w, m } = solve(
      square({ element: name, cells: name === "Mindlin4" ? 48 : 24 / order, thickness: thin ? 0.001 : 0.1 }),
    ).probes;
    within([w, m], [thin ? -0.00406235 : -0.0042728, 0.047886], 0.02);
  });

  test.runIf(needs)(`it says that it needs ${needs}`, () => {
    const trapezoid = square({
      ...quadrangle(
        [
          [0, 0],
          [1, 0],
          [0.8, 1],
          [0, 1],
        ],
        { element: name, thickness: 0.001, grid: [3, 3] },
      ),
      probes: {},
    });
    const finding =
      needs === "rectangles"
        ? refusal(() => solve(trapezoid))
        : solve(trapezoid).findings.find(({ code }) => code === "distorted-element");
    expect(finding.message).toContain(`${name} is valid only on ${needs}`);
  });
});

test("ACM has the textbook's first entry, and BFS its own", () => {
  const [b, c] = [2, 1];
  within(
    cellOf("ACM", RECTANGLE, "bending").element.stiffness()[0],
    (4 * b) / c ** 3 + (4 * c) / b ** 3 + (14 - 1.2) / (5 * b * c),
    1e-12,
  );
  within(
    cellOf(
      "BFS",
      RECTANGLE.map(([x, y]) => [x / 2, y, 0]),
      "bending",
    ).element.stiffness()[0],
    11.7942857,
    1e-8,
  );
});
