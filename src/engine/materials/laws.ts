import type { Physics } from "../../model/physics.ts";
import type { Material } from "../../model/resolve/materials.ts";
import {
  elasticity,
  PLANE_COMPONENTS,
  planeStressElasticity,
  SOLID_COMPONENTS,
  solidElasticity,
  thinning,
} from "./elastic.ts";
import { type Law, unstressed } from "./law.ts";
import { neoHookean } from "./neo-hookean.ts";
import { plastic, powerLaw, viscoplastic } from "./von-mises.ts";

const NONLINEAR: Record<NonNullable<Material["law"]>, (material: Material, components: number) => Law> = {
  "neo-hookean": neoHookean,
  "power-law": powerLaw,
  plastic,
  viscoplastic,
};

/** σ = D ε. Between Green's strain and the second Piola-Kirchhoff stress, that is St Venant and Kirchhoff's material. */
const hooke =
  (elastic: Float64Array): Law =>
  ({ strain, stress, D }) => {
    const n = strain.length;
    D.set(elastic);
    stress.fill(0);
    for (let i = 0; i < n; i++) for (let j = 0; j < n; j++) stress[i] += D[i * n + j] * strain[j];
  };

/** In plane stress it also writes the strain zz. */
export function lawOf(material: Material, physics: Physics): Law {
  if (material.law) {
    const law = NONLINEAR[material.law](material, physics === "solid" ? SOLID_COMPONENTS : PLANE_COMPONENTS);
    return physics === "plane-stress" ? unstressed(law, [2]) : law;
  }
  if (physics !== "plane-stress") return hooke(physics === "solid" ? solidElasticity(material) : elasticity(material));
  const inPlane = hooke(planeStressElasticity(material));
  return (point) => {
    inPlane(point);
    point.strain[2] = thinning(material, point.stress[0], point.stress[1], point.stress[3]);
  };
}

/** For a bar along x, with four components. It also writes the strains across. */
export function uniaxialLaw(material: Material): Law {
  if (material.law) return unstressed(NONLINEAR[material.law](material, PLANE_COMPONENTS), [1, 2]);
  return ({ strain, stress, D }) => {
    D[0] = material.E;
    stress[0] = material.E * strain[0];
    strain[1] = strain[2] = -material.nu * strain[0];
  };
}
