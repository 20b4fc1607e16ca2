import { create } from "zustand";
import { outwardOf } from "../../model/edits/conditions.ts";
import { type Box, boxCenter, diagonal } from "../../model/geometry/box.ts";
import type { Vec } from "../../model/geometry/vector.ts";
import type { Model } from "../../model/schema.ts";
import { useChrome } from "./chrome.ts";
import { currentModel, sketchFor } from "./document.ts";
import { bodyBox, carry, type Frame, lookFrom } from "./orbit.ts";
import type { Screen } from "./screen.ts";
import { showsSpace } from "./space.ts";

export interface Camera {
  center: Vec;
  /** Pixels for each unit of length. */
  zoom: number;
  width: number;
  height: number;
  /** How far down the right side the legend reaches, in pixels. Labels keep out from under it. */
  legendDepth?: number;
  /** What was last framed, until the user moves the view. It is framed again when the viewport changes its size. */
  framed?: { box: Box; padded: boolean };
}

export const useCamera = create<Camera>(() => ({ center: [0, 0], zoom: 4, width: 1000, height: 700 }));
export const camera = (): Camera => useCamera.getState();

export function toScreen([x, y]: Vec, { center, zoom, width, height }: Camera = camera()): Screen {
  return { x: width / 2 + (x - center[0]) * zoom, y: height / 2 - (y - center[1]) * zoom };
}

export function toWorld({ x, y }: Screen, { center, zoom, width, height }: Camera = camera()): Vec {
  return [center[0] + (x - width / 2) / zoom, center[1] - (y - height / 2) / zoom];
}

export const gap = (a: Screen, b: Screen): number => Math.hypot(a.x - b.x, a.y - b.y);

export function visibleBox(view: Camera = camera(), margin = 0): Box {
  return {
    min: toWorld({ x: -margin, y: view.height + margin }, view),
    max: toWorld({ x: view.width + margin, y: -margin }, view),
  };
}

export const isNarrow = ({ width }: Pick<Camera, "width">): boolean => width < 640;

/** Whether a run's plot fits on the stage, under the legend. */
export const hasRoomForPlot = ({ width, height }: Pick<Camera, "width" | "height">): boolean =>
  width >= 900 && height >= 680;

/** Pixels to leave at the left, right, top and bottom, for the tools, the legend and the loads' arrows. */
function padding(): number[] {
  const model = currentModel();
  const loaded = model.loads.flatMap(({ on = [] }) =>
    on.slice(0, 20).map((name) => outwardOf(model, sketchFor(), String(name))[0]),
  );
  const [left, right] = [-1, 1].map((side) => Number(loaded.some((x) => x * side > 0.5)));
  return isNarrow(camera())
    ? [36 + 30 * left, 36 + 30 * right, 150, 100]
    : [125 + 80 * left, 230 + 60 * right, 125, 140];
}

/** The 3D view's window on a model. */
export function spaceFrame({ width, height, legendDepth }: Camera = camera(), model: Model = currentModel()): Frame {
  return {
    width,
    height,
    legendDepth,
    box: bodyBox(model),
    padding: isNarrow({ width }) ? [36, 36, 150, 100] : [140, 220, 100, 130],
  };
}

/** Fills the view with a box. */
export function frame(box: Box, padded: boolean): void {
  const { width, height } = camera();
  const [left, right, top, bottom] = padded ? padding() : [0, 0, 0, 0];
  const room = [Math.max(width - left - right, width / 3), Math.max(height - top - bottom, height / 3)];
  const zoom = Math.min(...room.map((pixels, k) => pixels / (box.max[k] - box.min[k])));
  if (!(zoom > 0 && zoom < Infinity)) return;
  const [x, y] = boxCenter(box);
  useCamera.setState({
    zoom,
    center: [x + (right - left) / 2 / zoom, y + (top - bottom) / 2 / zoom],
    framed: { box, padded },
  });
}

/** Frames the drawing; or, where there is none yet, a sheet of a likely size. */
export function fitDrawing(): void {
  lookFrom({});
  const { min, max } = sketchFor().box;
  // A ring is shown with its axis, unless that would leave it tiny.
  const withAxis = currentModel().physics === "axisymmetric" && min[0] > 0 && min[0] < 2 * diagonal({ min, max });
  const box: Box = { min: withAxis ? [0, min[1]] : min, max };
  const unit = { "mm-N": 1, "in-lbf": 0.05, "m-N": 0.01, "m-kN": 0.1, none: 0.1 }[currentModel().units];
  frame(diagonal(box) > 0 ? box : { min: [0, 0], max: [160 * unit, 100 * unit] }, true);
}

export function resize(width: number, height: number): void {
  useCamera.setState({ width, height });
  const { framed } = camera();
  if (framed) frame(framed.box, framed.padded);
}

/** Keeps the camera the size of an element. Returns the function that stops it. */
export function watchSize(element: HTMLElement): () => void {
  const measure = (): void => resize(element.clientWidth, element.clientHeight);
  const observer = new ResizeObserver(measure);
  observer.observe(element);
  measure();
  return () => observer.disconnect();
}

export function pan(dx: number, dy: number): void {
  useCamera.setState(({ center, zoom }) => ({
    center: [center[0] - dx / zoom, center[1] + dy / zoom],
    framed: undefined,
  }));
}

/** Zooms about a place on the screen, between a drawing of a few pixels and the limit of the picture's digits. */
export function zoomAt(anchor: Screen, factor: number): void {
  if (showsSpace(currentModel(), useChrome.getState().sketching)) {
    carry(spaceFrame(), anchor, anchor, factor);
    return;
  }
  const before = camera();
  const size = diagonal(sketchFor().box);
  const [least, most] = size > 0 ? [2 / size, 5e6 / size] : [1e-6, 1e10];
  const zoom = Math.min(Math.max(most, before.zoom), Math.max(Math.min(least, before.zoom), before.zoom * factor));
  const [x, y] = toWorld(anchor);
  const center: Vec = [x - (anchor.x - before.width / 2) / zoom, y + (anchor.y - before.height / 2) / zoom];
  useCamera.setState({ zoom, center, framed: undefined });
}
