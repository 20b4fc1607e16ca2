import type { Outcome } from "../../../../workers/protocol.ts";

/** "Time 0.2 s". A mode is known by its figure too: "Mode 2: 440.0 Hz". */
export function frameName({ kind, headings, frames, frame }: NonNullable<Outcome["run"]>): string {
  const [name, figure] = frames[frame].cells;
  if (kind === "cases") return `${name}: ${figure}`;
  if (kind !== "shapes") return `${headings[0]} ${name}`;
  return `${headings[0]} ${name}: ${headings[1] === "Hz" ? `${figure} Hz` : headings[1].startsWith("Factor") ? `loads × ${figure}` : figure}`;
}
