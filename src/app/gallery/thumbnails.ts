// Small pictures of the examples, painted from their solutions.
import type { Outcome } from "../../../workers/protocol.ts";
import { type FieldName, isMemberField } from "../../model/fields.ts";
import { boxCenter, diagonal } from "../../model/geometry/box.ts";
import type { Model } from "../../model/schema.ts";
import { sketchOf } from "../../model/sketch.ts";
import { colourOf, colourScale, cssColour } from "../viewport/colours.ts";

export const [WIDTH, HEIGHT] = [400, 230];
const MARGIN = 22;

/** The deformed model in its field's colours, as a data URL. */
export function thumbnailOf(model: Model, field: FieldName, outcome: Outcome): string | undefined {
  const canvas = Object.assign(document.createElement("canvas"), { width: WIDTH, height: HEIGHT });
  // Thousands of small paths are drawn faster without the graphics card.
  const context = canvas.getContext("2d", { willReadFrequently: true });
  const { picture, motion, extremes } = outcome;
  const request = { model, field, averaged: true, preview: false };
  const scale = colourScale({ ...outcome, request, magnification: 1 }, { bands: false, field });
  if (!context || !scale || !extremes) return undefined;
  const { box } = sketchOf(model);
  const zoom = Math.min(...[WIDTH, HEIGHT].map((pixels, k) => (pixels - 2 * MARGIN) / (box.max[k] - box.min[k])));
  const [[cx, cy], reach] = [boxCenter(box), 0.03 * diagonal(box)];
  const lineTo = (x: number, y: number): void =>
    context.lineTo(WIDTH / 2 + (x - cx) * zoom, HEIGHT / 2 - (y - cy) * zoom);
  const paint = (value: number, trace: () => void): void => {
    context.fillStyle = context.strokeStyle = cssColour(colourOf(scale, value));
    context.beginPath();
    trace();
    context.fill();
    context.stroke();
  };
  Object.assign(context, { lineJoin: "round", lineCap: "round" });
  for (let i = 0; picture && i < picture.triangles.length; i += 3) {
    const { origin, positions, displacements, values, triangles } = picture;
    const corners = [...triangles.subarray(i, i + 3)];
    const level = corners.reduce((sum, vertex) => sum + values[vertex], 0) / 3;
    const moved = (vertex: number, k: number): number =>
      origin[k] + positions[2 * vertex + k] + reach * displacements[2 * vertex + k];
    paint(extremes.min.value + level * (extremes.max.value - extremes.min.value), () => {
      for (const vertex of corners) lineTo(moved(vertex, 0), moved(vertex, 1));
    });
  }
  context.lineWidth = 8;
  const factor = reach / (motion?.reach || 1);
  for (const { stations } of isMemberField(field) ? (motion?.members ?? []) : []) {
    for (const [i, { value }] of stations.slice(1).entries()) {
      paint(value, () => {
        for (const { at, displacement } of stations.slice(i, i + 2))
          lineTo(at[0] + factor * displacement[0], at[1] + factor * displacement[1]);
      });
    }
  }
  return canvas.toDataURL();
}
