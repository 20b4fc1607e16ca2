// The lines of a solid model that the page knows without a mesh: members, and the edges of a swept drawing.

import { endsOf } from "../../../model/edits/draft.ts";
import { sweepOf } from "../../../model/edits/places.ts";
import { pointAt } from "../../../model/geometry/curve.ts";
import { sweptPoint } from "../../../model/geometry/sweep.ts";
import type { Vec } from "../../../model/geometry/vector.ts";
import { isSwept } from "../../../model/resolve/solid.ts";
import type { Model } from "../../../model/schema.ts";
import { sketchFor } from "../../state/document.ts";
import type { Ref } from "../../state/selection.ts";

export interface Wire {
  /** Its curve; or in an explicit mesh, its member. */
  ref: Ref;
  member?: string;
  places: Vec[];
}

const SHARES = Array.from({ length: 49 }, (_, i) => i / 48);

/** Its drawing becomes a body, and is no frame. */
export const isBody = (model: Model): boolean => isSwept(model) || model.physics === "plate";

/** What stands in for a body that has no mesh. */
export function sweptWires(model: Model): Vec[][] {
  const { curves, points } = sketchFor(model);
  const sweep = sweepOf(model, sketchFor(model)) ?? { type: "extrude", from: 0, depth: 0 };
  const corners = [...new Set(Object.values(model.curves).flatMap(endsOf))].flatMap((name) => {
    const at = points.get(name);
    return at ? [at] : [];
  });
  return [
    ...[...curves.values()].flatMap((curve) =>
      [0, 1].map((level) => SHARES.map((t) => sweptPoint(sweep, pointAt(curve, t), level))),
    ),
    ...corners.map((at) => SHARES.map((level) => sweptPoint(sweep, at, level))),
  ];
}

function frameOf(model: Model): { wires: Wire[]; joints: Map<string, Vec> } {
  const { curves, points } = sketchFor(model);
  const members = Object.entries(model.members ?? {});
  const owners = new Map(members.flatMap(([member, entry]) => entry.curves.map((curve) => [curve, member])));
  const joints = new Map<string, Vec>(model.nodes ? [] : points);
  const placesOf = (names: (string | number)[]): Vec[] =>
    names.flatMap((name) => {
      const at = points.get(String(name));
      if (at) joints.set(String(name), at);
      return at ? [at] : [];
    });
  placesOf((model.springs ?? []).flatMap(({ from, to }) => [from, to ?? from]));
  const drawn = [...curves].map(
    ([key, curve]): Wire => ({
      ref: { kind: "curve", key },
      member: owners.get(key),
      places: curve.kind === "line" ? placesOf(endsOf(model.curves[key])) : SHARES.map((t) => pointAt(curve, t)),
    }),
  );
  const listed = members.flatMap(([key, { cells = {} }]) =>
    Object.values(cells).map(
      (nodes): Wire => ({ ref: { kind: "member", key }, member: key, places: placesOf(nodes.slice(0, 2)) }),
    ),
  );
  return { wires: [...drawn, ...listed].filter(({ places }) => places.length > 1), joints };
}

const frames = new WeakMap<Model, ReturnType<typeof frameOf>>();

/** The members and the joints, as they were drawn. */
export function framework(model: Model): ReturnType<typeof frameOf> {
  const frame = frames.get(model) ?? (isBody(model) ? { wires: [], joints: new Map() } : frameOf(model));
  frames.set(model, frame);
  return frame;
}
