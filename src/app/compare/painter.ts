// Paints a plane pane's contours.

import { type BufferGeometry, LineSegments, Mesh, OrthographicCamera, Scene } from "three";
import type { ColourScale } from "../../model/colours.ts";
import { isRegionField } from "../../model/fields.ts";
import { diagonal } from "../../model/geometry/box.ts";
import { type Camera, visibleBox } from "../state/camera.ts";
import type { Theme } from "../state/chrome.ts";
import { sketchFor } from "../state/document.ts";
import { PictureMaterials } from "../viewport/materials.ts";
import { paintOn } from "../viewport/studio.ts";
import type { Answer } from "./batch.ts";

export interface Look {
  camera: Camera;
  colours?: ColourScale;
  factor: number;
  mesh: boolean;
  theme: Theme;
}

const materials = new PictureMaterials();

export function paint(target: HTMLCanvasElement, answer: Answer, geometries: BufferGeometry[], look: Look): void {
  const { picture, motion, extremes, request, elements = 1 } = answer;
  if (!picture) return;
  const { camera, factor, theme } = look;
  const colours = extremes && isRegionField(request.field) ? look.colours : undefined;
  const cellPixels = (diagonal(sketchFor(request.model).box) * camera.zoom) / Math.sqrt(elements);
  materials.palette.set({ colours, extremes, theme, free: motion?.free ?? false });
  materials.reach.value = (motion?.reach ?? 0) * factor;
  materials.edgeOpacity.value = Math.min(0.6, cellPixels / 90);

  const [faces, edges, outline] = geometries;
  const parts = [
    new Mesh(faces, materials.contours),
    ...(look.mesh || motion?.free ? [new LineSegments(edges, materials.edges)] : []),
    new LineSegments(outline, materials.outline),
  ];
  for (const part of parts) part.frustumCulled = false;
  const [{ min, max }, [x, y]] = [visibleBox(camera), picture.origin];
  paintOn(
    target,
    camera,
    new Scene().add(...parts),
    new OrthographicCamera(min[0] - x, max[0] - x, max[1] - y, min[1] - y, -1, 1),
  );
}
