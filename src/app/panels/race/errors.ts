// What a race's errors are measured against, and each element's curve.
import type { Entry, Race } from "../../../../workers/protocol.ts";
import { ELEMENT_NAMES, isGlobal } from "../../../model/catalogue/catalogue.ts";
import { formatNumber, formatPercent } from "../../../model/numbers.ts";

/** The error of the result that is studied, or that of the whole part in the energy norm. */
export type Measure = "result" | "energy";

export interface Curve {
  element: string;
  /** From the coarsest mesh. Errors are shares, and no less than the floor. */
  points: { milliseconds: number; error: number; dofs: number }[];
  /** What is wrong with it. */
  fault?: string;
}

export interface Errors {
  basis: "exact" | "extrapolated" | "true energy" | "estimated energy";
  /** The value that the result is measured against, and the element that gave it. */
  reference?: Reference;
  /** A smaller error cannot be told from none. */
  floor: number;
  /** Why the basis is not the one that might be expected. */
  remark?: string;
  curves: Curve[];
}

interface Reference {
  value: number;
  uncertainty: number;
  element?: string;
}

const ROUNDING = 1e-9;
/** A share of the result that is too small to complain of. */
const NEGLIGIBLE = 1e-5;

function limitOf({ verdict, element }: Entry): Reference | undefined {
  if (!("limit" in verdict)) return undefined;
  return { value: verdict.limit, uncertainty: "uncertainty" in verdict ? verdict.uncertainty : 0, element };
}

const agree = (a: Reference, b: Reference): boolean =>
  Math.abs(a.value - b.value) <= 3 * (a.uncertainty + b.uncertainty) + NEGLIGIBLE * Math.abs(a.value);

const lastEstimate = ({ levels }: Entry): number => levels.at(-1)?.errorEstimate ?? Infinity;

/** A locked element also grows from mesh to mesh, so only those with a small error have a say. */
function hasNoLimit(entries: Entry[]): boolean {
  const ranked = entries.filter(({ levels }) => levels.length > 0).sort((a, b) => lastEstimate(a) - lastEstimate(b));
  const heard = ranked.filter((entry, place) => place === 0 || lastEstimate(entry) <= 0.1);
  const limits = heard.flatMap((entry) => limitOf(entry) ?? []);
  // Slow convergence can pass for growth, so one that is still within another's error bar is no evidence.
  const growing = heard.filter(
    ({ verdict, levels }) =>
      verdict.kind === "diverges" &&
      limits.every(({ value, uncertainty }) => Math.abs(levels[levels.length - 1].value - value) > uncertainty),
  );
  return growing.length > limits.length || (growing.length === limits.length && growing.includes(heard[0]));
}

/** The surest of the limits that at least half agree with; and how many do, with itself. */
function bestLimit(entries: Entry[]): [Reference, number] | undefined {
  const conforms = ({ element }: Entry): boolean => !ELEMENT_NAMES.some((name) => name === element && isGlobal(name));
  const limits = entries.filter(conforms).flatMap((entry) => limitOf(entry) ?? []);
  const surest = limits.sort((a, b) => a.uncertainty - b.uncertainty);
  const backed = surest.map((limit): [Reference, number] => [
    limit,
    limits.filter((each) => agree(limit, each)).length,
  ]);
  return backed.find(([, count]) => 2 * count >= limits.length) ?? backed.at(0);
}

function referenceOf({ entries, exact }: Race): Pick<Errors, "reference" | "remark"> {
  const isUnbounded = hasNoLimit(entries);
  const [best, backers = 0] = (!isUnbounded && bestLimit(entries)) || [];
  const given = exact === undefined ? undefined : { value: exact, uncertainty: 0 };
  // A probe's exact value is often that of a simpler theory, which no mesh converges to.
  const isOverruled = given && best && backers > 1 && !agree(given, best);
  const reference = isOverruled ? best : (given ?? best);
  if (!reference) {
    const remark = isUnbounded
      ? "On these meshes the result grows without limit, so it has no error to measure."
      : "No element has settled on a limit for this result.";
    return { remark };
  }
  if (Math.abs(reference.value) <= 2 * reference.uncertainty)
    return { remark: "This result is about 0, so its error is no share of it." };
  if (!isOverruled) return { reference };
  const gap = formatPercent(Math.abs(given.value / best.value - 1));
  return {
    reference,
    remark: `The elements agree on a limit that is ${gap} from the probe's exact value, so that is not used.`,
  };
}

function faultOf(entry: Entry, errors: number[], floor: number, reference?: Reference): string | undefined {
  const { failure, levels, verdict } = entry;
  if (failure) return `${levels.length > 0 ? "It failed on a finer mesh" : "It cannot solve this model"}. ${failure}`;
  const [before, last] = errors.slice(-2);
  if (errors.length < 3 || last <= Math.max(10 * NEGLIGIBLE, 3 * floor)) return undefined;
  const limit = limitOf(entry);
  if (reference && limit && !agree(reference, limit) && Math.abs(limit.value / reference.value - 1) > last / 2)
    return `It converges to another value, ${formatNumber(limit.value, 6)}.`;
  const isLost = reference && (verdict.kind === "diverges" || verdict.kind === "unsettled") && last > 0.75 * before;
  const isStuck = last > 0.85 * before && last > 0.7 * errors[errors.length - 3];
  return isLost || isStuck
    ? `It is not converging on these meshes: its error is still ${formatPercent(last)}.`
    : undefined;
}

/** Where the result has nothing to be measured against, the error in energy stands in. */
export function errorsOf(race: Race, measure: Measure): Errors {
  const { reference, remark } = measure === "result" ? referenceOf(race) : {};
  const isKnown = race.entries.some(({ levels }) => levels[0]?.trueErrors);
  const floor = Math.max(ROUNDING, reference ? reference.uncertainty / Math.abs(reference.value) : 0);
  const curves = race.entries.map((entry): Curve => {
    const points = entry.levels.map(({ dofs, value, trueErrors, errorEstimate }, i) => {
      // A mesh costs no more than a finer one did. If it seemed to, something else was running.
      const milliseconds = Math.min(...entry.levels.slice(i).map((level) => level.milliseconds));
      const error = reference ? Math.abs(value / reference.value - 1) : (trueErrors?.energy ?? errorEstimate);
      return { milliseconds, dofs, error: Math.max(floor, error) };
    });
    // One or two cells have nothing to compare, and their estimate of 0 means only that.
    const measured = points.filter(
      ({ error }, i) => reference || isKnown || error > floor || points.slice(i).every((each) => each.error <= floor),
    );
    const errors = measured.map(({ error }) => error);
    return { element: entry.element, points: measured, fault: faultOf(entry, errors, floor, reference) };
  });
  const basis = reference
    ? reference.element
      ? "extrapolated"
      : "exact"
    : isKnown
      ? "true energy"
      : "estimated energy";
  return { basis, reference, floor, remark, curves };
}
