// From the names that supports and loads are on, to nodes, cell sides and cells.
import { fault, type Item } from "../../model/expression/scope.ts";
import type { Vec } from "../../model/geometry/vector.ts";
import type { Targets } from "../../model/resolve/targets.ts";
import { quote } from "../../model/spelling.ts";
import { sideNodes } from "../elements/interpolations/interpolation.ts";
import { cellCount, type Facet, type LineCell, type Mesh } from "../mesh/mesh.ts";

/** One stretch of edge: a cell's side, and whether another selected cell lies across it. */
export interface Edge extends Facet {
  nodes: number[];
  inside: boolean;
}

export const positionOf = ({ coordinates }: Mesh, node: number): Vec => [
  coordinates[2 * node],
  coordinates[2 * node + 1],
];

export function cellNodes({ blocks }: Mesh, block: number, cell: number): Int32Array {
  const count = blocks[block].interpolation.nodes.length;
  return blocks[block].connectivity.subarray(cell * count, (cell + 1) * count);
}

function found<T>(members: T[] | undefined, name: string, item: Item): T[] {
  if (members && members.length > 0) return members;
  throw fault(
    { ...item, on: [name] },
    `${quote(name)} is not part of any region or member, so it would act on nothing.`,
  );
}

/** Joins the two sides of an inner edge into one. */
export function edgesOf(mesh: Mesh, facets: Facet[]): Edge[] {
  const edges = new Map<string, Edge>();
  for (const facet of facets) {
    const all = cellNodes(mesh, facet.block, facet.cell);
    const nodes = sideNodes(mesh.blocks[facet.block].interpolation, facet.side).map((a) => all[a]);
    if (nodes[0] === nodes[1]) continue;
    const across = edges.get(`${nodes[1]} ${nodes[0]}`);
    if (across) across.inside = true;
    else edges.set(`${nodes[0]} ${nodes[1]}`, { ...facet, nodes, inside: false });
  }
  return [...edges.values()];
}

/** The outer edges whose nodes are all among these. */
function edgesThrough(mesh: Mesh, nodes: Pick<Set<number>, "has">): Edge[] {
  const isAmong = (node: number): boolean =>
    nodes.has(node) || Boolean(mesh.addedBetween?.get(node)?.every((other) => nodes.has(other)));
  const facets: Facet[] = [];
  for (const [block, { interpolation, connectivity }] of mesh.blocks.entries()) {
    const count = interpolation.nodes.length;
    const sides = interpolation.cell.sides.map((_, side) => sideNodes(interpolation, side));
    for (let cell = 0; cell * count < connectivity.length; cell++) {
      for (const [side, locals] of sides.entries()) {
        if (locals.every((a) => isAmong(connectivity[cell * count + a]))) facets.push({ block, cell, side });
      }
    }
  }
  return edgesOf(mesh, facets).filter((edge) => !edge.inside);
}

export const pointNodes = (mesh: Mesh, on: Pick<Targets, "point">, item: Item): Set<number> =>
  new Set(on.point.flatMap((name) => found(mesh.nodeSets.get(name), name, item)));

/** For what acts on a single node, which a set of an explicit mesh may not be. */
export function onlyNode(mesh: Mesh, point: string, item: Item): number {
  const [node, ...others] = pointNodes(mesh, { point: [point] }, item);
  if (others.length === 0) return node;
  throw fault(item, `it needs one node, but the set ${quote(point)} has ${others.length + 1}.`);
}

/** The edges along the curves and, in an explicit mesh, those through the listed nodes. */
export function selectEdges(mesh: Mesh, on: Targets, item: Item, advice = ""): Edge[] {
  const facets = on.curve.flatMap((name) => found(mesh.facetSets.get(name), name, item));
  if (on.point.length === 0) return edgesOf(mesh, facets);
  const through = mesh.nodeNumbers ? edgesThrough(mesh, pointNodes(mesh, on, item)) : [];
  if (through.length === 0) throw fault(item, `it needs an edge, but ${quote(on.point[0])} is a point.${advice}`);
  return edgesOf(mesh, [...facets, ...through]);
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
  lines.filter(({ curve, memberName }) => on.curve.includes(curve) || on.member.includes(memberName));

export function selectNodes(mesh: Mesh, on: Targets, item: Item): Set<number> {
  const nodes = pointNodes(mesh, on, item);
  const lines = selectLines(mesh, on);
  for (const node of lines.flatMap((line) => line.nodes)) nodes.add(node);
  const curve = on.curve.filter((name) => mesh.facetSets.has(name) || !lines.some((line) => line.curve === name));
  for (const edge of selectEdges(mesh, { ...on, curve, point: [] }, item))
    for (const node of edge.nodes) nodes.add(node);
  for (const [block, marks] of selectCells(mesh, on, item).entries()) {
    for (const [cell, marked] of marks?.entries() ?? []) {
      if (marked) for (const node of cellNodes(mesh, block, cell)) nodes.add(node);
    }
  }
  return nodes;
}

const outlines = new WeakMap<Mesh, Edge[]>();

/** The edges of the regions, or the outer edges of an explicit mesh. */
export function outlineOf(mesh: Mesh): Edge[] {
  const edges =
    outlines.get(mesh) ??
    (mesh.nodeNumbers ? edgesThrough(mesh, { has: () => true }) : edgesOf(mesh, [...mesh.facetSets.values()].flat()));
  outlines.set(mesh, edges);
  return edges;
}
