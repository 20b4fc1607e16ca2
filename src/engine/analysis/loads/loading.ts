import { type DofName, dofsIn, isRotation, ROTATIONS, TRANSLATIONS } from "../../../model/dofs.ts";
import type { Distribution } from "../../../model/expression/compile.ts";
import { fault } from "../../../model/expression/scope.ts";
import { norm, type Vec } from "../../../model/geometry/vector.ts";
import { formatPoint } from "../../../model/numbers.ts";
import type { Load } from "../../../model/resolve/loads.ts";
import type { Problem } from "../../../model/resolve/resolve.ts";
import { quote } from "../../../model/spelling.ts";
import { lineInterpolation } from "../../elements/parts.ts";
import { gaussLine } from "../../elements/quadrature/gauss.ts";
import { hasSurfaces } from "../../mesh/mesh.ts";
import type { Discretization } from "../discretization.ts";
import { pointNodes, positionOf, selectEdges } from "../selection.ts";
import { pointAmong } from "../side-points.ts";
import { MemberLoads } from "./members.ts";
import { RegionLoads } from "./regions.ts";
import { SurfaceLoads } from "./surfaces.ts";

const EDGE_RULE = gaussLine(5);

const named = (names: readonly DofName[], parts: Distribution[]): Partial<Record<DofName, Distribution>> =>
  Object.fromEntries(parts.map((part, k) => [names[k], part]));

/** A model's loads on one mesh, as consistent nodal forces, with what recovering the stresses needs of them. */
export class Loading {
  /** By DOF. */
  readonly forces: Float64Array;
  /** The nodes that point loads act on, and loads on a solid's edges. */
  readonly pointed = new Set<number>();
  readonly regions: RegionLoads;
  readonly members: MemberLoads;

  constructor(
    private readonly problem: Problem,
    private readonly discretization: Discretization,
    loads: Load[] = problem.loads,
  ) {
    this.forces = new Float64Array(discretization.dofCount);
    this.regions = new (hasSurfaces(discretization.mesh) ? SurfaceLoads : RegionLoads)(
      problem,
      discretization,
      this.forces,
    );
    this.members = new MemberLoads(problem, discretization);
    for (const load of loads) this.add(load);
    this.regions.condense();
    this.members.addTo(this.forces);
  }

  private add(load: Load): void {
    const { on } = load;
    if (hasSurfaces(this.discretization.mesh) && this.onSurface(load)) return;
    if (load.type === "moment") this.onPoints(load, named(ROTATIONS, load.value), 1);
    else if (load.type === "force" && on.point.length > 0) this.onPoints(load, named(TRANSLATIONS, load.value));
    else if ((load.type === "force" || load.type === "distributed") && on.edge.length > 0) this.onEdges(load);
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

  /** Adds a load on the faces or the edges of a plate or a shell, if it is one. */
  private onSurface(load: Load): boolean {
    const { on, type, item } = load;
    const { facetSets, nodeSets } = this.discretization.mesh;
    if (type !== "force" && type !== "moment" && type !== "distributed" && type !== "pressure" && type !== "traction")
      return false;
    const pole = on.curve.find((name) => !facetSets.has(name) && nodeSets.has(name));
    if (pole !== undefined) {
      if (on.curve.length > 1 || (type !== "force" && type !== "moment"))
        throw fault(item, `${quote(pole)} lies on the axis, and has no length. Give it a force of its own.`);
      this.add({ ...load, on: { ...on, curve: [], point: [pole] } });
    } else if (on.member.length > 0 || (on.point.length > 0 && (type === "force" || type === "moment"))) return false;
    else this.regions.add(load);
    return true;
  }

  /** ∫ N q ds along a solid's edges, where q is a force per length, or a total over their length. */
  private onEdges(load: Pick<Load, "type" | "on" | "item"> & { value: Distribution[] }): void {
    const { discretization } = this;
    const { mesh } = discretization;
    const { on, item } = load;
    if (on.curve.length + on.member.length > 0)
      throw fault(item, "use one load for the edges, and one for the members.");
    const points = selectEdges(mesh, on, item).flatMap((nodes) =>
      EDGE_RULE.points.map((xi, q) => {
        const { N, at, tangents } = pointAmong(mesh, nodes, lineInterpolation(nodes.length), xi);
        return { nodes, N, at, ds: EDGE_RULE.weights[q] * norm(tangents[0]) };
      }),
    );
    const shrunk = on.edge.filter((name) => !mesh.edgeSets?.has(name));
    if (shrunk.length > 0 && (points.length > 0 || load.type !== "force"))
      throw fault(item, `${quote(shrunk[0])} lies on the axis, and has no length. Give it a force of its own.`);
    if (shrunk.length > 0) this.onPoints({ ...load, on: { ...on, point: shrunk } }, named(TRANSLATIONS, load.value));
    const length = load.type === "force" ? points.reduce((sum, { ds }) => sum + ds, 0) : 1;
    for (const { nodes, N, at, ds } of points) {
      for (const [k, part] of load.value.entries()) {
        const force = (part(...at) * ds) / length;
        for (const [a, node] of nodes.entries()) this.forces[discretization.dof(node, TRANSLATIONS[k])] += N[a] * force;
      }
      for (const node of nodes) this.pointed.add(node);
    }
  }

  /** A force is a total, shared equally. A point with no node may lie within a member's element. */
  private onPoints(
    { on, item }: Pick<Load, "on" | "item">,
    parts: Partial<Record<DofName, Distribution>>,
    share?: number,
  ): void {
    const { discretization, problem } = this;
    const { mesh } = discretization;
    const inSpan = on.point.flatMap((name) => (mesh.nodeSets.has(name) ? [] : (this.members.locate(name) ?? [])));
    const nodes = pointNodes(
      mesh,
      { point: on.point.filter((name) => inSpan.every((place) => place.point !== name)) },
      item,
    );
    const valuesAt = (at: Vec): number[] =>
      dofsIn(mesh.dimension).map((name) => (parts[name]?.(...at) ?? 0) * (share ?? 1 / (nodes.size + inSpan.length)));
    for (const place of inSpan) this.members.addPoint(place, valuesAt(place.at), item);
    for (const node of nodes) {
      const at = positionOf(mesh, node);
      const values = valuesAt(at);
      if (problem.physics === "axisymmetric" && at[0] <= problem.drawing.tolerance && values[0] !== 0) {
        throw fault({ ...item, at }, "a point on the axis of an axisymmetric model can only be pushed along it, in y.");
      }
      this.pointed.add(node);
      for (const [k, name] of dofsIn(mesh.dimension).entries()) {
        const dof = discretization.dof(node, name);
        if (dof >= 0) this.forces[dof] += values[k];
        else if (values[k] !== 0) {
          const cause = isRotation(name)
            ? problem.physics === "plate"
              ? "can take a moment about z: a plate bends about x and y"
              : "can take a moment: that needs a beam with no hinge there"
            : `resists a force along ${name[1]}`;
          throw fault({ ...item, at }, `nothing at ${formatPoint(at)} ${cause}.`);
        }
      }
    }
  }
}
