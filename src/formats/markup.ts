const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&#39;" };

/** Text for an element or an attribute of XML or HTML. What XML cannot hold at all becomes a blank. */
export const escaped = (text: string): string =>
  text.replace(/[&<>"']|[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, (sign) => ENTITIES[sign] ?? " ");

export function toBase64(bytes: Uint8Array): string {
  // A multiple of three, so that only the last piece is padded.
  const step = 3 * 2 ** 12;
  let text = "";
  for (let at = 0; at < bytes.length; at += step) text += btoa(String.fromCharCode(...bytes.subarray(at, at + step)));
  return text;
}
