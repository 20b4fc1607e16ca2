import type { Table } from "../../src/formats/csv.ts";

/** The part of the engine's worker that makes files. */
export interface ExportApi {
  /** Every field at every node of the last solution. */
  nodeTable(): Table | undefined;
}
