// The same plate or shell, in elements that do not lock.

import { CATALOGUE, type ElementName } from "../../../model/catalogue/catalogue.ts";
import { LIMITS } from "../../../model/limits.ts";
import type { Problem } from "../../../model/resolve/resolve.ts";
import type { Section } from "../../../model/resolve/sections.ts";
import { cellNodes } from "../../analysis/selection.ts";
import type { Solution } from "../../analysis/solution.ts";
import { shapeValues } from "../../elements/interpolations/interpolation.ts";
import { interpolationOf } from "../../elements/parts.ts";
import { surfaceOf } from "../../elements/surfaces/flat-shell.ts";
import { cellCount, type Mesh, nodeCount } from "../../mesh/mesh.ts";
import { twinLoads } from "../twin-loads.ts";

export interface Variant {
  mesh: Mesh;
  problem: Problem;
}

export const isMindlin = (section: Section): boolean => ["mindlin", "selective"].includes(surfaceOf(section).bending);

/** It is thin, and stretches as T3, Q4, Q8 or Q9 does. */
export function hasPlainMembrane(section: Section): boolean {
  const { thin = false, freedom } = surfaceOf(section);
  return thin && freedom !== "bending";
}

/** A drawn mesh of plain membranes is meshed again up to this many nodes, if its estimated error is over this much. */
const [REMESHED, SUSPICIOUS] = [2000, 0.1];

export const mayRemesh = ({ mesh, problem, errorEstimate }: Solution): boolean =>
  !mesh.nodeNumbers &&
  nodeCount(mesh) <= REMESHED &&
  errorEstimate > SUSPICIOUS &&
  problem.sections.some(hasPlainMembrane);

export const surfaceMayLock = (solution: Solution): boolean =>
  nodeCount(solution.mesh) <= LIMITS.twinNodes &&
  solution.mesh.blocks.every(({ interpolation }) => interpolation.order < 3) &&
  (solution.problem.sections.some((section) => isMindlin(section) || section.element === "LINTRI") ||
    mayRemesh(solution));

export const withElements = (problem: Problem, elementOf: (section: Section) => ElementName | undefined): Problem => ({
  ...problem,
  sections: problem.sections.map((section) => {
    const element = elementOf(section);
    return element ? { ...section, element, quadrature: undefined } : section;
  }),
});

/** Of the nine nodes, those of the quarter at each corner. */
const QUARTERS = [0, 4, 8, 7, 4, 1, 5, 8, 8, 5, 2, 6, 7, 8, 6, 3];

/** Each quadratic cell as four linear ones. Every old node keeps its number, so supports and loads stay where they are. */
function quartered(mesh: Mesh): Mesh {
  const coordinates = Array.from(mesh.coordinates);
  const addedBetween = new Map<number, number[]>();
  const isSplit = (block: number): boolean => mesh.blocks[block].interpolation.order > 1;
  const blocks = mesh.blocks.map((block, b) => {
    if (!isSplit(b)) return block;
    const N = shapeValues(block.interpolation, [0, 0]);
    const connectivity = new Int32Array(QUARTERS.length * cellCount(block));
    for (let cell = 0; cell < cellCount(block); cell++) {
      const nodes = [...cellNodes(mesh, b, cell)];
      if (nodes.length === 8) {
        const middle = [0, 1, 2].map((k) => nodes.reduce((sum, node, a) => sum + N[a] * coordinates[3 * node + k], 0));
        addedBetween.set(coordinates.length / 3, nodes.slice(4));
        nodes.push(coordinates.push(...middle) / 3 - 1);
      }
      connectivity.set(
        QUARTERS.map((a) => nodes[a]),
        QUARTERS.length * cell,
      );
    }
    return { name: block.name, interpolation: interpolationOf("MITC4"), connectivity };
  });
  const remapped = <T extends { block: number; cell: number }>(
    sets: Map<string, T[]>,
    piecesOf: (entry: T) => number[],
  ): Map<string, T[]> =>
    new Map(
      [...sets].map(([name, entries]) => [
        name,
        entries.flatMap((entry) =>
          isSplit(entry.block) ? piecesOf(entry).map((piece) => ({ ...entry, cell: 4 * entry.cell + piece })) : [entry],
        ),
      ]),
    );
  return {
    ...mesh,
    coordinates: Float64Array.from(coordinates),
    blocks,
    facetSets: remapped(mesh.facetSets, ({ side }) => [side, (side + 1) % 4]),
    cellSets: mesh.cellSets && remapped(mesh.cellSets, () => [0, 1, 2, 3]),
    cellNumbers: undefined,
    addedBetween,
  };
}

/** MITC4 on the nodes of every Mindlin element. */
export function twinOf({ mesh, problem }: Variant): Variant {
  const isQuadratic = ({ element }: Section): boolean => CATALOGUE[element].order > 1;
  const cells = problem.sections.some(isQuadratic) ? quartered(mesh) : mesh;
  const loaded = { ...problem, loads: twinLoads(problem.loads, mesh, cells) };
  return {
    mesh: cells,
    problem: withElements(loaded, (section) => (isMindlin(section) || isQuadratic(section) ? "MITC4" : undefined)),
  };
}
