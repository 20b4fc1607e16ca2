import { isExplicit, type Problem } from "../../model/resolve/resolve.ts";
import { interpolationOf } from "../elements/parts.ts";
import { explicitMesh } from "../mesh/explicit.ts";
import { generateMesh } from "../mesh/generate.ts";
import type { Mesh } from "../mesh/mesh.ts";
import type { MeshRequest, Refinement } from "../mesh/request.ts";

/** How much finer or coarser than the model asks a mesh is to be. */
export interface Density extends Partial<Pick<MeshRequest, "coarsening" | "spots">> {
  /** Multiplies the cells along each side of every grid. */
  gridFactor?: number;
}

function meshRequest(
  { drawing, regions, supports, loads, refine, meshSize }: Problem,
  { coarsening = 1, gridFactor = 1 }: Density,
): MeshRequest {
  const { points, curves } = drawing;
  const ends = new Set(
    regions.flatMap((region) => region.loops.flat().flatMap(({ curve }) => [curve.start, curve.end])),
  );
  const held = new Set([...supports, ...loads].flatMap(({ on }) => on.point));
  // Only points that shape the mesh are named, so that moving a probe or loading a corner keeps it.
  const anchors = [...points].filter(([name, at]) => held.has(name) && !ends.has(at)).map(([name]) => name);
  const pick = <T>(from: Map<string, T>, names: string[]): T[] =>
    names.flatMap((name) => (from.has(name) ? [from.get(name) as T] : []));
  return {
    regions: regions.map(({ name, loops, element, grid, bias, distortion }) => ({
      name,
      loops,
      grid: grid && [grid[0] * gridFactor, grid[1] * gridFactor],
      bias,
      distortion,
      interpolation: interpolationOf(element),
    })),
    points: new Map([...points].filter(([name, at]) => held.has(name) || ends.has(at))),
    anchors,
    size: meshSize,
    refine: refine.flatMap(({ on, size }): Refinement[] => [
      ...pick(points, on.point).map((point) => ({ point, size })),
      ...pick(curves, on.curve).map((curve) => ({ curve, size })),
      ...on.region.map((region) => ({ region, size })),
    ]),
    coarsening,
  };
}

/** How to mesh a problem, with keys that change whenever the mesh would. */
export function meshPlan(problem: Problem, density: Density): { keys: unknown[]; build(): Mesh } {
  if (isExplicit(problem.model)) {
    const { elements = {}, sets } = problem.model;
    const cells = Object.entries(elements).map(([name, group]) => [name, group.element, group.cells]);
    return { keys: [JSON.stringify([[...problem.drawing.points], cells, sets])], build: () => explicitMesh(problem) };
  }
  const request = meshRequest(problem, density);
  const { spots } = density;
  return {
    keys: [JSON.stringify({ ...request, points: [...request.points] }), spots],
    build: () => generateMesh({ ...request, spots }),
  };
}
