// The forces and the tangent of a cell, under any law, with small or large displacements.
import { CATALOGUE } from "../../../model/catalogue/catalogue.ts";
import type { Physics } from "../../../model/physics.ts";
import { EQUIVALENT, HISTORY_SIZE, Inadmissible, type Law, MaterialPoint } from "../../materials/law.ts";
import { lawOf } from "../../materials/laws.ts";
import { condenseLoads, condenseMatrix, leadingBlock, recoverCondensed } from "../condensation.ts";
import type { Element, InitialStates, Prestate } from "../element.ts";
import { projector } from "../formulations/projection.ts";
import { addBtDB, addBtS, mirror, tensorOf } from "../products.ts";
import { Deformation } from "./deformation.ts";
import type { Instant, Response } from "./response.ts";

const [DILATATION, THIRDS] = [1, 1 / 3].map((part) => [part, part, part]);
const INTERNAL_ITERATIONS = 40;

/** Like the `Element` that it wraps, it serves each cell of a section in turn, and overwrites what it returns. */
export class Continuum {
  /** A cell remembers the history of each Gauss point, and then its internal DOFs. */
  readonly memorySize: number;
  private readonly law: Law;
  private readonly points: MaterialPoint[];
  /** None where displacements are small. */
  private readonly deformations?: Deformation[];
  private readonly strains: Float64Array[];
  private readonly B: Float64Array[];
  /** B-bar, on the finite strain: the trace of the logarithmic strain is ln J. */
  private readonly project?: ReturnType<typeof projector>;
  private readonly u: Float64Array;
  private readonly f: Float64Array;
  private readonly K: Float64Array;
  private readonly condensed: Float64Array;
  private readonly change: Float64Array;

  constructor(
    private readonly element: Element,
    private readonly physics: Physics,
    isLarge: boolean,
  ) {
    const { section, dimension, size, total, kinematics } = element;
    const n = kinematics.components;
    const { formulation, order } = CATALOGUE[section.element];
    this.memorySize = element.B.length * HISTORY_SIZE + total - size;
    this.law = lawOf(section.material, physics);
    this.points = element.B.map(() => new MaterialPoint(n));
    if (isLarge)
      this.deformations = element.B.map(() => new Deformation(dimension, n, total, Boolean(section.material.law)));
    this.strains = this.deformations?.map(({ strain }) => strain) ?? element.B.map(() => new Float64Array(n));
    this.B = this.deformations?.map(({ B }) => B) ?? element.B;
    if (isLarge && formulation === "bbar") this.project = projector(element, order - 1);
    [this.u, this.f, this.change, this.K, this.condensed] = [total, total, total, total ** 2, size ** 2].map(
      (length) => new Float64Array(length),
    );
  }

  /** The element must be on the cell. `memory` is the cell's at the start of the step. */
  respond(dofs: Int32Array, instant: Instant, memory: Float64Array, prestate?: Prestate): Response {
    const { element, u, f, K, points } = this;
    const { size, total } = element;
    for (let i = 0; i < size; i++) u[i] = instant.u[dofs[i]];
    u.set(memory.subarray(points.length * HISTORY_SIZE), size);
    for (const [q, point] of points.entries()) {
      for (let k = 0; k < HISTORY_SIZE; k++) point.before[k] = memory[q * HISTORY_SIZE + k];
      point.dt = instant.dt;
    }
    this.readGradients();
    const initial = element.initialStates(prestate);
    if (total === size) {
      this.integrate(instant.factor, initial);
      return { f, K };
    }
    this.balanceInternal(instant.factor, initial);
    return { f, K: leadingBlock(K, total, size, this.condensed) };
  }

  /** After `respond`: writes the cell's new memory and its `Element.states`, and returns its mean plastic strain. */
  settle(memory: Float64Array, states: Float64Array): number {
    const { element, points, strains } = this;
    const n = element.kinematics.components;
    let [plastic, volume] = [0, 0];
    for (const [q, { after, stress }] of points.entries()) {
      memory.set(after, q * HISTORY_SIZE);
      const [shown, strain] = [0, 1].map((half) => states.subarray((2 * q + half) * n, (2 * q + half + 1) * n));
      shown.set(stress);
      strain.set(strains[q]);
      this.deformations?.[q].describe(stress, this.physics === "plane-stress", shown, strain);
      const dV = element.volume(element.values.points[q]);
      plastic += after[EQUIVALENT] * dV;
      volume += dV;
    }
    memory.set(this.u.subarray(element.size), points.length * HISTORY_SIZE);
    return plastic / volume;
  }

