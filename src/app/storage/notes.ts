// Small values in localStorage and sessionStorage. Either may be blocked or full, and nothing depends on them alone.

export type Shelf = "localStorage" | "sessionStorage";

function quietly<T>(shelf: Shelf, work: (storage: Storage) => T): T | undefined {
  try {
    return work(globalThis[shelf]);
  } catch {
    return undefined;
  }
}

const PREFIX = "hourglass:";

export const readNote = (shelf: Shelf, key: string): string | undefined =>
  quietly(shelf, (storage) => storage.getItem(PREFIX + key)) ?? undefined;

/** Without a value, removes the note. */
export function writeNote(shelf: Shelf, key: string, value?: string): void {
  quietly(shelf, (storage) =>
    value === undefined ? storage.removeItem(PREFIX + key) : storage.setItem(PREFIX + key, value),
  );
}

export function noteKeys(shelf: Shelf, start: string): string[] {
  const keys = quietly(shelf, (storage) => Object.keys(storage)) ?? [];
  return keys.filter((key) => key.startsWith(PREFIX + start)).map((key) => key.slice(PREFIX.length));
}
