// Drawing members, and changing what they are.

import { isBar, type LineElementName } from "../catalogue/lines.ts";
import { attempt, ModelError } from "../finding.ts";
import { distanceTo, lengthOf, line } from "../geometry/curve.ts";
import { add, distance, planar, type Vec, zOf } from "../geometry/vector.ts";
import { commonMaterial } from "../materials.ts";
import { roundStep, tidy } from "../numbers.ts";
import { mapValues } from "../overrides.ts";
import { isSurface } from "../physics.ts";
import { isOrthotropic } from "../resolve/materials.ts";
import { isExplicit } from "../resolve/resolve.ts";
import { isSwept } from "../resolve/solid.ts";
import type { MemberEntry, Model } from "../schema.ts";
import { SHAPES, type ShapeName } from "../shapes.ts";
import { type Sketch, sketchOf } from "../sketch.ts";
import { addPoint, edited, endsOf, forget, freshName, liesOn, membersOn, restructured } from "./draft.ts";
import { splitEdge } from "./split.ts";

export const memberOn = (model: Model, curve: string): string | undefined => membersOn(model, curve)[0];

/** The members that are beams, and that end at a point or pass through it. */
export function beamsAt(model: Model, sketch: Sketch, point: string): string[] {
  const at = sketch.points.get(point);
  const endsThere = (nodes: number[]): boolean => nodes.slice(0, 2).includes(Number(point));
  return Object.entries(model.members ?? {})
    .filter(
      ([, { element, curves, cells = {} }]) =>
        !isBar(element) && (liesOn(sketch, curves, at) || Object.values(cells).some(endsThere)),
    )
    .map(([name]) => name);
}

/** The point at a place: the one that is there, or a new one, which splits the edge or the member that it is on. */
export function jointAt(model: Model, at: Vec): { model: Model; point: string } {
  const { points, curves, tolerance } = sketchOf(model);
  const [known] = [...points].find(([, place]) => distance(place, at) <= tolerance) ?? [];
  if (known !== undefined) return { model, point: known };
  // Splitting an edge of a grid would cost it its four sides.
  const inGrids = Object.values(model.regions).flatMap(({ grid, boundary }) => (grid ? boundary : []));
  const [under] =
    [...curves].find(([name, curve]) => !inGrids.includes(name) && distanceTo(curve, at) <= tolerance) ?? [];
  const split = under === undefined ? undefined : attempt(() => splitEdge(model, under, at));
  if (split) return split;
  let point = "";
  const added = edited(model, (draft) => {
    point = addPoint(draft, at);
  });
  return { model: added, point };
}

/** A solid rectangle, twice as deep as it is wide, of the slenderness that is usual for a bar or a beam. */
function newMember(draft: Model, element: LineElementName, length: number): MemberEntry {
  const material = Object.keys(draft.materials).find((name) => !isOrthotropic(draft.materials[name])) ?? "steel";
  draft.materials[material] ??= commonMaterial(material, draft.units);
  const depth = roundStep(length / (isBar(element) ? 60 : 20));
  const area = tidy(depth ** 2 / 2);
  return { curves: [], material, element, area, ...(!isBar(element) && { I: tidy((area * depth ** 2) / 12, 4) }) };
}

function checkTakesMembers(model: Model): void {
  if (isExplicit(model)) throw new ModelError("This model is a list of nodes and elements, with no drawing to add to.");
  if (model.physics === "axisymmetric")
    throw new ModelError("A bar or a beam is not a body of revolution. Choose a plane physics first.");
  if (isSurface(model.physics)) throw new ModelError(`A ${model.physics} cannot have bars or beams.`);
  if (isSwept(model)) throw new ModelError("A bar or a beam cannot be part of an extruded or revolved solid.");
}

