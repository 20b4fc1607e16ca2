// Reads what is typed into a field while a shape is drawn.
import { pairOf, type Reading, readingsOf } from "../../model/expression/typed.ts";
import { findingOf } from "../../model/finding.ts";
import { sketchFor } from "../state/document.ts";
import type { EntryField } from "../state/editor.ts";

/** The numbers by their fields' labels; or else the readings to choose from, or what is wrong. */
export interface Entered {
  numbers?: Record<string, number>;
  readings?: Reading[];
  problem?: string;
}

/** A pair is a point; or, where there is no point to give, both sizes. */
function pairFields(fields: EntryField[]): EntryField[] {
  const point = fields.filter(({ label }) => label === "x" || label === "y");
  return point.length === 2 ? point : fields;
}

/** Whoever writes a decimal comma means 40.3 by `40,30`. Anyone else is asked. */
export function readEntry(fields: EntryField[], field: EntryField, text: string, decimalComma: boolean): Entered {
  const both = pairFields(fields);
  const pair = both.length === 2 && [fields[0].label, both[0].label].includes(field.label) ? pairOf(text) : undefined;
  const readings = pair?.sure ? [] : readingsOf(text);
  if (pair && !pair.sure && !decimalComma) {
    const value = pair.parts.join(", ");
    const meaning = both.map(({ label }, k) => `${label} ${pair.parts[k]}`).join(", ");
    return {
      readings: [{ value, meaning }, ...readings.map((one) => ({ ...one, meaning: one.meaning ?? String(one.value) }))],
    };
  }
  if (readings.length > 1) return { readings };
  const given: [EntryField, string][] = pair?.sure ? both.map((each, k) => [each, pair.parts[k]]) : [[field, text]];
  try {
    const numbers = given.map(([each, part]) => {
      const [{ value }, other] = readingsOf(part);
      // A part that has two readings is refused, as it stands.
      return [each.label, sketchFor().scope.number(other ? part : value, each.quantity, each)];
    });
    return { numbers: Object.fromEntries(numbers) };
  } catch (error) {
    return { problem: findingOf(error).message };
  }
}
