import { curvatureAt, lengthOf, partOf, pointAt } from "../../../model/geometry/curve.ts";
import { distance, toRadians } from "../../../model/geometry/vector.ts";
import { type Anchor, anchorsOn } from "../anchors.ts";
import type { Division } from "../division.ts";
import type { Border, Outline } from "../outline.ts";
import type { MeshRequest } from "../request.ts";
import { sourcesAlong } from "./curve-sources.ts";
import { checkRefinement, checkRegionSizes } from "./estimate.ts";
import { pointSource, SizeField, type Source } from "./size-field.ts";

/** How much the size grows per unit of distance, and the most that coarsening makes of that. */
const GROWTH = 0.25;
const STEEPEST_GROWTH = 0.5;

/** How far a curve turns along one side of a cell, and the most that coarsening makes of that. */
const TURN = toRadians(360 / 64);
const WIDEST_TURN = toRadians(45);

/** The sizes that the user asks for, and those that curvature, short curves and neighbouring grids call for. */
export function featureField(
  request: MeshRequest,
  outline: Outline,
  anchors: Anchor[],
  gridDivisions: Map<Border, Division>,
): SizeField {
  const { frame, regions, freeBorders } = outline;
  const toLocal = (size: number): number => (size * request.coarsening) / frame.unit;
  // No cell is larger than the drawing, and a finite bound keeps the searches finite.
  const largest = Math.min(toLocal(request.size), 2);
  const regionSizes = regions.map(() => largest);
  checkRegionSizes(outline, regionSizes);
  const groups: Source[][] = [];

  for (const refinement of request.refine) {
    const size = toLocal(refinement.size);
    if (size >= largest) continue;
    if ("region" in refinement) {
      const region = regions.findIndex(({ name }) => name === refinement.region);
      if (region < 0 || regions[region].grid) continue;
      regionSizes[region] = Math.min(regionSizes[region], size);
      checkRegionSizes(outline, regionSizes);
      for (const { curve, length } of freeBorders.filter((border) => border.regions.includes(region))) {
        checkRefinement(refinement, size, length, outline);
        groups.push(sourcesAlong(curve, () => size));
      }
    } else if ("curve" in refinement) {
      const curve = frame.curveToLocal(refinement.curve);
      checkRefinement(refinement, size, lengthOf(curve), outline);
      groups.push(sourcesAlong(curve, () => size));
    } else {
      checkRefinement(refinement, size, 0, outline);
      groups.push([pointSource(frame.toLocal(refinement.point), size)]);
    }
  }

  groups.push(spotSources(request, outline));
  const turn = Math.min(TURN * request.coarsening, WIDEST_TURN);
  for (const border of freeBorders) {
    const division = gridDivisions.get(border);
    if (division) groups.push(gridSources(border, division));
    else {
      groups.push(curvatureSources(border, border.paired ? Math.min(turn, WIDEST_TURN / 2) : turn, outline.resolution));
      groups.push(shortPieceSources(border, anchors, largest, request.coarsening));
    }
  }
  const sources = groups.flat().filter((source) => source.size < largest);
  return new SizeField(sources, Math.min(GROWTH * request.coarsening, STEEPEST_GROWTH), regionSizes);
}

function spotSources({ spots = new Float64Array() }: MeshRequest, { frame, resolution }: Outline): Source[] {
  return Array.from({ length: spots.length / 4 }, (_, i) => {
    const [x, y, radius, size] = spots.subarray(4 * i, 4 * i + 4);
    return {
      ...pointSource(frame.toLocal([x, y]), Math.max(4 * resolution, size / frame.unit)),
      radius: radius / frame.unit,
    };
  });
}

function curvatureSources({ curve }: Border, turn: number, resolution: number): Source[] {
  if (curve.kind === "line") return [];
  return sourcesAlong(curve, (t) => Math.max(resolution, turn / Math.abs(curvatureAt(curve, t))));
}

/** A piece between two nodes that must exist has short sides if it is short, or just too long for a whole number. */
function shortPieceSources(border: Border, anchors: Anchor[], largest: number, coarsening: number): Source[] {
  const cuts = [0, ...anchorsOn(border, anchors).map(({ t }) => t), 1];
  return cuts.slice(1).flatMap((t, i) => {
    const piece = partOf(border.curve, cuts[i], t);
    const length = cuts.length === 2 ? border.length : lengthOf(piece);
    const sides = border.paired ? 2 * Math.ceil(length / (2 * largest)) : Math.ceil(length / largest);
    const size = (1.2 * Math.max(1, coarsening) * length) / sides;
    return size < largest ? sourcesAlong(piece, () => size) : [];
  });
}

function gridSources({ curve, order }: Border, { parameters }: Division): Source[] {
  const corners = parameters.filter((_, node) => node % order === 0);
  const sizes = corners.slice(1).map((t, i) => distance(pointAt(curve, corners[i]), pointAt(curve, t)));
  if (sizes.every((size) => Math.abs(size / sizes[0] - 1) < 0.05)) return sourcesAlong(curve, () => sizes[0]);
  return sizes.flatMap((size, i) => sourcesAlong(partOf(curve, corners[i], corners[i + 1]), () => size));
}
