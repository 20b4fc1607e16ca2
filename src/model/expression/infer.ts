import { attempt } from "../finding.ts";
import type { Model, Value } from "../schema.ts";
import { mapSlots } from "../slots.ts";
import { DIMENSIONS, type Dimension, type Quantity, UNITS } from "../units.ts";
import { CONSTANTS, FUNCTIONS } from "./compile.ts";
import { hasUnits, PLAIN, power, product } from "./dimension.ts";
import { Scope } from "./scope.ts";
import { ExpressionError, operandsOf, type Syntax } from "./syntax.ts";

export { operandsOf };

const times = (a: Dimension, b: Dimension, exponent: number): Dimension =>
  product({ ...PLAIN, dimension: a }, power({ ...PLAIN, dimension: b }, exponent)).dimension;

/** The syntax of a value, if it is an expression that parses. */
export function syntaxOf(value: Value | undefined, scope: Scope): Syntax | undefined {
  try {
    return typeof value === "string" ? scope.parse(value) : undefined;
  } catch (error) {
    if (error instanceof ExpressionError) return undefined;
    throw error;
  }
}

export const isLiteral = (syntax: Syntax): boolean =>
  syntax.kind === "name"
    ? CONSTANTS.has(syntax.name)
    : syntax.kind !== "measure" && operandsOf(syntax).every(isLiteral);

export const unitDimension = (units: { name: string; power: number }[]): Dimension =>
  units.reduce<Dimension>(
    (sum, unit) => times(sum, UNITS.get(unit.name)?.dimension ?? DIMENSIONS.number, unit.power),
    DIMENSIONS.number,
  );

/** Whether a node's operands all have its own dimension. */
export const isAdditive = (syntax: Syntax): boolean =>
  syntax.kind === "binary"
    ? "+-".includes(syntax.operator)
    : syntax.kind === "call"
      ? FUNCTIONS.get(syntax.name)?.rule === "like"
      : "operand" in syntax;

/**
 * The likely dimension of each parameter, from its units or else from where the model uses it: `r` in a radius is a
 * length. It labels sliders and decides which bare parameters a change of units rescales. No result depends on it.
 */
export function parameterDimensions(model: Model): Map<string, Dimension> {
  const scope = new Scope(model);
  const known = new Map<string, Dimension>([
    ["x", DIMENSIONS.length],
    ["y", DIMENSIONS.length],
  ]);
  for (const [name, quantity] of [
    ["z", "length"],
    ["theta", "number"],
    ["t", "time"],
    ["time", "time"],
  ] as const)
    if (!Object.hasOwn(model.parameters, name)) known.set(name, DIMENSIONS[quantity]);
  for (const name of Object.keys(model.parameters)) {
    const measure = attempt(() => scope.parameter(name).measure);
    if (measure && hasUnits(measure)) known.set(name, measure.dimension);
  }
  const dimensionOf = (syntax: Syntax): Dimension | undefined => {
    if (isLiteral(syntax)) return DIMENSIONS.number;
    if (syntax.kind === "name") return known.get(syntax.name);
    if (syntax.kind === "measure") return unitDimension(syntax.units);
    if (isAdditive(syntax))
      return operandsOf(syntax)
        .filter((operand) => !isLiteral(operand))
        .map(dimensionOf)
        .find(Boolean);
    const [a, b] = operandsOf(syntax).map(dimensionOf);
    if (syntax.kind !== "binary")
      return syntax.kind === "call" && syntax.name === "sqrt"
        ? a && times(DIMENSIONS.number, a, 0.5)
        : DIMENSIONS.number;
    if (syntax.operator === "^")
      return a && syntax.right.kind === "number" ? times(DIMENSIONS.number, a, syntax.right.value) : undefined;
    return a && b && times(a, b, syntax.operator === "*" ? 1 : -1);
  };
  const impose = (syntax: Syntax, wanted: Dimension): void => {
    if (syntax.kind === "name" && !known.has(syntax.name)) known.set(syntax.name, wanted);
    else if (isAdditive(syntax)) for (const operand of operandsOf(syntax)) impose(operand, wanted);
    else if (syntax.kind === "binary" && syntax.operator !== "^") {
      const [left, right] = [dimensionOf(syntax.left), dimensionOf(syntax.right)];
      const sign = syntax.operator === "*" ? 1 : -1;
      if (right) impose(syntax.left, times(wanted, right, -sign));
      else if (left) impose(syntax.right, times(DIMENSIONS.number, times(wanted, left, -1), sign));
    }
  };
  const uses: [Syntax, Dimension][] = [];
  mapSlots(model, (value, quantity) => {
    const syntax = syntaxOf(value, scope);
    if (syntax) uses.push([syntax, DIMENSIONS[quantity]]);
    return value;
  });
  // The plainest uses speak first. What they settle lets a later round settle products.
  uses.sort(([a], [b]) => a.to - a.from - (b.to - b.from));
  for (let settled = -1; settled !== known.size; ) {
    settled = known.size;
    for (const [syntax, wanted] of uses) impose(syntax, wanted);
    for (const [name, { value }] of Object.entries(model.parameters)) {
      const syntax = syntaxOf(value, scope);
      const own = known.get(name) ?? (syntax && !isLiteral(syntax) ? dimensionOf(syntax) : undefined);
      if (syntax && own) impose(syntax, own);
      if (own) known.set(name, own);
    }
  }
  return known;
}

export function quantityOf(dimension: Dimension | undefined): Quantity | undefined {
  return (Object.keys(DIMENSIONS) as Quantity[]).find((name) => DIMENSIONS[name].every((p, k) => p === dimension?.[k]));
}
