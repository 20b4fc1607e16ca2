import { withTriangles } from "../../../model/edits/surface-cures.ts";
import { toDegrees, toRadians } from "../../../model/geometry/vector.ts";
import { formatCount, formatPoint } from "../../../model/numbers.ts";
import type { Problem } from "../../../model/resolve/resolve.ts";
import { quote } from "../../../model/spelling.ts";
import { cellNodes } from "../../analysis/selection.ts";
import type { Mesh } from "../../mesh/mesh.ts";
import { type Diagnosis, offer } from "../diagnosis.ts";
import { middleOf } from "../places.ts";
import { cellsOf, warpOf } from "./cells.ts";

const WARPED = toRadians(25);

/** A cell is solved on its mean plane. Those of a swept shell lie in it. */
export function checkWarping({ model, physics }: Problem, mesh: Mesh): Diagnosis[] {
  if (physics !== "shell" || !mesh.nodeNumbers) return [];
  const warped = cellsOf(mesh)
    .map((cell) => ({ ...cell, warp: warpOf(mesh, cell) }))
    .filter(({ warp }) => warp > WARPED)
    .sort((a, b) => b.warp - a.warp);
  if (warped.length === 0) return [];
  const [{ block, cell, warp }] = warped;
  const blocks = [...new Set(warped.map((each) => mesh.blocks[each.block]))];
  const [on, at] = [blocks.map(({ name }) => name), middleOf(mesh, cellNodes(mesh, block, cell))];
  const cure = blocks.every(({ interpolation }) => interpolation.order === 1)
    ? offer("Split the cells into DKT triangles", () => withTriangles(model, on))
    : {};
  const message =
    `${warped.length === 1 ? "A cell" : `${formatCount(warped.length)} cells`} of ${quote(on[0])} ${warped.length === 1 ? "is" : "are"} far from flat. ` +
    `The worst, at ${formatPoint(at)}, turns by about ${Math.round(toDegrees(warp))}° within itself, and is solved as if it did not.${cure.cure ? "" : " Use smaller cells."}`;
  return [{ code: "distorted-element", severity: "warning", message, evidence: toDegrees(warp), on, at, ...cure }];
}
