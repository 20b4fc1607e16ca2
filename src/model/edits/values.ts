// Arithmetic on values that may be expressions, so that an edit keeps a model parametric.

import { isName } from "../expression/syntax.ts";
import type { Vec } from "../geometry/vector.ts";
import { shorten, tidy } from "../numbers.ts";
import type { Model, Pair, Value } from "../schema.ts";

const TRAILING_TERM = /^(.*[^\s*/^(+-])\s([+-])\s(\d+\.?\d*(?:e[+-]?\d+)?)$/;

/** value + change. A second shift rewrites the term that the first one added. */
export function shifted(value: Value, change: number): Value {
  if (typeof value === "number") {
    const sum = value + change;
    // Digits below the operands' own precision are noise: 0.1 + 0.2 - 0.3 is 0.
    const short = Math.abs(sum) < 1e-14 * Math.abs(value) ? 0 : tidy(sum, 9);
    return Math.abs(short - sum) <= 1e-14 * Math.abs(value) ? short : shorten(sum);
  }
  if (change === 0) return value;
  const [, rest = value, sign = "+", digits = "0"] = TRAILING_TERM.exec(value) ?? [];
  const term = Number(shifted(Number(sign + digits), change));
  return term === 0 ? rest : `${rest} ${term < 0 ? "-" : "+"} ${Math.abs(term)}`;
}

/** A place, moved. It has a z if it had one, or if it leaves the plane. */
export function moved([x, y, z]: Pair, [dx, dy, dz = 0]: Vec): Pair {
  const plane: Pair = [shifted(x, dx), shifted(y, dy)];
  return z === undefined && dz === 0 ? plane : [...plane, shifted(z ?? 0, dz)];
}

/** value × factor. */
export function scaled(value: Value, factor: number): Value {
  if (typeof value === "number") return shorten(value * factor);
  if (factor === 0 || factor === 1) return factor && value;
  const operand = /^[^+-]*$/.test(value) ? value : `(${value})`;
  if (factor !== -1) return `${operand}*${shorten(factor)}`;
  return /^-[^+-]*$/.test(value) ? value.slice(1) : `-${operand}`;
}

/** a x + b y. */
export function blended([x, y]: Pair, a: number, b: number): Value {
  const [first, second] = [scaled(x, a), scaled(y, b)];
  if (typeof second === "number") return shifted(first, second);
  return typeof first === "number" ? shifted(second, first) : `${first} + ${second}`;
}

/** The value that replaces `old` with a number. Where `old` is just a parameter, that parameter takes the number. */
export function assigned(draft: Model, old: Value | undefined, number: number): Value {
  const name = typeof old === "string" ? old.trim() : "";
  if (!isName(name) || !Object.hasOwn(draft.parameters, name)) return shorten(number);
  draft.parameters[name].value = shorten(number);
  return name;
}
