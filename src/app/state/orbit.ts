// The camera of the 3D view. It is orthographic, so that lengths compare and symbols keep their size.

import { create } from "zustand";
import { sweepOf } from "../../model/edits/places.ts";
import { type Box, boxCenter, diagonal, unionOf } from "../../model/geometry/box.ts";
import { boxOf } from "../../model/geometry/curve.ts";
import { sweptBox } from "../../model/geometry/sweep.ts";
import { add, crossInSpace, dot, scale, subtract, toRadians, type Vec, vectorOf } from "../../model/geometry/vector.ts";
import { tidy } from "../../model/numbers.ts";
import { dimensionOf } from "../../model/physics.ts";
import type { Model } from "../../model/schema.ts";
import { sketchFor } from "./document.ts";
import type { Screen } from "./screen.ts";

export interface Orbit {
  /** In degrees: round the upright axis from the front, and above the horizon. */
  yaw: number;
  pitch: number;
  upright: "y" | "z";
  /** What is in the middle of the view, and the length of its shorter side. Without it the body is fitted. */
  place?: { center: Vec; span: number };
}

/** A window on a body. The padding is in pixels at the left, right, top and bottom. */
export interface Frame {
  width: number;
  height: number;
  box: Box;
  padding: number[];
  legendDepth?: number;
}

/** An orbit in a frame. `toward` points at the viewer, and `zoom` is in pixels for each unit of length. */
export interface Eye {
  right: Vec;
  up: Vec;
  toward: Vec;
  center: Vec;
  zoom: number;
  width: number;
  height: number;
  legendDepth?: number;
}

export const STANDARD_VIEWS = {
  oblique: { yaw: 35, pitch: 25 },
  front: { yaw: 0, pitch: 0 },
  right: { yaw: 90, pitch: 0 },
  top: { yaw: 0, pitch: 90 },
  back: { yaw: 180, pitch: 0 },
  left: { yaw: -90, pitch: 0 },
  bottom: { yaw: 0, pitch: -90 },
};

export const useOrbit = create<Orbit>(() => ({ ...STANDARD_VIEWS.oblique, upright: "y" }));

export const usualUpright = ({ physics }: Pick<Model, "physics">): Orbit["upright"] =>
  physics === "plate" ? "z" : "y";

export const lookFrom = (angles: Partial<Orbit>): void => useOrbit.setState({ ...angles, place: undefined });

/** Round a model's body, which for a swept drawing is more than the drawing. */
export function bodyBox(model: Model): Box {
  const { box, curves } = sketchFor(model);
  const sweep = sweepOf(model, sketchFor(model));
  const walls = Object.values((model.physics === "shell" && model.shells) || {})
    .flatMap((shell) => shell.curves)
    .flatMap((name) => curves.get(name) ?? []);
  if (sweep) return sweptBox(sweep, walls.length > 0 ? unionOf(walls.map(boxOf)) : box);
  const [min, max] = [box.min, box.max].map((corner) => vectorOf(dimensionOf(model.physics), (k) => corner[k] ?? 0));
  return { min, max };
}

export function axesOf({ yaw, pitch, upright }: Orbit): Pick<Eye, "right" | "up" | "toward"> {
  const [a, b] = [toRadians(yaw), toRadians(pitch)];
  const stand = ([x, y, z]: Vec): Vec => (upright === "y" ? [x, y, z] : [x, -z, y]);
  const right = stand([Math.cos(a), 0, -Math.sin(a)]);
  const toward = stand([Math.sin(a) * Math.cos(b), Math.sin(b), Math.cos(a) * Math.cos(b)]);
  return { right, up: crossInSpace(toward, right), toward };
}

/** The outline of a box as an orbit shows it, about the origin. */
export function seenBox({ min, max }: Box, orbit: Orbit): Box {
  const { right, up } = axesOf(orbit);
  const half = (axis: Vec): number =>
    axis.reduce((sum, part, k) => sum + Math.abs(part) * ((max[k] ?? 0) - (min[k] ?? 0)), 0) / 2;
  return { min: [-half(right), -half(up)], max: [half(right), half(up)] };
}

