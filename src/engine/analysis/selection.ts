// From the names that supports and loads are on, to nodes, cell sides and cells.

import { fault, type Item } from "../../model/expression/scope.ts";
import { crossInSpace, subtract, unit, type Vec } from "../../model/geometry/vector.ts";
import type { Targets } from "../../model/resolve/targets.ts";
import { quote } from "../../model/spelling.ts";
import { type Interpolation, sideNodes } from "../elements/interpolations/interpolation.ts";
import { adjacencyOf } from "../mesh/adjacency.ts";
import { cellCount, cellDimension, type Facet, type LineCell, type Mesh } from "../mesh/mesh.ts";
import { remembered } from "./cache.ts";

/** A cell's side, which in a solid is a face, and whether another selected cell lies across it. */
export interface Side extends Facet {
  nodes: number[];
  inside: boolean;
}

export const positionOf = ({ coordinates, dimension }: Mesh, node: number): Vec =>
  dimension === 3
    ? [coordinates[3 * node], coordinates[3 * node + 1], coordinates[3 * node + 2]]
    : [coordinates[2 * node], coordinates[2 * node + 1]];

export function cellNodes({ blocks }: Mesh, block: number, cell: number): Int32Array {
  const count = blocks[block].interpolation.nodes.length;
  return blocks[block].connectivity.subarray(cell * count, (cell + 1) * count);
}

/** Of a plane cell in space: towards its top. */
export function cellNormal(mesh: Mesh, block: number, cell: number): Vec {
  const corners = cellNodes(mesh, block, cell).subarray(0, mesh.blocks[block].interpolation.cell.corners.length);
  const [a, b, c, d = a] = Array.from(corners, (node) => positionOf(mesh, node));
  return unit(crossInSpace(subtract(c, a), subtract(d, b)));
}

function found<T>(members: T[] | undefined, name: string, item: Item): T[] {
  if (members && members.length > 0) return members;
  throw fault(
    { ...item, on: [name] },
    `${quote(name)} is not part of any region or member, so it would act on nothing.`,
  );
}

const nodesOfSides = remembered((interpolation: Interpolation) =>
  interpolation.cell.sides.map((_, side) => sideNodes(interpolation, side)),
);

/** Joins the two cells' sides of an inner edge or face into one, and leaves out those that are collapsed. */
export function joinSides(mesh: Mesh, facets: Facet[]): Side[] {
  const sides = new Map<number | string, Side>();
  for (const { block, cell, side } of facets) {
    const { interpolation, connectivity } = mesh.blocks[block];
    const nodes = nodesOfSides(interpolation)[side].map((a) => connectivity[cell * interpolation.nodes.length + a]);
    const corners =
      interpolation.cell.dimension === 3
        ? [...new Set(nodes.slice(0, interpolation.cell.sides[side].length))]
        : undefined;
    if (corners ? corners.length < 3 : nodes[0] === nodes[1]) continue;
    const key =
      corners?.sort((a, b) => a - b).join() ??
      Math.min(nodes[0], nodes[1]) * mesh.coordinates.length + Math.max(nodes[0], nodes[1]);
    const across = sides.get(key);
    if (!across) sides.set(key, { block, cell, side, nodes, inside: false });
    else if (across.block !== block || across.cell !== cell) across.inside = true;
  }
  return [...sides.values()];
}

/** The outer sides whose nodes are all among these. */
function sidesThrough(mesh: Mesh, nodes: Set<number>): Side[] {
  const isAmong = (node: number): boolean =>
    nodes.has(node) || Boolean(mesh.addedBetween?.get(node)?.every((other) => nodes.has(other)));
  return outlineOf(mesh).filter((side) => side.nodes.every(isAmong));
}

export const pointNodes = (mesh: Mesh, on: Pick<Targets, "point">, item: Item): Set<number> =>
  new Set(on.point.flatMap((name) => found(mesh.nodeSets.get(name), name, item)));

/** For what acts on a single node, which a set of an explicit mesh may not be. */
export function onlyNode(mesh: Mesh, point: string, item: Item): number {
  const [node, ...others] = pointNodes(mesh, { point: [point] }, item);
  if (others.length === 0) return node;
  throw fault(item, `it needs one node, but the set ${quote(point)} has ${others.length + 1}.`);
}

