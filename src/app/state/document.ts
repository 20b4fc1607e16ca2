import { create } from "zustand";
import { type Memory, NO_MEMORY } from "../../model/edits/switching/switch.ts";
import { FORMAT_VERSION, type Model } from "../../model/schema.ts";
import { type Sketch, sketchOf } from "../../model/sketch.ts";
import { validateModel } from "../../model/validate.ts";

export const blankModel = (): Model =>
  validateModel({ format: "hourglass", version: FORMAT_VERSION, units: "mm-N", physics: "plane-stress" });

const HISTORY_LENGTH = 500;

interface DocumentState {
  model: Model;
  past: Model[];
  future: Model[];
  /** The model as it was when the gesture that is under way began. */
  base?: Model;
  /** Counts the documents that this tab has opened. */
  opened: number;
}

/** The open model and its history. Models are never changed in place, so a step back is the very model of before. */
export const useDocument = create<DocumentState>(() => ({ model: blankModel(), past: [], future: [], opened: 0 }));

export const currentModel = (): Model => useDocument.getState().model;

export const titleOf = ({ title }: { title?: string }): string => title?.trim() || "Untitled";

const sketches = new WeakMap<Model, Sketch>();

export function sketchFor(model: Model = currentModel()): Sketch {
  const sketch = sketches.get(model) ?? sketchOf(model);
  sketches.set(model, sketch);
  return sketch;
}

/** What switches of physics and analysis had set aside by the time of each model, so that it is undone with them. */
const memories = new WeakMap<Model, Memory>();

export const memoryOf = (model: Model): Memory => memories.get(model) ?? NO_MEMORY;

/** A copy, since the same model may stand earlier in the history with another memory. */
export function withMemory(model: Model, memory: Memory): Model {
  const copy = { ...model };
  memories.set(copy, memory);
  return copy;
}

export function loadModel(model: Model): void {
  useDocument.setState(({ opened }) => ({ model, past: [], future: [], base: undefined, opened: opened + 1 }));
}

/** Shows a model part way through a gesture. */
export function preview(model: Model): void {
  useDocument.setState((state) => ({ model, base: state.base ?? state.model }));
}

/** Whether two values would be written alike. What they share, such as a large mesh, is not looked into. */
function isSame(a: unknown, b: unknown): boolean {
  if (a === b || typeof a !== "object" || typeof b !== "object" || !a || !b) return a === b;
  const [first, second] = [a, b].map((each) => Object.entries(each).filter(([, value]) => value !== undefined));
  return (
    first.length === second.length &&
    first.every(([key, value], i) => key === second[i][0] && isSame(value, second[i][1]))
  );
}

/** Makes one undo step, of an edit or of the whole gesture that ends here. */
export function commit(model: Model = currentModel()): void {
  useDocument.setState((state) => {
    const before = state.base ?? state.model;
    if (isSame(model, before)) return { model: before, base: undefined };
    if (!memories.has(model)) memories.set(model, memoryOf(before));
    return { model, base: undefined, past: [...state.past.slice(1 - HISTORY_LENGTH), before], future: [] };
  });
}

export function abandon(): void {
  useDocument.setState((state) => ({ model: state.base ?? state.model, base: undefined }));
}

export function undo(): void {
  useDocument.setState(({ model, past, future, base }) => {
    if (base) return { model: base, base: undefined };
    return past.length === 0
      ? {}
      : { model: past[past.length - 1], past: past.slice(0, -1), future: [model, ...future] };
  });
}

export function redo(): void {
  useDocument.setState(({ model, past, future, base }) =>
    base || future.length === 0 ? {} : { model: future[0], past: [...past, model], future: future.slice(1) },
  );
}
