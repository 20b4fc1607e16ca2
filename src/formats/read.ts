import { ModelError } from "../model/finding.ts";
import type { Model } from "../model/schema.ts";
import { readModel } from "./json.ts";
import { readLink } from "./link.ts";
import { decodeText } from "./text.ts";

const LINK = /^\s*([a-z]+:\/\/[^\s#]*)?#/i;

/** The model in a file's bytes or text: its JSON, or a link to it. */
export function readAnyModel(source: Uint8Array | string): Model {
  if (typeof source === "string") return readText(source);
  const { text, guessed } = decodeText(source);
  try {
    return readText(text);
  } catch (error) {
    if (!guessed || !(error instanceof ModelError)) throw error;
    throw new ModelError(
      `${error.message} The file was read as Windows-1252: if it is in another code page, save it as UTF-8.`,
    );
  }
}

function readText(text: string): Model {
  if (!LINK.test(text)) return readModel(text);
  const route = readLink(text);
  if (route && "model" in route) return route.model;
  throw new ModelError("This link holds no model of its own: it has no #m= part.");
}
