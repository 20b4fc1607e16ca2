import type { Vec } from "../../model/geometry/vector.ts";

/** A result on one mesh. */
export interface Level {
  dofs: number;
  value: number;
  /** Where a peak is. */
  at?: Vec;
  /** The estimated error of the whole solution, in the energy norm. */
  errorEstimate: number;
  /** Relative, where the solution is known. */
  trueErrors?: { l2: number; energy: number };
}

/** What a sequence of ever finer meshes says of a result. Rates are powers of the element size h. */
export type Verdict =
  | { kind: "too-few" }
  /** It is the same on every mesh. */
  | { kind: "exact"; limit: number }
  | { kind: "converges"; limit: number; uncertainty: number; rate: number }
  /** Its changes are small but irregular, as they are between unrelated meshes, so they give no rate. */
  | { kind: "settled"; limit: number; uncertainty: number }
  /** It grows as h to the power of `rate`, which is about 0 for a logarithm. */
  | { kind: "diverges"; rate: number }
  | { kind: "unsettled" };

/** A change below this share of the value is small. */
const SMALL = 0.01;
/** Changes that shrink more slowly than h to this power are not told apart from a logarithm's, which never do. */
const SLOWEST = 0.25;

/**
 * Richardson's extrapolation over the last three meshes, each of half the element size of the one before. The mesh before
 * them must tell the same story, or there is no rate. `floor` is the size of rounding.
 */
export function judgeConvergence(levels: Level[], floor: number, isBounded = false): Verdict {
  if (levels.length < 3) return { kind: "too-few" };
  const values = levels.slice(-4).map(({ value }) => value);
  const last = values[values.length - 1];
  const changes = values.slice(1).map((value, i) => value - values[i]);
  const [before, latest] = changes.slice(-2).map(Math.abs);
  if (Math.max(before, latest) <= 100 * floor) return { kind: "exact", limit: last };

  const oneWay = changes.every((change) => change * changes[0] > 0);
  const rates = changes.slice(1).map((change, i) => Math.log2(Math.abs(changes[i] / change)));
  const [rate, meanRate] = [rates[rates.length - 1], rates.reduce((sum, each) => sum + each) / rates.length];
  // A logarithm can hide behind an ordinary error that falls as h². With that taken out, what is left does not shrink.
  const [hidden, stillHidden] = changes
    .slice(1)
    .map((change, i) => (4 * change - changes[i]) / 3 / changes[changes.length - 1]);
  const isMasked = stillHidden > 0.25 && stillHidden > hidden / 2 ** SLOWEST && stillHidden < 1.5 * hidden;
  const isPlain = meanRate < SLOWEST && (rates.length > 1 || latest > SMALL * Math.abs(last));
  if (!isBounded && oneWay && Math.abs(last) > Math.abs(values[0]) && (isPlain || isMasked)) {
    return { kind: "diverges", rate: Math.log2(Math.abs(values[0] / last)) / changes.length };
  }
  if (oneWay && rates.every((each) => each >= SLOWEST)) {
    // Unrelated meshes make the rate uneven. Then the mean stands for it, and the slower one sets the error bar.
    const isSteady = Math.abs(rate - meanRate) <= 0.5;
    const rest = changes[changes.length - 1] / (2 ** (isSteady ? rate : meanRate) - 1);
    const slowest = 2 ** Math.min(...rates);
    // 1.25 is Roache's factor of safety for three meshes.
    const uncertainty = 1.25 * (isSteady ? Math.abs(rest) : Math.max(latest, before / slowest) / (slowest - 1));
    return { kind: "converges", limit: last + rest, uncertainty, rate: isSteady ? rate : meanRate };
  }
  const scale = Math.max(...levels.map(({ value }) => Math.abs(value)));
  const uncertainty = Math.max(latest, before / 2);
  const dwindles = latest < Math.max(...changes.map(Math.abs)) / 3 && Math.abs(last) < scale / 3;
  return uncertainty <= SMALL * scale || dwindles
    ? { kind: "settled", limit: last, uncertainty }
    : { kind: "unsettled" };
}
