// Small pictures of the examples, painted from their solutions.
import type { Outcome, Request } from "../../../workers/protocol.ts";
import { colourOf, cssColour } from "../../model/colours.ts";
import { paintsMembers } from "../../model/fields.ts";
import { diagonal } from "../../model/geometry/box.ts";
import { add, scale as times, type Vec } from "../../model/geometry/vector.ts";
import { isSpatial } from "../../model/physics.ts";
import { bodyBox, eyeOf, type Orbit, project, STANDARD_VIEWS } from "../state/orbit.ts";
import { visibleShare } from "../state/results.ts";
import { colourScale } from "../viewport/colours.ts";
import { SolidScene } from "../viewport/space/scene.ts";
import { canPaint, paintOn } from "../viewport/studio.ts";

export const [WIDTH, HEIGHT] = [400, 230];
const MARGIN = 22;

/** The deformed model in its field's colours, as a data URL. */
export function thumbnailOf(request: Request, outcome: Outcome, orbit: Orbit): string | undefined {
  const canvas = Object.assign(document.createElement("canvas"), { width: WIDTH, height: HEIGHT });
  // Thousands of small paths are drawn faster without the graphics card.
  const context = canvas.getContext("2d", { willReadFrequently: true });
  const [{ model, field }, { solid, motion, extremes }] = [request, outcome];
  const picture = solid ? undefined : outcome.picture;
  const scale = colourScale({ ...outcome, request, magnification: 1 }, { bands: false, field });
  if (!context || !scale || !extremes || (solid && !canPaint())) return undefined;
  const box = bodyBox(model);
  const reach = (solid?.thin ? visibleShare(model) : 0.03) * diagonal(box);
  const eye = eyeOf(
    isSpatial(model.physics) ? { ...orbit, place: undefined } : { ...STANDARD_VIEWS.front, upright: "y" },
    { width: WIDTH, height: HEIGHT, box, padding: Array(4).fill(solid ? MARGIN / 2 : MARGIN) },
  );
  if (solid) {
    const [scene, painted] = [new SolidScene(), document.createElement("canvas")];
    scene.load(solid);
    scene.show({ eye, reach, colours: scale, extremes, free: false, mesh: false, theme: "light" });
    paintOn(painted, eye, scene.group);
    scene.dispose();
    context.drawImage(painted, 0, 0, WIDTH, HEIGHT);
  }
  const lineTo = (at: Vec): void => {
    const { x, y } = project(at, eye);
    context.lineTo(x, y);
  };
  const paint = (value: number, trace: () => void): void => {
    context.fillStyle = context.strokeStyle = cssColour(colourOf(scale, value));
    context.beginPath();
    trace();
    context.fill();
    context.stroke();
  };
  Object.assign(context, { lineJoin: "round", lineCap: "round" });
  // A grey edge keeps the pale parts in sight.
  const edge = (width: number, trace: () => void): void => {
    Object.assign(context, { lineWidth: width, strokeStyle: "#8a90a0" });
    context.beginPath();
    trace();
    context.stroke();
    context.lineWidth = width - 3;
  };
  if (picture) {
    const { origin, positions, displacements, values, triangles, outline } = picture;
    const moved = (vertex: number, k: number): number =>
      origin[k] + positions[2 * vertex + k] + reach * displacements[2 * vertex + k];
    const through = (vertices: Uint32Array): void => {
      for (const vertex of vertices) lineTo([moved(vertex, 0), moved(vertex, 1)]);
    };
    for (let i = 0; i < outline.length; i += 2) edge(4, () => through(outline.subarray(i, i + 2)));
    for (let i = 0; i < triangles.length; i += 3) {
      const corners = triangles.subarray(i, i + 3);
      const level = (values[corners[0]] + values[corners[1]] + values[corners[2]]) / 3;
      paint(extremes.min.value + level * (extremes.max.value - extremes.min.value), () => through(corners));
    }
  }
  const factor = reach / (motion?.reach || 1);
  for (const { stations } of paintsMembers(field) ? (motion?.members ?? []) : []) {
    const along = (some: typeof stations): void => {
      for (const { at, displacement } of some) lineTo(add(at, times(displacement, factor)));
    };
    edge(10, () => along(stations));
    for (const [i, { value }] of stations.slice(1).entries()) paint(value, () => along(stations.slice(i, i + 2)));
  }
  return canvas.toDataURL();
}