/** The sides in the named sets and, in an explicit mesh, the outer ones through the listed nodes. */
export function selectSides(mesh: Mesh, on: Targets, item: Item, advice = ""): Side[] {
  const wanted = cellDimension(mesh) === 3 ? "a face" : "an edge";
  if (on.edge.length > 0) throw fault(item, `it needs ${wanted}, but ${quote(on.edge[0])} is an edge.${advice}`);
  const onAxis = on.curve.find((name) => !mesh.facetSets.get(name)?.length && mesh.edgeSets?.has(name));
  if (onAxis) throw fault(item, `${quote(onAxis)} lies on the axis, where a body of revolution has no surface.`);
  const facets = on.curve.flatMap((name) => found(mesh.facetSets.get(name), name, item));
  if (on.point.length === 0) return joinSides(mesh, facets);
  const through = mesh.nodeNumbers ? sidesThrough(mesh, pointNodes(mesh, on, item)) : [];
  if (through.length === 0) throw fault(item, `it needs ${wanted}, but ${quote(on.point[0])} is a point.${advice}`);
  return joinSides(mesh, [...facets, ...through]);
}

/** A solid's cell edges on the named lines, each once. A line on the axis of revolution is a single node, and has none. */
export function selectEdges(mesh: Mesh, on: Targets, item: Item): number[][] {
  const edges = on.edge.flatMap((name) =>
    mesh.nodeSets.has(name) && !mesh.edgeSets?.has(name) ? [] : found(mesh.edgeSets?.get(name), name, item),
  );
  return [...new Map(edges.map((nodes) => [nodes.toSorted((a, b) => a - b).join(), nodes])).values()];
}

/** For each block, 1 at the cells in the named regions and sets; undefined where there are none. */
export function selectCells(mesh: Mesh, on: Targets, item: Item): (Uint8Array | undefined)[] {
  const marks = mesh.blocks.map((block) =>
    on.region.includes(block.name) ? new Uint8Array(cellCount(block)).fill(1) : undefined,
  );
  for (const name of on.region) {
    if (!mesh.cellSets?.has(name)) continue;
    for (const { block, cell } of found(mesh.cellSets.get(name), name, item)) {
      marks[block] ??= new Uint8Array(cellCount(mesh.blocks[block]));
      marks[block][cell] = 1;
    }
  }
  return marks;
}

export const selectLines = ({ lines = [] }: Mesh, on: Targets): LineCell[] =>
  on.curve.length + on.member.length === 0
    ? []
    : lines.filter(({ curve, memberName }) => on.curve.includes(curve) || on.member.includes(memberName));

export function selectNodes(mesh: Mesh, on: Targets, item: Item): Set<number> {
  const nodes = pointNodes(mesh, on, item);
  const lines = selectLines(mesh, on);
  for (const node of lines.flatMap((line) => line.nodes)) nodes.add(node);
  // On the axis of revolution a face shrinks to a line, and a line to a node.
  const shrunk = on.curve.filter((name) => !mesh.facetSets.get(name)?.length && mesh.edgeSets?.has(name));
  const edges = selectEdges(mesh, { ...on, edge: [...on.edge, ...shrunk] }, item);
  for (const node of [...edges.flat(), ...on.edge.flatMap((name) => mesh.nodeSets.get(name) ?? [])]) nodes.add(node);
  const poles = on.curve.filter((name) => !mesh.facetSets.has(name) && mesh.nodeSets.has(name));
  for (const node of pointNodes(mesh, { point: poles }, item)) nodes.add(node);
  const curve = on.curve.filter(
    (name) =>
      !shrunk.includes(name) &&
      !poles.includes(name) &&
      (mesh.facetSets.has(name) || !lines.some((line) => line.curve === name)),
  );
  for (const side of selectSides(mesh, { ...on, curve, point: [], edge: [] }, item))
    for (const node of side.nodes) nodes.add(node);
  for (const [block, marks] of selectCells(mesh, on, item).entries()) {
    for (const [cell, marked] of marks?.entries() ?? []) {
      if (marked) for (const node of cellNodes(mesh, block, cell)) nodes.add(node);
    }
  }
  return nodes;
}

/** The edges of a drawing's regions; the outer sides of any other mesh, which are a solid's skin. */
export const outlineOf = remembered((mesh: Mesh): Side[] => {
  const isDrawn = mesh.dimension === 2 && !mesh.nodeNumbers;
  return joinSides(mesh, isDrawn ? [...mesh.facetSets.values()].flat() : adjacencyOf(mesh).outerFacets());
});
