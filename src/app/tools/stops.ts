// What the keyboard's cursor can step to in the drawing.
import { cornerCount } from "../../model/catalogue/catalogue.ts";
import { outwardAt } from "../../model/edits/conditions.ts";
import { distanceTo, lengthOf, pointAt } from "../../model/geometry/curve.ts";
import { loopContains } from "../../model/geometry/loop.ts";
import { add, lerp, scale, type Vec } from "../../model/geometry/vector.ts";
import { LIMITS } from "../../model/limits.ts";
import { sidesOf } from "../../model/sketch.ts";
import { refName } from "../ref-titles.ts";
import { toWorld } from "../state/camera.ts";
import type { Stop } from "../state/cursor.ts";
import { currentModel, sketchFor } from "../state/document.ts";
import { editor } from "../state/editor.ts";
import type { Ref } from "../state/selection.ts";
import { outlinesOf } from "../viewport/symbols/glyph.ts";
import { currentGlyphs } from "../viewport/symbols/layout.ts";
import { probePlaces } from "../viewport/symbols/probes.ts";
import { outlineOf, pickRun } from "./mesh-picking.ts";
import { currentHandles } from "./select/handles.ts";

export const stopAt = (ref: Ref, at: Vec, onBody = true): Stop => ({
  title: refName(currentModel(), ref),
  ref,
  at,
  onBody,
});

/** For each part, a place well inside it. A ring's middle is not, so places are tried inwards from some of its edges. */
function partStops(): Stop[] {
  const [sketch, sides] = [sketchFor(), sidesOf(sketchFor())];
  return [...sketch.areas].flatMap(([key, [boundary, ...holes]]) => {
    const curves = [boundary, ...holes].flat().flatMap(({ name }) => sketch.curves.get(name) ?? []);
    const places = boundary.slice(0, 4).flatMap(({ name }) => {
      const curve = sketch.curves.get(name);
      if (!curve) return [];
      const across = scale(outwardAt(sketch, name, 0.5, sides), lengthOf(curve));
      return Array.from({ length: 24 }, (_, i) => add(pointAt(curve, 0.5), scale(across, (-1) ** i / 2 ** (i >> 1))));
    });
    const [best] = places
      .filter((at) => loopContains(boundary, at) && !holes.some((hole) => loopContains(hole, at)))
      .map((at) => ({ at, room: Math.min(...curves.map((curve) => distanceTo(curve, at))) }))
      .sort((a, b) => b.room - a.room);
    return best ? stopAt({ kind: "region", key }, best.at) : [];
  });
}

function drawingStops(): Stop[] {
  const { curves, points } = sketchFor();
  return [
    ...(currentModel().physics === "shell" ? [] : partStops()),
    ...[...curves].map(([key, curve]) => stopAt({ kind: "curve", key }, pointAt(curve, 0.5))),
    ...[...points].map(([key, at]) => stopAt({ kind: "point", key }, at)),
  ];
}

/** Of an explicit mesh: its groups, the runs of its outline, and its nodes, or only its corners if there are many. */
function meshStops(): Stop[] {
  const [model, { points, tolerance }] = [currentModel(), sketchFor()];
  const { runs, corners, groups } = outlineOf(model);
  const placeOf = (node: number): Vec => points.get(String(node)) ?? [0, 0];
  const parts = Object.entries(model.elements ?? {}).flatMap(([key, { element }], g) => {
    const cell = groups[g].nodes[0]?.slice(0, cornerCount(element));
    return cell ? stopAt({ kind: "region", key }, scale(cell.map(placeOf).reduce(add), 1 / cell.length)) : [];
  });
  const edges = runs.flatMap((run) => {
    const { nodes } = run[run.length >> 1];
    const at = lerp(placeOf(nodes[0]), placeOf(nodes[1]), 0.5);
    const ref = pickRun(at, tolerance);
    return ref ? stopAt(ref, at) : [];
  });
  const nodes = points.size <= LIMITS.editableNodes ? [...points.keys()].map(Number) : [...corners];
  return [...parts, ...edges, ...nodes.map((node) => stopAt({ kind: "point", key: String(node) }, placeOf(node)))];
}

const HANDLES = { size: "size", bend: "bend the edge", turn: "turn", arrow: "aim" };

function symbolStops(): Stop[] {
  return [
    ...currentHandles()
      .filter(({ ref }) => !ref)
      .map(({ kind, at }, i) => ({ title: `Handle ${i + 1}, to ${HANDLES[kind]}`, at: toWorld(at) })),
    ...currentGlyphs().flatMap((glyph) => {
      const at = glyph.grip?.at ?? glyph.label?.at ?? outlinesOf(glyph)[0]?.[0];
      return at ? stopAt(glyph.ref, toWorld(at), false) : [];
    }),
    ...probePlaces().map(({ name, pin }) => stopAt({ kind: "probe", key: name }, toWorld(pin), false)),
  ];
}

/** Those that the tool in hand has a use for. */
export function planeStops(): Stop[] {
  const { tool } = editor();
  const stops = currentModel().nodes ? meshStops() : drawingStops();
  if (tool === "select") return [...stops, ...symbolStops()];
  const only = tool === "fillet" ? "point" : tool === "split" ? "curve" : undefined;
  return stops.filter(({ ref }) => (only ? ref?.kind === only : tool !== "support" || ref?.kind !== "region"));
}
