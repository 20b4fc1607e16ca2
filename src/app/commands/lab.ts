// Opening the lab on one of the model's own elements.
import type { Vec } from "../../model/geometry/vector.ts";
import { tidy } from "../../model/numbers.ts";
import { cursor } from "../state/cursor.ts";
import { editor } from "../state/editor.ts";
import { notify } from "../state/notices.ts";
import { openWorkbench } from "../state/view.ts";
import { materialPointAt } from "../viewport/deformed.ts";

/** `at` is in the undeformed body. */
export const openLabAt = (at: Vec): void => openWorkbench("lab", `at:${at.map((part) => tidy(part, 8)).join(" ")}`);

export function openLabAtPointer(): void {
  const [{ stop }, { pointer }] = [cursor(), editor()];
  // In the 3D view the pointer is already a place of the body.
  const at = stop?.onBody ? stop.at : pointer?.length === 2 ? materialPointAt(pointer) : pointer;
  if (at) openLabAt(at);
  else notify({ tone: "info", text: "Put the cursor on an element first: N steps to a part." });
}
