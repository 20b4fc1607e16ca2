import { withFinerMeshAt, withPlainerMesh } from "../../model/edits/cures.ts";
import { moveNodes } from "../../model/edits/nodes.ts";
import { boxAround, boxCenter, diagonal } from "../../model/geometry/box.ts";
import { add, scale, subtract } from "../../model/geometry/vector.ts";
import { formatCount, formatNumber, formatPoint } from "../../model/numbers.ts";
import { quote } from "../../model/spelling.ts";
import { cellNodes, outlineOf, positionOf } from "../analysis/selection.ts";
import type { Solution } from "../analysis/solution.ts";
import { qualityOf } from "../results/reader.ts";
import { type Cure, type Diagnosis, offer } from "./diagnosis.ts";

/** Scaled Jacobians below these: a corner of a quadrilateral within 12° of flat, or a triangle 40 times as long as wide. */
const POOR: Record<string, number> = { quadrilateral: 0.2, triangle: 0.03 };

/** Moves one of a cell's inner corners to the middle of the corners that it is joined to: the one that is farthest from there. */
function evened({ mesh, problem, discretization }: Solution, corners: number[]): Cure {
  const outer = new Set(outlineOf(mesh).flatMap(({ nodes }) => nodes));
  const moves = corners
    .filter((node) => !outer.has(node))
    .map((node) => {
      const neighbours = new Set<number>();
      discretization.forEachCell((block, cell) => {
        const ring = cellNodes(mesh, block, cell).subarray(0, mesh.blocks[block].interpolation.cell.corners.length);
        const a = ring.indexOf(node);
        for (const step of a < 0 ? [] : [1, ring.length - 1]) neighbours.add(ring[(a + step) % ring.length]);
      });
      const middle = scale([...neighbours].map((other) => positionOf(mesh, other)).reduce(add), 1 / neighbours.size);
      return { number: mesh.nodeNumbers?.[node] ?? "", by: subtract(middle, positionOf(mesh, node)) };
    });
  const [move] = moves.sort((a, b) => Math.hypot(...b.by) - Math.hypot(...a.by));
  return move
    ? offer(`Centre node ${move.number} among its neighbours`, () => moveNodes(problem.model, [move.number], move.by))
    : {};
}

export function checkDistortion(solution: Solution): Diagnosis[] {
  const { mesh, problem } = solution;
  const drawn = new Set(mesh.nodeNumbers ? [] : [...mesh.nodeSets.values()].flat());
  const poor: { block: number; corners: number[]; quality: number }[] = [];
  for (const [block, qualities] of qualityOf(mesh).entries()) {
    const {
      name,
      corners: { length },
    } = mesh.blocks[block].interpolation.cell;
    for (const [cell, quality] of qualities.entries()) {
      if (quality >= POOR[name]) continue;
      const corners = [...cellNodes(mesh, block, cell).subarray(0, length)];
      // A cell that is collapsed on purpose, or that fills a sharp tip of the drawing, is as good as it can be.
      const isForced =
        new Set(corners).size < length ||
        (!problem.regions[block]?.grid && quality > 0 && corners.some((node) => drawn.has(node)));
      if (!isForced) poor.push({ block, corners, quality });
    }
  }
  if (poor.length === 0) return [];
  const { block, corners, quality } = poor.reduce((worst, each) => (each.quality < worst.quality ? each : worst));
  const box = boxAround(corners.map((node) => positionOf(mesh, node)));
  const [at, { name }] = [boxCenter(box), mesh.blocks[block]];
  const count = poor.length === 1 ? "An element" : `${formatCount(poor.length)} elements`;
  const message =
    `${count} of ${quote(name)} ${poor.length === 1 ? "is" : "are"} badly out of shape. The worst, at ${formatPoint(at)}, has a scaled ` +
    `Jacobian of ${formatNumber(quality, 2)}, where 1 is perfect and 0 is flat. Stresses near it can be far out.`;
  const region = problem.regions[block];
  const cure = !region
    ? evened(solution, corners)
    : region.grid
      ? offer(region.distortion ? "Take the distortion away" : "Mesh it freely", () =>
          withPlainerMesh(problem.model, name),
        )
      : offer("Refine the mesh there", () => withFinerMeshAt(problem.model, at, diagonal(box) / 4));
  return [{ code: "distorted-element", severity: "warning", message, evidence: quality, on: [name], at, ...cure }];
}
