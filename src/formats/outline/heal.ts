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
import { described, type Measure } from "./describe.ts";
import { fitSpline } from "./fit.ts";
import { closeGaps } from "./gaps.ts";
import { chainsOf, checkCurveCount, type Edge } from "./graph.ts";
import { modelOf } from "./model.ts";
import { counted, type Sheet } from "./sheet.ts";
import { simplified } from "./simplify.ts";
import type { Stroke } from "./stroke.ts";
import { type Precision, precisionOf } from "./tidy.ts";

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
  let drafted = modelOf(simplified(graph, precision.weld), units, precision);
  let fault = faultOf(drafted.model);
  if (fault) {
    // Joining arcs moves them a little, which can matter where two curves all but touch.
    drafted = modelOf(graph, units, precision);
    fault = faultOf(drafted.model);
  }
  if (fault) remarks.unshift(`The outline needs mending. ${fault}`);
  return { model: drafted.model, remarks: [...described(drafted, measure), ...remarks] };
}
