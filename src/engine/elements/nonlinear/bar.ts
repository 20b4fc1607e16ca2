// A bar in the plane or in space, under any law (total Lagrangian; Crisfield 1991, chapter 3).
import { type Vec, vectorOf } from "../../../model/geometry/vector.ts";
import { PLANE_COMPONENTS } from "../../materials/elastic.ts";
import { HISTORY_SIZE, Inadmissible, type Law, MaterialPoint } from "../../materials/law.ts";
import type { LineElement } from "../lines/line-element.ts";
import { U } from "../lines/theory.ts";
import { addOuter, type Response } from "./response.ts";

export interface BarState extends Response {
  /** What each node exerts on it, along it. */
  pulls: number[];
  /** Its area now, over that at the start. */
  narrowing: number;
  direction: Vec;
  memory: Float64Array;
}

export class Bar {
  private memory: Float64Array;
  private readonly stations: { t: number; share: number; area: number; dNds: number[] }[];
  private readonly point = new MaterialPoint(PLANE_COMPONENTS);

  constructor(
    private readonly element: LineElement,
    private readonly law: Law,
    private readonly isLarge: boolean,
    /** The strain that it would take if it were free, under the full load. */
    private readonly freeStrain: (t: number) => number,
  ) {
    this.stations = element.stations("stretch").map(({ t, weight }) => ({
      t,
      share: weight,
      area: element.place.sectionAt(t).area,
      dNds: element.rows(t).stretch.filter((_, j) => j % 3 === U),
    }));
    this.memory = new Float64Array(this.stations.length * HISTORY_SIZE);
  }

  respond(u: number[], factor: number, dt: number): BarState {
    const { element, point, isLarge } = this;
    const { along, length } = element;
    const [dimension, size] = [along.length, u.length];
    const isLogarithmic = isLarge && Boolean(element.member.material.law);
    const [f, K, memory] = [size, size * size, this.memory.length].map((count) => new Float64Array(count));
    const pulls = new Array<number>(element.entry.nodes).fill(0);
    let narrowing = 0;
    for (const [q, { t, share, area, dNds }] of this.stations.entries()) {
      const slope = along.map((_, k) => dNds.reduce((sum, dN, a) => sum + dN * u[a * dimension + k], 0));
      const tangent = along.map((part, k) => part + (isLarge ? slope[k] : 0));
      const green = slope.reduce((sum, part, k) => sum + (part * (along[k] + tangent[k])) / 2, 0);
      const squared = isLarge ? 1 + 2 * green : 1;
      if (!(squared > 1e-6)) throw new Inadmissible("a bar was crushed to no length");
      point.strain[0] = (isLogarithmic ? Math.log1p(2 * green) / 2 : green) - factor * this.freeStrain(t);
      point.before.set(this.memory.subarray(q * HISTORY_SIZE, (q + 1) * HISTORY_SIZE));
      point.dt = dt;
      this.law(point);
      memory.set(point.after, q * HISTORY_SIZE);
      // The second Piola-Kirchhoff stress, and its derivative by Green's strain.
      const [T, D] = [point.stress[0], point.D[0]];
      const [S, modulus] = isLogarithmic ? [T / squared, (D - 2 * T) / squared ** 2] : [T, D];
      const dV = area * share * length;
      const B = dNds.flatMap((dN) => tangent.map((part) => dN * part));
      addOuter(K, modulus * dV, B, B);
      for (let i = 0; i < size; i++) {
        f[i] += B[i] * S * dV;
        for (let j = i % dimension; isLarge && j < size; j += dimension)
          K[i * size + j] += dNds[Math.floor(i / dimension)] * dNds[Math.floor(j / dimension)] * S * dV;
      }
      for (const [a, dN] of dNds.entries()) pulls[a] += dN * S * Math.sqrt(squared) * dV;
      const across = 2 * point.strain[1];
      narrowing += share * (isLogarithmic ? Math.exp(across) : isLarge ? 1 + across : 1);
    }
    const direction = vectorOf(dimension, (k) => along[k] + (isLarge ? (u[dimension + k] - u[k]) / length : 0));
    return { f, K, pulls, narrowing, direction, memory };
  }

  settle({ memory }: BarState): void {
    this.memory = memory;
  }
}
