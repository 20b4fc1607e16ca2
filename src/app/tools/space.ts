// What the tools do with a click in the 3D view.
import { addProbe, loadTypesOn } from "../../model/edits/conditions.ts";
import { withSet } from "../../model/edits/sets.ts";
import type { Vec } from "../../model/geometry/vector.ts";
import { commit, currentModel } from "../state/document.ts";
import { chooseTool, editor } from "../state/editor.ts";
import { notify } from "../state/notices.ts";
import { includesRef, type Ref, sameRef, select, selection } from "../state/selection.ts";
import { useView } from "../state/view.ts";
import { finishWith, withLoad, withSupport } from "./attach.ts";

/** `ref` is what was clicked, and `at` where, on the body before it deforms. */
export function clickInSpace(ref: Ref | undefined, at: Vec | undefined, shift: boolean): void {
  const { tool, supportKind, loadType, hint } = editor();
  if (tool === "probe" && at) {
    const { model, name } = addProbe(currentModel(), at, useView.getState().field);
    commit(model);
    chooseTool("select");
    select([{ kind: "probe", key: name }]);
  } else if (ref && (tool === "support" || tool === "load")) {
    const { model, name } = ref.contents
      ? withSet(currentModel(), ref.contents)
      : { model: currentModel(), name: ref.key };
    if (tool === "support") finishWith(withSupport(model, supportKind, [name], ref.level), "support", true);
    else if (loadTypesOn(model, [name]).includes(loadType))
      finishWith(withLoad(model, loadType, [name], ref.level), "load");
    else notify({ tone: "info", text: `${hint}.` });
  } else if (tool === "select") {
    const others = shift ? selection().filter((other) => !ref || !sameRef(other, ref)) : [];
    select(!ref || (shift && includesRef(selection(), ref)) ? others : [...others, ref]);
  }
}
