// A shell's cells are flat, and no triangle has six nodes. Cut into linear cells, a quadratic one still has every node on the true surface.

export interface Piece {
  /** Places in the whole cell's list of nodes, the same way round. */
  nodes: number[];
  /** For each of its sides, the side of the whole that it lies on, or -1. */
  sides: number[];
}

const piecesOf = (corners: number, ...lists: number[][]): Piece[] =>
  lists.map((nodes) => ({
    nodes,
    sides: nodes.map((from, a) => {
      const ends = [from, nodes[(a + 1) % nodes.length]];
      return Math.min(...ends) < corners ? Math.max(...ends) - corners : -1;
    }),
  }));

/** By the number of nodes of the whole. */
export const PIECES: Record<number, Piece[] | undefined> = {
  6: piecesOf(3, [3, 4, 5], [0, 3, 5], [1, 4, 3], [2, 5, 4]),
  8: piecesOf(4, [4, 5, 6, 7], [0, 4, 7], [1, 5, 4], [2, 6, 5], [3, 7, 6]),
  9: piecesOf(4, [0, 4, 8, 7], [4, 1, 5, 8], [8, 5, 2, 6], [7, 8, 6, 3]),
};
