import { distance, lerp, planar } from "../../../model/geometry/vector.ts";
import type { Skeleton } from "../skeleton.ts";
import { SizeField, type Source } from "./size-field.ts";

/** How much the size falls per unit of distance from a grid's long sides. */
const DECLINE = 0.45;

/** The least size that suits the cells near a grid which is coarser than the field: its sides cannot be split. */
export class GridTransition {
  /** A greatest value that declines with distance is a least value that grows, with the signs changed. */
  private readonly negated: SizeField;

  constructor({ chords, vertices }: Skeleton, field: SizeField) {
    const sources: Source[] = [];
    for (const chord of chords) {
      if (!chord.border.gridded) continue;
      const [from, to] = [vertices[chord.from], vertices[chord.to]];
      const length = distance(from, to);
      const wanted = field.at(...planar(lerp(from, to, 0.5)), field.boundBetween(chord.regions));
      if (length > 1.2 * wanted) sources.push({ from, to, radius: 0, size: -length });
    }
    this.negated = new SizeField(sources, DECLINE, []);
  }

  leastSizeAt(x: number, y: number): number {
    return -this.negated.at(x, y, 0);
  }
}
