import { expect, test } from "vitest";
import { run } from "../../../src/engine/runs/runs.ts";
import { meshOutput } from "../../../src/exchange/outputs.ts";
import { resolve } from "../../../src/model/resolve/resolve.ts";
import { model, rectangle, sample, solved } from "../../support/models.ts";
import { readVtu, stretched, written } from "../../support/written.ts";
import { agree, clamp, EI, force, span } from "../../verification/members/frames.ts";

const gridOf = (given) => readVtu(written(solved(given), "vtu")[0]);

/** VTK's type, and each node after the corners as a mean of corners, by the pictures of VTK's cell classes. */
const RING = "01 12 23 30";
const CUBIC = "001 011 112 122 332 322 003 033 000011332 111100223 333300221 222211330";
const CELLS = {
  T3: [5, ""],
  Q4: [9, ""],
  T6: [22, "01 12 20"],
  Q5: [23, RING],
  Q7: [23, RING],
  Q8: [23, RING],
  Q9: [28, `${RING} 0123`],
  T10: [69, "001 011 112 122 220 200 012"],
  Q12: [70, CUBIC],
  Q16: [70, CUBIC],
  Tet4: [10, ""],
  Wedge6: [13, ""],
  Hex8: [12, ""],
  Tet10: [24, "01 12 20 03 13 23"],
  Wedge15: [26, "01 12 20 34 45 53 03 14 25"],
  Hex20: [25, `${RING} 45 56 67 74 04 15 26 37`],
};

test.each(Object.entries(CELLS))(
  "%s has VTK's type and node order, and the state of a stretched block",
  (element, [type, means]) => {
    const { Points, connectivity, offsets, types, displacement, stress, strain, mises } = gridOf(stretched(element));
    expect(new Set(types)).toEqual(new Set([type]));
    const between = means ? means.split(" ") : [];
    for (const [i, end] of offsets.entries()) {
      const points = connectivity.slice(offsets[i - 1] ?? 0, end).map((point) => Points[point]);
      const mean = (corners) =>
        [0, 1, 2].map((k) => [...corners].reduce((sum, corner) => sum + points[corner][k], 0) / corners.length);
      agree(points.slice(points.length - between.length), between.map(mean));
    }
    agree(
      displacement,
      Points.map(([x, y, z]) => [0.01 * x, -0.003 * y, -0.003 * z]),
    );
    agree(
      stress,
      Points.map(() => [10, 0, 0, 0, 0, 0]),
    );
    agree(
      strain,
      Points.map(() => [0.01, -0.003, -0.003, 0, 0, 0]),
    );
    agree(
      mises,
      Points.map(() => 10),
    );
  },
);

test("a tensor is in ParaView's order, and its strain has half of the engineering shear", () => {
  const supports = [{ on: ["part"], ux: "0.0026*y", uy: "0.0052*z", uz: "0.0078*x" }];
  const { stress, strain } = gridOf({ ...stretched("Hex8"), supports });
  // G is 1000 / 2.6.
  agree([stress[0], strain[0].map((part) => 1000 * part)], [0, 0, 0, 1, 2, 3, 0, 0, 0, 1.3, 2.6, 3.9]);
});

test("a ring has its hoop stress as zz", () => {
  const ring = model({
    ...rectangle(1, 1, { element: "Q4", grid: [1, 1] }, [1, 0]),
    physics: "axisymmetric",
    materials: { m: { E: 1000, nu: 0 } },
    supports: [{ on: ["part"], ux: "0.01*x", uy: 0 }],
  });
  agree(gridOf(ring).stress[0], [10, 0, 10, 0, 0, 0]);
});

test("the file's own numbers are kept, and a point that is no node has none", () => {
  expect(gridOf(stretched("Q5"))).toMatchObject({ node: [10, 20, 30, 40, 50, -1, -1, -1], element: [7], region: [1] });
});

test("a node between two materials is a point for each, with its own stress", () => {
  const { node, stress, region } = gridOf(sample("bimetal-strip"));
  const twice = node.flatMap((number, i) =>
    node.indexOf(number) < i ? [[stress[node.indexOf(number)][0], stress[i][0]]] : [],
  );
  // Along the bond one metal is pulled and the other pushed.
  expect(twice.filter(([a, b]) => a * b < 0).length).toBeGreaterThan(twice.length / 2);
  expect(new Set(region)).toEqual(new Set([1, 2]));
});

test("a beam is cut into lines that follow its cubic, and a spring is a cell too", () => {
  const grid = gridOf(
    span(6, { divisions: 1 }, { supports: [clamp("A")], springs: [{ from: "B", kx: 1 }], loads: [force("B", 0, -10)] }),
  );
  const along = grid.Points.slice(0, -1).map(([x]) => x);
  expect(grid.types).toEqual([...Array(8).fill(3), 1]);
  agree(
    grid.displacement.slice(0, -1),
    along.map((x) => [0, (-10 * x * x * (18 - x)) / (6 * EI), 0]),
  );
  agree(
    grid.moment.slice(0, -1),
    along.map((x) => -10 * (6 - x)),
  );
  expect(grid.moment.at(-1)).toBeNaN();
});

test("a region's name stays text", () => {
  const { regions, ...rest } = stretched("Q4");
  const [xml] = written(solved({ ...rest, regions: { '"/><a>&\u0001': regions.part } }), "vtu");
  expect(xml).toContain('Name="region &quot;/&gt;&lt;a&gt;&amp; "');
});

test("a mesh that is not solved has its numbers, and no results", () => {
  const grid = readVtu([...meshOutput(resolve({ ...stretched("Q4"), supports: [] }))].join(""));
  expect(grid.Points).toHaveLength(6);
  expect(Object.keys(grid).filter((name) => /displacement|stress|mises|error/.test(name))).toEqual([]);
});

test.for(["heat", "thermal-stress"])("%s is written with its temperatures", (type) => {
  const given = model({
    ...rectangle(2, 1, { element: "Q8", grid: [2, 1] }),
    materials: { m: { E: 1000, nu: 0.3, alpha: 1e-5, conductivity: 4 } },
    supports: [{ on: ["left"], ux: 0, uy: 0 }],
    conditions: [
      { type: "temperature", on: ["left"], value: 10 },
      { type: "temperature", on: ["right"], value: 30 },
    ],
    analysis: { type },
  });
  const { Points, T, qx, stress } = readVtu(written(run(resolve(given)).solutionAt(0), "vtu")[0]);
  for (const [i, [x]] of Points.entries()) expect(T[i]).toBeCloseTo(10 + 10 * x, 9);
  if (type === "heat") expect([qx[0], stress]).toEqual([expect.closeTo(-40, 9), undefined]);
  else expect(stress).toHaveLength(T.length);
});
