// The air's forces on a wing that swings in its natural modes, by the reduced frequency k = ωb / U. b is half the root chord.
import { Cached } from "../../analysis/cache.ts";
import { addTimes, dot } from "../../linalg/lanczos.ts";
import { type ComplexArray, type Solver, solverOf, zeros } from "./complex.ts";
import { read } from "./coupling.ts";
import { influenceOf } from "./influence.ts";
import type { Lattice } from "./lattice.ts";
import type { Wing } from "./wing.ts";

/** Below this the flow is all but steady. */
const LEAST_K = 0.004;
/** The greatest ω Δx / U at which boxes still follow the wake's waves: about twelve to a wave. */
const BOX_PHASE = 0.5;
/** The lattice is solved at this many k, and a cubic joins them. */
const SOLVED = 16;

/** From the highest k that a lattice resolves down to the least, in equal ratios. */
export function reducedFrequencies({ chordwise, rootChord, tipChord }: Lattice, count: number): number[] {
  const highest = (BOX_PHASE * chordwise * rootChord) / (2 * Math.max(rootChord, tipChord));
  return Array.from({ length: count }, (_, i) => highest * (LEAST_K / highest) ** (i / (count - 1)));
}

const solverAt = (lattice: Lattice, k: number): Solver => solverOf(influenceOf(lattice, (2 * k) / lattice.rootChord));

/** They depend on the planform alone, and so outlast a change of the plies, the mesh or the air. */
const solvers = new Cached<Solver[]>();

export class AirForces {
  private readonly ks: number[];
  private readonly table: ComplexArray[];
  private readonly modes: Record<"works" | "heights" | "slopes", Float64Array>[];

  /** `shapes` are by DOF. */
  constructor(
    private readonly wing: Wing,
    shapes: Float64Array[],
    advance: (share: number) => void,
  ) {
    const { lattice, coupling } = wing;
    this.ks = reducedFrequencies(lattice, SOLVED);
    this.modes = shapes.map((u) => ({
      works: read(coupling.loadHeights, u).map((w, i) => w * lattice.boxes[i].area),
      heights: read(coupling.heights, u),
      slopes: read(coupling.slopes, u),
    }));
    const solved = solvers.get([JSON.stringify({ ...lattice, boxes: undefined })], () =>
      this.ks.map((k, i) => {
        advance(i / SOLVED);
        return solverAt(lattice, k);
      }),
    );
    const n = shapes.length;
    this.table = this.ks.map((k, at) => {
      const Q = zeros(n * n);
      for (let j = 0; j < n; j++) {
        const cp = solved[at](this.incidences(j, k));
        for (const [i, { works }] of this.modes.entries())
          [Q.re[i * n + j], Q.im[i * n + j]] = [dot(works, cp.re), dot(works, cp.im)];
      }
      return Q;
    });
  }

  /** Q: the force on mode i for a unit swing of mode j, over the dynamic pressure. */
  at(k: number): ComplexArray {
    const { ks, table } = this;
    const first = Math.max(0, Math.min(SOLVED - 4, ks.filter((each) => each > k).length - 2));
    const near = ks.slice(first, first + 4);
    const Q = zeros(table[0].re.length);
    for (const [i, own] of near.entries()) {
      const weight = near.reduce((all, other) => (other === own ? all : (all * (k - other)) / (own - other)), 1);
      addTimes(Q.re, weight, table[first + i].re);
      addTimes(Q.im, weight, table[first + i].im);
    }
    return Q;
  }

  /** The real part of Δcp on each box, for a blend of the modes. */
  pressures(k: number, blend: ComplexArray): Float64Array {
    const sum = zeros(this.wing.lattice.boxes.length);
    for (const j of this.modes.keys()) {
      const { re, im } = this.incidences(j, k);
      addTimes(sum.re, blend.re[j], re);
      addTimes(sum.re, -blend.im[j], im);
      addTimes(sum.im, blend.re[j], im);
      addTimes(sum.im, blend.im[j], re);
    }
    return solverAt(this.wing.lattice, k)(sum).re;
  }

  /** α = -(∂w/∂x + iωw / U). */
  private incidences(mode: number, k: number): ComplexArray {
    const { slopes, heights } = this.modes[mode];
    return { re: slopes.map((slope) => -slope), im: heights.map((w) => (-2 * k * w) / this.wing.lattice.rootChord) };
  }
}
