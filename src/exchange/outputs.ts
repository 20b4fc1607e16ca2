// The files that are made from a solution. The command and the app both come here.

import type { Solution } from "../engine/analysis/solution.ts";
import { writeCsv } from "../formats/csv.ts";
import { writeVtu } from "../formats/vtu.ts";
import { ANALYSES, typeOf } from "../model/analyses/analyses.ts";
import { ModelError } from "../model/finding.ts";
import type { Problem } from "../model/resolve/resolve.ts";
import { gridOf, meshGridOf } from "./grid.ts";
import { unknownTable, writeLoad, writeStiffness } from "./matrix-market.ts";
import { type PageOptions, writePage } from "./report/page.ts";
import { TABLES } from "./tables.ts";

export type TableName = keyof typeof TABLES;
export type OutputKind = "vtu" | "mtx" | "html" | TableName;

export interface Output {
  /** What follows the name that the user chose. */
  ending: string;
  /** In pieces, since a matrix can be longer than the longest string. */
  text: Iterable<string>;
}

export function outputsOf(solution: Solution, kind: OutputKind, options: PageOptions = {}): Output[] {
  const type = typeOf(solution.problem.model);
  if (type !== "static" && ["html", "mtx", "reactions"].includes(kind))
    throw new ModelError(
      `That file describes a linear static solve, and this is another analysis (${ANALYSES[type].title}). Export a .vtu or the nodes' table, which hold the frame that is shown.`,
    );
  if (kind === "vtu") return [{ ending: ".vtu", text: writeVtu(gridOf(solution)) }];
  if (kind === "html") return [{ ending: ".html", text: [writePage(solution, options)] }];
  if (kind !== "mtx") return [{ ending: ".csv", text: [writeCsv(TABLES[kind](solution))] }];
  return [
    { ending: ".mtx", text: writeStiffness(solution) },
    { ending: ".load.mtx", text: writeLoad(solution) },
    { ending: ".unknowns.csv", text: [writeCsv(unknownTable(solution))] },
  ];
}

/** The mesh alone, as a .vtu file. */
export const meshOutput = (problem: Problem): Iterable<string> => writeVtu(meshGridOf(problem));

/** The same text in pieces of about a megabyte, which are quick to write. */
export function* inBlocks(text: Iterable<string>): Generator<string> {
  let block = "";
  for (const piece of text) {
    block += piece;
    if (block.length < 2 ** 20) continue;
    yield block;
    block = "";
  }
  yield block;
}
