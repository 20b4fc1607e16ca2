// From what a field names, to nodes and elements.
import { quote, suggest } from "../../model/spelling.ts";
import { type Deck, type Entity, Members, type NamedSet, type Scope } from "./deck.ts";
import { faultAt, isWhole, keyOf, type Line, shown } from "./lines.ts";

/** An instance's sets are known outside it as "instance.set". */
export const fullName = (scope: Scope, name: string): string => (scope.name ? `${scope.name}.${name}` : name);

export function setNamed(sets: Map<string, NamedSet>, scope: Scope, own: string): NamedSet {
  const name = fullName(scope, own);
  const set = sets.get(keyOf(name)) ?? { name, members: new Members() };
  sets.set(keyOf(name), set);
  return set;
}

export const findSet = (sets: Map<string, NamedSet>, scope: Scope, name: string): NamedSet | undefined =>
  sets.get(keyOf(fullName(scope, name)));

export function numbered(entity: Entity, scope: Scope, number: number, line: Line): number {
  const { own, offset } = scope.numbers[entity];
  if (own.has(number)) return number + offset;
  throw faultAt(line, `there is no ${entity} ${number}${scope.name && ` in the instance ${quote(scope.name)}`}.`);
}

/** What "17" or "instance.17" stands for. A set may have a number for its name, but a node of that number comes first. */
export function single(deck: Deck, entity: Entity, scope: Scope, field: string, line: Line): number | undefined {
  const isOwn = isWhole(field) && scope.numbers[entity].own.has(Number(field));
  if (!isOwn && findSet(deck.sets[entity], scope, field)) return undefined;
  const dot = field.lastIndexOf(".");
  const owner = dot < 0 ? scope : deck.instances.get(keyOf(field.slice(0, dot)));
  const number = field.slice(dot + 1);
  return owner && isWhole(number) ? numbered(entity, owner, Number(number), line) : undefined;
}

export function existingSet(
  sets: Map<string, NamedSet>,
  what: string,
  scope: Scope,
  name: string,
  line: Line,
): NamedSet {
  const set = findSet(sets, scope, name);
  if (set) return set;
  const names = [...sets.values()].slice(0, 1000).map((each) => each.name);
  throw faultAt(line, `there is no ${what} ${quote(shown(name))}.${suggest(shown(name), names)}`);
}

/** The nodes or elements that a field names, by a number or by a set. */
export function membersOf(deck: Deck, entity: Entity, scope: Scope, field: string | undefined, line: Line): Members {
  if (!field) throw faultAt(line, `the ${entity} or ${entity} set is missing.`);
  const one = single(deck, entity, scope, field, line);
  if (one !== undefined) return new Members().list(one);
  const { members } = existingSet(deck.sets[entity], `${entity} set`, scope, field, line);
  if (members.size === 0) throw faultAt(line, `the ${entity} set ${quote(shown(field))} is empty.`);
  deck.spend(members.size, line);
  return members;
}
