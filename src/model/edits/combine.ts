import { ModelError } from "../finding.ts";
import { type Curve, isClosed, line, pointAt } from "../geometry/curve.ts";
import { runsAlong } from "../geometry/intersect.ts";
import { loopContains } from "../geometry/loop.ts";
import { anticlockwise, isClosedShape, loopOf, type Shape, samplesOf, touchesShape } from "../geometry/shapes.ts";
import type { Vec } from "../geometry/vector.ts";
import type { Model } from "../schema.ts";
import { regionAt, type Sketch, sidesOf, sketchOf } from "../sketch.ts";
import {
  allLoops,
  carrySame,
  curvesAt,
  endsOf,
  freshName,
  inherit,
  isReferenced,
  memberCurves,
  restructured,
  sectionOf,
} from "./draft.ts";
import { withGapClosed } from "./fill.ts";
import { holdLikeOthers } from "./holds.ts";
import { imprint } from "./imprint.ts";
import { newSection, rebuildRegions, relabelled, type Sides, soundSketch } from "./regions.ts";
import { joinCurves } from "./split.ts";
import { drawWalls } from "./surfaces/walls.ts";

export type Operation = "add" | "cut" | "partition";

/** What a shape is most likely meant to do: a circle over a part cuts it, as does any shape within one. */
export function likelyOperation(sketch: Sketch, shape: Shape): Operation {
  if (!isClosedShape(shape)) return "partition";
  const edges = [...sketch.curves.values()];
  const clear = samplesOf(shape, Math.ceil(32 / shape.length)).filter(
    (at) => !touchesShape(edges, at, sketch.tolerance),
  );
  const inside = clear.filter((at) => regionAt(sketch, at) !== undefined).length;
  return inside > 0 && (isClosed(shape[0]) || inside === clear.length) ? "cut" : "add";
}

/** Joins the lines that a shape left in one straight run, where nothing tells them apart. */
function straighten(draft: Model, points: string[]): void {
  for (const point of points) {
    const used = allLoops(draft).flat();
    const pair = curvesAt(draft, point).filter((name) => used.includes(name));
    if (curvesAt(draft, point).some((name) => memberCurves(draft).includes(name))) continue;
    if (pair.length !== 2 || isReferenced(draft, point) || !carrySame(draft, pair[0], pair[1])) continue;
    const { curves, points: places, tolerance } = sketchOf(draft);
    const [from, to] = pair.map((name) => places.get(endsOf(draft.curves[name]).find((end) => end !== point) ?? point));
    const isPart = (curve?: Curve): boolean =>
      Boolean(from && to && curve && runsAlong(curve, line(from, to), tolerance));
    if (pair.every((name) => isPart(curves.get(name)))) joinCurves(draft, point, pair);
  }
}

/** Parts that an added shape bridges become one, if they are alike. Bonded ones were parted on purpose, and stay so. */
function merging(draft: Model, sides: Sides, target: string, touched: string[]): Set<string> {
  const section = (name: string): string => JSON.stringify(sectionOf(draft.regions[name]));
  const bonded = (name: string): boolean =>
    [...sides.values()].some(
      ({ left, right }) => left !== right && [left, right].includes(name) && [left, right].includes(target),
    );
  return new Set(
    touched.filter((name) => section(name) === section(target) && carrySame(draft, name, target) && !bonded(name)),
  );
}

/**
 * Adds a shape to the drawing, cuts it out, or parts the regions along it. Arcs stay arcs, and supports and loads stay
 * on what is left of their edges. An open shape can only partition.
 */
export function combine(model: Model, drawn: Shape, operation: Operation): Model {
  if (model.physics === "shell") return drawWalls(model, drawn);
  const before = soundSketch(model);
  const mended = withGapClosed(model, before, drawn);
  if (mended) return mended;
  if (operation !== "partition" && !isClosedShape(drawn)) throw new ModelError("Close the outline to add or cut it.");
  const shape = operation === "partition" ? drawn : anticlockwise(drawn);
  return restructured(model, (draft) => {
    const along = imprint(draft, before, shape);
    const sketch = sketchOf(draft);
    const middle = (name: string): Vec => pointAt(sketch.curves.get(name) ?? shape[0], 0.5);
    const sides = sidesOf(sketch);
    for (const name of along.keys()) {
      if (sides.has(name)) continue;
      const region = regionAt(before, middle(name));
      sides.set(name, { left: region, right: region });
    }
    const covered = (name: string, left: boolean): boolean =>
      along.has(name) ? along.get(name) === left : loopContains(loopOf(shape), middle(name));
    const met = [...sides].filter(([name]) => covered(name, true) || covered(name, false));
    const touched = [...new Set(met.flatMap(([, { left, right }]) => [left ?? [], right ?? []].flat()))];
    const covers = (material: boolean): boolean =>
      met.some(([name, { left, right }]) =>
        [left, right].some((region, k) => (region !== undefined) === material && covered(name, k === 0)),
      );

    if (operation === "partition") {
      rebuildRegions(draft, sides);
      if (Object.keys(draft.regions).length === before.areas.size) {
        throw new ModelError("That divides no part. Draw a line right across one, or a closed shape over one.");
      }
    } else if (operation === "cut") {
      if (!covers(true)) throw new ModelError("There is nothing there to cut. Draw the shape over a part.");
      rebuildRegions(
        draft,
        relabelled(sides, (region, name, left) => (covered(name, left) ? undefined : region)),
      );
    } else {
      if (!covers(false))
        throw new ModelError("That is all material already. Choose Cut for a hole, or Partition for a second region.");
      // A member is bonded only to an edge, so one that the shape would bury stays an edge, between two regions.
      const buries = memberCurves(draft).some((name) => {
        const { left, right } = sides.get(name) ?? {};
        return (left === undefined) !== (right === undefined) && covered(name, left === undefined);
      });
      const [target = freshName(draft, "part")] = buries ? [] : touched;
      if (touched.length === 0) {
        draft.regions[target] = { boundary: [], ...newSection(draft, sketch) };
        holdLikeOthers(model, draft, [target]);
      } else if (buries) {
        draft.regions[target] = { boundary: [], ...sectionOf(draft.regions[touched[0]]) };
        inherit(draft, [touched[0]], target);
      }
      const merged = merging(draft, sides, target, buries ? [] : touched);
      const label = (region: string | undefined, name: string, left: boolean): string | undefined =>
        (region === undefined ? covered(name, left) : merged.has(region)) ? target : region;
      rebuildRegions(draft, relabelled(sides, label));
    }
    straighten(draft, [...new Set([...along.keys()].flatMap((name) => endsOf(draft.curves[name])))]);
  });
}
