// The mass and the geometric stiffness of a cell. Both couple each displacement only to itself.
import { isRotation } from "../../model/dofs.ts";
import { CellValues } from "./cell-values.ts";
import type { Element } from "./element.ts";
import { fineRule } from "./parts.ts";

/** Adds the same coupling of two nodes for each displacement. */
function couple({ size, dofs, dimension }: Element, matrix: Float64Array, a: number, b: number, amount: number): void {
  for (let k = 0; k < dimension; k++) matrix[(a * dofs.length + k) * size + b * dofs.length + k] += amount;
}

/** The same lumping for a plate, whose nodes then have the rotary inertia of their share of it. */
function lumpedPlate({ formulation, size, dofs, section, values }: Element): Float64Array {
  const M = formulation.mass?.() ?? new Float64Array();
  const [mass, , rotary] = section.surface?.laminate.inertia ?? [];
  const area = values.points.reduce((sum, { weight, detJ }) => sum + weight * detJ, 0);
  const shares = values.interpolation.nodes.map((_, a) =>
    dofs.reduce((sum, name, k) => sum + (name.startsWith("u") ? M[(a * dofs.length + k) * (size + 1)] : 0), 0),
  );
  const whole = shares.reduce((sum, share) => sum + share);
  M.fill(0);
  for (const [a, share] of shares.entries())
    for (const [k, name] of dofs.entries())
      M[(a * dofs.length + k) * (size + 1)] =
        ((area * share) / whole) * (name === "twist" ? (rotary * area) / 12 : isRotation(name) ? rotary : mass);
  return M;
}

/**
 * A function that gives ∫ ρ Hᵀ H dV on the cell whose nodes are in the element's X. Internal modes carry no mass. Lumping
 * keeps the diagonal, scaled to the whole mass (Hinton, Rock and Zienkiewicz 1976), so no node's mass is negative.
 */
export function massOf(element: Element, density: number, lumped: boolean): () => Float64Array {
  const { size, total, dimension, dofs, formulation } = element;
  if (formulation.mass) return () => (lumped ? lumpedPlate(element) : formulation.mass?.()) ?? new Float64Array();
  const { interpolation } = element.values;
  const values = new CellValues(interpolation, fineRule(interpolation));
  const M = new Float64Array(size * size);
  return () => {
    M.fill(0);
    values.moveTo(element.X, false);
    let whole = 0;
    for (const point of values.points) {
      const [{ N }, dm] = [point, density * element.volume(point)];
      whole += dm;
      if (!formulation.dofs) {
        for (let a = 0; a < N.length; a++)
          for (let b = 0; b < N.length; b++) couple(element, M, a, b, dm * N[a] * N[b]);
        continue;
      }
      // Its nodes carry slopes, which move the material too.
      const H = element.displacementMatrix(point.xi);
      for (let row = 0; row < dimension * total; row += total)
        for (let i = 0; i < size; i++) for (let j = 0; j < size; j++) M[i * size + j] += dm * H[row + i] * H[row + j];
    }
    if (!lumped) return M;
    const traces = dofs.map((_, k) =>
      interpolation.nodes.reduce((sum, __, a) => sum + M[(a * dofs.length + k) * (size + 1)], 0),
    );
    for (let i = 0; i < size; i++)
      for (let j = 0; j < size; j++)
        M[i * size + j] *= i === j ? whole / traces[Math.min(i % dofs.length, dimension - 1)] : 0;
    return M;
  };
}

/** Where each entry of the stress tensor is kept. */
const INDICES = [
  [0, 3, 5],
  [3, 1, 4],
  [5, 4, 2],
];

/** ∫ ∇N_a · σ ∇N_b dV, from the stresses that the element has recovered. In a ring the hoop stress stiffens ux too. */
export function geometricStiffness(element: Element, isRing: boolean): Float64Array {
  const { size, dimension, dofs, values, stresses } = element;
  if (element.formulation.geometricStiffness) return element.formulation.geometricStiffness(stresses);
  const matrix = new Float64Array(size * size);
  for (const [q, point] of values.points.entries()) {
    const [{ N, dNdx, x }, stress, dV] = [point, stresses[q], element.volume(point)];
    for (let a = 0; a < N.length; a++) {
      for (let b = 0; b < N.length; b++) {
        let work = 0;
        for (let i = 0; i < dimension; i++)
          for (let j = 0; j < dimension; j++)
            work += dNdx[dimension * a + i] * stress[INDICES[i][j]] * dNdx[dimension * b + j];
        couple(element, matrix, a, b, work * dV);
        if (isRing) matrix[a * dofs.length * size + b * dofs.length] += (stress[2] * N[a] * N[b] * dV) / (x * x);
      }
    }
  }
  return matrix;
}
