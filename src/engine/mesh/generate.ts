import { ModelError } from "../../model/finding.ts";
import { LIMITS } from "../../model/limits.ts";
import { formatPoint } from "../../model/numbers.ts";
import { type Anchor, placeAnchors } from "./anchors.ts";
import { meshFreeRegions } from "./free-regions.ts";
import { divideGrids, gridNodeAt, meshGrid } from "./grid.ts";
import type { Facet, Mesh } from "./mesh.ts";
import type { NodeTable } from "./nodes.ts";
import { type Outline, outlineOf, placeKey } from "./outline.ts";
import type { Patch } from "./patch.ts";
import type { MeshRequest } from "./request.ts";
import { checkGrids, tooLarge } from "./sizing/estimate.ts";

/** Meshes a drawing. The same request always gives the same mesh. Throws a ModelError if there can be none. */
export function generateMesh(request: MeshRequest): Mesh {
  checkRequest(request);
  checkGrids(request.regions);
  const outline = outlineOf(request.regions);
  const anchors = placeAnchors(request, outline);
  const { table, patches: free } = meshFreeRegions(request, outline, anchors, divideGrids(outline));
  const patches = request.regions.map((region, index) =>
    region.grid ? meshGrid(region, region.grid, outline, table) : (free.get(index) as Patch),
  );
  if (table.count > 1.25 * LIMITS.nodes) throw tooLarge(table.count, "Raise the element size or the refinement sizes.");

  const named = new Map<string, number>();
  for (const [name, point] of request.points) {
    const junction = outline.junctions.get(placeKey(point));
    if (junction) named.set(name, table.at(junction));
  }
  for (const anchor of anchors) {
    const node = nodeOfAnchor(anchor, outline, patches, table);
    for (const name of anchor.names) if (!named.has(name)) named.set(name, node);
  }

  const { coordinates, numbers } = renumber(patches, table);
  const nodeSets = new Map<string, number[]>();
  for (const [name, node] of named) {
    if (numbers[node] < 0) throw strandedAnchor(name, table, node);
    nodeSets.set(name, [numbers[node]]);
  }
  const blocks = request.regions.map(({ name, interpolation }, index) => ({
    name,
    interpolation,
    connectivity: patches[index].connectivity,
  }));
  return { dimension: 2, coordinates, blocks, nodeSets, facetSets: facetSetsOf(patches, outline) };
}

function checkRequest({ size, refine, coarsening }: MeshRequest): void {
  if (![size, coarsening, ...refine.map((refinement) => refinement.size)].every((value) => value > 0)) {
    throw new ModelError("Element sizes must be greater than zero.");
  }
}

function nodeOfAnchor(anchor: Anchor, outline: Outline, patches: Patch[], table: NodeTable): number {
  if (anchor.kind !== "grid") return table.at(anchor.kind === "junction" ? anchor.junction : anchor);
  return gridNodeAt(anchor, outline.regions[anchor.region].name, patches[anchor.region], outline, table);
}

/** An anchor that lies between a curve and the long chord that a neighbouring grid makes of it. */
function strandedAnchor(name: string, table: NodeTable, node: number): ModelError {
  const at = table.pointOf(node);
  return new ModelError(
    `Point "${name}" at ${formatPoint(at)} is too close to a grid's curved side to get a node. ` +
      "Move it, or give the grid more cells.",
    { on: [name], at },
  );
}

/** Numbers the nodes in the order in which the cells use them, and rewrites the patches to match. */
function renumber(patches: Patch[], table: NodeTable): { coordinates: Float64Array; numbers: Int32Array } {
  const numbers = new Int32Array(table.count).fill(-1);
  const coordinates = new Float64Array(2 * table.count);
  let count = 0;
  for (const { connectivity } of patches) {
    for (let i = 0; i < connectivity.length; i++) {
      const node = connectivity[i];
      if (numbers[node] < 0) {
        coordinates[2 * count] = table.coordinates[2 * node];
        coordinates[2 * count + 1] = table.coordinates[2 * node + 1];
        numbers[node] = count++;
      }
      connectivity[i] = numbers[node];
    }
  }
  return { coordinates, numbers };
}

/** Each curve's facets, region by region, and in order along the curve. */
function facetSetsOf(patches: Patch[], outline: Outline): Map<string, Facet[]> {
  const sets = new Map([...outline.borders.keys()].map((name): [string, Facet[]] => [name, []]));
  patches.forEach(({ borderSides }, block) => {
    for (const { border, cell, side } of borderSides.toSorted((a, b) => a.index - b.index)) {
      sets.get(border.name)?.push({ block, cell, side });
    }
  });
  return sets;
}
