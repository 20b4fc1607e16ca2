import { attempt } from "../../../model/finding.ts";
import type { Model } from "../../../model/schema.ts";
import { abandon, commit, currentModel, preview } from "../../state/document.ts";
import { type Pointer, rest, type ToolState } from "../machine.ts";

/** Any drag that edits the model: the picture follows it, and the whole of it is one undo step. */
export function dragging({ drag }: { drag(pointer: Pointer): Model }): ToolState {
  return {
    cursor: "grabbing",
    move(pointer) {
      const model = attempt(() => drag(pointer));
      // Snapping holds the model still over many pointer moves.
      if (model && JSON.stringify(model) !== JSON.stringify(currentModel())) preview(model);
    },
    up() {
      commit();
      rest();
    },
    cancel: abandon,
  };
}
