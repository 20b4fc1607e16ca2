import { ModelError, type Place, TooManyNodes } from "../../../model/finding.ts";
import { curvatureAt, distanceTo, pointAt, tangentAt } from "../../../model/geometry/curve.ts";
import { areaContains, signedArea } from "../../../model/geometry/loop.ts";
import { leftOf, norm, planar, scale, unit, type Vec } from "../../../model/geometry/vector.ts";
import { LIMITS } from "../../../model/limits.ts";
import { formatCount, formatNumber, tidy } from "../../../model/numbers.ts";
import type { Interpolation } from "../../elements/interpolations/interpolation.ts";
import type { Border, Outline } from "../outline.ts";
import type { Refinement, RegionRequest } from "../request.ts";
import { startingParts } from "./curve-sources.ts";
import type { SizeField } from "./size-field.ts";
import type { Surroundings } from "./surroundings.ts";

/** The nodes of a large mesh for each of its corners, which comes with two triangles or one quadrilateral. */
export function nodesPerCorner({ cell, order, nodes }: Interpolation): number {
  return cell.name === "triangle" ? order ** 2 : nodes.length - 2 * order - 1;
}

/** Nodes in a unit of area, for equilateral triangles or squares of unit side. */
function densityOf(interpolation: Interpolation): number {
  return nodesPerCorner(interpolation) * (interpolation.cell.name === "triangle" ? 2 / Math.sqrt(3) : 1);
}

/** Where the size grows, the cells lag behind the field and come out this much more numerous. */
const LAG = { triangle: 1.15, quadrilateral: 1.32 };

const sum = (counts: number[]): number => counts.reduce((total, count) => total + count, 0);
const indexOfLargest = (counts: number[]): number => counts.indexOf(counts.reduce((a, b) => Math.max(a, b)));

export function tooLarge(nodes: number, advice: string, place: Place = {}): ModelError {
  const count = nodes < 1e12 ? formatCount(tidy(nodes, 3)) : formatNumber(Math.min(nodes, 1e300), 2);
  const message = `The mesh would have about ${count} nodes, and the limit is ${formatCount(LIMITS.nodes)}. ${advice}`;
  return new TooManyNodes(nodes, message, place);
}

function nodesOfGrid({ grid, interpolation }: RegionRequest): number {
  if (!grid) return 0;
  const [n, m] = grid;
  const { cell, order, nodes } = interpolation;
  const inside = nodes.length - cell.corners.length * order;
  const perSquare = cell.name === "triangle" ? 2 * inside + order - 1 : inside;
  return (n + 1) * (m + 1) + (order - 1) * (2 * n * m + n + m) + perSquare * n * m;
}

/** Refuses grids that are too large, and returns their number of nodes. */
export function checkGrids(regions: RegionRequest[]): number {
  const counts = regions.map(nodesOfGrid);
  const total = sum(counts);
  if (total <= LIMITS.nodes) return total;
  const { name } = regions[indexOfLargest(counts)];
  throw tooLarge(total, `Give the grid of region "${name}" fewer cells.`, { on: [name] });
}

/** Refuses a refinement that is out of reach on its own. `size` and `length` are local. */
export function checkRefinement(refinement: Refinement, size: number, length: number, outline: Outline): void {
  const place: Place =
    "region" in refinement
      ? { on: [refinement.region] }
      : { at: "point" in refinement ? refinement.point : pointAt(refinement.curve, 0.5) };
  const asked = formatNumber(refinement.size);
  const { frame, regions, freeBorders, tolerance } = outline;
  const advice = `Raise the refinement size ${asked}.`;
  // Cells that grow away from a curve come to about five rows' worth of corners on each side.
  const corners = (5 * length) / size;
  if (length / size > LIMITS.nodes) throw tooLarge(corners, advice, place);
  if ("curve" in refinement) {
    // The estimate of the whole field looks only along borders, and this curve may run through a region.
    const middle = pointAt(refinement.curve, 0.5);
    const host = regions.find(({ grid, loops }) => !grid && areaContains(loops, middle));
    const nodes = host ? 2 * corners * nodesPerCorner(host.interpolation) : 0;
    const isOn = ({ curve }: Border): boolean => distanceTo(curve, frame.toLocal(middle)) <= tolerance;
    if (nodes > LIMITS.nodes && !freeBorders.some(isOn)) throw tooLarge(nodes, advice, place);
  }
  if (size >= outline.resolution) return;
  const least = formatNumber(2 * outline.resolution * frame.unit, 1);
  const message = `The refinement size ${asked} is too small for this drawing's coordinates. Raise it to ${least} or more.`;
  throw new ModelError(message, place, "too-large");
}

