// The corners of a plate's outline. Near one, w goes as r^(λ + 1) and the moments as r^(λ - 1) (Williams 1952).
import { cross, crossInSpace, dot, norm, subtract, unit, type Vec } from "../../../model/geometry/vector.ts";
import { remembered } from "../../analysis/cache.ts";
import { trueNormal } from "../../analysis/normals.ts";
import { cellNodes, cellNormal, outlineOf, positionOf, type Side } from "../../analysis/selection.ts";
import type { Solution } from "../../analysis/solution.ts";
import type { Mesh } from "../../mesh/mesh.ts";
import { grouped } from "../grouped.ts";
import { type Face, wedgeExponent } from "../singularities/wedge.ts";
import type { Cell } from "./cells.ts";
import { holdsByNode, pullsOf, shareAlong, turnsOf } from "./grips.ts";

/** A guided edge cannot turn but can deflect, as on a line of symmetry. */
export type Edge = "free" | "simple" | "clamped" | "guided";

/** The least λ, or 1. The equations are those of a wedge in its plane, with another constant. */
export function bendingExponent(edges: Edge[], angle: number, nu: number): number {
  const kappa = (3 + nu) / (1 - nu);
  const like: Record<string, [Face, Face, number]> = {
    "clamped,clamped": ["free", "free", 1],
    "free,free": ["fixed", "fixed", kappa],
    "clamped,free": ["fixed", "free", kappa],
    "clamped,simple": ["fixed", "roller", 1],
    "free,simple": ["fixed", "roller", -kappa],
    "clamped,guided": ["fixed", "roller", -1],
    "free,guided": ["fixed", "roller", kappa],
    "simple,simple": ["roller", "roller", 1],
    "guided,guided": ["roller", "roller", 1],
  };
  const same = like[edges.toSorted().join()];
  if (same) return wedgeExponent([same[0], same[1]], angle, same[2]);
  // Guided and simple: cos((λ ± 1) α) = 0.
  const roots = [1, 3, 5].map((odd) => Math.abs((odd * Math.PI) / (2 * angle) - 1));
  return Math.min(1, ...roots.filter((root) => root > 0.01));
}

const sidesByNode = remembered((mesh: Mesh) =>
  grouped(
    outlineOf(mesh).flatMap((side) => side.nodes.map((node) => ({ node, side }))),
    ({ node }) => node,
  ),
);

/** The outline at a node. */
export interface Wedge {
  /** Within the surface. */
  angle: number;
  /** How its two sides are held across the surface, and within it. A side that is moved unevenly has neither. */
  edges: Edge[];
  faces: Face[];
}

function angleAt({ mesh, problem }: Solution, node: number, sides: Side[], cells: Cell[]): number {
  if (sides.length === 1) return Math.PI;
  const at = positionOf(mesh, node);
  if (problem.regions.length > 0) {
    const [from, to] = sides
      .toSorted((side) => (side.nodes[1] === node ? -1 : 1))
      .map(({ block, cell, side, nodes }): Vec => {
        const rough = unit(crossInSpace(subtract(positionOf(mesh, nodes[1]), positionOf(mesh, nodes[0])), [0, 0, 1]));
        const [, curve] =
          [...problem.drawing.curves].find(([name]) =>
            mesh.facetSets.get(name)?.some((each) => each.block === block && each.cell === cell && each.side === side),
          ) ?? [];
        return curve ? unit(trueNormal(problem, curve, at, rough)) : rough;
      });
    return Math.PI - Math.atan2(cross(from, to), dot(from, to));
  }
  const sum = cells.reduce((total, { block, cell }) => {
    const count = mesh.blocks[block].interpolation.cell.corners.length;
    const corners = [...new Set(cellNodes(mesh, block, cell).subarray(0, count))];
    const [a, b] = [1, corners.length - 1].map((step) =>
      subtract(positionOf(mesh, corners[(corners.indexOf(node) + step) % corners.length]), at),
    );
    return total + Math.atan2(norm(crossInSpace(a, b)), dot(a, b));
  }, 0);
  // Sides that all but run on, or all but meet square, stand for curves that do.
  const square = (Math.round(sum / (Math.PI / 2)) * Math.PI) / 2;
  return square > 0 && Math.abs(sum - square) < (square === Math.PI ? 0.6 : 0.3) ? square : sum;
}

/** `cells` are those at the node. Undefined within the surface, and where several sheets meet. */
export function wedgeAt(solution: Solution, node: number, cells: Cell[]): Wedge | undefined {
  const { mesh } = solution;
  const sides = (sidesByNode(mesh).get(node) ?? []).map(({ side }) => side);
  if (sides.length === 0 || sides.length > 2) return undefined;
  const ways = [sides[0], sides[sides.length - 1]].flatMap(({ block, cell, nodes }): [Edge, Face][] => {
    const holds = nodes.map((each) => holdsByNode(solution).get(each) ?? []);
    if (new Set(holds.map((own) => Math.hypot(...own.map(({ value }) => value)))).size > 1) return [];
    const normal = cellNormal(mesh, block, cell);
    const along = unit(subtract(positionOf(mesh, nodes[1]), positionOf(mesh, nodes[0])));
    const isHeld = (direction: Vec, kind = pullsOf): boolean =>
      holds.every((own) => shareAlong(direction, kind(own)) > 0.8);
    const edge = isHeld(normal)
      ? isHeld(along, turnsOf)
        ? "clamped"
        : "simple"
      : isHeld(along, turnsOf)
        ? "guided"
        : "free";
    return [[edge, isHeld(crossInSpace(along, normal)) ? (isHeld(along) ? "fixed" : "roller") : "free"]];
  });
  return {
    angle: angleAt(solution, node, sides, cells),
    edges: ways.map(([edge]) => edge),
    faces: ways.map(([, face]) => face),
  };
}
