// Reads the probes at an instant from the few elements round each, as a whole solution would give them.

import { isRotation, TRANSLATIONS } from "../../../model/dofs.ts";
import { FIELDS, isMemberField, isPointField } from "../../../model/fields.ts";
import { norm } from "../../../model/geometry/vector.ts";
import type { Probe } from "../../../model/resolve/resolve.ts";
import { pointNodes } from "../../analysis/selection.ts";
import { Solution } from "../../analysis/solution.ts";
import { shapeValues } from "../../elements/interpolations/interpolation.ts";
import { LineResult } from "../../results/members/line-result.ts";
import { placesAt, valuesIn } from "../../results/members/members.ts";
import { interpolateState, STATE_SIZE } from "../../results/state.ts";
import { SurfaceRecovery } from "../../results/surfaces/surface-recovery.ts";
import { Blend, type Mixture, type Parts } from "./blend.ts";
import type { Structure, Vector } from "./structure.ts";

/** All that the results of an instant follow from. Its vectors are by DOF. */
export interface Snapshot {
  parts: Parts;
  u: Vector;
  /** What K and M act on, damping included. */
  strained: Vector;
  heaved: Vector;
}

const mixtureOf = ({ isLumped }: Structure, { parts, heaved }: Snapshot): Mixture => ({
  parts,
  acceleration: isLumped ? undefined : heaved,
});

/** Its reactions include the forces of inertia and of damping. */
export function solutionOf(
  structure: Structure,
  snapshot: Snapshot,
  constraints = structure.prepared.constraints,
): Solution {
  const { problem, watch } = structure.job;
  const { discretization } = structure.prepared;
  const loading = new Blend(problem, discretization, mixtureOf(structure, snapshot));
  const internal = structure.forcesAtSupports(snapshot.strained, snapshot.heaved);
  return new Solution(problem, discretization, constraints, loading, snapshot.u, watch.timings, { internal });
}

type Gauge = () => number[];

export class Gauges {
  /** Those that are on the body, and whose field has a history. */
  readonly probes: Probe[];
  private readonly gauges: Gauge[][];
  private readonly mixture: Mixture;
  /** Only its ways of reading are used, on displacements and loads that are changed under it. */
  private readonly solution: Solution;

  constructor(
    private readonly structure: Structure,
    parts: Parts,
  ) {
    const { problem, watch } = structure.job;
    const { discretization, constraints } = structure.prepared;
    this.mixture = { parts };
    const [loading, u] = [new Blend(problem, discretization, this.mixture), new Float64Array(discretization.dofCount)];
    this.solution = new Solution(problem, discretization, constraints, loading, u, watch.timings);
    const all = problem.probes.map(
      (probe) => this.atNode(probe) ?? [...this.inRegions(probe), ...this.inMembers(probe)],
    );
    this.probes = problem.probes.filter((_, k) => all[k].length > 0);
    this.gauges = all.filter(({ length }) => length > 0);
  }

  read(snapshot: Snapshot): number[] {
    Object.assign(this.mixture, mixtureOf(this.structure, snapshot));
    this.solution.displacements.set(snapshot.u);
    return this.gauges.map((own) =>
      own.flatMap((gauge) => gauge()).reduce((most, value) => (Math.abs(value) > Math.abs(most) ? value : most)),
    );
  }

  private atNode({ point, field }: Probe): Gauge[] | undefined {
    const { mesh, discretization, displacements } = this.solution;
    if (point === undefined || !mesh.nodeSets.has(point)) return undefined;
    const [node] = pointNodes(mesh, { point: [point] }, { label: "Probe" });
    if (field === "u") return [() => [norm(discretization.translation(displacements, node))]];
    const name =
      isRotation(field) && discretization.dof(node, field) >= 0 ? field : TRANSLATIONS.find((each) => each === field);
    return name && [() => [discretization.entry(displacements, node, name)]];
  }

  private inRegions({ at, field, on, layer }: Probe): Gauge[] {
    const { mesh, discretization, recovery, sampler } = this.solution.inLayer(layer);
    if (!isPointField(field) || on !== undefined || mesh.blocks.length === 0) return [];
    const { byEntry, shares } = recovery.slots;
    const isMotion = FIELDS[field].group === "Displacement";
    const formula = recovery.formula(field);
    // Every cell of a block that shares the place has the same averaged value there.
    const places = sampler
      .statesAt(at)
      .filter(({ block }, k, all) => all.findIndex((each) => each.block === block) === k);
    return places.map(({ block, cell, xi }): Gauge => {
      if (isMotion && discretization.elements[block].formulation.dofs)
        return () => [sampler.valueAt(at, field, false) ?? 0];
      const N = shapeValues(mesh.blocks[block].interpolation, xi);
      if (recovery instanceof SurfaceRecovery)
        return () => {
          recovery.refresh(block, cell);
          return [
            formula(interpolateState(N, recovery.nodeStates(block, cell, true), new Float64Array(STATE_SIZE)), block),
          ];
        };
      const weights = new Map([...N].map((share, a) => [byEntry[block][cell * N.length + a], share]));
      const patch = isMotion ? [{ block, cell, shares: [...N] }] : [];
      if (!isMotion)
        discretization.forEachCell((other, each) => {
          const count = mesh.blocks[other].interpolation.nodes.length;
          const slots = byEntry[other].subarray(each * count, (each + 1) * count);
          if (!slots.some((slot) => Math.abs(weights.get(slot) ?? 0) > 1e-14)) return;
          patch.push({
            block: other,
            cell: each,
            shares: [...slots].map((slot) => (weights.get(slot) ?? 0) / shares[slot]),
          });
        });
      return () => {
        const state = new Float64Array(STATE_SIZE);
        for (const part of patch) {
          const states = recovery.nodeStates(part.block, part.cell, false);
          for (const [a, share] of part.shares.entries())
            for (let k = 0; k < STATE_SIZE; k++) state[k] += share * states[a * STATE_SIZE + k];
        }
        return [formula(state, block)];
      };
    });
  }

  private inMembers({ at, field, on }: Probe): Gauge[] {
    const { problem, mesh, discretization, displacements, loading } = this.solution;
    if (!isMemberField(field)) return [];
    return placesAt(problem, discretization.lines, at, on).map(({ line, t }) => () => {
      const shared = line.dofs.map((dof) => discretization.entry(displacements, ...dof));
      const result = new LineResult(line, loading.members.on(line), shared, mesh.facetSets.has(line.cell.curve));
      return valuesIn(problem, result, t, field);
    });
  }
}
