// A plane mesh drawn out into layers: quadrilaterals become bricks, and triangles wedges or three tetrahedra.
import type { Solid } from "../../../model/resolve/solid.ts";
import { atLevel } from "../../../model/resolve/targets.ts";
import { type Interpolation, sideNodes } from "../../elements/interpolations/interpolation.ts";
import { type Block, cellCount, type Facet, type Mesh } from "../mesh.ts";
import { LiftedNodes } from "./lifted-nodes.ts";

/** A corner of a solid cell: one of the plane cell's, at the start (0) or the end (1) of its layer. */
type Corner = [corner: number, end: number];

/**
 * The corners of the solid cells over one plane cell. A wedge is cut from the lesser node of each side to the greater
 * one in the next station, so that neighbours cut the face between them alike.
 */
function cellsOver(corners: Int32Array, { cell }: Interpolation): Corner[][] {
  const all = [...corners.keys()];
  if (cell.name !== "tetrahedron") return [[0, 1].flatMap((end) => all.map((corner): Corner => [corner, end]))];
  const [a, b, c] = all.sort((p, q) => corners[p] - corners[q]);
  const tetrahedra: Corner[][] = [
    [
      [a, 0],
      [b, 0],
      [c, 0],
      [c, 1],
    ],
    [
      [a, 0],
      [b, 0],
      [c, 1],
      [b, 1],
    ],
    [
      [a, 0],
      [b, 1],
      [c, 1],
      [a, 1],
    ],
  ];
  return b === (a + 1) % 3 ? tetrahedra : tetrahedra.map(([p, q, ...rest]) => [q, p, ...rest]);
}

function enter<T>(sets: Map<string, T[]>, name: string, entry: T): void {
  const set = sets.get(name);
  if (set) set.push(entry);
  else sets.set(name, [entry]);
}

class Sweeper {
  readonly nodes: LiftedNodes;
  readonly nodeSets = new Map<string, number[]>();
  readonly edgeSets = new Map<string, number[][]>();
  readonly facetSets = new Map<string, Facet[]>();
  readonly over: Int32Array[] = [];
  /** The levels that are named, each with its station. */
  private readonly named: [level: number, station: number][];
  private readonly layers: number;
  /** The curve that each side of a plane cell is on, by "block cell side". */
  private readonly curves = new Map<string, string>();

  constructor(
    private readonly plane: Mesh,
    solid: Solid,
    stations: number[],
    tolerance: number,
  ) {
    this.nodes = new LiftedNodes(plane, solid, stations, tolerance);
    this.named = solid.levels.map((level) => [level, stations.indexOf(level)]);
    this.layers = stations.length - 1;
    for (const [name, facets] of plane.facetSets)
      for (const { block, cell, side } of facets) this.curves.set(`${block} ${cell} ${side}`, name);
  }

  block(block: number, interpolation: Interpolation): Block {
    const { name, interpolation: flat, connectivity } = this.plane.blocks[block];
    const [count, sides] = [flat.nodes.length, flat.cell.corners.length];
    const [built, over]: number[][] = [[], []];
    for (let cell = 0; cell < cellCount(this.plane.blocks[block]); cell++) {
      const own = connectivity.subarray(cell * count, (cell + 1) * count);
      const isOnAxis = ([corner]: Corner): boolean => this.nodes.isOnAxis(own[corner]);
      for (const corners of cellsOver(own.subarray(0, sides), interpolation)) {
        const isFlat = corners.some((p, i) => isOnAxis(p) && corners.findIndex((q) => q[0] === p[0]) < i);
        if (isFlat && interpolation.cell.name === "tetrahedron") continue;
        const sideOf = (p: number, q: number): number => ((p + 1) % sides === q ? p : q);
        // A node on the axis is at whichever end of the layer its neighbour is.
        const middles = (interpolation.order > 1 ? (interpolation.cell.edges ?? []) : []).map(([i, j]): Corner => {
          const [p, q] = [corners[i], corners[j]];
          const end = isOnAxis(p) ? q[1] : isOnAxis(q) ? p[1] : (p[1] + q[1]) / 2;
          return [p[0] === q[0] ? p[0] : sides + sideOf(p[0], q[0]), end];
        });
        const faces = interpolation.cell.sides.map((face) => {
          const off = face.map((i) => corners[i]).filter((corner) => !isOnAxis(corner));
          const [p, q, ...others] = new Set(face.map((i) => corners[i][0]));
          if (others.length > 0) return { end: off.every(([, end]) => end === off[0][1]) ? off[0]?.[1] : undefined };
          return { curve: off.length > 0 ? this.curves.get(`${block} ${cell} ${sideOf(p, q)}`) : undefined };
        });
        for (let layer = 0; layer < this.layers; layer++) {
          const index = over.push(cell) - 1;
          for (const [a, end] of [...corners, ...middles]) built.push(this.nodes.at(own[a], layer + end));
          for (const [side, { end, curve }] of faces.entries()) {
            const [level] = this.named.find(([, station]) => end !== undefined && station === layer + end) ?? [];
            const set = level === undefined ? curve : atLevel(name, level);
            if (set !== undefined) enter(this.facetSets, set, { block, cell: index, side });
          }
        }
      }
    }
    this.over.push(Int32Array.from(over));
    return { name, interpolation, connectivity: Int32Array.from(built) };
  }

  /** Points become lines along the sweep, and at each level points and curves are themselves. */
  nameEdges(): void {
    const { plane, nodes, edgeSets, nodeSets } = this;
    const quadratic = new Set(
      plane.blocks
        .filter(({ interpolation }) => interpolation.order > 1)
        .flatMap(({ connectivity }) => [...connectivity]),
    );
    for (const [name, [node]] of plane.nodeSets) {
      for (const [level, station] of this.named) nodeSets.set(atLevel(name, level), [nodes.at(node, station)]);
      if (nodes.isOnAxis(node)) nodeSets.set(name, [nodes.at(node, 0)]);
      for (let layer = 0; layer < this.layers && !nodes.isOnAxis(node); layer++)
        enter(
          edgeSets,
          name,
          (quadratic.has(node) ? [0, 1, 0.5] : [0, 1]).map((end) => nodes.at(node, layer + end)),
        );
    }
    for (const [name, facets] of plane.facetSets) {
      for (const { block, cell, side } of facets) {
        const { interpolation, connectivity } = plane.blocks[block];
        const own = sideNodes(interpolation, side).map((a) => connectivity[cell * interpolation.nodes.length + a]);
        const at = (station: number): number[] => own.map((node) => nodes.at(node, station));
        for (const [level, station] of this.named) enter(edgeSets, atLevel(name, level), at(station));
        if (own.every((node) => nodes.isOnAxis(node))) enter(edgeSets, name, at(0));
      }
    }
  }
}

/** `interpolations` has the solid one for each block, and `stations` the levels between the layers. */
export function sweptMesh(
  plane: Mesh,
  solid: Solid,
  interpolations: Interpolation[],
  stations: number[],
  tolerance: number,
): Mesh {
  const sweeper = new Sweeper(plane, solid, stations, tolerance);
  const blocks = interpolations.map((interpolation, block) => sweeper.block(block, interpolation));
  sweeper.nameEdges();
  const { nodes, nodeSets, edgeSets, facetSets } = sweeper;
  return {
    dimension: 3,
    coordinates: Float64Array.from(nodes.coordinates),
    blocks,
    nodeSets,
    edgeSets,
    facetSets,
    drawn: plane,
    swept: { stations, over: sweeper.over },
  };
}
