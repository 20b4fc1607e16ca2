// What passes between the page and the workers that read and write files. Types only.
import type { OutputKind } from "../../src/exchange/outputs.ts";
import type { PageOptions } from "../../src/exchange/report/page.ts";
import type { Finding } from "../../src/model/finding.ts";
import type { Model } from "../../src/model/schema.ts";

export type { OutputKind, PageOptions };

export interface Made {
  contents: Blob;
  ending: string;
  remarks: string[];
}

/** The part of the engine's worker that makes files. */
export interface ExportApi {
  /** A file of the last solution. */
  output(kind: OutputKind, options: PageOptions): Promise<Made | Finding>;
  /** The model as an .inp deck, which takes no solution. */
  deck(model: Model): Promise<Made | Finding>;
}

/** A checked model as JSON, which the page parses faster than it would clone the object. */
export interface Parsed {
  json: string;
  remarks: string[];
}

export interface ImportApi {
  /** The places, among files that came together, of those that no other one includes. */
  principals(files: File[]): Promise<number[]>;
  /** Reads one of them. A deck may include the others. */
  read(files: File[], index: number): Parsed | Finding;
  /** Reads a stored document. */
  restore(text: string): Parsed | Finding;
}
