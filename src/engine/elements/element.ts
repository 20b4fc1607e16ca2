import { CATALOGUE } from "../../model/catalogue.ts";
import type { Distribution } from "../../model/expression/compile.ts";
import type { Physics } from "../../model/physics.ts";
import type { Section } from "../../model/resolve/sections.ts";
import { COMPONENTS, expansion } from "../materials/isotropic.ts";
import { CellValues, type GaussPoint } from "./cell-values.ts";
import type { Formulation } from "./formulations/formulation.ts";
import type { Kinematics } from "./kinematics/kinematics.ts";
import { FORMULATIONS, fineRule, interpolationOf, KINEMATICS, ruleOf } from "./parts.ts";
import { mirror, multiply } from "./products.ts";
import type { Rule } from "./quadrature/rule.ts";

/**
 * Cell + interpolation + quadrature + formulation, with a kinematics and a material. One object serves every cell of a
 * section in turn: the arrays that it returns are overwritten by the next call.
 */
export class Element {
  readonly kinematics: Kinematics;
  readonly rule: Rule;
  readonly values: CellValues;
  readonly D: Float64Array;
  readonly size: number;
  /** The current cell's node coordinates. Fill them, then call `move`. */
  readonly X: Float64Array;
  /** At each Gauss point, after `recover`. */
  readonly stresses: Float64Array[];
  readonly strains: Float64Array[];

  private readonly formulation: Formulation;
  private readonly loadValues: CellValues;
  private readonly expansion: Float64Array;
  private readonly elastic = new Float64Array(COMPONENTS);
  private readonly K: Float64Array;
  private readonly f: Float64Array;

  constructor(
    readonly section: Section,
    physics: Physics,
  ) {
    const { points, ringPoints = points, formulation } = CATALOGUE[section.element];
    const interpolation = interpolationOf(section.element);
    this.kinematics = KINEMATICS[physics];
    this.rule = ruleOf(interpolation.cell, physics === "axisymmetric" ? ringPoints : points);
    this.values = new CellValues(interpolation, this.rule);
    this.loadValues = new CellValues(interpolation, fineRule(interpolation));
    this.D = this.kinematics.elasticity(section.material);
    this.expansion = expansion(section.material);
    this.size = interpolation.nodes.length * this.kinematics.dofs.length;
    this.X = new Float64Array(2 * interpolation.nodes.length);
    this.K = new Float64Array(this.size ** 2);
    this.f = new Float64Array(this.size);
    this.stresses = this.rule.points.map(() => new Float64Array(COMPONENTS));
    this.strains = this.rule.points.map(() => new Float64Array(COMPONENTS));
    this.formulation = FORMULATIONS[formulation](this);
  }

  readonly volume = ({ weight, detJ, x }: GaussPoint): number =>
    weight * detJ * this.kinematics.breadth(x, this.section.thickness);

  /** Returns the smallest det J at the Gauss points. */
  move(): number {
    return this.values.moveTo(this.X);
  }

  stiffness(): Float64Array {
    this.formulation.addStiffness(this.K.fill(0));
    mirror(this.K, this.size);
    return this.K;
  }

  /** ∫ Nᵀ b dV, for a force b per volume. */
  bodyLoad([bx, by]: [Distribution, Distribution]): Float64Array {
    const f = this.f.fill(0);
    this.loadValues.moveTo(this.X);
    for (const point of this.loadValues.points) {
      const { N, x, y } = point;
      const fx = bx(x, y) * this.volume(point);
      const fy = by(x, y) * this.volume(point);
      for (let a = 0; a < N.length; a++) {
        f[2 * a] += N[a] * fx;
        f[2 * a + 1] += N[a] * fy;
      }
    }
    return f;
  }

  /** ∫ Bᵀ D α ΔT dV. */
  thermalLoad(temperature: Distribution): Float64Array {
    const { points } = this.values;
    for (let q = 0; q < points.length; q++) {
      const rise = temperature(points[q].x, points[q].y);
      for (let k = 0; k < COMPONENTS; k++) this.elastic[k] = this.expansion[k] * rise;
      multiply(this.D, this.elastic, this.stresses[q]);
    }
    this.formulation.addForces(this.stresses, this.f.fill(0));
    return this.f;
  }

  /** Fills `strains` with the total strain and `stresses` with σ = D (ε - α ΔT). */
  recover(u: Float64Array, temperature?: Distribution): void {
    const { points } = this.values;
    const { freeStrain } = this.kinematics;
    this.formulation.strains(u, this.strains);
    for (let q = 0; q < points.length; q++) {
      const strain = this.strains[q];
      const stress = this.stresses[q];
      const rise = temperature ? temperature(points[q].x, points[q].y) : 0;
      for (let k = 0; k < COMPONENTS; k++) this.elastic[k] = strain[k] - this.expansion[k] * rise;
      multiply(this.D, this.elastic, stress);
      if (freeStrain) strain[2] = freeStrain(this.section.material, stress[0], stress[1]) + this.expansion[2] * rise;
    }
  }
}
