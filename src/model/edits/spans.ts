// How members follow their curves when these are cut, joined or rounded. A taper and a lack of fit are given for each
// whole curve, so a piece that takes a part of either needs a member, or a load, of its own.
import type { MemberEntry, Model, Pair, Value } from "../schema.ts";
import { sketchOf } from "../sketch.ts";
import { endsOf, freshName, inherit, membersOn } from "./draft.ts";
import { blended, scaled } from "./values.ts";

export const SECTION_KEYS = ["area", "I", "Iy", "J", "shearArea", "depth", "width"] as const;

/** A member, and a parameter along its curve. */
type Station = [member: MemberEntry, t: number];

const membersOf = (draft: Model): Record<string, MemberEntry> => draft.members ?? {};

export const isTapered = (member: MemberEntry): boolean => SECTION_KEYS.some((key) => Array.isArray(member[key]));

const valueAt = (given: Value | Pair | undefined, t: number): Value | undefined =>
  Array.isArray(given) ? blended(given, 1 - t, t) : given;

/** The first station's member, with a section that runs from that station's to the second's. */
function between([first, t0]: Station, [second, t1]: Station): MemberEntry {
  const member = structuredClone(first);
  for (const key of SECTION_KEYS) {
    const start = valueAt(first[key], t0);
    if (start === undefined) continue;
    const end = valueAt(second[key], t1) ?? start;
    member[key] = start === end ? start : [start, end];
  }
  return member;
}

const differsByCurve = (draft: Model, name: string): boolean =>
  isTapered(membersOf(draft)[name]) || draft.loads.some(({ type, on }) => type === "lack-of-fit" && on.includes(name));

function addMember(draft: Model, parents: string[], member: MemberEntry, curve: string): string {
  const name = freshName(draft, parents[0], 2);
  membersOf(draft)[name] = { ...structuredClone(member), curves: [curve] };
  inherit(draft, parents, name);
  return name;
}

/** Makes one curve of a member a member of its own, with the same loads, and returns its name. */
function isolate(draft: Model, name: string, curve: string): string {
  const member = membersOf(draft)[name];
  if (member.curves.length === 1) return name;
  member.curves = member.curves.filter((other) => other !== curve);
  return addMember(draft, [name], member, curve);
}

/** The members on a curve, once those that must not share their entry with other curves no longer do. */
const ownersOf = (draft: Model, curve: string): string[] =>
  membersOn(draft, curve).map((name) => (differsByCurve(draft, name) ? isolate(draft, name, curve) : name));

/** A lack of fit, and the curve or the member that it was on. */
interface Misfit {
  on: string;
  value: Value;
}

/** Takes every lack of fit off a curve and off its members, which `ownersOf` has set apart. */
function takeMisfits(draft: Model, curve: string): Misfit[] {
  const names = [curve, ...membersOn(draft, curve)];
  const taken: Misfit[] = [];
  draft.loads = draft.loads.filter((load) => {
    const named = names.filter((name) => load.on?.includes(name));
    if (load.type !== "lack-of-fit" || named.length === 0) return true;
    taken.push(...(named[0] === curve ? [curve] : named).map((on) => ({ on, value: load.value })));
    load.on = load.on.filter((name) => !names.includes(String(name)));
    return load.on.length > 0;
  });
  return taken;
}

function putMisfit(draft: Model, on: string, value: Value): void {
  draft.loads.push({ type: "lack-of-fit", on: [on], value });
}

/** A curve that was part of another: between which of its parameters, and what share of its length. */
export interface Piece {
  name: string;
  range: [number, number];
  share: number;
}

/** Puts what was on a curve on its pieces. The first has the curve's name. */
export function followCut(draft: Model, pieces: Piece[]): void {
  const curve = pieces[0].name;
  const owners = ownersOf(draft, curve).map((name) => ({
    name,
    whole: membersOf(draft)[name],
    apart: differsByCurve(draft, name),
  }));
  const misfits = takeMisfits(draft, curve);
  const shares = pieces.flatMap((piece, i) => {
    inherit(draft, [curve], piece.name);
    const heirs = new Map([[curve, piece.name]]);
    for (const { name, whole, apart } of owners) {
      const part = between([whole, piece.range[0]], [whole, piece.range[1]]);
      if (apart && i === 0) membersOf(draft)[name] = part;
      else if (apart) heirs.set(name, addMember(draft, [name], part, piece.name));
      else if (i > 0) whole.curves.splice(whole.curves.indexOf(curve) + i, 0, piece.name);
    }
    return misfits.map(({ on, value }) => ({ on: heirs.get(on) ?? on, value: scaled(value, piece.share) }));
  });
  // Only now, or each piece would inherit the first one's share.
  for (const { on, value } of shares) putMisfit(draft, on, value);
}

