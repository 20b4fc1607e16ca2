// The symbols of a plate seen from above, where most of what holds and loads it acts along the line of sight.
import { attempt } from "../../../model/finding.ts";
import { unionOf } from "../../../model/geometry/box.ts";
import { boxOf } from "../../../model/geometry/curve.ts";
import { areaContains } from "../../../model/geometry/loop.ts";
import { dot, norm, planar, rotate, unit, type Vec, vectorOf } from "../../../model/geometry/vector.ts";
import { LOAD_TYPES } from "../../../model/resolve/loads.ts";
import type { LoadEntry, SupportEntry, Target } from "../../../model/schema.ts";
import { describeLoad, describeSupport } from "../../descriptions.ts";
import type { Screen } from "../../state/screen.ts";
import { drawEndOn } from "./emblems.ts";
import { drawArrow, emptyGlyph, type Glyph, labelBeyond, step } from "./glyph.ts";
import { loadGlyph } from "./loads.ts";
import type { Site, Sites } from "./sites.ts";
import { supportGlyph, wall } from "./supports.ts";

const cornersOf = (at: Screen, way: Vec, radius: number): Screen[] =>
  [1, 3, 5, 7].map((k) => step(at, rotate(way, (k * Math.PI) / 4), radius));

/** The 3D view's pyramid, from above. */
function prop(glyph: Glyph, at: Screen, way: Vec, radius: number): void {
  const [a, b, c, d] = cornersOf(at, way, radius);
  glyph.hollows.push([a, b, c, d, a]);
  glyph.strokes.push([a, c], [b, d]);
}

export function planSupport(support: SupportEntry, index: number, sites: Sites): Glyph {
  const { on, ux, uy, uz, un, rx, ry, twist, symmetry } = support;
  const turns = [rx, ry].filter((value) => value !== undefined).length;
  const edge = support.edge ?? (uz === undefined ? undefined : turns === 2 ? "clamped" : "soft");
  const holdsPlane = edge !== "clamped" && (symmetry || [ux, uy, un].some((value) => value !== undefined));
  const glyph = holdsPlane ? supportGlyph(support, index, sites) : emptyGlyph({ kind: "support", key: String(index) });
  const [runs, points] = [sites.runs(on), sites.points(on)];
  const isWall = edge === "clamped" || edge === "sliding";
  for (const run of edge ? runs : []) {
    if (isWall) wall(glyph, sites, run, edge === "clamped" ? 1 : 7);
    else
      for (const { at, normal } of sites.along(run, 34, false).flat())
        prop(glyph, step(at, normal, holdsPlane ? 26 : 7), normal, 6.5);
    if (edge === "hard" || edge === "sliding")
      for (const stretch of sites.along(run, 7)) glyph.heavy.push(stretch.map(({ at, normal }) => step(at, normal, 1)));
  }
  for (const { at } of edge ? points : []) {
    if (isWall) glyph.solids.push(cornersOf(at, [1, 0], 9));
    else prop(glyph, at, [1, 0], points.length > 8 ? 6.5 : 11);
  }
  // Rotations have no symbol of their own here.
  const held = Object.entries({ rx, ry, twist }).flatMap(([key, value]) => (value === undefined ? [] : key));
  const text =
    describeSupport(sites.model, support).value || (isWall || held.length === 0 ? "" : `${held.join(", ")} held`);
  const site = runs.length > 0 ? sites.at(runs[runs.length >> 1], 0.3) : points[0];
  if (site && text) glyph.label = labelBeyond(step(site.at, site.normal, 14), site.normal, text);
  return glyph;
}

/** A few places spread over each region. */
function faceSites(on: Target[], sites: Sites): Site[] {
  return on.flatMap((name) => {
    const loops = sites.sketch.areas.get(String(name));
    if (!loops) return [];
    const { min, max } = unionOf(loops[0].map(({ curve }) => boxOf(curve)));
    const [across, up] = [0, 1].map((k) => Math.min(6, Math.ceil(((max[k] - min[k]) * sites.view.zoom) / 170)));
    return Array.from({ length: across * up }, (_, i): Vec => {
      const shares = [((i % across) + 0.5) / across, (Math.floor(i / across) + 0.5) / up];
      return vectorOf(2, (k) => min[k] + shares[k] * (max[k] - min[k]));
    })
      .filter((at) => areaContains(loops, at))
      .map((at) => sites.site(at, [0, 0]));
  });
}

