import { supportKind } from "../../../model/edits/conditions.ts";
import { dot, norm, rotate, scale, toRadians, type Vec } from "../../../model/geometry/vector.ts";
import type { SupportEntry } from "../../../model/schema.ts";
import { describeSupport } from "../../descriptions.ts";
import { toScreen } from "../../state/camera.ts";
import type { Screen } from "../../state/screen.ts";
import { emptyGlyph, type Glyph, labelBeyond, ring, step } from "./glyph.ts";
import type { Run, Site, Sites } from "./sites.ts";

const hatch = (at: Screen, outward: Vec): Screen[] => [at, step(at, outward, 7, 6)];

export function ground(glyph: Glyph, at: Screen, down: Vec, half: number, bold = false): void {
  (bold ? glyph.heavy : glyph.strokes).push([step(at, down, 0, -half), step(at, down, 0, half)]);
  for (let aside = -half; aside < 0.86 * half; aside += 6) glyph.strokes.push(hatch(step(at, down, 0, aside), down));
}

/** A triangle on hatched ground, with wheels between if it rolls. */
function stand(glyph: Glyph, at: Screen, down: Vec, rolls: boolean, size = 1): void {
  const [height, half] = [15 * size, 9 * size];
  glyph.hollows.push([at, step(at, down, height, half), step(at, down, height, -half), at]);
  if (rolls)
    for (const side of [-0.55, 0.55])
      glyph.hollows.push(ring(step(at, down, height + 3 * size, side * half), 3 * size));
  ground(glyph, step(at, down, height + (rolls ? 6 * size : 0)), down, 1.4 * half);
}

/** A beam's end that cannot turn: built into a wall, or into a block that rolls along one. */
function clamp(glyph: Glyph, at: Screen, outward: Vec, rolls: boolean): void {
  if (rolls) {
    glyph.heavy.push([step(at, outward, 0, -12), step(at, outward, 0, 12)]);
    for (const side of [-6, 6]) glyph.hollows.push(ring(step(at, outward, 5, side), 3.2));
  }
  ground(glyph, step(at, outward, rolls ? 9 : 0), outward, 17, !rolls);
}

/** A hatched wall along an edge, some pixels off it. */
export function wall(glyph: Glyph, sites: Sites, run: Run, offset: number): void {
  for (const stretch of sites.along(run, 7)) {
    const line = stretch.map(({ at, normal }) => step(at, normal, offset));
    (offset < 2 ? glyph.heavy : glyph.strokes).push(line);
    glyph.strokes.push(...line.map((at, i) => hatch(at, stretch[i].normal)));
  }
}

/** The one direction that a support holds; none if it holds two. */
function heldDirection({ ux, uy, un, angle, symmetry }: SupportEntry, { sketch }: Sites): Vec | "normal" | undefined {
  const holds = [ux, uy, un ?? (symmetry || undefined)].map((value) => value !== undefined);
  if (holds.filter(Boolean).length !== 1) return undefined;
  if (!holds[2]) return holds[0] ? [1, 0] : [0, 1];
  if (angle === undefined) return "normal";
  return rotate([1, 0], toRadians(sketch.scope.peek(angle, "angle") ?? 0));
}

export function supportGlyph(support: SupportEntry, index: number, sites: Sites): Glyph {
  const glyph = emptyGlyph({ kind: "support", key: String(index) });
  const kind = supportKind(sites.model, support);
  const held = heldDirection(support, sites);
  /** The way from a site to its ground: along the held direction, on the side away from the material. */
  const downAt = ({ normal, loose }: Site): Vec => {
    if (held === "normal") return normal;
    if (loose && !held) return [0, normal[1] > 0.5 ? 1 : -1];
    const axis = held ?? (Math.abs(normal[0]) > Math.abs(normal[1]) + 0.01 ? [1, 0] : [0, 1]);
    return scale(axis, dot(axis, normal) > 1e-6 ? 1 : -1);
  };
  const [runs, points] = [sites.runs(support.on), sites.points(support.on)];
  for (const run of runs) {
    const isSquare = held && [0, 0.5, 1].every((t) => dot(downAt(sites.at(run, t)), run.normalAt(t)) > 0.999);
    if (!held) wall(glyph, sites, run, 1);
    else if (kind === "pinned" && run.curve.kind === "arc") {
      const center = toScreen(run.curve.center, sites.view);
      const radius = norm(run.curve.v) * sites.view.zoom;
      for (const stretch of sites.along(run, 4)) glyph.heavy.push(stretch.map(({ at, normal }) => step(at, normal, 3)));
      stand(glyph, center, [0, -1], false, Math.min(1, Math.max(0.45, radius / 30)));
    } else if (kind === "symmetry") {
      for (const stretch of sites.along(run, 7))
        glyph.dashed.push(stretch.map(({ at, normal }) => step(at, normal, 12)));
      for (const { at, normal } of sites.along(run, 30, false).flat())
        glyph.hollows.push([at, step(at, normal, 8, 5), step(at, normal, 8, -5), at]);
    } else if (isSquare) {
      wall(glyph, sites, run, 9);
      for (const { at, normal } of sites.along(run, 20, false).flat())
        glyph.hollows.push(ring(step(at, normal, 4.8), 3.8));
    } else for (const site of sites.along(run, 44, false).flat()) stand(glyph, site.at, downAt(site), true, 0.7);
  }
  const holdsOnlyTurn = [support.ux, support.uy, support.un].every((value) => value === undefined);
  for (const site of points) {
    if (support.rz === undefined) stand(glyph, site.at, downAt(site), held !== undefined, points.length > 8 ? 0.6 : 1);
    else if (holdsOnlyTurn)
      glyph.solids.push([1, 3, 5, 7].map((k) => step(site.at, rotate([1, 0], (k * Math.PI) / 4), 9)));
    else clamp(glyph, site.at, held ? downAt(site) : site.normal, held !== undefined);
  }
  const site = runs.length > 0 ? sites.at(runs[runs.length >> 1], 0.5) : points[0];
  if (site && kind === "displacement") {
    glyph.label = labelBeyond(step(site.at, site.normal, 24), site.normal, describeSupport(sites.model, support).value);
  }
  return glyph;
}
