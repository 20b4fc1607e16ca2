import { isFamily } from "../catalogue/families.ts";
import { isBar, LINE_CATALOGUE, type LineElementName } from "../catalogue/lines.ts";
import { fault, fieldOf, type Item, type Scope } from "../expression/scope.ts";
import { type Curve, distanceTo, isClosed, line, pointAt, tangentAt } from "../geometry/curve.ts";
import { crossInSpace, distance, lerp, norm, unit, type Vec, vectorOf } from "../geometry/vector.ts";
import { LIMITS } from "../limits.ts";
import { formatCount, formatPoint } from "../numbers.ts";
import { isSpatial } from "../physics.ts";
import type { MemberEntry, Model, Value } from "../schema.ts";
import { quote } from "../spelling.ts";
import { type CrossSection, resolveCrossSection } from "./cross-section.ts";
import { type Drawing, itemOf, lookUp, pointsOf } from "./drawing.ts";
import { type Material, resolveMaterial } from "./materials.ts";
import { resolveElement } from "./order.ts";

export type { CrossSection };

/** One curve of a member, or one of its cells in an explicit mesh. */
export interface Span {
  name: string;
  curve: Curve;
  /** The names of its ends; none for a whole circle. */
  ends: string[];
  /** It is an edge of a region, and is bonded to it all along. */
  bonded: boolean;
  /** The middle node that a cell lists. */
  middle?: string;
  sectionAt(t: number): CrossSection;
  /** The direction of a beam's depth, in space, where the model says. */
  upAt?(t: number): Vec;
}

type Course = Omit<Span, "sectionAt" | "upAt">;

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

/** What results call one cell of a member. */
export const spanOfCell = (member: string, number: string): string => `${member} #${number}`;

function resolveUp({ up }: MemberEntry, scope: Scope, item: Item): (course: Course) => Span["upAt"] {
  if (!up) return () => undefined;
  const parts = [up[0], up[1], up[2] ?? 0].map((part) => scope.distribution(part, "number", fieldOf(item, "up")));
  return ({ name, curve }) => {
    const upAt = (t: number): Vec => {
      const at = pointAt(curve, t);
      const direction = unit(vectorOf(3, (k) => parts[k](...at)));
      if (norm(crossInSpace(direction, unit(tangentAt(curve, t)))) > 1e-6) return direction;
      throw fault(
        { ...item, at },
        `its "up" must point across it, but does not on ${quote(name)} at ${formatPoint(at)}. ` +
          "Give it another, or leave it out.",
      );
    };
    for (const t of [0, 0.5, 1]) upAt(t);
    return upAt;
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

function drawnCourses(entry: MemberEntry, model: Model, drawing: Drawing, item: Item): Course[] {
  const edges = new Set(
    Object.values(model.regions).flatMap(({ boundary, holes = [] }) => [...boundary, ...holes.flat()]),
  );
  return entry.curves.map((name, i) => {
    const drawn = lookUp(model.curves, name, "curve", item);
    const curve = drawing.curves.get(name);
    if (!curve) throw fault(item, `its curve ${quote(name)} cannot be drawn.`);
    if (entry.curves.indexOf(name) < i) throw fault(item, `it lists ${quote(name)} twice.`);
    const bonded = edges.has(name);
    if (!bonded) checkOffEdges(name, curve, edges, drawing, item);
    if (curve.kind === "arc" && !bonded && isBar(entry.element)) {
      throw fault({ ...item, on: [name] }, `${quote(name)} is curved, and a bar cannot bend. Choose a beam.`);
    }
    return { name, curve, bonded, ends: isClosed(curve) ? [] : pointsOf(drawn) };
  });
}

function listedCourses(name: string, { cells = {}, element }: MemberEntry, { points, tolerance }: Drawing): Course[] {
  const counts = LINE_CATALOGUE[element].nodes === 3 && !isFamily(element) ? [2, 3] : [2];
  const { label, on } = itemOf("members", name);
  const listed = Object.entries(cells);
  if (listed.length > LIMITS.lineElements)
    throw fault(
      { label, on },
      `it has over ${formatCount(LIMITS.lineElements)} cells, which is the limit for members.`,
    );
  return listed.map(([number, nodes]) => {
    const item = { label: `${label}, cell ${number}`, on };
    if (!counts.includes(nodes.length))
      throw fault(item, `${element} needs ${counts.join(" or ")} nodes, not ${nodes.length}.`);
    const [from, to, between] = nodes.map((node) => {
      const at = points.get(String(node));
      if (!at) throw fault(item, `there is no node ${node}.`);
      return at;
    });
    if (distance(from, to) <= tolerance)
      throw fault({ ...item, at: from }, `it has no length: nodes ${nodes[0]} and ${nodes[1]} are in one place.`);
    if (between && distance(between, lerp(from, to, 0.5)) > 1e-4 * distance(from, to))
      throw fault({ ...item, at: between }, `its third node, ${nodes[2]}, must lie halfway between the other two.`);
    const [first, last, middle] = nodes.map(String);
    return { name: spanOfCell(name, number), curve: line(from, to), ends: [first, last], middle, bonded: false };
  });
}

function checkHinges(
  { hinges = [], cells }: MemberEntry,
  spans: Span[],
  model: Model,
  drawing: Drawing,
  item: Item,
): void {
  const ends = new Set(hinges.length > 0 ? spans.flatMap((span) => span.ends) : []);
  for (const hinge of hinges) {
    if (ends.has(hinge)) continue;
    if (cells)
      throw fault(item, `its hinge ${quote(hinge)} is not the number of a node at which one of its cells ends.`);
    lookUp(model.points, hinge, "point", fieldOf(item, "hinges"));
    const at = drawing.points.get(hinge);
    if (at && spans.some(({ curve }) => distanceTo(curve, at) <= drawing.tolerance)) continue;
    throw fault({ ...item, at }, `its hinge ${quote(hinge)} is not on any of its curves.`);
  }
}

export function resolveMember(name: string, entry: MemberEntry, model: Model, scope: Scope, drawing: Drawing): Member {
  const item = { ...itemOf("members", name), on: entry.cells ? [name] : entry.curves };
  if (model.physics === "axisymmetric")
    throw fault(item, "a bar or a beam is not a body of revolution. Choose a plane physics, or draw it as a region.");
  if (entry.cells && !model.nodes)
    throw fault(item, 'its "cells" go by node numbers, and a drawing has none. Give it "curves".');
  if (entry.curves.length + Object.keys(entry.cells ?? {}).length === 0)
    throw fault(item, `it has no ${model.nodes ? "cells" : "curves"}.`);
  const material = resolveMaterial(
    entry.material,
    lookUp(model.materials, entry.material, "material", item),
    model.physics,
    scope,
  );
  if (!material.isotropic)
    throw fault(item, `its material ${quote(entry.material)} is orthotropic, and a member needs one "E".`);
  const { hinges = [] } = entry;
  const element = resolveElement(entry, scope, item);
  const inSpace = isSpatial(model.physics);
  const courses = [...drawnCourses(entry, model, drawing, item), ...listedCourses(name, entry, drawing)];
  const sectionOn = resolveCrossSection(entry, inSpace, scope, item);
  const upOn = inSpace && !isBar(element) ? resolveUp(entry, scope, item) : undefined;
  const spans = courses.map(
    (course): Span => ({ ...course, sectionAt: sectionOn(course.curve), upAt: upOn?.(course) }),
  );
  checkHinges(entry, spans, model, drawing, item);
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
