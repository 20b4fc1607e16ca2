import type { Load } from "../../../model/resolve/loads.ts";
import type { Problem } from "../../../model/resolve/resolve.ts";
import type { Discretization } from "../../analysis/discretization.ts";
import { coarseSideRule } from "../../analysis/loads/coarse.ts";
import { selectSides } from "../../analysis/selection.ts";
import { shapeOfSide, sidePoint } from "../../analysis/side-points.ts";
import { pressureOn } from "../../elements/nonlinear/pressure.ts";
import type { Response } from "../../elements/nonlinear/response.ts";
import { fineRule } from "../../elements/parts.ts";

/** A side under a pressure that follows it. `at` gives the full load on it, and that load's derivative. */
export interface Follower {
  dofs: Int32Array;
  at(u: Float64Array): Response;
}

/** Each place keeps the pressure that it has in the drawing. */
export function followersOf(load: Load, { physics }: Problem, discretization: Discretization): Follower[] {
  if (load.type !== "pressure") return [];
  const { mesh, elements, firstDof } = discretization;
  const { dimension, coordinates } = mesh;
  const axes = [0, 1, 2].slice(0, dimension);
  return selectSides(mesh, load.on, load.item).map((side) => {
    const [shape, element] = [shapeOfSide(mesh, side), elements[side.block]];
    const rule = load.coarse ? coarseSideRule(element, shape) : fineRule(shape);
    const points = rule.points.map((xi, q) => {
      const { N, at } = sidePoint(mesh, side, xi);
      const dN = new Float64Array(N.length * xi.length);
      shape.evaluate(xi, N, dN);
      return { N, dN, push: load.value(...at) * rule.weights[q] * element.section.thickness };
    });
    const dofs = Int32Array.from(side.nodes.flatMap((node) => axes.map((k) => firstDof[node] + k)));
    const X = Float64Array.from(side.nodes.flatMap((node) => axes.map((k) => coordinates[dimension * node + k])));
    return {
      dofs,
      at: (u) =>
        pressureOn(
          points,
          X.map((x, i) => x + u[dofs[i]]),
          dimension,
          physics === "axisymmetric",
        ),
    };
  });
}
