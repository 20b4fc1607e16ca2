import { type DBSchema, type IDBPDatabase, openDB } from "idb";

/** Which edit of which tab a record holds. */
export interface Stamp {
  writer: string;
  edit: number;
}

/** A document as it is stored. Released versions of this shape must go on opening. */
export interface StoredDocument {
  id: string;
  title: string;
  /** The model file. */
  text: string;
  /** What switches of physics and analysis have set aside. */
  memory?: string;
  /** Milliseconds since 1970. */
  updated: number;
  stamp: Stamp;
  /** It was split off because another tab had changed the original. */
  copy?: boolean;
}

/** A record to write, and the stamp that the stored one had when this tab opened it. */
export interface Save {
  document: StoredDocument;
  basis?: Stamp;
}

interface Schema extends DBSchema {
  documents: { key: string; value: StoredDocument };
  /** Link settings by document. Apart from the documents, since looking at one is not changing it. */
  views: { key: string; value: string };
}

/** A browser that keeps the database closed may also never say so. */
const OPENING_TIME = 4000;
let opening: Promise<IDBPDatabase<Schema>> | undefined;

async function open(): Promise<IDBPDatabase<Schema>> {
  const forget = (): void => {
    opening = undefined;
  };
  try {
    const opened = await Promise.race([
      openDB<Schema>("hourglass", 1, {
        upgrade(created) {
          created.createObjectStore("documents", { keyPath: "id" });
          created.createObjectStore("views");
        },
        terminated: forget,
      }),
      new Promise<never>((_, reject) =>
        setTimeout(() => reject(new Error("The browser's storage does not answer.")), OPENING_TIME),
      ),
    ]);
    // A newer Hourglass in another tab cannot upgrade the database while this one holds it.
    opened.addEventListener("versionchange", () => {
      opened.close();
      forget();
    });
    return opened;
  } catch (error) {
    // Let the caller store this promise first, so that the next call tries again.
    queueMicrotask(forget);
    throw error;
  }
}

export function database(): Promise<IDBPDatabase<Schema>> {
  opening ??= open();
  return opening;
}

const sameStamp = (a: Stamp, b?: Stamp): boolean => a.writer === b?.writer && a.edit === b.edit;

/**
 * Writes a document, unless another tab has changed it since this one opened it: then it goes beside that one, as a
 * copy. Returns the id that it is kept under. Writing the same save twice changes nothing.
 */
export async function write({ document, basis }: Save): Promise<string> {
  const transaction = (await database()).transaction("documents", "readwrite");
  const put = async (): Promise<string> => {
    const { writer, edit } = document.stamp;
    for (let own = document; ; own = { ...own, id: `${own.id}+${writer}`, copy: true }) {
      const stored = await transaction.store.get(own.id);
      const mine = stored?.stamp.writer === writer;
      if (stored && !mine && !sameStamp(stored.stamp, basis) && stored.text !== own.text) continue;
      if (!stored || !mine || stored.stamp.edit < edit) await transaction.store.put(own);
      return own.id;
    }
  };
  const [id] = await Promise.all([put(), transaction.done]);
  return id;
}
