import { bondFault, type ElementName } from "../../model/catalogue.ts";
import { fault, type Item } from "../../model/expression/scope.ts";
import { cross, subtract, type Vec } from "../../model/geometry/vector.ts";
import { itemOf } from "../../model/resolve/drawing.ts";
import type { Problem } from "../../model/resolve/resolve.ts";
import { type Interpolation, sideNodes } from "../elements/interpolations/interpolation.ts";
import { interpolationOf } from "../elements/parts.ts";
import type { Block, Facet, Mesh } from "./mesh.ts";

/** The order of nodes that turns a cell over: that of a reflection which maps its nodes onto one another. */
function mirrored({ nodes }: Interpolation): number[] {
  const reflections = [
    ([r, s]: number[]) => [s, r],
    ([r, s]: number[]) => [-r, s],
    ([r, s]: number[]) => [r, -s],
    ([r, s]: number[]) => [-s, -r],
  ];
  const orders = reflections.map((reflect) =>
    nodes.map(reflect).map(([r, s]) => nodes.findIndex((node) => node[0] === r && node[1] === s)),
  );
  return orders.find((order) => !order.includes(-1)) ?? orders[0];
}

function isClockwise(corners: Vec[]): boolean {
  const spokes = corners.map((corner) => subtract(corner, corners[0]));
  return spokes.reduce((sum, spoke, i) => sum + cross(spoke, spokes[(i + 1) % spokes.length]), 0) < 0;
}

/** A cell may list a node more than once only to collapse one side of a quadrilateral, which makes it a triangle. */
function checkRepeats(element: ElementName, listed: number[], item: Item): void {
  if (new Set(listed).size === listed.length) return;
  const interpolation = interpolationOf(element);
  const { name, sides, quartered } = interpolation.cell;
  const side = name === "triangle" ? -1 : sides.findIndex(([from, to]) => listed[from] === listed[to]);
  const merged = side < 0 ? [] : sideNodes(interpolation, side).slice(1);
  const others = listed.filter((node, a) => !merged.includes(a) || node !== listed[sides[side][0]]);
  const repeated = others.find((node, i) => others.indexOf(node) < i);
  if (repeated !== undefined)
    throw fault(
      item,
      `it lists node ${repeated} twice. Only the nodes of one side of a quadrilateral may be the same.`,
    );
  if (quartered)
    throw fault(item, `${element} cannot be collapsed, since one of its four triangles would have no area. Use T3.`);
}

/** Each side has a cell at most on either hand, and both hold the same nodes on it. */
function checkConforming(
  { blocks, coordinates, nodeNumbers = [], cellNumbers = [] }: Mesh,
  elements: ElementName[],
): void {
  const seen = new Map<number, { nodes: number[]; cell: string; element: ElementName }>();
  const key = (from: number, to: number): number => from * nodeNumbers.length + to;
  for (const [b, { name, interpolation, connectivity }] of blocks.entries()) {
    const sides = interpolation.cell.sides.map((_, side) => sideNodes(interpolation, side));
    for (const [e, cell] of cellNumbers[b].entries()) {
      for (const side of sides) {
        const [from, to, ...nodes] = side.map((a) => connectivity[e * interpolation.nodes.length + a]);
        if (from === to) continue;
        const [twin, opposite] = [seen.get(key(from, to)), seen.get(key(to, from))];
        if (twin || (opposite && opposite.nodes.toReversed().join() !== nodes.join())) {
          const cause = twin ? "overlap" : "do not share all their nodes";
          const where = `between nodes ${nodeNumbers[from]} and ${nodeNumbers[to]}`;
          throw fault(itemOf("elements", name), `cells ${(twin ?? opposite)?.cell} and ${cell} ${cause} ${where}.`);
        }
        const [dx, dy] = [0, 1].map((k) => Math.abs(coordinates[2 * to + k] - coordinates[2 * from + k]));
        const reason = opposite && bondFault(opposite.element, elements[b], dx < dy);
        if (reason)
          throw fault(itemOf("elements", name), `cells ${opposite.cell} and ${cell} share a side, but ${reason}.`);
        seen.set(key(from, to), { nodes, cell, element: elements[b] });
      }
    }
  }
}

