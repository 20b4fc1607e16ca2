// The supports of a plate or a shell.
import { add, crossInSpace, dot, norm, scale, unit, type Vec } from "../../../../model/geometry/vector.ts";
import { placeKey } from "../../../../model/resolve/place-key.ts";
import type { Model, SupportEntry } from "../../../../model/schema.ts";
import { usualUpright } from "../../../state/orbit.ts";
import type { Glyph } from "../../symbols/glyph.ts";
import type { Sight } from "../sight.ts";
import { AXES, across, type Pen } from "./pen.ts";
import type { Site } from "./sites.ts";
import { drawSupport, heldAt, pyramid } from "./supports.ts";

const upIn = (model: Model): Vec => AXES[usualUpright(model) === "y" ? 1 : 2];

/** The side on which the ground is: underneath, or outside a wall. */
export function underAt({ top, normal }: Site, model: Model): Vec {
  const face = top ?? normal;
  return scale(face, dot(face, upIn(model)) > 0.3 ? -1 : 1);
}

/** A plate that only bends is clamped by its deflection and two turns. */
function isClamped({ edge, ux, uy, uz, rx, ry, rz }: SupportEntry, { physics }: Model): boolean {
  const needed = physics === "plate" ? [uz, rx, ry] : [ux, uy, uz, rx, ry, rz];
  return edge === "clamped" || needed.every((value) => value !== undefined);
}

/** One stroke of the hatching beyond a clamped edge, within the surface. */
function hatchEdge(pen: Pen, { normal, top = across(normal)[0] }: Site): void {
  pen.glyph.strokes.push([pen.root, pen.at(scale(unit(add(normal, scale(crossInSpace(top, normal), 0.6))), 17))]);
}

/** The way from a site to the bulk of its symbol, by which it is hidden or not. */
export function bulkAt(support: SupportEntry, site: Site, model: Model): Vec {
  const holdsUp = support.edge || heldAt(support, site, model).some((axis) => Math.abs(dot(axis, upIn(model))) > 0.9);
  if (!holdsUp || (site.top && isClamped(support, model))) return site.normal;
  return scale(support.edge ? underAt(site, model) : scale(upIn(model), -1), 2);
}

/** A simple support is a pyramid under the surface, and a sliding one grips it between two. */
function drawOnSurface(pen: Pen, support: SupportEntry, site: Site, model: Model, size: number): void {
  const under = underAt(site, model);
  if (isClamped(support, model)) {
    const fixed = { on: support.on, ux: 0, uy: 0, uz: 0, rx: 0, ry: 0, rz: 0 };
    drawSupport(pen, fixed, { ...site, normal: under }, model, size);
    return;
  }
  if (support.edge) pyramid(pen, under, size);
  if (support.edge === "sliding") pyramid(pen, scale(under, -1), size);
  const down = scale(upIn(model), -1);
  drawSupport(pen, support, { ...site, down }, model, size, (axis) =>
    norm(crossInSpace(axis, down)) < 1e-6 && !support.symmetry ? down : undefined,
  );
}

/** Each segment costs a line of sight, so of more than this only some are tested, and speak for their neighbours. */
const MOST_TESTED = 80;

/** A heavy line along the edges that a support keeps straight. */
function traceEdges(layers: Record<"front" | "behind", Glyph>, support: SupportEntry, sight: Sight): void {
  const { segments = [] } = sight.solid?.stands.get(placeKey(support)) ?? {};
  const every = 2 * Math.ceil(segments.length / 2 / MOST_TESTED);
  let hidden = false;
  for (let i = 0; i < segments.length; i += 2) {
    const ends = [sight.vertex(segments[i]), sight.vertex(segments[i + 1])];
    if (i % every === 0) hidden = sight.hides(ends[0].at, ends[0].displacement);
    if (ends.some(({ at }) => sight.isCutAway(at))) continue;
    layers[hidden ? "behind" : "front"].heavy.push(ends.map(({ at, displacement }) => sight.place(at, displacement)));
  }
}

export function supportSurface(
  {
    layers,
    sites,
    rim,
  }: { layers: Record<"front" | "behind", Glyph> } & Record<"sites" | "rim", (Site & { pen: Pen })[]>,
  support: SupportEntry,
  model: Model,
  sight: Sight,
): void {
  const isWall = isClamped(support, model) && rim.length > 0;
  if (isWall || support.edge === "hard") traceEdges(layers, support, sight);
  for (const site of isWall ? rim : []) hatchEdge(site.pen, site);
  for (const site of sites.filter(({ top }) => !isWall || !top))
    drawOnSurface(site.pen, support, site, model, site.spread || sites.length > 8 ? 0.72 : 1.15);
}
