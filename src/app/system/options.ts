// The view's state, all of which lives in its link setting.
import type { OrderingName, Tab } from "../../../workers/system/protocol.ts";
import { readSetting } from "../../formats/setting.ts";

export const TABS: [Tab, string][] = [
  ["steps", "Step by step"],
  ["pattern", "Pattern"],
  ["direct", "Direct solvers"],
  ["iterative", "Iterative solvers"],
];
export const STAGES = ["numbering", "assembly", "supports", "solution", "reactions", "stresses"] as const;
export type Stage = (typeof STAGES)[number];
export const ORDERINGS: [OrderingName, string][] = [
  ["numbered", "As numbered"],
  ["rcm", "Reverse Cuthill-McKee"],
  ["dissection", "Nested dissection"],
];

export interface Options {
  tab?: Tab;
  stage: Stage;
  /** From 1. It may be past the last. */
  element: number;
  omega: number;
  ordering: OrderingName;
  /** From where a model in three dimensions is seen. */
  turn?: string;
}

export type Change = (options: Partial<Options>) => void;

export function optionsOf(setting: string): Options {
  const given = readSetting(setting);
  const [element, omega] = [Number(given.element), Number(given.omega)];
  return {
    tab: TABS.find(([tab]) => tab === given.tab)?.[0],
    stage: STAGES.find((stage) => stage === given.stage) ?? "numbering",
    element: Number.isInteger(element) && element > 0 ? element : 1,
    omega: omega > 0 && omega < 2 ? omega : 1.5,
    ordering: ORDERINGS.find(([name]) => name === given.ordering)?.[0] ?? "numbered",
    turn: given.turn,
  };
}
