import { ModelError } from "../../model/finding.ts";
import { boxAround, boxCenter } from "../../model/geometry/box.ts";
import { distanceTo } from "../../model/geometry/curve.ts";
import type { Vec } from "../../model/geometry/vector.ts";
import { formatPoint } from "../../model/numbers.ts";
import type { Interpolation } from "../elements/interpolations/interpolation.ts";
import type { Anchor } from "./anchors.ts";
import { type Division, equalParts } from "./division.ts";
import type { NodeTable } from "./nodes.ts";
import { type Border, borderNamed, type Outline } from "./outline.ts";
import type { BorderSide, Patch } from "./patch.ts";
import { JacobianGauge } from "./quality.ts";
import type { RegionRequest } from "./request.ts";

type Counts = [n: number, m: number];

/** The divisions that grids fix. */
export function divideGrids(outline: Outline): Map<Border, Division> {
  const divisions = new Map<Border, Division>();
  const claims = new Map<Border, { region: string; cells: number }>();
  for (const { name, grid, loops } of outline.regions) {
    if (!grid) continue;
    if (loops.length !== 1 || loops[0].length !== 4) {
      throw new ModelError(`Region "${name}" has a grid, which needs four curves and no holes.`, { on: [name] });
    }
    if (!grid.every((cells) => Number.isInteger(cells) && cells >= 1)) {
      throw new ModelError(`The grid of region "${name}" needs whole numbers of cells, 1 or more.`, { on: [name] });
    }
    loops[0].forEach((step, k) => {
      const border = borderNamed(outline, step.name);
      const cells = grid[k % 2];
      const claim = claims.get(border);
      if (claim && claim.cells !== cells) {
        throw new ModelError(
          `The grids of regions "${claim.region}" and "${name}" divide their shared curve "${border.name}" into ` +
            `${claim.cells} and ${cells} cells. Give both the same number.`,
          { on: [claim.region, name, border.name] },
        );
      }
      claims.set(border, { region: name, cells });
      divisions.set(border, { parameters: equalParts(border.curve, cells * border.order), anchors: new Map() });
    });
  }
  return divisions;
}

/** Meshes a four-sided region by transfinite interpolation (Gordon and Hall 1973). */
export function meshGrid(region: RegionRequest, [n, m]: Counts, outline: Outline, table: NodeTable): Patch {
  const { interpolation, loops } = region;
  const { order } = interpolation;
  const borders = loops[0].map((step) => borderNamed(outline, step.name));
  const walks = borders.map((border, k) => {
    const { nodes } = table.along(border);
    return loops[0][k].forward ? nodes : nodes.toReversed();
  });
  const nodeAt = latticeWithin(walks, table);
  const shapes = cellsOfSquare(interpolation);
  const connectivity = new Int32Array(n * m * shapes.length * interpolation.nodes.length);
  let filled = 0;
  for (let j = 0; j < m; j++) {
    for (let i = 0; i < n; i++) {
      for (const shape of shapes) {
        for (const offset of shape) connectivity[filled++] = nodeAt(i * order + offset[0], j * order + offset[1]);
      }
    }
  }

  const halved = shapes.length === 2;
  const borderSides = borders.flatMap((border, k) => {
    const cells = k % 2 === 0 ? n : m;
    return Array.from({ length: cells }, (_, walked): BorderSide => {
      const square = [walked, walked * n + n - 1, n * m - 1 - walked, (m - 1 - walked) * n][k];
      const index = loops[0][k].forward ? walked : cells - 1 - walked;
      // The lower half of a square has steps 0 and 1 as its sides 0 and 1; the upper has 2 and 3 as its 1 and 2.
      if (halved) return { border, index, cell: 2 * square + (k >> 1), side: k - (k >> 1) };
      return { border, index, cell: square, side: k };
    });
  });
  checkUnfolded(region, connectivity, borders, table);
  return { connectivity, borderSides };
}

