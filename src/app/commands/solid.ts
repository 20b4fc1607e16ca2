// Changing between the plane and a solid.
import type { Conversion } from "../../model/edits/conversion.ts";
import type { Model } from "../../model/schema.ts";
import { useChrome } from "../state/chrome.ts";
import { commit, currentModel, undo } from "../state/document.ts";
import { chooseTool } from "../state/editor.ts";
import { notify } from "../state/notices.ts";
import { select } from "../state/selection.ts";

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
