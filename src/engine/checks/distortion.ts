import { withFinerMeshAt, withNodesAt, withPlainerMesh } from "../../model/edits/cures.ts";
import { moveNodes } from "../../model/edits/nodes.ts";
import { ModelError } from "../../model/finding.ts";
import { type Box, boxAround, boxCenter, diagonal } from "../../model/geometry/box.ts";
import { sweptPoint } from "../../model/geometry/sweep.ts";
import { add, dot, lerp, norm, scale, subtract, type Vec } from "../../model/geometry/vector.ts";
import { formatCount, formatNumber, formatPoint } from "../../model/numbers.ts";
import type { Problem } from "../../model/resolve/resolve.ts";
import { quote } from "../../model/spelling.ts";
import { cellNodes, cellNormal, outlineOf, positionOf } from "../analysis/selection.ts";
import type { Solution } from "../analysis/solution.ts";
import { cellCount, type Mesh } from "../mesh/mesh.ts";
import { qualityOf } from "../results/reader.ts";
import { type Cure, DiagnosedError, type Diagnosis, offer } from "./diagnosis.ts";
import { checkCellShapes } from "./surfaces/cell-shapes.ts";
import { cellsAround } from "./surfaces/cells.ts";
import { checkWarping } from "./surfaces/warping.ts";

/** Scaled Jacobians below these: a corner of a quadrilateral within 12° of flat, or a triangle 40 times as long as wide. */
const POOR: Record<string, number> = {
  quadrilateral: 0.2,
  triangle: 0.03,
  hexahedron: 0.2,
  wedge: 0.03,
  tetrahedron: 0.005,
};

/** A cure moves at most this many nodes, in this many rounds. */
const [MOST_MOVED, ROUNDS] = [200, 10];

interface PoorCell {
  block: number;
  corners: number[];
  quality: number;
}

/** Moves the inner corners of some cells to the middles of the corners that they are joined to. */
function evened(mesh: Mesh, { model }: Problem, poor: PoorCell[]): Cure {
  const outer = new Set(outlineOf(mesh).flatMap(({ nodes }) => nodes));
  const inner = [...new Set(poor.flatMap(({ corners }) => corners))].filter((node) => !outer.has(node));
  const neighbours = new Map(inner.slice(0, MOST_MOVED).map((node) => [node, new Set<number>()]));
  const middles = new Map<number, number[]>();
  for (const [b, block] of mesh.blocks.entries()) {
    const { edges, sides, corners } = block.interpolation.cell;
    for (let cell = 0; cell < cellCount(block); cell++) {
      const nodes = cellNodes(mesh, b, cell);
      for (const [e, [from, to]] of (edges ?? sides).entries()) {
        neighbours.get(nodes[from])?.add(nodes[to]);
        neighbours.get(nodes[to])?.add(nodes[from]);
        if (edges && block.interpolation.order > 1 && (neighbours.has(nodes[from]) || neighbours.has(nodes[to])))
          middles.set(nodes[corners.length + e], [nodes[from], nodes[to]]);
      }
    }
  }
  const places = new Map<number, Vec>();
  for (let round = 0; round < ROUNDS; round++) {
    for (const [node, others] of neighbours) {
      const sum = [...others].map((other) => places.get(other) ?? positionOf(mesh, other)).reduce(add);
      places.set(node, scale(sum, 1 / others.size));
    }
  }
  const moves = [...places]
    .map(([node, place]) => ({ number: mesh.nodeNumbers?.[node] ?? "", by: subtract(place, positionOf(mesh, node)) }))
    .filter(({ by }) => norm(by) > 0);
  if (moves.length === 0) return {};
  for (const [node, ends] of middles) {
    const [from, to] = ends.map((end) => places.get(end) ?? positionOf(mesh, end));
    places.set(node, lerp(from, to, 0.5));
  }
  return offer(
    moves.length === 1
      ? `Centre node ${moves[0].number} among its neighbours`
      : `Centre ${moves.length} nodes among their neighbours`,
    () =>
      mesh.dimension === 3
        ? withNodesAt(
            model,
            [...places].map(([node, at]) => [mesh.nodeNumbers?.[node] ?? "", at]),
          )
        : moves.reduce((result, { number, by }) => moveNodes(result, [number], by), model),
  );
}

