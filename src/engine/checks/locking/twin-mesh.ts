import type { Vec } from "../../../model/geometry/vector.ts";
import { cellNodes } from "../../analysis/selection.ts";
import type { Solution } from "../../analysis/solution.ts";
import type { Cell } from "../../elements/cells/cell.ts";
import { type Interpolation, shapeValues, sideNodes } from "../../elements/interpolations/interpolation.ts";
import { cellCount, type Mesh, type Tie } from "../../mesh/mesh.ts";

/** From a piece's natural coordinates to its cell's: the whole cell, or one piece at each corner and a triangle's middle. */
function piecesOf({ name, corners }: Cell, split: boolean): ((xi: number[]) => number[])[] {
  if (!split) return [(xi) => xi];
  const atCorners = corners.map((corner) => (xi: number[]) => xi.map((value, k) => (value + corner[k]) / 2));
  return name === "triangle" ? [...atCorners, (xi) => xi.map((value) => (1 - value) / 2)] : atCorners;
}

/** A node of the twin, as seen from the cell that it is in. */
interface Spot {
  N: Float64Array;
  /** The cell's own node there, if it has one. */
  own: number;
  /** The side that it is on, and how far along that, in twelfths. */
  side: number;
  along: number;
  key: string;
}

function spotAt(parent: Interpolation, xi: number[]): Spot {
  const { corners, sides } = parent.cell;
  const shares = sides.map(([a, b]) => {
    const [dx, dy] = [0, 1].map((k) => corners[b][k] - corners[a][k]);
    const [px, py] = [0, 1].map((k) => xi[k] - corners[a][k]);
    return Math.abs(dx * py - dy * px) < 1e-9 ? (dx * px + dy * py) / (dx * dx + dy * dy) : -1;
  });
  const side = shares.findIndex((share) => share >= 0);
  const own = parent.nodes.findIndex((node) => Math.hypot(node[0] - xi[0], node[1] - xi[1]) < 1e-9);
  return {
    N: shapeValues(parent, xi),
    own,
    side,
    along: Math.round(12 * shares[side]),
    key: xi.map((value) => Math.round(12 * value)).join(),
  };
}

/**
 * The same cells with twice the nodes along each side: of a richer interpolation, or `split` in four. Every old node keeps
 * its number, so supports, loads and members stay where they are.
 */
export function twinMesh(
  { mesh, constraints, loading }: Solution,
  plans: { interpolation: Interpolation; split: boolean }[],
): Mesh {
  const coordinates = Array.from(mesh.coordinates);
  const onSides = new Map<string, number>();
  const addedBetween = new Map<number, number[]>();
  const ties: Tie[] = [...(mesh.ties ?? [])];
  // An explicit mesh holds and loads an edge node by node. New nodes between those must follow them, or each would be a point load.
  const gripped = new Map<number, Vec[]>(
    [...loading.pointed].map((node) => [
      node,
      [
        [1, 0],
        [0, 1],
      ],
    ]),
  );
  for (const { hold } of constraints.independent) {
    if (hold && hold.direction !== "turn") gripped.set(hold.node, [...(gripped.get(hold.node) ?? []), hold.direction]);
  }
  const tie = (node: number, follows: [number, number][]): void => {
    for (const direction of mesh.nodeNumbers
      ? ([
          [1, 0],
          [0, 1],
        ] as Vec[])
      : []) {
      const isGripped = ([other]: [number, number]): boolean =>
        Boolean(gripped.get(other)?.some(([x, y]) => Math.abs(x * direction[0] + y * direction[1]) > 0.999));
      if (follows.every(isGripped)) ties.push({ node, direction, follows });
    }
  };

  const blocks = mesh.blocks.map((block, b) => {
    const { interpolation, split } = plans[b];
    const spots = piecesOf(interpolation.cell, split).flatMap((piece) =>
      interpolation.nodes.map((xi) => spotAt(block.interpolation, piece(xi))),
    );
    const connectivity = new Int32Array(cellCount(block) * spots.length);
    for (let cell = 0; cell < cellCount(block); cell++) {
      const nodes = cellNodes(mesh, b, cell);
      const inside = new Map<string, number>();
      for (const [i, { N, own, side, along, key }] of spots.entries()) {
        const locals = side < 0 ? [] : sideNodes(block.interpolation, side);
        const [from, to] = locals.map((a) => nodes[a]);
        const [made, name] =
          side < 0 ? [inside, key] : [onSides, from < to ? `${from} ${to} ${along}` : `${to} ${from} ${12 - along}`];
        let node = own >= 0 ? nodes[own] : side >= 0 && from === to ? from : made.get(name);
        if (node === undefined) {
          node =
            coordinates.push(
              ...[0, 1].map((k) => N.reduce((sum, share, a) => sum + share * mesh.coordinates[2 * nodes[a] + k], 0)),
            ) /
              2 -
            1;
          made.set(name, node);
          if (side >= 0 && mesh.nodeNumbers)
            addedBetween.set(
              node,
              locals.map((a) => nodes[a]),
            );
          if (side >= 0)
            tie(
              node,
              locals.map((a) => [nodes[a], N[a]]),
            );
        }
        connectivity[cell * spots.length + i] = node;
      }
    }
    return { name: block.name, interpolation, connectivity };
  });

  const piecesIn = (block: number, cell: number): number[] =>
    plans[block].split ? [0, 1, 2, 3].map((piece) => 4 * cell + piece) : [cell];
  const facetSets = [...mesh.facetSets].map(([name, facets]) => {
    const halves = facets.flatMap(({ block, cell, side }) =>
      (plans[block].split ? plans[block].interpolation.cell.sides[side].map((piece) => 4 * cell + piece) : [cell]).map(
        (piece) => ({ block, cell: piece, side }),
      ),
    );
    return [name, halves] as const;
  });
  const cellSets = [...(mesh.cellSets ?? [])].map(
    ([name, cells]) =>
      [
        name,
        cells.flatMap(({ block, cell }) => piecesIn(block, cell).map((piece) => ({ block, cell: piece }))),
      ] as const,
  );
  return {
    ...mesh,
    coordinates: Float64Array.from(coordinates),
    blocks,
    ties,
    facetSets: new Map(facetSets),
    cellSets: new Map(cellSets),
    cellNumbers: undefined,
    addedBetween,
  };
}
