import { condenseMatrix, leadingBlock } from "../elements/condensation.ts";
import { cleaned, rowsOf } from "./arrays.ts";
import type { Mechanics } from "./report.ts";

/** K before and after its DOFs from `kept` on are eliminated; undefined if there are none, or they have no stiffness. */
export function condensationOf(
  K: number[][],
  dofs: string[],
  kept: number,
  caption: string,
): Mechanics["condensation"] {
  const total = dofs.length;
  if (kept === total) return undefined;
  const work = Float64Array.from(K.flat());
  condenseMatrix(work, total, kept);
  const scale = Math.max(...K.map((row, i) => row[i]));
  if (K.some((_, p) => p >= kept && !(work[p * total + p] > 1e-13 * scale))) return undefined;
  const outer = dofs.slice(0, kept);
  const after = rowsOf(leadingBlock(work, total, kept, new Float64Array(kept * kept)), kept);
  return {
    caption,
    before: {
      name: "Before",
      caption: "The tinted rows and columns, i, are eliminated",
      rows: dofs,
      columns: dofs,
      values: cleaned(K),
      kept,
    },
    after: { name: "After", caption: "Kee − Kei Kii⁻¹ Kie", rows: outer, columns: outer, values: cleaned(after) },
  };
}
