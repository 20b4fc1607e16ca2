/** An input that is too large to write out as a string, and so is compared entry by entry when the need comes. */
export class Contents {
  constructor(readonly value: unknown) {}
}

/** For plain data, and maps of it. */
function isSame(a: unknown, b: unknown): boolean {
  if (a === b || typeof a !== "object" || typeof b !== "object" || !a || !b) return a === b;
  if (a instanceof Map && b instanceof Map) return isSame([...a], [...b]);
  if (Array.isArray(a) && Array.isArray(b)) return a.length === b.length && a.every((entry, i) => isSame(entry, b[i]));
  return isSame(Object.keys(a), Object.keys(b)) && isSame(Object.values(a), Object.values(b));
}

const matches = (a: unknown, b: unknown): boolean =>
  a instanceof Contents && b instanceof Contents ? isSame(a.value, b.value) : a === b;

/** Keeps the last value of one stage, for as long as what it depends on stays the same. */
export class Cached<T> {
  private held?: { inputs: unknown[]; value: T };

  constructor(private readonly release?: (value: T) => void) {}

  peek(inputs: unknown[]): T | undefined {
    return this.held?.inputs.every((input, i) => matches(input, inputs[i])) ? this.held.value : undefined;
  }

  /** Inputs are compared by identity, so pass earlier stages' values, and strings or `Contents` for the rest. */
  get(inputs: unknown[], compute: () => T): T {
    const known = this.peek(inputs);
    if (known !== undefined) return known;
    // The old value goes first: two large factors may not fit in memory together.
    this.clear();
    this.held = { inputs, value: compute() };
    return this.held.value;
  }

  clear(): void {
    if (this.held) this.release?.(this.held.value);
    this.held = undefined;
  }
}

/** A function of a mesh, or of another stage's value, that is worked out once for each and goes when that does. */
export function remembered<K extends object, V>(compute: (key: K) => V): (key: K) => V {
  const known = new WeakMap<K, V>();
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key));
    return known.get(key) as V;
  };
}
