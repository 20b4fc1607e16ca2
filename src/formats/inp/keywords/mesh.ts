// *NODE and *ELEMENT. Each reads all its cards in a scope at once, since one number that clashes renumbers them all.
import type { Vec } from "../../../model/geometry/vector.ts";
import { quote } from "../../../model/spelling.ts";
import { type Card, choice, required } from "../cards.ts";
import type { Deck, DeckElement, Entity, Scope } from "../deck.ts";
import { ELEMENT_TYPES, type ElementType } from "../element-types.ts";
import {
  faultAt,
  fieldsOf,
  fieldsUpTo,
  keyOf,
  type Line,
  placeOf,
  shown,
  vectorAt,
  wholeOf,
  wholesOn,
} from "../lines.ts";
import { numbered, setNamed } from "../references.ts";

/** Adds a scope's nodes or elements to the model's, and to the sets that their cards name. Returns the model's. */
function enter<T>(
  deck: Deck,
  scope: Scope,
  entity: Entity,
  all: Map<number, T>,
  own: Map<number, T>,
  listed: Map<Card, number[]>,
): Map<number, T> {
  let offset = 0;
  if (all.size > 0 && [...own.keys()].some((number) => all.has(number))) {
    const round = 10 ** Math.max(2, String(own.size).length);
    offset = round * Math.ceil((deck.highest[entity] + 1) / round);
    const whose = scope.name ? `the instance ${quote(scope.name)}` : "the assembly itself";
    deck.remarks.add(`The ${entity} numbers of ${whose} were already in use, so ${offset} was added to each.`);
  }
  scope.numbers[entity] = { own, offset };
  const isOnly = deck.instances.size === 0;
  if (!isOnly)
    own.forEach((entry, number) => {
      all.set(number + offset, entry);
      deck.highest[entity] = Math.max(deck.highest[entity], number + offset);
    });
  for (const [card, numbers] of listed) {
    const parameter = entity === "node" ? "NSET" : "ELSET";
    if (!card.parameters.has(parameter)) continue;
    const { members } = setNamed(deck.sets[entity], scope, required(card, parameter));
    for (const number of numbers) members.list(number + offset);
  }
  return isOnly ? own : all;
}

/** A node's number and coordinates. A normal may follow, which only shells and beams use. */
function anyNode(line: Line, deck: Deck): number[] {
  const fields = fieldsUpTo(7, line, "node, x, y, z");
  if (fields.slice(4).some((field) => Number(field) !== 0)) deck.nodalNormal ??= line;
  return [wholeOf(fields[0], line, "the node's number"), ...vectorAt(fields, 1, line)];
}

const PLAIN_NODE = /^(\d{1,10}) *,([\d .eE+-]*),([\d .eE+-]*)(?:,([\d .eE+-]*))?$/;

/** The same, quickly, for a line as programs write it. */
function plainNode({ text }: Line): number[] | undefined {
  const fields = PLAIN_NODE.exec(text);
  if (!fields) return undefined;
  const row = [+fields[1], +fields[2] + 0, +fields[3] + 0, +(fields[4] ?? 0) + 0];
  return Number.isFinite(row[1] + row[2] + row[3]) ? row : undefined;
}

export function readNodes(cards: Card[], deck: Deck, scope: Scope): void {
  const own = new Map<number, Vec>();
  const listed = new Map<Card, number[]>();
  for (const card of cards) {
    choice(card, "SYSTEM", ["R"]);
    const numbers = card.data.map((line) => {
      const row = plainNode(line) ?? anyNode(line, deck);
      const number = row[0];
      const given: Vec = [row[1], row[2], row[3]];
      const at = scope.place?.(given) ?? given;
      if (own.get(number)?.some((part, k) => part !== at[k]))
        throw faultAt(line, `node ${number} is defined again, in another place.`);
      own.set(number, at);
      return number;
    });
    listed.set(card, numbers);
  }
  deck.nodes = enter(deck, scope, "node", deck.nodes, own, listed);
}

function typeOf(card: Card): ElementType {
  const name = keyOf(required(card, "TYPE"));
  const type = ELEMENT_TYPES.find((each) => each.name === name);
  if (type) return type;
  throw faultAt(
    card.line,
    `the element type ${shown(name)} is not supported. Hourglass reads CPS, CPE and CAX 3, 4, 6 and 8, C3D 4, 6, 8, 10, 15 and 20, their R and I forms, S3, S3R, S4, S4R, S6, S8 and S8R, DC2D, DCAX and DC3D, T2D2 and T3D2.`,
  );
}

const numbersOn = (line: Line): number[] =>
  wholesOn(line) ?? fieldsOf(line).map((field) => wholeOf(field, line, "an element's or a node's number"));

export function readElements(cards: Card[], deck: Deck, scope: Scope): void {
  const own = new Map<number, DeckElement>();
  const listed = new Map<Card, number[]>();
  for (const card of cards) {
    const [type, { data }] = [typeOf(card), card];
    deck.hasShells ||= type.physics === "shell" && data.length > 0;
    const numbers: number[] = [];
    for (let i = 0; i < data.length; ) {
      const line = data[i++];
      let nodes = numbersOn(line);
      const number = nodes.shift();
      if (number === undefined) continue;
      while (nodes.length < type.nodes && i < data.length) {
        const more = numbersOn(data[i++]);
        if (nodes.length + more.length > type.nodes) break;
        nodes = nodes.concat(more);
      }
      if (nodes.length !== type.nodes)
        throw faultAt(line, `element ${number} has ${nodes.length} nodes, and a ${type.name} needs ${type.nodes}.`);
      const earlier = own.get(number);
      if (earlier) throw faultAt(line, `element ${number} is already defined, on ${placeOf(earlier.line)}.`);
      for (let a = 0; a < nodes.length; a++) nodes[a] = numbered("node", scope, nodes[a], line);
      own.set(number, { type, nodes, line, section: undefined });
      numbers.push(number);
    }
    listed.set(card, numbers);
  }
  deck.elements = enter(deck, scope, "element", deck.elements, own, listed);
}
