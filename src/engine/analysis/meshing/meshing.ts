import { CATALOGUE, planeCounterpart } from "../../../model/catalogue/catalogue.ts";
import { distanceTo } from "../../../model/geometry/curve.ts";
import { areaContains } from "../../../model/geometry/loop.ts";
import type { Vec } from "../../../model/geometry/vector.ts";
import { isExplicit, type Problem } from "../../../model/resolve/resolve.ts";
import { interpolationOf } from "../../elements/parts.ts";
import { explicitMesh } from "../../mesh/explicit.ts";
import { generateMesh } from "../../mesh/generate.ts";
import type { Mesh } from "../../mesh/mesh.ts";
import type { MeshRequest, Refinement } from "../../mesh/request.ts";
import { inSpace } from "../../mesh/surface.ts";
import { Contents } from "../cache.ts";
import { jointsOf, withMembers } from "./member-mesh.ts";
import { meshShell, stopsOf } from "./shell-meshing.ts";
import { choosesItsOwnSizes, type Density, meshSolid } from "./swept-meshing.ts";

export type { Density };

function meshRequest(problem: Problem, { coarsening = 1, gridFactor = 1 }: Density): MeshRequest {
  const { drawing, regions, loads, refine, meshSize } = problem;
  const { points, curves, tolerance } = drawing;
  const ends = new Set(
    regions.flatMap((region) => region.loops.flat().flatMap(({ curve }) => [curve.start, curve.end])),
  );
  const isOnRegion = (at: Vec): boolean =>
    regions.some(
      ({ loops }) => loops.flat().some(({ curve }) => distanceTo(curve, at) <= tolerance) || areaContains(loops, at),
    );
  const wanted = new Set(
    problem.solid
      ? [...problem.supports, ...loads, ...problem.constraints, ...problem.conditions].flatMap(
          ({ item }) => item.on ?? [],
        )
      : [...jointsOf(problem), ...loads.flatMap(({ on }) => on.point)],
  );
  // Only points that shape the mesh are named, so that moving a probe or loading a corner keeps it.
  const anchors = [...points]
    .filter(([name, at]) => wanted.has(name) && !ends.has(at) && isOnRegion(at))
    .map(([name]) => name);
  const pick = <T>(from: Map<string, T>, names: string[]): T[] =>
    names.flatMap((name) => (from.has(name) ? [from.get(name) as T] : []));
  return {
    regions: regions.map(({ name, loops, element, grid, bias, distortion }) => ({
      name,
      loops,
      grid: grid && [grid[0] * gridFactor, grid[1] * gridFactor],
      bias,
      distortion,
      interpolation: interpolationOf(planeCounterpart(element)),
    })),
    points: new Map([...points].filter(([name, at]) => anchors.includes(name) || ends.has(at))),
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

type Plan = { keys: unknown[]; build(): Mesh };

function regionPlan(problem: Problem, density: Density): Plan {
  const lifted = (mesh: Mesh): Mesh => (problem.physics === "plate" ? inSpace(mesh) : mesh);
  if (problem.solid && problem.shells.length > 0) {
    const { solid: sweep, shells, meshSize, refine, drawing } = problem;
    const parts = shells.map(({ name, walls, divisions, element }) => [
      name,
      walls,
      divisions,
      CATALOGUE[element].interpolation,
    ]);
    const refined = refine.map((entry) => [entry, entry.on.point.map((name) => drawing.points.get(name))]);
    return {
      keys: [JSON.stringify([sweep, parts, meshSize, refined, stopsOf(problem), density]), undefined],
      build: () => meshShell(problem, sweep, density),
    };
  }
  if (isExplicit(problem.model)) {
    const { elements = {}, sets } = problem.model;
    const cells = Object.entries(elements).map(([name, group]) => [
      name,
      CATALOGUE[group.element].interpolation,
      group.cells,
    ]);
    return {
      keys: [
        new Contents([problem.physics === "shell" || problem.dimension, problem.drawing.points, cells, sets]),
        undefined,
      ],
      build: () => lifted(explicitMesh(problem)),
    };
  }
  if (problem.regions.length === 0) {
    return {
      keys: [problem.dimension, undefined],
      build: () => ({
        dimension: problem.dimension,
        coordinates: new Float64Array(),
        blocks: [],
        nodeSets: new Map(),
        facetSets: new Map(),
      }),
    };
  }
  const request = meshRequest(problem, density);
  const { spots } = density;
  const { solid } = problem;
  const swept = solid && [
    solid,
    density.gridFactor,
    density.layers,
    choosesItsOwnSizes(problem),
    problem.regions.map(({ element }) => CATALOGUE[element].shape),
  ];
  return {
    keys: [JSON.stringify([{ ...request, points: [...request.points] }, swept, problem.dimension]), spots],
    build: () => (solid ? meshSolid(problem, solid, request, density) : lifted(generateMesh({ ...request, spots }))),
  };
}

/** How to mesh a problem, with keys that change whenever the mesh would. */
export function meshPlan(problem: Problem, density: Density): Plan {
  const { members, springs, loads, drawing, model } = problem;
  const { keys, build } = regionPlan(problem, density);
  const { gridFactor = 1 } = density;
  const lines = members.length + springs.length > 0 && [
    members,
    model.members,
    model.parameters,
    [...drawing.points],
    [...jointsOf(problem)],
    springs.map(({ points }) => points),
    problem.supports.map(({ on }) => on.point),
    loads.map(({ on }) => on.point),
    gridFactor,
  ];
  return { keys: [...keys, JSON.stringify(lines)], build: () => withMembers(build(), problem, gridFactor) };
}
