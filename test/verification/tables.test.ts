// Element by element against tables from other programs, to their printed digits.
import { describe, expect, test } from "vitest";
import { benchmarksOf } from "../support/benchmark.ts";
import { meshOf, nodesWhere } from "../support/cells.ts";
import { model, rectangle, refusal, sample, sector, solved } from "../support/models.ts";

const benchmark = benchmarksOf("tables");

const rounded = (values, digits) => values.map((value) => Number(value.toFixed(digits)));

function onCook(element, point, changes = {}) {
  const { regions, ...rest } = sample("cook-membrane");
  return [2, 4, 8, 16, 32].map((n) => {
    const panel = { ...regions.panel, element, grid: [n, n] };
    return solved({ ...rest, regions: { panel }, ...changes }).valueAt(point, "uy");
  });
}

test.each([
  ["Q4", 52, [11.845, 18.299, 22.079, 23.43, 23.818]],
  ["QM6", 52, [21.05, 23.016, 23.689, 23.883, 23.94]],
  ["Q8", 52, [22.718, 23.708, 23.884, 23.935, 23.955]],
  ["Q9", 52, [23.289, 23.84, 23.925, 23.949, 23.961]],
  ["Q4", 60, [11.918, 18.619, 22.673, 24.272, 24.837]],
  ["QM6", 60, [21.383, 23.6, 24.464, 24.844, 25.024]],
])("%s on Cook's membrane (1974), at y = %d", (element, y, row) => {
  const found = onCook(element, [48, y]);
  expect(rounded(found, 3)).toEqual(row);
  benchmark("Cook", found[4], row[4], 5e-4 / row[4], `${element} ${y}`);
});

test.each([
  ["Q4", [2.034, 2.083, 2.14, 2.311, 2.833]],
  ["Q4-bbar", [4.751, 6.545, 7.317, 7.591, 7.695]],
  ["QM6", [6.398, 7.04, 7.421, 7.605, 7.692]],
])("%s on the nearly incompressible Cook's membrane (Simo and Rifai 1990)", (element, row) => {
  const changes = {
    physics: "plane-strain",
    materials: { unit: { E: 250, nu: 0.4999 } },
    loads: [{ type: "force", on: ["tip"], value: [0, 100] }],
  };
  const found = onCook(element, [48, 60], changes);
  expect(rounded(found, 3)).toEqual(row);
  benchmark("rubber", found[4], row[4], 5e-4 / row[4], element);
});

/** The mean uy of the nodes on a straight end. */
function meanAt({ mesh, discretization, displacements }, x) {
  const nodes = [...Array(mesh.coordinates.length / 2).keys()].filter(
    (node) => Math.abs(mesh.coordinates[2 * node] - x) < 1e-9,
  );
  return nodes.reduce((sum, node) => sum + discretization.entry(displacements, node, "uy"), 0) / nodes.length;
}

describe("the straight cantilever of MacNeal and Harder (1985), regular, in trapezoids and in parallelograms", () => {
  const CUTS = {
    whole: (corners) => [corners],
    "cut along /": ([a, b, c, d]) => [
      [a, b, c],
      [a, c, d],
    ],
    "cut along \\": ([a, b, c, d]) => [
      [a, b, d],
      [b, c, d],
    ],
  };
  const TIPS = { whole: [6, 2], "cut along /": [11, 2], "cut along \\": [12, 1] };
  function ratio(element, cut, lean) {
    const ends = (i) => [
      [i - (i % 6 ? lean(i) : 0), 0],
      [i + (i % 6 ? lean(i) : 0), 0.2],
    ];
    const cells = [0, 1, 2, 3, 4, 5].flatMap((i) => CUTS[cut]([ends(i)[0], ...ends(i + 1), ends(i)[1]]));
    const mesh = meshOf(
      cells.map((corners) => [element, corners]),
      { thickness: 0.1 },
    );
    const given = model({
      ...mesh,
      sets: { root: nodesWhere(mesh, ([x]) => x < 1e-9), tip: { sides: [TIPS[cut]] } },
      materials: { m: { E: 1e7, nu: 0.3 } },
      supports: [{ on: ["root"], ux: 0, uy: 0 }],
      loads: [{ type: "force", on: ["tip"], value: [0, 1] }],
    });
    return meanAt(solved(given), 6) / 0.1081;
  }

  test.each([
    ["Q4", "whole", [0.0933, 0.0269, 0.0342]],
    ["QM6", "whole", [0.9929, 0.0515, 0.6323]],
    ["Q8", "whole", [0.9824, 0.8987, 0.9797]],
    ["Q8-reduced", "whole", [0.9868, 0.9666, 0.9969]],
    ["Q9", "whole", [0.9901, 0.9811, 0.9813]],
    ["T3", "cut along /", [0.0316, 0.0149, 0.0113]],
    ["T3", "cut along \\", [0.0316, 0.0191, 0.0222]],
    ["T6", "cut along /", [0.9831, 0.961, 0.9523]],
    ["T6", "cut along \\", [0.9831, 0.9641, 0.9704]],
  ])("%s, %s", (element, cut, row) => {
    const leans = [() => 0, (i) => (i % 2 ? 0.1 : -0.1), () => 0.1];
    expect(
      rounded(
        leans.map((lean) => ratio(element, cut, lean)),
        4,
      ),
    ).toEqual(row);
  });

  test("one point with no control is singular", () => {
    expect(refusal(() => ratio("Q4-reduced", "whole", () => 0)).code).toBe("hourglass");
  });

  test.each(["T10", "Q12", "Q16"])("%s comes to the converged 0.10803 on a finer grid", (element) => {
    const given = model({
      ...rectangle(6, 0.2, { element, thickness: 0.1, grid: [30, 4], bias: [100, 1] }),
      materials: { m: { E: 1e7, nu: 0.3 } },
      supports: [{ on: ["left"], ux: 0, uy: 0 }],
      loads: [{ type: "force", on: ["right"], value: [0, 1] }],
    });
    benchmark("cantilever", meanAt(solved(given), 6), 0.10803, 5e-6 / 0.10803, element);
  });
});

