import type { Physics } from "../physics.ts";
import type { Quantity } from "../units.ts";

export interface Circumstances {
  analysis?: { type: string; method?: string };
  physics: Physics;
  supports: object[];
  members?: object;
  materials: Record<string, { law?: string }>;
}

/** One key of an analysis, as the inspector shows it. `usual` is what leaving it out means, if the model alone says. */
export type Setting = {
  label: string;
  /** Whether it matters to a model. If not, the inspector leaves it out. */
  when?(model: Circumstances): boolean;
  /** It may use x, y and z. */
  varying?: boolean;
  placeholder?: string;
  /** It is seldom changed, and is folded away. */
  advanced?: boolean;
} & (
  | { quantity: Quantity; usual?: number | ((model: Circumstances) => number) }
  | { choices: Record<string, string>; usual: string }
);

export const usualOf = ({ usual }: Setting, model: Circumstances): number | string | undefined =>
  typeof usual === "function" ? usual(model) : usual;

/** What the model, the inspector and the change of units know of a kind of analysis. */
export interface AnalysisKind {
  title: string;
  /** A sentence under the choice. */
  summary: string;
  settings: Record<string, Setting>;
  /** Loads and prescribed values may use the time. */
  inTime?: boolean;
  /** Only plates and shells have it, and it is offered to nothing else. */
  surfacesOnly?: boolean;
}
