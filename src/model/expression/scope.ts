import { ANALYSES, typeOf } from "../analyses/analyses.ts";
import { attempt, ModelError, type Place } from "../finding.ts";
import type { Vec } from "../geometry/vector.ts";
import { LIMITS } from "../limits.ts";
import { formatNumber, formatPoint } from "../numbers.ts";
import { isSpatial } from "../physics.ts";
import type { Model, Pair, Value } from "../schema.ts";
import { quote, suggest } from "../spelling.ts";
import type { Quantity, UnitSystem } from "../units.ts";
import { CONSTANTS, type Compiled, compile, constant, type Distribution } from "./compile.ts";
import { BARE_PARAMETER, COORDINATE, conform, hasUnits, PLAIN, TIME } from "./dimension.ts";
import { separate } from "./separate.ts";
import { ExpressionError, isName, parseExpression, type Syntax } from "./syntax.ts";

/** What a value belongs to, for messages: `Material "steel", E`. */
export interface Item extends Place {
  label: string;
}

export const fieldOf = (item: Item, field: string): Item => ({ ...item, label: `${item.label}, ${field}` });

export function fault({ label, ...place }: Item, cause: string): ModelError {
  return new ModelError(`${label}: ${cause}`, place);
}

const COORDINATES: ReadonlyMap<string, Compiled> = new Map([
  ["x", { run: (x) => x, measure: COORDINATE }],
  ["y", { run: (_, y) => y, measure: COORDINATE }],
]);

/** Only a solid has it, and a parameter of that name hides it. */
const Z: Compiled = { run: (_, __, z = 0) => z, measure: COORDINATE };

/** In cylindrical axes, x. */
const RADIUS: Compiled = { run: (x, _, z = 0) => Math.hypot(x, z), measure: COORDINATE };

/** The angle about y, from x towards z: from 0 up to 2π. A parameter of that name hides it. */
const THETA: Compiled = {
  run(x, _, z = 0) {
    const angle = Math.atan2(z, x);
    return angle < -1e-14 ? angle + 2 * Math.PI : Math.abs(angle);
  },
  measure: PLAIN,
};

/** Why a parameter cannot have this name, if it cannot. */
export function parameterNameFault(name: string): string | undefined {
  if (COORDINATES.has(name) || CONSTANTS.has(name)) return `the name ${name} is taken. Choose another.`;
  return isName(name) ? undefined : "a name holds letters, digits and _, and starts with a letter.";
}

/** Evaluates a model's values, with its parameters and in its units. */
export class Scope {
  readonly units: UnitSystem;
  /** In seconds: what `t` and `time` are in the distributions that it has made. An analysis in time moves it. */
  time = 0;
  /** How often the time has been read, which tells whether a distribution depends on it. */
  timeReads = 0;
  private readonly sources = new WeakMap<Distribution, { value: Value; item: Item }>();
  private readonly written: Map<string, Value>;
  private readonly known = new Map<string, Compiled>();
  private readonly pending: string[] = [];
  private readonly coordinates: ReadonlyMap<string, Compiled>;

  constructor({
    units,
    parameters,
    physics,
    analysis,
    solid,
  }: Pick<Model, "units" | "parameters"> & Partial<Pick<Model, "physics" | "analysis" | "solid">>) {
    this.units = units;
    const now = (): number => {
      this.timeReads++;
      return this.time;
    };
    const time: Compiled = { run: now, measure: TIME };
    const more = {
      ...(isSpatial(physics) && { z: Z }),
      ...(isSpatial(physics) && physics !== "plate" && solid?.type !== "extrude" && { theta: THETA }),
      ...(ANALYSES[typeOf({ analysis })].inTime && { t: time, time }),
    };
    this.coordinates = new Map([...COORDINATES, ...Object.entries(more)]);
    this.written = new Map(Object.entries(parameters).map(([name, { value }]) => [name, value]));
  }

  parse(text: string): Syntax {
    return parseExpression(text, (name) => this.written.has(name) || this.coordinates.has(name) || CONSTANTS.has(name));
  }

  /** A value that is the same everywhere. Without a quantity, any dimension will do. */
  number(value: Value, quantity: Quantity | undefined, item: Item): number {
    return this.checked(value, quantity, item, false)(0, 0);
  }

  /** The same, for display: undefined where it cannot be evaluated. */
  peek(value: Value, quantity?: Quantity): number | undefined {
    return attempt(() => this.number(value, quantity, { label: "" }));
  }

  positive(value: Value, quantity: Quantity, item: Item): number {
    const number = this.number(value, quantity, item);
    if (number <= 0) throw fault(item, `it must be above 0, but is ${number}.`);
    return number;
  }

  pair([x, y, z]: Pair, quantity: Quantity, item: Item): Vec {
    const part = (value: Value, axis: string): number =>
      typeof value === "number" ? value : this.number(value, quantity, fieldOf(item, axis));
    if (z === undefined) return [part(x, "x"), part(y, "y")];
    if (this.coordinates.has("z")) return [part(x, "x"), part(y, "y"), part(z, "z")];
    if (part(z, "z") !== 0) throw fault(item, 'it has a z, which needs the physics "solid".');
    return [part(x, "x"), part(y, "y")];
  }

