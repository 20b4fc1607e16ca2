import { add, crossInSpace, scale, subtract, unit, type Vec, vectorOf } from "../../model/geometry/vector.ts";
import { cellNodes, joinSides, positionOf } from "../analysis/selection.ts";
import type { Cell } from "../elements/cells/cell.ts";
import { quadrilateral } from "../elements/cells/quadrilateral.ts";
import { triangle } from "../elements/cells/triangle.ts";
import { onSide, shapeValues } from "../elements/interpolations/interpolation.ts";
import { adjacencyOf } from "../mesh/adjacency.ts";
import { cellCount, type Facet, hasSurfaces, type Mesh, nodeCount } from "../mesh/mesh.ts";
import { type Tiling, tilingOf } from "./tiling.ts";

/** A cell's face that no other cell covers. A plane cell in space is all one face, which counts as its side 0. */
export interface Tile extends Facet {
  /** Nodes, anticlockwise from outside. */
  corners: number[];
  tiling: Tiling;
  /** The first of its vertices in the picture. */
  first: number;
}

/** A cell's edge on the skin. */
export interface Seam {
  ends: [number, number];
  /** The tiles that meet there, each with which of its sides this is. */
  tiles: [tile: number, side: number][];
}

/** Faces are cut finer until the skin has about this many triangles. */
const TRIANGLE_BUDGET = 20_000;

export const shapeOf = (corners: number): typeof triangle => (corners === 3 ? triangle : quadrilateral);

const facesOf = (cell: Cell): number[][] => (cell.dimension === 3 ? cell.sides : [[...cell.corners.keys()]]);
const onFace = (cell: Cell, side: number, at: number[]): number[] =>
  cell.dimension === 3 ? onSide(cell, side, at) : at;

export function cornersOf(mesh: Mesh, { block, cell, side }: Facet): number[] {
  const nodes = cellNodes(mesh, block, cell);
  return facesOf(mesh.blocks[block].interpolation.cell)[side].map((corner) => nodes[corner]);
}

/** Outwards, and as long as the face is large, were its edges straight. */
export function areaVector(mesh: Mesh, corners: number[]): Vec {
  const [a, b, c, d = a] = corners.map((node) => positionOf(mesh, node));
  return scale(crossInSpace(subtract(c, a), subtract(d, b)), 0.5);
}

/** The place at a face's own coordinates, the cell's shape functions there, and the outward normal. */
export function surfaceAt(
  mesh: Mesh,
  { block, cell, side }: Facet,
  at: number[],
): { at: Vec; N: Float64Array; normal: Vec } {
  const { interpolation } = mesh.blocks[block];
  const nodes = cellNodes(mesh, block, cell);
  const xi = onFace(interpolation.cell, side, at);
  const [N, dN] = [new Float64Array(nodes.length), new Float64Array(xi.length * nodes.length)];
  interpolation.evaluate(xi, N, dN);
  const blend = (weight: (a: number) => number): Vec =>
    vectorOf(3, (k) => {
      let sum = 0;
      for (let a = 1; a < nodes.length; a++)
        sum += weight(a) * (mesh.coordinates[3 * nodes[a] + k] - mesh.coordinates[3 * nodes[0] + k]);
      return sum;
    });
  const [s, t] = [0, 1].map((axis) => {
    const steps = onFace(interpolation.cell, side, at.with(axis, at[axis] + 1)).map((part, k) => part - xi[k]);
    return blend((a) => steps.reduce((sum, step, k) => sum + dN[xi.length * a + k] * step, 0));
  });
  return {
    at: add(
      positionOf(mesh, nodes[0]),
      blend((a) => N[a]),
    ),
    N,
    normal: unit(crossInSpace(s, t)),
  };
}

/** The outside of a solid mesh, which is all that is drawn of it; or the cells of a plate or a shell. */
export class Skin {
  readonly tiles: Tile[];
  readonly seams = new Map<number, Seam>();
  /** For each block and side, the cell's shape functions at the vertices of that side's tiling. */
  readonly shapes: Float64Array[][][];
  private readonly places = new Map<number, number>();

  constructor(readonly mesh: Mesh) {
    const adjacency = adjacencyOf(mesh);
    const facets = hasSurfaces(mesh)
      ? mesh.blocks.flatMap((each, block) =>
          Array.from({ length: cellCount(each) }, (_, cell) => ({ block, cell, side: 0 })),
        )
      : adjacency.outerFacets();
    const order = mesh.blocks.reduce((most, { interpolation }) => Math.max(most, interpolation.order), 1);
    // A multiple of the order puts a vertex on every node, and one number for all leaves no cracks.
    const cuts =
      order *
      Math.max(1, Math.floor(Math.min(Math.max(8, 4 * order), Math.sqrt(TRIANGLE_BUDGET / 2 / facets.length)) / order));
    const tilings = [3, 4].map((corners) => tilingOf(shapeOf(corners), cuts));
    this.shapes = mesh.blocks.map(({ interpolation }) =>
      facesOf(interpolation.cell).map(({ length }, side) =>
        tilings[length - 3].vertices.map((at) => shapeValues(interpolation, onFace(interpolation.cell, side, at))),
      ),
    );
    let count = 0;
    this.tiles = facets.map((facet, index) => {
      const corners = cornersOf(mesh, facet);
      const tile = { ...facet, corners, tiling: tilings[corners.length - 3], first: count };
      count += tile.tiling.vertices.length;
      this.places.set(adjacency.idOf(facet), index);
      for (const [side, from] of corners.entries()) {
        const to = corners[(side + 1) % corners.length];
        const seam = this.seamBetween(from, to);
        if (seam) seam.tiles.push([index, side]);
        else if (from !== to) this.seams.set(this.keyOf(from, to), { ends: [from, to], tiles: [[index, side]] });
      }
      return tile;
    });
  }

  seamBetween(from: number, to: number): Seam | undefined {
    return this.seams.get(this.keyOf(from, to));
  }

  /** Those of some faces that are on the skin. */
  tilesOf(facets: Facet[]): number[] {
    const adjacency = adjacencyOf(this.mesh);
    return facets.flatMap((facet) => this.places.get(adjacency.idOf(facet)) ?? []);
  }

  /** Pairs of the picture's vertices along a seam, from its first end to its second. */
  segmentsOf({ tiles: [[tile, side]] }: Seam): number[] {
    const { first, tiling } = this.tiles[tile];
    return tiling.sides[side].map((local) => first + local);
  }

  /** The seams along some sides of plane cells. */
  seamsAlong(sides: Facet[]): Seam[] {
    return [...new Set(joinSides(this.mesh, sides).flatMap(({ nodes }) => this.seamBetween(nodes[0], nodes[1]) ?? []))];
  }

  /** The seams round some tiles. */
  borderOf(tiles: number[]): Seam[] {
    const inside = new Set(tiles);
    return tiles.flatMap((tile) =>
      this.seamsOf(tile).filter((seam) => seam.tiles.length === 1 || seam.tiles.some(([other]) => !inside.has(other))),
    );
  }

  seamsOf(tile: number): Seam[] {
    const { corners } = this.tiles[tile];
    return corners.flatMap((from, side) => this.seamBetween(from, corners[(side + 1) % corners.length]) ?? []);
  }

  private keyOf(a: number, b: number): number {
    return Math.min(a, b) * nodeCount(this.mesh) + Math.max(a, b);
  }
}
