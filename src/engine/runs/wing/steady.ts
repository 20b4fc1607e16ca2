// A wing in steady flow, with the lattice's pressures as the unknowns: (D + q C) Δcp = α. C gives the slope at each box
// for a pressure on another, so the structure is all there, and not just its modes.
import { addTimes, dot } from "../../linalg/lanczos.ts";
import { type Complex, type ComplexArray, fromReal, solverOf } from "./complex.ts";
import { read } from "./coupling.ts";
import { eigenvaluesOf, eigenvectorOf } from "./eigenvalues.ts";
import { influenceOf } from "./influence.ts";
import { deflectionUnder, type Wing } from "./wing.ts";

/** Arnoldi's method with this many vectors finds the dozen or so roots that are nearest to q = 0. */
const VECTORS = 40;

export interface Equilibrium {
  /** On each box, upward; and the incidence that each meets the air at. */
  pressures: Float64Array;
  incidences: Float64Array;
  /** By DOF. */
  u: Float64Array;
}

/** A dynamic pressure at which D + q C is singular. */
export interface Root {
  q: number;
  /** Over that of the root which is nearest to 0, of either sign or complex. */
  remoteness: number;
  pressures: Float64Array;
}

export class SteadyFlow {
  private readonly D: ComplexArray;
  /** Column by column. */
  private readonly C: Float64Array[];
  private readonly rigid: (incidences: Float64Array) => Float64Array;

  constructor(private readonly wing: Wing) {
    const { lattice, coupling } = wing;
    this.D = influenceOf(lattice, 0);
    const solve = solverOf(this.D);
    this.rigid = (incidences) => solve(fromReal(incidences)).re;
    this.C = lattice.boxes.map((_, j, { length }) =>
      read(coupling.slopes, deflectionUnder(wing, new Float64Array(length).fill(1, j, j + 1))),
    );
  }

  /** Δcp of a rigid wing, for an incidence of one radian. */
  rigidPressures(): Float64Array {
    return this.rigid(new Float64Array(this.C.length).fill(1));
  }

  /** `still` is the displacement under the model's own loads, in still air. */
  equilibrium(q: number, still: Float64Array): Equilibrium {
    const { wing, C } = this;
    const incidencesOf = (u: Float64Array): Float64Array =>
      read(wing.coupling.slopes, u).map((slope) => wing.incidence - slope);
    const matrix = this.D.re.map((entry, at) => entry + q * C[at % C.length][Math.floor(at / C.length)]);
    const pressures = solverOf(fromReal(matrix))(fromReal(incidencesOf(still))).re.map((cp) => q * cp);
    const u = deflectionUnder(wing, pressures);
    addTimes(u, 1, still);
    return { pressures, incidences: incidencesOf(u), u };
  }

  /** The least that is real and positive. The eigenvalues of -D⁻¹ C are 1 / q. */
  lowestRoot(): Root | undefined {
    const { basis, H } = this.arnoldi();
    const values = eigenvaluesOf(H);
    const greatest = Math.max(...values.map((value) => Math.hypot(...value)));
    const isReal = ([re, im]: Complex): boolean => re > 1e-9 * greatest && Math.abs(im) < 1e-6 * re;
    const [value] = values.filter(isReal).sort((a, b) => b[0] - a[0]);
    if (!value) return undefined;
    const pressures = new Float64Array(this.C.length);
    for (const [k, share] of eigenvectorOf(H, value).re.entries()) addTimes(pressures, share, basis[k]);
    return { q: 1 / value[0], remoteness: greatest / Math.hypot(...value), pressures };
  }

  private arnoldi(): { basis: Float64Array[]; H: ComplexArray } {
    const { C } = this;
    const [basis, columns]: Float64Array[][] = [[], []];
    let next: Float64Array = Float64Array.from(C, (_, i) => 2 + Math.sin(i * i));
    let length = Math.sqrt(dot(next, next));
    // A coarse mesh has fewer ways to deflect than there are boxes, and then nothing is left over.
    do {
      const vector = next.map((part) => part / length);
      basis.push(vector);
      const incidences = new Float64Array(C.length);
      for (const [j, slopes] of C.entries()) addTimes(incidences, -vector[j], slopes);
      next = this.rigid(incidences);
      const column = new Float64Array(VECTORS + 1);
      for (const [k, earlier] of [...basis.entries(), ...basis.entries()]) {
        const share = dot(next, earlier);
        column[k] += share;
        addTimes(next, -share, earlier);
      }
      length = column[basis.length] = Math.sqrt(dot(next, next));
      columns.push(column);
    } while (basis.length < Math.min(VECTORS, C.length) && length > 1e-12 * Math.hypot(...columns[0]));
    const m = basis.length;
    return { basis, H: fromReal(Float64Array.from({ length: m * m }, (_, at) => columns[at % m][Math.floor(at / m)])) };
  }
}