/** The worst first. */
function poorCells(mesh: Mesh, problem: Problem): PoorCell[] {
  const drawn = new Set(mesh.nodeNumbers ? [] : [...mesh.nodeSets.values()].flat());
  const poor: PoorCell[] = [];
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
  return poor.sort((a, b) => a.quality - b.quality);
}

const boxOf = (mesh: Mesh, { corners }: PoorCell): Box => boxAround(corners.map((node) => positionOf(mesh, node)));

/** The same cells of an explicit shell, with only the corners that can move and stay in the surface. */
function onFlats(mesh: Mesh, poor: PoorCell[]): PoorCell[] {
  if (!mesh.nodeNumbers || mesh.blocks.some(({ interpolation }) => interpolation.order > 1)) return [];
  const cells = cellsAround(mesh, new Set(poor.slice(0, MOST_MOVED).flatMap(({ corners }) => corners)));
  const isFlat = (node: number): boolean =>
    cells
      .filter(({ block, cell }) => cellNodes(mesh, block, cell).includes(node))
      .map(({ block, cell }) => cellNormal(mesh, block, cell))
      .every((normal, _, [first]) => Math.abs(dot(normal, first)) > 0.999);
  return poor.slice(0, MOST_MOVED).map((cell) => ({ ...cell, corners: cell.corners.filter(isFlat) }));
}

function cureOf(mesh: Mesh, problem: Problem, poor: PoorCell[]): Cure {
  const { model } = problem;
  const [region, box] = [problem.regions[poor[0].block], boxOf(mesh, poor[0])];
  if (problem.physics === "shell") return evened(mesh, problem, onFlats(mesh, poor));
  if (!region) return evened(mesh, problem, poor);
  if (!region.grid)
    return offer("Refine the mesh there", () => withFinerMeshAt(model, boxCenter(box), diagonal(box) / 4));
  return offer(region.distortion ? "Take the distortion away" : "Mesh it freely", () =>
    withPlainerMesh(model, region.name),
  );
}

/** Gives the refusal of a folded element its evidence and its cure. Any other error is returned as it is. */
export function withUnfolding(error: unknown, whole: Mesh, problem: Problem): unknown {
  const mesh = whole.drawn ?? whole;
  const isFolded = error instanceof ModelError && error.finding.code === "distorted-element";
  const poor = isFolded ? poorCells(mesh, problem) : [];
  if (!isFolded || poor.length === 0) return error;
  return new DiagnosedError({ ...error.finding, evidence: poor[0].quality, ...cureOf(mesh, problem, poor) });
}

/** A sweep runs square to the drawing, so a swept solid is judged by its plane mesh. Its cells on the axis are then no fault. */
export function checkDistortion({ mesh: whole, problem }: Solution): Diagnosis[] {
  const mesh = whole.drawn ?? whole;
  const unfit = checkCellShapes(problem, whole, "parallelograms");
  if (unfit.length > 0) return unfit;
  const [poor, warped] = [poorCells(mesh, problem), checkWarping(problem, whole)];
  if (poor.length === 0) return warped;
  const sweep = whole.drawn && problem.solid;
  const [{ block, quality }] = poor;
  const [middle, { name }] = [boxCenter(boxOf(mesh, poor[0])), mesh.blocks[block]];
  const at = sweep ? sweptPoint(sweep, middle, 0) : middle;
  const [one, many] = sweep ? ["A row of elements", "rows of elements"] : ["An element", "elements"];
  const count = poor.length === 1 ? one : `${formatCount(poor.length)} ${many}`;
  const message =
    `${count} of ${quote(name)} ${poor.length === 1 ? "is" : "are"} badly out of shape. The worst, at ${formatPoint(at)}, has a scaled ` +
    `Jacobian of ${formatNumber(quality, 2)}, where 1 is perfect and 0 is flat. Stresses near it can be far out.`;
  const cure = cureOf(mesh, problem, poor);
  return [
    { code: "distorted-element", severity: "warning", message, evidence: quality, on: [name], at, ...cure },
    ...warped,
  ];
}
