// Any file that Hourglass reads. The page does not import this: it has a worker read its files.

import { ModelError } from "../model/finding.ts";
import { mapValues } from "../model/overrides.ts";
import type { Model } from "../model/schema.ts";
import { validateModel } from "../model/validate.ts";
import { readDxf } from "./dxf/read.ts";
import type { Imported, Includes } from "./imported.ts";
import { readInp } from "./inp/read.ts";
import { readModel } from "./json.ts";
import { baseName, type ImportKind, kindOf } from "./kinds.ts";
import { readLink } from "./link.ts";
import { readMsh } from "./msh/read.ts";
import { readSvg } from "./svg/read.ts";
import { checkFileSize, decodeText } from "./text.ts";

export interface Origin {
  /** The file's name. Its ending helps to tell the format, and the rest is the title of an import. */
  name?: string;
  /** The files that an .inp deck includes. */
  includes?: Includes;
}

export interface Read extends Imported {
  /** It came from another program's file. */
  foreign?: boolean;
}

const READERS: Record<ImportKind, (bytes: Uint8Array, includes?: Includes) => Imported> = {
  inp: readInp,
  msh: (bytes) => readMsh(bytes),
  dxf: (bytes) => readDxf(bytes),
  svg: (bytes) => readSvg(bytes),
};

export const titleFrom = (name: string): string => baseName(name).replace(/(?<=.)\.[^.]*$/, "");

/** A heading that the file has of its own is kept in the notes, indented so that it is not read as Markdown. */
const titled = (model: Model, title: string): Model => ({
  ...model,
  ...(model.title && model.title !== title && { notes: `    ${model.title}\n\n${model.notes ?? ""}`.trimEnd() }),
  title,
});

/** A reader has checked each node and cell itself, and the schema would take as long again over them. */
function validateImport(model: Model): Model {
  const { nodes, elements } = model;
  if (!nodes || !elements) return validateModel(model);
  const rest = validateModel({
    ...model,
    nodes: {},
    elements: mapValues(elements, (group) => ({ ...group, cells: {} })),
  });
  return {
    ...rest,
    nodes,
    elements: mapValues(rest.elements ?? {}, (group, name) => ({ ...group, cells: elements[name].cells })),
  };
}

/** The model in a file's bytes or text, whatever its format. */
export function readAnyFile(source: Uint8Array | string, { name, includes }: Origin = {}): Read {
  checkFileSize(source.length);
  const bytes = typeof source === "string" ? new TextEncoder().encode(source) : source;
  const kind = kindOf(bytes, name);
  if (kind === "model") return { model: readOwn(bytes), remarks: [] };
  const { model, remarks } = READERS[kind](bytes, includes);
  return { model: validateImport(name ? titled(model, titleFrom(name)) : model), remarks, foreign: true };
}

/** A model's JSON, or a link to it. */
function readOwn(bytes: Uint8Array): Model {
  const { text, guessed } = decodeText(bytes);
  try {
    return readText(text);
  } catch (error) {
    if (!guessed || !(error instanceof ModelError)) throw error;
    throw new ModelError(
      `${error.message} The file was read as Windows-1252: if it is in another code page, save it as UTF-8.`,
    );
  }
}

const LINK = /^\s*([a-z]+:\/\/[^\s#]*)?#/i;

function readText(text: string): Model {
  if (!LINK.test(text)) return readModel(text);
  const route = readLink(text);
  if (route && "model" in route) return route.model;
  throw new ModelError("This link holds no model of its own: it has no #m= part.");
}
