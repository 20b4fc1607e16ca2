import { ModelError } from "../../model/finding.ts";
import { pointAt } from "../../model/geometry/curve.ts";
import { distance } from "../../model/geometry/vector.ts";
import { formatPoint } from "../../model/numbers.ts";
import type { Anchor } from "./anchors.ts";
import { unfoldCurvedCells } from "./curved-cells.ts";
import { type Division, divideBorder } from "./division.ts";
import { NodeTable } from "./nodes.ts";
import { type Border, fillingOf, type Outline } from "./outline.ts";
import type { Obstacle, Patch } from "./patch.ts";
import { oddBorders } from "./quads/parity.ts";
import { quadrangulate } from "./quads/quadrangulate.ts";
import { OrderRaiser } from "./raise-order.ts";
import type { MeshRequest } from "./request.ts";
import { sharpCorners } from "./sizing/corners.ts";
import { checkField } from "./sizing/estimate.ts";
import { featureField } from "./sizing/features.ts";
import { GapFinder } from "./sizing/gaps.ts";
import type { Source } from "./sizing/size-field.ts";
import { Surroundings } from "./sizing/surroundings.ts";
import { skeletonOf } from "./skeleton.ts";
import { triangulate } from "./triangles/triangulate.ts";

/** Each attempt halves the sides that stopped the one before. */
const ATTEMPTS = 6;

const MESHERS = [
  { shape: "triangle", fill: triangulate },
  { shape: "quadrilateral", fill: quadrangulate },
] as const;

export interface FreeMesh {
  /** Holds the nodes of every border, those of grids too. */
  table: NodeTable;
  /** By the region's index. */
  patches: Map<number, Patch>;
}

/** Meshes all the regions that have no grid, together, so that they conform and grade into each other. */
export function meshFreeRegions(
  request: MeshRequest,
  outline: Outline,
  anchors: Anchor[],
  gridDivisions: Map<Border, Division>,
): FreeMesh {
  if (outline.freeBorders.length === 0) return { table: new NodeTable(gridDivisions), patches: new Map() };
  const odd = oddBorders(outline, gridDivisions);
  const surroundings = new Surroundings(outline.freeBorders);
  let field = featureField(request, outline, anchors, gridDivisions);
  checkField(outline, surroundings, field, "Raise the element size or the refinement size there.");
  const corners = sharpCorners(outline, field, request.coarsening);
  const gaps = new GapFinder(outline, surroundings, field, corners, request.coarsening).sources(anchors);
  field = field.with(gaps);
  if (gaps.length > 0) checkField(outline, surroundings, field, "Widen the narrow part, or give its region a grid.");

  for (let attempt = 1; ; attempt++) {
    const divisions = new Map(gridDivisions);
    for (const border of outline.freeBorders) {
      if (!border.gridded) divisions.set(border, divideBorder(border, field, anchors, corners, odd.has(border)));
    }
    const table = new NodeTable(divisions);
    const patches = new Map<number, Patch>();
    const blocked = MESHERS.flatMap(({ shape, fill }) => {
      const skeleton = skeletonOf(outline, shape, table, anchors, field);
      const outcome = skeleton.chords.length > 0 ? fill(skeleton, field, outline) : [];
      if (Array.isArray(outcome)) return outcome;
      const raiser = new OrderRaiser(outline, skeleton, outcome, table);
      for (const region of outline.regions.keys()) {
        if (fillingOf(outline, region) === shape) patches.set(region, raiser.patchOf(region));
      }
      return [];
    });
    const obstacles = blocked.length > 0 ? blocked : unfoldCurvedCells(outline, patches, table);
    if (obstacles.length === 0) return { table, patches };

    const curable = obstacles.filter(({ border }) => !border.gridded);
    const finer = curable.map((obstacle) => halving(obstacle, table)).filter(({ size }) => size >= outline.resolution);
    if (attempt === ATTEMPTS || finer.length === 0) throw unmeshable(obstacles, table);
    field = field.with(finer);
  }
}

function halving({ border, index }: Obstacle, table: NodeTable): Source {
  const { parameters } = table.along(border);
  const [from, to] = [index, index + 1].map((corner) => pointAt(border.curve, parameters[corner * border.order]));
  return { from, to, radius: 0, size: distance(from, to) / 2 };
}

function unmeshable(obstacles: Obstacle[], table: NodeTable): ModelError {
  const { border, index } = obstacles.find((obstacle) => obstacle.border.gridded) ?? obstacles[0];
  const { parameters } = table.along(border);
  const at = pointAt(border.drawn, (parameters[index * border.order] + parameters[(index + 1) * border.order]) / 2);
  const advice = border.gridded
    ? "The grid's cells along it are too long for what lies beside them: give the grid more."
    : `Curves cross or all but touch there: move them apart${border.paired ? ", or try triangles if they end in a cusp" : ""}.`;
  const on = [...new Set([border, ...obstacles.slice(0, 2).map((other) => other.border)])].map(({ name }) => name);
  return new ModelError(`No elements fit beside curve "${border.name}" near ${formatPoint(at)}. ${advice}`, { on, at });
}
