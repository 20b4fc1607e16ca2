// Loads integrated with as few Gauss points as CalculiX uses, so that a deck gives the answer that it gives there.
import type { Distribution } from "../../../model/expression/compile.ts";
import type { Element } from "../../elements/element.ts";
import type { Interpolation } from "../../elements/interpolations/interpolation.ts";
import { fineRule, ruleOf } from "../../elements/parts.ts";
import type { Rule } from "../../elements/quadrature/rule.ts";

/** The rule on a solid's face. An edge keeps the fine one, since in the plane CalculiX's is exact too. */
export function coarseSideRule({ values: { interpolation }, rule }: Element, side: Interpolation): Rule {
  if (side.cell.dimension === 1) return fineRule(side);
  if (interpolation.order === 1) return ruleOf(side.cell, interpolation.cell.name === "hexahedron" ? 4 : 1);
  return ruleOf(side.cell, side.cell.name === "triangle" ? 3 : rule.points.length === 27 ? 9 : 4);
}

/** ∫ N b dV at the points of the stiffness. An element with displacements beyond its nodes' keeps the fine rule. */
export function coarseBodyLoad(element: Element, b: Distribution[]): Float64Array {
  if (element.formulation.displacementMatrix) return element.bodyLoad(b);
  const f = new Float64Array(element.total);
  for (const point of element.values.points) {
    for (let k = 0; k < b.length; k++) {
      const force = b[k](point.x, point.y, point.z) * element.volume(point);
      for (let a = 0; a < point.N.length; a++) f[b.length * a + k] += point.N[a] * force;
    }
  }
  return f;
}