const parameterAt = (model: Model, curve: string, point: string): number => endsOf(model.curves[curve]).indexOf(point);

/** Whether two members are of one kind, and have the same section where their curves meet. */
function runOn(model: Model, point: string, curves: string[], names: string[]): boolean {
  const [a, b] = names.map((name) => membersOf(model)[name]);
  const { scope } = sketchOf(model);
  const meets = (key: (typeof SECTION_KEYS)[number]): boolean => {
    const given = [a, b].map((member, k) => valueAt(member[key], parameterAt(model, curves[k], point)));
    const [p = Number.NaN, q = Number.NaN] = given.map((value) => (value === undefined ? value : scope.peek(value)));
    return given[0] === given[1] || Math.abs(p - q) <= 1e-9 * Math.abs(p);
  };
  return names[0] === names[1] || (a.material === b.material && a.element === b.element && SECTION_KEYS.every(meets));
}

/** Whether each member on either of two curves runs on into one on the other, through the point that they share. */
export function runThrough(model: Model, point: string, curves: string[]): boolean {
  const [first, second] = curves.map((curve) => membersOn(model, curve));
  return first.length === second.length && first.every((name, i) => runOn(model, point, curves, [name, second[i]]));
}

/** Puts what is on a curve on its neighbour, which is about to reach over both. */
export function followJoin(draft: Model, point: string, [kept, dropped]: string[]): void {
  const continues = runThrough(draft, point, [kept, dropped]);
  const pairs = membersOn(draft, kept).map((name, i) => [name, membersOn(draft, dropped)[i]]);
  const heirs = new Map([[dropped, kept]]);
  for (const [first, second] of continues ? pairs : []) {
    if (first === second && !differsByCurve(draft, first)) continue;
    const [b, a] = [isolate(draft, second, dropped), isolate(draft, first, kept)];
    const far = (name: string, curve: string): Station => [
      membersOf(draft)[name],
      1 - parameterAt(draft, curve, point),
    ];
    const [own, other] = [far(a, kept), far(b, dropped)];
    const hinges = [...new Set([own, other].flatMap(([member]) => member.hinges ?? []))];
    membersOf(draft)[a] = { ...(own[1] === 0 ? between(own, other) : between(other, own)), curves: [kept], hinges };
    heirs.set(b, a);
  }
  ownersOf(draft, dropped);
  const misfits = takeMisfits(draft, dropped);
  for (const [name, heir] of heirs) inherit(draft, [name], heir);
  if (pairs.length === 0) {
    for (const name of membersOn(draft, dropped)) {
      const member = membersOf(draft)[name];
      // A taper runs from its curve's start, and the two curves may run against each other.
      const against = parameterAt(draft, kept, point) === parameterAt(draft, dropped, point);
      membersOf(draft)[name] = {
        ...(against ? between([member, 1], [member, 0]) : member),
        curves: [...member.curves, kept],
      };
      heirs.set(name, name);
    }
  }
  for (const { on, value } of misfits) {
    const heir = heirs.get(on);
    if (heir !== undefined) putMisfit(draft, heir, value);
  }
}

/**
 * Takes members round a fillet, which gets what is on both of its legs. Each leg is given by the parameters at which
 * it now meets the arc, and at which it ends far from it.
 */
export function followFillet(draft: Model, arc: string, legs: { name: string; near: number; far: number }[]): void {
  const stations = legs.map(({ name, near, far }) =>
    ownersOf(draft, name).map((owner) => {
      const whole = membersOf(draft)[owner];
      if (isTapered(whole))
        membersOf(draft)[owner] = between([whole, Math.min(near, far)], [whole, Math.max(near, far)]);
      return { owner, station: [whole, near] as Station };
    }),
  );
  const misfits = legs.flatMap(({ name }) => takeMisfits(draft, name));
  inherit(
    draft,
    legs.map(({ name }) => name),
    arc,
  );
  for (const [i, a] of stations[0].entries()) {
    const b = stations[1].at(i);
    if (a.owner === b?.owner) membersOf(draft)[a.owner].curves.push(arc);
    else if (b) addMember(draft, [a.owner, b.owner], between(a.station, b.station), arc);
  }
  for (const { on, value } of misfits) putMisfit(draft, on, value);
}
