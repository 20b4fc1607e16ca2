import { ROTATIONS } from "../../../model/dofs.ts";
import type { Distribution } from "../../../model/expression/compile.ts";
import { fault } from "../../../model/expression/scope.ts";
import { attempt } from "../../../model/finding.ts";
import { add, crossInSpace, norm, scale, unit, type Vec, vectorOf } from "../../../model/geometry/vector.ts";
import { EXPOSURES, RESULTANTS } from "../../../model/laminate.ts";
import type { Load } from "../../../model/resolve/loads.ts";
import type { Element, Prestate } from "../../elements/element.ts";
import { onSide } from "../../elements/interpolations/interpolation.ts";
import { lineInterpolation } from "../../elements/parts.ts";
import { gaussLine } from "../../elements/quadrature/gauss.ts";
import { surfaceOf } from "../../elements/surfaces/flat-shell.ts";
import { cellNodes, cellNormal, selectCells, selectSides } from "../selection.ts";
import { pointAmong } from "../side-points.ts";
import { nodalRise } from "./prestates.ts";
import { RegionLoads } from "./regions.ts";
import { forcePerVolume, needed } from "./volume.ts";

const DIFFERENCE = EXPOSURES.indexOf("temperature-difference");

/** The top's value less the bottom's. A formula that has no value off the middle surface is even through the thickness. */
function differenceAcross(value: Distribution, at: Vec, across: Vec): number {
  const onFace = (side: number): number => value(...add(at, scale(across, side)));
  return attempt(() => onFace(0.5) - onFace(-0.5)) ?? 0;
}

/** The loads on the faces, the edges and the material of a plate or a shell. */
export class SurfaceLoads extends RegionLoads {
  override add(load: Load): void {
    const { on, type } = load;
    const isApplied =
      type === "pressure" || type === "traction" || type === "force" || type === "distributed" || type === "moment";
    if (!isApplied) this.inMaterial(load);
    else if (on.region.length > 0) this.onFaces(load);
    if (isApplied && on.curve.length + on.point.length > 0) this.onEdges(load);
  }

  private eachCell({ on, item }: Load, visit: (element: Element, block: number, cell: number) => void): void {
    for (const [block, marks] of selectCells(this.discretization.mesh, on, item).entries())
      for (const [cell, marked] of marks?.entries() ?? [])
        if (marked) visit(this.discretization.elementAt(block, cell), block, cell);
  }

  private onFaces(load: Load): void {
    let area = 0;
    if (load.type === "force")
      this.eachCell(load, ({ values }) => {
        for (const { weight, detJ } of values.points) area += weight * detJ;
      });
    this.eachCell(load, (element, block, cell) => {
      const perArea: Distribution[] =
        load.type === "pressure"
          ? cellNormal(this.discretization.mesh, block, cell).map((part) => (x, y, z) => -part * load.value(x, y, z))
          : (load.value as Distribution[]).map((part) => (x, y, z) => part(x, y, z) / (area || 1));
      this.scatter(block, cell, element.bodyLoad(perArea));
    });
  }

  /** A force and a moment are totals. A pressure and a traction act on the thickness, as they do in the plane. */
  private onEdges(load: Load): void {
    const { discretization } = this;
    const { mesh } = discretization;
    const { type, item } = load;
    const points = selectSides(mesh, load.on, item, " Use a force there.").flatMap((side) => {
      if (side.inside && type === "pressure")
        throw fault(
          item,
          "an edge within the surface has no outside for a pressure to push on. Use a distributed load.",
        );
      const rule = gaussLine(Math.max(5, 2 * side.nodes.length - 1));
      return rule.points.map((s, q) => {
        const {
          N,
          at,
          tangents: [tangent],
        } = pointAmong(mesh, side.nodes, lineInterpolation(side.nodes.length), s);
        return { ...side, s, N, at, tangent, ds: rule.weights[q] * norm(tangent) };
      });
    });
    const length = points.reduce((sum, { ds }) => sum + ds, 0);
    for (const { block, cell, side, nodes, s, N, at, tangent, ds } of points) {
      const element = discretization.elementAt(block, cell);
      const share =
        type === "distributed"
          ? ds
          : type === "force" || type === "moment"
            ? ds / length
            : ds * element.section.thickness;
      const amount: Vec =
        load.type === "pressure"
          ? scale(unit(crossInSpace(tangent, cellNormal(mesh, block, cell))), -share * load.value(...at))
          : vectorOf(3, (k) => share * (load.value as Distribution[])[k](...at));
      for (const node of nodes) this.touched.add(node);
      const xi = onSide(element.values.interpolation.cell, side, s);
      if (type !== "moment") this.scatter(block, cell, element.pointLoad(xi, amount));
      else if (element.formulation.turnMatrix && !amount[2]) {
        const [H, f] = [new Float64Array(2 * element.total), new Float64Array(element.total)];
        element.formulation.turnMatrix(xi, H);
        this.scatter(
          block,
          cell,
          f.map((_, j) => amount[0] * H[j] + amount[1] * H[element.total + j]),
        );
      } else this.turn(load, nodes, N, amount);
    }
  }

