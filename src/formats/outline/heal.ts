import { checkDrawing } from "../../model/edits/regions.ts";
import { ModelError } from "../../model/finding.ts";
import { type Box, boxAround, diagonal, unionOf } from "../../model/geometry/box.ts";
import { boxOf, type Curve, lengthOf } from "../../model/geometry/curve.ts";
import { norm } from "../../model/geometry/vector.ts";
import { formatPoint, formatTick, tidy } from "../../model/numbers.ts";
import type { Model } from "../../model/schema.ts";
import { type UnitSystem, unitLabel } from "../../model/units.ts";
import type { Imported } from "../imported.ts";
import { Arranger, halved } from "./arrange.ts";
import { bezierAt } from "./bezier.ts";
import { fitSpline } from "./fit.ts";
import { closeGaps } from "./gaps.ts";
import { chainsOf, checkCurveCount, type Edge, freeEndsOf } from "./graph.ts";
import { modelOf } from "./model.ts";
import { materialFaces } from "./nest.ts";
import { counted, listed, type Sheet } from "./sheet.ts";
import { simplified } from "./simplify.ts";
import type { Stroke } from "./stroke.ts";
import { type Precision, precisionOf } from "./tidy.ts";

/** Writes a length with its unit. */
type Measure = (length: number, digits?: number) => string;

const extentOf = (stroke: Stroke): Box =>
  stroke.kind === "spline"
    ? boxAround(stroke.spans.flatMap((span) => [0, 0.25, 0.5, 0.75, 1].map((t) => bezierAt(span, t))))
    : boxOf(stroke);

function curvesOf(strokes: Stroke[], { fit, weld }: Precision, measure: Measure, remarks: string[]): Curve[] {
  let [splines, arcs] = [0, 0];
  const all = strokes.flatMap((stroke) => {
    if (stroke.kind !== "spline") return [stroke];
    const { curves, isExact } = fitSpline(stroke, fit);
    if (!isExact) [splines, arcs] = [splines + 1, arcs + curves.length];
    checkCurveCount(arcs);
    return curves;
  });
  if (splines > 0)
    remarks.push(`${counted(splines, "spline")} became ${counted(arcs, "arc")}, within ${measure(fit)}.`);
  const specks = all.filter((curve) => lengthOf(curve) <= weld && lengthOf(curve) > weld / 1000).length;
  if (specks > 0) remarks.push(`Shrank ${counted(specks, "curve")} shorter than ${measure(weld)} to points.`);
  return all;
}

function markRings(edges: Edge[]): Edge[] {
  for (const [ring, { edges: own, points }] of chainsOf(edges).entries())
    if (points[0] === points.at(-1)) for (const edge of own) edge.ring = ring;
  return edges;
}

function graphOf(curves: Curve[], precision: Precision, measure: Measure, remarks: string[]): Edge[] {
  const { gap, weld, touch } = precision;
  const arranger = new Arranger(precision);
  const drawn = markRings(arranger.weld(curves.flatMap(halved).map((curve) => ({ curve }))));
  const split = arranger.split(drawn, weld);
  const { edges, widths } = closeGaps(split, gap, arranger);
  const closed = widths.length > 0 ? arranger.split(arranger.weld(edges), weld) : split;
  if (widths.length > 0) {
    const widest = measure(widths.reduce((a, b) => Math.max(a, b)));
    remarks.push(`Closed ${counted(widths.length, "gap")} of up to ${widest}. The limit is ${measure(gap)}.`);
  }
  if (arranger.duplicates > 0) remarks.push(`Merged ${counted(arranger.duplicates, "duplicate curve")}.`);
  // Curves that part at a very fine angle may still cross, by the model's own measure.
  return arranger.split(closed, 2 * touch);
}

function looseRemark(loose: Edge[], edges: Edge[], isEmpty: boolean): string {
  const ends = freeEndsOf(edges);
  const places = ends.slice(0, 6).map(formatPoint);
  if (ends.length > places.length) places.push(counted(ends.length - places.length, "more place"));
  const where = ends.length > 0 ? `, with ${ends.length > 1 ? "free ends" : "a free end"} at ${listed(places)}` : "";
  const kept = `${counted(loose.length, "loose curve")}${where}`;
  return isEmpty
    ? `No outline closes, so there is no region yet: only ${kept}.`
    : `Shown, but part of no region: ${kept}.`;
}

function faultOf(model: Model): string | undefined {
  try {
    checkDrawing(model);
    return undefined;
  } catch (error) {
    if (error instanceof ModelError) return error.message;
    throw error;
  }
}

/** The model of what a reader has gathered, whose lengths are in these units. */
export function healed(sheet: Sheet, units: UnitSystem): Imported {
  const box = unionOf(sheet.strokes.map(extentOf));
  if (!(diagonal(box) > 1e-20))
    throw new ModelError(["The file has no lines or curves to make an outline of.", ...sheet.omissions].join(" "));
  if (diagonal(box) < 1e-8 * norm(box.max))
    throw new ModelError(
      `The drawing is too small for a place so far from the origin, ${formatPoint(box.min)}. Move it nearer.`,
    );
  const precision = precisionOf(box);
  const measure: Measure = (length, digits = 2) => `${formatTick(tidy(length, digits))} ${unitLabel(units, "length")}`;
  const remarks = [...sheet.remarks, ...sheet.omissions];
  const graph = graphOf(curvesOf(sheet.strokes, precision, measure, remarks), precision, measure, remarks);
  const drawingOf = (edges: Edge[]): { model: Model; loose: Edge[]; edges: Edge[]; fault?: string } => {
    const { model, loose } = modelOf(edges, materialFaces(edges), units, precision);
    return { model, loose, edges, fault: faultOf(model) };
  };
  // Joining arcs moves them a little, which can matter where two curves all but touch.
  const simple = drawingOf(simplified(graph, precision.weld));
  const { model, loose, edges, fault } = simple.fault ? drawingOf(graph) : simple;
  const regions = Object.values(model.regions);
  const holes = regions.reduce((sum, region) => sum + (region.holes?.length ?? 0), 0);
  const { min, max } = unionOf(edges.map(({ curve }) => boxOf(curve)));
  const size = `${formatTick(tidy(max[0] - min[0], 4))} × ${measure(max[1] - min[1], 4)}`;
  const contents = `${counted(regions.length, "region")}${holes > 0 ? ` with ${counted(holes, "hole")}` : ""}`;
  const summary =
    regions.length > 0
      ? `The drawing is ${size}: ${contents}, taken as steel ${measure(Number(regions[0].thickness))} thick.`
      : `The drawing is ${size}.`;
  const warnings = [
    ...(fault ? [`The outline needs mending. ${fault}`] : []),
    ...(loose.length > 0 ? [looseRemark(loose, edges, regions.length === 0)] : []),
  ];
  return { model, remarks: [...warnings, summary, ...remarks] };
}
