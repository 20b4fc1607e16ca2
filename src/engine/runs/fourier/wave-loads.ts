import type { Problem } from "../../../model/resolve/resolve.ts";
import type { Discretization } from "../../analysis/discretization.ts";
import { RegionLoads } from "../../analysis/loads/regions.ts";
import type { Prestate } from "../../elements/element.ts";
import { spanOf } from "../../elements/kinematics/harmonic.ts";
import { amplitudeOf } from "./series.ts";
import type { ForceCircle, LoadSource, Prestrain } from "./sources.ts";
import type { Wave } from "./waves.ts";

/** What all the loads put into one wave. */
export class WaveLoads extends RegionLoads {
  declare readonly forces: Float64Array;
  /** None of the loads has this wave, or they cancel in it. */
  readonly isEmpty: boolean;
  /** The largest force before any have cancelled. */
  private gross = 0;

  constructor(
    problem: Problem,
    discretization: Discretization,
    sources: LoadSource[],
    private readonly wave: Wave,
  ) {
    super(problem, discretization, new Float64Array(discretization.dofCount));
    for (const { forces, prestrains, powers } of sources) {
      if (powers[wave.n] === 0) continue;
      for (const circle of forces) this.addForce(circle);
      for (const prestrain of prestrains) this.addPrestrain(prestrain);
    }
    this.condense();
    if (this.forces.every((force) => Math.abs(force) <= 1e-10 * this.gross)) this.forces.fill(0);
    this.isEmpty = !this.forces.some(Boolean) && this.prestates.every((own) => own.length === 0);
  }

  private addForce({ series, factor, normal, nodes, N }: ForceCircle): void {
    const { wave } = this;
    for (let k = 0; k < (normal ? 2 : 3); k++) {
      const amplitude = normal
        ? normal[k] * amplitudeOf(series, 0, wave, false)
        : amplitudeOf(series, k, wave, k === 2);
      const force = spanOf(wave.n) * factor * amplitude;
      this.gross = Math.max(this.gross, Math.abs(force));
      for (let a = 0; a < nodes.length; a++) this.forces[3 * nodes[a] + k] += N[a] * force;
    }
  }

  private addPrestrain({ block, marks, circles, into, expansion }: Prestrain): void {
    const { wave, discretization } = this;
    const amplitudes = new Float64Array(6 * circles.length);
    for (const [i, { series }] of circles.entries())
      for (let k = 0; k < 6; k++)
        amplitudes[6 * i + k] = expansion
          ? expansion[k] * amplitudeOf(series, 0, wave, false)
          : amplitudeOf(series, k, wave, k >= 4);
    if (!amplitudes.some(Boolean)) return;
    const { points } = discretization.elements[block].values;
    const of =
      (cell: number): Prestate =>
      (point, strain, stress) => {
        const [own, first] = [into === "strain" ? strain : stress, 6 * (cell * points.length + points.indexOf(point))];
        for (let k = 0; k < 6; k++) own[k] += amplitudes[first + k];
      };
    this.prestates[block].push({ marks, of });
    for (const cell of marks.keys())
      this.scatter(block, cell, discretization.elementAt(block, cell).prestateLoad(of(cell)));
  }
}
