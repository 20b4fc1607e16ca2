import { ModelError } from "../../model/finding.ts";
import { boxAround, boxCenter } from "../../model/geometry/box.ts";
import { type Curve, distanceTo, isCircular } from "../../model/geometry/curve.ts";
import { formatPoint } from "../../model/numbers.ts";
import type { Interpolation } from "../elements/interpolations/interpolation.ts";
import { stepsOf } from "../elements/order/interpolations.ts";
import type { Anchor } from "./anchors.ts";
import { type Division, equalParts } from "./division.ts";
import { latticeWithin } from "./grid-lattice.ts";
import { sharesAlong } from "./grid-spacing.ts";
import type { NodeTable } from "./nodes.ts";
import { type Border, borderNamed, type Outline } from "./outline.ts";
import type { BorderSide, Patch } from "./patch.ts";
import { JacobianGauge } from "./quality.ts";
import type { RegionRequest } from "./request.ts";

type Counts = [n: number, m: number];

/** The parameters at shares of a curve's length. Only an ellipse's differ from the shares themselves. */
function parametersAtShares(curve: Curve, shares: number[]): number[] {
  if (curve.kind === "line" || isCircular(curve)) return shares;
  const parts = (shares.length - 1) * Math.ceil(4096 / shares.length);
  const even = equalParts(curve, parts);
  return shares.map((share) => {
    const i = Math.min(parts - 1, Math.floor(share * parts));
    return even[i] + (share * parts - i) * (even[i + 1] - even[i]);
  });
}

/** The divisions that grids fix. */
export function divideGrids(outline: Outline): Map<Border, Division> {
  const divisions = new Map<Border, Division>();
  const claims = new Map<Border, { region: string; cells: number; shares: number[] }>();
  for (const region of outline.regions) {
    const { name, grid, loops } = region;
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
      const ahead = sharesAlong(region, k);
      const shares = step.forward === k < 2 ? ahead : ahead.map((share) => 1 - share).reverse();
      if (claim?.shares.some((share, i) => Math.abs(share - shares[i]) > 1e-9)) {
        throw new ModelError(
          `The grids of regions "${claim.region}" and "${name}" space their cells differently along their shared ` +
            `curve "${border.name}". Give both the same bias there, and no distortion that slides it.`,
          { on: [claim.region, name, border.name] },
        );
      }
      claims.set(border, { region: name, cells, shares });
      divisions.set(border, { parameters: parametersAtShares(border.curve, shares), anchors: new Map() });
    });
  }
  return divisions;
}

/** Meshes a four-sided region by mapping a lattice onto it. */
export function meshGrid(region: RegionRequest, [n, m]: Counts, outline: Outline, table: NodeTable): Patch {
  const { interpolation, loops } = region;
  const { order } = interpolation;
  const borders = loops[0].map((step) => borderNamed(outline, step.name));
  const walks = borders.map((border, k) => {
    const { nodes } = table.along(border);
    return loops[0][k].forward ? nodes : nodes.toReversed();
  });
  const nodeAt = latticeWithin(region, walks, table);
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
function cellsOfSquare({ cell, nodes, order }: Interpolation): number[][][] {
  const steps = (u: number, v: number): number[] => [Math.round(u * order), Math.round(v * order)];
  if (cell.name === "quadrilateral") return [stepsOf({ nodes, order })];
  return [nodes.map(([r, s]) => steps(r + s, s)), nodes.map(([r, s]) => steps(r, r + s))];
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
      (region.distortion ? "Distort it less." : "Split the region into simpler four-sided ones, or remove its grid."),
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
