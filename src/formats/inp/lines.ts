// One line of a deck, and the fields on it.
import { ModelError } from "../../model/finding.ts";
import { type Vec, vectorOf } from "../../model/geometry/vector.ts";
import { quote } from "../../model/spelling.ts";

export interface Line {
  text: string;
  number: number;
  /** The included file that it is in. */
  file?: string;
}

export const placeOf = ({ number, file }: Line): string =>
  file === undefined ? `line ${number}` : `line ${number} of ${quote(file)}`;

export const faultAt = (line: Line, cause: string): ModelError =>
  new ModelError(`L${placeOf(line).slice(1)}: ${cause}`);

/** Text from the file, short enough for a message. */
export const shown = (text: string): string => (text.length > 60 ? `${text.slice(0, 60)}…` : text);

/** Keywords, parameters and names are the same in any case, and with any blanks. */
export const keyOf = (text: string): string => text.replace(/\s+/g, "").toUpperCase();

function splitQuoted(text: string): string[] {
  const fields = [""];
  for (const [i, piece] of text.split('"').entries()) {
    const [first, ...others] = i % 2 === 1 ? [piece] : piece.split(",");
    fields[fields.length - 1] += first;
    for (const other of others) fields.push(other);
  }
  return fields;
}

/** Trimmed, without quotes, and without the empty ones that trailing commas leave. */
export function fieldsOf({ text }: Line): string[] {
  const fields = text.includes('"') ? splitQuoted(text) : text.split(",");
  for (let i = 0; i < fields.length; i++) fields[i] = fields[i].trim();
  while (fields.at(-1) === "") fields.pop();
  return fields;
}

/** The fields of a line that has a meaning for only so many. */
export function fieldsUpTo(most: number, line: Line, form: string): string[] {
  const fields = fieldsOf(line);
  if (fields.length > most) throw faultAt(line, `it has ${fields.length} entries, but should read "${form}".`);
  return fields;
}

const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
/** Fortran also writes 1.d0, and 1.5-3 for 1.5e-3. */
const FORTRAN = /^([+-]?(?:\d+(?:\.\d*)?|\.\d+))(?:d([+-]?\d+)|([+-]\d+))$/i;

/** An empty field is `otherwise`, where there is one. */
export function realOf(field: string | undefined, line: Line, what: string, otherwise?: number): number {
  if (!field) {
    if (otherwise === undefined) throw faultAt(line, `${what} is missing.`);
    return otherwise;
  }
  const parts = DECIMAL.test(field) ? undefined : FORTRAN.exec(field);
  const value = parts === undefined ? Number(field) : parts ? Number(`${parts[1]}e${parts[2] ?? parts[3]}`) : NaN;
  if (Number.isFinite(value)) return value + 0;
  throw faultAt(line, `${what} should be a number, but is ${quote(shown(field))}.`);
}

export const vectorAt = (fields: string[], first: number, line: Line): Vec =>
  vectorOf(3, (k) => realOf(fields[first + k], line, "a coordinate", 0));

export const isWhole = (field: string): boolean => /^\+?\d{1,10}$/.test(field);

export function wholeOf(field: string | undefined, line: Line, what: string): number {
  if (!field) throw faultAt(line, `${what} is missing.`);
  if (isWhole(field)) return Number(field);
  throw faultAt(line, `${what} should be a whole number, but is ${quote(shown(field))}.`);
}

/** The numbers on a line that holds nothing but whole numbers. Most of a deck is such lines, so this makes no strings. */
export function wholesOn({ text }: Line): number[] | undefined {
  const numbers: number[] = [];
  let [value, digits, ended] = [0, 0, false];
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code >= 48 && code <= 57 && !ended && digits++ < 10) value = 10 * value + code - 48;
    else if (code === 32 || code === 9) ended = digits > 0;
    else if (code === 44 && digits > 0) {
      numbers.push(value);
      value = digits = 0;
      ended = false;
    } else return undefined;
  }
  if (digits > 0) numbers.push(value);
  return numbers;
}
