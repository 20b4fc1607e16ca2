// Materials whose volume is elastic, and whose deviatoric stress falls short of the elastic one along the same direction.
import type { Material } from "../../model/resolve/materials.ts";
import { deviator, EQUIVALENT, type Law, moduliOf, rootOf } from "./law.ts";

/** The von Mises stress q and dq/d(trial), from the elastic trial value, the plastic strain so far and the time step. */
type Return = (trial: number, plastic: number, dt: number) => [q: number, slope: number];

/** The strain beyond the elastic one that a power-law material has at its `yield`. */
const PROOF_STRAIN = 0.002;
/** A point that the last step left on the yield surface starts the next one elastic, whatever the rounding. */
const ON_SURFACE = 1 + 1e-10;

/** Radial return, and its consistent tangent (Simo and Taylor 1985). */
function radial(material: Material, scaleBack: Return, remembers: boolean): Law {
  const { G, K } = moduliOf(material);
  const s = new Float64Array(6);
  return ({ strain, stress, D, before, after, dt }) => {
    const n = strain.length;
    const dilatation = strain[0] + strain[1] + strain[2];
    let squares = 0;
    for (let i = 0; i < n; i++) {
      s[i] = i < 3 ? 2 * G * (strain[i] - before[i] - dilatation / 3) : G * (strain[i] - before[i]);
      squares += (i < 3 ? 1 : 2) * s[i] ** 2;
    }
    const trial = Math.sqrt(1.5 * squares);
    const [q, slope] = scaleBack(trial, before[EQUIVALENT], dt);
    const ratio = trial > 0 ? q / trial : slope;
    const along = trial > 0 ? (2 * G * (slope - ratio)) / squares : 0;
    for (let i = 0; i < n; i++) {
      stress[i] = ratio * s[i] + (i < 3 ? K * dilatation : 0);
      for (let j = 0; j < n; j++)
        D[i * n + j] = (i < 3 && j < 3 ? K : 0) + 2 * G * ratio * deviator(i, j) + along * s[i] * s[j];
    }
    if (!remembers) return;
    for (let i = 0; i < n; i++) after[i] = before[i] + ((1 - ratio) * s[i]) / (i < 3 ? 2 * G : G);
    after[EQUIVALENT] = before[EQUIVALENT] + (trial - q) / (3 * G);
  };
}

/** Linear isotropic hardening: q ≤ Y + H εp. */
export function plastic(material: Material): Law {
  const { yield: Y = Infinity, hardening: H = 0 } = material;
  const slope = H / (3 * moduliOf(material).G + H);
  const scaleBack: Return = (trial, strain) => {
    const limit = Y + H * strain;
    return trial <= ON_SURFACE * limit ? [trial, 1] : [limit + slope * (trial - limit), slope];
  };
  return radial(material, scaleBack, true);
}

/** dεp/dt = flowRate × xⁿ, where x = q / (Y + H εp) - 1 is the overstress (Perzyna 1966). By backward Euler. */
export function viscoplastic(material: Material): Law {
  const { yield: Y = Infinity, hardening: H = 0, flowRate = 0, exponent: n = 1 } = material;
  const { G } = moduliOf(material);
  const scaleBack: Return = (trial, strain, dt) => {
    const limit = Y + H * strain;
    if (trial <= limit || dt === 0) return [trial, 1];
    const stressAt = (x: number): { q: number; rise: number; relief: number; easing: number } => {
      const [flow, rate] = [dt * flowRate * x ** n, dt * flowRate * n * x ** (n - 1)];
      const hardened = limit + H * flow;
      return { q: hardened * (1 + x), rise: hardened + H * rate * (1 + x), relief: 3 * G * flow, easing: 3 * G * rate };
    };
    const excess = (x: number): [number, number] => {
      const { q, rise, relief, easing } = stressAt(x);
      return [q + relief - trial, rise + easing];
    };
    const most = Math.min(trial / limit - 1, ((trial - limit) / (3 * G * dt * flowRate)) ** (1 / n));
    const { q, rise, easing } = stressAt(rootOf(excess, most, 0, 0));
    return [q, rise / (rise + easing)];
  };
  return radial(material, scaleBack, true);
}

/** In tension ε = σ/E + 0.002 (σ/Y)ⁿ (Ramberg and Osgood 1943). It unloads along the same curve. */
export function powerLaw(material: Material): Law {
  const { yield: Y = Infinity, exponent: n = 1 } = material;
  const c = (3 * moduliOf(material).G * PROOF_STRAIN) / Y;
  const scaleBack: Return = (trial) => {
    const excess = (x: number): [number, number] => [x + c * x ** n - trial / Y, 1 + c * n * x ** (n - 1)];
    const x = rootOf(excess, Math.min(trial / Y, (trial / Y / c) ** (1 / n)), 0, 0);
    return [Y * x, 1 / excess(x)[1]];
  };
  return radial(material, scaleBack, false);
}
