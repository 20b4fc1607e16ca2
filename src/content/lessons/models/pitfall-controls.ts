import type { Control } from "../lesson.ts";

/** A button for each element. The first is the step's own. */
export const elements = (...names: string[]): Control => ({
  label: "Element",
  choices: names.map((element) => ({ label: element, change: { element } })),
});

/** A button for each value of a parameter. The first is the step's own. */
export const values = (label: string, parameter: string, ...numbers: number[]): Control => ({
  label,
  choices: numbers.map((value) => ({ label: String(value), change: { set: { [parameter]: value } } })),
});

/** A button for each view, by its label. The first is the step's own. */
export const views = (label: string, settings: Record<string, string>): Control => ({
  label,
  choices: Object.entries(settings).map(([name, view]) => ({ label: name, view })),
});

/** A pane for each element. */
export const compare = (...names: string[]): string => `compare=${names.map((name) => `element:${name}`).join(";")}`;