/** Puts bars or beams along curves. They take the section of the last member of their kind. */
export function withMemberOn(model: Model, curves: string[], element: LineElementName): Model {
  checkTakesMembers(model);
  const free = curves.filter((name) => memberOn(model, name) === undefined);
  if (free.length === 0) throw new ModelError("There is a member there already.", { on: curves });
  const curve = sketchOf(model).curves.get(free[0]);
  return edited(model, (draft) => void memberLike(draft, element, curve ? lengthOf(curve) : 1).curves.push(...free));
}

/** The last member that is a bar, or a beam; or else a new one. */
function memberLike(draft: Model, element: LineElementName, length: number): MemberEntry {
  const alike = Object.values(draft.members ?? {}).findLast((member) => isBar(member.element) === isBar(element));
  // An "up" that suits one member may lie along the next.
  if (alike && !alike.up) return alike;
  const { cells, hinges, up, ...section } = alike ?? newMember(draft, element, length);
  const member = { ...section, curves: [] };
  draft.members = { ...draft.members, [freshName(draft, isBar(element) ? "bars" : "beams")]: member };
  return member;
}

/** The line between two points: the one that is there, or a new one. */
function lineBetween(draft: Model, from: string, to: string, stem: string): string {
  const known = Object.keys(draft.curves).find(
    (name) =>
      draft.curves[name].type === "line" && endsOf(draft.curves[name]).every((end) => end === from || end === to),
  );
  const name = known ?? freshName(draft, stem);
  draft.curves[name] ??= { type: "line", from, to };
  return name;
}

/** A straight member between two places. */
export function drawMember(model: Model, from: Vec, to: Vec, element: LineElementName): Model {
  checkTakesMembers(model);
  const first = jointAt(model, from);
  const last = jointAt(first.model, to);
  return joinPoints(last.model, first.point, last.point, element);
}

/** A straight member from a point to the joint, old or new, that is `offset` away. */
export function extendMember(
  model: Model,
  from: string,
  offset: Vec,
  element: LineElementName,
): { model: Model; point: string } {
  checkTakesMembers(model);
  const end = add(sketchOf(model).points.get(from) ?? [0, 0], offset);
  const last = jointAt(model, zOf(end) === 0 ? planar(end) : end);
  return { model: joinPoints(last.model, from, last.point, element), point: last.point };
}

/** A cell between two nodes of an explicit mesh, with a number above all the others. */
function withCell(model: Model, ends: number[], element: LineElementName, length: number): Model {
  const listed = (groups: Record<string, { cells?: Record<string, number[]> }> = {}): [string, number[]][] =>
    Object.values(groups).flatMap(({ cells = {} }) => Object.entries(cells));
  if (listed(model.members).some(([, nodes]) => ends.every((end) => nodes.includes(end))))
    throw new ModelError("There is a member there already.");
  const last = listed({ ...model.elements, ...model.members }).reduce(
    (most, [number]) => Math.max(most, Number(number)),
    0,
  );
  return edited(model, (draft) => {
    const member = memberLike(draft, element, length);
    member.cells = { ...member.cells, [last + 1]: ends };
  });
}

/** A straight member between two points, in pieces between the corners that it passes, and along any edges there. */
export function joinPoints(model: Model, first: string, last: string, element: LineElementName): Model {
  const { points, tolerance } = sketchOf(model);
  const [from, to] = [points.get(first), points.get(last)];
  if (!from || !to || distance(from, to) <= tolerance)
    throw new ModelError("A member needs a length, but its two ends are in one place.", { on: [first, last] });
  if (model.nodes) return withCell(model, [first, last].map(Number), element, distance(from, to));
  const corners = new Set(Object.values(model.curves).flatMap(endsOf));
  const passed = [...points]
    .filter(([name, at]) => corners.has(name) && distanceTo(line(from, to), at) <= tolerance)
    .filter(([, at]) => Math.min(distance(at, from), distance(at, to)) > tolerance)
    .sort(([, a], [, b]) => distance(a, from) - distance(b, from));
  const stops = [first, ...passed.map(([name]) => name), last];
  const curves: string[] = [];
  const drawn = edited(model, (draft) => {
    for (const [i, end] of stops.slice(1).entries())
      curves.push(lineBetween(draft, stops[i], end, isBar(element) ? "bar" : "beam"));
  });
  return withMemberOn(drawn, curves, element);
}

