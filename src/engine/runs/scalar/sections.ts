import { CATALOGUE, ELEMENT_NAMES, isGlobal } from "../../../model/catalogue/catalogue.ts";
import type { Material } from "../../../model/resolve/materials.ts";
import type { Section } from "../../../model/resolve/sections.ts";
import { SOLID_COMPONENTS } from "../../materials/elastic.ts";

/** A scalar field does not lock, so every element is the plain, fully integrated one with the same nodes. */
export function plainSection({ name, element, material, thickness }: Section, physical: boolean): Section {
  const [plain = element] = ELEMENT_NAMES.filter(
    (other) =>
      !isGlobal(other) &&
      CATALOGUE[other].interpolation === CATALOGUE[element].interpolation &&
      CATALOGUE[other].formulation === "displacement",
  ).sort((a, b) => CATALOGUE[b].points - CATALOGUE[a].points);
  return { name, element: plain, material, thickness: physical ? thickness : 1, formulation: "displacement" };
}

/** A material whose "stress" is a flux, k times a gradient, so that the error estimate measures that. */
export const conductor = (name: string, k: number): Material => ({
  name,
  isotropic: true,
  E: k,
  nu: 0,
  compliance: Array.from({ length: SOLID_COMPONENTS ** 2 }, (_, i) => (i % (SOLID_COMPONENTS + 1) === 0 ? 1 / k : 0)),
});
