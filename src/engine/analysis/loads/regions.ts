import { fault } from "../../../model/expression/scope.ts";
import { norm, scale, unit, type Vec, vectorOf } from "../../../model/geometry/vector.ts";
import type { Load } from "../../../model/resolve/loads.ts";
import type { Problem } from "../../../model/resolve/resolve.ts";
import type { Prestate } from "../../elements/element.ts";
import { onSide } from "../../elements/interpolations/interpolation.ts";
import { fineRule } from "../../elements/parts.ts";
import type { Rule } from "../../elements/quadrature/rule.ts";
import { cellCount } from "../../mesh/mesh.ts";
import type { Discretization } from "../discretization.ts";
import { selectCells, selectSides } from "../selection.ts";
import { type SidePoint, shapeOfSide, sidePoint } from "../side-points.ts";
import { coarseBodyLoad, coarseSideRule } from "./coarse.ts";
import { prestatesOf } from "./prestates.ts";
import { forcePerVolume } from "./volume.ts";

/** The loads on regions' sides and cells. */
export class RegionLoads {
  /** The nodes of the loaded sides. */
  readonly touched = new Set<number>();
  /** For each block, what its cells hold before they move. */
  protected readonly prestates: { marks: Uint8Array; of(cell: number): Prestate }[][];
  /** For each block, the loads on its cells' internal DOFs. */
  private readonly internal: Float64Array[];

  constructor(
    protected readonly problem: Problem,
    protected readonly discretization: Discretization,
    protected readonly forces: Float64Array,
  ) {
    const { elements, mesh } = discretization;
    this.prestates = elements.map(() => []);
    this.internal = elements.map(({ size, total }, b) => new Float64Array((total - size) * cellCount(mesh.blocks[b])));
  }

  prestate(block: number, cell: number): Prestate | undefined {
    if (this.prestates[block].length === 0) return undefined;
    const own = this.prestates[block].filter(({ marks }) => marks[cell]).map(({ of }) => of(cell));
    if (own.length <= 1) return own[0];
    return (point, strain, stress) => {
      for (const prestate of own) prestate(point, strain, stress);
    };
  }

  internalLoads(block: number, cell: number): Float64Array | undefined {
    const { size, total } = this.discretization.elements[block];
    return total > size ? this.internal[block].subarray(cell * (total - size), (cell + 1) * (total - size)) : undefined;
  }

  add(load: Load): void {
    if (load.type === "pressure") this.onSides(load, ({ at, normal }) => scale(unit(normal), -load.value(...at)));
    else if (load.type === "traction" || load.type === "force") {
      this.onSides(load, ({ at }, area) =>
        vectorOf(at.length, (k) => load.value[k](...at) / (load.type === "force" ? area : 1)),
      );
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

  protected scatter(block: number, cell: number, f: Float64Array): void {
    const dofs = this.discretization.cellDofs(block, cell);
    const internal = f.length - dofs.length;
    for (let i = 0; i < dofs.length; i++) this.forces[dofs[i]] += f[i];
    for (let i = 0; i < internal; i++) this.internal[block][cell * internal + i] += f[dofs.length + i];
  }

  /** ∫ Hᵀ t dA. The traction may depend on the whole loaded area. */
  private onSides({ type, on, item, coarse }: Load, traction: (point: SidePoint, area: number) => Vec): void {
    const { discretization, problem } = this;
    const { mesh, elements } = discretization;
    const rules = new Map<object, Rule>();
    const sides = selectSides(mesh, on, item, " Use a force there.").map((side) => {
      if (side.inside && type === "pressure")
        throw fault(
          item,
          `${mesh.dimension === 3 ? "a face within the solid" : "an edge between two regions"} has no outside for a pressure to push on. Use a traction.`,
        );
      const { kinematics, section } = elements[side.block];
      const shape = shapeOfSide(mesh, side);
      const rule = coarse ? coarseSideRule(elements[side.block], shape) : (rules.get(shape) ?? fineRule(shape));
      rules.set(shape, rule);
      const points = rule.points.map((s, q) => {
        const point = sidePoint(mesh, side, s);
        return {
          ...point,
          s,
          dA: rule.weights[q] * norm(point.normal) * kinematics.breadth(point.at[0], section.thickness),
        };
      });
      return { ...side, points };
    });
    const all = sides.flatMap(({ points }) => points);
    if (problem.physics === "axisymmetric" && all.every(({ at }) => at[0] <= problem.drawing.tolerance)) {
      throw fault(item, "its edge lies on the axis, where a body of revolution has no surface.");
    }
    const area = all.reduce((sum, { dA }) => sum + dA, 0);
    for (const { block, cell, side, nodes, points } of sides) {
      const element = discretization.elementAt(block, cell);
      for (const point of points) {
        const xi = onSide(element.values.interpolation.cell, side, point.s);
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
      const [force, of] = [
        forcePerVolume(load, material, this.problem.physics),
        prestatesOf(load, discretization, block),
      ];
      if (of) this.prestates[block].push({ marks, of });
      for (let cell = 0; cell < marks.length; cell++) {
        if (marks[cell] && force) {
          const element = discretization.elementAt(block, cell);
          this.scatter(block, cell, load.coarse ? coarseBodyLoad(element, force) : element.bodyLoad(force));
        }
        if (marks[cell] && of) this.scatter(block, cell, discretization.elementAt(block, cell).prestateLoad(of(cell)));
      }
    }
  }
}
