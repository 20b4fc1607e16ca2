// The places of a solid that a cure can name.
import { pointAt } from "../../model/geometry/curve.ts";
import { sweptPoint } from "../../model/geometry/sweep.ts";
import { add, scale, type Vec } from "../../model/geometry/vector.ts";
import type { Problem } from "../../model/resolve/resolve.ts";
import { atLevel } from "../../model/resolve/targets.ts";
import { joinSides, positionOf } from "../analysis/selection.ts";
import type { Mesh } from "../mesh/mesh.ts";

/** At most so many, from all through a list. The golden ratio keeps them out of step with the rows of a grid. */
export function someOf<T>(all: T[], most: number): T[] {
  if (all.length <= most) return all;
  return Array.from({ length: most }, (_, i) => all[Math.floor(((i * 0.6180339887) % 1) * all.length)]);
}

export const middleOf = (mesh: Mesh, nodes: ArrayLike<number>): Vec =>
  scale(Array.from(nodes, (node) => positionOf(mesh, node)).reduce(add), 1 / nodes.length);

export function nodesWithin({ coordinates, dimension }: Mesh, at: Vec, radius: number): number[] {
  const [x, y, z = 0] = at;
  const nodes: number[] = [];
  for (let i = 0; i < coordinates.length; i += dimension) {
    const depth = dimension === 3 ? coordinates[i + 2] - z : 0;
    if ((coordinates[i] - x) ** 2 + (coordinates[i + 1] - y) ** 2 + depth ** 2 <= radius ** 2)
      nodes.push(i / dimension);
  }
  return nodes;
}

export interface DrawnFace {
  /** As a support or a load gives it. */
  place: { on: string[]; level?: number };
  words: string;
  nodes: number[];
  middle: Vec;
}

/** The outer faces of a swept solid: those that its outlines sweep, and its ends. */
export function drawnFaces({ regions, solid }: Problem, mesh: Mesh): DrawnFace[] {
  const nodesOf = (set: string): number[] => [
    ...new Set(joinSides(mesh, mesh.facetSets.get(set) ?? []).flatMap(({ inside, nodes }) => (inside ? [] : nodes))),
  ];
  return regions.flatMap(({ name: region, loops }) => {
    const sides = loops[0].flatMap(({ name, curve }): DrawnFace[] => {
      const nodes = nodesOf(name);
      if (!solid || nodes.length === 0) return [];
      return [
        {
          place: { on: [name] },
          words: `the face ${name}`,
          nodes,
          middle: sweptPoint(solid, pointAt(curve, 0.5), 0.5),
        },
      ];
    });
    const ends = [0, 1].flatMap((level): DrawnFace[] => {
      const nodes = nodesOf(atLevel(region, level));
      const words = `the ${level === 0 ? "start" : "end"} face of ${region}`;
      return nodes.length > 0 ? [{ place: { on: [region], level }, words, nodes, middle: middleOf(mesh, nodes) }] : [];
    });
    return [...sides, ...ends];
  });
}
