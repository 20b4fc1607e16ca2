import { useCallback, useEffect, useRef, useState } from "react";
import { findingOf } from "../../model/finding.ts";

/** A job that reports its result so far. */
export type Errand<T> = (onProgress: (result: T) => void, signal: AbortSignal) => Promise<T>;

interface Progress<T> {
  result?: T;
  /** Why it has ended short, or true if it ran to its end. */
  ended?: string | true;
}

/** Runs an errand, and starts afresh whenever it is another. */
export function useErrand<T>(errand: Errand<T>): Progress<T> & { cancel(): void; restart(): void } {
  const [progress, setProgress] = useState<Progress<T>>({});
  const running = useRef<AbortController>(undefined);
  const restart = useCallback((): void => {
    running.current?.abort();
    const stop = new AbortController();
    running.current = stop;
    const update = (changes: Progress<T>): void =>
      setProgress((before) => (stop.signal.aborted || before.ended ? before : { ...before, ...changes }));
    setProgress({});
    errand((result) => update({ result }), stop.signal).then(
      (result) => update({ result, ended: true }),
      (error) => update({ ended: findingOf(error).message }),
    );
  }, [errand]);
  useEffect(() => {
    restart();
    return () => running.current?.abort();
  }, [restart]);
  const cancel = (): void => {
    running.current?.abort();
    setProgress({ ...progress, ended: "Cancelled." });
  };
  return { ...progress, cancel, restart };
}
