import { describe, expect, test } from "vitest";
import { solve } from "../../../src/index.ts";
import { benchmarksOf } from "../../support/benchmark.ts";
import { model, quadrangle, rectangle } from "../../support/models.ts";

import { near, polygon } from "./parts.ts";

const benchmark = benchmarksOf("scalar/torsion");

describe("torsion", () => {
  const twisted = (shape, size) => solve(model({ ...shape, mesh: { size }, analysis: { type: "torsion", torque: 1 } }));
  const ellipse = (radius) => ({ type: "circle", center: "O", radius, aspect: 2 });
  const oval = (holes) => ({
    points: { O: [3, 1] },
    curves: { rim: ellipse(1), ...(holes && { bore: ellipse(0.6) }) },
    regions: { part: { boundary: ["rim"], holes, material: "m", element: "T6" } },
  });
  const HOLLOW = 1 - 0.6 ** 4;

  test.each([
    ["square", rectangle(1, 1, { thickness: 7 }), 0.05, 0.140577, 4.804],
    ["rectangle", rectangle(2, 1), 0.06, 0.457363, 1 / (0.2459 * 2)],
    [
      "triangle",
      polygon([
        [0, 0],
        [1, 0],
        [0.5, Math.sqrt(0.75)],
      ]),
      0.04,
      Math.sqrt(3) / 80,
      20,
    ],
    ["ellipse", oval(), 0.15, (8 * Math.PI) / 5, 1 / Math.PI],
    ["hollow ellipse", oval([["bore"]]), 0.15, ((8 * Math.PI) / 5) * HOLLOW, 1 / Math.PI / HOLLOW],
  ])("of a %s", (section, shape, size, J, stress) => {
    const { torsionConstant, peakShear, twist, findings } = twisted(shape, size);
    benchmark("J", torsionConstant, J, 1e-4, section);
    near(twist, 2.6 / 1000 / J, 1e-4);
    benchmark("shear", peakShear, stress, 5e-3, section);
    expect(findings).toEqual([]);
  });

  // Ahamad and Karim (2016) give its shape.
  test("of a trapezoid", () => {
    near(
      twisted(
        quadrangle([
          [0, 0],
          [1.2, 0],
          [1, 1],
          [0, 1],
        ]),
        0.05,
      ).torsionConstant,
      0.16821,
      1e-4,
    );
  });

  test("a thin channel twists about a point behind its web, and its inner corners are singular", () => {
    const t = 0.01;
    const half = [
      [-t, 1 + t],
      [1, 1 + t],
      [1, 1 - t],
      [t, 1 - t],
    ];
    const { shearCentre, findings } = twisted(polygon([...half, ...half.map(([x, y]) => [x, -y]).reverse()]), 0.02);
    // 3 b² / (6 b + h), for thin walls.
    benchmark("channel", shearCentre[0], -3 / 8, 2e-3);
    expect(Math.abs(shearCentre[1])).toBeLessThan(1e-3);
    expect(findings.map(({ code }) => code)).toEqual(["singularity"]);
    const turned = [...half, ...half.map(([x, y]) => [x, -y]).reverse()].map(([x, y]) => [-y, x]);
    near(twisted(polygon(turned), 0.02).shearCentre[1], -3 / 8, 2e-3);
  });
});
