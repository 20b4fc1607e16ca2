import { elasticity, PLANE_COMPONENTS } from "../../materials/elastic.ts";
import type { Kinematics } from "./kinematics.ts";

/** A slice of a long body: εzz = 0. */
export const planeStrain: Kinematics = {
  dofs: ["ux", "uy"],
  components: PLANE_COMPONENTS,
  breadth: (_, thickness) => thickness,
  elasticity,
  strainMatrix({ dNdx }, B) {
    const columns = dNdx.length;
    for (let ux = 0, uy = 1; ux < columns; ux += 2, uy += 2) {
      B[ux] = dNdx[ux]; // εxx = ∂ux/∂x
      B[columns + uy] = dNdx[uy]; // εyy = ∂uy/∂y
      B[3 * columns + ux] = dNdx[uy]; // γxy = ∂ux/∂y + ∂uy/∂x
      B[3 * columns + uy] = dNdx[ux];
    }
  },
};
