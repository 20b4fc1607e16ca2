import { ModelError } from "../model/finding.ts";
import { LIMITS } from "../model/limits.ts";

export const megabytes = (bytes: number): string => `${Math.ceil(bytes / 2 ** 20)} MB`;

/** Call this with a file's size before reading it. */
export function checkFileSize(bytes: number): void {
  if (bytes <= LIMITS.fileBytes) return;
  const message = `The file is ${megabytes(bytes)}, and the limit is ${megabytes(LIMITS.fileBytes)}.`;
  throw new ModelError(message, {}, "too-large");
}

/** Bytes 0x80 to 0x9f of Windows-1252. Some Node versions decode that encoding as Latin-1, which lacks them. */
const WINDOWS_EXTRAS = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

function decodeWindows(bytes: Uint8Array): string {
  const units = Uint16Array.from(bytes, (byte) => (byte >> 5 === 4 ? WINDOWS_EXTRAS.charCodeAt(byte - 0x80) : byte));
  return new TextDecoder("utf-16le").decode(units);
}

/** A text file however it was saved: UTF-8 or UTF-16, with a byte-order mark or without, or else Windows-1252. */
export function decodeText(bytes: Uint8Array): { text: string; guessed?: boolean } {
  checkFileSize(bytes.length);
  const [a, b] = bytes;
  // Without a mark, UTF-16 shows by the zero half of its first character, which is ASCII in every format we read.
  if ((a === 0xff && b === 0xfe) || (a > 0 && b === 0)) return { text: new TextDecoder("utf-16le").decode(bytes) };
  if ((a === 0xfe && b === 0xff) || (a === 0 && b > 0)) return { text: new TextDecoder("utf-16be").decode(bytes) };
  try {
    return { text: new TextDecoder("utf-8", { fatal: true }).decode(bytes) };
  } catch {
    return { text: decodeWindows(a === 0xef && b === 0xbb ? bytes.subarray(3) : bytes), guessed: true };
  }
}
