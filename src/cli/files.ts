import { readFileSync, statSync } from "node:fs";
import { readFile, stat, writeFile } from "node:fs/promises";
import { dirname, join, resolve } from "node:path";
import type { Includes } from "../formats/imported.ts";
import { baseName } from "../formats/kinds.ts";
import { type Read, readAnyFile } from "../formats/read.ts";
import { checkFileSize } from "../formats/text.ts";
import { ModelError } from "../model/finding.ts";
import type { Model } from "../model/schema.ts";
import { printRemarks, UsageError } from "./messages.ts";

const CAUSES: Record<string, string> = {
  ENOENT: "there is no such file or folder",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
  ENOSPC: "the disk is full",
};

function fileError(verb: string, path: string, error: unknown): ModelError {
  if (error instanceof ModelError) return error;
  const { code = "", message } = error as NodeJS.ErrnoException;
  return new ModelError(`Cannot ${verb} ${path}: ${CAUSES[code] ?? message}.`);
}

async function readStandardInput(): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of process.stdin) {
    chunks.push(chunk);
    size += chunk.length;
    checkFileSize(size);
  }
  return Buffer.concat(chunks);
}

async function readBytes(path: string): Promise<Uint8Array> {
  try {
    checkFileSize((await stat(path)).size);
    return await readFile(path);
  } catch (error) {
    throw fileError("read", path, error);
  }
}

/** Finds the files that a deck includes, from its own folder, and adds each to `paths`. */
const includesFrom =
  (folder: string, paths: string[]): Includes =>
  (name) => {
    // A deck from another computer may name folders that only that one has.
    for (const path of [resolve(folder, name.replaceAll("\\", "/")), join(folder, baseName(name))]) {
      try {
        const found = statSync(path, { throwIfNoEntry: false });
        if (!found?.isFile()) continue;
        checkFileSize(found.size);
        paths.push(path);
        return readFileSync(path);
      } catch (error) {
        throw fileError("read", path, error);
      }
    }
    return undefined;
  };

export const isUnheld = ({ supports, springs = [], constraints = [] }: Model): boolean =>
  supports.length + springs.length + constraints.length === 0;

export interface Loaded extends Read {
  /** The files that it was read from. */
  paths: string[];
}

/** `source` is a path, a link, or - for standard input. What the reader remarks goes to standard error. */
export async function loadModel(source: string): Promise<Loaded> {
  if (/^(https?:\/\/.*)?#m=/.test(source)) return { ...readAnyFile(source), paths: [] };
  const name = source === "-" ? undefined : source;
  const paths = name ? [name] : [];
  const bytes = await (name === undefined ? readStandardInput() : readBytes(name));
  const read = readAnyFile(bytes, { name, includes: includesFrom(dirname(source), paths) });
  printRemarks(read.remarks);
  return { ...read, paths };
}

/** Refuses to write over a file that was read, by whatever name or link it is reached. */
export async function checkNotInput(path: string, { paths }: Loaded): Promise<void> {
  const [target, ...inputs] = await Promise.all(
    [path, ...paths].map((each) => stat(each, { bigint: true }).catch(() => undefined)),
  );
  if (target && inputs.some((input) => input?.ino === target.ino && input.dev === target.dev))
    throw new UsageError(`Writing ${path} would overwrite a file that the model is read from. Choose another name.`);
}

export async function saveText(path: string, text: string | Iterable<string>): Promise<void> {
  await writeFile(path, text).catch((error: unknown) => {
    throw fileError("write", path, error);
  });
}
