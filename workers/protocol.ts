// What passes between the page and the worker. Types only: the page imports this file and nothing else of the engine.

import type { Progress } from "../src/engine/analysis/progress.ts";
import type { Diagnosis } from "../src/engine/checks/diagnosis.ts";
import type { Feature } from "../src/engine/picture/features.ts";
import type { Picture } from "../src/engine/picture/picture.ts";
import type { Cut, SolidPicture } from "../src/engine/picture/solid.ts";
import type { Histogram } from "../src/engine/results/histogram.ts";
import type { Diagram } from "../src/engine/results/members/members.ts";
import type { PrincipalCross } from "../src/engine/results/principal.ts";
import type { Reactions } from "../src/engine/results/reactions.ts";
import type { Extreme } from "../src/engine/results/recovery.ts";
import type { SectionPlot } from "../src/engine/results/section.ts";
import type { Overview } from "../src/engine/runs/run.ts";
import type { Entry, Race } from "../src/engine/studies/race.ts";
import type { Study, Subject } from "../src/engine/studies/study.ts";
import type { FieldName } from "../src/model/fields.ts";
import type { Finding } from "../src/model/finding.ts";
import type { Box } from "../src/model/geometry/box.ts";
import type { Vec } from "../src/model/geometry/vector.ts";
import type { Layer } from "../src/model/layer.ts";
import type { Model } from "../src/model/schema.ts";
import type { ExportApi } from "./files/protocol.ts";

export type {
  Cut,
  Diagnosis,
  Diagram,
  Entry,
  Extreme,
  Feature,
  Histogram,
  Overview,
  Picture,
  PrincipalCross,
  Progress,
  Race,
  SectionPlot,
  SolidPicture,
  Study,
  Subject,
};

/** What to show of a solution. Changing it solves nothing again. */
export interface Display {
  field: FieldName;
  averaged: boolean;
  /** Where in a plate or a shell to read stresses and strains. */
  layer?: Layer;
  /** Where to draw principal stresses. */
  crosses?: Box;
  line?: [Vec, Vec];
  cut?: Cut;
  /** The mode, time or step, from 0. */
  frame?: number;
}

export interface Request extends Display {
  model: Model;
  /** A drag is under way, so a coarser mesh may stand in. */
  preview: boolean;
}

/** Values are in the model's units, with rounding noise set to zero. */
export interface Results {
  unknowns: number;
  milliseconds: number;
  /** Relative, in the energy norm. */
  errorEstimate: number;
  /** Of an adaptive refinement, up to this one. */
  passes?: { dofs: number; errorEstimate: number }[];
  /** The share of the energy in hourglass shapes, where some element has too few Gauss points. */
  hourglassEnergy?: number;
  /** Locking cannot be ruled out without a second solve. */
  mayLock: boolean;
  /** A probe outside the body is left out. In a laminate it has σ11, σ22, σ12 and von Mises stress at the bottom and the top of each ply. */
  probes: Map<string, { value: number; at: Vec; displacement: Vec; plies?: number[][][] }>;
  reactions: Reactions;
  /** The least and the greatest of each force along the members, by curve. */
  members: Map<string, Partial<Record<FieldName, number[]>>>;
  principal?: { spacing: number; crosses: PrincipalCross[] };
  section?: SectionPlot;
}

/** How the members and the springs move. The regions' motion is in the picture. */
export interface Motion {
  /** The largest displacement. */
  reach: number;
  /** Nothing resists it: it is a mechanism or an hourglass mode, of no particular size. */
  free: boolean;
  /** With the values of the field that is shown, if members have it. */
  members: Diagram[];
  /** The displacements of the springs' points. */
  points: Map<string, Vec>;
}

/** As far as a request got: findings always, a picture if it meshed, results if it solved. */
export interface Outcome {
  findings: Diagnosis[];
  /** In a solid model, only the plane mesh of its drawing, with no field. A plate or a shell has none. */
  picture?: Picture;
  solid?: SolidPicture;
  motion?: Motion;
  elements?: number;
  /** Of the field that the picture shows, if it shows one. */
  extremes?: { min: Extreme; max: Extreme };
  /** When that field is the elements' quality. */
  histogram?: Histogram;
  results?: Results;
  /** Of an analysis other than linear statics, with the frame that is shown. */
  run?: Overview & { frame: number };
  /** The mesh is coarser than the model asks. */
  coarse: boolean;
}

/** What a job says while it runs: how far it is, or a finished pass of an adaptive refinement. */
export type Bulletin = { progress: Progress } | { pass: Outcome };

export interface EngineApi extends ExportApi {
  solve(request: Request, onBulletin?: (bulletin: Bulletin) => void): Outcome;
  /** Runs to its end, and reports after each mesh. */
  study(model: Model, subject: Subject, onLevel?: (study: Study) => void): Study | Finding;
  /** The same with each of several elements, and timed. */
  race(model: Model, subject: Subject, elements: string[], onLevel?: (race: Race) => void): Race | Finding;
  /** Solves the model, and a twin that is free of locking. */
  locking(model: Model): Diagnosis[];
  /** The model with its mesh listed node by node, in place of its drawing. */
  freeze(model: Model): Model | Finding;
  /** The last solution's field at a point of the undeformed body. */
  valueAt(point: Vec): number | undefined;
}

/** Jobs that get a worker of their own. */
export type Errand = Exclude<keyof EngineApi, keyof ExportApi | "solve" | "valueAt">;

/** A worker fetches the code for a job when it is first asked for one. */
type Fetching<Api> = {
  [Name in keyof Api]: Api[Name] extends (...given: infer Given) => infer Answer
    ? (...given: Given) => Promise<Awaited<Answer>>
    : never;
};

export interface WorkerApi extends Fetching<EngineApi> {
  /** Takes a Web Lock for life. A worker that is killed raises no event, but its locks come free. */
  hold(lock: string): Promise<void>;
}
