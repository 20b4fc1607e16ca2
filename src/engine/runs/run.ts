import type { FieldName } from "../../model/fields.ts";
import type { Vec } from "../../model/geometry/vector.ts";
import type { Problem } from "../../model/resolve/resolve.ts";
import type { Density } from "../analysis/meshing/meshing.ts";
import type { Stopwatch } from "../analysis/progress.ts";
import type { Solution } from "../analysis/solution.ts";
import type { StaticAnalysis } from "../analysis/static.ts";
import type { Diagnosis } from "../checks/diagnosis.ts";

export interface Plot {
  title: string;
  xLabel: string;
  xs: number[];
  series: { label: string; values: (number | null)[]; dashed?: boolean }[];
  log?: "x" | "y" | "xy";
  /** It has a point for each frame. Its xs may then turn back, as those of a snap-through do. */
  byFrame?: boolean;
  /** Each series has xs of its own, and is null at the others. */
  apart?: boolean;
}

/** What a person is shown of a run, beside the picture of one of its frames. Plain data, with its numbers written out. */
export interface Overview {
  /** Shapes have no size of their own, and swing. A history is played frame by frame. Terms follow their sum. Cases each have a name. */
  kind: "shapes" | "history" | "terms" | "cases" | "single";
  /** The first is what a frame is called: "Mode". */
  headings: string[];
  /** For each frame, a cell under each heading, and a word of warning if it needs one. A case may be a shape. */
  frames: { cells: string[]; flag?: string; shape?: boolean }[];
  facts: [label: string, text: string][];
  plots: Plot[];
  /** The loads and the reactions should balance, and are worth showing. */
  balanced?: boolean;
  /** The greatest displacement in any frame, so that all are drawn to one scale. */
  reach?: number;
  /** Displacements are large, and are drawn life size. */
  lifeSize?: boolean;
  /** Where the air meets a wing, which way it blows, and the critical speeds in `unit`. */
  wind?: { at: Vec[]; direction: Vec; unit: string; divergence?: number; flutter?: number };
}

/** A finished analysis: one solution for statics, and else one for each mode, time or step. */
export interface Run {
  /** None for linear statics. */
  overview?: Overview;
  /** The frame that is shown, and reported, if none is asked for. */
  usual: number;
  solutionAt(frame: number): Solution;
  /** About the whole run, and about one frame. Without this a frame gets the checks of statics. */
  findingsAt?(solution: Solution, frame: number, field: FieldName): Diagnosis[];
  /** What it adds to the report of that frame. */
  figures?: object;
}

export interface Job {
  problem: Problem;
  /** With its caches of the mesh, the ordering and the factor of K. */
  statics: StaticAnalysis;
  watch: Stopwatch;
  density: Density;
}

export type Runner = (job: Job) => Run;
