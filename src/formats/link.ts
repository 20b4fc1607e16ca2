import { deflateSync, Inflate } from "fflate";
import { ModelError } from "../model/finding.ts";
import { LIMITS } from "../model/limits.ts";
import { FORMAT_VERSION, type Model } from "../model/schema.ts";
import { newerVersion } from "../model/validate.ts";
import { modelData, readModel } from "./json.ts";
import { megabytes } from "./text.ts";

/** What a link opens, and its other settings. */
export type Route = { settings: URLSearchParams } & ({ model: Model } | { example: string } | { lesson: string });

function toBase64Url(bytes: Uint8Array): string {
  const binary = Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
  return btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

function fromBase64Url(text: string): Uint8Array {
  return Uint8Array.from(atob(text.replaceAll("-", "+").replaceAll("_", "/")), (letter) => letter.charCodeAt(0));
}

/**
 * Raw deflate has no checksum, and one changed letter can inflate to another valid model. So the JSON ends with its
 * own 32-bit FNV-1a hash, spelt in blanks and tabs after a line break, which every JSON reader skips.
 */
function seal(json: string): string {
  let hash = 0x811c9dc5;
  for (let i = 0; i < json.length; i++) hash = Math.imul(hash ^ json.charCodeAt(i), 0x01000193);
  const bits = (hash >>> 0).toString(2).padStart(32, "0");
  return `${json}\n${bits.replaceAll("0", " ").replaceAll("1", "\t")}`;
}

/** A link from another program has no seal. One that has a seal, or the remains of one, must match it. */
function sealHolds(text: string): boolean {
  const json = text.trimEnd();
  return !text.slice(json.length).includes("\t") || text === seal(json);
}

/** The part of a link from `#` on. */
export function writeLink(model: Model, settings: Record<string, string> = {}): string {
  const bytes = new TextEncoder().encode(seal(JSON.stringify(modelData(model))));
  if (bytes.length > LIMITS.inflatedLinkBytes) throw tooLarge();
  const rest = new URLSearchParams(settings).toString().replaceAll("%2C", ",");
  return `#m=${FORMAT_VERSION}.${toBase64Url(deflateSync(bytes, { level: 9 }))}${rest && `&${rest}`}`;
}

function tooLarge(): ModelError {
  const message = `A link holds a model of at most ${megabytes(LIMITS.inflatedLinkBytes)}. Use a file for this one.`;
  return new ModelError(message, {}, "too-large");
}

const damaged = (): ModelError =>
  new ModelError("This link is cut short or damaged. Copy the whole of it, or ask its sender for the model's file.");

/** Inflates a little at a time, so that a link past the limit is refused before it takes the memory. */
function inflate(packed: Uint8Array): string {
  const decoder = new TextDecoder("utf-8", { fatal: true });
  let [text, size] = ["", 0];
  const stream = new Inflate((chunk, final) => {
    size += chunk.length;
    if (size > LIMITS.inflatedLinkBytes) throw tooLarge();
    text += decoder.decode(chunk, { stream: !final });
  });
  const step = 1024;
  for (let at = 0; at < packed.length; at += step)
    stream.push(packed.subarray(at, at + step), at + step >= packed.length);
  return text;
}

function unpack(payload: string): Model {
  // Mail programs fold long lines, and a sentence may leave its full stop on the end.
  const parts = /^(\d+)\.([\w-]+)=*[.,;:!?)\]>"']*$/.exec(payload.replace(/\s/g, ""));
  if (!parts || Number(parts[1]) < 1) throw damaged();
  if (Number(parts[1]) > FORMAT_VERSION) throw newerVersion("link", Number(parts[1]));
  let text: string;
  try {
    text = inflate(fromBase64Url(parts[2]));
    JSON.parse(text);
  } catch (error) {
    throw error instanceof ModelError ? error : damaged();
  }
  if (!sealHolds(text)) throw damaged();
  return readModel(text);
}

/** Reads a whole address, or its part from `#` on. Undefined if it names nothing to open. */
export function readLink(address: string): Route | undefined {
  const settings = new URLSearchParams(address.slice(address.indexOf("#") + 1).trim());
  const [payload, example, lesson] = ["m", "example", "lesson"].map((key) => settings.get(key));
  if (payload !== null) return { model: unpack(payload), settings };
  if (example !== null) return { example, settings };
  return lesson === null ? undefined : { lesson, settings };
}