/** For each cell in one square of the grid, the steps along the lattice from the square's first corner to each node. */
function cellsOfSquare({ cell, nodes, order }: Interpolation): Vec[][] {
  const steps = (u: number, v: number): Vec => [Math.round(u * order), Math.round(v * order)];
  if (cell.name === "quadrilateral") return [nodes.map(([r, s]) => steps((r + 1) / 2, (s + 1) / 2))];
  return [nodes.map(([r, s]) => steps(r + s, s)), nodes.map(([r, s]) => steps(r, r + s))];
}

/** The node at (i, j) of the lattice that four walks enclose. Inner ones are made on first use: Q8 skips some. */
function latticeWithin(walks: number[][], table: NodeTable): (i: number, j: number) => number {
  const [bottom, right, top, left] = [walks[0], walks[1], walks[2].toReversed(), walks[3].toReversed()];
  const [width, height] = [bottom.length - 1, left.length - 1];
  const made = new Int32Array((width + 1) * (height + 1)).fill(-1);
  const blend = (i: number, j: number, axis: number): number => {
    const { coordinates } = table;
    const between = (from: number, to: number, share: number): number =>
      coordinates[2 * from + axis] + share * (coordinates[2 * to + axis] - coordinates[2 * from + axis]);
    const [u, v] = [i / width, j / height];
    // The line from bottom to top, moved by as much as the left and right sides stray from their own such lines.
    const leftStray = coordinates[2 * left[j] + axis] - between(bottom[0], top[0], v);
    const rightStray = coordinates[2 * right[j] + axis] - between(bottom[width], top[width], v);
    return between(bottom[i], top[i], v) + (1 - u) * leftStray + u * rightStray;
  };
  return (i, j) => {
    if (j === 0 || j === height) return (j === 0 ? bottom : top)[i];
    if (i === 0 || i === width) return (i === 0 ? left : right)[j];
    const at = j * (width + 1) + i;
    if (made[at] < 0) made[at] = table.add(blend(i, j, 0), blend(i, j, 1));
    return made[at];
  };
}

function checkUnfolded(region: RegionRequest, connectivity: Int32Array, borders: Border[], table: NodeTable): void {
  const { name, interpolation } = region;
  const stride = interpolation.nodes.length;
  const cells = connectivity.length / stride;
  // The cells of a fine grid are all but straight, so their corners tell.
  const gauge = new JacobianGauge(interpolation, cells > 2500 ? 1 : undefined);
  const jacobians = new Float64Array(cells).map((_, cell) => gauge.measure(table.coordinates, connectivity, cell));
  const least = jacobians.reduce((a, b) => Math.min(a, b));
  if (least > 1e-12) return;

  const first = jacobians.indexOf(least) * stride;
  const at = boxCenter(boxAround(Array.from(connectivity.subarray(first, first + stride), (n) => table.pointOf(n))));
  const [nearest] = borders.toSorted((a, b) => distanceTo(a.drawn, at) - distanceTo(b.drawn, at));
  throw new ModelError(
    `The grid of region "${name}" folds over near ${formatPoint(at)}, beside curve "${nearest.name}". ` +
      "Split the region into simpler four-sided ones, or remove its grid and choose T6.",
    { on: [name, nearest.name], at },
  );
}

/** The node of a grid with which an anchor coincides. */
export function gridNodeAt(anchor: Anchor, region: string, patch: Patch, outline: Outline, table: NodeTable): number {
  const { coordinates } = table;
  const [x, y] = anchor.drawn;
  const squared = (node: number): number => (coordinates[2 * node] - x) ** 2 + (coordinates[2 * node + 1] - y) ** 2;
  const nearest = patch.connectivity.reduce((best, node) => (squared(node) < squared(best) ? node : best));
  if (Math.sqrt(squared(nearest)) <= outline.tolerance * outline.frame.unit) return nearest;
  throw new ModelError(
    `Point "${anchor.names[0]}" at ${formatPoint(anchor.drawn)} has a load or a support, but is not at a node of the ` +
      `grid of region "${region}". Move it to the nearest node, ${formatPoint(table.pointOf(nearest))}, or change the grid.`,
    { on: [anchor.names[0], region], at: anchor.drawn },
  );
}
