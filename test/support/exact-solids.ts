// Closed-form fields in three dimensions, and a solution's true error against them.
import { CellValues } from "../../src/engine/elements/cell-values.ts";
import { fineRule } from "../../src/engine/elements/parts.ts";
import { model, rectangle, sector } from "./models.ts";

const [E, nu] = [1000, 0.3];
const [lambda, G] = [(E * nu) / (1 + nu) / (1 - 2 * nu), E / 2 / (1 + nu)];
const SIDES = ["bottom", "right", "top", "left"];

/** In a unit cube held all over, u = A sin(k · x + 0.4): a plane wave, whose body force follows from Navier's equation. */
export function wave(element, cells, layers = cells, k = [1.3, 0.9, 1.1]) {
  const A = [0.002, -0.001, 0.003];
  const [kk, kA] = [k, A].map((other) => k.reduce((sum, part, i) => sum + part * other[i], 0));
  const sine = `sin(${k[0]}*x + ${k[1]}*y + ${k[2]}*z + 0.4)`;
  const held = Object.fromEntries(["ux", "uy", "uz"].map((name, i) => [name, `${A[i]}*${sine}`]));
  return {
    stress: (x, y, z) => {
      const cos = Math.cos(k[0] * x + k[1] * y + k[2] * z + 0.4);
      const normal = [0, 1, 2].map((i) => lambda * kA + 2 * G * k[i] * A[i]);
      const shear = [0, 1, 2].map((i) => G * (k[i] * A[(i + 1) % 3] + k[(i + 1) % 3] * A[i]));
      return [...normal, ...shear].map((part) => part * cos);
    },
    model: model({
      ...rectangle(1, 1, { element, grid: [cells, cells] }),
      physics: "solid",
      solid: { type: "extrude", depth: 1, layers },
      supports: [{ on: SIDES, ...held }, ...[0, 1].map((level) => ({ on: ["part"], level, ...held }))],
      loads: [{ type: "body", value: A.map((part, i) => `${G * kk * part + (lambda + G) * kA * k[i]}*${sine}`) }],
    }),
  };
}

/** Lamé: an eighth of a sphere of radii 1 and `b` under a unit pressure inside. */
export function sphere(region, layers, b = 2, mesh?) {
  const c = 1 / (b ** 3 - 1);
  return {
    /** Of the bore. */
    displacement: (c / E) * (1 - 2 * nu + ((1 + nu) * b ** 3) / 2),
    stress: (...at) => {
      const r = Math.hypot(...at);
      const [radial, hoop] = [c * (1 - (b / r) ** 3), c * (1 + (b / r) ** 3 / 2)];
      const along = (i, j) => ((radial - hoop) * at[i] * at[j]) / r ** 2;
      return [...[0, 1, 2].map((i) => hoop + along(i, i)), along(0, 1), along(1, 2), along(2, 0)];
    },
    model: model({
      ...sector(1, b, 90, region),
      physics: "solid",
      solid: { type: "revolve", angle: 90, layers },
      supports: [{ on: ["bottom"], uy: 0 }, ...[0, 1].map((level) => ({ on: ["part"], level, symmetry: true }))],
      loads: [{ type: "pressure", on: ["left"], value: 1 }],
      mesh,
      probes: { answer: { at: "A", field: "ux" } },
    }),
  };
}

/** A plate 4 by 4 and 0.5 thick, in Timoshenko and Goodier's simply supported bending under a uniform load, in plane strain. */
export function plate(element, cells, layers) {
  const [l, c] = [2, 0.25];
  const I = (2 * c ** 3) / 3;
  const sxx = (x, z) => ((l * l - x * x) * z + (2 * z ** 3) / 3 - 0.4 * c * c * z) / (2 * I);
  const szz = (z) => -(z ** 3 / 3 - c * c * z + (2 * c ** 3) / 3) / (2 * I);
  const szx = (x, z) => (-(c * c - z * z) * x) / (2 * I);
  return {
    stress: (x, _, z) => [sxx(x, z), nu * (sxx(x, z) + szz(z)), szz(z), 0, 0, szx(x, z)],
    model: model({
      ...rectangle(l, 1, { element, grid: [cells, cells / 2] }),
      physics: "solid",
      solid: { type: "extrude", depth: 2 * c, from: -c, layers },
      supports: [
        { on: ["left", "top", "bottom"], symmetry: true },
        { on: ["B"], level: 0, uz: 0 },
      ],
      loads: [
        { type: "pressure", on: ["part"], level: 0, value: 1 },
        {
          type: "traction",
          on: ["right"],
          value: [`(2*z^3/3 - ${0.4 * c * c}*z)/${2 * I}`, 0, `(z^2 - ${c * c})*${l / (2 * I)}`],
        },
      ],
    }),
  };
}

const energyOf = ([xx, yy, zz, ...shears]) =>
  (xx * xx + yy * yy + zz * zz - 2 * nu * (xx * yy + yy * zz + zz * xx)) / E + Math.hypot(...shears) ** 2 / G;

/** Of the stresses that the cells show before averaging, in the energy norm, over the exact field's. */
export function trueError({ mesh, discretization, recovery }, { stress }) {
  const values = mesh.blocks.map(({ interpolation }) => new CellValues(interpolation, fineRule(interpolation)));
  let [error, whole] = [0, 0];
  discretization.forEachCell((block, cell) => {
    values[block].moveTo(discretization.gather(block, cell));
    for (const { N, x, y, z, weight, detJ } of values[block].points) {
      const exact = stress(x, y, z);
      const gap = [...exact];
      for (let a = 0; a < N.length; a++)
        for (let k = 0; k < 6; k++) gap[k] -= N[a] * recovery.cellStresses[block][6 * (cell * N.length + a) + k];
      error += energyOf(gap) * weight * detJ;
      whole += energyOf(exact) * weight * detJ;
    }
  });
  return Math.sqrt(error / whole);
}
