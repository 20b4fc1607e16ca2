// What a step solves for, beyond linear statics.
import { LIMITS } from "../../../model/limits.ts";
import type { Card } from "../cards.ts";
import type { Deck } from "../deck.ts";
import { faultAt, fieldsOf, wholeOf } from "../lines.ts";

/** The first entry is the number of modes. `ranges` are the places of those that would choose other modes than the lowest. */
const eigenvalues =
  (type: "modes" | "buckling", ranges: number[]) =>
  ({ data, line, title }: Card, deck: Deck): void => {
    const [first = line] = data;
    const fields = data.length > 0 ? fieldsOf(first) : [];
    const count = wholeOf(fields[0], first, "the number of modes");
    if (count < 1 || count > LIMITS.modes)
      throw faultAt(first, `it asks for ${count} modes, and Hourglass finds from 1 to ${LIMITS.modes}.`);
    if (ranges.some((k) => Number(fields[k] || 0) !== 0))
      throw faultAt(first, `${title} with a range or a shift is not supported. Give only the number of modes.`);
    deck.procedure = { line, title, analysis: { type, count } };
  };

export const readFrequency = eigenvalues("modes", [1, 2, 3]);
export const readBuckle = eigenvalues("buckling", []);
