// Where two sides of the outline meet: a corner in the plane, and an edge of a solid, which has the same wedge in section.
import { crossInSpace, dot, norm, scale, subtract, unit, type Vec } from "../../../model/geometry/vector.ts";
import type { Hold } from "../../analysis/hold.ts";
import { trueNormal } from "../../analysis/normals.ts";
import { outlineOf, positionOf, type Side } from "../../analysis/selection.ts";
import { nodeNormals } from "../../analysis/side-points.ts";
import type { Solution } from "../../analysis/solution.ts";
import type { Facet } from "../../mesh/mesh.ts";
import { grouped } from "../grouped.ts";
import { type Face, wedgeExponent } from "./wedge.ts";

/** A weaker singularity adds under 5 % for each halving of the cells, and shows on no mesh that could be solved. */
export const WEAKEST = 0.93;

export interface Singularity {
  node: number;
  exponent: number;
  what: string;
  kind: "corner" | "point" | "support";
  /** In a plate or a shell: what grows, and whether only as a logarithm, or faster than the exponent says. */
  quantity?: string;
  isLogarithm?: boolean;
  isBound?: boolean;
}

type Pull = Hold & { direction: Vec };

/** A solution's outline, looked up by node. */
interface Skin {
  sides: Map<number, { side: Side }[]>;
  pulls: Map<number, Pull[]>;
  curves: Map<string, string>;
}

const keyOf = ({ block, cell, side }: Facet): string => `${block} ${cell} ${side}`;
const skins = new WeakMap<Solution, Skin>();

function skinOf(solution: Solution): Skin {
  const { mesh, constraints, problem } = solution;
  const skin = skins.get(solution) ?? {
    sides: grouped(
      outlineOf(mesh).flatMap((side) => (side.inside ? [] : [...new Set(side.nodes)].map((node) => ({ node, side })))),
      ({ node }) => node,
    ),
    pulls: grouped(
      constraints.independent
        .map(({ hold }) => hold)
        .filter((hold): hold is Pull => hold !== undefined && hold.direction !== "turn"),
      ({ node }) => node,
    ),
    curves: new Map(
      [...problem.drawing.curves.keys()].flatMap((name) =>
        (mesh.facetSets.get(name) ?? []).map((facet) => [keyOf(facet), name] as const),
      ),
    ),
  };
  skins.set(solution, skin);
  return skin;
}

/** The outward normal at each node of a side: the drawn curve's own, where there is one. */
function normalsOn(solution: Solution, side: Side): Vec[] {
  const { mesh, problem } = solution;
  const curve = problem.drawing.curves.get(skinOf(solution).curves.get(keyOf(side)) ?? "");
  return nodeNormals(mesh, side).map((rough, a) =>
    unit(curve ? trueNormal(problem, curve, positionOf(mesh, side.nodes[a]), rough) : rough),
  );
}

/** The share of a unit vector that some pulls hold, squared. */
function heldShare(direction: Vec, pulls: Pull[]): number {
  const axes: Vec[] = [];
  for (const pull of pulls)
    axes.push(unit(axes.reduce((rest, axis) => subtract(rest, scale(axis, dot(rest, axis))), pull.direction)));
  return axes.reduce((sum, axis) => sum + dot(axis, direction) ** 2, 0);
}

/** How a side is held across an edge. One that is moved by a given amount may be following a smooth field, and is not judged. */
function faceOf(solution: Solution, side: Side, normals: Vec[], edge: Vec): Face | undefined {
  const pulls = side.nodes.map((node) => skinOf(solution).pulls.get(node) ?? []);
  const [across, along] = [normals, normals.map((normal) => unit(crossInSpace(normal, edge)))].map((directions) =>
    Math.min(...directions.map((direction, a) => heldShare(direction, pulls[a]))),
  );
  if (Math.max(across, along) < 0.1) return "free";
  if (new Set(pulls.map((own) => Math.hypot(...own.map(({ value }) => value)))).size > 1) return undefined;
  return across < 0.9 ? undefined : along > 0.9 ? "fixed" : "roller";
}

/** `edge` runs along the corner, so that a convex one turns the first side's normal anticlockwise about it into the second's. */
function judge(solution: Solution, node: number, sides: Side[], edge: Vec): Singularity[] {
  const { mesh, problem } = solution;
  const normals = sides.map((side) => normalsOn(solution, side));
  const [first, second] = sides.map((side, i) => faceOf(solution, side, normals[i], edge));
  if (!first || !second) return [];
  const [from, to] = sides.map(({ nodes }, i) => normals[i][nodes.indexOf(node)]);
  const sine = crossInSpace(from, to);
  const turn = Math.atan2(Math.sign(dot(sine, edge)) * norm(sine), dot(from, to));
  // The sides of an explicit mesh that turn a little stand for a smooth curve.
  if (first === second && Math.abs(turn) < (mesh.nodeNumbers ? 0.6 : 0.01)) return [];
  // So do such a side and its image in a line of symmetry.
  const isMirrored = [first, second].toSorted().join() === "free,roller";
  if (mesh.nodeNumbers && isMirrored && Math.abs(Math.PI - 2 * turn) < 0.6) return [];
  const { nu } = problem.sections[sides[0].block].material;
  const exponent = wedgeExponent(
    [first, second],
    Math.PI - turn,
    problem.physics === "plane-stress" ? (3 - nu) / (1 + nu) : 3 - 4 * nu,
  );
  const isCorner = first === "free" && second === "free";
  const held = [first, second].includes("fixed") ? "fixed" : "supported";
  const [inner, between, end] =
    mesh.dimension === 3
      ? ["a sharp inner edge", "an edge between two supports", `the rim of a ${held} face`]
      : ["a sharp inner corner", "a corner between two supports", `the end of a ${held} edge`];
  const what = isCorner ? inner : first === second ? between : end;
  return exponent < WEAKEST ? [{ node, exponent, what, kind: isCorner ? "corner" : "support" }] : [];
}

/** The edges of a face that pass through a node, each by its ends, anticlockwise from outside. */
function edgesThrough({ nodes }: Side, node: number): number[][] {
  const count = nodes.length > 4 ? nodes.length / 2 : nodes.length;
  return nodes
    .slice(0, count)
    .map((corner, k) => [corner, nodes[(k + 1) % count], nodes[count + k]])
    .filter((edge) => edge[0] !== edge[1] && edge.includes(node));
}

/** The singular corners at some nodes, or the singular edges through them. */
export function cornersAt(solution: Solution, nodes: Set<number>): Singularity[] {
  const { mesh } = solution;
  return [...nodes].flatMap((node) => {
    const sides = (skinOf(solution).sides.get(node) ?? []).map(({ side }) => side);
    return sides.flatMap((side) => {
      if (mesh.dimension === 2) {
        const leaving = side.nodes[1] === node && sides.find((other) => other.nodes[0] === node);
        return leaving ? judge(solution, node, [side, leaving], [0, 0, 1]) : [];
      }
      return edgesThrough(side, node).flatMap(([from, to]) => {
        const other =
          from < to && sides.find((each) => edgesThrough(each, node).some(([a, b]) => a === to && b === from));
        return other
          ? judge(solution, node, [side, other], unit(subtract(positionOf(mesh, to), positionOf(mesh, from))))
          : [];
      });
    });
  });
}
