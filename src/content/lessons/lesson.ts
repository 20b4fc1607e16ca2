// What a lesson is made of. Lessons are data: the app walks them, and the tests solve every step.
import type { AnalysisEntry } from "../../model/analyses/analyses.ts";

/** A change to a step's model. */
export interface Change {
  /** Of every region, or of every member. */
  element?: string;
  /** Gauss points, in place of the element's own. */
  points?: number;
  /** The hourglass control of Q4-stabilized. */
  control?: number;
  physics?: "plane-stress" | "plane-strain" | "axisymmetric";
  /** Replaces the analysis. */
  analysis?: AnalysisEntry;
  /** New values for parameters. */
  set?: Record<string, number | string>;
}

/** What is on the screen: a model, and link settings such as `field=sxy&averaged=0` or `lab=element:Q4,tab:modes`. */
export interface Scene {
  /** One of the lesson's models. */
  model: string;
  change?: Change;
  view?: string;
}

/** A slider for a parameter that has a range, or buttons that each change the model or the view. */
export type Control =
  | { label: string; parameter: string }
  | { label: string; choices: { label: string; change?: Change; view?: string }[] };

/** The scene waits, veiled, until the student has predicted. */
export interface Question {
  ask: string;
  choices: string[];
  /** The right choice, from 0. */
  answer: number;
  reveal: string;
  /** The scene that answers it, where the step's own only sets the question and so is not veiled. */
  after?: Partial<Scene>;
}

/**
 * Texts are Markdown, with math between dollar signs. Outside the math, these are replaced by live values:
 * `{{probe tip}}`, `{{exact tip}}` (the probe's known answer), `{{share tip}}` (the one over the other, in per cent),
 * `{{miss tip}}` (how far that is from 100 %),
 * `{{parameter n}}`, `{{max}}` and `{{min}}` (of the field shown), `{{dofs}}`, `{{error}}`, `{{hourglass}}`,
 * `{{frame 2}}` (the first figure in the row of that mode or step) and `{{fact Mass}}`.
 */
export interface Step extends Scene {
  title: string;
  text: string;
  /** One or two, shown once the question is answered. A control's first choice is the scene as it then stands. */
  controls: Control[];
  question?: Question;
}

export interface Lesson {
  title: string;
  summary: string;
  /** Model files. */
  models: Record<string, object>;
  steps: Step[];
}
