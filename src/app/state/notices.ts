import { create } from "zustand";
import { findingOf, type Place } from "../../model/finding.ts";

/** A message about something that has just happened. */
export interface Notice extends Place {
  text: string;
  tone: "info" | "problem";
  /** It stays until it is dismissed. */
  lasting?: boolean;
  action?: { label: string; run(): void };
}

export const useNotices = create<{ notices: Notice[] }>(() => ({ notices: [] }));

/** A new notice replaces the passing ones before it. */
export function notify(notice: Notice): void {
  useNotices.setState(({ notices }) => ({
    notices: [...notices.filter((other) => other.lasting && other.text !== notice.text), notice],
  }));
}

export function dismiss(notice: Notice): void {
  useNotices.setState(({ notices }) => ({ notices: notices.filter((other) => other !== notice) }));
}

export function reportFailure(error: unknown, lasting = false, preface = ""): void {
  const { message, on, at, code } = findingOf(error);
  if (code === "internal-error") console.error(error);
  notify({ text: preface + message, tone: "problem", on, at, lasting });
}

/** Runs some work, and says why if it is refused. Returns whether it was done. */
export function tryTo(work: () => void): boolean {
  try {
    work();
    return true;
  } catch (error) {
    reportFailure(error);
    return false;
  }
}
