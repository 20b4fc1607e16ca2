// A membrane and a plate on one flat cell. A plate model uses the same element with fewer DOFs.

import {
  type BendingName,
  SURFACE_CATALOGUE,
  type SurfaceElementName,
  type SurfaceEntry,
} from "../../../model/catalogue/surfaces.ts";
import { DOF_NAMES, type DofName, dofsIn } from "../../../model/dofs.ts";
import { RESULTANTS } from "../../../model/laminate.ts";
import type { Section, Surface } from "../../../model/resolve/sections.ts";
import type { GaussPoint } from "../cell-values.ts";
import type { Formulation, Parts } from "../formulations/formulation.ts";
import { shapeValues } from "../interpolations/interpolation.ts";
import { hermitePlate, repeats } from "../order/plate.ts";
import { gaussSquare } from "../quadrature/gauss.ts";
import type { Rule } from "../quadrature/rule.ts";
import { TRIANGLE_RULES } from "../quadrature/triangle.ts";
import * as bases from "./bases.ts";
import { type BendingOf, DEFLECTION, SLOPE_X, SLOPE_Y } from "./bending.ts";
import { discreteKirchhoff } from "./discrete-kirchhoff.ts";
import { FacetValues, PER_NODE, Rows, RX, RY, RZ, U, V, W } from "./facet.ts";
import { kirchhoff } from "./kirchhoff.ts";
import { addDrilling, drillingStiffness, membraneOf } from "./membrane.ts";
import { mindlin, mitc, selective } from "./mindlin.ts";

const BENDINGS: Record<BendingName, BendingOf> = {
  mindlin,
  selective,
  mitc,
  discreteKirchhoff,
  acm: kirchhoff(bases.ACM),
  bfs: kirchhoff(bases.BFS),
  hermite: hermitePlate,
  lintri: kirchhoff(bases.LINTRI),
  mkq12: kirchhoff(bases.MKQ12),
  quad8nod: kirchhoff(bases.QUAD8NOD),
  quad9nod: kirchhoff(bases.QUAD9NOD),
};

const DOFS: Record<Surface["freedom"], readonly DofName[]> = {
  bending: ["uz", "rx", "ry"],
  stretching: ["ux", "uy", "uz", "rx", "ry"],
  space: dofsIn(3),
};

export const surfaceOf = ({ surface, element }: Section): Surface & SurfaceEntry => ({
  ...(surface as Surface),
  ...SURFACE_CATALOGUE[element as SurfaceElementName],
});

/** Adds weight × (row i)ᵀ (row j) to a matrix. The rows may be wider than it is. */
function addOuter(
  matrix: Float64Array,
  size: number,
  rows: Float64Array,
  width: number,
  i: number,
  j: number,
  weight: number,
): void {
  for (let m = 0; m < size; m++) {
    const factor = weight * rows[i * width + m];
    if (factor !== 0) for (let n = 0; n < size; n++) matrix[m * size + n] += factor * rows[j * width + n];
  }
}