export const withMember = (model: Model, name: string, changes: Partial<MemberEntry>): Model =>
  edited(model, (draft) => void Object.assign(draft.members?.[name] ?? {}, changes));

/** Gives a member every property of a shape, in place of any taper. */
export function withShape(model: Model, name: string, shape: ShapeName, dimensions: number[]): Model {
  const properties = SHAPES[shape].properties(dimensions);
  if (!properties) throw new ModelError("Its walls are too thick to fit within it.");
  return withMember(
    model,
    name,
    mapValues(properties, (value) => tidy(value, 6)),
  );
}

/** A bar that becomes a beam is taken for a solid square, until it is given its own I. */
export function withLineElement(model: Model, name: string, element: LineElementName): Model {
  const { area = 1, I } = model.members?.[name] ?? {};
  const size = sketchOf(model).scope.peek([area].flat()[0], "area") ?? 1;
  const needed = I === undefined && !isBar(element) && { I: tidy(size ** 2 / 12, 4) };
  return withMember(model, name, { element, order: undefined, quadrature: undefined, ...needed });
}

/** Makes one curve a member of its own, so that its section can differ from the others'. */
export function withOwnMember(model: Model, curve: string): Model {
  const name = memberOn(model, curve);
  return edited(model, (draft) => {
    if (name === undefined || !draft.members) return;
    const [rest, own] = [draft.members[name], freshName(draft, name, 2)];
    draft.members[own] = { ...rest, curves: [curve] };
    rest.curves = rest.curves.filter((other) => other !== curve);
    // What is on the member is still on both parts of it.
    for (const { on } of [...draft.supports, ...draft.loads, ...(draft.conditions ?? [])])
      if (on?.includes(name)) on.push(own);
    const sketch = sketchOf(draft);
    for (const each of [name, own]) {
      const member = draft.members[each];
      member.hinges &&= member.hinges.filter((point) => beamsAt(draft, sketch, point).includes(each));
    }
  });
}

/** Takes the member off a curve, which stays. */
export function withoutMemberOn(model: Model, curve: string): Model {
  const alone =
    (model.members?.[memberOn(model, curve) ?? ""]?.curves.length ?? 0) > 1 ? withOwnMember(model, curve) : model;
  return restructured(alone, (draft) => forget(draft, memberOn(alone, curve) ?? ""));
}

/** Frees some beams to turn at a point, or joins them there again. */
export function withHinge(model: Model, members: string[], point: string, hinged: boolean): Model {
  return members.reduce((result, name) => {
    const others = result.members?.[name].hinges?.filter((other) => other !== point) ?? [];
    const hinges = hinged ? [...others, point] : others;
    return withMember(result, name, { hinges: hinges.length > 0 ? hinges : undefined });
  }, model);
}

/** A force that stresses the first member by about `stress`, along it if it is a bar and across it if a beam. */
export function memberForce(model: Model, sketch: Sketch, stress: number): number | undefined {
  const [member] = Object.values(model.members ?? {});
  const [from, to] = Object.values(member?.cells ?? {})[0]?.map((node) => sketch.points.get(String(node))) ?? [];
  const curve = from && to ? line(from, to) : member && sketch.curves.get(member.curves[0]);
  if (!curve) return undefined;
  const area = sketch.scope.peek([member.area].flat()[0], "area") ?? 1;
  const inertia = sketch.scope.peek([member.I ?? 1].flat()[0], "inertia") ?? 1;
  return stress * (isBar(member.element) ? area : Math.sqrt((area * inertia) / 3) / lengthOf(curve));
}
