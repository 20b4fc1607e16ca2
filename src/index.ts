// The library. Every name here is promised for good, so there are few.

import { type Report, reportOf } from "./engine/results/report.ts";
import { frameOf, run } from "./engine/runs/runs.ts";
import { writeLink } from "./formats/link.ts";
import { type Origin, readAnyFile } from "./formats/read.ts";
import { type Overrides, withOverrides } from "./model/overrides.ts";
import { resolve } from "./model/resolve/resolve.ts";
import type { Model } from "./model/schema.ts";
import { validateModel } from "./model/validate.ts";

export type { Finding } from "./model/finding.ts";
export { ModelError } from "./model/finding.ts";
export type { Model, Report };

export interface SolveOptions extends Overrides {
  /** Adds every node's displacement and position to the report. */
  nodes?: boolean;
  /** The mode, time or step to report, from 1. */
  frame?: number;
}

export interface ParseOptions extends Origin {
  /** Hears of what an import left out, mended or assumed, a sentence at a time. */
  onRemark?(remark: string): void;
}

/** Reads a model from a plain object, a link, or the text or bytes of a file of any format. Throws a ModelError. */
export function parse(source: string | Uint8Array | object, options: ParseOptions = {}): Model {
  if (typeof source !== "string" && !(source instanceof Uint8Array)) return validateModel(source);
  const { model, remarks } = readAnyFile(source, options);
  for (const remark of remarks) options.onRemark?.(remark);
  return model;
}

/** Meshes and solves a model. Throws a ModelError, whose `finding` says why, if it cannot. */
export function solve(model: Model, options: SolveOptions = {}): Report {
  const done = run(resolve(withOverrides(parse(model), options)));
  const frame = frameOf(done, options.frame);
  return reportOf(done.solutionAt(frame), options.nodes, done, frame);
}

/** A link that opens the model: `base`, the address of a Hourglass site, followed by `#m=...`. */
export function link(model: Model, base = ""): string {
  return base.split("#")[0] + writeLink(parse(model));
}
