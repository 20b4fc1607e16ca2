import { FAMILIES, type FamilyName, isFamily, ofOrder } from "../catalogue/families.ts";
import { fault, fieldOf, type Item, type Scope } from "../expression/scope.ts";
import type { Value } from "../schema.ts";

/** Throws unless the family has an element of this order. */
export function checkOrder(family: FamilyName, order: number, item: Item): void {
  const { most } = FAMILIES[family];
  if (!(Math.abs(order - Math.round(order)) < 1e-9 && order > 0.5 && order < most + 0.5))
    throw fault(item, `${family} takes a whole number from 1 to ${most}, and not ${order}.`);
}

/** The catalogue's entry for an element and its order. */
export function resolveElement<Name extends string>(
  { element, order, quadrature }: { element: Name; order?: Value; quadrature?: Value },
  scope: Scope,
  item: Item,
): Name {
  const own = fieldOf(item, "order");
  if (!isFamily(element)) {
    if (order === undefined) return element;
    throw fault(own, `${element} has only one. Remove it, or use one of ${Object.keys(FAMILIES).join(", ")}.`);
  }
  if (quadrature !== undefined)
    throw fault(fieldOf(item, "quadrature"), `${element} takes the Gauss points that its order needs. Remove it.`);
  const number = scope.number(order ?? FAMILIES[element].usual, "number", own);
  checkOrder(element, number, own);
  return ofOrder<Name>(element, Math.round(number));
}
