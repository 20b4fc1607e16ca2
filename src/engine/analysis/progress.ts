export type Phase = "mesh" | "assemble" | "order" | "factor" | "solve" | "recover";

export interface Progress {
  phase: Phase;
  /** Of the whole job, roughly. */
  fraction: number;
}

/** The share of a typical job that is done when each phase starts, and when it ends. */
const SPANS: Record<Phase, [number, number]> = {
  mesh: [0, 0.15],
  order: [0.15, 0.3],
  assemble: [0.3, 0.45],
  factor: [0.45, 0.85],
  solve: [0.85, 0.92],
  recover: [0.92, 1],
};

/** Times the phases of one job, and reports how far it has come. */
export class Stopwatch {
  /** Milliseconds. A phase whose result was reused stays near 0. */
  readonly timings: Record<Phase, number> = { mesh: 0, order: 0, assemble: 0, factor: 0, solve: 0, recover: 0 };
  private reached = -1;

  constructor(private readonly onProgress?: (progress: Progress) => void) {}

  /** Starts the progress again for another pass. The times go on adding up. */
  restart(): void {
    this.reached = -1;
  }

  time<T>(phase: Phase, work: (advance: (fraction: number) => void) => T): T {
    const [from, to] = SPANS[phase];
    const advance = (part: number): void => {
      const fraction = from + (to - from) * part;
      if (fraction < this.reached + 0.01) return;
      this.reached = fraction;
      this.onProgress?.({ phase, fraction });
    };
    const start = performance.now();
    advance(0);
    const result = work(advance);
    this.timings[phase] += performance.now() - start;
    return result;
  }
}