/** The mesh that a model lists node by node. Unused nodes are dropped, and clockwise cells are turned over. */
export function explicitMesh({ model, drawing: { points } }: Problem): Mesh {
  const groups = Object.entries(model.elements ?? {});
  const used = new Set(groups.flatMap(([, group]) => Object.values(group.cells).flat().map(String)));
  const kept = [...points].filter(([number]) => used.has(number));
  const indexOf = new Map(kept.map(([number], index) => [number, index]));
  const cells = new Map<string, { block: number; cell: number; sides: number[] }>();
  const requireNode = (number: number, item: Item): number | undefined => {
    if (!points.has(String(number))) throw fault(item, `there is no node ${number}.`);
    return indexOf.get(String(number));
  };

  const blocks = groups.map(([name, group], block): Block => {
    const interpolation = interpolationOf(group.element);
    const [count, sides] = [interpolation.nodes.length, interpolation.cell.sides.length];
    const turn = mirrored(interpolation);
    const connectivity = Object.entries(group.cells).flatMap(([number, listed], cell) => {
      const item = { label: `${itemOf("elements", name).label}, cell ${number}` };
      if (cells.has(number)) throw fault(item, "another cell has the same number.");
      if (listed.length !== count) throw fault(item, `${group.element} needs ${count} nodes, not ${listed.length}.`);
      const nodes = listed.flatMap((node) => requireNode(node, item) ?? []);
      checkRepeats(group.element, listed, item);
      const turned = isClockwise(nodes.slice(0, sides).map((node) => kept[node][1]));
      // Where each side as it was written is now: a turned side starts at what was its far end.
      cells.set(number, {
        block,
        cell,
        sides: interpolation.cell.sides.map(([, to], side) => (turned ? turn.indexOf(to) : side)),
      });
      return turned ? turn.map((a) => nodes[a]) : nodes;
    });
    if (connectivity.length === 0) throw fault(itemOf("elements", name), "it has no cells.");
    return { name, interpolation, connectivity: Int32Array.from(connectivity) };
  });

  const mesh: Mesh & Required<Pick<Mesh, "cellSets">> = {
    coordinates: Float64Array.from(kept.flatMap(([, at]) => at)),
    blocks,
    nodeSets: new Map(kept.map(([number], index) => [number, [index]])),
    facetSets: new Map(),
    cellSets: new Map(),
    nodeNumbers: kept.map(([number]) => number),
    cellNumbers: groups.map(([, group]) => Object.keys(group.cells)),
  };
  checkConforming(
    mesh,
    groups.map(([, group]) => group.element),
  );

  for (const [name, set] of Object.entries(model.sets ?? {})) {
    const item = itemOf("sets", name);
    if (Object.keys(set).length !== 1) throw fault(item, 'it needs just one of "nodes", "sides" and "cells".');
    const requireCell = (number: number): NonNullable<ReturnType<typeof cells.get>> => {
      const found = cells.get(String(number));
      if (!found) throw fault(item, `there is no cell ${number}.`);
      return found;
    };
    const facet = ([number, side]: [number, number]): Facet => {
      const { block, cell, sides } = requireCell(number);
      if (side < 1 || side > sides.length)
        throw fault(item, `cell ${number} has sides 1 to ${sides.length}, and no side ${side}.`);
      return { block, cell, side: sides[side - 1] };
    };
    if (set.nodes)
      mesh.nodeSets.set(
        name,
        set.nodes.flatMap((node) => requireNode(node, item) ?? []),
      );
    if (set.sides) mesh.facetSets.set(name, set.sides.map(facet));
    if (set.cells) mesh.cellSets.set(name, set.cells.map(requireCell));
  }
  return mesh;
}
