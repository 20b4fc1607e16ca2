// Loaded by the engine's worker at the first export.
import { zipSync } from "fflate";
import type { Solution } from "../../src/engine/analysis/solution.ts";
import { inBlocks, outputsOf } from "../../src/exchange/outputs.ts";
import type { Made, OutputKind, PageOptions } from "./protocol.ts";

export async function make(solution: Solution, kind: OutputKind, options: PageOptions): Promise<Made> {
  const files = outputsOf(solution, kind, options).map(({ ending, text }) => ({
    ending,
    // A blob of each block, so that the whole text is never in memory as strings.
    contents: new Blob(Array.from(inBlocks(text), (block) => new Blob([block]))),
  }));
  if (files.length === 1) return { ...files[0], remarks: [] };
  // Browsers ask before they let a page download several files.
  const entries: Record<string, Uint8Array> = {};
  for (const { ending, contents } of files) entries[`system${ending}`] = new Uint8Array(await contents.arrayBuffer());
  return { contents: new Blob([zipSync(entries, { level: 1 })]), ending: ".zip", remarks: [] };
}
