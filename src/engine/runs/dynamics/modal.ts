// Modal superposition. Each mode is stepped exactly, for a load that is straight between the steps.
import { Matrix } from "ml-matrix";
import { times } from "../../linalg/eigen.ts";
import { dot } from "../../linalg/lanczos.ts";
import { type Forcing, resisted, type Scheme } from "./forcing.ts";
import { type Mode, residualModes } from "./ritz.ts";
import { sumOf, type Vector } from "./structure.ts";

/** For η̈ + c η̇ + k η = p: the factors on η, η̇, p and the change in p that give η and η̇ a step later. */
function propagator(k: number, c: number, h: number): number[][] {
  // exp(A h), by halving and squaring, in a unit of time τ that keeps the entries alike. It holds for any damping.
  const tau = Math.min(h, 1 / Math.sqrt(k));
  const rates = [
    [0, 1, 0, 0],
    [-k * tau * tau, -c * tau, 1, 0],
    [0, 0, 0, tau / h],
    [0, 0, 0, 0],
  ];
  const halvings = Math.ceil(Math.log2((h / tau) * (2 + c * tau))) + 1;
  const A = new Matrix(rates).mul(h / tau / 2 ** halvings);
  // Kept less the identity, whose ones would swallow the digits of a slow decay.
  let E = Matrix.zeros(4, 4);
  for (let order = 14; order > 0; order--) E = A.mmul(E.add(Matrix.eye(4))).div(order);
  for (let i = 0; i < halvings; i++) E = E.mmul(E).add(E).add(E);
  E.add(Matrix.eye(4));
  const units = [1, tau, tau * tau, tau * tau];
  return [0, 1].map((row) => units.map((unit, column) => (E.get(row, column) * unit) / units[row]));
}

export interface Superposition {
  scheme: Scheme;
  /** Displacements that the last run may have missed: in the modes that were left out, and between its steps. */
  missed: { modes: number; steps: number };
}

/** `loads` span the forces, so that what the modes leave of them is kept as a static correction. */
export function superposition(forcing: Forcing, natural: Mode[], loads: Vector[]): Superposition {
  const { structure, damping } = forcing;
  const { K, M, size, prepared } = structure;
  const modes = [...natural, ...residualModes(structure, natural, loads, 1)];
  const reaches = modes.map(({ x }) => structure.reachOf(prepared.constraints.expand(x, false)));
  const drags = modes.map(({ value }) => damping.alpha + damping.beta * value);
  const project = (b: Vector): number[] => modes.map(({ x }) => dot(x, b));
  const combine = (shares: number[], base?: Vector): Vector =>
    sumOf(size, [1, base], ...modes.map(({ x }, k): [number, Vector] => [shares[k], x]));
  const momenta = (g?: Vector): number[] => (g ? project(structure.momentumOf(g)) : modes.map(() => 0));
  // A vector with no mass to speak of, such as the end of a spring, just follows its load.
  const isMassless = modes.map(
    ({ value }, k) => k >= natural.length && value > 1e8 * natural[natural.length - 1].value,
  );
  const missed = { modes: 0, steps: 0 };

  const scheme: Scheme = function* (h) {
    const steppers = modes.map(({ value }, k) => propagator(value, drags[k], h));
    let state: number[][] | undefined;
    missed.modes = missed.steps = 0;
    for (const instant of forcing.instants(h)) {
      // The modes carry only what is added to the slow motion that follows the supports.
      const { supports, b } = instant;
      const [u, v, a] = supports ? [supports.u, supports.v, supports.a].map((g) => structure.following(g)) : [];
      const [strained, heaved] = supports ? resisted({ u, v, a }, damping) : [];
      const p = project(strained && heaved ? sumOf(size, [1, b], [-1, times(K, strained)], [-1, times(M, heaved)]) : b);
      if (state) {
        state = state.map(([eta, rate, last], k) => [
          ...steppers[k].map((row) => row[0] * eta + row[1] * rate + row[2] * last + row[3] * (p[k] - last)),
          p[k],
        ]);
      } else {
        const before = forcing.before();
        const settled =
          before && project(sumOf(size, [1, before.b], [-1, before.g && times(K, structure.following(before.g))]));
        const [was, is, speed] = [before?.g, supports?.u, supports?.v].map(momenta);
        state = modes.map(({ value }, k) => [(settled ? settled[k] / value : 0) + was[k] - is[k], -speed[k], p[k]]);
      }
      state = state.map((own, k) => (isMassless[k] ? [p[k] / modes[k].value, 0, p[k]] : own));
      const [etas, rates] = [state.map(([eta]) => eta), state.map(([, rate]) => rate)];
      const accelerations = modes.map(({ value }, k) =>
        isMassless[k] ? 0 : p[k] - drags[k] * rates[k] - value * etas[k],
      );
      const swings = modes.map(
        ({ value }, k) => reaches[k] * Math.abs(accelerations[k]) * Math.min((h * h) / 8, 2 / value),
      );
      const left = modes.map(({ value }, k) =>
        k < natural.length ? 0 : reaches[k] * Math.hypot(accelerations[k] / value, rates[k] / Math.sqrt(value)),
      );
      missed.steps = Math.max(missed.steps, Math.hypot(...swings));
      missed.modes = Math.max(missed.modes, Math.hypot(...left));
      yield { instant, u: combine(etas, u), v: combine(rates, v), a: combine(accelerations, a) };
    }
  };
  return { scheme, missed };
}
