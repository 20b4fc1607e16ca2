import { ModelError } from "../../../model/finding.ts";
import { curvatureAt, nearestParameter, pointAt, tangentAt } from "../../../model/geometry/curve.ts";
import {
  angleBetween,
  distance,
  leftOf,
  scale,
  subtract,
  toRadians,
  unit,
  type Vec,
} from "../../../model/geometry/vector.ts";
import { formatPoint } from "../../../model/numbers.ts";
import type { Anchor } from "../anchors.ts";
import { type Border, fillingOf, isFree, type Junction, type Outline, spokeDirections } from "../outline.ts";
import type { SharpCorner } from "./corners.ts";
import { sourcesAlong } from "./curve-sources.ts";
import { pointSource, type SizeField, type Source } from "./size-field.ts";
import type { Surroundings } from "./surroundings.ts";

/** Two rows of equilateral triangles fill a gap when their side is this share of its width. */
const ACROSS = 1 / Math.sqrt(3);

/** Walls that meet at a wider angle open as fast as the size grows, so their narrowest place speaks for the rest. */
const FACING = Math.cos(toRadians(27));

/** How many of a border's sides one chord spans when its regions are first triangulated. */
const spanOf = ({ paired }: Border): number => (paired ? 2 : 1);

/** The longest side whose chord strays from its curve by no more than a quarter of the gap beside it. */
const clearingSide = (border: Border, gap: number, curvature: number): number =>
  Math.sqrt((2 * gap) / Math.abs(curvature)) / spanOf(border);

/**
 * Finds narrow places. One lies either between two curves, square to both, which a look along the normal finds, or
 * between a point and a curve.
 */
export class GapFinder {
  private readonly share: number;

  constructor(
    private readonly outline: Outline,
    private readonly surroundings: Surroundings,
    private readonly field: SizeField,
    private readonly corners: SharpCorner[],
    coarsening: number,
  ) {
    this.share = ACROSS * coarsening;
  }

  sources(anchors: Anchor[]): Source[] {
    const { freeBorders, junctions } = this.outline;
    const inside = anchors.filter((anchor) => anchor.kind === "inside");
    return [
      ...freeBorders.filter((border) => !border.gridded).map((border) => this.besideBorder(border)),
      ...[...junctions.values()].map((junction) => this.aroundJunction(junction)),
      ...inside.map((anchor) => this.aroundAnchor(anchor.point, anchor.region, inside)),
    ].flat();
  }

  private besideBorder(border: Border): Source[] {
    const { curve } = border;
    const bound = this.field.boundBetween(border.regions);
    const corners = this.corners.filter(({ spokes }) => spokes.some((spoke) => spoke.border === border));
    // From the very end, a look would meet the next curve at no distance.
    const margin = Math.min(0.25, (8 * this.outline.tolerance) / border.length);
    const sizeAt = (_: number, point: Vec): number => this.field.at(point[0], point[1], bound);
    const wanted = (parameter: number): number => {
      const t = Math.min(1 - margin, Math.max(margin, parameter));
      const size = sizeAt(t, pointAt(curve, t));
      const least = Math.min(this.across(border, t, 0, size, corners), this.across(border, t, 1, size, corners));
      return least < size ? least : Infinity;
    };
    return sourcesAlong(curve, wanted, sizeAt);
  }

  /** The size that the gap on one side of a border calls for, if that can be less than `size`. */
  private across(border: Border, t: number, side: 0 | 1, size: number, corners: SharpCorner[]): number {
    const { curve, free } = border;
    const curvature = curvatureAt(curve, t);
    const chordsOnThisSide = side === 0 ? curvature > 0 : curvature < 0;
    if (!free[side] && !chordsOnThisSide) return Infinity;
    const point = pointAt(curve, t);
    const normal = scale(leftOf(unit(tangentAt(curve, t))), side === 0 ? 1 : -1);
    const range = Math.max(
      free[side] ? size / this.share : 0,
      ((size * spanOf(border)) ** 2 * Math.abs(curvature)) / 2,
    );
    const hit = this.surroundings.look(border, point, normal, range);
    if (!hit || hit.squareness < FACING) return Infinity;

    const wanted = Math.min(
      free[side] ? this.share * hit.distance : Infinity,
      clearingSide(border, hit.distance, curvature),
    );
    const corner = corners.find(
      ({ apex, spokes, reach }) =>
        hit.border !== border && spokes.some((spoke) => spoke.border === hit.border) && distance(apex, point) <= reach,
    );
    if (corner) return Math.max(wanted, corner.floor);
    if (hit.distance < this.outline.tolerance / 2 && hit.border !== border)
      throw this.touching(border, hit.border, point);
    return Math.max(wanted, this.outline.resolution);
  }

  private aroundJunction(junction: Junction): Source[] {
    const { point, spokes } = junction;
    const own = spokes.map((spoke) => spoke.border).filter(isFree);
    if (own.length === 0) return [];
    const size = this.field.at(point[0], point[1], this.field.boundBetween(own[0].regions));
    const directions = spokeDirections(junction);
    const sources: Source[] = [];
    for (const border of this.surroundings.near(point, size / Math.min(1, this.share))) {
      if (own.includes(border)) continue;
      const t = nearestParameter(border.curve, point);
      const foot = pointAt(border.curve, t);
      const gap = distance(foot, point);
      if (gap < this.outline.tolerance / 2) throw this.touching(own[0], border, point);
      const inMaterial = pointsIntoMaterial(junction, directions, subtract(foot, point));
      const wanted = Math.min(
        inMaterial ? this.share * gap : Infinity,
        clearingSide(border, gap, curvatureAt(border.curve, t)),
      );
      if (wanted < size) sources.push({ from: inMaterial ? point : foot, to: foot, radius: 0, size: wanted });
    }
    return sources;
  }

  /** One triangle is enough between an anchor and whatever is nearest to it. Quadrilaterals come in pairs. */
  private aroundAnchor(point: Vec, region: number, others: Anchor[]): Source[] {
    const size = this.field.at(point[0], point[1], this.field.regionSizes[region]);
    const cells = fillingOf(this.outline, region) === "quadrilateral" ? 2 : 1;
    const feet = this.surroundings
      .near(point, cells * size)
      .map(({ curve }) => pointAt(curve, nearestParameter(curve, point)));
    return [...feet, ...others.map((other) => other.point).filter((other) => other !== point)]
      .map((other) => pointSource(point, distance(other, point) / cells))
      .filter((source) => source.size < size);
  }

  private touching(first: Border, second: Border, point: Vec): ModelError {
    const at = this.outline.frame.toModel(point);
    return new ModelError(
      `Curves "${first.name}" and "${second.name}" touch at ${formatPoint(at)}, which leaves no room for elements. ` +
        "Move them apart, or end both at one point there.",
      { on: [first.name, second.name], at },
    );
  }
}

/** Whether a direction from a junction leads into a region without a grid, and not along one of the spokes. */
function pointsIntoMaterial({ spokes }: Junction, directions: Vec[], direction: Vec): boolean {
  const turns = directions.map((spoke) => angleBetween(spoke, direction));
  if (turns.some((turn) => Math.abs(turn) < toRadians(30))) return false;
  const anticlockwise = turns.map((turn) => (turn < 0 ? turn + 2 * Math.PI : turn));
  const { border, end } = spokes[anticlockwise.indexOf(Math.min(...anticlockwise))];
  // Looking out along a spoke, its border's left is on the left only from the start.
  return border.free[end];
}
