import { fault, type Item } from "../../model/expression/scope.ts";
import { dimensionOf } from "../../model/physics.ts";
import { itemOf } from "../../model/resolve/drawing.ts";
import type { Problem } from "../../model/resolve/resolve.ts";
import type { SetEntry } from "../../model/schema.ts";
import { CellValues } from "../elements/cell-values.ts";
import type { Interpolation } from "../elements/interpolations/interpolation.ts";
import { cornerInterpolation, interpolationOf } from "../elements/parts.ts";
import { checkConforming, checkRepeats } from "./conforming.ts";
import { type Block, cellDimension, type Facet, type Mesh } from "./mesh.ts";
import { checkSeams } from "./surface.ts";

/** The order of nodes that turns a cell over: that of a reflection which maps its nodes onto one another. */
function mirrored({ nodes }: Interpolation): number[] {
  const reflections = [
    ([r, s, ...t]: number[]) => [s, r, ...t],
    ([r, s]: number[]) => [-r, s],
    ([r, s]: number[]) => [r, -s],
    ([r, s]: number[]) => [-s, -r],
  ];
  const orders = reflections.map((reflect) =>
    nodes.map(reflect).map((image) => nodes.findIndex((node) => node.every((part, k) => part === image[k]))),
  );
  return orders.find((order) => !order.includes(-1)) ?? orders[0];
}

/** Turns over the cells that are inside out, and marks them with 1. */
function orient({ interpolation, connectivity }: Block, coordinates: Float64Array): Uint8Array {
  const { dimension, corners, center } = interpolation.cell;
  const values = new CellValues(cornerInterpolation(interpolation), { points: [center], weights: [1] });
  const [count, turn] = [interpolation.nodes.length, mirrored(interpolation)];
  const X = new Float64Array(dimension * corners.length);
  return new Uint8Array(connectivity.length / count).map((_, cell) => {
    for (let a = 0, i = 0; a < corners.length; a++)
      for (let k = 0; k < dimension; k++) X[i++] = coordinates[dimension * connectivity[cell * count + a] + k];
    if (!(values.moveTo(X, false) < 0)) return 0;
    connectivity.set(
      turn.map((a) => connectivity[cell * count + a]),
      cell * count,
    );
    return 1;
  });
}

/** Where each side as it was written is, once its cell is turned over. */
function turnedSides(interpolation: Interpolation): number[] {
  const [turn, { sides }] = [mirrored(interpolation), interpolation.cell];
  return sides.map((written) => sides.findIndex((now) => now.every((corner) => written.includes(turn[corner]))));
}

/** For the two corners of each edge of a solid cell, its nodes. */
function edgeFinder({ blocks, nodeNumbers = [] }: Mesh): (from: number, to: number) => number[] | undefined {
  const key = (a: number, b: number): number => Math.min(a, b) * nodeNumbers.length + Math.max(a, b);
  const middles = new Map<number, number>();
  for (const { interpolation, connectivity } of blocks) {
    const { edges = [], corners } = interpolation.cell;
    for (let base = 0; base < connectivity.length; base += interpolation.nodes.length) {
      for (const [e, [a, b]] of edges.entries())
        middles.set(
          key(connectivity[base + a], connectivity[base + b]),
          interpolation.order > 1 ? connectivity[base + corners.length + e] : -1,
        );
    }
  }
  return (from, to) => {
    const middle = middles.get(key(from, to));
    return middle === undefined ? undefined : middle < 0 ? [from, to] : [from, to, middle];
  };
}

const UNLISTED = -1;

interface Numbering {
  /** Undefined for a node that nothing uses. Throws for one that is not listed. */
  node(number: number, item: Item): number | undefined;
  /** By its number, each cell's place in its block times the number of blocks, plus its block. */
  cells: Map<number, number>;
  turned: Uint8Array[];
}

/** The sides of plane cells between pairs of nodes. */
function sidesBetween({ blocks }: Mesh, pairs: [number, number][], node: Numbering["node"], item: Item): Facet[] {
  const keyOf = (ends: (number | undefined)[]): string => ends.toSorted().join();
  const found = new Map(pairs.map((ends): [string, Facet[]] => [keyOf(ends.map((end) => node(end, item))), []]));
  for (const [block, { interpolation, connectivity }] of blocks.entries())
    for (let cell = 0, count = interpolation.nodes.length; cell * count < connectivity.length; cell++)
      for (const [side, ends] of interpolation.cell.sides.entries())
        found.get(keyOf(ends.map((a) => connectivity[cell * count + a])))?.push({ block, cell, side });
  const missing = pairs.find((ends) => found.get(keyOf(ends.map((end) => node(end, item))))?.length === 0);
  if (missing) throw fault(item, `no cell has a side from node ${missing[0]} to node ${missing[1]}.`);
  return [...found.values()].flat();
}

