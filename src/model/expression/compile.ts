import { quote, suggest } from "../spelling.ts";
import { systemUnitSize, UNITS, type UnitSystem } from "../units.ts";
import { ANGLE, hasUnits, type Measure, PLAIN, power, product, requirePlain, sum } from "./dimension.ts";
import { ExpressionError, type Operator, type Syntax } from "./syntax.ts";

/** A value that may vary over the body. */
export type Distribution = (x: number, y: number, z?: number) => number;

/** An expression ready to run, in the model's units. */
export interface Compiled {
  run: Distribution;
  measure: Measure;
}

export interface Environment {
  units: UnitSystem;
  variable(name: string): Compiled;
}

export const CONSTANTS: ReadonlyMap<string, number> = new Map([
  ["pi", Math.PI],
  ["π", Math.PI],
]);

/**
 * How a function treats dimensions. `plain`: none in, none out. `inverse`: none in, an angle out. `like`: all of one
 * dimension, and so is the result. `ratio`: of one dimension, and an angle out. `root`: halves it. `sign`: drops it.
 */
type Rule = "plain" | "inverse" | "like" | "ratio" | "root" | "sign";

interface Builtin {
  apply: (...operands: number[]) => number;
  rule: Rule;
  /** Two or more where it is not given. */
  operands?: number;
}

const unary = (rule: Rule, functions: Record<string, (operand: number) => number>): [string, Builtin][] =>
  Object.entries(functions).map(([name, apply]) => [name, { apply, rule, operands: 1 }]);

const { sin, cos, tan, sinh, cosh, tanh, exp, log, log10, round, floor, ceil, asin, acos, atan } = Math;

export const FUNCTIONS: ReadonlyMap<string, Builtin> = new Map([
  ...unary("plain", { sin, cos, tan, sinh, cosh, tanh, exp, ln: log, log, log10, round, floor, ceil }),
  ...unary("inverse", { asin, acos, atan }),
  ...unary("like", { abs: Math.abs }),
  ...unary("root", { sqrt: Math.sqrt }),
  ...unary("sign", { sign: Math.sign }),
  ...unary("sign", { step: (s) => Number(s >= 0) }),
  ["pulse", { apply: (t, from, to) => Number(t >= from && t < to), rule: "sign", operands: 3 }],
  [
    "ramp",
    { apply: (t, from, to) => (t >= to ? 1 : t <= from ? 0 : (t - from) / (to - from)), rule: "sign", operands: 3 },
  ],
  ["atan2", { apply: Math.atan2, rule: "ratio", operands: 2 }],
  ["min", { apply: Math.min, rule: "like" }],
  ["max", { apply: Math.max, rule: "like" }],
  ["hypot", { apply: Math.hypot, rule: "like" }],
]);

export const constant = (value: number, measure: Measure = PLAIN): Compiled => ({ run: () => value, measure });

function withUnits(value: number, units: { name: string; power: number }[], system: UnitSystem): Compiled {
  let [size, measure] = [1, PLAIN];
  for (const { name, power: exponent } of units) {
    const unit = UNITS.get(name);
    if (!unit) throw new ExpressionError(`${quote(name)} is not a unit.`);
    if (system === "none" && unit.dimension.slice(0, 4).some(Boolean)) {
      throw new ExpressionError(`${name} means nothing while the model's units are "none". Choose a unit system.`);
    }
    size *= (unit.size / systemUnitSize(system, unit.dimension)) ** exponent;
    measure = product(
      measure,
      power({ ...PLAIN, dimension: unit.dimension, turns: ["Hz", "kHz", "rpm"].includes(name) }, exponent),
    );
  }
  // Conversions by a power of ten should be exact: 210 GPa is 210000 MPa, not 209999.99999999997.
  return constant(Number((value * size).toPrecision(15)), measure);
}

function binary(operator: Operator, { run: f, measure: a }: Compiled, { run: g, measure: b }: Compiled): Compiled {
  switch (operator) {
    case "+":
      return { run: (x, y, z) => f(x, y, z) + g(x, y, z), measure: sum(a, b) };
    case "-":
      return { run: (x, y, z) => f(x, y, z) - g(x, y, z), measure: sum(a, b) };
    case "*":
      return { run: (x, y, z) => f(x, y, z) * g(x, y, z), measure: product(a, b) };
    case "/":
      return { run: (x, y, z) => f(x, y, z) / g(x, y, z), measure: product(a, power(b, -1)) };
    case "^": {
      requirePlain(b, "a power");
      const exponent = g(Number.NaN, Number.NaN, Number.NaN);
      if (!Number.isFinite(exponent)) requirePlain(a, "the base of a varying power");
      return {
        run: (x, y, z) => f(x, y, z) ** g(x, y, z),
        measure: Number.isFinite(exponent) ? power(a, exponent) : PLAIN,
      };
    }
  }
}

function call(name: string, operands: Compiled[]): Compiled {
  const builtin = FUNCTIONS.get(name);
  if (!builtin) throw new ExpressionError(`there is no function ${quote(name)}.${suggest(name, FUNCTIONS.keys())}`);
  if (builtin.operands === undefined ? operands.length < 2 : operands.length !== builtin.operands) {
    throw new ExpressionError(`${name} takes ${builtin.operands ?? "2 or more"}, not ${operands.length} values.`);
  }
  const given = operands.map((operand) => operand.measure).reduce(sum);
  if (builtin.rule === "plain" || builtin.rule === "inverse") requirePlain(given, `the value given to ${name}`);
  if (builtin.rule === "plain" && given.timed && given.turnsTwice)
    throw new ExpressionError(`Hz and rpm already count 2π for each turn. Leave π out, as in ${name}(50 Hz * t).`);
  const results = { plain: PLAIN, sign: PLAIN, inverse: ANGLE, ratio: ANGLE, like: given, root: power(given, 0.5) };
  // Rounding keeps what its operand may stand for: round(w) is a length if w is.
  const rounds =
    [round, floor, ceil].some((f) => f === builtin.apply) && (!hasUnits(given) || given.dimension[4] !== 0);
  return {
    run: (x, y, z) => builtin.apply(...operands.map((operand) => operand.run(x, y, z))),
    measure: rounds ? given : results[builtin.rule],
  };
}

export function compile(syntax: Syntax, environment: Environment): Compiled {
  const inner = (operand: Syntax): Compiled => compile(operand, environment);
  switch (syntax.kind) {
    case "number":
      return constant(syntax.value);
    case "measure":
      return withUnits(syntax.value, syntax.units, environment.units);
    case "name":
      return environment.variable(syntax.name);
    case "group":
      return inner(syntax.operand);
    case "negate": {
      const { run, measure } = inner(syntax.operand);
      return { run: (x, y, z) => -run(x, y, z), measure };
    }
    case "binary":
      return binary(syntax.operator, inner(syntax.left), inner(syntax.right));
    case "call":
      return call(syntax.name, syntax.operands.map(inner));
  }
}
