import { SOLID_COMPONENTS, solidElasticity } from "../../materials/elastic.ts";
import type { Kinematics } from "./kinematics.ts";

/** A body in three dimensions. */
export const solid: Kinematics = {
  dofs: ["ux", "uy", "uz"],
  components: SOLID_COMPONENTS,
  breadth: () => 1,
  elasticity: solidElasticity,
  strainMatrix({ dNdx }, B) {
    const columns = dNdx.length;
    for (let ux = 0, uy = 1, uz = 2; ux < columns; ux += 3, uy += 3, uz += 3) {
      B[ux] = dNdx[ux]; // εxx = ∂ux/∂x
      B[columns + uy] = dNdx[uy];
      B[2 * columns + uz] = dNdx[uz];
      B[3 * columns + ux] = dNdx[uy]; // γxy = ∂ux/∂y + ∂uy/∂x
      B[3 * columns + uy] = dNdx[ux];
      B[4 * columns + uy] = dNdx[uz]; // γyz
      B[4 * columns + uz] = dNdx[uy];
      B[5 * columns + uz] = dNdx[ux]; // γzx
      B[5 * columns + ux] = dNdx[uz];
    }
  },
};
