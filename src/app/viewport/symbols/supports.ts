import { supportKind } from "../../../model/edits/conditions.ts";
import { dot, norm, rotate, scale, toRadians, type Vec } from "../../../model/geometry/vector.ts";
import type { SupportEntry } from "../../../model/schema.ts";
import { describeSupport } from "../../descriptions.ts";
import { type Screen, toScreen } from "../../state/camera.ts";
import { emptyGlyph, type Glyph, labelBeyond, ring, step } from "./glyph.ts";
import type { Run, Site, Sites } from "./sites.ts";

const hatch = (at: Screen, outward: Vec): Screen[] => [at, step(at, outward, 7, 6)];

/** A triangle on hatched ground, with wheels between if it rolls. */
function stand(glyph: Glyph, at: Screen, down: Vec, rolls: boolean, size = 1): void {
  const [height, half] = [15 * size, 9 * size];
  const ground = height + (rolls ? 6 * size : 0);
  glyph.hollows.push([at, step(at, down, height, half), step(at, down, height, -half), at]);
  if (rolls)
    for (const side of [-0.55, 0.55])
      glyph.hollows.push(ring(step(at, down, height + 3 * size, side * half), 3 * size));
  glyph.strokes.push([step(at, down, ground, -1.4 * half), step(at, down, ground, 1.4 * half)]);
  for (let aside = -1.4 * half; aside < 1.2 * half; aside += 6)
    glyph.strokes.push(hatch(step(at, down, ground, aside), down));
}

/** A hatched wall along an edge, some pixels off it. */
function wall(glyph: Glyph, sites: Sites, run: Run, offset: number): void {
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
  const downAt = ({ normal }: Site): Vec => {
    if (held === "normal") return normal;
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
  for (const site of points) stand(glyph, site.at, downAt(site), held !== undefined, points.length > 8 ? 0.6 : 1);
  const site = runs.length > 0 ? sites.at(runs[runs.length >> 1], 0.5) : points[0];
  if (site && kind === "displacement") {
    glyph.label = labelBeyond(step(site.at, site.normal, 24), site.normal, describeSupport(sites.model, support).value);
  }
  return glyph;
}
