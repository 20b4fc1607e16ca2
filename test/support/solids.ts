// Solid models for tests, and a smooth field to measure their true error against.
import { expect } from "vitest";
import { CellValues } from "../../src/engine/elements/cell-values.ts";
import { fineRule } from "../../src/engine/elements/parts.ts";
import { brickCells, meshOf, nodesWhere } from "./cells.ts";
import { model, rectangle } from "./models.ts";

/** An extruded rectangle, named as `rectangle` names it. */
export const block = ([width, height, depth], element, parts, [n, m, layers] = [2, 1, 2]) =>
  model({
    ...rectangle(width, height, { element, grid: [n, m] }),
    physics: "solid",
    solid: { type: "extrude", depth, layers },
    ...parts,
  });

/** A revolved rectangle: "left" is its bore, "right" its outside, "bottom" and "top" its ends. */
export const tube = ([a, b, length], element, parts, [n, m, layers, angle] = [2, 1, 16, 360]) =>
  model({
    ...rectangle(b - a, length, { element, grid: [n, m] }, [a, 0]),
    physics: "solid",
    solid: { type: "revolve", layers, angle },
    ...parts,
  });

/** Each value is within a share of the greatest expected one. */
export function expectNear(values, expected, share = 1e-9) {
  const tolerance = share * (Math.max(...expected.map(Math.abs)) || 1);
  expect([...values].map((value, k) => (Math.abs(value - expected[k]) <= tolerance ? expected[k] : value))).toEqual(
    expected,
  );
}

export const STRESSES = ["sxx", "syy", "szz", "sxy", "syz", "szx"];
export const stressAt = (solution, at) => STRESSES.map((field) => solution.valueAt(at, field));
export const motionAt = (solution, at) => ["ux", "uy", "uz"].map((field) => solution.valueAt(at, field));

const [E, NU] = [1000, 0.3];
const [LAMBDA, MU] = [(E * NU) / ((1 + NU) * (1 - 2 * NU)), E / (2 * (1 + NU))];
const WAVES = ["sin(x)*cos(y)*cos(z)", "cos(x)*sin(y)*cos(z)", "cos(x)*cos(y)*sin(z)"];

/** The k-th displacement is k times the k-th wave. It is prescribed round a tapered block, with Navier's body force. */
export function manufacturedSolid(element, n) {
  const mesh = meshOf(brickCells(element, [n, n, n], (r, s, t) => [1 + r, s * (1 + 0.3 * r), t * (1 + 0.2 * r)]));
  const isOuter = ([x, y, z]) => Math.min(x - 1, 2 - x, y, 0.7 + 0.3 * x - y, z, 0.8 + 0.2 * x - z) < 1e-9;
  const [ux, uy, uz] = WAVES.map((wave, k) => `${k + 1}*${wave}`);
  return model({
    ...mesh,
    physics: "solid",
    sets: { outer: nodesWhere(mesh, isOuter) },
    supports: [{ on: ["outer"], ux, uy, uz }],
    loads: [{ type: "body", value: WAVES.map((wave, k) => `${6 * (LAMBDA + MU) + 3 * MU * (k + 1)}*${wave}`) }],
  });
}

function exactAt({ x, y, z }) {
  const [[sx, sy, sz], [cx, cy, cz]] = [Math.sin, Math.cos].map((f) => [f(x), f(y), f(z)]);
  const normal = [1, 2, 3].map((k) => (6 * LAMBDA + 2 * MU * k) * cx * cy * cz);
  return [
    [sx * cy * cz, 2 * cx * sy * cz, 3 * cx * cy * sz],
    [...normal, -3 * MU * sx * sy * cz, -5 * MU * cx * sy * sz, -4 * MU * sx * cy * sz],
  ];
}

/** The errors of that model's solution: in the energy of each cell's own stresses, and in the displacements' L2 norm. */
export function solidErrors({ recovery: { discretization, displacements, cellStresses } }) {
  const [{ interpolation }] = discretization.mesh.blocks;
  const fine = new CellValues(interpolation, fineRule(interpolation));
  let [energy, squares] = [0, 0];
  discretization.forEachCell((block, cell) => {
    fine.moveTo(discretization.gather(block, cell));
    const dofs = discretization.cellDofs(block, cell);
    for (const point of fine.points) {
      const { N, weight, detJ } = point;
      const [miss, s] = exactAt(point);
      for (let a = 0; a < N.length; a++) {
        for (let k = 0; k < 3; k++) miss[k] -= N[a] * displacements[dofs[3 * a + k]];
        for (let k = 0; k < 6; k++) s[k] -= N[a] * cellStresses[block][6 * (cell * N.length + a) + k];
      }
      const contracted = s.reduce((sum, part, k) => sum + (k < 3 ? 1 : 2) * part ** 2, 0);
      energy += (((1 + NU) * contracted - NU * (s[0] + s[1] + s[2]) ** 2) / E) * weight * detJ;
      squares += miss.reduce((sum, part) => sum + part ** 2, 0) * weight * detJ;
    }
  });
  return { energy: Math.sqrt(energy), displacement: Math.sqrt(squares) };
}
