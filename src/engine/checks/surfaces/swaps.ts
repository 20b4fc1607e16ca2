// The elements that cures put on plates and shells.
import { CATALOGUE, type ElementName } from "../../../model/catalogue/catalogue.ts";
import { withFinerMesh, withPlainElement } from "../../../model/edits/cures.ts";
import { isExplicit, type Problem } from "../../../model/resolve/resolve.ts";
import type { Section } from "../../../model/resolve/sections.ts";
import type { Model } from "../../../model/schema.ts";
import { type Cure, offer } from "../diagnosis.ts";

/** By the nodes of a quadrilateral, the Mindlin element that has all its Gauss points, and the one that locks least. */
export const MINDLIN: Partial<Record<string, { full: ElementName; free: ElementName }>> = {
  quadrilateral4: { full: "Mindlin4", free: "MITC4" },
  quadrilateral8: { full: "Mindlin8", free: "Mindlin8-reduced" },
  quadrilateral9: { full: "Mindlin9", free: "Mindlin9-selective" },
};

export const mindlinOf = ({ element }: Section): (typeof MINDLIN)[string] => MINDLIN[CATALOGUE[element].interpolation];

/** MITC4 on about as many nodes. An explicit mesh keeps its cells, and gets the element that `listed` names for them, if any. */
export function swapping(
  { model, meshSize }: Problem,
  sections: Section[],
  listed: (section: Section) => ElementName | undefined,
): Cure {
  if (isExplicit(model)) {
    const swaps = sections.flatMap((section) => {
      const element = listed(section);
      return element ? [{ name: section.name, element }] : [];
    });
    const edit = (): Model =>
      swaps.reduce((result, { name, element }) => withPlainElement(result, [name], element), model);
    return swaps.length === sections.length ? offer(`Use ${swaps[0].element}`, edit) : {};
  }
  const names = sections.map(({ name }) => name);
  const swapped = (): Model => withPlainElement(model, names, "MITC4");
  return sections.some(({ element }) => CATALOGUE[element].order > 1)
    ? offer("Use MITC4, on cells half the size", () => withFinerMesh(swapped(), meshSize, 2))
    : offer("Use MITC4", swapped);
}
