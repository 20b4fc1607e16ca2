// The names that are written on the drawing, because the panels and the messages use them.
import type { Diagnosis } from "../../../../workers/protocol.ts";
import { endsOf, memberCurves } from "../../../model/edits/draft.ts";
import { pointAt } from "../../../model/geometry/curve.ts";
import type { Vec } from "../../../model/geometry/vector.ts";
import type { Model } from "../../../model/schema.ts";
import { sketchFor } from "../../state/document.ts";

/** More names than this would hide a frame. */
const MOST_JOINTS = 16;

/** The joints of a small frame, and whatever an error's cure would put a support on. */
export function namedPlaces(model: Model, findings: Diagnosis[]): { name: string; at: Vec }[] {
  if (model.nodes) return [];
  const { points, curves } = sketchFor(model);
  const joints = new Set(
    [...memberCurves(model)].flatMap((name) => (model.curves[name] ? endsOf(model.curves[name]) : [])),
  );
  const held = findings
    .flatMap(({ code, cured }) => (code === "mechanism" && cured?.supports.slice(model.supports.length)) || [])
    .flatMap(({ on }) => on.map(String));
  // With no support at all, the advice is to add one, and names nothing.
  const names = new Set([...(joints.size <= MOST_JOINTS ? joints : []), ...(model.supports.length > 0 ? held : [])]);
  return [...names].flatMap((name) => {
    const curve = curves.get(name);
    const at = points.get(name) ?? (curve && pointAt(curve, 0.5));
    return at ? [{ name, at }] : [];
  });
}
