// What to call something that can be selected.
import { isBar } from "../model/catalogue/lines.ts";
import { memberOn } from "../model/edits/members.ts";
import { isSwept } from "../model/resolve/solid.ts";
import type { Model } from "../model/schema.ts";
import { placeTitle } from "./descriptions.ts";
import { isListed, type Ref } from "./state/selection.ts";

const KINDS: Record<Ref["kind"], string> = {
  point: "Point",
  curve: "Edge",
  region: "Part",
  member: "Member",
  set: "Set",
  patch: "Patch",
  support: "Support",
  load: "Load",
  condition: "Condition",
  spring: "Spring",
  constraint: "Constraint",
  probe: "Probe",
};

export function refTitle(model: Model, { kind, key, level, contents }: Ref): string {
  const element = kind === "curve" ? model.members?.[memberOn(model, key) ?? ""]?.element : undefined;
  if (element) return isBar(element) ? "Bar" : "Beam";
  if (isListed(kind)) return `${KINDS[kind]} ${Number(key) + 1}`;
  if (kind === "patch")
    return contents?.nodes
      ? "Nodes"
      : contents?.cells || (contents?.sides && model.physics === "solid")
        ? "Face"
        : "Edge";
  if (kind === "point" && model.nodes) return `Node ${key}`;
  return isSwept(model) && kind !== "probe" ? placeTitle(model, key, level) : KINDS[kind];
}

/** Its title and its name, which no other item of the model has. */
export function refName(model: Model, ref: Ref): string {
  const { kind, key, level } = ref;
  const title = refTitle(model, ref);
  if (isListed(kind) || (kind === "point" && model.nodes)) return title;
  const end = level === 0 ? "the start" : level === 1 ? "the end" : `level ${level}`;
  return level === undefined
    ? `${title} ${key}`
    : kind === "region"
      ? `${title} of ${key}`
      : `${title} ${key} at ${end}`;
}
