// Meshes of plane cells in space: plates and shells.
import { fault } from "../../model/expression/scope.ts";
import { itemOf } from "../../model/resolve/drawing.ts";
import { sideNodes } from "../elements/interpolations/interpolation.ts";
import { FacetValues } from "../elements/surfaces/facet.ts";
import { adjacencyOf } from "./adjacency.ts";
import { type Block, type Facet, type Mesh, nodeCount } from "./mesh.ts";

/** A plane mesh as a plate, in the plane z = 0. */
export function inSpace(plane: Mesh): Mesh {
  const coordinates = new Float64Array(3 * nodeCount(plane));
  for (let node = 0; node < nodeCount(plane); node++)
    coordinates.set(plane.coordinates.subarray(2 * node, 2 * node + 2), 3 * node);
  return { ...plane, dimension: 3, coordinates, drawn: plane };
}

/** Any number of a shell's cells may meet along an edge, either way up, but they hold the same nodes on it. */
export function checkSeams(mesh: Mesh): void {
  const { blocks, nodeNumbers = [], cellNumbers = [] } = mesh;
  const adjacency = adjacencyOf(mesh);
  const nodesOf = ({ block, cell, side }: Facet): number[] => {
    const { interpolation, connectivity } = blocks[block];
    return sideNodes(interpolation, side).map((a) => connectivity[cell * interpolation.nodes.length + a]);
  };
  for (const [id, across] of adjacency.across.entries()) {
    if (across < 0) continue;
    const [own, other] = [adjacency.facetOf(id), adjacency.facetOf(across)];
    const [from, to, middle] = nodesOf(own);
    if (middle !== nodesOf(other)[2])
      throw fault(
        itemOf("elements", blocks[own.block].name),
        `cells ${cellNumbers[own.block][own.cell]} and ${cellNumbers[other.block][other.cell]} do not share all their nodes between nodes ${nodeNumbers[from]} and ${nodeNumbers[to]}.`,
      );
  }
}

/** A block's cells, each in its own plane and with nodes of its own, for whatever measures plane cells. */
export function laidFlat({ coordinates }: Mesh, block: Block): [Float64Array, Block] {
  const { interpolation, connectivity } = block;
  const count = interpolation.nodes.length;
  const values = new FacetValues(interpolation, { points: [], weights: [] });
  const [flat, X] = [new Float64Array(2 * connectivity.length), new Float64Array(3 * count)];
  for (let first = 0; first < connectivity.length; first += count) {
    for (let i = 0; i < X.length; i++) X[i] = coordinates[3 * connectivity[first + Math.floor(i / 3)] + (i % 3)];
    values.moveTo(X);
    flat.set(values.flat, 2 * first);
  }
  return [flat, { ...block, connectivity: connectivity.map((_, entry) => entry) }];
}
