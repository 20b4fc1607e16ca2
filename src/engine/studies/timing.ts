// Fair times for short jobs, in milliseconds.

export type Clock = () => number;

/** A browser's clock may tick only each millisecond, so a short job is repeated for this long. */
const BATCH = 15;
const MOST_BATCHES = 3;
/** After this long, a job is not worth another batch. */
const PATIENCE = 600;
/** In case the clock stands still. */
const MOST_REPEATS = 1000;

/** Does a job at least once, and until so long has passed. Gives the mean time, and the last result. */
export function repeatFor<T>(duration: number, job: () => T, now: Clock): { milliseconds: number; result: T } {
  const start = now();
  for (let count = 1; ; count++) {
    const [result, spent] = [job(), now() - start];
    if (spent >= duration || count === MOST_REPEATS) return { milliseconds: spent / count, result };
  }
}

/** The best of a few batches, since the compiler, the garbage collector and other work only ever add time. */
export function bestTime<T>(job: () => T, now: Clock): { milliseconds: number; result: T } {
  const start = now();
  for (let batch = 1, best = Infinity; ; batch++) {
    const { milliseconds, result } = repeatFor(BATCH, job, now);
    best = Math.min(best, milliseconds);
    if (batch === MOST_BATCHES || now() - start >= PATIENCE) return { milliseconds: best, result };
  }
}
