import { CATALOGUE } from "../../model/catalogue/catalogue.ts";
import type { DofName } from "../../model/dofs.ts";
import type { Distribution } from "../../model/expression/compile.ts";
import type { Physics } from "../../model/physics.ts";
import type { Section } from "../../model/resolve/sections.ts";
import { CellValues, type GaussPoint } from "./cell-values.ts";
import { condenseLoads, condenseMatrix, leadingBlock, recoverCondensed } from "./condensation.ts";
import type { Formulation } from "./formulations/formulation.ts";
import { shapeValues } from "./interpolations/interpolation.ts";
import type { Kinematics } from "./kinematics/kinematics.ts";
import { FORMULATIONS, fineRule, interpolationOf, KINEMATICS, ruleOf } from "./parts.ts";
import { addBtDB, addBtS, mirror, spread, tensorOf } from "./products.ts";
import type { Rule } from "./quadrature/rule.ts";

/** Adds the strain and the stress that a place has before it moves: thermal, or given. */
export type Prestate = (point: GaussPoint, strain: Float64Array, stress: Float64Array) => void;

/** What a prestate gives each Gauss point. */
export type InitialStates = Record<"strains" | "stresses", Float64Array[]>;

/**
 * Cell + interpolation + quadrature + formulation, with a kinematics and a material. One object serves every cell of a
 * section in turn: the arrays that it returns are overwritten by the next call. Load vectors hold the nodes' DOFs and
 * then the internal ones.
 */
export class Element {
  readonly kinematics: Kinematics;
  readonly dimension: number;
  readonly rule: Rule;
  readonly values: CellValues;
  readonly formulation: Formulation;
  readonly dofs: readonly DofName[];
  /** The number of the nodes' DOFs, and that with the internal ones. */
  readonly size: number;
  readonly total: number;
  readonly D: Float64Array;
  /** The current cell's node coordinates. Fill them, then call `move`. */
  readonly X: Float64Array;
  /** At each Gauss point: B after `move`, the others after `recover`. */
  readonly B: Float64Array[];
  readonly stresses: Float64Array[];
  readonly strains: Float64Array[];
  /** The same two in one array: for each Gauss point its stresses, and then its strains. */
  readonly states: Float64Array;

  private readonly loadValues: CellValues;
  private readonly initial: InitialStates;
  private readonly elastic: Float64Array;
  private readonly K: Float64Array;
  private readonly condensed: Float64Array;
  private readonly f: Float64Array;
  private readonly u: Float64Array;
  private readonly H: Float64Array;

  constructor(
    readonly section: Section,
    physics: Physics,
    kinematics: Kinematics = KINEMATICS[physics],
  ) {
    const { points, ringPoints = points, formulation } = CATALOGUE[section.element];
    const interpolation = interpolationOf(section.element);
    this.kinematics = kinematics;
    this.dimension = this.kinematics.dofs.length;
    const { components } = this.kinematics;
    this.elastic = new Float64Array(components);
    this.rule = ruleOf(interpolation.cell, section.quadrature ?? (physics === "axisymmetric" ? ringPoints : points));
    const valuesOn = (rule: Rule): CellValues =>
      this.kinematics.valuesOn?.(interpolation, rule, section) ?? new CellValues(interpolation, rule);
    this.values = valuesOn(this.rule);
    this.D = this.kinematics.elasticity(section.material, section);
    this.X = new Float64Array((kinematics.axes ?? this.dimension) * interpolation.nodes.length);
    this.formulation = FORMULATIONS[section.formulation ?? formulation](this);
    this.loadValues = valuesOn(this.formulation.loadRule ?? fineRule(interpolation));
    this.dofs = this.formulation.dofs ?? this.kinematics.dofs;
    this.size = interpolation.nodes.length * this.dofs.length;
    this.total = this.size + (this.formulation.internal ?? 0);
    const { points: places } = this.rule;
    this.B = places.map(() => new Float64Array(components * this.total));
    const [strains, stresses] = [0, 1].map(() => places.map(() => new Float64Array(components)));
    this.initial = { strains, stresses };
    this.states = new Float64Array(2 * components * places.length);
    [this.stresses, this.strains] = [0, 1].map((half) =>
      places.map((_, q) => this.states.subarray((2 * q + half) * components, (2 * q + half + 1) * components)),
    );
    [this.K, this.condensed, this.f, this.u, this.H] = [
      this.total ** 2,
      this.size ** 2,
      this.total,
      this.total,
      this.dimension * this.total,
    ].map((length) => new Float64Array(length));
  }

  readonly volume = ({ weight, detJ, x }: GaussPoint): number =>
    weight * detJ * this.kinematics.breadth(x, this.section.thickness);

