// What the changes between the plane and a solid share.
import { CATALOGUE, type ElementName, quadratureChoices } from "../catalogue/catalogue.ts";
import { diagonal } from "../geometry/box.ts";
import { roundStep, tidy } from "../numbers.ts";
import type { LoadEntry, Model, Pair, SectionEntry, Value } from "../schema.ts";
import type { Sketch } from "../sketch.ts";
import { scaled } from "./values.ts";

/** A changed model, and what its user should be told of the change. */
export interface Conversion {
  model: Model;
  remarks: string[];
}

/** A quarter shows the section, and solves in a fraction of the time of a whole turn. */
export const USUAL_ANGLE = 90;

/** For a drawing that gives no thickness, and so has one of 1: that, if it is in proportion to the drawing. */
export function usualDepth({ box }: Sketch): number {
  const size = diagonal(box);
  return size === 0 || (size >= 1 && size <= 50) ? 1 : roundStep(size / 50);
}

/** A scaling that undoes the last one leaves no trace in an expression. */
export function rescaled(value: Value, factor: number): Value {
  const [, rest, last] =
    (typeof value === "string" && /^(\([^()]*\)|[^+-]*)\*(\d[\d.]*(?:e-?\d+)?)$/.exec(value)) || [];
  if (rest === undefined) return scaled(value, factor);
  return scaled(rest.replace(/^\(([^()]*)\)$/, "$1"), tidy(Number(last) * factor, 14));
}

/** Scales the total forces that `picks` chooses. Returns whether any changed. */
export function scaleForces(draft: Model, factor: number, picks = (_: LoadEntry): boolean => true): boolean {
  const forces = draft.loads.filter((load) => load.type === "force").filter(picks);
  if (factor === 1) return false;
  for (const load of forces) load.value = load.value.map((part) => rescaled(part, factor)) as Pair;
  return forces.length > 0;
}

/** Gives a section the element of another dimension, with as many Gauss points each way if it can have them. */
export function changeElement(section: SectionEntry, element: ElementName, power: number, remarks: string[]): void {
  const { quadrature } = section;
  section.element = element;
  delete section.order;
  if (quadrature === undefined) return;
  const points = Math.round(Number(quadrature) ** power);
  const isProduct = ["quadrilateral", "hexahedron"].includes(CATALOGUE[element].shape);
  if (isProduct && quadratureChoices(element).includes(points)) section.quadrature = points;
  else {
    delete section.quadrature;
    remarks.push(`${element} takes its own Gauss points.`);
  }
}
