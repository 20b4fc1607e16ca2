import type { Vec } from "./geometry/vector.ts";
import type { Model } from "./schema.ts";

export type FindingCode =
  | "invalid-model"
  | "invalid-usage"
  | "too-large"
  | "mechanism"
  | "hourglass"
  | "shear-locking"
  | "volumetric-locking"
  | "membrane-locking"
  | "false-pressure"
  | "singularity"
  | "large-deformation"
  | "overlapping-members"
  | "no-load"
  | "no-condition"
  | "yield"
  | "ill-conditioned"
  | "distorted-element"
  | "singular-element"
  | "nonconforming"
  | "straightened"
  | "not-converged"
  | "not-modelled"
  | "unstable"
  | "divergence"
  | "flutter"
  | "coarse-step"
  | "few-modes"
  | "held-flat"
  | "few-harmonics"
  | "probe-outside"
  | "internal-error";

/** Where on the drawing a finding belongs. */
export interface Place {
  /** Names of points, curves or regions. */
  on?: string[];
  at?: Vec;
  /** The corners of a cell. */
  outline?: Vec[];
}

/** Something that the user should know about a model or its solution. */
export interface Finding extends Place {
  code: FindingCode;
  severity: "error" | "warning";
  message: string;
  /** The number that the message rests on. */
  evidence?: number;
  /** What would mend it, in a few words. */
  cure?: string;
}

/** A model that cannot be read or solved. The message names the item and the cause. */
export class ModelError extends Error {
  override name = "ModelError";
  readonly finding: Finding;

  constructor(message: string, place: Place = {}, code: FindingCode = "invalid-model") {
    super(message);
    this.finding = { code, severity: "error", message, ...place };
  }
}

/** A fault that one edit mends. */
export class CurableError extends ModelError {
  constructor(
    finding: Omit<Finding, "severity">,
    /** The model as that edit would leave it. */
    readonly cured?: Model,
  ) {
    super(finding.message);
    Object.assign(this.finding, finding);
  }
}

/** Any failure as a finding, so that nobody is shown a stack trace. */
export function findingOf(error: unknown): Finding {
  if (error instanceof ModelError) return error.finding;
  const cause = error instanceof Error ? error.message : String(error);
  return { code: "internal-error", severity: "error", message: `Hourglass failed on this model: ${cause}` };
}

/** The result of some work, or undefined if the model is at fault. */
export function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof ModelError) return undefined;
    throw error;
  }
}

/** A mesh of about this many nodes, which is more than can be made or solved. */
export class TooManyNodes extends ModelError {
  constructor(
    readonly nodes: number,
    message: string,
    place: Place = {},
  ) {
    super(message, place, "too-large");
  }
}
