// What can be done to the selection.

import { readModel, writeModel } from "../../formats/json.ts";
import { fragmentOf, paste } from "../../model/edits/clipboard.ts";
import { edited, spanCurves } from "../../model/edits/draft.ts";
import { removeGeometry } from "../../model/edits/remove.ts";
import { withoutSets } from "../../model/edits/sets.ts";
import { mirrored, rotated, translate } from "../../model/edits/transform.ts";
import { ModelError } from "../../model/finding.ts";
import { scale, type Vec } from "../../model/geometry/vector.ts";
import type { Model } from "../../model/schema.ts";
import { commit, currentModel } from "../state/document.ts";
import { apply } from "../state/edit.ts";
import { chooseTool, editor } from "../state/editor.ts";
import {
  geometryOf,
  isListed,
  keysOf,
  type ListKind,
  type Ref,
  refsOf,
  select,
  selection,
} from "../state/selection.ts";
import { openLink } from "../storage/documents.ts";
import { gridStep } from "../tools/snapping.ts";

/** The selected points, curves and regions of a drawing. An explicit mesh has none to edit, and an end face is not its part. */
export const selectedGeometry = (): string[] =>
  currentModel().nodes ? [] : geometryOf(selection().filter(({ level }) => level === undefined));

export const isRemovable = (ref: Ref): boolean =>
  isListed(ref.kind) ||
  ref.kind === "probe" ||
  ref.kind === "set" ||
  (!currentModel().nodes && ref.level === undefined && geometryOf([ref]).length > 0);

export function deleteSelection(): void {
  const refs = selection();
  const without = <T>(list: T[], kind: ListKind): T[] => list.filter((_, i) => !keysOf(refs, kind).includes(String(i)));
  const rest = edited(currentModel(), (draft) => {
    draft.supports = without(draft.supports, "support");
    draft.loads = without(draft.loads, "load");
    draft.conditions &&= without(draft.conditions, "condition");
    draft.springs &&= without(draft.springs, "spring");
    draft.constraints &&= without(draft.constraints, "constraint");
    for (const name of keysOf(refs, "probe")) delete draft.probes[name];
  });
  commit(rest.nodes ? withoutSets(rest, keysOf(refs, "set")) : removeGeometry(rest, selectedGeometry()));
  select([]);
}

export function selectAll(): void {
  chooseTool("select");
  const model = currentModel();
  select(refsOf([...Object.keys(model.physics === "shell" ? {} : model.regions), ...spanCurves(model)]));
}

export const nudge = (direction: Vec): void =>
  apply((model) => translate(model, selectedGeometry(), scale(direction, gridStep())));
export const turnSelection = (degrees: number): void => apply((model) => rotated(model, selectedGeometry(), degrees));
export const mirrorSelection = (axis: "x" | "y"): void => apply((model) => mirrored(model, selectedGeometry(), axis));

function insert(fragment: Model, center?: Vec): void {
  const { model, names } = paste(currentModel(), fragment, center);
  commit(model);
  chooseTool("select");
  select(refsOf(names));
}

export const duplicateSelection = (): void => insert(fragmentOf(currentModel(), selectedGeometry()));

/** The selection as a model file, so that it can be pasted into another tab. */
export const copiedText = (): string => writeModel(fragmentOf(currentModel(), selectedGeometry()));

/** Parts and holes go into the drawing at the pointer. A link opens. */
export function pasteText(text: string): void {
  if (/#(m|example|lesson)=/.test(text) && !text.includes("{")) openLink(text);
  else if (text.includes("hourglass")) insert(readModel(text), editor().pointer);
  else throw new ModelError("The clipboard holds no part, hole or link.");
}
