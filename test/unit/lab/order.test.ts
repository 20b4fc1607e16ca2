import { describe, expect, test } from "vitest";
import { lobattoStations } from "../../../src/engine/elements/order/stations.ts";
import { examine } from "../../../src/engine/lab/examine.ts";
import { KINDS } from "../../../src/engine/lab/order/kinds.ts";
import { stiffnessOf, trialOf } from "../../../src/engine/lab/order/trial.ts";

const verdictOf = (setting, way, spacing) => trialOf(setting).verdicts.find((each) => each.way === way).by[spacing];

test("Lobatto's five and six points are those of the tables", () => {
  expect(lobattoStations(4)[3]).toBeCloseTo(Math.sqrt(3 / 7), 14);
  expect(lobattoStations(5)[4]).toBeCloseTo(Math.sqrt(1 / 3 + (2 * Math.sqrt(7)) / 21), 14);
});

describe.each(["classical", "exact", "hermite"])("the %s way", (way) => {
  test("gives the three-node beam's first row", () => {
    expect(stiffnessOf(KINDS.beam, way, "equal", 3).mul(35).getRow(0)).toEqual(
      [5092, 1138, -3584, 1920, -1508, 242].map((entry) => expect.closeTo(entry, 6)),
    );
  });

  test("gives Bogner, Fox and Schmit's plate", () => {
    expect(stiffnessOf(KINDS.plate, way, "equal", 2).get(0, 0)).toBeCloseTo(11.7942857, 7);
    expect(verdictOf({ kind: "plate", count: "2" }, way, "equal")).toMatchObject({ zero: 3, negative: 0 });
  });
});

test.each(["classical", "exact", "lagrange"])("the %s way gives the textbook's three-node bar and Q4", (way) => {
  expect(stiffnessOf(KINDS.bar, way, "equal", 3).mul(3).getRow(0)).toEqual(
    [7, -8, 1].map((k) => expect.closeTo(k, 10)),
  );
  // 1/2 - ν/6, and (1 + ν) / 8.
  const K = stiffnessOf(KINDS.quadrilateral, way, "equal", 2);
  expect([K.get(0, 0), K.get(0, 4)]).toEqual([expect.closeTo(0.45, 12), expect.closeTo(0.1625, 12)]);
});

test.each(Object.keys(KINDS))(
  "by products a %s has only its rigid modes, and Lobatto's nodes condition it better",
  (kind) => {
    const { conditions } = trialOf({ kind, count: "2" });
    expect([...conditions.equal, ...conditions.lobatto]).not.toContain(null);
    expect(conditions.lobatto.at(-1)).toBeLessThan(conditions.equal.at(-1) / 2);
  },
);

test("twelve Gauss points leave a long element as many zero modes as it has DOFs beyond twelve", () => {
  for (const spacing of ["equal", "lobatto"]) {
    expect(verdictOf({ kind: "bar", count: "13", rule: "twelve" }, "lagrange", spacing).zero).toBe(1);
    expect(verdictOf({ kind: "bar", count: "24", rule: "twelve" }, "lagrange", spacing)).toMatchObject({
      zero: 12,
      negative: 0,
    });
    expect(verdictOf({ kind: "beam", count: "12", rule: "twelve" }, "hermite", spacing).zero).toBe(12);
  }
});

test("the exact way has failed by 15 bar nodes and by 9 beam nodes, as Tawfik (2018) found", () => {
  expect(verdictOf({ kind: "bar", count: "15" }, "exact", "equal").lowest).toBeLessThan(-1e-4);
  expect(verdictOf({ kind: "beam", count: "9" }, "exact", "equal").lowest).toBeLessThan(-1e-4);
});

test("the classical way spoils a long bar with no negative eigenvalue to show for it", () => {
  expect(verdictOf({ kind: "bar", count: "5" }, "classical", "equal").gap).toBeLessThan(1e-11);
  const { negative, gap } = verdictOf({ kind: "bar", count: "24" }, "classical", "equal");
  expect(negative).toBe(0);
  expect(gap).toBeGreaterThan(1e-3);
});

test("the beam that models use has that first row too", () => {
  const { values } = examine({ element: "beam-p", order: "2" }).mechanics.matrices.find(({ name }) => name === "K");
  // Its nodes are its ends and then its middle, each with u, w and θ; and I is 0.2² / 12.
  expect([1, 2, 7, 8, 4, 5].map((j) => 35 * 300 * values[1][j])).toEqual(
    [5092, 1138, -3584, 1920, -1508, 242].map((entry) => expect.closeTo(entry, 6)),
  );
});

test.each([
  ["Qp", 5, 72, 3],
  ["BFSp", 2, 36, 3],
  ["truss-p", 8, 9, 1],
  ["beam-p", 6, 21, 3],
])("the lab takes %s of order %i apart", (element, order, dofs, rigid) => {
  const { choices, mechanics } = examine({ element, order: String(order) });
  expect(choices).toMatchObject({ element, order });
  expect(mechanics.modes).toHaveLength(dofs);
  expect(mechanics.modes.filter(({ kind }) => kind === "rigid" || kind === "spurious")).toHaveLength(rigid);
});
