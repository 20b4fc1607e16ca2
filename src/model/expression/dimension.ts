import { DIMENSIONS, type Dimension, QUANTITY_NAMES, type Quantity } from "../units.ts";
import { ExpressionError } from "./syntax.ts";

/** What is known of an expression's dimension. */
export interface Measure {
  /** From the units written in it. */
  dimension: Dimension;
  /**
   * The further powers of length that it may hold, least and most. A parameter with no unit may be a factor, a length
   * or an area, so `10 kN / (w * t)` is a stress, while `k * 10 kN` never is.
   */
  slack: readonly [number, number];
  /** A bare number was added to an angle, as radians. */
  mixedAngle?: boolean;
  /** A bare number was added to something with a unit: to a frequency, as radians per second. */
  mixedRate?: boolean;
  /** The time is a factor of it. That is bare, as x is, and every system counts in seconds, so any power of time fits. */
  timed?: boolean;
  /** π is a factor of it; and so is a unit that already counts whole turns, such as Hz. */
  pi?: boolean;
  turns?: boolean;
  /** It has a term with both, which is out by 2π as a phase. */
  turnsTwice?: boolean;
}

export const PLAIN: Measure = { dimension: DIMENSIONS.number, slack: [0, 0] };
export const ANGLE: Measure = { dimension: DIMENSIONS.angle, slack: [0, 0] };
const RATE: Measure = { dimension: DIMENSIONS.rate, slack: [0, 0] };
export const COORDINATE: Measure = { dimension: DIMENSIONS.number, slack: [0, 1] };
export const TIME: Measure = { ...PLAIN, timed: true };
export const BARE_PARAMETER: Measure = { dimension: DIMENSIONS.number, slack: [0, 2] };

const same = (a: number, b: number): boolean => Math.abs(a - b) < 1e-9;
const zip = (a: Dimension, b: Dimension, f: (a: number, b: number) => number): Dimension =>
  [f(a[0], b[0]), f(a[1], b[1]), f(a[2], b[2]), f(a[3], b[3]), f(a[4], b[4])] as const;

export const hasUnits = ({ dimension }: Measure): boolean => dimension.some((power) => !same(power, 0));

export function product(a: Measure, b: Measure): Measure {
  const [pi, turns] = [a.pi || b.pi, a.turns || b.turns];
  return {
    dimension: zip(a.dimension, b.dimension, (p, q) => p + q),
    slack: [a.slack[0] + b.slack[0], a.slack[1] + b.slack[1]],
    mixedAngle: a.mixedAngle || b.mixedAngle,
    mixedRate: a.mixedRate || b.mixedRate,
    timed: a.timed || b.timed,
    pi,
    turns,
    turnsTwice: a.turnsTwice || b.turnsTwice || (pi && turns),
  };
}

export function power(a: Measure, exponent: number): Measure {
  const ends = a.slack.map((end) => end * exponent);
  return {
    ...a,
    pi: a.pi && exponent > 0,
    turns: a.turns && exponent > 0,
    dimension: zip(a.dimension, a.dimension, (p) => p * exponent),
    slack: [Math.min(...ends), Math.max(...ends)],
  };
}

/** Whether two measures can be of one dimension. Angles are ratios, and do not count. */
function agree(a: Measure, b: Measure): boolean {
  const { dimension, slack, timed } = product(a, power(b, -1));
  const lengths = dimension[0] + slack[0] < 1e-9 && dimension[0] + slack[1] > -1e-9;
  return lengths && (timed ? [1, 3] : [1, 2, 3]).every((k) => same(dimension[k], 0));
}

/** Whether its units are absent or can cancel, so that it counts in the model's own units. */
const isBare = (a: Measure): boolean => agree(a, PLAIN) && same(a.dimension[4], 0);
const isAngle = (a: Measure): boolean => agree(a, PLAIN) && same(a.dimension[4], 1);
const width = ({ slack }: Measure): number => slack[1] - slack[0];

function describe({ dimension }: Measure): string {
  const match = Object.entries(DIMENSIONS).find(([, known]) => known.every((p, k) => same(p, dimension[k])));
  if (match) return QUANTITY_NAMES[match[0] as Quantity];
  const names = ["length", "force", "time", "temperature", "angle"];
  return dimension.flatMap((p, k) => (same(p, 0) ? [] : p === 1 ? names[k] : `${names[k]}^${p}`)).join(" × ");
}

/** The measure of a sum, a difference or a comparison. A bare number takes the other's unit. */
export function sum(a: Measure, b: Measure): Measure {
  const mixedAngle = a.mixedAngle || b.mixedAngle || (isAngle(a) && isBare(b)) || (isBare(a) && isAngle(b));
  const mixedRate = a.mixedRate || b.mixedRate || isBare(a) !== isBare(b);
  const marks = {
    mixedAngle,
    mixedRate,
    timed: a.timed || b.timed,
    turnsTwice: a.turnsTwice || b.turnsTwice,
    pi: a.pi && b.pi,
  };
  if (!hasUnits(a) && !hasUnits(b)) {
    return { ...a, slack: [Math.min(a.slack[0], b.slack[0]), Math.max(a.slack[1], b.slack[1])], ...marks };
  }
  if (isBare(a) !== isBare(b)) return { ...(isBare(a) ? b : a), ...marks };
  if (!agree(a, b)) throw new ExpressionError(`${describe(a)} cannot be added to or compared with ${describe(b)}.`);
  return { ...(width(a) <= width(b) ? a : b), ...marks };
}

export function requirePlain(measure: Measure, what: string): void {
  if (!agree(measure, PLAIN)) throw new ExpressionError(`${what} must be a plain number, not ${describe(measure)}.`);
}

/** Checks a measure against the quantity wanted. Returns the factor to that quantity's bare unit: angles are degrees. */
export function conform(measure: Measure, quantity: Quantity): number {
  if (quantity === "angle" && isAngle(measure)) {
    if (measure.mixedAngle) throw new ExpressionError("give every angle in the sum its unit, deg or rad.");
    return 180 / Math.PI;
  }
  if (quantity === "frequency" && same(measure.dimension[4], 1) && agree(measure, RATE)) {
    if (measure.mixedRate) throw new ExpressionError("give every frequency in the sum its unit, such as Hz.");
    return 1 / (2 * Math.PI);
  }
  const strayAngle = isAngle(measure) && width(measure) === 0 && quantity !== "rotation";
  if (isBare(measure) || (!strayAngle && agree(measure, { ...PLAIN, dimension: DIMENSIONS[quantity] }))) return 1;
  const advice = width(measure) > 0 ? " If a parameter in it has a dimension, give that parameter its unit." : "";
  throw new ExpressionError(`this is ${describe(measure)}, but ${QUANTITY_NAMES[quantity]} is needed.${advice}`);
}
