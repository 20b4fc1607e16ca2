// Geometry for the lab's pictures, each of which is a square of SIDE units.
import type { Lattice } from "../../../workers/lab/protocol.ts";
import { boxAround, boxCenter } from "../../model/geometry/box.ts";
import { add, distance, dot, rotate, scale, subtract, toRadians, type Vec } from "../../model/geometry/vector.ts";
import { formatTick, tidy } from "../../model/numbers.ts";
import { FIRST_TURN, isFacing, screenAxes, type Turn } from "../widgets/turn.ts";

export const SIDE = 400;

export interface Frame {
  /** The greater of the width and the height of what it holds. */
  extent: number;
  toScreen(place: Vec): Vec;
  /** In a solid, the place that is as far away as `near`. */
  toPlace(screen: Vec, near: Vec): Vec;
}

/** It holds the sphere round a solid, so that turning never changes its size. */
function turnedFrame(places: Vec[], share: number, turn: Turn): Frame {
  const box = boxAround(places);
  const centre = boxCenter(box);
  const [right, up] = screenAxes(turn);
  const zoom = (0.65 * share * SIDE) / (largest(places.map((place) => distance(place, centre))) || 1);
  const toScreen = (place: Vec): Vec => {
    const offset = subtract(place, centre);
    return [SIDE / 2 + zoom * dot(offset, right), SIDE / 2 - zoom * dot(offset, up)];
  };
  return {
    extent: Math.max(...subtract(box.max, box.min)) || 1,
    toScreen,
    toPlace(screen, near) {
      const [dx, dy] = subtract(screen, toScreen(near));
      return add(near, add(scale(right, dx / zoom), scale(up, -dy / zoom)));
    },
  };
}

/** Centres some places, so that they take up `share` of the picture. */
export function frameOf(places: Vec[], share: number, turn: Turn = FIRST_TURN): Frame {
  if (places[0].length > 2) return turnedFrame(places, share, turn);
  const [[left, right], [bottom, top]] = [0, 1].map((k) => {
    const values = places.map((place) => place[k]);
    return [Math.min(...values), Math.max(...values)];
  });
  const extent = Math.max(right - left, top - bottom) || 1;
  const [cx, cy, zoom] = [(left + right) / 2, (bottom + top) / 2, (share * SIDE) / extent];
  return {
    extent,
    toScreen: ([x, y]) => [SIDE / 2 + (x - cx) * zoom, SIDE / 2 - (y - cy) * zoom],
    toPlace: ([x, y]) => [cx + (x - SIDE / 2) / zoom, cy - (y - SIDE / 2) / zoom],
  };
}

/** A plate from above and aside, with z up. Dragging keeps a place in its plane. */
export function tiltedFrame(places: Vec[], share: number, [round, up]: Turn): Frame {
  const { extent } = frameOf(places, share);
  const [centre, spin, rise] = [
    boxCenter(boxAround(places)),
    toRadians(round),
    toRadians(Math.max(10, Math.min(90, up + 15))),
  ];
  const zoom = (0.65 * share * SIDE) / (largest(places.map((place) => distance(place, centre))) || 1);
  return {
    extent,
    toScreen([x, y, z = 0]) {
      const [across, depth] = rotate([x - centre[0], y - centre[1]], -spin);
      return [SIDE / 2 + zoom * across, SIDE / 2 - zoom * (depth * Math.sin(rise) + z * Math.cos(rise))];
    },
    toPlace: ([x, y]) => add(centre, rotate([(x - SIDE / 2) / zoom, (SIDE / 2 - y) / zoom / Math.sin(rise)], spin)),
  };
}

export const pathThrough = (screen: Vec[], samples: number[]): string =>
  `M${samples.map((k) => `${screen[k][0].toFixed(1)} ${screen[k][1].toFixed(1)}`).join("L")}`;

export const outlinePath = ({ outline, faces }: Lattice, screen: Vec[]): string =>
  (faces?.map((face) => face.outline).filter((loop) => isFacing(screen, loop)) ?? [outline])
    .map((loop) => `${pathThrough(screen, loop)}Z`)
    .join("");
export const linesPath = ({ lines }: Lattice, screen: Vec[]): string =>
  lines.map((line) => pathThrough(screen, line)).join("");

export const moved = (places: Vec[], motion: Vec[], factor: number): Vec[] =>
  places.map((place, k) => add(place, scale(motion[k], factor)));

export const largest = (values: number[]): number => values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);

/** Red above zero and blue below, for a share from -1 to 1. */
export const tint = (share: number, strength = 70): string =>
  `color-mix(in srgb, var(${share > 0 ? "--positive" : "--negative"}) ${Math.round(strength * Math.min(1, Math.abs(share) || 0))}%, var(--panel))`;

/** The colour of each facet, from values at the samples. */
export const tintsOf = ({ facets }: Lattice, values: number[], most: number): string[] =>
  facets.map((facet) => tint(facet.reduce((total, k) => total + values[k], 0) / facet.length / most));

export const short = (value: number, digits = 4): string => formatTick(tidy(value, digits)).replace(/^-/, "−");

/** As a simple fraction, if it is one. */
export function fraction(value: number): string {
  for (let below = 1; below <= 120; below++) {
    const above = Math.round(value * below);
    if (Math.abs(value * below - above) < 1e-7) return below === 1 ? short(above) : `${short(above)}/${below}`;
  }
  return short(value, 3);
}