export function eyeOf(orbit: Orbit, { width, height, box, padding, legendDepth }: Frame): Eye {
  const axes = { ...axesOf(orbit), width, height, legendDepth };
  const { place } = orbit;
  if (place) return { ...axes, center: place.center, zoom: Math.min(width, height) / place.span };
  const [west, east, north, south] = padding;
  const room = [Math.max(width - west - east, width / 3), Math.max(height - north - south, height / 3)];
  // A bar that is seen end on has no extent.
  const least = diagonal(box) / 20 || 1;
  const zoom = Math.min(...seenBox(box, orbit).max.map((half, k) => room[k] / Math.max(least, 2 * half)));
  const shift = add(scale(axes.right, east - west), scale(axes.up, north - south));
  return { ...axes, zoom, center: add(boxCenter(box), scale(shift, 0.5 / zoom)) };
}

export function project(at: Vec, { right, up, center, zoom, width, height }: Eye): Screen {
  const offset = subtract(at, center);
  return { x: width / 2 + dot(offset, right) * zoom, y: height / 2 - dot(offset, up) * zoom };
}

/** The place that is seen at a pixel, as deep as the middle of the view. */
export const unproject = ({ x, y }: Screen, { right, up, center, zoom, width, height }: Eye): Vec =>
  add(center, add(scale(right, (x - width / 2) / zoom), scale(up, (height / 2 - y) / zoom)));

/** Sets an orbit that shows a place at a pixel. */
function pin(orbit: Orbit, frame: Frame, zoom: number, at: Vec, to: Screen): void {
  const span = Math.min(frame.width, frame.height) / zoom;
  const offset = unproject(to, eyeOf({ ...orbit, place: { center: [0, 0, 0], span } }, frame));
  useOrbit.setState({ ...orbit, place: { center: subtract(at, offset), span } });
}

/** Shows at `to` what was at `from`, enlarged by a factor. */
export function carry(frame: Frame, from: Screen, to: Screen, factor = 1): void {
  const orbit = useOrbit.getState();
  const eye = eyeOf(orbit, frame);
  const size = diagonal(frame.box) || 1;
  const zoom = Math.min(Math.max(1e6 / size, eye.zoom), Math.max(Math.min(10 / size, eye.zoom), eye.zoom * factor));
  pin(orbit, frame, zoom, unproject(from, eye), to);
}

/** Turns the body by some degrees about a place, which stays where it is on the screen. */
export function turn(frame: Frame, across: number, down: number, pivot: Vec = boxCenter(frame.box)): void {
  const orbit = useOrbit.getState();
  const eye = eyeOf(orbit, frame);
  const angles = { yaw: (orbit.yaw - across) % 360, pitch: Math.max(-90, Math.min(90, orbit.pitch + down)) };
  pin({ ...orbit, ...angles }, frame, eye.zoom, pivot, project(pivot, eye));
}

/** `eye` is a standard view's name or two angles, and after them the centre and the span if the body is not fitted. */
export function orbitSettings(model: Model): { eye?: string; up?: string } {
  const { yaw, pitch, upright, place } = useOrbit.getState();
  const name = Object.entries(STANDARD_VIEWS).find(([, view]) => view.yaw === yaw && view.pitch === pitch)?.[0];
  const fine = (value: number): number =>
    Number(value.toFixed(Math.max(0, Math.min(100, 4 - Math.floor(Math.log10(place?.span ?? 1))))));
  const numbers = [tidy(yaw, 5), tidy(pitch, 5), ...(place ? [...place.center, place.span].map(fine) : [])];
  return {
    eye: place || !name ? numbers.join() : name === "oblique" ? undefined : name,
    up: upright === usualUpright(model) ? undefined : upright,
  };
}

export function orbitOf(settings: URLSearchParams, model: Pick<Model, "physics">): Orbit {
  const text = settings.get("eye") ?? "";
  const numbers = text.split(",").map(Number);
  const [yaw, pitch, x, y, z, span] = numbers.every((value) => Math.abs(value) < 1e30) ? numbers : [];
  const named = Object.entries(STANDARD_VIEWS).find(([name]) => name === text)?.[1];
  return {
    ...(Math.abs(pitch) <= 90 ? { yaw, pitch } : (named ?? STANDARD_VIEWS.oblique)),
    upright: (["y", "z"] as const).find((axis) => axis === settings.get("up")) ?? usualUpright(model),
    place: span > 1e-30 ? { center: [x, y, z], span } : undefined,
  };
}
