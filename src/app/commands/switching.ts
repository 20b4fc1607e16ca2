// Changing the physics, the sweep or the analysis.

import type { AnalysisType } from "../../model/analyses/analyses.ts";
import type { Conversion } from "../../model/edits/conversion.ts";
import { type Memory, switchAnalysis, switchPhysics, switchSweep } from "../../model/edits/switching/switch.ts";
import type { Physics } from "../../model/physics.ts";
import type { Model, SolidEntry } from "../../model/schema.ts";
import { useChrome } from "../state/chrome.ts";
import { commit, currentModel, memoryOf, undo, useDocument, withMemory } from "../state/document.ts";
import { chooseTool } from "../state/editor.ts";
import { dismiss, type Notice, notify } from "../state/notices.ts";
import { select } from "../state/selection.ts";

/** Makes the change as one undo step, and says what came with it. */
export function convert(edit: (model: Model, memory: Memory) => Conversion & { memory?: Memory }): void {
  const before = currentModel();
  const { model: changed, remarks, memory } = edit(before, memoryOf(before));
  const model = memory ? withMemory(changed, memory) : changed;
  commit(model);
  if (model.physics !== before.physics || model.solid?.type !== before.solid?.type) {
    chooseTool("select");
    select([]);
    useChrome.setState({ sketching: false });
  }
  if (remarks.length === 0 || currentModel() !== model) return;
  const notice: Notice = { tone: "info", text: remarks.join(" "), action: { label: "Undo", run: undo } };
  notify(notice);
  // After another edit its Undo would undo that one.
  const stop = useDocument.subscribe(() => {
    dismiss(notice);
    stop();
  });
}

export const choosePhysics = (physics: Physics): void => convert((now, memory) => switchPhysics(now, memory, physics));
export const chooseSweep = (type: SolidEntry["type"]): void => convert((now, memory) => switchSweep(now, memory, type));
export const chooseSolveFor = (type: AnalysisType): void => convert((now, memory) => switchAnalysis(now, memory, type));
