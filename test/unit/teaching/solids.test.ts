import { expect, test } from "vitest";
import { Teacher } from "../../../workers/system/teacher.ts";
import { line, model } from "../../support/models.ts";
import { block, expectNear } from "../../support/solids.ts";

const ask = (given, tab?, ordering = "numbered") => new Teacher().answer({ model: given, tab, ordering, omega: 1.5 });
const HELD = { ux: 0, uy: 0, uz: 0 };

test("a tripod, step by step", () => {
  const { steps } = ask(
    model({
      physics: "solid",
      points: { top: [0, 4, 0], A: [3, 0, 0], B: [0, 0, 3], C: [0, 0, 0] },
      curves: { a: line("top", "A"), b: line("top", "B"), c: line("top", "C") },
      members: { legs: { curves: ["a", "b", "c"], material: "m", element: "truss", area: 1 } },
      supports: [{ on: ["A", "B", "C"], ...HELD }],
      loads: [{ type: "force", on: ["top"], value: [3, 0, 6] }],
    }),
  );
  // The sum of E A / L c cᵀ over the legs.
  expectNear(steps.reduced.flat(), [72, -96, 0, -96, 506, -96, 0, -96, 72]);
  expectNear(
    steps.solved.tables[0].rows.map(({ values }) => values[2]),
    [-5, -10, 12],
  );
  expectNear(steps.solved.balance.flat(), [3, 0, 6, 24, 0, -12, -3, 0, -6, -24, 0, 12]);
});

test("a space cantilever has six end forces, and a spring six too", () => {
  const { tables } = ask(
    model({
      physics: "solid",
      points: { A: [0, 0, 0], B: [2, 0, 0] },
      curves: { AB: line("A", "B") },
      members: { arm: { curves: ["AB"], material: "m", element: "beam", area: 1, I: 1, Iy: 1, J: 1, divisions: 1 } },
      supports: [{ on: ["A"], ...HELD, rx: 0, ry: 0, rz: 0 }],
      // As stiff as the beam's 3 E I / L³, so it takes half.
      springs: [{ from: "B", kz: 375 }],
      loads: [
        { type: "force", on: ["B"], value: [1, 2, 6] },
        { type: "moment", on: ["B"], value: [5, 0, 0] },
      ],
    }),
  ).steps.solved;
  expect(tables.map(({ columns }) => columns.join(" "))).toEqual(["N Vy Vz T My Mz", "Fx Fy Fz Mx My Mz"]);
  expectNear(tables[0].rows[0].values.map(Math.abs), [1, 2, 3, 5, 6, 4]);
  expectNear(tables[1].rows[0].values, [0, 0, -3, 0, 0, 0]);
});

const pressed = (element, grid) => {
  const supports = [
    { on: ["left", "bottom"], symmetry: true },
    { on: ["part"], level: 0, uz: 0 },
  ];
  return block(
    [4, 1, 2],
    element,
    { supports, loads: [{ type: "pressure", on: ["part"], level: 1, value: 10 }] },
    grid,
  );
};

test.each([
  ["Hex8", 4],
  ["Hex20", 8],
])("one %s, step by step: D B u is its stress", (element, onFace) => {
  const { elements, solved } = ask(pressed(element, [1, 1, 1])).steps;
  expect(elements[0].outlines.map(({ length }) => length)).toEqual(Array(6).fill(onFace));
  const [{ B, D }] = solved.workings;
  const times = (matrix, vector) => matrix.map((row) => row.reduce((sum, entry, j) => sum + entry * vector[j], 0));
  const u = elements[0].dofs.map((dof) => solved.displacements[dof]);
  expectNear(times(D, times(B, u)), [0, 0, -10, 0, 0, 0]);
  const { columns, rows } = solved.tables[0];
  const read = ["εxx", "εzz", "σzz", "σzx"].map((name) => rows[0].values[columns.indexOf(name)]);
  expectNear(read, [0.003, -0.01, -10, 0]);
});

test("a long bar is dissected across its length, whichever axis that is, and every direct solver solves it", () => {
  const bar = (grid) => block(grid, "Hex8", { supports: [{ on: ["A"], level: 0, ...HELD }] }, grid);
  const [alongX, alongZ] = [
    [40, 2, 2],
    [2, 2, 40],
  ].map((grid) => ask(bar(grid), "pattern").pattern[2]);
  expect(alongZ.fill).toBe(alongX.fill);
  const { solvers } = ask(pressed("Tet10", [2, 1, 2]), "direct", "dissection").direct;
  expect(solvers.map(({ run }) => run.error < 1e-10)).toEqual([true, true, true, true]);
});