export function flatShell({ section, values: given, X }: Parts): Formulation {
  const values = given as FacetValues;
  const { interpolation } = values;
  const { laminate, freedom, sweep, bending: name, plane } = surfaceOf(section);
  const count = interpolation.nodes.length;
  const bending = BENDINGS[name](values);
  const membrane = membraneOf(values, plane === "QM6" && freedom !== "bending");
  const { internal } = membrane;
  const dofs: readonly DofName[] = bending.twists ? [...DOFS[freedom], "twist"] : DOFS[freedom];
  const kinds = dofs.map((each) => DOF_NAMES.indexOf(each));
  const [size, total] = [count * dofs.length, count * dofs.length + internal];
  // Exact for the square of the deflection.
  const degree = (bending.deflection ? 2 * interpolation.order + 1 : interpolation.order) + 1;
  const loadRule = count === 3 ? (TRIANGLE_RULES.get(bending.deflection ? 12 : 3) as Rule) : gaussSquare(degree);
  const fine = new FacetValues(interpolation, loadRule, sweep);
  const [strains, one, three, six] = [RESULTANTS, 1, 3, 6].map((rows) => new Rows(rows, count, internal));
  const [deflection, rows, matrix] = [
    new Rows(3, count, internal),
    new Float64Array(6 * total),
    new Float64Array(size ** 2),
  ];

  const isRepeat = name === "hermite" ? repeats(values) : undefined;

  /** Copies some rows of the deflection at a point, which are the nodes' blend unless the plate has its own. */
  const addDeflection = (
    point: Pick<GaussPoint, "xi" | "N"> & Partial<GaussPoint>,
    from: number,
    into: Rows,
    at: number,
    many: number,
  ): void => {
    deflection.clear();
    if (bending.deflection) bending.deflection(point.xi, deflection);
    else
      for (let a = 0; a < count; a++) {
        deflection.add(DEFLECTION, a, W, point.N[a]);
        for (const k of [0, 1]) deflection.add(SLOPE_X + k, a, W, point.dNdx?.[2 * a + k] ?? 0);
      }
    into.entries.set(deflection.entries.subarray(from * into.width, (from + many) * into.width), at * into.width);
  };

  return {
    dofs,
    internal,
    loadRule,

    strainMatrices(B) {
      bending.move?.();
      if (isRepeat?.(B)) return;
      membrane.move();
      for (const [q, point] of values.points.entries()) {
        membrane.strains(point, strains.clear());
        bending.strains(q, strains);
        values.toModel(strains, kinds, B[q]);
      }
    },

    stabilize(K) {
      if (freedom !== "space") return;
      fine.moveTo(X);
      const area = fine.points.reduce((sum, { weight, detJ }) => sum + weight * detJ, 0);
      for (const point of fine.points) {
        addDrilling(point, one.clear());
        values.toModel(one, kinds, rows);
        addOuter(K, total, rows, total, 0, 0, (drillingStiffness(laminate, area) * point.weight * point.detJ) / area);
      }
    },

    displacementMatrix(xi, H) {
      const N = shapeValues(interpolation, xi);
      three.clear();
      for (let a = 0; a < count; a++) for (const k of [U, V]) three.add(k, a, k, N[a]);
      addDeflection({ xi, N }, DEFLECTION, three, W, 1);
      values.toModel(three, kinds, rows);
      for (let k = 0; k < 3; k++)
        for (let j = 0; j < total; j++)
          H[k * total + j] =
            values.axes[0][k] * rows[j] + values.axes[1][k] * rows[total + j] + values.axes[2][k] * rows[2 * total + j];
    },

    ...(bending.twists && {
      turnMatrix(xi: number[], H: Float64Array) {
        addDeflection({ xi, N: shapeValues(interpolation, xi) }, DEFLECTION, three, 0, 3);
        values.toModel(three, kinds, rows);
        const [x, y] = values.axes;
        for (const k of [0, 1])
          for (let j = 0; j < total; j++) H[k * total + j] = x[k] * rows[2 * total + j] - y[k] * rows[total + j];
      },
    }),

    /** Where w is only a blend of the nodes' own, its slopes are an order less exact than the rotations, which stand in. */
    deflectionMatrix(xi) {
      three.clear();
      if (bending.deflection) bending.deflection(xi, three);
      else
        for (const [a, N] of shapeValues(interpolation, xi).entries()) {
          three.add(DEFLECTION, a, W, N);
          three.add(SLOPE_X, a, RY, -N);
          three.add(SLOPE_Y, a, RX, N);
        }
      values.toModel(three, kinds, rows);
      return rows;
    },

    /** With rotary inertia, which the turn about the normal is given too. */
    mass() {
      const [mass, offset, rotary] = laminate.inertia ?? [];
      values.moveTo(X);
      fine.moveTo(X, false);
      bending.move?.();
      matrix.fill(0);
      for (const point of fine.points) {
        const dA = point.weight * point.detJ;
        six.clear();
        for (let a = 0; a < count; a++) for (const k of [U, V, RX, RY, RZ]) six.add(k, a, k, point.N[a]);
        addDeflection(point, DEFLECTION, six, W, 1);
        values.toModel(six, kinds, rows);
        for (let k = 0; k < PER_NODE - 1; k++) addOuter(matrix, size, rows, total, k, k, (k < RX ? mass : rotary) * dA);
        // The mass of a laminate may lie off its middle surface.
        for (const [i, j, sign] of [
          [U, RY, 1],
          [RY, U, 1],
          [V, RX, -1],
          [RX, V, -1],
        ])
          addOuter(matrix, size, rows, total, i, j, sign * offset * dA);
      }
      return matrix;
    },

    /** ∫ N : (∇u ∇u + ∇v ∇v + ∇w ∇w) dA. */
    geometricStiffness(resultants) {
      matrix.fill(0);
      for (const [q, point] of values.points.entries()) {
        const [[xx, yy, xy], dA] = [resultants[q], point.weight * point.detJ];
        six.clear();
        for (let a = 0; a < count; a++)
          for (const k of [U, V]) for (const m of [0, 1]) six.add(2 * k + m, a, k, point.dNdx[2 * a + m]);
        addDeflection(point, SLOPE_X, six, 2 * W, 2);
        values.toModel(six, kinds, rows);
        for (const k of [0, 2, 4])
          for (const [i, j, force] of [
            [k, k, xx],
            [k + 1, k + 1, yy],
            [k, k + 1, xy],
            [k + 1, k, xy],
          ])
            addOuter(matrix, size, rows, total, i, j, force * dA);
      }
      return matrix;
    },
  };
}
