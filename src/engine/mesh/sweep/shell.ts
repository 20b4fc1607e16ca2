// Divided curves, drawn out into flat cells: a quadrilateral or two triangles for each segment and layer.
import type { Vec } from "../../../model/geometry/vector.ts";
import type { Solid } from "../../../model/resolve/solid.ts";
import { atLevel } from "../../../model/resolve/targets.ts";
import type { Interpolation } from "../../elements/interpolations/interpolation.ts";
import type { Block, Facet, Mesh } from "../mesh.ts";
import { LiftedNodes } from "./lifted-nodes.ts";

/** The nodes of a drawing's curves, in the order in which each is walked. */
export interface Profile {
  places: Vec[];
  points: [name: string, node: number][];
  shells: { name: string; interpolation: Interpolation; walls: { name: string; nodes: number[] }[] }[];
}

type Corner = [node: number, station: number];

/** The corners of a quadrilateral, and of the triangles on either of its diagonals. */
const WHOLE = [[0, 1, 2, 3]];
const HALVES = [
  [
    [0, 1, 2],
    [2, 3, 0],
  ],
  [
    [3, 0, 1],
    [1, 2, 3],
  ],
];

function enter<T>(sets: Map<string, T[]>, name: string, entry: T): void {
  if (!sets.get(name)?.push(entry)) sets.set(name, [entry]);
}

export function sweptShell(
  { places, points, shells }: Profile,
  solid: Solid,
  stations: number[],
  tolerance: number,
): Mesh {
  const lifted = new LiftedNodes(
    { dimension: 2, coordinates: Float64Array.from(places.flat()) },
    solid,
    stations,
    tolerance,
  );
  const { coordinates } = lifted;
  const [nodeSets, facetSets, cellSets] = [
    new Map<string, number[]>(),
    new Map<string, Facet[]>(),
    new Map<string, Omit<Facet, "side">[]>(),
  ];
  const middles = new Map<string, number>();
  // Cells are flat, so the nodes between corners lie on chords.
  const middleOf = (nodes: number[]): number => {
    if (nodes.every((node) => node === nodes[0])) return nodes[0];
    const key = nodes.toSorted().join();
    if (!middles.has(key)) {
      middles.set(key, coordinates.length / 3);
      coordinates.push(
        ...[0, 1, 2].map((k) => nodes.reduce((sum, node) => sum + coordinates[3 * node + k], 0) / nodes.length),
      );
    }
    return middles.get(key) ?? 0;
  };
  const namesOfSide = (wall: string, [from, start]: Corner, [to, end]: Corner): string[] => {
    if (from === to) return points.flatMap(([name, node]) => (node === from ? name : []));
    return start === end && solid.levels.includes(stations[start]) ? [atLevel(wall, stations[start])] : [];
  };

  const blocks = shells.map(({ name, interpolation, walls }, block): Block => {
    const [count, built]: [number, number[]] = [interpolation.nodes.length, []];
    for (const wall of walls) {
      for (let k = 0; k + 1 < wall.nodes.length; k++) {
        for (let layer = 0; layer + 1 < stations.length; layer++) {
          const [from, to] = [wall.nodes[k], wall.nodes[k + 1]];
          const around: Corner[] = [
            [from, layer],
            [to, layer],
            [to, layer + 1],
            [from, layer + 1],
          ];
          for (const picked of count === 3 ? HALVES[(k + layer) % 2] : WHOLE) {
            const corners = picked.map((i) => around[i]);
            const nodes = corners.map((corner) => lifted.at(...corner));
            if (new Set(nodes).size < 3) continue;
            const [cell, next] = [built.length / count, (side: number): number => (side + 1) % nodes.length];
            built.push(...nodes);
            if (count > 4) built.push(...nodes.map((node, side) => middleOf([node, nodes[next(side)]])));
            if (count === 9) built.push(middleOf(nodes));
            enter(cellSets, wall.name, { block, cell });
            for (const [side, corner] of corners.entries())
              if (nodes[side] !== nodes[next(side)])
                for (const set of namesOfSide(wall.name, corner, corners[next(side)]))
                  enter(facetSets, set, { block, cell, side });
          }
        }
      }
    }
    return { name, interpolation, connectivity: Int32Array.from(built) };
  });
  for (const [name, node] of points) {
    for (const level of solid.levels) nodeSets.set(atLevel(name, level), [lifted.at(node, stations.indexOf(level))]);
    if (lifted.isOnAxis(node)) nodeSets.set(name, [lifted.at(node, 0)]);
  }
  return { dimension: 3, coordinates: Float64Array.from(coordinates), blocks, nodeSets, facetSets, cellSets };
}