describe("the curved beam of MacNeal and Harder", () => {
  const deflection = (element, grid, bias?) =>
    meanAt(
      solved(
        model({
          ...sector(4.12, 4.32, 90, { element, thickness: 0.1, grid, bias }),
          materials: { m: { E: 1e7, nu: 0.25 } },
          supports: [{ on: ["bottom"], ux: 0, uy: 0 }],
          loads: [{ type: "force", on: ["top"], value: [0, 1] }],
        }),
      ),
      0,
    );

  test.each([
    ["Q4", 0.0734],
    ["QM6", 0.8875],
    ["Q8", 0.8814],
    ["Q8-reduced", 1.0075],
    ["Q9", 0.8844],
    ["T3", 0.0253],
  ])("%s", (element, ratio) => {
    benchmark("locked", deflection(element, [1, 6]) / 0.08734, ratio, 5e-5 / ratio, element);
  });

  test("converges to within the last digit of 0.08855, which is 1.4 % above the published value", () => {
    // The limit, 0.088545, lies where the last digit rounds, and a mesh of displacement elements stays below it.
    const value = deflection("Q16", [4, 80], [1, 20]);
    expect(value).toBeGreaterThan(0.08854);
    expect(value).toBeLessThan(0.08855);
  });
});

describe("the thick cylinder of MacNeal and Harder, at ν = 0.3, 0.49, 0.499 and 0.4999", () => {
  const RADII = [3, 3.5, 4.2, 5.2, 6.75, 9];
  function ratio(element, nu) {
    // Meshed in polar coordinates, so that the side nodes lie on the arcs.
    const cells = RADII.slice(1).map((b, i) => [
      element,
      [
        [RADII[i], 0],
        [b, 0],
        [b, 1],
        [RADII[i], 1],
      ],
    ]);
    const polar = meshOf(cells);
    const place = ([r, t]) => [r * Math.cos((t * Math.PI) / 18), r * Math.sin((t * Math.PI) / 18)];
    const { probes } = solved(
      model({
        physics: "plane-strain",
        elements: polar.elements,
        nodes: Object.fromEntries(Object.entries(polar.nodes).map(([node, at]) => [node, place(at)])),
        sets: {
          low: nodesWhere(polar, ([, t]) => t < 1e-9),
          high: nodesWhere(polar, ([, t]) => t > 1 - 1e-9),
          bore: { sides: [[1, 4]] },
        },
        materials: { m: { E: 1000, nu } },
        supports: [
          { on: ["low"], uy: 0 },
          { on: ["high"], un: 0, angle: 100 },
        ],
        loads: [{ type: "pressure", on: ["bore"], value: 1 }],
        probes: { growth: { at: 1, field: "ux" } },
      }),
    );
    return probes.growth / (((1 + nu) / 8000) * ((1 - 2 * nu) * 3 + 27));
  }

  test.each([
    ["Q4", [0.9858, 0.8447, 0.3588, 0.0531]],
    ["Q4-bbar", [0.993, 0.9928, 0.9927, 0.9927]],
    ["QM6", [0.9903, 0.9862, 0.986, 0.9859]],
    ["Q8", [0.9999, 0.9986, 0.9864, 0.8793]],
    ["Q9", [0.9999, 0.9986, 0.9864, 0.8793]],
    ["Q8-reduced", [1, 1, 1, 1]],
  ])("%s", (element, row) => {
    expect(
      rounded(
        [0.3, 0.49, 0.499, 0.4999].map((nu) => ratio(element, nu)),
        4,
      ),
    ).toEqual(row);
  });

  test("Q9-bbar does not lock", () => {
    expect(ratio("Q9-bbar", 0.4999)).toBeCloseTo(1, 3);
  });
});
