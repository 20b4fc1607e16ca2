import type { Brush } from "./brush.ts";
import type { Skin } from "./skin.ts";
import type { Plane, Slice } from "./slice.ts";

/** The line that a plane cuts across a plate or a shell, whose skin the brush has already painted. */
export function traceOf({ tiles, shapes }: Skin, { axis, at }: Plane, brush: Brush): Slice {
  const outline: number[] = [];
  for (const { block, cell, side, tiling, first } of tiles) {
    const heightOf = (local: number): number => brush.origin[axis] + brush.positions[3 * (first + local) + axis] - at;
    for (let i = 0; i < tiling.triangles.length; i += 3) {
      for (let k = 0; k < 3; k++) {
        const [p, q] = [tiling.triangles[i + k], tiling.triangles[i + ((k + 1) % 3)]];
        if (heightOf(p) < 0 === heightOf(q) < 0) continue;
        const t = heightOf(p) / (heightOf(p) - heightOf(q));
        const [from, to] = [shapes[block][side][p], shapes[block][side][q]];
        outline.push(
          brush.add(
            block,
            cell,
            from.map((share, a) => share + t * (to[a] - share)),
          ),
        );
      }
    }
  }
  return { triangles: [], edges: [], outline, blocks: [] };
}
