import type { Value } from "../schema.ts";

/** One way to read what was typed. */
export interface Reading {
  value: Value;
  /** The number in doubt, as this reading takes it. */
  meaning?: string;
}

/** Digits with commas, points and narrow blanks among them, not part of a name. */
const NUMERAL = /(?<![\p{L}\d_.])(?:\d+(?:[.,'’]\d+|[ \u00a0\u202f]\d{3}(?!\d))*|(?<![\d)]\s*),\d+)/gu;
const TAKES_A_LIST = /(min|max|hypot|atan2|pulse|ramp)\s*$/;

/** Whether a place is directly between the brackets of a function that takes several values. */
function isInList(text: string, at: number): boolean {
  for (let i = at - 1, depth = 0; i >= 0; i--) {
    if (text[i] === ")") depth++;
    if (text[i] === "(" && depth-- === 0) return TAKES_A_LIST.test(text.slice(0, i));
  }
  return false;
}

/** A numeral with a decimal point and no grouping: two of them if it could be either. */
function spellings(typed: string): string[] {
  const numeral = typed.replace(/[ \u00a0\u202f'’]/g, "");
  const grouped = numeral.replaceAll(",", "");
  if (/^[1-9]\d{0,2},\d{3}$/.test(numeral)) return [grouped, numeral.replace(",", ".")];
  if (/^[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/.test(numeral)) return [grouped];
  if (/^[1-9]\d{0,2}((\.\d{3})+,\d+|(\.\d{3}){2,})$/.test(numeral))
    return [numeral.replaceAll(".", "").replace(",", ".")];
  return [/^\d*,\d+$/.test(numeral) ? numeral.replace(",", ".") : numeral];
}

/** What someone typed, as a value for the model. A decimal comma is understood; `1,000` has two readings. */
export function readingsOf(typed: string): Reading[] {
  const readings = [0, 1].map((choice): Reading => {
    let meaning: string | undefined;
    const text = typed.trim().replace(NUMERAL, (numeral, at: number, whole: string) => {
      if (isInList(whole, at)) return numeral;
      const options = spellings(numeral);
      if (options.length > 1) meaning ??= String(Number(options[choice]));
      return options[choice] ?? options[0];
    });
    const number = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text) ? Number(text) + 0 : Number.NaN;
    return { value: Number.isFinite(number) ? number : text, meaning };
  });
  return readings[0].meaning === undefined ? [readings[0]] : readings;
}

const MEASURE = /^\s*-?[\d.,]+(?:e[+-]?\d+)?\s*(?!e[+-]?\d)(\/?[\p{L}°%][\p{L}\d^/²³⁴]*)\s*$/u;

/** The unit of a value that is just a number and a unit, such as "7850 kg/m^3". */
export function ownUnit(value: Value | undefined): string | undefined {
  const unit = typeof value === "string" ? MEASURE.exec(value)?.[1] : undefined;
  return unit && /^\/(?!K$|°[CF]$|deg[CF]$)|\/\d/.test(unit) ? undefined : unit;
}

/** Two values that were typed as one text. `40,30` is not sure to be a pair, since it may be 40.3. */
export function pairOf(typed: string): { parts: string[]; sure: boolean } | undefined {
  const text = typed.trim().replace(/^\(([^()]*[,;][^()]*)\)$/, "$1");
  const split = (mark: RegExp): string[] => {
    const cuts = [...text.matchAll(mark)].map(({ index }) => index).filter((at) => !isInList(text, at));
    return cuts.length === 1 ? [text.slice(0, cuts[0]), text.slice(cuts[0] + 1)].map((part) => part.trim()) : [];
  };
  const parts = [/;/g, /,(?!\d)/g, /,/g].map(split).find((each) => each.length > 0);
  if (!parts || parts.includes("")) return undefined;
  const asOne = readingsOf(text)[0].value;
  return { parts, sure: typeof asOne === "string" && (/[,;]/.test(asOne) || !/\d,\d/.test(text)) };
}
