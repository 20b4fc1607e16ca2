// Mending an outline that is open: its free ends are joined, and what it then encloses becomes regions and holes.
import { ModelError } from "../finding.ts";
import { type Curve, line, pointAt } from "../geometry/curve.ts";
import { facesOf } from "../geometry/faces.ts";
import { meetings, runsAlong } from "../geometry/intersect.ts";
import type { Loop } from "../geometry/loop.ts";
import type { Shape } from "../geometry/shapes.ts";
import { distance, type Vec } from "../geometry/vector.ts";
import type { Model } from "../schema.ts";
import { regionAt, type Sketch, sidesOf, sketchOf } from "../sketch.ts";
import { addCurve, allLoops, edited, endsOf, entryOf, freshName, restructured, spanCurves } from "./draft.ts";
import { checkDrawing, newSection, rebuildRegions, relabelled, type Sides, soundSketch } from "./regions.ts";

/** Every pair of free ends is weighed, so their number is bounded. */
const MOST_ENDS = 400;
const OUTSIDE = -1;

/** The curves of a plane drawing that are in no region and no member. */
export function strayCurves(model: Model): string[] {
  if (model.physics === "solid" && !model.solid) return [];
  const used = new Set([...allLoops(model).flat(), ...spanCurves(model)]);
  return Object.keys(model.curves).filter((name) => !used.has(name));
}

/** The points at which a stray curve ends and no other curve does. */
function freeEnds(model: Model, { points }: Sketch): [string, Vec][] {
  const counts = new Map<string, number>();
  for (const end of Object.values(model.curves).flatMap(endsOf)) counts.set(end, (counts.get(end) ?? 0) + 1);
  const ends = new Set(strayCurves(model).flatMap((name) => endsOf(model.curves[name])));
  return [...points].filter(([name]) => ends.has(name) && counts.get(name) === 1);
}

/** Joins free ends in pairs, the nearest first, by lines that cross nothing. */
function bridge(draft: Model, sketch: Sketch): void {
  const ends = freeEnds(draft, sketch);
  if (ends.length > MOST_ENDS)
    throw new ModelError(`The drawing has ${ends.length} free ends, and at most ${MOST_ENDS} can be joined at once.`);
  const { tolerance } = sketch;
  const curves = [...sketch.curves.values()];
  const isClear = (gap: Curve): boolean =>
    curves.every(
      (other) =>
        !runsAlong(other, gap, tolerance) &&
        meetings(gap, other, tolerance).every((at) =>
          [gap.start, gap.end].some((end) => distance(at, end) <= 4 * tolerance),
        ),
    );
  const pairs = ends
    .flatMap(([from, a], i) => ends.slice(0, i).map(([to, b]) => ({ from, to, a, b, length: distance(a, b) })))
    .sort((first, second) => first.length - second.length);
  const joined = new Set<string>();
  for (const { from, to, a, b, length } of pairs) {
    if (joined.has(from) || joined.has(to) || length <= tolerance || !isClear(line(a, b))) continue;
    curves.push(line(a, b));
    addCurve(draft, { type: "line", from, to });
    joined.add(from).add(to);
  }
}

/** For each face, the fewest rims of stray figures that are crossed on the way in from outside. */
function depthsOf(faces: Loop[][], stray: Set<string>): Map<number, number> {
  const beside = new Map<string, number[]>();
  for (const [face, loops] of faces.entries())
    for (const { name } of loops.flat()) beside.set(name, [...(beside.get(name) ?? []), face]);
  const inner = new Set(faces.flatMap((loops) => loops.slice(1).flat()).map(({ name }) => name));
  const outermost = [...beside].filter(([, own]) => own.length === 1).map(([name]) => ({ name }));
  const isRim = (name: string): boolean => stray.has(name) && (beside.get(name)?.length === 1 || inner.has(name));
  const hasRim = faces.map(([boundary]) => boundary.some(({ name }) => isRim(name)));
  const depths = new Map<number, number>();
  for (let depth = 0, layer = [OUTSIDE]; layer.length > 0; depth++) {
    const next: number[] = [];
    for (const face of layer) {
      if (depths.has(face)) continue;
      depths.set(face, depth);
      for (const { name } of face === OUTSIDE ? outermost : faces[face].flat()) {
        const own = beside.get(name) ?? [];
        if (isRim(name)) next.push(...own);
        // A lug that is drawn on to a part is entered by its own rim, and not from the part.
        else layer.push(...own.filter((other) => stray.has(name) || !hasRim[other]));
      }
    }
    layer = next;
  }
  return depths;
}

/** Within each closed figure of stray curves, material and void change places. */
function fill(draft: Model): void {
  const sketch = sketchOf(draft);
  const [old, stray] = [sidesOf(sketch), new Set(strayCurves(draft))];
  const faces = facesOf(
    [...sketch.curves].flatMap(([name, curve]) => {
      const [from = name, to = name] = endsOf(draft.curves[name]);
      const walks = [
        { name, curve, forward: true, from, to },
        { name, curve, forward: false, from: to, to: from },
      ];
      return old.has(name) || stray.has(name) ? walks : [];
    }),
  );
  const depths = depthsOf(faces, stray);
  const section = newSection(draft, sketch);
  const sides: Sides = new Map();
  for (const [face, loops] of faces.entries()) {
    const [[{ name: first, curve, forward }]] = loops;
    let region = stray.has(first)
      ? regionAt(sketch, pointAt(curve, 0.5))
      : old.get(first)?.[forward ? "left" : "right"];
    if ((depths.get(face) ?? 0) % 2 === 1) {
      region = region === undefined ? freshName(draft, "part") : undefined;
      if (region !== undefined) draft.regions[region] = { boundary: [], ...section };
    }
    for (const step of loops.flat())
      sides.set(step.name, { ...sides.get(step.name), [step.forward ? "left" : "right"]: region });
  }
  rebuildRegions(
    draft,
    relabelled(sides, (region) => region),
  );
}

/** Bridges the gaps between stray curves with straight lines, and makes regions and holes of what they enclose. */
export function closeAndFill(model: Model): Model {
  if (model.physics === "shell") throw new ModelError("A shell is swept from curves, and has no area to fill.");
  const sketch = soundSketch(model);
  const filled = restructured(model, (draft) => {
    bridge(draft, sketch);
    fill(draft);
  });
  const stray = strayCurves(model);
  if (strayCurves(filled).length === stray.length)
    throw new ModelError("The dashed curves enclose nothing, even with their free ends joined.", { on: stray });
  checkDrawing(filled);
  return filled;
}

/** The drawing with a curve from one free end to another, filled if that closes an outline. None for any other shape. */
export function withGapClosed(model: Model, sketch: Sketch, shape: Shape): Model | undefined {
  if (shape.length !== 1) return undefined;
  const [curve] = shape;
  const ends = freeEnds(model, sketch);
  const [from, to] = [curve.start, curve.end].map(
    (at) => ends.find(([, end]) => distance(at, end) <= 4 * sketch.tolerance)?.[0],
  );
  if (from === undefined || to === undefined || from === to) return undefined;
  let name = "";
  const joined = edited(model, (draft) => {
    name = addCurve(draft, entryOf(curve, from, to));
  });
  const filled = restructured(joined, fill);
  // While the outline has another gap, its holes would be taken for parts.
  if (!allLoops(filled).flat().includes(name)) return joined;
  checkDrawing(filled);
  return filled;
}
