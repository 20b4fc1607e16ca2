// Checks that each card is known and in its place, and sorts the cards into the deck's own and those of its instances.
import { add, crossInSpace, dot, norm, scale, subtract, toRadians, unit } from "../../model/geometry/vector.ts";
import { quote } from "../../model/spelling.ts";
import { type Card, checkParameters, required } from "./cards.ts";
import type { Deck, Scope } from "./deck.ts";
import { KEYWORDS } from "./keywords/table.ts";
import { faultAt, fieldsUpTo, keyOf, type Line, placeOf, realOf, shown, vectorAt } from "./lines.ts";

/** What each block may lie directly within. */
const BLOCKS = new Map([
  ["PART", ""],
  ["ASSEMBLY", ""],
  ["INSTANCE", "ASSEMBLY"],
  ["STEP", ""],
]);

/** A translation, and then perhaps a turn about the line from a to b. */
function placement({ data }: Card): Scope["place"] {
  if (data.length === 0) return undefined;
  if (data.length > 2) throw faultAt(data[2], "*INSTANCE takes a translation and a rotation, and no more.");
  const shift = vectorAt(fieldsUpTo(3, data[0], "x, y, z"), 0, data[0]);
  const fields = data[1] ? fieldsUpTo(7, data[1], "xa, ya, za, xb, yb, zb, degrees") : [];
  const degrees = data[1] ? realOf(fields[6], data[1], "the angle") : 0;
  if (degrees === 0) return norm(shift) === 0 ? undefined : (at) => add(at, shift);
  const [a, b] = [vectorAt(fields, 0, data[1]), vectorAt(fields, 3, data[1])];
  if (norm(subtract(b, a)) === 0) throw faultAt(data[1], "the axis of this rotation has no length.");
  const axis = unit(subtract(b, a));
  const [cos, sin] = [Math.cos, Math.sin].map((f) => (degrees % 90 === 0 ? Math.round : Number)(f(toRadians(degrees))));
  // Rodrigues' formula.
  return (at) => {
    const arm = subtract(add(at, shift), a);
    const along = scale(axis, dot(axis, arm));
    return add(add(a, along), add(scale(subtract(arm, along), cos), scale(crossInSpace(axis, arm), sin)));
  };
}

function checkCard(card: Card, inStep: boolean, afterStep: boolean): void {
  const { line, title, data } = card;
  const known = KEYWORDS.get(card.keyword);
  if (!known)
    throw faultAt(line, `${title} is not supported. Hourglass does not skip a keyword that could change the answer.`);
  if (known.parameters !== "any") checkParameters(card, known.parameters);
  if (known.bare && data.length > 0) throw faultAt(data[0], `${title} takes no data lines. Is a keyword missing?`);
  if (known.place === "step" && !inStep) throw faultAt(line, `${title} belongs between *STEP and *END STEP.`);
  if (known.place === "model" && (inStep || afterStep)) throw faultAt(line, `${title} belongs before the first *STEP.`);
  if (card.keyword === "BOUNDARY" && afterStep && !inStep)
    throw faultAt(line, `${title} belongs in a step, or before the first.`);
}

const scopeOf = (name: string, cards: Card[]): Scope => ({
  name,
  cards,
  numbers: { node: { own: new Map(), offset: 0 }, element: { own: new Map(), offset: 0 } },
});

/** The instances, and last the deck itself, which may refer to them. */
export function scopesOf(cards: Card[], last: Line, deck: Deck): Scope[] {
  const own: Card[] = [];
  const parts = new Map<string, Card[]>();
  const instances: { card: Card; cards: Card[] }[] = [];
  const open: { card: Card; cards: Card[] }[] = [];
  let [steps, procedures] = [0, 0];
  for (const card of cards) {
    const { keyword, line, title } = card;
    const within = open.at(-1);
    checkCard(card, within?.card.keyword === "STEP", steps > 0);
    if (KEYWORDS.get(keyword)?.procedure) procedures++;
    if (BLOCKS.has(keyword)) {
      if (within && within.card.keyword !== BLOCKS.get(keyword))
        throw faultAt(
          line,
          `${title} comes before the ${within.card.title} on ${placeOf(within.card.line)} has ended.`,
        );
      const block = { card, cards: keyword === "PART" || keyword === "INSTANCE" ? [] : own };
      if (keyword === "PART" && parts.has(keyOf(required(card, "NAME"))))
        throw faultAt(line, "another part has this name.");
      if (keyword === "PART") parts.set(keyOf(required(card, "NAME")), block.cards);
      if (keyword === "INSTANCE") instances.push(block);
      if (keyword === "STEP") own.push(card);
      open.push(block);
    } else if (keyword.startsWith("END")) {
      if (open.pop()?.card.keyword !== keyword.slice(3))
        throw faultAt(line, `${title} has no *${keyword.slice(3)} to end.`);
      if (keyword === "ENDSTEP" && procedures !== ++steps)
        throw faultAt(line, "the step that ends here needs one *STATIC, or one other procedure.");
    } else (within?.cards ?? own).push(card);
  }
  const unended = open.at(-1)?.card;
  if (unended)
    throw faultAt(
      last,
      `the deck ends here, but the ${unended.title} on ${placeOf(unended.line)} has no *END ${unended.keyword}. Is the file cut short?`,
    );
  if (steps === 0)
    throw faultAt(last, "the deck ends here with no *STEP, so there is nothing to solve. Is the file cut short?");
  if (instances.length === 0 && parts.size === 1) return [scopeOf("", [...parts.values(), own].flat())];

  for (const { card, cards: added } of instances) {
    const [name, partName] = [required(card, "NAME"), required(card, "PART")];
    const part = parts.get(keyOf(partName));
    if (!part) throw faultAt(card.line, `there is no part ${quote(shown(partName))}.`);
    if (deck.instances.has(keyOf(name))) throw faultAt(card.line, "another instance has this name.");
    deck.spend(10 * part.reduce((sum, { data }) => sum + data.length + 1, 0), card.line);
    deck.instances.set(keyOf(name), { ...scopeOf(name, [...part, ...added]), place: placement(card) });
  }
  return [...deck.instances.values(), scopeOf("", own)];
}
