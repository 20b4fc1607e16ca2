// Locking under temperatures that are given at the nodes, of which a twin has more.
import { describe, expect, test } from "vitest";
import { solve } from "../../../src/index.ts";
import { model, rectangle, relativeError } from "../../support/models.ts";

const locking = ({ findings }) => findings.filter(({ code }) => /locking/.test(code));
const material = { E: 1000, nu: 0.3, alpha: 1e-3, conductivity: 1 };

describe("a thermal stress", () => {
  // A free strip that is 10 degrees warmer on top curls by α ΔT L² / 2h.
  const curled = (element, grid) =>
    solve(
      model({
        ...rectangle(20, 1, { element, grid }),
        materials: { m: material },
        supports: [
          { on: ["left"], ux: 0 },
          { on: ["A"], uy: 0 },
        ],
        analysis: { type: "thermal-stress" },
        conditions: [
          { type: "temperature", on: ["top"], value: 10 },
          { type: "temperature", on: ["bottom"], value: 0 },
        ],
        probes: { tip: { at: "B", field: "uy" } },
      }),
    );

  test("in long linear cells is said to lock, by as much as it does", () => {
    const report = curled("Q4", [5, 4]);
    const [{ evidence }] = locking(report);
    expect(relativeError(evidence, -2 / report.probes.tip)).toBeLessThan(0.1);
  });

  test("in cells that bend well is not", () => {
    const report = curled("QM6", [5, 8]);
    expect(relativeError(report.probes.tip, -2)).toBeLessThan(0.03);
    expect(locking(report)).toEqual([]);
  });
});

test.each(["plane-stress", "solid"])("the same strip as a list of nodes, in %s, is said to lock", (physics) => {
  const depths = physics === "solid" ? [[0], [1]] : [[]];
  const upTo = (count) => [...Array(count).keys()];
  // With gaps, so that the twin's own nodes could take their numbers.
  const number = (i, j, k) => 2 * (1 + i + 6 * j + 30 * k);
  const nodes = depths.flatMap((z, k) =>
    upTo(5).flatMap((j) => upTo(6).map((i) => [number(i, j, k), [4 * i, j / 4, ...z]])),
  );
  const cells = upTo(4).flatMap((j) =>
    upTo(5).map((i) =>
      depths.flatMap((_, k) => [number(i, j, k), number(i + 1, j, k), number(i + 1, j + 1, k), number(i, j + 1, k)]),
    ),
  );
  const report = solve(
    model({
      physics,
      nodes: Object.fromEntries(nodes),
      elements: {
        strip: {
          element: physics === "solid" ? "Hex8" : "Q4",
          material: "m",
          cells: Object.fromEntries(cells.map((cell, i) => [i + 1, cell])),
        },
      },
      materials: { m: { ...material, nu: 0 } },
      supports: [
        { on: nodes.filter(([, [x]]) => x === 0).map(([name]) => name), ux: 0 },
        { on: [number(0, 0, 0)], uy: 0 },
        ...(physics === "solid" ? [{ on: [number(0, 0, 0), number(0, 4, 0)], uz: 0 }] : []),
      ],
      loads: [{ type: "nodal-temperature", value: Object.fromEntries(nodes.map(([name, [, y]]) => [name, 10 * y])) }],
      probes: { tip: { at: [20, 0, ...depths[0]], field: "uy" } },
    }),
  );
  expect(relativeError(locking(report)[0].evidence, -2 / report.probes.tip)).toBeLessThan(0.1);
});
