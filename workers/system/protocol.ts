import type { OrderingName } from "../../src/engine/teaching/orderings.ts";
import type { Profile } from "../../src/engine/teaching/profile.ts";
import type { DirectRace, IterativeRace } from "../../src/engine/teaching/races.ts";
import type { Spy } from "../../src/engine/teaching/spy.ts";
import type { Steps } from "../../src/engine/teaching/steps.ts";
import type { Model } from "../../src/model/schema.ts";

export type { Cost } from "../../src/engine/teaching/profile.ts";
export type { Solved } from "../../src/engine/teaching/steps.ts";
export type { DirectRace, IterativeRace, OrderingName, Spy, Steps };

export type Tab = "steps" | "pattern" | "direct" | "iterative";

export interface Question {
  model: Model;
  /** Without one, the model's size chooses. */
  tab?: Tab;
  ordering: OrderingName;
  omega: number;
}

export interface Ordered extends Profile {
  name: OrderingName;
  spy: Spy;
}

/** It has the part that its tab shows, or a refusal. */
export interface Answer {
  tab: Tab;
  size?: { dofs: number; unknowns: number };
  refusal?: string;
  steps?: Steps;
  pattern?: Ordered[];
  direct?: DirectRace;
  iterative?: IterativeRace;
}

export interface SystemApi {
  answer(question: Question): Answer;
}
