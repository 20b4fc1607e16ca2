// A member's section, and a load along it, may be written in the coordinates. They belong to the member, and move with it.
import { operandsOf, syntaxOf } from "../expression/infer.ts";
import type { Scope } from "../expression/scope.ts";
import type { Syntax } from "../expression/syntax.ts";
import { dot, type Vec, zOf } from "../geometry/vector.ts";
import type { Model, Pair, Target, Value } from "../schema.ts";
import { SECTION_KEYS } from "./spans.ts";
import type { Turn } from "./turning.ts";
import { blended, shifted } from "./values.ts";

/** A coordinate with a number added, as an earlier move left it. */
const SHIFTED = /^\(([xyz] [+-] \d+\.?\d*(?:e[+-]?\d+)?)\)$/;

/** An expression with others in place of x, y and z. */
function withCoordinates(value: Value, scope: Scope, replacements: ((old: string) => string)[]): Value {
  const root = syntaxOf(value, scope);
  if (!root) return value;
  const uses = (syntax: Syntax): Syntax[] =>
    syntax.kind === "name" && ["x", "y", "z"].includes(syntax.name) ? [syntax] : operandsOf(syntax).flatMap(uses);
  return uses(root).reduceRight((text, { from, to }) => {
    // A move rewrites the term that the last one added, or a drag would nest them without end.
    const whole = text.slice(from - 1, text.indexOf(")", to) + 1);
    const isGroup = SHIFTED.test(whole) && !/[\p{L}\d_]\s*$/u.test(text.slice(0, from - 1));
    const [start, end] = isGroup ? [from - 1, from - 1 + whole.length] : [from, to];
    const old = isGroup ? whole.slice(1, -1) : text.slice(from, to);
    const fresh = replacements["xyz".indexOf(old[0])]?.(old) ?? old;
    return text.slice(0, start) + (/^[xyz]$/.test(fresh) ? fresh : `(${fresh})`) + text.slice(end);
  }, String(value));
}

/** Rewrites the profiles of members that have been turned about the origin and then moved by `offset`. */
export function carryProfiles(
  draft: Model,
  scope: Scope,
  turn: Turn,
  offset: Vec,
  hasMoved: (name: Target) => boolean,
): void {
  const formerly = turn.map((axis) => (old: string): string => {
    const term = Number(old.slice(1).replaceAll(" ", ""));
    return String(shifted(blended(["x", "y"], axis[0], axis[1]), Number(shifted(term, -dot(axis, offset)))));
  });
  if (draft.physics === "solid")
    formerly.push((old) =>
      String(shifted("z", Number(shifted(Number(old.slice(1).replaceAll(" ", "")), -zOf(offset))))),
    );
  const carried = (value: Value): Value => withCoordinates(value, scope, formerly);
  const both = ([first, second]: Pair): [Value, Value] => [carried(first), carried(second)];
  const all = (parts: Pair): Pair => [...both(parts), ...parts.slice(2).map(carried)];
  for (const [name, member] of Object.entries(draft.members ?? {})) {
    for (const key of hasMoved(name) ? SECTION_KEYS : []) {
      const given = member[key];
      if (given !== undefined) member[key] = Array.isArray(given) ? both(given) : carried(given);
    }
    if (member.up && hasMoved(name)) member.up = all(member.up);
  }
  for (const load of draft.loads)
    if (load.type === "distributed" && load.on.every(hasMoved)) load.value = all(load.value);
}