function addSets(mesh: Mesh, sets: Record<string, SetEntry>, { node, cells, turned }: Numbering): void {
  const { blocks } = mesh;
  const sidesOnceTurned = blocks.map(({ interpolation }) => turnedSides(interpolation));
  const findEdge = Object.values(sets).some(({ edges }) => edges) ? edgeFinder(mesh) : undefined;
  for (const [name, set] of Object.entries(sets)) {
    const item = itemOf("sets", name);
    if (Object.keys(set).length !== 1) throw fault(item, 'it needs just one of "nodes", "edges", "sides" and "cells".');
    const cellOf = (number: number): { block: number; cell: number } => {
      const found = cells.get(number);
      if (found === undefined) throw fault(item, `there is no cell ${number}.`);
      return { block: found % blocks.length, cell: Math.floor(found / blocks.length) };
    };
    const facet = ([number, side]: [number, number]): Facet => {
      const { block, cell } = cellOf(number);
      const sides = sidesOnceTurned[block];
      if (side < 1 || side > sides.length)
        throw fault(item, `cell ${number} has sides 1 to ${sides.length}, and no side ${side}.`);
      return { block, cell, side: turned[block][cell] ? sides[side - 1] : side - 1 };
    };
    const edge = (ends: [number, number]): number[] => {
      const [from = -1, to = -1] = ends.map((end) => node(end, item));
      const nodes = Math.min(from, to) < 0 ? undefined : findEdge?.(from, to);
      if (nodes) return nodes;
      throw fault(item, `no solid cell has an edge from node ${ends[0]} to node ${ends[1]}.`);
    };
    if (set.nodes)
      mesh.nodeSets.set(
        name,
        set.nodes.flatMap((number) => node(number, item) ?? []),
      );
    if (set.edges && cellDimension(mesh) === 2) mesh.facetSets.set(name, sidesBetween(mesh, set.edges, node, item));
    else if (set.edges) mesh.edgeSets?.set(name, set.edges.map(edge));
    if (set.sides) mesh.facetSets.set(name, set.sides.map(facet));
    if (set.cells) mesh.cellSets?.set(name, set.cells.map(cellOf));
  }
}

/** The mesh that a model lists node by node. Unused nodes are dropped, and cells that are inside out are turned over, but for a shell's. */
export function explicitMesh({ model, physics, drawing: { points } }: Problem): Mesh {
  const dimension = physics === "plate" ? 2 : dimensionOf(physics);
  const groups = Object.entries(model.elements ?? {});
  const indexOf = new Map<number, number>();
  for (const { cells = {} } of Object.values({ ...model.members, ...model.elements }))
    for (const listed of Object.values(cells)) for (let a = 0; a < listed.length; a++) indexOf.set(listed[a], UNLISTED);
  const [nodeNumbers, nodeSets]: [string[], Mesh["nodeSets"]] = [[], new Map()];
  const room = new Float64Array(dimension * indexOf.size);
  points.forEach((at, number) => {
    if (!indexOf.has(Number(number))) return;
    const index = nodeNumbers.push(number) - 1;
    indexOf.set(Number(number), index);
    nodeSets.set(number, [index]);
    for (let k = 0; k < Math.min(at.length, dimension); k++) room[dimension * index + k] = at[k];
  });
  const coordinates = room.subarray(0, dimension * nodeNumbers.length);
  const node = (number: number, item: Item): number | undefined => {
    if (!points.has(String(number))) throw fault(item, `there is no node ${number}.`);
    return indexOf.get(number);
  };

  const cells = new Map<number, number>();
  const cellNumbers = groups.map(([, group]) => Object.keys(group.cells));
  const blocks = groups.map(([name, group], block): Block => {
    const interpolation = interpolationOf(group.element);
    const count = interpolation.nodes.length;
    const connectivity = new Int32Array(count * cellNumbers[block].length);
    if (connectivity.length === 0) throw fault(itemOf("elements", name), "it has no cells.");
    const item = (cell: number): Item => ({
      label: `${itemOf("elements", name).label}, cell ${cellNumbers[block][cell]}`,
    });
    Object.values(group.cells).forEach((listed, cell) => {
      const number = Number(cellNumbers[block][cell]);
      if (cells.has(number)) throw fault(item(cell), "another cell has the same number.");
      if (listed.length !== count)
        throw fault(item(cell), `${group.element} needs ${count} nodes, not ${listed.length}.`);
      let repeats = false;
      for (let a = 0; a < count; a++) {
        connectivity[cell * count + a] = indexOf.get(listed[a]) ?? UNLISTED;
        if (connectivity[cell * count + a] === UNLISTED) throw fault(item(cell), `there is no node ${listed[a]}.`);
        for (let b = 0; b < a; b++) repeats ||= listed[b] === listed[a];
      }
      if (repeats) checkRepeats(group.element, listed, item(cell));
      cells.set(number, cell * groups.length + block);
    });
    return { name, interpolation, connectivity };
  });
  const turned = blocks.map((block) => (physics === "shell" ? new Uint8Array() : orient(block, coordinates)));

  const mesh: Mesh = {
    dimension,
    coordinates,
    blocks,
    nodeSets,
    edgeSets: new Map(),
    facetSets: new Map(),
    cellSets: new Map(),
    nodeNumbers,
    cellNumbers,
  };
  if (physics === "shell") checkSeams(mesh);
  else
    checkConforming(
      mesh,
      groups.map(([, group]) => group.element),
    );
  addSets(mesh, model.sets ?? {}, { node, cells, turned });
  return mesh;
}
