// The system's setting for reduced motion.

const setting = globalThis.matchMedia?.("(prefers-reduced-motion: reduce)");

/** Nothing should move until it is asked to. */
export const prefersStill = (): boolean => setting?.matches ?? false;

/** Calls back when the setting is turned on. Returns the function that stops that. */
export function whenStilled(stop: () => void): () => void {
  const listener = (): void => void (prefersStill() && stop());
  setting?.addEventListener("change", listener);
  return () => setting?.removeEventListener("change", listener);
}
