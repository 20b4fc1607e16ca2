import type { DofName } from "../../../model/dofs.ts";
import type { Distribution } from "../../../model/expression/compile.ts";
import { fault } from "../../../model/expression/scope.ts";
import type { Vec } from "../../../model/geometry/vector.ts";
import { formatPoint } from "../../../model/numbers.ts";
import type { Load } from "../../../model/resolve/conditions.ts";
import type { Problem } from "../../../model/resolve/resolve.ts";
import { quote } from "../../../model/spelling.ts";
import type { Discretization } from "../discretization.ts";
import { pointNodes, positionOf } from "../selection.ts";
import { MemberLoads } from "./members.ts";
import { RegionLoads } from "./regions.ts";

/** A model's loads on one mesh, as consistent nodal forces, with what recovering the stresses needs of them. */
export class Loading {
  /** By DOF. */
  readonly forces: Float64Array;
  /** The nodes that point loads act on. */
  readonly pointed = new Set<number>();
  readonly regions: RegionLoads;
  readonly members: MemberLoads;

  constructor(
    private readonly problem: Problem,
    private readonly discretization: Discretization,
    loads: Load[] = problem.loads,
  ) {
    this.forces = new Float64Array(discretization.dofCount);
    this.regions = new RegionLoads(problem, discretization, this.forces);
    this.members = new MemberLoads(problem, discretization);
    for (const load of loads) this.add(load);
    this.regions.condense();
    this.members.addTo(this.forces);
  }

  private add(load: Load): void {
    const { on } = load;
    if (load.type === "moment") this.onPoints(load, { rz: load.value }, 1);
    else if (load.type === "force" && on.point.length > 0)
      this.onPoints(load, { ux: load.value[0], uy: load.value[1] });
    else if (load.type === "force" || load.type === "traction" || load.type === "pressure") {
      const loose = [
        ...on.member,
        ...on.curve.filter((name) => !this.discretization.mesh.facetSets.has(name) && this.members.runsAlong(name)),
      ];
      if (loose.length === 0) this.regions.add(load);
      else if (load.type === "force" && loose.length === on.member.length + on.curve.length) this.members.add(load);
      else {
        const advice =
          load.type === "force"
            ? "Use one load for the edges and one for the members."
            : "Use a distributed load, which is per length.";
        throw fault(load.item, `${quote(loose[0])} is a member, and no edge of a region. ${advice}`);
      }
    } else {
      if (on.region.length > 0) this.regions.add(load);
      if (on.member.length + on.curve.length > 0) this.members.add(load);
    }
  }

  /** A force is a total, shared equally. A point with no node may lie within a member's element. */
  private onPoints({ on, item }: Load, parts: Partial<Record<DofName, Distribution>>, share?: number): void {
    const { discretization, problem } = this;
    const { mesh } = discretization;
    const inSpan = on.point.flatMap((name) => (mesh.nodeSets.has(name) ? [] : (this.members.locate(name) ?? [])));
    const nodes = pointNodes(
      mesh,
      { point: on.point.filter((name) => inSpan.every((place) => place.point !== name)) },
      item,
    );
    const valuesAt = (at: Vec): number[] =>
      (["ux", "uy", "rz"] as const).map(
        (name) => (parts[name]?.(...at) ?? 0) * (share ?? 1 / (nodes.size + inSpan.length)),
      );
    for (const place of inSpan) this.members.addPoint(place, valuesAt(place.at), item);
    for (const node of nodes) {
      const at = positionOf(mesh, node);
      const values = valuesAt(at);
      if (problem.physics === "axisymmetric" && at[0] <= problem.drawing.tolerance && values[0] !== 0) {
        throw fault({ ...item, at }, "a point on the axis of an axisymmetric model can only be pushed along it, in y.");
      }
      this.pointed.add(node);
      for (const [k, name] of (["ux", "uy", "rz"] as const).entries()) {
        const dof = discretization.dof(node, name);
        if (dof >= 0) this.forces[dof] += values[k];
        else if (values[k] !== 0) {
          const cause =
            name === "rz"
              ? "can take a moment: that needs a beam with no hinge there"
              : `resists a force along ${name[1]}`;
          throw fault({ ...item, at }, `nothing at ${formatPoint(at)} ${cause}.`);
        }
      }
    }
  }
}
