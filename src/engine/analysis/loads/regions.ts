import { fault } from "../../../model/expression/scope.ts";
import { norm, scale, unit, type Vec } from "../../../model/geometry/vector.ts";
import type { Load } from "../../../model/resolve/conditions.ts";
import type { Material } from "../../../model/resolve/materials.ts";
import type { Problem } from "../../../model/resolve/resolve.ts";
import type { Prestate } from "../../elements/element.ts";
import { alongSide } from "../../elements/interpolations/interpolation.ts";
import { gaussLine } from "../../elements/quadrature/gauss.ts";
import { COMPONENTS } from "../../materials/elastic.ts";
import { cellCount } from "../../mesh/mesh.ts";
import type { Discretization } from "../discretization.ts";
import { type EdgePoint, edgePoint } from "../edge-points.ts";
import { selectCells, selectEdges } from "../selection.ts";
import { forcePerVolume, needed } from "./volume.ts";

const EDGE_RULE = gaussLine(5);

function prestateOf(load: Load, material: Material): Prestate | undefined {
  if (load.type === "temperature") {
    const expansion = needed(material, "expansion", load);
    return (x, y, strain) => {
      const rise = load.value(x, y);
      for (let k = 0; k < COMPONENTS; k++) strain[k] += expansion[k] * rise;
    };
  }
  if (load.type !== "initial-strain" && load.type !== "initial-stress") return undefined;
  return (x, y, strain, stress) => {
    for (let k = 0; k < COMPONENTS; k++) (load.type === "initial-strain" ? strain : stress)[k] += load.value[k](x, y);
  };
}

/** The loads on regions' edges and cells. */
export class RegionLoads {
  /** The nodes of the loaded edges. */
  readonly touched = new Set<number>();
  /** For each block, what its cells hold before they move. */
  private readonly prestates: { marks: Uint8Array; prestate: Prestate }[][];
  /** For each block, the loads on its cells' internal DOFs. */
  private readonly internal: Float64Array[];

  constructor(
    private readonly problem: Problem,
    private readonly discretization: Discretization,
    private readonly forces: Float64Array,
  ) {
    const { elements, mesh } = discretization;
    this.prestates = elements.map(() => []);
    this.internal = elements.map(({ size, total }, b) => new Float64Array((total - size) * cellCount(mesh.blocks[b])));
  }

  prestate(block: number, cell: number): Prestate | undefined {
    if (this.prestates[block].length === 0) return undefined;
    const own = this.prestates[block].filter(({ marks }) => marks[cell]);
    if (own.length <= 1) return own[0]?.prestate;
    return (x, y, strain, stress) => {
      for (const { prestate } of own) prestate(x, y, strain, stress);
    };
  }

  internalLoads(block: number, cell: number): Float64Array | undefined {
    const { size, total } = this.discretization.elements[block];
    return total > size ? this.internal[block].subarray(cell * (total - size), (cell + 1) * (total - size)) : undefined;
  }

  add(load: Load): void {
    if (load.type === "pressure") this.onEdges(load, ({ at, normal }) => scale(unit(normal), -load.value(...at)));
    else if (load.type === "traction" || load.type === "force") {
      const [fx, fy] = load.value;
      this.onEdges(load, ({ at }, area) => scale([fx(...at), fy(...at)], load.type === "force" ? 1 / area : 1));
    } else this.onCells(load);
  }

  /** Passes what the internal DOFs carry to their cells' nodes. Call it once, after the last load. */
  condense(): void {
    const { discretization } = this;
    for (const [block, { size, total }] of discretization.elements.entries()) {
      const f = new Float64Array(total);
      for (let cell = 0; cell * (total - size) < this.internal[block].length; cell++) {
        const own = this.internalLoads(block, cell);
        if (!own?.some(Boolean)) continue;
        f.fill(0).set(own, size);
        own.fill(0);
        discretization.elementAt(block, cell).condense(f);
        this.scatter(block, cell, f);
      }
    }
  }

  private scatter(block: number, cell: number, f: Float64Array): void {
    const dofs = this.discretization.cellDofs(block, cell);
    const internal = f.length - dofs.length;
    for (let i = 0; i < dofs.length; i++) this.forces[dofs[i]] += f[i];
    for (let i = 0; i < internal; i++) this.internal[block][cell * internal + i] += f[dofs.length + i];
  }

  /** ∫ Hᵀ t dA. The traction may depend on the whole loaded area. */
  private onEdges({ type, on, item }: Load, traction: (point: EdgePoint, area: number) => Vec): void {
    const { discretization, problem } = this;
    const { mesh, elements } = discretization;
    const edges = selectEdges(mesh, on, item, " Use a force there.").map((edge) => {
      if (edge.inside && type === "pressure")
        throw fault(item, "an edge between two regions has no outside for a pressure to push on. Use a traction.");
      const { kinematics, section } = elements[edge.block];
      const points = EDGE_RULE.points.map(([s], q) => {
        const point = edgePoint(mesh, edge, s);
        return {
          ...point,
          s,
          dA: EDGE_RULE.weights[q] * norm(point.normal) * kinematics.breadth(point.at[0], section.thickness),
        };
      });
      return { ...edge, points };
    });
    const all = edges.flatMap(({ points }) => points);
    if (problem.physics === "axisymmetric" && all.every(({ at }) => at[0] <= problem.drawing.tolerance)) {
      throw fault(item, "its edge lies on the axis, where a body of revolution has no surface.");
    }
    const area = all.reduce((sum, { dA }) => sum + dA, 0);
    for (const { block, cell, side, nodes, points } of edges) {
      const element = discretization.elementAt(block, cell);
      for (const point of points) {
        const xi = alongSide(element.values.interpolation.cell, side, point.s);
        this.scatter(block, cell, element.pointLoad(xi, scale(traction(point, area), point.dA)));
      }
      for (const node of nodes) this.touched.add(node);
    }
  }

  private onCells(load: Load): void {
    const { discretization } = this;
    for (const [block, marks] of selectCells(discretization.mesh, load.on, load.item).entries()) {
      if (!marks) continue;
      const { material } = discretization.elements[block].section;
      const [force, prestate] = [forcePerVolume(load, material, this.problem.physics), prestateOf(load, material)];
      if (prestate) this.prestates[block].push({ marks, prestate });
      for (let cell = 0; cell < marks.length; cell++) {
        if (marks[cell] && force) this.scatter(block, cell, discretization.elementAt(block, cell).bodyLoad(force));
        if (marks[cell] && prestate)
          this.scatter(block, cell, discretization.elementAt(block, cell).prestateLoad(prestate));
      }
    }
  }
}
