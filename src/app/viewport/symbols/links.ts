// The symbols of springs and constraints.
import { dot, norm, scale, unit, type Vec } from "../../../model/geometry/vector.ts";
import type { ConstraintEntry, SpringEntry } from "../../../model/schema.ts";
import { describeConstraint, describeSpring } from "../../descriptions.ts";
import { gap } from "../../state/camera.ts";
import type { Screen } from "../../state/screen.ts";
import { emptyGlyph, type Glyph, labelBeyond, ring, step } from "./glyph.ts";
import type { Sites } from "./sites.ts";
import { ground } from "./supports.ts";

/** Of a spring to the ground, in pixels. */
const LENGTH = 40;

const directionOf = (from: Screen, to: Screen): Vec => unit([to.x - from.x, from.y - to.y]);

/** A zigzag between two straight ends. */
export function coil(from: Screen, to: Screen): Screen[] {
  const [length, along] = [gap(from, to), directionOf(from, to)];
  const wound = Math.min(0.65 * length, 70);
  const at = (share: number, aside: number): Screen => step(from, along, (length - wound) / 2 + share * wound, aside);
  return [from, at(0, 0), ...Array.from({ length: 8 }, (_, i) => at((i + 0.5) / 8, i % 2 ? 6 : -6)), at(1, 0), to];
}

const spiral = (center: Screen): Screen[] =>
  Array.from({ length: 46 }, (_, i) => step(center, [Math.sin(i / 3.2), Math.cos(i / 3.2)], 3 + i / 3.5));

export function springGlyph(spring: SpringEntry, index: number, sites: Sites): Glyph {
  const glyph = emptyGlyph({ kind: "spring", key: String(index) });
  const [from, to] = sites.points([spring.from, spring.to ?? []].flat());
  if (!from) return glyph;
  let [end, outwards] = [step(from.at, from.normal, 14), from.normal];
  if (to && gap(from.at, to.at) > 1) {
    glyph.strokes.push(coil(from.at, to.at));
    const [dx, dy] = directionOf(from.at, to.at);
    outwards = dx >= 0 ? [-dy, dx] : [dy, -dx];
    end = step({ x: (from.at.x + to.at.x) / 2, y: (from.at.y + to.at.y) / 2 }, outwards, 4);
  } else {
    const axes: Vec[] = [spring.kx === undefined ? [0, 0] : [1, 0], spring.ky === undefined ? [0, 0] : [0, 1]];
    for (const axis of axes.filter((each) => norm(each) > 0)) {
      outwards = scale(axis, dot(axis, from.normal) > 1e-6 ? 1 : -1);
      const foot = step(from.at, outwards, LENGTH);
      glyph.strokes.push(coil(from.at, foot));
      if (!to) ground(glyph, foot, outwards, 11);
      end = step(foot, outwards, 6);
    }
  }
  if (spring.kr !== undefined) glyph.strokes.push(spiral(from.at));
  glyph.label = labelBeyond(end, outwards, describeSpring(sites.model, spring).value);
  return glyph;
}

/** A chain line through what is tied together. */
export function constraintGlyph(constraint: ConstraintEntry, index: number, sites: Sites): Glyph {
  const glyph = emptyGlyph({ kind: "constraint", key: String(index) });
  const on = constraint.on ?? constraint.terms?.map(({ at }) => at) ?? [];
  const [points, runs] = [sites.points(on), sites.runs(on)];
  for (const run of runs)
    for (const stretch of sites.along(run, 7)) glyph.heavy.push(stretch.map(({ at, normal }) => step(at, normal, 4)));
  const stops = [...points, ...runs.map((run) => sites.at(run, 0.5))];
  if (stops.length === 0) return glyph;
  glyph.strokes.push(...points.map(({ at }) => ring(at, 8)));
  if (stops.length > 1) glyph.dashed.push(stops.map(({ at }) => at));
  const { title, value } = describeConstraint(constraint);
  const site = runs.length > 0 ? sites.at(runs[0], 0.2) : stops[0];
  glyph.label = labelBeyond(step(site.at, site.normal, 6), site.normal, value || title);
  return glyph;
}
