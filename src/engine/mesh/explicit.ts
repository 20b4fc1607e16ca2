import { fault, type Item } from "../../model/expression/scope.ts";
import { itemOf } from "../../model/resolve/drawing.ts";
import type { Problem } from "../../model/resolve/resolve.ts";
import type { SetEntry } from "../../model/schema.ts";
import { CellValues } from "../elements/cell-values.ts";
import type { Interpolation } from "../elements/interpolations/interpolation.ts";
import { cornerInterpolation, interpolationOf } from "../elements/parts.ts";
import { checkConforming, checkRepeats } from "./conforming.ts";
import type { Block, Facet, Mesh } from "./mesh.ts";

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
    if (!(values.moveTo(X) < 0)) return 0;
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

interface Numbering {
  /** Undefined for a node that nothing uses. Throws for one that is not listed. */
  node(number: number, item: Item): number | undefined;
  /** By its number, each cell's place in its block times the number of blocks, plus its block. */
  cells: Map<number, number>;
  turned: Uint8Array[];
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
    if (set.edges) mesh.edgeSets?.set(name, set.edges.map(edge));
    if (set.sides) mesh.facetSets.set(name, set.sides.map(facet));
    if (set.cells) mesh.cellSets?.set(name, set.cells.map(cellOf));
  }
}

/** The mesh that a model lists node by node. Unused nodes are dropped, and cells that are inside out are turned over. */
export function explicitMesh({ model, dimension, drawing: { points } }: Problem): Mesh {
  const groups = Object.entries(model.elements ?? {});
  const used = new Set<number>();
  for (const { cells = {} } of Object.values({ ...model.members, ...model.elements }))
    for (const listed of Object.values(cells)) for (const node of listed) used.add(node);
  const kept = [...points].filter(([number]) => used.has(Number(number)));
  const indexOf = new Map(kept.map(([number], index) => [Number(number), index]));
  const coordinates = new Float64Array(dimension * kept.length);
  for (const [index, [, at]] of kept.entries()) coordinates.set(at, dimension * index);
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
    for (const [cell, number] of cellNumbers[block].entries()) {
      const listed = group.cells[number];
      const item = (): Item => ({ label: `${itemOf("elements", name).label}, cell ${number}` });
      if (cells.has(Number(number))) throw fault(item(), "another cell has the same number.");
      if (listed.length !== count) throw fault(item(), `${group.element} needs ${count} nodes, not ${listed.length}.`);
      for (let a = 0; a < count; a++)
        connectivity[cell * count + a] = indexOf.get(listed[a]) ?? node(listed[a], item()) ?? 0;
      if (listed.some((each, a) => listed.indexOf(each) < a)) checkRepeats(group.element, listed, item());
      cells.set(Number(number), cell * groups.length + block);
    }
    return { name, interpolation, connectivity };
  });
  const turned = blocks.map((block) => orient(block, coordinates));

  const mesh: Mesh = {
    dimension,
    coordinates,
    blocks,
    nodeSets: new Map(kept.map(([number], index) => [number, [index]])),
    edgeSets: new Map(),
    facetSets: new Map(),
    cellSets: new Map(),
    nodeNumbers: kept.map(([number]) => number),
    cellNumbers,
  };
  checkConforming(
    mesh,
    groups.map(([, group]) => group.element),
  );
  addSets(mesh, model.sets ?? {}, { node, cells, turned });
  return mesh;
}