  /** A value that may use x and y, and in a solid z. */
  distribution(value: Value, quantity: Quantity, item: Item): Distribution {
    const distribution = this.checked(value, quantity, item, true);
    if (quantity !== "angle") this.sources.set(distribution, { value, item });
    return distribution;
  }

  /** The same in cylindrical axes, where x is the radius. */
  byRadius(value: Value, quantity: Quantity, item: Item): Distribution {
    return this.checked(value, quantity, item, true, true);
  }

  /** One of its distributions as a function of time, named by its text, times one of place; if it is written as that. */
  separated(
    distribution: Distribution,
  ): { text: string; amplitude(time: number): number; shape: Distribution } | undefined {
    const { value, item } = this.sources.get(distribution) ?? {};
    if (typeof value !== "string" || !item) return undefined;
    const measureOf = (name: string): unknown =>
      this.written.has(name) ? undefined : this.coordinates.get(name)?.measure;
    const parts = separate(
      value,
      this.parse(value),
      (name) => measureOf(name) === TIME,
      (name) => measureOf(name) === COORDINATE || measureOf(name) === THETA.measure,
    );
    if (!parts) return undefined;
    const [inTime, shape] = parts.map((text) => this.compile(text, true).run);
    const amplitude = (time: number): number => {
      this.time = time;
      const result = inTime(0, 0);
      if (Number.isFinite(result)) return result;
      throw fault(item, `${quote(value)} is not a finite number at t = ${formatNumber(time)}.`);
    };
    return { text: parts[0], amplitude, shape: finite(shape, value, item, true) };
  }

  /** A parameter's value in the model's units, with what is known of its dimension. */
  parameter(name: string): Compiled {
    const known = this.known.get(name);
    if (known) return known;
    const item = { label: `Parameter ${quote(name)}` };
    const value = this.written.get(name);
    const misnamed = value === undefined ? "there is none of that name." : parameterNameFault(name);
    if (value === undefined || misnamed) throw fault(item, misnamed ?? "");
    if (this.pending.includes(name)) {
      const cycle = [...this.pending.slice(this.pending.indexOf(name)), name].join(" → ");
      throw fault(item, `it depends on itself, in the cycle ${cycle}.`);
    }
    if (this.pending.length >= LIMITS.expressionDepth) {
      throw fault(item, `parameters depend on one another deeper than the limit of ${LIMITS.expressionDepth}.`);
    }
    this.pending.push(name);
    try {
      const { run, measure } = this.explained(value, item, () => this.compile(value, false));
      const result = constant(finite(run, value, item, false)(0, 0), hasUnits(measure) ? measure : BARE_PARAMETER);
      this.known.set(name, result);
      return result;
    } finally {
      this.pending.pop();
    }
  }

  private checked(
    value: Value,
    quantity: Quantity | undefined,
    item: Item,
    varying: boolean,
    radial = false,
  ): Distribution {
    return this.explained(value, item, () => {
      const { run, measure } = this.compile(value, varying, radial);
      const factor = quantity ? conform(measure, quantity) : 1;
      return finite((x, y, z) => factor * run(x, y, z), value, item, varying);
    });
  }

  private explained<T>(value: Value, item: Item, work: () => T): T {
    try {
      return work();
    } catch (error) {
      throw error instanceof ExpressionError ? fault(item, `in ${quote(String(value))}, ${error.message}`) : error;
    }
  }

  private compile(value: Value, varying: boolean, radial = false): Compiled {
    if (typeof value === "number") return constant(value);
    return compile(this.parse(value), {
      units: this.units,
      variable: (name) => (radial && name === "x" ? RADIUS : this.variable(name, varying)),
    });
  }

  private variable(name: string, varying: boolean): Compiled {
    if (this.written.has(name)) return this.parameter(name);
    const coordinate = this.coordinates.get(name);
    if (coordinate && varying) return coordinate;
    if (coordinate?.measure === TIME)
      throw new ExpressionError(`${name} cannot be used: this value cannot change with time.`);
    if (coordinate) throw new ExpressionError(`${name} cannot be used: this value must be the same everywhere.`);
    const value = CONSTANTS.get(name);
    if (value !== undefined) return constant(value, { ...PLAIN, pi: true });
    if (name === "theta")
      throw new ExpressionError(`there is no parameter "theta". It is the angle only in a revolved solid or shell.`);
    if (name === "t" || name === "time")
      throw new ExpressionError(`there is no parameter ${quote(name)}. It is the time only in an analysis in time.`);
    throw new ExpressionError(`there is no parameter ${quote(name)}.${suggest(name, this.written.keys())}`);
  }
}

function finite(run: Distribution, value: Value, item: Item, varying: boolean): Distribution {
  return (x, y, z) => {
    const result = run(x, y, z);
    if (Number.isFinite(result)) return result;
    const where = varying ? ` at ${formatPoint(z ? [x, y, z] : [x, y])}` : "";
    throw fault(item, `${quote(String(value))} is not a finite number${where}.`);
  };
}
