// What there is to see of a wing: how it stands in the wind, how it flutters, and how it diverges.
import { dot } from "../../../model/geometry/vector.ts";
import { Loading } from "../../analysis/loads/loading.ts";
import { Solution } from "../../analysis/solution.ts";
import { addTimes } from "../../linalg/lanczos.ts";
import { nodeCount } from "../../mesh/mesh.ts";
import type { AirForces } from "./air-forces.ts";
import { type ComplexArray, fromReal, quotient, scaled, zeros } from "./complex.ts";
import type { Divergence } from "./divergence.ts";
import type { Flutter } from "./flutter.ts";
import { cellPressures } from "./pressure.ts";
import type { Equilibrium } from "./steady.ts";
import type { Wing } from "./wing.ts";

export function steadySolution(wing: Wing, { u, pressures }: Equilibrium): Solution {
  const { problem, watch } = wing.job;
  const { discretization, constraints } = wing.prepared;
  const loading = new Loading(problem, discretization);
  addTimes(loading.forces, 1, wing.coupling.forcesOf(pressures));
  const cellFields = { pressure: cellPressures(wing, pressures) };
  return new Solution(problem, discretization, constraints, loading, u, watch.timings, { cellFields });
}

/** The factor that makes the greatest deflection of a node +1. */
function unitFactor({ prepared: { discretization }, planform }: Wing, u: ComplexArray): [number, number] {
  let top: [number, number] = [0, 0];
  for (let node = 0; node < nodeCount(discretization.mesh); node++) {
    const [re, im] = [u.re, u.im].map((part) => dot(discretization.translation(part, node), planform.up));
    if (Math.hypot(re, im) > Math.hypot(...top)) top = [re, im];
  }
  return quotient([1, 0], top);
}

/** A shape has no size, so it has no probes and no reactions, which would pass for answers. */
function shapeSolution(wing: Wing, u: Float64Array, pressures: Float64Array, outOfPhase?: Float64Array): Solution {
  const { discretization, constraints } = wing.prepared;
  const idle = { ...wing.job.problem, loads: [], probes: [] };
  return new Solution(idle, discretization, constraints, new Loading(idle, discretization), u, wing.job.watch.timings, {
    cellFields: { pressure: cellPressures(wing, pressures) },
    internal: new Float64Array(u.length),
    outOfPhase,
  });
}

export function divergenceSolution(wing: Wing, { u, pressures }: Divergence): Solution {
  const [factor] = unitFactor(wing, fromReal(u));
  const [shape, held] = [u, pressures].map((parts) => parts.map((part) => factor * part));
  return shapeSolution(wing, shape, held);
}

/** At the instant of its furthest swing. `modes` are by DOF. */
export function flutterSolution(
  wing: Wing,
  { parts, k, speed }: Flutter,
  modes: { omega: number; u: Float64Array }[],
  forces: AirForces,
): Solution {
  const overOmega = (part: number, j: number): number => part / modes[j].omega;
  const blend = { re: parts.re.map(overOmega), im: parts.im.map(overOmega) };
  const u = zeros(modes[0].u.length);
  for (const [j, mode] of modes.entries())
    for (const key of ["re", "im"] as const) addTimes(u[key], blend[key][j], mode.u);
  const factor = unitFactor(wing, u);
  const pressures = forces.pressures(k, scaled(blend, factor)).map((cp) => (cp * wing.density * speed ** 2) / 2);
  const { re, im } = scaled(u, factor);
  return shapeSolution(wing, re, pressures, im);
}
