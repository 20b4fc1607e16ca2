// The elements that can race on a model, and those that do unless others are chosen.
import { isStructural } from "../../../model/analyses/scalar.ts";
import {
  CATALOGUE,
  ELEMENT_NAMES,
  type ElementName,
  isGlobal,
  planeCounterpart,
} from "../../../model/catalogue/catalogue.ts";
import { isSurface } from "../../../model/physics.ts";
import type { Model } from "../../../model/schema.ts";
import { elementOptions, elementsOf, rivalsOf, sectionsOf } from "../../compare/variant.ts";

export const MOST_ENTRANTS = 8;

const PLANE: ElementName[] = ["T3", "Q4", "T6", "Q8", "Q16"];
const SOLID: ElementName[] = ["Tet4", "Hex8", "Tet10", "Hex20"];

/** As the options of a `Choice`. In a scalar field the cures for locking are all the plain element, and are left out. */
export function entrantOptions(model: Model): [string, string, string][] {
  const hasParts = sectionsOf(model).length > 0;
  return elementOptions(model).filter(([name]) => {
    const element = ELEMENT_NAMES.find((each) => each === name);
    if (!element) return !hasParts;
    const { refuses, formulation, group } = CATALOGUE[element];
    const isPlain = formulation === "displacement" && group !== "Reduced integration";
    return !refuses?.[model.physics] && (isPlain || isStructural(model));
  });
}

function usualEntrants(model: Model): string[] {
  const own = elementsOf(model);
  const element = sectionsOf(model).at(0)?.element;
  if (!element || isSurface(model.physics)) return [...own, ...rivalsOf(model)];
  return [
    ...own,
    ...(isGlobal(element) ? [planeCounterpart(element)] : []),
    ...(model.physics === "solid" ? SOLID : PLANE),
  ];
}

/** `given` is a list with blanks, from a link. */
export function entrantsOf(model: Model, given = ""): string[] {
  const asked = given.split(/\s+/).filter(Boolean);
  return [...new Set(asked.length > 0 ? asked : usualEntrants(model))].slice(0, MOST_ENTRANTS);
}
