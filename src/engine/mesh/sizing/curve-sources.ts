import { type Curve, pointAt } from "../../../model/geometry/curve.ts";
import { cross, distance, subtract, unit, type Vec } from "../../../model/geometry/vector.ts";
import type { Source } from "./size-field.ts";

/** The size wanted at a place on a curve: Infinity for no wish. */
export type SizeAlong = (t: number, point: Vec) => number;

interface Sample {
  t: number;
  point: Vec;
  size: number;
}

/** Sizes within this ratio are served by one source. */
const EVEN = 1.1;

/** Arcs start in parts of at most this sweep, so that three samples cannot miss a part's shape. */
export function startingParts(curve: Curve): number {
  return curve.kind === "line" ? 1 : Math.ceil(Math.abs(curve.sweep) / (Math.PI / 8) - 1e-9);
}

/**
 * Covers a curve with sources. Their number follows the changes of size and direction, not the number of cells, so a
 * hair-thin strip is described, and refused, in a moment. Where no size is wanted, samples are `spacing` apart.
 */
export function sourcesAlong(curve: Curve, wanted: SizeAlong, spacing: SizeAlong = () => Infinity): Source[] {
  const sources: Source[] = [];
  const sample = (t: number): Sample => {
    const point = pointAt(curve, t);
    return { t, point, size: wanted(t, point) };
  };
  const cover = (from: Sample, to: Sample, depth: number): void => {
    const middle = sample((from.t + to.t) / 2);
    const size = Math.min(from.size, middle.size, to.size);
    const length = distance(from.point, to.point);
    const radius = Math.abs(cross(unit(subtract(to.point, from.point)), subtract(middle.point, from.point)));
    const even = Math.max(from.size, middle.size, to.size) <= EVEN * size && radius <= size / 4;
    const tooLong = size === Infinity ? length > spacing(middle.t, middle.point) : !even && length > size;
    if (tooLong && depth < 40) {
      cover(from, middle, depth + 1);
      cover(middle, to, depth + 1);
    } else if (size < Infinity) {
      sources.push({ from: from.point, to: to.point, radius, size });
    }
  };
  const parts = startingParts(curve);
  const samples = Array.from({ length: parts + 1 }, (_, i) => sample(i / parts));
  for (let i = 0; i < parts; i++) cover(samples[i], samples[i + 1], 0);
  return sources;
}
