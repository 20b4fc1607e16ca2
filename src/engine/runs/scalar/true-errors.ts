// The distance from a known solution.
import type { Distribution } from "../../../model/expression/compile.ts";
import { diagonal } from "../../../model/geometry/box.ts";
import type { TrueErrors } from "../../analysis/solution.ts";
import type { Interpolation } from "../../elements/interpolations/interpolation.ts";
import { fineRule } from "../../elements/parts.ts";
import { gaussCube, gaussSquare } from "../../elements/quadrature/gauss.ts";
import type { Rule } from "../../elements/quadrature/rule.ts";
import { blendOf, type Domain, gradientOf, LINES } from "./domain.ts";
import type { Equation } from "./equation.ts";

/** The square of an error is of a higher degree than any load. A simplex is a square or a cube, collapsed (Duffy 1982). */
function errorRule(interpolation: Interpolation): Pick<Rule, "points" | "weights"> {
  const { cell, order } = interpolation;
  if (cell.quartered) return fineRule(interpolation);
  const box = (cell.dimension === 3 ? gaussCube : gaussSquare)(order > 3 ? order + 3 : Math.min(5, order + 3));
  if (cell.name === "quadrilateral" || cell.name === "hexahedron") return box;
  const collapsed = cell.name === "tetrahedron" ? 3 : 2;
  const weights = [...box.weights];
  const points = box.points.map((xi, q) => {
    let left = 1;
    return xi.map((part, k) => {
      if (k >= collapsed) return part;
      const share = (left * (1 + part)) / 2;
      weights[q] *= left / 2;
      left -= share;
      return share;
    });
  });
  return { points, weights };
}

/** The norms √∫ e² dV and √∫ (k |grad e|² + q e²) dV. The known gradient is taken by central differences. */
export function trueErrorsOf(domain: Domain, { k, q }: Equation, u: Float64Array, exact: Distribution): TrueErrors {
  const step = 1e-6 * diagonal(domain.problem.box);
  const axes = [0, 1, 2].slice(0, domain.mesh.dimension).map((k) => [0, 1, 2].map((m) => Number(m === k)));
  const sums = { l2: 0, energy: 0, l2Norm: 0, energyNorm: 0 };
  domain.forEach((piece, points) => {
    for (const point of points()) {
      const { x, y, z, dV, dNdx } = point;
      const [known, gradient] = [exact(x, y, z), gradientOf(point, piece.nodes, u)];
      const error = known - blendOf(point, piece.nodes, u);
      const [conduction, reaction] = [k(piece, point) * dV, (q?.(piece, point) ?? 0) * dV];
      sums.l2 += error ** 2 * dV;
      sums.l2Norm += known ** 2 * dV;
      sums.energy += reaction * error ** 2;
      sums.energyNorm += reaction * known ** 2;
      // A line has a slope only along itself, which is the way that every shape function's gradient points.
      const along = [0, 1, 2].map((m) => (m < axes.length ? dNdx[m] : 0));
      for (const [a, b, c] of piece.block === LINES ? [along.map((part) => part / Math.hypot(...along))] : axes) {
        const slope =
          (exact(x + step * a, y + step * b, z + step * c) - exact(x - step * a, y - step * b, z - step * c)) /
          (2 * step);
        sums.energy += conduction * (slope - gradient[0] * a - gradient[1] * b - gradient[2] * c) ** 2;
        sums.energyNorm += conduction * slope ** 2;
      }
    }
  }, errorRule);
  const [l2, energy, l2Norm, energyNorm] = Object.values(sums).map(Math.sqrt);
  return { l2, energy, l2Norm, energyNorm };
}
