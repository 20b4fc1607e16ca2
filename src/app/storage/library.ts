// The documents that this browser holds. Whatever the database will not take stays in memory until it will.
import { create } from "zustand";
import { database, type Save, type StoredDocument, write } from "./database.ts";
import { noteKeys, readNote, writeNote } from "./notes.ts";

interface LibraryState {
  /** Saves that have not reached the database, by document. */
  pending: ReadonlyMap<string, Save>;
  /** Why the last of them failed. */
  trouble?: "full" | "blocked";
}

export const useLibrary = create<LibraryState>(() => ({ pending: new Map() }));

export const newId = (): string =>
  Array.from(crypto.getRandomValues(new Uint32Array(3)), (part) => part.toString(36)).join("");

const JOURNAL = "journal:";
const journalKey = ({ document }: Save): string => `${JOURNAL}${document.id}:${document.stamp.writer}`;

/** localStorage holds about five million characters for all tabs together, and writing them stops the page. */
const fitsJournal = ({ document: { text, memory = "" } }: Save): boolean => text.length + memory.length < 1_000_000;

/** Whether closing the page now would lose a save. */
export function isAtRisk(): boolean {
  const { pending, trouble } = useLibrary.getState();
  return trouble !== undefined || ![...pending.values()].every(fitsJournal);
}

function setPending(id: string, save?: Save): void {
  const pending = new Map(useLibrary.getState().pending);
  if (save) pending.set(id, save);
  else pending.delete(id);
  useLibrary.setState({ pending, ...(pending.size === 0 && { trouble: undefined }) });
}

/**
 * Stores a document, and returns the id that it is kept under; undefined if it could not be stored. A page can close
 * before the database answers, so the save first goes in a journal, which is written at once.
 */
export async function store(save: Save): Promise<string | undefined> {
  const { id } = save.document;
  setPending(id, save);
  if (fitsJournal(save)) writeNote("localStorage", journalKey(save), JSON.stringify(save));
  try {
    const kept = await write(save);
    if (useLibrary.getState().pending.get(id) === save) {
      writeNote("localStorage", journalKey(save));
      setPending(id);
    }
    return kept;
  } catch (error) {
    useLibrary.setState({ trouble: (error as Error | null)?.name === "QuotaExceededError" ? "full" : "blocked" });
    return undefined;
  }
}

export async function retryPending(): Promise<void> {
  for (const save of useLibrary.getState().pending.values()) await store(save);
}

/** Finishes the saves that closed pages left in the journal. Returns the id that each document is now kept under. */
export async function recoverJournal(): Promise<Map<string, string>> {
  const kept = new Map<string, string>();
  for (const key of noteKeys("localStorage", JOURNAL)) {
    try {
      const save: Save = JSON.parse(readNote("localStorage", key) ?? "");
      kept.set(save.document.id, (await store(save)) ?? save.document.id);
    } catch {
      // Not a save of ours to finish. It stays where it is.
    }
  }
  return kept;
}

/** The latest first. */
export async function listDocuments(): Promise<StoredDocument[]> {
  const stored = await database()
    .then((opened) => opened.getAll("documents"))
    .catch(() => []);
  const unsaved = [...useLibrary.getState().pending.values()].map(({ document }) => document);
  return [...new Map([...stored, ...unsaved].map((each) => [each.id, each])).values()].sort(
    (a, b) => b.updated - a.updated,
  );
}

export async function findDocument(id: string): Promise<StoredDocument | undefined> {
  const unsaved = useLibrary.getState().pending.get(id);
  return (
    unsaved?.document ??
    database()
      .then((opened) => opened.get("documents", id))
      .catch(() => undefined)
  );
}

export async function discard(id: string): Promise<void> {
  const unsaved = useLibrary.getState().pending.get(id);
  if (unsaved) writeNote("localStorage", journalKey(unsaved));
  setPending(id);
  try {
    const opened = await database();
    await Promise.all([opened.delete("documents", id), opened.delete("views", id)]);
  } catch (error) {
    if (!unsaved) throw error;
  }
}

/** A view is a convenience: one that cannot be kept or found is the default view. */
export const readView = (id: string): Promise<string | undefined> =>
  database()
    .then((opened) => opened.get("views", id))
    .catch(() => undefined);

export function writeView(id: string, settings: string): void {
  database()
    .then((opened) => opened.put("views", settings, id))
    .catch(() => undefined);
}
