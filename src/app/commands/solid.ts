// Changing between the plane, a solid, a plate and a shell.

import type { Conversion } from "../../model/edits/conversion.ts";
import { withPhysics } from "../../model/edits/physics.ts";
import type { Physics } from "../../model/physics.ts";
import type { Model } from "../../model/schema.ts";
import { useChrome } from "../state/chrome.ts";
import { commit, currentModel, undo } from "../state/document.ts";
import { chooseTool } from "../state/editor.ts";
import { notify } from "../state/notices.ts";
import { select } from "../state/selection.ts";

/** For a model that nothing but changes of physics has led to: what it was in each of those. */
const forms = new WeakMap<Model, Partial<Record<Physics, Model>>>();

/** A plate and the plane each have what the other cannot hold, so going straight back gives the very model of before. */
export function choosePhysics(physics: Physics): void {
  const before = currentModel();
  const known = { ...forms.get(before), [before.physics]: before };
  const model = known[physics];
  convert(() => (model ? { model, remarks: [] } : withPhysics(before, physics)));
  forms.set(currentModel(), known);
}

/** Makes the change as one undo step, and says what came with it. */
export function convert(edit: (model: Model) => Conversion): void {
  const before = currentModel();
  const { model, remarks } = edit(before);
  commit(model);
  if (model.physics !== before.physics || model.solid?.type !== before.solid?.type) {
    chooseTool("select");
    select([]);
    useChrome.setState({ sketching: false });
  }
  const action = { label: "Undo", run: () => void (currentModel() === model && undo()) };
  if (remarks.length > 0) notify({ tone: "info", text: remarks.join(" "), action });
}
