// The library. Every name here is promised for good, so there are few.
import { solveToTarget } from "./engine/analysis/adaptive.ts";
import { StaticAnalysis } from "./engine/analysis/static.ts";
import { type Report, reportOf } from "./engine/results/report.ts";
import { writeLink } from "./formats/link.ts";
import { readAnyModel } from "./formats/read.ts";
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
}

/** Reads a model from its JSON text, a file's bytes, a link or a plain object. Throws a ModelError. */
export function parse(source: string | Uint8Array | object): Model {
  return typeof source === "string" || source instanceof Uint8Array ? readAnyModel(source) : validateModel(source);
}

/** Meshes and solves a model. Throws a ModelError, whose `finding` says why, if it cannot. */
export function solve(model: Model, options: SolveOptions = {}): Report {
  return reportOf(solveToTarget(new StaticAnalysis(), resolve(withOverrides(parse(model), options))), options.nodes);
}

/** A link that opens the model: `base`, the address of a Hourglass site, followed by `#m=...`. */
export function link(model: Model, base = ""): string {
  return base.split("#")[0] + writeLink(parse(model));
}
