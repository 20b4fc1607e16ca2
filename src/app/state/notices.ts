import { create } from "zustand";
import { findingOf, type Place } from "../../model/finding.ts";

/** A message about something that has just happened. */
export interface Notice extends Place {
  text: string;
  tone: "info" | "problem";
  /** It stays until it is dismissed. */
  lasting?: boolean;
  /** It is about the open document, and goes with it. */
  ofDocument?: boolean;
  /** It stands at the top of the inspector, where it covers nothing. */
  docked?: boolean;
  /** A list that follows the text. */
  details?: string[];
  /** It tells of work that is under way. */
  busy?: boolean;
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

export function reportFailure(error: unknown, lasting = false, preface = "", ofDocument = false): void {
  const { message, on, at, code } = findingOf(error);
  if (code === "internal-error") console.error(error);
  notify({ text: preface + message, tone: "problem", on, at, lasting, ofDocument });
}

/** Work that ends sooner than this, in milliseconds, shows no notice, which would only flicker. */
const QUIET_TIME = 200;

/** Shows that some work is under way, with a way to cancel it. Undefined if it is cancelled. */
export async function working<T>(text: string, work: (signal: AbortSignal) => Promise<T>): Promise<T | undefined> {
  const controller = new AbortController();
  const action = { label: "Cancel", run: (): void => controller.abort() };
  const notice: Notice = { text, tone: "info", lasting: true, busy: true, action };
  const timer = setTimeout(() => notify(notice), QUIET_TIME);
  const cancelled = new Promise<undefined>((resolve) =>
    controller.signal.addEventListener("abort", () => resolve(undefined)),
  );
  try {
    return await Promise.race([work(controller.signal), cancelled]);
  } finally {
    clearTimeout(timer);
    dismiss(notice);
  }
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