/** One on faces gets no label, and is listed above them. */
export function planLoad(load: LoadEntry, index: number, sites: Sites): Glyph {
  const { type, value, on = [] } = load;
  const empty = emptyGlyph({ kind: "load", key: String(index) });
  if (type !== "force" && type !== "traction" && type !== "pressure" && type !== "distributed" && type !== "moment")
    return empty;
  const parts = (Array.isArray(value) ? value : [0, 0, value]).map((part) =>
    attempt(() => sites.sketch.scope.distribution(part ?? 0, LOAD_TYPES[type].quantity, { label: "Load" })),
  );
  const vectorAt = ({ world }: Site): Vec => vectorOf(3, (k) => attempt(() => parts[k]?.(world[0], world[1], 0)) ?? 0);
  const [runs, points] = [sites.runs(on), sites.points(on)];
  const edges = runs.flatMap((run) => sites.along(run, type === "moment" ? 64 : 26, false).flat());
  const samples = [...points, ...edges];
  // On an edge a pressure pushes within the plane.
  const crosses = type !== "pressure" && samples.some((site) => vectorAt(site)[2] !== 0);
  const isFlat = type !== "moment" && (!crosses || samples.some((site) => norm(planar(vectorAt(site))) > 0));
  const glyph = isFlat ? loadGlyph(load, index, sites) : empty;

  for (const site of faceSites(on, sites)) {
    const [x, y, z = 0] = vectorAt(site);
    if (z !== 0) drawEndOn(glyph, site.at, (type === "pressure" ? -z : z) > 0, 4.5);
    if (x !== 0 || y !== 0) drawArrow(glyph, site.at, unit([x, y]), 26);
  }
  if (!crosses && type !== "moment") return glyph;
  for (const site of samples) {
    const [x, y, z = 0] = vectorAt(site);
    const at = site.isPoint ? site.at : step(site.at, site.normal, 10);
    if (type !== "moment" && z !== 0) drawEndOn(glyph, at, z > 0, site.isPoint ? 9 : 5);
    if (type !== "moment" || (x === 0 && y === 0)) continue;
    const [way, length] = [unit([x, y]), site.isPoint ? 56 : 34];
    const tail = step(at, way, site.isPoint ? 0 : (length / 2) * (dot(way, site.normal) - 1));
    for (const head of [0, 1]) drawArrow(glyph, tail, way, length - head * (site.isPoint ? 11 : 7), site.isPoint);
  }
  const main = runs.length > 0 ? sites.at(runs[runs.length >> 1], 0.5) : points[0];
  const shared = type === "moment" && runs.length === 0 ? " each" : " total";
  const total = (type === "force" || type === "moment") && (runs.length > 0 || points.length > 1) ? shared : "";
  const text = describeLoad(sites.model, load).value + total;
  const label = glyph.label
    ? { ...glyph.label, text }
    : main && labelBeyond(step(main.at, main.normal, 16), main.normal, text);
  // A grip would drag the part within the plane, and lose the rest.
  return { ...glyph, label, grip: undefined };
}

/** Beside a listed load on faces, which may have no room for its marks: whether it acts up or down. False if that varies. */
export function drawSense(glyph: Glyph, { type, value }: LoadEntry, { sketch }: Sites, at: Screen): boolean {
  const along = type === "pressure" ? value : type === "force" || type === "traction" ? value[2] : undefined;
  const size = sketch.scope.peek(along ?? 0, LOAD_TYPES[type].quantity);
  if (size) drawEndOn(glyph, at, type === "pressure" ? size < 0 : size > 0, 8);
  return Boolean(size);
}
