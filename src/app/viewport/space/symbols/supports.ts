import { attempt } from "../../../../model/finding.ts";
import { add, dot, lerp, norm, rotate, scale, toRadians, unit, type Vec } from "../../../../model/geometry/vector.ts";
import { cylindricalAxes } from "../../../../model/resolve/cylindrical.ts";
import type { Model, SupportEntry } from "../../../../model/schema.ts";
import { sketchFor } from "../../../state/document.ts";
import { step } from "../../symbols/glyph.ts";
import { AXES, across, type Pen } from "./pen.ts";
import type { Site } from "./sites.ts";

/** The directions that a support holds at a site. */
export function heldAt(support: SupportEntry, { at, normal }: Site, model: Model): Vec[] {
  const { scope } = sketchFor(model);
  const { ux, uy, uz, un, symmetry, direction, angle } = support;
  const axes = support.axes === "cylindrical" ? cylindricalAxes(at) : AXES;
  const given = direction
    ? attempt(() => unit(scope.pair(direction, "number", { label: "Support" })))
    : angle !== undefined && rotate([1, 0], toRadians(scope.peek(angle, "angle") ?? 0));
  const slanted = given ? axes.map((axis, k) => scale(axis, given[k] ?? 0)).reduce(add) : normal;
  return [
    ...axes.filter((_, k) => [ux, uy, uz][k] !== undefined),
    ...(un !== undefined || symmetry ? [slanted] : []),
  ].filter((each) => norm(each) > 0.5);
}

export function pyramid(pen: Pen, down: Vec, size: number): void {
  const base = pen.square(down, 14 * size, 5.5 * size);
  pen.faces([base, ...base.map((corner, k): Vec[] => [[0, 0, 0], base[(k + 1) % 4], corner])]);
}

/** A hatched piece of ground. */
function ground(pen: Pen, down: Vec, ahead: number, half: number): void {
  const corners = pen.square(down, ahead, half);
  pen.glyph.strokes.push([...corners, corners[0]].map((corner) => pen.at(corner)));
  for (const share of [0.25, 0.5, 0.75]) {
    for (const [from, to] of [corners.slice(0, 2), corners.slice(2)]) {
      const foot = lerp(from, to, share);
      pen.glyph.strokes.push([pen.at(foot), step(pen.at(add(foot, scale(down, 5))), [-1, 0], 2)]);
    }
  }
}

export const isFixed = (support: SupportEntry, site: Site, model: Model): boolean =>
  heldAt(support, site, model).length >= 3;

/** One stroke of the hatching round a face that is built into a wall. */
export function hatch(pen: Pen, { normal }: Site): void {
  const slant = unit(add(normal, scale(across(normal)[0], 0.5)));
  pen.glyph.strokes.push([pen.root, pen.at(scale(slant, 15))]);
}

/**
 * A fixed end is built into hatched ground, and a pin is a pyramid on ground. Otherwise each direction that is held has
 * a pyramid, with a gap under it on which it slides. `sideOf` may say on which side of the site that is.
 */
export function drawSupport(
  pen: Pen,
  support: SupportEntry,
  site: Site,
  model: Model,
  size: number,
  sideOf?: (axis: Vec) => Vec | undefined,
): void {
  const held = heldAt(support, site, model);
  const outwards = (axis: Vec): Vec => sideOf?.(axis) ?? scale(axis, dot(axis, site.normal) > 1e-6 ? 1 : -1);
  const turns = [support.rx, support.ry, support.rz].filter((value) => value !== undefined).length;
  if (held.length >= 3 && turns === 3 && !site.spread) {
    const down = norm(site.normal) > 0 ? site.normal : outwards(AXES[1]);
    const corners = pen.square(down, 0, 12);
    pen.glyph.heavy.push([...corners, corners[0]].map((corner) => pen.at(corner)));
    ground(pen, down, 0, 12);
    return;
  }
  if (held.length >= 3) {
    const down =
      site.down ??
      outwards(
        AXES.reduce(
          (best, axis) => (Math.abs(dot(axis, site.normal)) > Math.abs(dot(best, site.normal)) ? axis : best),
          AXES[1],
        ),
      );
    pyramid(pen, down, size);
    ground(pen, down, 14 * size, 9 * size);
  } else {
    for (const down of held.map(outwards)) {
      pyramid(pen, down, size);
      const plate = pen.square(down, 18 * size, 5.5 * size);
      if (!support.symmetry) pen.glyph.strokes.push([...plate, plate[0]].map((corner) => pen.at(corner)));
    }
  }
  if (turns > 0) pen.glyph.solids.push([1, 3, 5, 7].map((k) => step(pen.root, rotate([1, 0], (k * Math.PI) / 4), 6)));
}