  /** Returns the smallest det J at the Gauss points. */
  move(): number {
    const detJ = this.values.moveTo(this.X);
    if (detJ > 0) this.formulation.strainMatrices(this.B);
    return detJ;
  }

  /** ∫ Bᵀ D B dV, before condensation. */
  fullStiffness(): Float64Array {
    const { K, B, values } = this;
    K.fill(0);
    for (let q = 0; q < B.length; q++)
      addBtDB(K, B[q], this.D, this.kinematics.components, this.volume(values.points[q]));
    this.formulation.stabilize?.(K);
    mirror(K, this.total);
    return K;
  }

  stiffness(): Float64Array {
    const K = this.fullStiffness();
    if (this.total === this.size) return K;
    condenseMatrix(K, this.total, this.size);
    return leadingBlock(K, this.total, this.size, this.condensed);
  }

  /** Passes the internal part of a load vector to the nodes, in place. */
  condense(f: Float64Array): void {
    this.stiffness();
    condenseLoads(this.K, this.total, this.size, f);
  }

  /** A row for each displacement at ξ. */
  displacementMatrix(xi: number[]): Float64Array {
    const H = this.H.fill(0);
    if (this.formulation.displacementMatrix) this.formulation.displacementMatrix(xi, H);
    else spread(shapeValues(this.values.interpolation, xi), this.dimension, H);
    return H;
  }

  /** Hᵀ F, for a force at ξ. */
  pointLoad(xi: number[], force: ArrayLike<number>, f: Float64Array = this.f.fill(0)): Float64Array {
    addBtS(f, this.displacementMatrix(xi), force, 1);
    return f;
  }

  /** ∫ Hᵀ b dV, for a force b per volume. */
  bodyLoad(b: Distribution[]): Float64Array {
    const f = this.f.fill(0);
    const { dimension } = this;
    this.loadValues.moveTo(this.X, false);
    for (const point of this.loadValues.points) {
      const { N, x, y, z } = point;
      const dV = this.volume(point);
      if (this.formulation.displacementMatrix) {
        this.pointLoad(
          point.xi,
          b.map((part) => part(x, y, z) * dV),
          f,
        );
        continue;
      }
      for (let k = 0; k < dimension; k++) {
        const force = b[k](x, y, z) * dV;
        for (let a = 0; a < N.length; a++) f[dimension * a + k] += N[a] * force;
      }
    }
    return f;
  }

  initialStates(prestate?: Prestate): InitialStates {
    const { strains, stresses } = this.initial;
    for (let q = 0; q < strains.length; q++) {
      for (let k = 0; k < strains[q].length; k++) strains[q][k] = stresses[q][k] = 0;
      prestate?.(this.values.points[q], strains[q], stresses[q]);
    }
    if (prestate) this.formulation.smooth?.(strains);
    return this.initial;
  }

  /** ∫ Bᵀ (D ε0 - σ0) dV: the opposite of the forces that would hold the cell still. */
  prestateLoad(prestate: Prestate): Float64Array {
    const f = this.f.fill(0);
    this.initialStates(prestate);
    for (let q = 0; q < this.B.length; q++) {
      this.strains[q].fill(0);
      addBtS(f, this.B[q], this.stressAt(q), -this.volume(this.values.points[q]));
    }
    return f;
  }

  /** Fills `strains` and `stresses`. `internalLoads` are those that `condense` left on the internal DOFs. */
  recover(nodal: Float64Array, prestate?: Prestate, internalLoads?: Float64Array): void {
    const { u, size, total } = this;
    for (let i = 0; i < size; i++) u[i] = nodal[i];
    if (total > size) {
      this.stiffness();
      this.f.fill(0).set(internalLoads ?? [], size);
      recoverCondensed(this.K, total, size, this.f, u);
    }
    const { freeStrain } = this.kinematics;
    const initial = this.initialStates(prestate);
    for (let q = 0; q < this.B.length; q++) {
      tensorOf(this.B[q], u, this.strains[q]);
      const stress = this.stresses[q];
      const e0 = initial.strains[q];
      const s0 = initial.stresses[q];
      if (prestate) this.stressAt(q);
      else tensorOf(this.D, this.strains[q], stress);
      if (freeStrain)
        this.strains[q][2] =
          e0[2] + freeStrain(this.section.material, stress[0] - s0[0], stress[1] - s0[1], stress[3] - s0[3]);
    }
  }

  /** σ = D (ε - ε0) + σ0, at a Gauss point, after `initialStates`. */
  private stressAt(q: number): Float64Array {
    const { initial, elastic } = this;
    const stress = this.stresses[q];
    for (let k = 0; k < stress.length; k++) elastic[k] = this.strains[q][k] - initial.strains[q][k];
    tensorOf(this.D, elastic, stress);
    for (let k = 0; k < stress.length; k++) stress[k] += initial.stresses[q][k];
    return stress;
  }
}
