// Where a condition acts: on which pieces, or at which places of the boundary.
import { fault } from "../../../model/expression/scope.ts";
import { norm, type Vec } from "../../../model/geometry/vector.ts";
import type { Condition } from "../../../model/resolve/conditions.ts";
import { quote } from "../../../model/spelling.ts";
import { cellNodes, pointNodes, positionOf, selectCells, selectLines, selectSides } from "../../analysis/selection.ts";
import { shapeOfSide, sidePoint } from "../../analysis/side-points.ts";
import { fineRule } from "../../elements/parts.ts";
import { type Domain, LINES, type Piece } from "./domain.ts";

/** A Gauss point or a node, with the area or the volume that it stands for. */
export interface Site {
  nodes: ArrayLike<number>;
  N: ArrayLike<number>;
  at: Vec;
  weight: number;
}

/** Whether a condition is on a piece. */
export function coverOf({ mesh, lines }: Domain, { on, item }: Condition): (piece: Piece) => boolean {
  const [marks, chosen] = [selectCells(mesh, on, item), new Set(selectLines(mesh, on))];
  const edge = on.curve.find((name) => !mesh.lines?.some(({ curve }) => curve === name));
  if (edge !== undefined)
    throw fault(item, `it acts all through parts or members, but ${quote(edge)} is only a boundary.`);
  return ({ block, cell }) => (block === LINES ? chosen.has(lines[cell].cell) : marks[block]?.[cell] === 1);
}

/** Calls `visit` for each Gauss point within what the condition is on. */
export function forEachWithin(domain: Domain, condition: Condition, visit: (site: Site, piece: Piece) => void): void {
  const covers = coverOf(domain, condition);
  domain.forEach((piece, points) => {
    if (!covers(piece)) return;
    for (const { N, x, y, z, dV } of points()) visit({ nodes: piece.nodes, N, at: [x, y, z], weight: dV }, piece);
  });
}

function onSides({ mesh, discretization, problem, global }: Domain, { on, item }: Condition): Site[] {
  const member = on.curve.find((name) => !mesh.facetSets.has(name) && mesh.lines?.some(({ curve }) => curve === name));
  if (member !== undefined)
    throw fault(item, `${quote(member)} is a member, which has no surface but its ends. Put it on an end.`);
  const sites = selectSides(mesh, on, item).flatMap((side) => {
    const { kinematics, section } = discretization.elements[side.block];
    const rule = fineRule(shapeOfSide(mesh, side));
    return rule.points.map((xi, q) => {
      const { N, at, normal } = sidePoint(mesh, side, xi);
      const weight = rule.weights[q] * norm(normal) * kinematics.breadth(at[0], section.thickness);
      // In global coordinates every shape function of a cell has a value on a slanted side.
      const all = global.valuesAt(side.block, side.cell, at);
      return { nodes: all ? cellNodes(mesh, side.block, side.cell) : side.nodes, N: all ?? N, at, weight };
    });
  });
  const isOnAxis = problem.physics === "axisymmetric" && sites.every(({ at }) => at[0] <= problem.drawing.tolerance);
  if (sites.length > 0 && isOnAxis)
    throw fault(item, "its edge lies on the axis, where a body of revolution has no surface.");
  return sites;
}

/** The two faces of a sheet. */
function onFaces(domain: Domain, condition: Condition): Site[] {
  const { problem, discretization } = domain;
  if (condition.type !== "convection" || problem.physics !== "plane-stress")
    throw fault(
      condition.item,
      "only convection from a sheet, in plane stress, goes on a whole part. Put it on its boundary.",
    );
  const sites: Site[] = [];
  forEachWithin(domain, condition, (site, { block }) =>
    sites.push({ ...site, weight: (2 * site.weight) / discretization.elements[block].section.thickness }),
  );
  return sites;
}

/** The places of a flux, a film or a power. A point is the end face of a member, or takes its share of a power. */
export function sitesOf(domain: Domain, condition: Condition): Site[] {
  const { mesh, lines } = domain;
  const { on, item, role } = condition;
  const kinds = (["point", "curve", "region"] as const).filter((kind) => on[kind].length > 0);
  if (role === "power" && kinds.length > 1)
    throw fault(item, "a total is shared by points, or by a surface, or by parts. Use one condition for each.");
  const parts = { ...condition, on: { ...on, curve: [] } };
  const sites = on.region.length > 0 && role !== "power" ? onFaces(domain, parts) : [];
  if (on.region.length > 0 && role === "power") forEachWithin(domain, parts, (site) => sites.push(site));
  const others: string[] = [];
  for (const point of on.point) {
    const own = [...pointNodes(mesh, { point: [point] }, item)].map((node) => {
      const ends = lines.flatMap((line) =>
        [-1, 1].filter((_, a) => line.nodes[a] === node).map((xi) => ({ line, xi })),
      );
      const area = ends.length === 1 ? domain.onLine(ends[0].line, ends[0].xi).area : 0;
      return { nodes: [node], N: [1], at: positionOf(mesh, node), weight: role === "power" ? 1 : area };
    });
    if (own.every(({ weight }) => weight > 0)) for (const site of own) sites.push(site);
    else others.push(point);
  }
  return sites.concat(onSides(domain, { ...condition, on: { ...on, point: others } }));
}