  private turn({ item }: Load, nodes: number[], N: Float64Array, moment: Vec): void {
    for (const [k, name] of ROTATIONS.entries()) {
      for (const [a, node] of nodes.entries()) {
        const dof = this.discretization.dof(node, name);
        if (dof >= 0) this.forces[dof] += N[a] * moment[k];
        else if (moment[k] !== 0) throw fault(item, "a plate takes moments about x and y, and not about z.");
      }
    }
  }

  private inMaterial(load: Load): void {
    const { discretization, problem } = this;
    for (const [block, marks] of selectCells(discretization.mesh, load.on, load.item).entries()) {
      if (!marks) continue;
      const { plies, inertia, thickness } = surfaceOf(discretization.elements[block].section).laminate;
      const layers = plies.map(({ material, top, bottom }) => ({
        force: forcePerVolume(load, material, problem.physics),
        moments: [top - bottom, (top ** 2 - bottom ** 2) / 2],
      }));
      const [perArea, firstMoment] = [0, 1].map((n) =>
        [0, 1, 2].map(
          (k): Distribution =>
            (x, y, z) =>
              layers.reduce((sum, { force, moments }) => sum + moments[n] * (force?.[k](x, y, z) ?? 0), 0),
        ),
      );
      const isLopsided = inertia && Math.abs(inertia[1]) > 1e-12 * inertia[0] * thickness;
      const of = layers[0].force ? undefined : this.exposure(load, block);
      if (of) this.prestates[block].push({ marks, of });
      for (const [cell, marked] of marks.entries()) {
        const element = marked ? discretization.elementAt(block, cell) : undefined;
        if (!element) continue;
        this.scatter(block, cell, of ? element.prestateLoad(of(cell)) : element.bodyLoad(perArea));
        if (!of && isLopsided) this.tip(load, block, cell, firstMoment);
      }
    }
  }

  /** The couple of forces that act off the middle surface, from their ∫ b z dz. */
  private tip(load: Load, block: number, cell: number, firstMoment: Distribution[]): void {
    const { mesh, elements } = this.discretization;
    const [nodes, normal] = [[...cellNodes(mesh, block, cell)], cellNormal(mesh, block, cell)];
    for (const { N, x, y, z, weight, detJ } of elements[block].values.points) {
      const force = vectorOf(3, (k) => firstMoment[k](x, y, z) * weight * detJ);
      this.turn(load, nodes, N, crossInSpace(normal, force));
    }
  }

  /** The strains of a free plate. A longer array also gets the exposure itself, which the plies' stresses need. */
  private exposure(load: Load, block: number): (cell: number) => Prestate {
    const { plies, free, thickness } = surfaceOf(this.discretization.elements[block].section).laminate;
    const kind = load.type === "nodal-temperature" ? 0 : EXPOSURES.indexOf(load.type as (typeof EXPOSURES)[number]);
    for (const { material } of plies) needed(material, load.type === "moisture" ? "swelling" : "expansion", load);
    const atNodes = load.type === "nodal-temperature" ? nodalRise(load.value, this.discretization, block) : undefined;
    const expose = (strain: Float64Array, to: number, amount: number): void => {
      for (const [k, each] of free[to].entries()) strain[k] += each * amount;
      if (strain.length > RESULTANTS) strain[RESULTANTS + to] += amount;
    };
    return (cell) => {
      const across = scale(cellNormal(this.discretization.mesh, block, cell), thickness);
      return ({ x, y, z, xi }, strain) => {
        expose(strain, kind, atNodes ? atNodes(cell, xi) : (load.value as Distribution)(x, y, z));
        if (load.type === "temperature") expose(strain, DIFFERENCE, differenceAcross(load.value, [x, y, z], across));
      };
    };
  }
}
