import { expect } from "vitest";
import { model, rectangle } from "./models.ts";

export const EDGES = ["bottom", "right", "top", "left"];

/** A plate of unit side, rigidity and mass per area, under a unit pressure. */
export function square({ element = "MITC4", cells = 16, edge = "hard", thickness = 0.001, ...rest } = {}) {
  return model({
    ...rectangle(1, 1, { element, thickness, ...(cells && { grid: [cells, cells] }) }),
    physics: "plate",
    materials: { m: { E: (12 * (1 - 0.3 ** 2)) / thickness ** 3, nu: 0.3, density: 1 / thickness } },
    supports: [{ on: EDGES, edge }],
    loads: [{ type: "pressure", on: ["part"], value: 1 }],
    probes: {
      w: { at: [0.5, 0.5], field: "uz" },
      m: { at: [0.5, 0.5], field: "mxx" },
      edge: { at: [0, 0.5], field: "mxx" },
      shear: { at: [0, 0.5], field: "vx" },
    },
    ...rest,
  });
}

/** An explicit square of triangles whose diagonals alternate, with a set of nodes for each edge. */
export function alternating(side, cells, group) {
  const node = (i, j) => 1 + i + j * (cells + 1);
  const range = (count) => Array.from({ length: count }, (_, k) => k);
  const [all, inner] = [range(cells + 1), range(cells)];
  const triangles = inner.flatMap((j) =>
    inner.flatMap((i) => {
      const [a, b, c, d] = [node(i, j), node(i + 1, j), node(i + 1, j + 1), node(i, j + 1)];
      return (i + j + 1) % 2
        ? [
            [a, b, d],
            [c, d, b],
          ]
        : [
            [b, c, a],
            [d, a, c],
          ];
    }),
  );
  return {
    points: {},
    curves: {},
    regions: {},
    nodes: Object.fromEntries(
      all.flatMap((j) => all.map((i) => [node(i, j), [(side * i) / cells, (side * j) / cells]])),
    ),
    elements: {
      part: { material: "m", ...group, cells: Object.fromEntries(triangles.map((nodes, k) => [k + 1, nodes])) },
    },
    sets: {
      bottom: { nodes: all.map((k) => node(k, 0)) },
      top: { nodes: all.map((k) => node(k, cells)) },
      left: { nodes: all.map((k) => node(0, k)) },
      right: { nodes: all.map((k) => node(cells, k)) },
    },
  };
}

export function within(found, expected, tolerance) {
  const [values, references] = [[found].flat(), [expected].flat()];
  expect(values).toHaveLength(references.length);
  for (const [k, reference] of references.entries())
    expect(Math.abs(values[k] / reference - 1), `${values[k]} for ${reference}`).toBeLessThan(tolerance);
}
