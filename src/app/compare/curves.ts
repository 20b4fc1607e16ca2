// A sweep's answers, as curves.

import type { Layer } from "../../model/layer.ts";
import { type Answer, errorOf, type Job } from "./batch.ts";
import type { Plan } from "./plan.ts";
import { modeCount, peakOf } from "./readings.ts";
import { exactOf } from "./variant.ts";

export interface Curve {
  label: string;
  /** A null where there is no current value. */
  values: (number | null)[];
  dashed?: boolean;
}

const idOf = ({ over, field }: Plan, element: string, x: number): string => `${field} ${element} ${over} ${x}`;

export const jobsOf = (plan: Plan, averaged: boolean, frame?: number, layer?: Layer): Job[] =>
  plan.xs.flatMap((x, i) =>
    plan.curves.map(({ element, models }) => ({
      id: idOf(plan, element, x),
      request: { model: models[i], field: plan.field, layer, averaged, frame, preview: false },
    })),
  );

export interface Swept {
  curves: Curve[];
  /** The values are over the exact ones. */
  shared: boolean;
  hasExact: boolean;
  /** For each curve with gaps: where they are, and the reason for the first. */
  gaps: { label: string; xs: number[]; reason: string }[];
}

/** A wing that never diverges has no point, which is an answer and not a gap. */
function speedsOf(plan: Plan, answerAt: (element: string, x: number) => Answer | undefined): Swept {
  const curves = plan.curves.flatMap(({ element, label }) =>
    (["divergence", "flutter"] as const).map((kind) => ({
      label: `${kind === "flutter" ? "Flutter" : "Divergence"}${plan.curves.length > 1 ? `, ${label}` : ""}`,
      values: plan.xs.map((x) => answerAt(element, x)?.run?.wind?.[kind] ?? null),
    })),
  );
  const gaps = plan.curves.flatMap(({ element, label }) => {
    const xs = plan.xs.filter((x) => errorOf(answerAt(element, x)));
    return xs.length > 0 ? [{ label, xs, reason: errorOf(answerAt(element, xs[0])) ?? "" }] : [];
  });
  return { curves, shared: false, hasExact: false, gaps };
}

/** A `share` of "error" gives how far each is from 1. Stale answers are left out, unless they are asked for. */
export function sweptOf(
  plan: Plan,
  answers: ReadonlyMap<string, Answer>,
  share: boolean | "error",
  withStale = false,
): Swept {
  const { xs } = plan;
  const answerAt = (element: string, x: number): Answer | undefined => {
    const answer = answers.get(idOf(plan, element, x));
    return answer?.stale && !withStale ? undefined : answer;
  };
  if (plan.speeds) return speedsOf(plan, answerAt);
  const probe = modeCount([...answers.values()]) > 0 ? undefined : plan.probe;
  const exacts = plan.curves[0].models.map((model) => (probe === undefined ? null : (exactOf(model, probe) ?? null)));
  const shared = Boolean(share) && exacts.some(Boolean);
  const scaled = (value: number | null, i: number): number | null => {
    const exact = exacts[i];
    if (!shared || value === null) return value;
    return !exact ? null : share === "error" ? Math.abs(value / exact - 1) : value / exact;
  };
  const read = (answer: Answer): number | undefined => {
    const { results, run, request } = answer;
    if (!results || errorOf(answer)) return undefined;
    // A mode's shape has no size, so what is swept is its frequency or its factor.
    if (run?.kind === "shapes")
      return run.frame < (request.frame ?? 0) ? undefined : Number(run.frames[run.frame].cells[1]);
    if (run?.frames[run.frame]?.shape) return undefined;
    return probe === undefined ? peakOf(answer) : results.probes.get(probe)?.value;
  };
  const lines = plan.curves.map(({ element, label }) => {
    const current = xs.map((x) => answerAt(element, x));
    const failed = current.flatMap((answer, i) => (answer && read(answer) === undefined ? [i] : []));
    const diverges = current[failed[0]]?.findings.find(({ code }) => code === "divergence");
    const reason = errorOf(current[failed[0]]) ?? diverges?.message ?? "There is nothing to read there.";
    return {
      curve: { label, values: current.map((answer, i) => scaled((answer && read(answer)) ?? null, i)) },
      gaps: failed.length > 0 ? [{ label, xs: failed.map((i) => xs[i]), reason }] : [],
    };
  });
  const hasExact = exacts.some((exact) => exact !== null);
  const exact =
    hasExact && !(shared && share === "error") ? [{ label: "Exact", values: exacts.map(scaled), dashed: true }] : [];
  return {
    curves: [...lines.map(({ curve }) => curve), ...exact],
    shared,
    hasExact,
    gaps: lines.flatMap(({ gaps }) => gaps),
  };
}
