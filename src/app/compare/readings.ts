import { formatNumber } from "../../model/numbers.ts";
import { formatReading, isUnscaled } from "../state/results.ts";
import { type Answer, errorOf } from "./batch.ts";
import { exactOf } from "./variant.ts";

/** The field's value that is furthest from zero. */
export function peakOf({ extremes }: Answer): number | undefined {
  return extremes && (extremes.max.value >= -extremes.min.value ? extremes.max : extremes.min).value;
}

export interface Reading {
  text: string;
  /** Of the exact value, where that is known and is not zero. */
  percent?: string;
  /** Within 5 % of it. */
  close?: boolean;
}

/** A probe, in the terms of the model that was solved. */
export function readingOf(answer: Answer, name: string): Reading {
  const [{ results }, { model }] = [answer, answer.request];
  if (!results || errorOf(answer) || !Object.hasOwn(model.probes, name)) return { text: "–" };
  const value = results.probes.get(name)?.value;
  if (value === undefined) return { text: isUnscaled(answer.run) ? "–" : "outside" };
  const text = formatReading(value, model.probes[name].field, answer);
  const exact = exactOf(model, name);
  if (!exact) return { text };
  const percent = (100 * value) / exact;
  const digits = Math.abs(percent) >= 1 && Math.abs(percent) < 1e4 ? percent.toFixed(1) : formatNumber(percent, 2);
  return { text, percent: `${digits} %`, close: Math.abs(percent - 100) <= 5 };
}

export const modeCount = (answers: Answer[]): number =>
  Math.max(0, ...answers.map(({ run }) => (run?.kind === "shapes" ? run.frames.length : 0)));
