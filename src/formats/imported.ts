import type { Model } from "../model/schema.ts";

/** A model that was read from another program's file. */
export interface Imported {
  model: Model;
  /** What the user should know, a sentence each: what was left out, mended or assumed. */
  remarks: string[];
}

/** The bytes of a file that the one being read refers to, by the name as it is written there. */
export type Includes = (name: string) => Uint8Array | undefined;
