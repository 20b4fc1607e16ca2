import type { Vec } from "../../model/geometry/vector.ts";
import type { Dimension } from "../../model/physics.ts";
import type { Interpolation } from "../elements/interpolations/interpolation.ts";

/** The cells of one region, all of one kind. */
export interface Block {
  name: string;
  interpolation: Interpolation;
  /** The nodes of cell e, in the interpolation's order, from e * interpolation.nodes.length. */
  connectivity: Int32Array;
}

/** One side of one cell. */
export interface Facet {
  block: number;
  cell: number;
  side: number;
}

/** One element of a member. */
export interface LineCell {
  /** Its member's place in the model, and the curve that it is on. */
  member: number;
  memberName: string;
  curve: string;
  /** Its ends, in the curve's direction, and then the nodes between. */
  nodes: number[];
  /** The curve's parameters at its ends. */
  range: [number, number];
  hinged: [boolean, boolean];
}

/** Along one direction, a node moves as a blend of others. */
export interface Tie {
  node: number;
  direction: Vec;
  follows: [node: number, share: number][];
}

/** Nodes and cells, with the names by which supports, loads and probes find them. Every node is in some element. */
export interface Mesh {
  dimension: Dimension;
  /** Those of node n, from n * dimension. */
  coordinates: Float64Array;
  /** One for each region, in the model's order. */
  blocks: Block[];
  /** The node at each named point that is part of the mesh, or the nodes of a named set. */
  nodeSets: Map<string, number[]>;
  /** The cell sides along each curve. A curve between two regions has the sides of both. In a solid they are faces. */
  facetSets: Map<string, Facet[]>;
  /** In a solid, the cell edges along each named line: each is its two ends, and then its middle if it has one. */
  edgeSets?: Map<string, number[][]>;
  /** The plane mesh that a swept one or a plate was made from. */
  drawn?: Mesh;
  /** The levels between its layers. Cell e of a block is in layer e modulo their number, and over the plane cell `over[block][e]`. */
  swept?: { stations: number[]; over: Int32Array[] };
  lines?: LineCell[];
  ties?: Tie[];
  /** For each node that has been added on a side of an explicit mesh, the nodes that the side had. */
  addedBetween?: Map<number, number[]>;
  /** An explicit mesh has its file's own numbers for the nodes and for each block's cells, and its sets of cells. */
  nodeNumbers?: string[];
  cellNumbers?: string[][];
  cellSets?: Map<string, { block: number; cell: number }[]>;
}

/** A solid's cells have three; those of a plate or a shell have two, though they lie in space. */
export const cellDimension = ({ blocks, dimension }: Mesh): number =>
  blocks[0]?.interpolation.cell.dimension ?? dimension;
export const hasSurfaces = (mesh: Mesh): boolean => cellDimension(mesh) < mesh.dimension;

export const nodeCount = (mesh: Pick<Mesh, "coordinates" | "dimension">): number =>
  mesh.coordinates.length / mesh.dimension;
export const cellCount = (block: Block): number => block.connectivity.length / block.interpolation.nodes.length;
export const elementCount = (mesh: Mesh): number => mesh.blocks.reduce((sum, block) => sum + cellCount(block), 0);
