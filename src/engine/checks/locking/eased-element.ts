import type { Physics } from "../../../model/physics.ts";
import type { Section } from "../../../model/resolve/sections.ts";
import { Element, type Prestate } from "../../elements/element.ts";

/** A bulk modulus of up to this many shear moduli, as at ν = 0.45, locks no quadratic cell; and bending with it is within 3 % of incompressible. */
const HARMLESS = 10;

export const bulkOverShear = ({ material: { nu, isotropic } }: Section): number =>
  isotropic ? (2 + 2 * nu) / (3 - 6 * nu) : 1;

export const isEased = (section: Section): boolean => bulkOverShear(section) > HARMLESS;

/**
 * A solid element whose mean dilatation meets the whole bulk modulus, while what varies within the cell meets only a
 * harmless one. A mean dilatation alone would be as free of volumetric locking, but too soft in a thin layer.
 */
export class EasedElement extends Element {
  /** How much of the dilatation's variation is taken away. */
  private readonly easing: number;
  private readonly mean = new Float64Array(this.total);

  constructor(section: Section, physics: Physics) {
    super(section, physics);
    this.easing = Math.max(0, 1 - Math.sqrt(HARMLESS / bulkOverShear(section)));
  }

  override move(): number {
    // The kinematics write only their own entries, and easing fills the others.
    for (const matrix of this.B) matrix.fill(0);
    const detJ = super.move();
    if (!(detJ > 0) || this.easing === 0) return detJ;
    const { B, total, mean, easing } = this;
    mean.fill(0);
    for (const [q, share] of this.shares().entries())
      for (let i = 0; i < 3 * total; i++) mean[i % total] += share * B[q][i];
    for (const own of B) {
      for (let j = 0; j < total; j++) {
        const excess = (easing * (own[j] + own[total + j] + own[2 * total + j] - mean[j])) / 3;
        for (let k = 0; k < 3; k++) own[k * total + j] -= excess;
      }
    }
    return detJ;
  }

  override prestateLoad(prestate: Prestate): Float64Array {
    return super.prestateLoad(this.eased(prestate));
  }

  override recover(nodal: Float64Array, prestate?: Prestate, internalLoads?: Float64Array): void {
    super.recover(nodal, prestate && this.eased(prestate), internalLoads);
  }

  private shares(): number[] {
    const volumes = this.values.points.map(this.volume);
    const whole = volumes.reduce((sum, volume) => sum + volume);
    return volumes.map((volume) => volume / whole);
  }

  /** A thermal dilatation is eased as the cell's own is, so that free expansion stays free. */
  private eased(prestate: Prestate): Prestate {
    if (this.easing === 0) return prestate;
    const mean = this.shares().reduce((sum, share, q) => {
      const [strain, stress] = [new Float64Array(6), new Float64Array(6)];
      prestate(this.values.points[q], strain, stress);
      return sum + share * (strain[0] + strain[1] + strain[2]);
    }, 0);
    return (point, strain, stress) => {
      prestate(point, strain, stress);
      const excess = (this.easing * (strain[0] + strain[1] + strain[2] - mean)) / 3;
      for (let k = 0; k < 3; k++) strain[k] -= excess;
    };
  }
}
