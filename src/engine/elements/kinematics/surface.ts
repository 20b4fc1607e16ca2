import { RESULTANTS } from "../../../model/laminate.ts";
import { FacetValues } from "../surfaces/facet.ts";
import { surfaceOf } from "../surfaces/flat-shell.ts";
import type { Kinematics } from "./kinematics.ts";

/** A plate or a shell. Its stresses are resultants, already summed through the thickness; its formulation writes all of B. */
export const surface: Kinematics = {
  dofs: ["ux", "uy", "uz"],
  components: RESULTANTS,
  breadth: () => 1,
  valuesOn: (interpolation, rule, section) => new FacetValues(interpolation, rule, section.surface?.sweep),
  strainMatrix() {},
  elasticity(_, section) {
    const { ABD, shear } = surfaceOf(section).laminate;
    return Float64Array.from(
      [...ABD.map((row) => [...row, 0, 0]), ...shear.map((row) => [0, 0, 0, 0, 0, 0, ...row])].flat(),
    );
  },
};
