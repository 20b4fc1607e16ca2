// How finely a swept solid is meshed.
import { TooManyNodes } from "../../../model/finding.ts";
import { signedArea } from "../../../model/geometry/loop.ts";
import { LIMITS } from "../../../model/limits.ts";
import { formatCount } from "../../../model/numbers.ts";
import type { Problem } from "../../../model/resolve/resolve.ts";
import type { Solid } from "../../../model/resolve/solid.ts";
import { interpolationOf } from "../../elements/parts.ts";
import { generateMesh } from "../../mesh/generate.ts";
import { elementCount, type Mesh, nodeCount } from "../../mesh/mesh.ts";
import type { MeshRequest } from "../../mesh/request.ts";
import { stationsOf, usualLayers } from "../../mesh/sweep/layers.ts";
import { sweptMesh } from "../../mesh/sweep/sweep.ts";

/** How much finer or coarser than the model asks a mesh is to be. */
export interface Density extends Partial<Pick<MeshRequest, "coarsening" | "spots">> {
  /** Multiplies the cells along each side of every grid, and the elements along every member. */
  gridFactor?: number;
  /** Of a swept solid. Without it they follow the other two. */
  layers?: number;
}

/** What multiplies the sizes that curves and gaps ask for, and what multiplies the usual size. */
type Thrift = [details: number, size: number];

/** A solid that gives no sizes takes the first of these that brings it to about so many nodes, which solve in a second. */
const THRIFTS: Thrift[] = [
  [1, 1],
  [1.5, 1],
  [2, 1],
  [2, 1.5],
  [3, 1.5],
  [4, 2],
];
const USUAL_NODES = 5500;

export const choosesItsOwnSizes = ({ model, refine, regions }: Problem): boolean =>
  model.analysis?.type !== "fourier" &&
  model.mesh?.size === undefined &&
  refine.length === 0 &&
  regions.every(({ grid }) => !grid);

const orderOf = ({ regions }: Problem): number =>
  Math.max(...regions.map(({ element }) => interpolationOf(element).order));

function layersFor(problem: Problem, solid: Solid, size: number, [, coarser]: Thrift): number {
  const usual = usualLayers(solid, size * coarser, orderOf(problem));
  return solid.type === "revolve" && coarser > 1 ? Math.max(2, 2 * Math.round((3 * usual) / 8)) : usual;
}

const thrifty = (request: MeshRequest, [details, size]: Thrift): MeshRequest => ({
  ...request,
  size: (request.size * size) / details,
  coarsening: request.coarsening * details,
});

/** It goes by the model alone, so that previews, passes and studies all start from the same mesh. */
function thriftOf(problem: Problem, solid: Solid, request: MeshRequest): Thrift {
  if (!choosesItsOwnSizes(problem)) return THRIFTS[0];
  // Half way through a layer, bricks and wedges have nodes only over their corners.
  const copies = problem.regions.some(({ element }) => element === "Tet10") ? 2 : orderOf(problem) > 1 ? 1.35 : 1;
  const fits = (thrift: Thrift): boolean => {
    const layers = Math.min(solid.layers ?? Infinity, layersFor(problem, solid, problem.meshSize, thrift));
    const plane = generateMesh(thrifty({ ...request, coarsening: 1 }, thrift));
    return nodeCount(plane) * (copies * layers + 1) <= USUAL_NODES;
  };
  return THRIFTS.slice(0, -1).find(fits) ?? THRIFTS[THRIFTS.length - 1];
}

export function meshSolid(problem: Problem, solid: Solid, request: MeshRequest, density: Density): Mesh {
  const { coarsening = 1, gridFactor = 1, spots } = density;
  const { regions, meshSize, drawing } = problem;
  const thrift = thriftOf(problem, solid, request);
  const plane = generateMesh({ ...thrifty(request, thrift), spots });
  // A grid has a size of its own.
  const area = regions.flatMap(({ loops }) => loops).reduce((sum, loop) => sum + signedArea(loop), 0);
  const size = regions.every(({ grid }) => grid) ? gridFactor * Math.sqrt(area / elementCount(plane)) : meshSize;
  const asked = solid.layers ?? layersFor(problem, solid, size, thrift);
  const layers =
    density.layers ??
    Math.max(Math.min(asked, 3), Math.round(asked * (gridFactor === 1 ? 1 / coarsening : gridFactor)));
  const nodes = nodeCount(plane) * (orderOf(problem) * layers + 1);
  if (nodes > LIMITS.nodes) {
    throw new TooManyNodes(
      nodes,
      `The solid would have about ${formatCount(nodes)} nodes, and the limit is ${formatCount(LIMITS.nodes)}. Use a larger mesh size, or fewer layers.`,
    );
  }
  const interpolations = regions.map(({ element }) => interpolationOf(element));
  return sweptMesh(plane, solid, interpolations, stationsOf(solid, layers), drawing.tolerance);
}
