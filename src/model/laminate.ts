// Classical lamination theory (Reddy 2004). A plain plate is a laminate of one ply.

import type { Material } from "./resolve/materials.ts";
import { inverse, product, type Rows, transposed } from "./small-matrices.ts";

/**
 * Resultants are N (xx, yy, xy), M (the same) and Q (x, y); their strains are ε, κ and γ. z runs from the middle surface
 * towards the top, the strain there is ε + z κ, and M is ∫ σ z dz.
 */
export const RESULTANTS = 8;

/** What strains a plate with no load: a rise of temperature, how much warmer the top is than the bottom, and moisture. */
export const EXPOSURES = ["temperature", "temperature-difference", "moisture"] as const;

export interface Ply {
  /** Already turned to the plate's axes. */
  material: Material;
  /** Of its fibres, in radians from x. */
  angle: number;
  /** The z of its two faces. */
  bottom: number;
  top: number;
  /** Stress (xx, yy, xy) from strain. */
  Q: Rows;
}

export interface Laminate {
  /** From the bottom up. */
  plies: Ply[];
  thickness: number;
  /** N and M from ε and κ, and the inverse. */
  ABD: Rows;
  compliance: Rows;
  /** Q from γ, and the inverse. */
  shear: Rows;
  shearCompliance: Rows;
  /** Stretching it bends it: B is not 0. */
  coupled: boolean;
  /** For each of the EXPOSURES, the ε and κ that a unit of it gives a free plate. */
  free: Rows;
  /** ∫ ρ zⁿ dz for n = 0, 1 and 2, if every ply has a density. */
  inertia?: number[];
}

const IN_PLANE = [0, 1, 3];
const sum = (parts: number[]): number => parts.reduce((total, part) => total + part, 0);
const times = (rows: Rows, vector: number[]): number[] =>
  rows.map((row) => sum(row.map((entry, k) => entry * vector[k])));
const table = (size: number, entry: (i: number, j: number) => number): Rows =>
  Array.from({ length: size }, (_, i) => Array.from({ length: size }, (_, j) => entry(i, j)));

/** ∫ zⁿ dz through a ply. */
const moment = ({ bottom, top }: Ply, n: number): number => (top ** (n + 1) - bottom ** (n + 1)) / (n + 1);

/** The strain of a free ply under a unit of one exposure. For the difference it is per unit of z / thickness. */
export function freeStrain({ material }: Ply, exposure: number): number[] {
  const strain = EXPOSURES[exposure] === "moisture" ? material.swelling : material.expansion;
  return IN_PLANE.map((k) => strain?.[k] ?? 0);
}

/**
 * The energy of the shear stresses that balance cylindrical bending (Whitney 1973). One ply gets the usual factor of 5/6,
 * and a sandwich the softness of its core. It is bent along the fibres of its lowest ply that has any, and across them,
 * so that the answer turns with the laminate.
 */
function shearComplianceOf(plies: Ply[]): Rows {
  const along = ({ Q }: Ply, angle: number): number => {
    const strain = [Math.cos(angle) ** 2, Math.sin(angle) ** 2, Math.sin(2 * angle)];
    return sum(times(Q, strain).map((stress, k) => stress * strain[k]));
  };
  const hasFibres = (ply: Ply): boolean =>
    [1, 2].some((turn) => Math.abs(along(ply, ply.angle + (turn * Math.PI) / 4) / along(ply, ply.angle) - 1) > 1e-9);
  const first = plies.find(hasFibres)?.angle ?? 0;
  const directions = [first, first + Math.PI / 2];
  const axes = directions.map((angle) => [Math.cos(angle), Math.sin(angle)]);
  const flows = directions.map((angle) => {
    const over = (n: number): number => sum(plies.map((ply) => along(ply, angle) * moment(ply, n)));
    const neutral = over(1) / over(0);
    const rigidity = over(2) - neutral * over(1);
    const below = (ply: Ply, z: number): number =>
      z <= ply.bottom
        ? 0
        : (along(ply, angle) * ((Math.min(z, ply.top) - neutral) ** 2 - (ply.bottom - neutral) ** 2)) / 2;
    return (z: number): number => sum(plies.map((ply) => below(ply, z))) / rigidity;
  });
  const GAUSS = [-1, 0, 1].map((side) => [(1 + side * Math.sqrt(0.6)) / 2, side === 0 ? 8 / 18 : 5 / 18]);
  const energies = plies.flatMap(({ material, bottom, top }) =>
    GAUSS.map(([share, weight]) => {
      // The shear stresses (zx, yz) of a unit of each shear force.
      const stresses = product(
        transposed(axes),
        axes.map((axis, k) => axis.map((part) => part * flows[k](bottom + share * (top - bottom)))),
      );
      const weighted = table(2, (i, j) => material.compliance[6 * (5 - i) + 5 - j] * weight * (top - bottom));
      return product(stresses, product(weighted, stresses));
    }),
  );
  return table(2, (i, j) => sum(energies.map((energy) => energy[i][j])));
}

export function laminateOf(stack: { material: Material; angle: number; thickness: number }[]): Laminate {
  const thickness = sum(stack.map((ply) => ply.thickness));
  const height = (count: number): number => sum(stack.slice(0, count).map((ply) => ply.thickness)) - thickness / 2;
  const plies = stack.map(({ material, angle }, k): Ply => {
    const Q = inverse(table(3, (i, j) => material.compliance[6 * IN_PLANE[i] + IN_PLANE[j]]));
    return { material, angle, bottom: height(k), top: height(k + 1), Q };
  });
  const stiffest = Math.max(...plies.flatMap(({ Q }) => Q.flat()));
  const ABD = table(6, (i, j) => {
    const n = Number(i > 2) + Number(j > 2);
    const entry = sum(plies.map((ply) => ply.Q[i % 3][j % 3] * moment(ply, n)));
    return Math.abs(entry) < 1e-13 * stiffest * thickness ** (n + 1) ? 0 : entry;
  });
  const compliance = inverse(ABD);
  const free = EXPOSURES.map((name, exposure) => {
    const power = Number(name === "temperature-difference");
    const held = (n: number, k: number): number =>
      sum(plies.map((ply) => times(ply.Q, freeStrain(ply, exposure))[k] * moment(ply, n + power))) / thickness ** power;
    return times(
      compliance,
      [0, 1].flatMap((n) => [0, 1, 2].map((k) => held(n, k))),
    );
  });
  const shearCompliance = shearComplianceOf(plies);
  return {
    plies,
    thickness,
    ABD,
    compliance,
    shear: inverse(shearCompliance),
    shearCompliance,
    coupled: ABD.slice(3).some((row) => row.slice(0, 3).some(Boolean)),
    free,
    inertia: plies.every(({ material }) => material.density !== undefined)
      ? [0, 1, 2].map((n) => sum(plies.map((ply) => (ply.material.density ?? 0) * moment(ply, n))))
      : undefined,
  };
}
