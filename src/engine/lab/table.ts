import { cleaned } from "./arrays.ts";
import type { LabelledMatrix } from "./report.ts";

export const table = (
  name: string,
  caption: string,
  rows: string[],
  columns: string[],
  entries: number[][],
): LabelledMatrix => ({
  name,
  caption,
  rows,
  columns,
  values: cleaned(entries),
});
