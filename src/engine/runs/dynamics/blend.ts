// The loads of an instant, as the results need them: a weighted sum of patterns, and the members' inertia.
import type { Problem } from "../../../model/resolve/resolve.ts";
import type { Discretization } from "../../analysis/discretization.ts";
import type { Line } from "../../analysis/links.ts";
import { Loading } from "../../analysis/loads/loading.ts";
import { MemberLoads, type SpanLoads } from "../../analysis/loads/members.ts";
import { RegionLoads } from "../../analysis/loads/regions.ts";
import type { Prestate } from "../../elements/element.ts";
import { stationsOver } from "../../elements/lines/line-element.ts";
import { times } from "../../elements/lines/theory.ts";
import { sumOf, type Vector } from "./structure.ts";

export type Parts = [weight: number, loading: Loading][];

/** What the loads are made of. It may be changed, and the blend follows, but for its `forces`. */
export interface Mixture {
  parts: Parts;
  /** By DOF: what the mass along a member resists, ü + α u̇. None where that mass is lumped at the nodes. */
  acceleration?: Vector;
}

class BlendedRegions extends RegionLoads {
  mixture: Mixture = { parts: [] };

  override prestate(block: number, cell: number): Prestate | undefined {
    const own = this.mixture.parts.flatMap(([weight, { regions }]) => {
      const prestate = regions.prestate(block, cell);
      return prestate ? [{ weight, prestate }] : [];
    });
    if (own.length === 0) return undefined;
    return (point, strain, stress) => {
      for (const { weight, prestate } of own) {
        const [e0, s0] = [new Float64Array(strain.length), new Float64Array(stress.length)];
        prestate(point, e0, s0);
        for (let k = 0; k < e0.length; k++) strain[k] += weight * e0[k];
        for (let k = 0; k < s0.length; k++) stress[k] += weight * s0[k];
      }
    };
  }

  override internalLoads(block: number, cell: number): Vector | undefined {
    const none = super.internalLoads(block, cell);
    const terms = this.mixture.parts.map(([weight, { regions }]): [number, Vector | undefined] => [
      weight,
      regions.internalLoads(block, cell),
    ]);
    return none && sumOf(none.length, ...terms);
  }
}

/** d'Alembert's load, with which a member's forces follow from statics between its nodes, as they do under any other. */
function addInertia(loads: SpanLoads, { element }: Line, shared: number[]): void {
  const motion = element.localMotion(
    shared,
    loads.nodal.map(() => 0),
  );
  const { density = 0 } = element.member.material;
  const at = (t: number): number[] => {
    const [{ u, w, theta }, { area, I, Iy = 0 }] = [element.rows(t), element.place.sectionAt(t)];
    return element.planes.flatMap((first, plane) => {
      const inertias = [plane === 0 ? area : I + Iy, area, element.entry.theory === "timoshenko" ? [I, Iy][plane] : 0];
      return [u, w, theta].map((row, k) => -density * inertias[k] * times(row, motion, first));
    });
  };
  loads.spread.push({ at, cuts: [] });
  for (const { t, weight } of stationsOver(element.points)) {
    const { u, w, theta } = element.rows(t);
    for (const [k, force] of at(t).entries())
      for (const [j, share] of [u, w, theta][k % 3].entries())
        loads.nodal[element.planes[Math.floor(k / 3)] + j] += share * force * weight * element.length;
  }
}

class BlendedMembers extends MemberLoads {
  constructor(
    problem: Problem,
    private readonly numbering: Discretization,
    private readonly mixture: Mixture,
  ) {
    super(problem, numbering);
  }

  override on(line: Line): SpanLoads {
    const { parts, acceleration } = this.mixture;
    const sum: SpanLoads = { spread: [], points: [], free: [], nodal: line.element.localStiffness.map(() => 0) };
    for (const [weight, { members }] of parts) {
      const { spread, points, free, nodal } = members.on(line);
      const scaled = (forces: number[]): number[] => forces.map((force) => weight * force);
      sum.spread.push(...spread.map(({ at, cuts }) => ({ cuts, at: (t: number) => scaled(at(t)) })));
      sum.points.push(...points.map(({ t, forces }) => ({ t, forces: scaled(forces) })));
      sum.free.push(...free.map((each) => ({ ...each, at: (t: number) => weight * each.at(t) })));
      for (const [j, force] of nodal.entries()) sum.nodal[j] += weight * force;
    }
    if (acceleration)
      addInertia(
        sum,
        line,
        line.dofs.map((dof) => this.numbering.entry(acceleration, ...dof)),
      );
    return sum;
  }
}

export const forcesOf = (parts: Parts): Vector =>
  sumOf(parts[0][1].forces.length, ...parts.map(([weight, { forces }]): [number, Vector] => [weight, forces]));

export class Blend extends Loading {
  override readonly regions: RegionLoads;
  override readonly members: MemberLoads;

  constructor(problem: Problem, discretization: Discretization, mixture: Mixture) {
    super(problem, discretization, []);
    this.regions = Object.assign(new BlendedRegions(problem, discretization, this.forces), { mixture });
    this.members = new BlendedMembers(problem, discretization, mixture);
    this.forces.set(forcesOf(mixture.parts));
    for (const [, { pointed, regions }] of mixture.parts) {
      for (const node of pointed) this.pointed.add(node);
      for (const node of regions.touched) this.regions.touched.add(node);
    }
  }
}
