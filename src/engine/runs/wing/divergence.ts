// Which root of the steady problem is a divergence, and which is only of the mesh and the lattice.
import type { SteadyFlow } from "./steady.ts";
import { deflectionUnder, type Wing } from "./wing.ts";

/** A root's q may be this many times that of the root nearest to 0, and its speed five times. */
const REMOTE = 25;

export interface Divergence {
  speed: number;
  /** If not, this is only the speed up to which there is none. */
  isReal: boolean;
  /** Its shape by DOF, and the pressures that hold the wing in it. */
  u: Float64Array;
  pressures: Float64Array;
}

/**
 * A wing that sheds lift as it bends has a negative root first. Any lattice on any mesh has positive ones too, far beyond
 * that, in ripples as short as its boxes or its cells. Those move as either is refined.
 */
export function divergenceOf(wing: Wing, flow: SteadyFlow): Divergence | undefined {
  const root = flow.lowestRoot();
  if (!root) return undefined;
  const { q, remoteness, pressures } = root;
  const u = deflectionUnder(wing, pressures);
  return { speed: Math.sqrt((2 * q) / wing.density), isReal: remoteness <= REMOTE, u, pressures };
}
