import type { Distribution } from "../../model/expression/compile.ts";
import { fault } from "../../model/expression/scope.ts";
import { norm, scale, unit, type Vec } from "../../model/geometry/vector.ts";
import type { Load } from "../../model/resolve/conditions.ts";
import type { Problem } from "../../model/resolve/resolve.ts";
import { quote } from "../../model/spelling.ts";
import type { Element } from "../elements/element.ts";
import { gaussLine } from "../elements/quadrature/gauss.ts";
import type { Discretization } from "./discretization.ts";
import { type EdgePoint, edgePoint } from "./edge-points.ts";
import { pointNodes, positionOf, selectCells, selectEdges } from "./selection.ts";

/** A model's loads on one mesh. */
export interface Loading {
  /** Consistent nodal forces, by DOF. */
  forces: Float64Array;
  /** The nodes that edge and point loads act on. */
  touched: Set<number>;
  /** The temperature rise in a cell, if it has one. */
  temperature(block: number, cell: number): Distribution | undefined;
}

type Pair = [Distribution, Distribution];
const vectorAt = ([fx, fy]: Pair, [x, y]: Vec): Vec => [fx(x, y), fy(x, y)];

const EDGE_RULE = gaussLine(5);

class LoadAssembler implements Loading {
  readonly forces: Float64Array;
  readonly touched = new Set<number>();
  private readonly heated: { marks: (Uint8Array | undefined)[]; rise: Distribution }[] = [];

  constructor(
    private readonly problem: Problem,
    private readonly discretization: Discretization,
  ) {
    this.forces = new Float64Array(discretization.dofCount);
  }

  temperature(block: number, cell: number): Distribution | undefined {
    if (this.heated.length === 0) return undefined;
    const rises = this.heated.filter(({ marks }) => marks[block]?.[cell]);
    return rises.length <= 1 ? rises[0]?.rise : (x, y) => rises.reduce((sum, { rise }) => sum + rise(x, y), 0);
  }

  add(load: Load): void {
    const ring = this.problem.physics === "axisymmetric";
    switch (load.type) {
      case "pressure":
        this.onEdges(load, ({ at, normal }) => scale(unit(normal), -load.value(...at)));
        break;
      case "traction":
        this.onEdges(load, ({ at }) => vectorAt(load.value, at));
        break;
      case "force":
        if (load.on.point.length > 0) this.onPoints(load, load.value);
        else this.onEdges(load, ({ at }, area) => scale(vectorAt(load.value, at), 1 / area));
        break;
      case "gravity": {
        const [gx, gy] = load.value;
        const none: Distribution = (x, y) => {
          if (gx(x, y) === 0) return 0;
          throw fault(
            load.item,
            "in an axisymmetric model gravity acts along the axis, y. For a radial load use spin.",
          );
        };
        this.onMass(load, [ring ? none : gx, gy]);
        break;
      }
      case "spin":
        this.onMass(load, [(x) => load.value ** 2 * x, (_, y) => (ring ? 0 : load.value ** 2 * y)]);
        break;
      case "temperature":
        this.heated.push({ marks: selectCells(this.discretization.mesh, load.on, load.item), rise: load.value });
        this.onCells(load, "alpha", (element) => element.thermalLoad(load.value));
    }
  }

  private push(node: number, [fx, fy]: Vec): void {
    this.touched.add(node);
    this.forces[this.discretization.dof(node, "ux")] += fx;
    this.forces[this.discretization.dof(node, "uy")] += fy;
  }

  /** A total, shared equally. */
  private onPoints({ on, item }: Load, total: Pair): void {
    const { mesh } = this.discretization;
    const nodes = pointNodes(mesh, on, item);
    for (const node of nodes) {
      const at = positionOf(mesh, node);
      const force = vectorAt(total, at);
      if (this.problem.physics === "axisymmetric" && at[0] <= this.problem.drawing.tolerance && force[0] !== 0) {
        throw fault({ ...item, at }, "a point on the axis of an axisymmetric model can only be pushed along it, in y.");
      }
      this.push(node, scale(force, 1 / nodes.size));
    }
  }

  /** ∫ Nᵀ t dA. The traction may depend on the whole loaded area. */
  private onEdges({ type, on, item }: Load, traction: (point: EdgePoint, area: number) => Vec): void {
    const { mesh, elements } = this.discretization;
    const points = selectEdges(mesh, on, item, " Use a force there.").flatMap((edge) => {
      if (edge.inside && type === "pressure") {
        throw fault(item, "an edge between two regions has no outside for a pressure to push on. Use a traction.");
      }
      const { kinematics, section } = elements[edge.block];
      return EDGE_RULE.points.map(([xi], q) => {
        const point = edgePoint(mesh, edge, xi);
        const dA = EDGE_RULE.weights[q] * norm(point.normal) * kinematics.breadth(point.at[0], section.thickness);
        return { ...point, nodes: edge.nodes, dA };
      });
    });
    if (this.problem.physics === "axisymmetric" && points.every(({ at }) => at[0] <= this.problem.drawing.tolerance)) {
      throw fault(item, "its edge lies on the axis, where a body of revolution has no surface.");
    }
    const area = points.reduce((sum, { dA }) => sum + dA, 0);
    for (const point of points) {
      const force = scale(traction(point, area), point.dA);
      for (const [a, node] of point.nodes.entries()) this.push(node, scale(force, point.N[a]));
    }
  }

  private onMass(load: Load, acceleration: Pair): void {
    this.onCells(
      load,
      "density",
      (element) => element.bodyLoad(acceleration),
      ({ section }) => section.material.density ?? 0,
    );
  }

  private onCells(
    { on, item }: Load,
    needs: "density" | "alpha",
    forces: (element: Element) => Float64Array,
    factor: (element: Element) => number = () => 1,
  ): void {
    const { discretization } = this;
    for (const [block, marks] of selectCells(discretization.mesh, on, item).entries()) {
      if (!marks) continue;
      const { material } = discretization.elements[block].section;
      if (material[needs] === undefined)
        throw fault(item, `the material ${quote(material.name)} needs "${needs}" for this load.`);
      const times = factor(discretization.elements[block]);
      for (let cell = 0; cell < marks.length; cell++) {
        if (!marks[cell]) continue;
        const f = forces(discretization.elementAt(block, cell));
        const dofs = discretization.cellDofs(block, cell);
        for (let i = 0; i < dofs.length; i++) this.forces[dofs[i]] += times * f[i];
      }
    }
  }
}

export function loadingOf(problem: Problem, discretization: Discretization): Loading {
  const assembler = new LoadAssembler(problem, discretization);
  for (const load of problem.loads) assembler.add(load);
  return assembler;
}