  /** The normal strains' rows of the linear B hold the gradients, with any internal modes. B-bar has spoilt its own. */
  private readGradients(): void {
    const { dimension, total, values, B } = this.element;
    const isRing = this.physics === "axisymmetric";
    for (const [q, { dNdX, hoop }] of this.deformations?.entries() ?? []) {
      const { dNdx, N, x } = values.points[q];
      for (let j = 0; j < total; j++) dNdX[j] = this.project ? dNdx[j] : B[q][(j % dimension) * total + j];
      for (let a = 0; isRing && a < hoop.length; a++) hoop[a] = this.project ? N[a] / x : B[q][2 * total + 2 * a];
    }
  }

  /** f = ∫ Bᵀ σ dV, and K = ∂f/∂u. */
  private integrate(factor: number, initial: InitialStates): void {
    const { element, u, f, K, B, strains, points, deformations, project } = this;
    const { total, values, kinematics, formulation } = element;
    f.fill(0);
    K.fill(0);
    if (formulation.stabilize) {
      // The hourglass vectors are square to every linear field, and so to a turn of any size.
      formulation.stabilize(K);
      mirror(K, total);
      for (let i = 0; i < total; i++) for (let j = 0; j < total; j++) f[i] += K[i * total + j] * u[j];
    }
    for (let q = 0; q < points.length; q++) {
      if (deformations) deformations[q].update(u);
      else tensorOf(B[q], u, strains[q]);
    }
    project?.(strains, DILATATION, THIRDS);
    project?.(B, DILATATION, THIRDS);
    for (const [q, point] of points.entries()) {
      const { strain, stress, D } = point;
      const [e0, s0] = [initial.strains[q], initial.stresses[q]];
      for (let k = 0; k < e0.length; k++) strain[k] = strains[q][k] - factor * e0[k];
      this.law(point);
      for (let k = 0; k < s0.length; k++) stress[k] += factor * s0[k];
      if (this.physics === "plane-stress") strains[q][2] = strain[2] + factor * e0[2];
      const dV = element.volume(values.points[q]);
      addBtS(f, B[q], stress, dV);
      addBtDB(K, B[q], D, kinematics.components, dV);
    }
    // What works on the smoothed dilatation is the smoothed pressure.
    project?.(
      points.map(({ stress }) => stress),
      THIRDS,
      DILATATION,
    );
    for (const [q, deformation] of deformations?.entries() ?? [])
      deformation.addStressStiffness(K, points[q].stress, element.volume(values.points[q]));
    mirror(K, total);
  }

  /** Newton's method within the cell, until its internal DOFs carry no force. It leaves f and K condensed. */
  private balanceInternal(factor: number, initial: InitialStates): void {
    const { u, f, K, change } = this;
    const { size, total, dimension, X } = this.element;
    let reach = 1e-6 * Math.hypot(X[dimension] - X[0], X[dimension + 1] - X[1]);
    for (let i = 0; i < size; i++) reach = Math.max(reach, Math.abs(u[i] - u[i % dimension]));
    let least = Infinity;
    for (let iteration = 0; iteration < INTERNAL_ITERATIONS; iteration++) {
      this.integrate(factor, initial);
      const left = Math.hypot(...f.subarray(size));
      const isWorse = left > least && Math.hypot(...change) > 1e-9 * reach;
      if (isWorse) {
        for (let i = size; i < total; i++) {
          change[i] /= 2;
          u[i] += change[i];
        }
        continue;
      }
      least = left;
      // A cell that flows freely has internal modes with no stiffness at all.
      for (let i = size; i < total; i++) K[i * total + i] *= 1 + 1e-12;
      condenseMatrix(K, total, size);
      condenseLoads(K, total, size, f);
      recoverCondensed(K, total, size, f, change.fill(0));
      if (Math.hypot(...change) <= 1e-9 * reach || left <= 1e-12 * Math.hypot(...f)) return;
      for (let i = size; i < total; i++) u[i] -= change[i];
    }
    throw new Inadmissible("an element's internal modes found no balance");
  }
}
