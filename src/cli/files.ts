import { readFile, realpath, stat, writeFile } from "node:fs/promises";
import { extname } from "node:path";
import { readAnyModel } from "../formats/read.ts";
import { checkFileSize } from "../formats/text.ts";
import { ModelError } from "../model/finding.ts";
import type { Model } from "../model/schema.ts";
import { UsageError } from "./messages.ts";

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

/** `source` is a path, a link, or - for standard input. */
export async function loadModel(source: string): Promise<Model> {
  if (/^(https?:\/\/.*)?#m=/.test(source)) return readAnyModel(source);
  return readAnyModel(await (source === "-" ? readStandardInput() : readBytes(source)));
}

/** The writer that a file's ending asks for. */
export function writerFor<T>(path: string, writers: Record<string, T>): T {
  const ending = extname(path).toLowerCase();
  if (Object.hasOwn(writers, ending)) return writers[ending];
  throw new UsageError(`Cannot write ${path}: its name must end in ${Object.keys(writers).join(" or ")}.`);
}

export async function isSameFile(a: string, b: string): Promise<boolean> {
  const [first, second] = await Promise.all([a, b].map((path) => realpath(path).catch(() => undefined)));
  return first !== undefined && first === second;
}

export async function saveText(path: string, text: string): Promise<void> {
  await writeFile(path, text).catch((error: unknown) => {
    throw fileError("write", path, error);
  });
}
