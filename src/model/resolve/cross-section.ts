// A member's section along one curve, with what the model leaves out filled in.
import { isBar } from "../catalogue/lines.ts";
import { fault, fieldOf, type Item, type Scope } from "../expression/scope.ts";
import { type Curve, pointAt } from "../geometry/curve.ts";
import { formatNumber, formatPoint } from "../numbers.ts";
import type { Couple, MemberEntry, Value } from "../schema.ts";
import { isRound, rectangleInTorsion } from "../shapes.ts";
import type { Quantity } from "../units.ts";

export interface CrossSection {
  area: number;
  /** 0 for a bar, as are the others. */
  I: number;
  shearArea: number;
  depth: number;
  /** Only a beam in space has these. */
  Iy?: number;
  J?: number;
  width?: number;
}

type Property = (curve: Curve) => (t: number) => number;

/** One value, which may use the coordinates, or a pair that each curve tapers between. */
function propertyOf(given: Value | Couple, quantity: Quantity, scope: Scope, item: Item): Property {
  const [first, last = first] = [given].flat().map((value) => scope.distribution(value, quantity, item));
  return (curve) => {
    const at = (t: number): number => {
      const place = pointAt(curve, t);
      const start = first(...place);
      const value = last === first ? start : start + t * (last(...place) - start);
      if (value > 0) return value;
      throw fault(
        { ...item, at: place },
        `it must be above 0, but is ${formatNumber(value)} at ${formatPoint(place)}.`,
      );
    };
    // It may come to nothing at the very end, as a cone does.
    for (const t of [0.5, 1e-9, 1 - 1e-9]) at(t);
    return at;
  };
}

/** What is left out is that of a solid rectangle; but a round section has the diameter that its area and I give it. */
export function completed(given: Partial<CrossSection> & { area: number; I: number }, inSpace: boolean): CrossSection {
  const { area, I, shearArea = area / 1.2 } = given;
  if (!inSpace) return { area, I, shearArea, depth: given.depth ?? Math.sqrt((12 * I) / area) };
  const Iy = given.Iy ?? (given.width === undefined ? area ** 4 / (144 * I) : (area * given.width ** 2) / 12);
  const J = given.J ?? rectangleInTorsion(area, Math.sqrt(I / Iy)).J;
  const diameter = isRound({ I, Iy, J })
    ? (given.depth ?? given.width ?? Math.sqrt((8 * I) / area + (2 * area) / Math.PI))
    : undefined;
  const depth = given.depth ?? diameter ?? Math.sqrt((12 * I) / area);
  return { area, I, shearArea, depth, Iy, J, width: given.width ?? diameter ?? Math.sqrt((12 * Iy) / area) };
}

export function resolveCrossSection(
  entry: MemberEntry,
  inSpace: boolean,
  scope: Scope,
  item: Item,
): (curve: Curve) => (t: number) => CrossSection {
  const property = (key: keyof CrossSection, quantity: Quantity, isUsed = true): Property | undefined => {
    const given = isUsed ? entry[key] : undefined;
    return given === undefined ? undefined : propertyOf(given, quantity, scope, fieldOf(item, key));
  };
  const area = propertyOf(entry.area, "area", scope, fieldOf(item, "area"));
  if (isBar(entry.element))
    return (curve) => {
      const areaAt = area(curve);
      return (t) => ({ area: areaAt(t), I: 0, shearArea: 0, depth: 0 });
    };
  const inertia = property("I", "inertia");
  if (!inertia) throw fault(item, 'a beam needs "I", the second moment of its area.');
  const others = [
    property("shearArea", "area"),
    property("depth", "length"),
    property("Iy", "inertia", inSpace),
    property("J", "inertia", inSpace),
    property("width", "length", inSpace),
  ];
  return (curve) => {
    const [areaAt, inertiaAt, othersAt] = [area(curve), inertia(curve), others.map((other) => other?.(curve))];
    return (t) => {
      const [shearArea, depth, Iy, J, width] = othersAt.map((at) => at?.(t));
      return completed({ area: areaAt(t), I: inertiaAt(t), shearArea, depth, Iy, J, width }, inSpace);
    };
  };
}
