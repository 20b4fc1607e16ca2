// Paints a plane pane's contours.

import type { BufferGeometry } from "three";
import type { ColourScale } from "../../model/colours.ts";
import { isRegionField } from "../../model/fields.ts";
import { diagonal } from "../../model/geometry/box.ts";
import { type Camera, visibleBox } from "../state/camera.ts";
import type { Theme } from "../state/chrome.ts";
import { sketchFor } from "../state/document.ts";
import { PictureMaterials } from "../viewport/materials.ts";
import { cameraOn, sceneOf } from "../viewport/plane-scene.ts";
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
  const scene = sceneOf(geometries, materials, look.mesh || Boolean(motion?.free));
  paintOn(target, camera, scene, cameraOn(visibleBox(camera), picture));
}
