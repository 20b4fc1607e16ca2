// The variants of the quadrilateral, side by side, against worked examples that another program computed.
import { describe, expect, test } from "vitest";
import { cellNodes, positionOf } from "../../src/engine/analysis/selection.ts";
import { extrapolation } from "../../src/engine/elements/quadrature/extrapolation.ts";
import { elementAt, gridCells, meshOf, nodesWhere, numbered } from "../support/cells.ts";
import { model, solved } from "../support/models.ts";

describe("a patch of five cells in a square of side 40", () => {
  const NODES = [
    [0, 0],
    [40, 0],
    [40, 40],
    [0, 40],
    [10, 10],
    [30, 15],
    [25, 30],
    [12, 28],
  ];
  const EXACT = [
    [1.5, 1.5],
    [3.75, 3],
    [4, 4.25],
    [2.6, 3.4],
  ];
  function inner(element) {
    const cells = numbered([
      [1, 2, 6, 5],
      [2, 3, 7, 6],
      [3, 4, 8, 7],
      [4, 1, 5, 8],
      [5, 6, 7, 8],
    ]);
    const solution = solved(
      model({
        nodes: numbered(NODES),
        elements: { patch: { element, material: "m", cells } },
        materials: { m: { E: 1e5, nu: 0.3 } },
        supports: [{ on: [1, 2, 3, 4], ux: "(x + y/2)/10", uy: "(x/2 + y)/10" }],
      }),
    );
    return { solution, moved: [...solution.displacements.subarray(8)] };
  }

  test.each(["Q4", "Q4-center-shear", "Q4-bubble", "QM6"])("%s passes", (element) => {
    const { solution, moved } = inner(element);
    expect(moved).toEqual(EXACT.flat().map((value) => expect.closeTo(value, 10)));
    expect(["sxx", "syy", "sxy"].map((field) => solution.valueAt([20, 20], field, false))).toEqual(
      [14285.714, 14285.714, 3846.154].map((value) => expect.closeTo(value, 3)),
    );
  });

  test("Q6 fails by the known amount", () => {
    const { moved } = inner("Q6");
    expect(moved.slice(0, 2)).toEqual([expect.closeTo(1.656981, 6), expect.closeTo(1.537068, 6)]);
    expect(Math.max(...EXACT.flat().map((value, i) => Math.abs(moved[i] - value)))).toBeCloseTo(0.5244, 4);
  });
});

describe("a 10 x 2 cantilever of 5 x 2 cells", () => {
  const force = (at, value) => ({ type: "force", on: [at], value });
  const shear = (first, sign) => [56.25, 187.5, 56.25].map((value, i) => force(first + i, [0, sign * value]));
  const LOADS = {
    couple: [force(4, [1000, 0]), force(6, [-1000, 0])],
    shear: [...shear(4, 1), ...shear(1, -1)],
    spread: [{ type: "traction", on: ["top"], value: [0, -20] }],
  };
  const MATERIAL = { E: 1500, nu: 0.25 };

  /** The deflection at (10, 0), and σxx at (1, 2) from the 2 x 2 Gauss points of the cell there. */
  function results(element, load) {
    const ends = [0, 10].flatMap((x) => [0, 1, 2].map((y) => [x, y]));
    const mesh = meshOf(
      gridCells(element, 5, 2, (r, s) => [10 * r, 2 * s]),
      {},
      ends,
    );
    const solution = solved(
      model({
        ...mesh,
        sets: { root: nodesWhere(mesh, ([x]) => x < 1e-9), top: nodesWhere(mesh, ([, y]) => y > 2 - 1e-9) },
        materials: { m: MATERIAL },
        supports: [
          { on: ["root"], ux: 0 },
          { on: [1], uy: 0 },
        ],
        loads: LOADS[load],
      }),
    );
    const deflection = solution.valueAt([10, 0], "uy");
    if (element !== "Q8" && element !== "Q9") return [deflection, solution.valueAt([1, 2], "sxx", false)];
    // These two have 3 x 3 points, so their displacements are put into an element that has 2 x 2.
    const places = [...cellNodes(solution.mesh, 0, 5)].map((node) => positionOf(solution.mesh, node));
    const cell = elementAt(element, "plane-stress", places, { quadrature: 4 }, MATERIAL);
    cell.recover(Float64Array.from(solution.discretization.cellDofs(0, 5), (dof) => solution.displacements[dof]));
    return [
      deflection,
      extrapolation(cell.rule, [[0, 1]]).reduce((sum, weight, q) => sum + weight * cell.stresses[q][0], 0),
    ];
  }

  describe.each([
    ["Q4", [70.5882, -2188.24], [72.2516, -2954.17], [-18.5191, 889.98]],
    ["Q4-bubble", [75.6757, -2172.97], [77.2795, -2933.58], [-19.7932, 883.92]],
    ["Q4-center-shear", [98.3607, -3049.18], [99.6916, -4116.32], [-25.4311, 1235.79]],
    ["Q6", [100, -3000], [101.3125, -4050], [-25.5113, 1205.91]],
    ["Q8", [100.5537, -3000.37], [102.5273, -4068.56], [-25.9952, 1230.54]],
    ["Q9", [100.6209, -2999.99], [102.5788, -4066.1], [-26.0356, 1226.78]],
  ])("%s", (element, ...rows) => {
    test.each(Object.keys(LOADS).map((load, i) => [load, ...rows[i]]))(
      "under the %s load",
      (load, deflection, stress) => {
        expect(results(element, load)).toEqual([expect.closeTo(deflection, 4), expect.closeTo(stress, 2)]);
      },
    );
  });

  test("QM6 is Q6 on rectangles, while the loads are on nodes", () => {
    expect(results("QM6", "shear")).toEqual([expect.closeTo(101.3125, 4), expect.closeTo(-4050, 2)]);
  });
});
