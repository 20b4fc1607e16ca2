import { expect, test, vi } from "vitest";
import { factorize } from "../../../src/engine/linalg/factor.ts";
import { Engine } from "../../../workers/engine.ts";
import { model, rectangle } from "../../support/models.ts";

vi.mock("../../../src/engine/linalg/factor.ts", { spy: true });

const pulled = (parts) =>
  model({
    supports: [{ on: ["left"], ux: 0, uy: 0, uz: 0 }],
    loads: [{ type: "pressure", on: ["right"], value: -1 }],
    ...parts,
  });
const cube = (n) =>
  pulled({
    ...rectangle(1, 1, { element: "Hex8", grid: [n, n] }),
    physics: "solid",
    solid: { type: "extrude", depth: 1, layers: n },
  });
const solve = (given) => new Engine().solve({ model: given, field: "u", averaged: true, preview: false });

test("a cube whose factor would not fit is refused before it is factorized, and keeps its mesh to export", () => {
  const { findings, elements } = solve(cube(56));
  expect(findings).toMatchObject([{ code: "too-large", cure: "Use a coarser mesh" }]);
  expect(findings[0].message).toMatch(/545,832 unknowns would take .* GB.*\.inp/);
  expect(elements).toBe(56 ** 3);
  expect(factorize).not.toHaveBeenCalled();
  expect(findings[0].cured).toEqual(cube(23));
});

test("a mesh with too many nodes is offered one that solves", () => {
  const [{ code, cured }] = solve(
    pulled({ ...rectangle(1, 1), mesh: { size: 1e-4, refine: [{ on: ["A"], size: 5e-5 }] } }),
  ).findings;
  expect(code).toBe("too-large");
  expect(cured.mesh.refine[0].size).toBeCloseTo(cured.mesh.size / 2, 3);
  expect(solve(cured).results.unknowns).toBeGreaterThan(20_000);
});
