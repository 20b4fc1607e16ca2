import type { Vec } from "../../model/geometry/vector.ts";
import type { Section } from "../../model/resolve/sections.ts";
import { cellNodes } from "../analysis/selection.ts";
import type { Solution } from "../analysis/solution.ts";
import type { GaussPoint } from "../elements/cell-values.ts";
import { Element } from "../elements/element.ts";
import { extrapolation } from "../elements/quadrature/extrapolation.ts";
import { cellCount } from "../mesh/mesh.ts";
import { middleOf } from "./places.ts";

export interface Unseen {
  /** The energy of the strains that the Gauss points miss, and how much of that the hourglass control puts back. */
  missed: number;
  controlled: number;
  worst: { energy: number; at: Vec; name: string };
}

/** Writes the cell's own axes at a point, each of unit length, from 3m. */
function findAxes({ dNdXi }: GaussPoint, { X, dimension }: Element, axes: Float64Array): void {
  axes.fill(0);
  for (let m = 0; m < dimension; m++) {
    for (let first = dimension; first < X.length; first += dimension)
      for (let k = 0; k < dimension; k++) axes[3 * m + k] += dNdXi[first + m] * (X[first + k] - X[k]);
    const length = Math.sqrt(axes[3 * m] ** 2 + axes[3 * m + 1] ** 2 + axes[3 * m + 2] ** 2) || 1;
    for (let k = 0; k < dimension; k++) axes[3 * m + k] /= length;
  }
}

/** a · ε b, for the axes m and n. */
function between(strain: Float64Array, axes: Float64Array, m: number, n: number): number {
  let sum = 0;
  for (let k = 0; k < 3; k++) {
    const next = (k + 1) % 3;
    const sheared = axes[3 * m + k] * axes[3 * n + next] + axes[3 * m + next] * axes[3 * n + k];
    sum += strain[k] * axes[3 * m + k] * axes[3 * n + k] + (strain[3 + k] * sheared) / 2;
  }
  return sum;
}

/** uᵀ K u / 2, for the stiffness that comes from no strain. */
function controlEnergy({ formulation }: Element, u: Float64Array, K: Float64Array): number {
  if (!formulation.stabilize) return 0;
  formulation.stabilize(K.fill(0));
  let energy = 0;
  for (let i = 0; i < u.length; i++)
    for (let j = i; j < u.length; j++) energy += (i === j ? 0.5 : 1) * u[i] * K[i * u.length + j] * u[j];
  return energy;
}

/**
 * The strain that a full rule finds beyond what the cell's own points extrapolate to. Only its stretching along the
 * cell's axes counts, and only as it varies across them; and in a brick its twist, which is a shear between two axes
 * that varies along the third. The shear that goes with bending, and the stretching that varies along a curved cell,
 * are parasitic, and a good element is right to ignore them.
 */
export function addUnseen(solution: Solution, block: number, enough: Section, sums: Unseen): void {
  const { recovery, discretization, displacements, mesh, problem } = solution;
  const { section, rule, size, dimension } = discretization.elements[block];
  const full = new Element(enough, problem.physics);
  const { points, weights: sizes } = full.rule;
  const weights = extrapolation(rule, points);
  const shape = mesh.blocks[block].interpolation.cell.name;
  const isProduct = (k: number): boolean =>
    ["quadrilateral", "hexahedron"].includes(shape) || (shape === "wedge" && k === 2);
  // For each axis and each Gauss point, the points in line with it across that axis.
  const across = points[0].map((_, k) =>
    points.map((own) => [...points.keys()].filter((p) => isProduct(k) && Math.abs(points[p][k] - own[k]) < 1e-9)),
  );
  const [stretches, shears] = [0, 1].map(() => across.map(() => new Float64Array(points.length)));
  const meanOver = (row: number[], values: Float64Array): number => {
    let [sum, whole] = [0, 0];
    for (const p of row) {
      sum += sizes[p] * values[p];
      whole += sizes[p];
    }
    return sum / (whole || 1);
  };
  const { E, nu } = section.material;
  const G = shape === "hexahedron" ? E / (2 + 2 * nu) : 0;
  const [unseen, axes, u, K] = [6, 9, size, size ** 2].map((length) => new Float64Array(length));
  for (let cell = 0; cell < cellCount(mesh.blocks[block]); cell++) {
    const own = recovery.gaussStates(block, cell);
    const dofs = discretization.cellDofs(block, cell);
    for (let i = 0; i < size; i++) u[i] = displacements[dofs[i]];
    full.X.set(own.X);
    if (!(full.move() > 0)) continue;
    full.recover(u);
    let energy = 0;
    for (const [q, point] of full.values.points.entries()) {
      unseen.set(full.strains[q]);
      for (const [p, seen] of own.strains.entries())
        for (let k = 0; k < seen.length; k++) unseen[k] -= weights[q * own.strains.length + p] * seen[k];
      findAxes(point, full, axes);
      for (let k = 0; k < dimension; k++) {
        stretches[k][q] = between(unseen, axes, k, k);
        if (G > 0) shears[k][q] = 2 * between(unseen, axes, (k + 1) % 3, (k + 2) % 3);
      }
      // In a ring, a cell that rolls about its centre stretches hoops on one side and shortens them on the other.
      if (problem.physics === "axisymmetric") energy += (E / 2) * unseen[2] ** 2 * full.volume(point);
    }
    for (const [q, point] of full.values.points.entries()) {
      for (const [k, rows] of across.entries()) {
        const [stretch, twist] = [stretches[k][q] - meanOver(rows[q], stretches[k]), meanOver(rows[q], shears[k])];
        energy += ((E * stretch ** 2 + G * twist ** 2) / 2) * full.volume(point);
      }
    }
    sums.controlled += controlEnergy(own, u, K);
    sums.missed += energy;
    if (energy > sums.worst.energy)
      sums.worst = { energy, at: middleOf(mesh, cellNodes(mesh, block, cell)), name: section.name };
  }
}
