import { angleBetween, distance, planar, toRadians, type Vec } from "../../../model/geometry/vector.ts";
import { alongSpoke, isFree, type Outline, type Spoke, spokeDirections } from "../outline.ts";
import type { SizeField } from "./size-field.ts";

/** Two borders that leave a junction in nearly the same direction. The gap between them closes to nothing. */
export interface SharpCorner {
  apex: Vec;
  spokes: [Spoke, Spoke];
  /** How far from the apex the corner extends. */
  reach: number;
  /** The gap makes no cell smaller than this within the reach; otherwise refinement would never end. */
  floor: number;
  /** How far from the apex the gap is narrower than those cells. */
  thinLength: number;
}

const SHARP = toRadians(35);

export function sharpCorners(outline: Outline, field: SizeField, coarsening: number): SharpCorner[] {
  const corners: SharpCorner[] = [];
  for (const junction of outline.junctions.values()) {
    const directions = spokeDirections(junction);
    junction.spokes.forEach((first, i) => {
      junction.spokes.slice(0, i).forEach((second, j) => {
        if (!isFree(first.border) || !isFree(second.border)) return;
        if (Math.abs(angleBetween(directions[i], directions[j])) >= SHARP) return;
        const widthAt = (length: number): number => distance(alongSpoke(first, length), alongSpoke(second, length));
        const reach = Math.min(first.border.length, second.border.length) / 2;
        const size = field.at(...planar(junction.point), field.boundBetween(first.border.regions));
        const wanted = Math.min(size / 2, (widthAt(reach) * coarsening) / 3, reach / 3);
        const floor = Math.max(wanted, outline.resolution);
        let thinLength = floor;
        while (thinLength < reach && widthAt(thinLength) < floor) thinLength *= 1.25;
        corners.push({ apex: junction.point, spokes: [first, second], reach, floor, thinLength });
      });
    });
  }
  return corners;
}
