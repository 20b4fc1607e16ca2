/** Keeps the last value of one stage, for as long as what it depends on stays the same. */
export class Cached<T> {
  private held?: { inputs: unknown[]; value: T };

  constructor(private readonly release?: (value: T) => void) {}

  peek(inputs: unknown[]): T | undefined {
    return this.held?.inputs.every((input, i) => input === inputs[i]) ? this.held.value : undefined;
  }

  /** Inputs are compared by identity, so pass earlier stages' values, and strings for the rest. */
  get(inputs: unknown[], compute: () => T): T {
    const known = this.peek(inputs);
    if (known !== undefined) return known;
    // The old value goes first: two large factors may not fit in memory together.
    if (this.held) this.release?.(this.held.value);
    this.held = undefined;
    this.held = { inputs, value: compute() };
    return this.held.value;
  }
}
