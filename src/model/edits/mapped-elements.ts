import { isGlobal, planeCounterpart } from "../catalogue/catalogue.ts";
import type { Model, SectionEntry } from "../schema.ts";

const mapped = <T extends SectionEntry>(sections: Record<string, T>): Record<string, T> =>
  Object.fromEntries(
    Object.entries(sections).map(([name, section]) => [
      name,
      isGlobal(section.element) ? { ...section, element: planeCounterpart(section.element) } : section,
    ]),
  );

/** Each quadrilateral in global coordinates gives way to the isoparametric one with its nodes. */
export const withMappedElements = (model: Model): Model => ({
  ...model,
  regions: mapped(model.regions),
  ...(model.elements && { elements: mapped(model.elements) }),
});
