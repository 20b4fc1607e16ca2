import { isBar, LINE_CATALOGUE, type LineElementName } from "../catalogue.ts";
import { fault, fieldOf, type Item, type Scope } from "../expression/scope.ts";
import { type Curve, distanceTo, isClosed, pointAt } from "../geometry/curve.ts";
import { formatNumber, formatPoint } from "../numbers.ts";
import type { Couple, MemberEntry, Model, Value } from "../schema.ts";
import { quote } from "../spelling.ts";
import type { Quantity } from "../units.ts";
import { type Drawing, itemOf, lookUp, pointsOf } from "./drawing.ts";
import { type Material, resolveMaterial } from "./materials.ts";

export interface CrossSection {
  area: number;
  /** 0 for a bar, as are the others. */
  I: number;
  shearArea: number;
  depth: number;
}

/** One curve of a member. */
export interface Span {
  name: string;
  curve: Curve;
  /** The names of its ends; none for a whole circle. */
  ends: string[];
  /** It is an edge of a region, and is bonded to it all along. */
  bonded: boolean;
  sectionAt(t: number): CrossSection;
}

/** Bars or beams of one kind, along some curves. */
export interface Member {
  name: string;
  element: LineElementName;
  material: Material;
  spans: Span[];
  /** Points at which its beams turn freely. */
  hinges: string[];
  /** Elements on each curve, where the model says. */
  divisions?: number;
  quadrature?: number;
}

/** A property along a curve: one value, which may use x and y, or a pair that it tapers between. */
function along(
  given: Value | Couple,
  quantity: Quantity,
  curve: Curve,
  scope: Scope,
  item: Item,
): (t: number) => number {
  const [first, last = first] = [given].flat().map((value) => scope.distribution(value, quantity, item));
  const at = (t: number): number => {
    const place = pointAt(curve, t);
    const value = first(...place) + t * (last(...place) - first(...place));
    if (value > 0) return value;
    throw fault({ ...item, at: place }, `it must be above 0, but is ${formatNumber(value)} at ${formatPoint(place)}.`);
  };
  // It may come to nothing at the very end, as a cone does.
  for (const t of [0.5, 1e-9, 1 - 1e-9]) at(t);
  return at;
}

function sectionAlong(entry: MemberEntry, curve: Curve, scope: Scope, item: Item): Span["sectionAt"] {
  const property = (
    key: "area" | "I" | "shearArea" | "depth",
    quantity: Quantity,
  ): ((t: number) => number) | undefined => {
    const given = entry[key];
    return given === undefined ? undefined : along(given, quantity, curve, scope, fieldOf(item, key));
  };
  const areaAt = along(entry.area, "area", curve, scope, fieldOf(item, "area"));
  if (isBar(entry.element)) return (t) => ({ area: areaAt(t), I: 0, shearArea: 0, depth: 0 });
  const [inertiaAt, shearAreaAt, depthAt] = [
    property("I", "inertia"),
    property("shearArea", "area"),
    property("depth", "length"),
  ];
  if (!inertiaAt) throw fault(item, 'a beam needs "I", the second moment of its area.');
  return (t) => {
    const [area, I] = [areaAt(t), inertiaAt(t)];
    // Without the other two it is a solid rectangle.
    return { area, I, shearArea: shearAreaAt?.(t) ?? area / 1.2, depth: depthAt?.(t) ?? Math.sqrt((12 * I) / area) };
  };
}

function wholeNumber(value: Value | undefined, most: number, scope: Scope, item: Item): number | undefined {
  if (value === undefined) return undefined;
  const count = scope.number(value, "number", item);
  if (Math.abs(count - Math.round(count)) < 1e-9 && count > 0.5 && count <= most) return Math.round(count);
  throw fault(item, `it needs a whole number from 1 to ${most}, but is ${count}.`);
}

/** A curve that is drawn over an edge looks like a stiffener, but would be joined to the region only at points. */
function checkOffEdges(
  name: string,
  curve: Curve,
  edges: Set<string>,
  { curves, tolerance }: Drawing,
  item: Item,
): void {
  const liesOn = (part: Curve, whole: Curve): boolean =>
    [0, 0.3, 0.5, 1].every((t) => distanceTo(whole, pointAt(part, t)) <= tolerance);
  for (const edge of edges) {
    const other = curves.get(edge);
    if (!other || !(liesOn(curve, other) || liesOn(other, curve))) continue;
    throw fault(
      { ...item, on: [name, edge] },
      `${quote(name)} lies along the edge ${quote(edge)}, but is another curve, so they would not be bonded. ` +
        "Put the member on the edge itself, split if need be.",
    );
  }
}

export function resolveMember(name: string, entry: MemberEntry, model: Model, scope: Scope, drawing: Drawing): Member {
  const item = { ...itemOf("members", name), on: entry.curves };
  if (model.physics === "axisymmetric")
    throw fault(item, "a bar or a beam is not a body of revolution. Choose a plane physics, or draw it as a region.");
  if (entry.curves.length === 0) throw fault(item, "it has no curves.");
  const material = resolveMaterial(
    entry.material,
    lookUp(model.materials, entry.material, "material", item),
    model.physics,
    scope,
  );
  if (!material.isotropic)
    throw fault(item, `its material ${quote(entry.material)} is orthotropic, and a member needs one "E".`);
  const edges = new Set(
    Object.values(model.regions).flatMap(({ boundary, holes = [] }) => [...boundary, ...holes.flat()]),
  );
  const spans = entry.curves.map((curveName, i): Span => {
    const drawn = lookUp(model.curves, curveName, "curve", item);
    const curve = drawing.curves.get(curveName);
    if (!curve) throw fault(item, `its curve ${quote(curveName)} cannot be drawn.`);
    if (entry.curves.indexOf(curveName) < i) throw fault(item, `it lists ${quote(curveName)} twice.`);
    const bonded = edges.has(curveName);
    if (!bonded) checkOffEdges(curveName, curve, edges, drawing, item);
    if (curve.kind === "arc" && !bonded && isBar(entry.element)) {
      throw fault({ ...item, on: [curveName] }, `${quote(curveName)} is curved, and a bar cannot bend. Choose a beam.`);
    }
    return {
      name: curveName,
      curve,
      bonded,
      ends: isClosed(curve) ? [] : pointsOf(drawn),
      sectionAt: sectionAlong(entry, curve, scope, item),
    };
  });
  const { hinges = [], element } = entry;
  for (const hinge of hinges) {
    lookUp(model.points, hinge, "point", fieldOf(item, "hinges"));
    const at = drawing.points.get(hinge);
    if (at && spans.some(({ curve }) => distanceTo(curve, at) <= drawing.tolerance)) continue;
    throw fault({ ...item, at }, `its hinge ${quote(hinge)} is not on any of its curves.`);
  }
  const quadrature = wholeNumber(entry.quadrature, 8, scope, fieldOf(item, "quadrature"));
  const { theory, nodes } = LINE_CATALOGUE[element];
  if (quadrature === 1 && hinges.length > 0 && !isBar(element) && (theory !== "timoshenko" || nodes === 3)) {
    throw fault(item, "with one Gauss point its hinges would have nothing to hold them. Give it two or more.");
  }
  return {
    name,
    element,
    material,
    spans,
    hinges,
    quadrature,
    divisions: wholeNumber(entry.divisions, 2000, scope, fieldOf(item, "divisions")),
  };
}
