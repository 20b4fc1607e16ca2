import { newSection } from "../../model/edits/regions.ts";
import { type Curve, isClosed } from "../../model/geometry/curve.ts";
import { norm, planar, toDegrees, type Vec } from "../../model/geometry/vector.ts";
import { LIMITS } from "../../model/limits.ts";
import { type CurveEntry, FORMAT_VERSION, type Model } from "../../model/schema.ts";
import { sketchOf } from "../../model/sketch.ts";
import type { UnitSystem } from "../../model/units.ts";
import { validateModel } from "../../model/validate.ts";
import { shapeOf } from "./arcs.ts";
import type { Edge } from "./graph.ts";
import { type Face, materialFaces, outsideOpenOutlines } from "./nest.ts";
import { tooLarge } from "./sheet.ts";
import { type Precision, rounded } from "./tidy.ts";

const degrees = (radians: number): number => rounded(toDegrees(radians), 4e-6);

function entryOf(curve: Curve, nameOf: (at: Vec) => string, { length, point }: Precision): CurveEntry {
  if (curve.kind === "line") return { type: "line", from: nameOf(curve.start), to: nameOf(curve.end) };
  const [ratio, turn] = shapeOf(curve);
  const [aspect, angle] = [rounded(ratio, 2e-8 * ratio), degrees(turn)];
  const keys = aspect === 1 ? {} : { aspect, ...(angle !== 0 && { angle }) };
  if (isClosed(curve))
    return { type: "circle", center: nameOf(point(curve.center)), radius: length(norm(curve.v)), ...keys };
  return { type: "arc", from: nameOf(curve.start), to: nameOf(curve.end), sweep: degrees(curve.sweep), ...keys };
}

/** A model, with the graph that it was written from. */
export interface Drafted {
  model: Model;
  edges: Edge[];
  faces: Face[];
  /** The edges that bound no region. */
  loose: Edge[];
}

/** The drawing of these edges, named in order round each face. */
export function modelOf(edges: Edge[], units: UnitSystem, precision: Precision): Drafted {
  const model = validateModel({ format: "hourglass", version: FORMAT_VERSION, units, physics: "plane-stress" });
  const closed = materialFaces(edges);
  if (closed.length > LIMITS.outlineRegions)
    throw tooLarge(`The curves enclose more than ${LIMITS.outlineRegions} separate regions.`);
  const faces = outsideOpenOutlines(closed, edges);
  const counts = new Map<string, number>();
  const next = (stem: string): string => {
    counts.set(stem, (counts.get(stem) ?? 0) + 1);
    return stem + counts.get(stem);
  };
  const points = new Map<Vec, string>();
  const pointName = (at: Vec): string => {
    const name = points.get(at) ?? next("P");
    points.set(at, name);
    model.points[name] = planar(at);
    return name;
  };
  const curves = new Map<Edge, string>();
  const curveName = (edge: Edge, stem?: string): string => {
    const known = curves.get(edge);
    if (known) return known;
    const entry = entryOf(edge.curve, pointName, precision);
    const name = next(
      stem ?? { line: "edge", arc: "arc", circle: "aspect" in entry ? "ellipse" : "circle" }[entry.type],
    );
    curves.set(edge, name);
    model.curves[name] = entry;
    return name;
  };
  const named = faces.map(({ loops }) => loops.map((loop) => loop.map(({ name }) => curveName(edges[Number(name)]))));
  const loose = edges.filter((edge) => !curves.has(edge));
  for (const edge of loose) curveName(edge, "loose");
  const section = newSection(model, sketchOf(model));
  for (const [boundary, ...holes] of named)
    model.regions[named.length > 1 ? next("part") : "part"] = {
      boundary,
      ...(holes.length > 0 && { holes }),
      ...section,
    };
  return { model, edges, faces, loose };
}
