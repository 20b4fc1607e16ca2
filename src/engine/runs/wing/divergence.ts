// Which root of the steady problem is a divergence, and which is only of the mesh and the lattice.
import { SteadyFlow } from "./steady.ts";
import { deflectionUnder, type Wing, withBoxes } from "./wing.ts";

/** A root's q may be this many times that of the root nearest to 0, and its speed three times. */
const REMOTE = 9;
/** The share by which its q may move on another lattice. */
const DRIFT = 0.15;

export interface Divergence {
  speed: number;
  /** If not, this is only the speed up to which there is none. */
  isReal: boolean;
  /** Its shape by DOF, and the pressures that hold the wing in it. */
  u: Float64Array;
  pressures: Float64Array;
}

/** On a finer lattice, or on a coarser one if that would be slow. */
function stays(wing: Wing, q: number): boolean {
  const { chordwise, spanwise, boxes } = wing.lattice;
  const factor = boxes.length > 200 ? 0.7 : 1.4;
  const other = new SteadyFlow(
    withBoxes(wing, Math.ceil(factor * chordwise), Math.ceil(factor * spanwise)),
  ).lowestRoot();
  return other !== undefined && Math.abs(other.q / q - 1) <= DRIFT;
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
  return {
    speed: Math.sqrt((2 * q) / wing.density),
    isReal: remoteness === 1 || (remoteness <= REMOTE && stays(wing, q)),
    u,
    pressures,
  };
}
