import {
  type Arc,
  boxOf,
  type Line,
  onUnitCircle,
  parameterOfAngle,
  tangentAt,
} from "../../../model/geometry/curve.ts";
import { cross, dot, subtract, unit, type Vec } from "../../../model/geometry/vector.ts";
import type { Border } from "../outline.ts";
import { BoxTree } from "./box-tree.ts";

export interface Hit {
  border: Border;
  distance: number;
  /** The cosine of the angle between the ray and the normal of the border that it meets. */
  squareness: number;
}

/** Where a ray crosses a curve: the distance along the ray and the curve's parameter. */
type Crossing = [distance: number, t: number];

/** Finds the borders near a place, on their true curves. */
export class Surroundings {
  private readonly tree: BoxTree;

  constructor(private readonly borders: Border[]) {
    const boxes = borders.map(({ curve }) => boxOf(curve)).flatMap(({ min, max }) => [...min, ...max]);
    this.tree = new BoxTree(Float64Array.from(boxes));
  }

  /** All the borders within `radius` of a point, and perhaps some more. */
  near(point: Vec, radius: number): Border[] {
    return this.tree.near(point[0], point[1], radius).map((item) => this.borders[item]);
  }

  /** The first border within `range` along a ray that leaves `home` from `origin` in a direction of unit length. */
  look(home: Border, origin: Vec, direction: Vec, range: number): Hit | undefined {
    let hit: Hit | undefined;
    const middle: Vec = [origin[0] + (direction[0] * range) / 2, origin[1] + (direction[1] * range) / 2];
    for (const border of this.near(middle, range / 2)) {
      const { curve } = border;
      if (border === home && curve.kind === "line") continue;
      const crossings =
        curve.kind === "line"
          ? crossLine(curve, origin, direction)
          : crossArc(curve, origin, direction, border === home);
      for (const [distance, t] of crossings) {
        if (!(distance > 0 && distance < (hit?.distance ?? range) && t >= 0 && t <= 1)) continue;
        hit = { border, distance, squareness: Math.abs(cross(direction, unit(tangentAt(curve, t)))) };
      }
    }
    return hit;
  }
}

function crossLine({ start, end }: Line, origin: Vec, direction: Vec): Crossing[] {
  const along = subtract(end, start);
  const offset = subtract(start, origin);
  const determinant = cross(direction, along);
  return [[cross(offset, along) / determinant, cross(offset, direction) / determinant]];
}

function crossArc(arc: Arc, origin: Vec, direction: Vec, startsOnIt: boolean): Crossing[] {
  // Where the ellipse is the unit circle, |p + s d|² = 1.
  const p = onUnitCircle(arc, origin);
  const d: Vec = [dot(direction, arc.u) / dot(arc.u, arc.u), dot(direction, arc.v) / dot(arc.v, arc.v)];
  const [a, b, c] = [dot(d, d), dot(p, d), dot(p, p) - 1];
  if (b * b < a * c) return [];
  const far = -b - (b < 0 ? -1 : 1) * Math.sqrt(b * b - a * c);
  const roots = startsOnIt ? [far / a] : [far / a, c / far];
  return roots.map((s) => [s, parameterOfAngle(arc, Math.atan2(p[1] + s * d[1], p[0] + s * d[0]))]);
}
