import type { Imported, Includes } from "../imported.ts";
import { readCards } from "./cards.ts";
import { Deck } from "./deck.ts";
import { settleLargeDisplacement } from "./keywords/procedures.ts";
import { KEYWORDS } from "./keywords/table.ts";
import { faultAt } from "./lines.ts";
import { modelOf } from "./model/model.ts";
import { grouped } from "./model/names.ts";
import { scopesOf } from "./structure.ts";

/** Of remarks that differ only in their numbers and names, the first ten. */
function abridged(remarks: Set<string>): string[] {
  return [...grouped(remarks, (remark) => remark.replace(/"[^"]*"|\d+/g, "")).values()].flatMap((alike) =>
    alike.length > 10 ? [...alike.slice(0, 9), `${alike[9]} There are ${alike.length - 10} more such cases.`] : alike,
  );
}

/** An Abaqus or CalculiX deck as an explicit model. Throws a ModelError, naming the line, for what it cannot read. */
export function readInp(bytes: Uint8Array, includes?: Includes): Imported {
  const { cards, last } = readCards(bytes, includes);
  const deck = new Deck();
  for (const scope of scopesOf(cards, last, deck)) {
    for (const [name, { define }] of KEYWORDS)
      define?.(
        scope.cards.filter(({ keyword }) => keyword === name),
        deck,
        scope,
      );
    for (const card of scope.cards) KEYWORDS.get(card.keyword)?.read?.(card, deck, scope);
  }
  if (deck.elements.size === 0)
    throw faultAt(last, "the deck ends here with no *ELEMENT, so there is nothing to solve.");
  settleLargeDisplacement(deck);
  if (deck.procedure && deck.step > 1)
    throw faultAt(
      deck.procedure.line,
      `${deck.procedure.title} is read only as a deck's one step, and this deck has ${deck.step}.`,
    );
  if (deck.step > 1)
    deck.remarks.add(
      `The deck has ${deck.step} steps. This is the state at the end of the last, with what it keeps of the others.`,
    );
  return { model: modelOf(deck), remarks: abridged(deck.remarks) };
}
