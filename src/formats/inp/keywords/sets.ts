// *NSET, *ELSET and *SURFACE.
import { quote } from "../../../model/spelling.ts";
import { type Card, choice, required } from "../cards.ts";
import {
  type Deck,
  type Entity,
  Members,
  type NamedSet,
  type Numbering,
  type Scope,
  SNEG,
  SPOS,
  slot,
} from "../deck.ts";
import type { ElementType } from "../element-types.ts";
import { faultAt, fieldsOf, fieldsUpTo, keyOf, type Line, shown, wholeOf, wholesOn } from "../lines.ts";
import { existingSet, findSet, membersOf, numbered, setNamed, single } from "../references.ts";

/** A range may run over gaps in the numbering. */
function generate(line: Line, deck: Deck, { own: known, offset }: Numbering, { members }: NamedSet): void {
  const fields = fieldsUpTo(3, line, "first, last, increment");
  const [first, last] = [wholeOf(fields[0], line, "the first number"), wholeOf(fields[1], line, "the last number")];
  const step = wholeOf(fields[2] ?? "1", line, "the increment");
  if (last < first || step === 0) throw faultAt(line, `GENERATE cannot count from ${first} to ${last} by ${step}.`);
  const count = Math.floor((last - first) / step) + 1;
  deck.spend(Math.min(count, known.size), line);
  const numbers =
    count <= known.size
      ? Array.from({ length: count }, (_, i) => first + i * step)
      : [...known.keys()].filter((number) => number >= first && number <= last && (number - first) % step === 0);
  for (const number of numbers) if (known.has(number)) members.list(number + offset);
}

function sourceOf(card: Card, deck: Deck, scope: Scope): Scope {
  const name = card.parameters.get("INSTANCE");
  const source = name === undefined ? scope : deck.instances.get(keyOf(name));
  if (!source) throw faultAt(card.line, `there is no instance ${quote(shown(name ?? ""))}.`);
  return source;
}

/** A set that another lists gives what it holds by then; or, if it is defined only later, all that it comes to hold. */
export function readSets(entity: Entity, cards: Card[], deck: Deck, scope: Scope): void {
  const sets = deck.sets[entity];
  const waiting = new Map<NamedSet, { name: string; source: Scope; line: Line }[]>();
  const copy = (from: NamedSet, into: NamedSet, line: Line): void => {
    deck.spend(from.members.size, line);
    for (const member of from.members) into.members.list(member, from.members.times(member));
  };
  for (const card of cards) {
    const set = setNamed(sets, scope, required(card, entity === "node" ? "NSET" : "ELSET"));
    const source = sourceOf(card, deck, scope);
    set.unsorted ||= card.parameters.has("UNSORTED");
    const add = (name: string, line: Line): void => {
      const [one, other] = [single(deck, entity, source, name, line), findSet(sets, source, name)];
      if (one !== undefined) set.members.list(one);
      else if (other && (other === set || !waiting.has(other))) copy(other, set, line);
      else if (!waiting.get(set)?.push({ name, source, line })) waiting.set(set, [{ name, source, line }]);
    };
    for (const line of card.data) {
      if (card.parameters.has("GENERATE")) generate(line, deck, source.numbers[entity], set);
      else {
        const numbers = wholesOn(line);
        if (numbers?.every((number) => source.numbers[entity].own.has(number)))
          for (const number of numbers) set.members.list(numbered(entity, source, number, line));
        else for (const name of fieldsOf(line)) if (name) add(name, line);
      }
    }
  }
  // Depth first, on a stack of our own: sets may be nested more deeply than calls can be.
  for (const first of waiting.keys()) {
    const [stack, open] = [[first], new Set([first])];
    while (stack.length > 0) {
      const set = stack[stack.length - 1];
      const next = waiting.get(set)?.at(-1);
      if (!next) {
        open.delete(set);
        stack.pop();
        continue;
      }
      const other = existingSet(sets, `${entity} set`, next.source, next.name, next.line);
      if (open.has(other))
        throw faultAt(next.line, `the sets ${quote(set.name)} and ${quote(other.name)} hold each other.`);
      if (waiting.get(other)?.length) {
        open.add(other);
        stack.push(other);
      } else {
        copy(other, set, next.line);
        waiting.get(set)?.pop();
      }
    }
  }
}

/** CalculiX numbers a shell's faces as those of the solid that it makes of it, and Abaqus calls its edges E1 to E4. */
function sideOf({ physics, sides }: ElementType, label: string): number | undefined {
  const number = Number(label.at(-1));
  const within = (side: number): number | undefined => (side >= 0 && side < sides ? side : undefined);
  if (physics !== "shell") return /^[A-Z]\d$/.test(label) && label[0] !== "E" ? within(number - 1) : undefined;
  // On an element, P acts along the normal, and so on the bottom.
  if (["SNEG", "S1", "P"].includes(label)) return SNEG;
  if (["SPOS", "S2"].includes(label)) return SPOS;
  return label[0] === "E" ? within(number - 1) : label[0] === "S" ? within(number - 3) : undefined;
}

/** The slots of one face of some elements, from a label such as S3 or P3. */
export function facesOf(deck: Deck, elements: Members, label: string, line: Line): Members {
  const faces = new Members();
  for (const number of elements) {
    const type = deck.elements.get(number)?.type;
    const side = type && sideOf(type, label);
    if (side === undefined)
      throw faultAt(line, `element ${number} is a ${type?.name}, which has no face for ${label}.`);
    faces.list(slot(number, side), elements.times(number));
  }
  return faces;
}

export function readSurface(card: Card, deck: Deck, scope: Scope): void {
  const ofNodes = choice(card, "TYPE", ["ELEMENT", "NODE"]) === "NODE";
  const { members } = setNamed(ofNodes ? deck.sets.surfaceNodes : deck.sets.faces, scope, required(card, "NAME"));
  for (const line of card.data) {
    const [where, face = ""] = fieldsUpTo(2, line, ofNodes ? "node" : "element, face");
    const listed = membersOf(deck, ofNodes ? "node" : "element", scope, where, line);
    if (!ofNodes && !/^([SE]\d|SPOS|SNEG)$/.test(keyOf(face)))
      throw faultAt(
        line,
        `a *SURFACE needs a face from S1 to S6 here${face && `, and not ${quote(shown(face))}`}. A shell has SPOS and SNEG.`,
      );
    const added = ofNodes ? listed : facesOf(deck, listed, keyOf(face), line);
    for (const member of added) members.list(member, added.times(member));
  }
}