/** Refuses regions that are too large even with no finer cells in them, and returns their number of nodes. */
export function checkRegionSizes({ regions, frame }: Outline, regionSizes: number[]): number {
  const counts = regions.map(({ grid, loops, interpolation }, region) => {
    const area = sum(loops.map(signedArea)) / frame.unit ** 2;
    return grid ? 0 : (densityOf(interpolation) * area) / regionSizes[region] ** 2;
  });
  const total = checkGrids(regions) + sum(counts);
  if (total <= LIMITS.nodes) return total;
  const region = indexOfLargest(counts);
  const { name } = regions[region];
  const size = formatNumber(regionSizes[region] * frame.unit);
  throw tooLarge(total, `Raise the element size in region "${name}" from ${size}.`, { on: [name] });
}

/**
 * Refuses a size field that would give too many nodes. The estimate is each region's area at the region's own size,
 * plus, along each border, the extra nodes of the finer cells that grow away from it.
 */
export function checkField(outline: Outline, surroundings: Surroundings, field: SizeField, advice: string): void {
  const { freeBorders } = outline;
  const bulk = checkRegionSizes(outline, field.regionSizes);
  // Taking every region to be endlessly deep overestimates, and spares most meshes the rays.
  if (bulk + sum(freeBorders.map((border) => nodesBeside(outline, border, field))) <= LIMITS.nodes / 2) return;
  const besideBorders = freeBorders.map((border) => nodesBeside(outline, border, field, surroundings));
  const total = bulk + sum(besideBorders);
  if (total <= LIMITS.nodes) return;
  if (bulk >= total / 2) throw tooLarge(total, "Raise the element size.");
  const { name, drawn } = freeBorders[indexOfLargest(besideBorders)];
  const at = pointAt(drawn, 0.5);
  throw tooLarge(total, `They crowd along curve "${name}". ${advice}`, { on: [name], at });
}

function nodesBeside(outline: Outline, border: Border, field: SizeField, surroundings?: Surroundings): number {
  const { curve, order, free, regions } = border;
  const bound = field.boundBetween(regions);
  const sizeAt = (t: number): number => field.at(...planar(pointAt(curve, t)), bound);

  const nodesPerLength = (t: number, size: number): number => {
    let nodes = 0;
    for (const side of [0, 1]) {
      if (!free[side]) continue;
      const sign = side === 0 ? 1 : -1;
      const far = field.regionSizes[regions[side]];
      const normal: Vec = scale(leftOf(unit(tangentAt(curve, t))), sign);
      const range = (2 * (far - size)) / field.growth;
      const depth = (surroundings?.look(border, pointAt(curve, t), normal, range)?.distance ?? range) / 2;
      const { interpolation } = outline.regions[regions[side]];
      const density =
        densityOf(interpolation) * (interpolation.cell.name === "triangle" ? LAG.triangle : LAG.quadrilateral);
      nodes += density * squaresInLayer(size, far, depth, field.growth, -sign * curvatureAt(curve, t));
    }
    return nodes + order / (2 * size);
  };
  const integrate = (t0: number, size0: number, t1: number, size1: number, depth: number): number => {
    const t = (t0 + t1) / 2;
    const size = sizeAt(t);
    const uneven = Math.max(size0, size, size1) > 1.5 * Math.min(size0, size, size1);
    if (depth < 2 || (uneven && depth < 40)) {
      return integrate(t0, size0, t, size, depth + 1) + integrate(t, size, t1, size1, depth + 1);
    }
    return norm(tangentAt(curve, t)) * (t1 - t0) * nodesPerLength(t, size);
  };
  const parts = Math.ceil(startingParts(curve) / 4);
  let total = 0;
  for (let i = 0; i < parts; i++) {
    total += integrate(i / parts, sizeAt(i / parts), (i + 1) / parts, sizeAt((i + 1) / parts), 0);
  }
  return total;
}

/** ∫ (1 + spread y) (1 / (size + growth y)² − 1 / far²) dy from 0 to `depth`: a layer widens round a hole. */
function squaresInLayer(size: number, far: number, depth: number, growth: number, spread: number): number {
  const last = size + growth * depth;
  const flat = depth / (size * last) - depth / far ** 2;
  const widening = (Math.log(last / size) + size / last - 1) / growth ** 2 - (depth / far) ** 2 / 2;
  return Math.max(0, flat + spread * widening);
}
