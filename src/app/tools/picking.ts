import { type Box, boxContains } from "../../model/geometry/box.ts";
import { boxOf, distanceTo, line } from "../../model/geometry/curve.ts";
import { loopContains } from "../../model/geometry/loop.ts";
import { distance } from "../../model/geometry/vector.ts";
import { LIMITS } from "../../model/limits.ts";
import { pointsOf } from "../../model/resolve/drawing.ts";
import { regionAt } from "../../model/sketch.ts";
import { camera, gap } from "../state/camera.ts";
import { currentModel, sketchFor } from "../state/document.ts";
import type { Screen } from "../state/screen.ts";
import type { Ref } from "../state/selection.ts";
import { halfWidth, outlinesOf } from "../viewport/symbols/glyph.ts";
import { currentGlyphs } from "../viewport/symbols/layout.ts";
import { probePlaces } from "../viewport/symbols/probes.ts";
import type { Pointer } from "./machine.ts";
import { pickGroup, pickNode, pickRun } from "./mesh-picking.ts";

export const reachOf = ({ touch }: Pointer): number => (touch ? 18 : 8);

function closest<T>(items: Iterable<T>, away: (item: T) => number, reach: number): T | undefined {
  let [best, least]: [T | undefined, number] = [undefined, reach];
  for (const item of items) {
    const own = away(item);
    if (own <= least) [best, least] = [item, own];
  }
  return best;
}

export function pickPoint(pointer: Pointer): string | undefined {
  if (currentModel().nodes) return pickNode(pointer.world, reachOf(pointer) / camera().zoom);
  return closest(sketchFor().points, ([, at]) => distance(at, pointer.world), reachOf(pointer) / camera().zoom)?.[0];
}

export function pickCurve(pointer: Pointer, share = 1): string | undefined {
  return closest(
    sketchFor().curves,
    ([, curve]) => distanceTo(curve, pointer.world),
    (share * reachOf(pointer)) / camera().zoom,
  )?.[0];
}

const centeredOn = (point: string): string[] =>
  Object.entries(currentModel().curves).flatMap(([name, entry]) =>
    entry.type === "circle" && entry.center === point ? [name] : [],
  );

/** The point or else the curve at the pointer. A circle's centre stands for the circle. */
export function pickOutline(pointer: Pointer, share = 1): Ref | undefined {
  const point = pickPoint(pointer);
  if (point === undefined && currentModel().nodes)
    return pickRun(pointer.world, (share * reachOf(pointer)) / camera().zoom);
  const circles = point === undefined ? [] : centeredOn(point);
  const curve = point === undefined || circles.length > 0 ? (pickCurve(pointer, share) ?? circles[0]) : undefined;
  if (curve !== undefined) return { kind: "curve", key: curve };
  return point === undefined ? undefined : { kind: "point", key: point };
}

/** The region at the pointer, or the curves of the hole that it is in. */
export function pickArea({ world }: Pointer): Ref[] {
  if (currentModel().physics === "shell" && !currentModel().nodes) return [];
  const region = currentModel().nodes ? pickGroup(world) : regionAt(sketchFor(), world);
  const hole = [...sketchFor().areas.values()]
    .flatMap((loops) => loops.slice(1))
    .findLast((loop) => loopContains(loop, world));
  if (region !== undefined) return [{ kind: "region", key: region }];
  return hole?.map(({ name }) => ({ kind: "curve", key: name })) ?? [];
}

function distanceToStroke(stroke: Screen[], { x, y }: Screen): number {
  const gaps = stroke.slice(1).map((end, i) => distanceTo(line([stroke[i].x, stroke[i].y], [end.x, end.y]), [x, y]));
  return Math.min(...gaps);
}

function pickSymbol(pointer: Pointer): Ref | undefined {
  const away = (strokes: Screen[][]): number =>
    strokes.reduce((least, stroke) => Math.min(least, distanceToStroke(stroke, pointer.screen)), Infinity);
  const onLabel = ({ at, text }: { at: Screen; text: string }): boolean =>
    Math.abs(pointer.screen.x - at.x) < halfWidth(text) && Math.abs(pointer.screen.y - at.y) < 10;
  return closest(
    currentGlyphs(),
    (glyph) => (glyph.label && onLabel(glyph.label) ? 0 : away(outlinesOf(glyph))),
    reachOf(pointer),
  )?.ref;
}

/** What a click would select. Right on an edge the edge wins; beside it, the symbols that stand on it. */
export function pick(pointer: Pointer): Ref[] {
  const probe = closest(probePlaces(), ({ pin }) => gap(pin, pointer.screen), reachOf(pointer) + 2);
  if (probe) return [{ kind: "probe", key: probe.name }];
  const thing = pickOutline(pointer, 0.5) ?? pickSymbol(pointer) ?? pickOutline(pointer);
  return thing ? [thing] : pickArea(pointer);
}

/** What lies wholly in a box: regions, other curves, and the points that neither accounts for. */
export function pickBox(box: Box): Ref[] {
  const { areas, curves, points } = sketchFor();
  const model = currentModel();
  if (model.nodes && points.size > LIMITS.editableNodes) {
    // So many nodes are not dragged, but held or loaded together.
    const nodes = [...points].filter(([, at]) => boxContains(box, at)).map(([number]) => Number(number));
    return nodes.length === 0 ? [] : [{ kind: "patch", key: `nodes ${box.min} ${box.max}`, contents: { nodes } }];
  }
  const inside = [...curves]
    .filter(([, curve]) => Object.values(boxOf(curve)).every((corner) => boxContains(box, corner)))
    .map(([name]) => name);
  const regions = [...(model.physics === "shell" ? [] : areas)].filter(([, [boundary]]) =>
    boundary.every(({ name }) => inside.includes(name)),
  );
  const covered = new Set(regions.flatMap(([, loops]) => loops.flat().map(({ name }) => name)));
  const ends = new Set(inside.flatMap((name) => pointsOf(model.curves[name])));
  return [
    ...regions.map(([key]): Ref => ({ kind: "region", key })),
    ...inside.filter((name) => !covered.has(name)).map((key): Ref => ({ kind: "curve", key })),
    ...[...points]
      .filter(([name, at]) => !ends.has(name) && boxContains(box, at))
      .map(([key]): Ref => ({ kind: "point", key })),
  ];
}
