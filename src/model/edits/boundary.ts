// The outline of a plane explicit mesh, in runs from corner to corner, and its cells as polygons.
import { cornerCount, nodesOnSides } from "../catalogue/catalogue.ts";
import { angleBetween, subtract, toRadians, type Vec } from "../geometry/vector.ts";
import type { Model, SectionEntry } from "../schema.ts";
import type { Sketch } from "../sketch.ts";

/** A side of a cell, counted from 1, with its nodes from end to end. */
export interface MeshSide {
  cell: number;
  side: number;
  nodes: number[];
}

/** An outline that turns by more than this has a corner. */
const CORNER = toRadians(35);

export function nodesOfSide({ element }: SectionEntry, cell: number[], side: number): number[] {
  const [corners, between] = [cornerCount(element), nodesOnSides(element)];
  const first = between.slice(0, side - 1).reduce((sum, count) => sum + count, corners);
  return [cell[side - 1], ...cell.slice(first, first + between[side - 1]), cell[side % corners]];
}

/** The sides that only one of some cells has. */
export function outerSides(cells: Iterable<[number: number, nodes: number[], group: SectionEntry]>): MeshSide[] {
  const seen = new Map<number | string, [number, number[], SectionEntry, number]>();
  for (const [number, nodes, group] of cells) {
    const corners = cornerCount(group.element);
    for (let side = 1; side <= corners; side++) {
      const [a, b] = [nodes[side - 1], nodes[side % corners]];
      const [low, high] = a < b ? [a, b] : [b, a];
      // A number is much the quicker key, while it is exact.
      const key = high < 2 ** 26 ? low * 2 ** 26 + high : `${low} ${high}`;
      if (a !== b && !seen.delete(key)) seen.set(key, [number, nodes, group, side]);
    }
  }
  return [...seen.values()].map(([cell, nodes, group, side]) => ({
    cell,
    side,
    nodes: nodesOfSide(group, nodes, side),
  }));
}

export function* cellsOf(groups: Model["elements"] = {}): Generator<[number, number[], SectionEntry]> {
  for (const group of Object.values(groups))
    for (const number in group.cells) yield [Number(number), group.cells[number], group];
}

/** Parts an outline at its corners, and wherever more than two sides meet. */
export function runsOf(sides: MeshSide[], { points }: Sketch): { runs: MeshSide[][]; corners: Set<number> } {
  const ends = ({ nodes }: MeshSide): number[] => [nodes[0], nodes[nodes.length - 1]];
  const meeting = new Map<number, MeshSide[]>();
  for (const side of sides) for (const end of ends(side)) meeting.set(end, [...(meeting.get(end) ?? []), side]);
  const placeOf = (node: number): Vec => points.get(String(node)) ?? [0, 0];
  const corners = new Set<number>();
  for (const [node, pair] of meeting) {
    const [before, after] = pair.map(({ nodes }) => placeOf(nodes[0] === node ? nodes[1] : nodes[nodes.length - 2]));
    const at = placeOf(node);
    if (pair.length !== 2 || Math.abs(angleBetween(subtract(at, before), subtract(after, at))) > CORNER)
      corners.add(node);
  }
  const left = new Set(sides);
  const runs: MeshSide[][] = [];
  for (const first of left) {
    const run = [first];
    left.delete(first);
    for (const side of run)
      for (const end of ends(side))
        if (!corners.has(end)) run.push(...(meeting.get(end) ?? []).filter((next) => left.delete(next)));
    runs.push(run);
  }
  return { runs, corners };
}
