// Which element reached an error soonest.
import type { Race } from "../../../../workers/protocol.ts";
import { formatPercent, formatTick, tidy } from "../../../model/numbers.ts";
import type { Curve, Errors } from "./errors.ts";

/** Times closer than this ratio may change places from one run to the next. */
const DEAD_HEAT = 1.25;

export interface Arrival {
  element: string;
  milliseconds: number;
  /** Its coarsest mesh was already good enough. */
  atOnce: boolean;
}

export const formatTime = (milliseconds: number): string =>
  milliseconds < 995 ? `${formatTick(tidy(milliseconds, 2))} ms` : `${formatTick(tidy(milliseconds / 1000, 2))} s`;

/** When the curve falls to the target for good. A coarse mesh that is right by luck does not count. */
function arrivalOf({ element, points }: Curve, target: number): Arrival[] {
  const above = points.findLastIndex(({ error }) => error > target);
  if (above === points.length - 1) return [];
  const [from, to] = [points[above], points[above + 1]];
  if (above < 0) return [{ element, milliseconds: to.milliseconds, atOnce: true }];
  const share = Math.log(from.error / target) / Math.log(from.error / to.error);
  return [{ element, milliseconds: from.milliseconds ** (1 - share) * to.milliseconds ** share, atOnce: false }];
}

/** The soonest first. None for a target that is too small to measure. */
export const arrivalsAt = ({ curves, floor }: Errors, target: number): Arrival[] =>
  curves
    .flatMap((curve) => (target > floor ? arrivalOf(curve, target) : []))
    .sort((a, b) => a.milliseconds - b.milliseconds);

export const usualTarget = (errors: Errors): number =>
  [0.001, 0.01, 0.1].find((target) => arrivalsAt(errors, target).length > 1) ??
  [0.001, 0.01, 0.1].find((target) => arrivalsAt(errors, target).length > 0) ??
  0.1;

/** A mesh took clearly longer than the next finer one. */
export const wasDisturbed = ({ entries }: Race): boolean =>
  entries.some(({ levels }) =>
    levels.slice(1).some(({ milliseconds }, i) => levels[i].milliseconds > DEAD_HEAT * milliseconds + 1),
  );

const listOf = (parts: { element: string }[]): string =>
  new Intl.ListFormat("en-GB").format(parts.map(({ element }) => element));

/** In plain words. */
export function outcomeOf(errors: Errors, target: number): { title: string; text: string; warns: boolean } {
  const [goal, arrivals] = [formatPercent(target), arrivalsAt(errors, target)];
  const ran = errors.curves.filter(({ points }) => points.length > 0);
  if (ran.length === 0) return { warns: true, title: "No element has been timed", text: "" };
  if (target <= errors.floor) {
    const text = `The limit is known only to ${formatPercent(errors.floor)}. Choose a larger error.`;
    return { warns: true, title: `An error of ${goal} is too small to measure`, text };
  }
  if (arrivals.length === 0) {
    const [{ element, error, milliseconds }] = ran
      .map((curve) => ({ element: curve.element, ...curve.points[curve.points.length - 1] }))
      .sort((a, b) => a.error - b.error);
    const text = `${element} came nearest, with ${formatPercent(error)} in ${formatTime(milliseconds)}.`;
    return { warns: true, title: `No element reached ${goal}`, text };
  }
  const [first] = arrivals;
  const leaders = arrivals.filter(({ milliseconds }) => milliseconds <= DEAD_HEAT * first.milliseconds);
  const next = arrivals.at(leaders.length);
  const short = ran.filter(({ element }) => arrivals.every((each) => each.element !== element));
  const sentences = [
    leaders.length > 1 && "Their times are too close to rank.",
    first.atOnce && `${first.element} was there on its coarsest mesh.`,
    next &&
      `${next.element} took ${formatTick(tidy(next.milliseconds / first.milliseconds, 2))} times as long${next.atOnce ? ", on its coarsest mesh" : ""}.`,
    short.length > 0 && `${listOf(short)} did not get there.`,
  ];
  return {
    warns: false,
    title: `${listOf(leaders)} reached ${goal}${ran.length > 1 ? " soonest," : ""} in ${formatTime(first.milliseconds)}`,
    text: sentences.filter(Boolean).join(" "),
  };
}
