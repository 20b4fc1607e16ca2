// The face that a plane cuts through a solid, by marching tetrahedra within each cell's natural coordinates.
import { type Interpolation, shapeValues } from "../elements/interpolations/interpolation.ts";
import { cornerInterpolation } from "../elements/parts.ts";
import { adjacencyOf, OUTER } from "../mesh/adjacency.ts";
import { cellCount, type Mesh } from "../mesh/mesh.ts";
import type { Brush } from "./brush.ts";

/** What is kept has `sign` × (coordinate − `at`) below zero. */
export interface Plane {
  axis: number;
  at: number;
  sign: number;
}

export interface Slice {
  triangles: number[];
  /** Pairs of vertices where the cut crosses a cell's face, and where that face is on the skin. */
  edges: number[];
  outline: number[];
  /** The block of each triangle. */
  blocks: number[];
}

interface Lattice {
  vertices: { xi: number[]; N: Float64Array /** A bit for each face that it is on. */; faces: number }[];
  tetrahedra: number[][];
}

const TRIANGLE_BUDGET = 24_000;
const AXIS_ORDERS = ["012", "021", "102", "120", "201", "210"].map((order) => [...order].map(Number));

/** Kuhn's six tetrahedra in each small cube of a unit cube. The half with a ≥ b is a wedge, and its third with b ≥ c a tetrahedron. */
function latticeOf(interpolation: Interpolation, n: number): Lattice {
  const { cell } = interpolation;
  const natural = ([a, b, c]: number[]): number[] => {
    if (cell.name === "tetrahedron") return [a - b, b - c, c];
    return cell.name === "wedge" ? [a - b, b, 2 * c - 1] : [2 * a - 1, 2 * b - 1, 2 * c - 1];
  };
  const lattice: Lattice = { vertices: [], tetrahedra: [] };
  const numbers = new Map<string, number>();
  const vertexAt = (xi: number[]): number => {
    const known = numbers.get(xi.join());
    if (known !== undefined) return known;
    const weights = shapeValues(cornerInterpolation(interpolation), xi);
    const isOn = (corners: number[]): boolean => corners.reduce((sum, a) => sum + weights[a], 0) > 1 - 1e-9;
    const faces = cell.sides.reduce((bits, corners, side) => bits | (Number(isOn(corners)) << side), 0);
    numbers.set(xi.join(), lattice.vertices.length);
    return lattice.vertices.push({ xi, N: shapeValues(interpolation, xi), faces }) - 1;
  };
  for (let cube = 0; cube < n ** 3; cube++) {
    for (const order of AXIS_ORDERS) {
      const path = [[cube % n, Math.floor(cube / n) % n, Math.floor(cube / n / n)]];
      for (const [k, axis] of order.entries()) path.push(path[k].with(axis, path[k][axis] + 1));
      const corners = path.map((steps) => natural(steps.map((step) => step / n)));
      if (corners.every((xi) => cell.outside(xi) < 1e-9)) lattice.tetrahedra.push(corners.map(vertexAt));
    }
  }
  return lattice;
}

/** The cells that the plane may cross. A curved one bulges a little past its nodes. */
function cellsNear({ blocks, coordinates }: Mesh, { axis, at }: Plane): number[][] {
  return blocks.map((block) => {
    const { nodes, order } = block.interpolation;
    const near: number[] = [];
    for (let cell = 0; cell < cellCount(block); cell++) {
      let [low, high] = [Infinity, -Infinity];
      for (let i = cell * nodes.length; i < (cell + 1) * nodes.length; i++) {
        low = Math.min(low, coordinates[3 * block.connectivity[i] + axis]);
        high = Math.max(high, coordinates[3 * block.connectivity[i] + axis]);
      }
      const bulge = order > 1 ? (high - low) / 8 : 0;
      if (low - bulge <= at && at <= high + bulge) near.push(cell);
    }
    return near;
  });
}

export function sliceOf(mesh: Mesh, plane: Plane, brush: Brush): Slice {
  const slice: Slice = { triangles: [], edges: [], outline: [], blocks: [] };
  const near = cellsNear(mesh, plane);
  const count = near.reduce((sum, cells) => sum + cells.length, 0);
  const affordable = Math.min(6, Math.sqrt(TRIANGLE_BUDGET / (8 * count)));
  const adjacency = adjacencyOf(mesh);
  const lattices = new Map<Interpolation, Lattice>();
  for (const [block, { interpolation, connectivity }] of mesh.blocks.entries()) {
    const { order, nodes } = interpolation;
    const lattice =
      lattices.get(interpolation) ?? latticeOf(interpolation, order * Math.max(1, Math.floor(affordable / order)));
    lattices.set(interpolation, lattice);
    const { vertices, tetrahedra } = lattice;
    for (const cell of near[block]) {
      const heights = nodes.map(
        (_, a) => plane.sign * (mesh.coordinates[3 * connectivity[cell * nodes.length + a] + plane.axis] - plane.at),
      );
      const beyond = vertices.map(({ N }) => N.reduce((sum, weight, a) => sum + weight * heights[a], 0));
      const outer = interpolation.cell.sides.reduce(
        (bits, _, side) => bits | (Number(adjacency.across[adjacency.idOf({ block, cell, side })] === OUTER) << side),
        0,
      );
      const made = new Map<number, number>();
      const crossing = (p: number, q: number): { vertex: number; faces: number } => {
        const key = p * vertices.length + q;
        let vertex = made.get(key);
        if (vertex === undefined) {
          const t = beyond[p] / (beyond[p] - beyond[q]);
          const xi = vertices[p].xi.map((part, k) => part + t * (vertices[q].xi[k] - part));
          vertex = brush.add(block, cell, shapeValues(interpolation, xi));
          // In a curved cell the crossing is found only to the lattice's fineness.
          brush.positions[3 * vertex + plane.axis] = plane.at - brush.origin[plane.axis];
          made.set(key, vertex);
        }
        return { vertex, faces: vertices[p].faces & vertices[q].faces };
      };
      for (const corners of tetrahedra) {
        const kept = corners.filter((corner) => beyond[corner] < 0);
        if (kept.length % 4 === 0) continue;
        const gone = corners.filter((corner) => beyond[corner] >= 0);
        const ring = kept.flatMap((p, i) => (i === 1 ? gone.toReversed() : gone).map((q) => crossing(p, q)));
        for (const [i, from] of ring.entries()) {
          const to = ring[(i + 1) % ring.length];
          const shared = from.faces & to.faces;
          if (shared) (shared & outer ? slice.outline : slice.edges).push(from.vertex, to.vertex);
          if (i === 0 || i === ring.length - 1) continue;
          slice.triangles.push(ring[0].vertex, from.vertex, to.vertex);
          slice.blocks.push(block);
        }
      }
    }
  }
  return slice;
}
