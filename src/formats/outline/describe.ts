import { unionOf } from "../../model/geometry/box.ts";
import { boxOf } from "../../model/geometry/curve.ts";
import { formatPoint, formatTick, tidy } from "../../model/numbers.ts";
import { freeEndsOf } from "./graph.ts";
import type { Drafted } from "./model.ts";
import { counted, listed } from "./sheet.ts";

/** Writes a length with its unit. */
export type Measure = (length: number, digits?: number) => string;

function looseRemark({ loose, edges, faces }: Drafted): string {
  const ends = freeEndsOf(edges);
  const places = ends.slice(0, 6).map(formatPoint);
  if (ends.length > places.length) places.push(counted(ends.length - places.length, "more place"));
  const where = ends.length > 0 ? `, with ${ends.length > 1 ? "free ends" : "a free end"} at ${listed(places)}` : "";
  const kept = `${counted(loose.length, "loose curve")}${where}`;
  return faces.length === 0
    ? `The outline does not close, so there is no region: only ${kept}.`
    : `Part of no region, and so not meshed: ${kept}.`;
}

/** The size is always given, since a wrong unit shows in nothing else. */
function summary({ model, edges, faces }: Drafted, measure: Measure): string {
  const { min, max } = unionOf(edges.map(({ curve }) => boxOf(curve)));
  const size = `The drawing is ${formatTick(tidy(max[0] - min[0], 4))} × ${measure(max[1] - min[1], 4)}`;
  const [region] = Object.values(model.regions);
  if (!region) return `${size}.`;
  const holes = faces.reduce((sum, { loops }) => sum + loops.length - 1, 0);
  const contents = `${counted(faces.length, "region")}${holes > 0 ? ` with ${counted(holes, "hole")}` : ""}`;
  return `${size}: ${contents}, taken as steel ${measure(Number(region.thickness))} thick.`;
}

/** What came of a file: first what stays open, and last where the file left in doubt what is material. */
export function described(drafted: Drafted, measure: Measure): string[] {
  const { edges, faces, loose } = drafted;
  const isBonded = faces.flatMap(({ loops }) => loops.flat()).length > edges.length - loose.length;
  return [
    loose.length > 0 && looseRemark(drafted),
    summary(drafted, measure),
    isBonded && "Curves divide the part into bonded regions. Delete any that is not material.",
    faces.some(({ isIsland }) => isIsland) &&
      "A region lies inside a hole. If the outermost curve is the sheet's frame, save the file without it.",
  ].filter((remark) => remark !== false);
}
