import { ModelError } from "../../model/finding.ts";
import { boxContains } from "../../model/geometry/box.ts";
import { boxOf, nearestParameter, pointAt } from "../../model/geometry/curve.ts";
import { areaContains } from "../../model/geometry/loop.ts";
import { distance, type Vec } from "../../model/geometry/vector.ts";
import { formatPoint } from "../../model/numbers.ts";
import type { Border, Junction, Outline } from "./outline.ts";
import type { MeshRequest } from "./request.ts";

type Site =
  | { kind: "junction"; junction: Junction }
  | { kind: "border"; border: Border; t: number }
  | { kind: "inside"; region: number }
  | { kind: "grid"; region: number };

/** A place that needs a node, under all the names that it has. */
export type Anchor = Site & { names: string[]; drawn: Vec; point: Vec };

export function placeAnchors(request: MeshRequest, outline: Outline): Anchor[] {
  const anchors: Anchor[] = [];
  for (const name of new Set(request.anchors)) {
    const drawn = request.points.get(name);
    if (!drawn) throw new ModelError(`There is no point "${name}".`, { on: [name] });
    const point = outline.frame.toLocal(drawn);
    const same = anchors.find((anchor) => distance(anchor.point, point) <= outline.tolerance);
    if (same) {
      same.names.push(name);
      continue;
    }
    const site = siteOf(drawn, outline);
    if (!site) {
      throw new ModelError(
        `Point "${name}" at ${formatPoint(drawn)} has a load or a support, but lies outside every region. ` +
          "Move it onto the material.",
        { on: [name], at: drawn },
      );
    }
    anchors.push({ ...site, names: [name], drawn, point });
  }
  return anchors;
}

function siteOf(drawn: Vec, { frame, junctions, borders, regions, tolerance }: Outline): Site | undefined {
  const point = frame.toLocal(drawn);
  for (const junction of junctions.values()) {
    if (distance(junction.point, point) <= tolerance) return { kind: "junction", junction };
  }
  for (const border of borders.values()) {
    if (!boxContains(boxOf(border.curve), point, tolerance)) continue;
    const t = nearestParameter(border.curve, point);
    if (distance(pointAt(border.curve, t), point) > tolerance) continue;
    const grid = border.regions.find((region) => regions[region]?.grid);
    return grid === undefined ? { kind: "border", border, t } : { kind: "grid", region: grid };
  }
  const region = regions.findIndex(({ loops }) => areaContains(loops, drawn));
  return region < 0 ? undefined : { kind: regions[region].grid ? "grid" : "inside", region };
}

/** The anchors between a border's ends, in order along it. */
export function anchorsOn(border: Border, anchors: Anchor[]): (Anchor & { kind: "border" })[] {
  return anchors
    .filter((anchor) => anchor.kind === "border")
    .filter((anchor) => anchor.border === border)
    .sort((a, b) => a.t - b.t);
}
