import { boxAround, boxCenter } from "../../model/geometry/box.ts";
import { crossInSpace, dot, subtract, toRadians, type Vec, zOf } from "../../model/geometry/vector.ts";
import type { Pixel } from "./raster.ts";

/** In degrees: round the upright axis from the front, and above the horizon. */
export interface Orbit {
  yaw: number;
  pitch: number;
  upright: "y" | "z";
}

/** In pixels: room for the symbols round the body, and for the legend beside a flat one. */
const [MARGIN, LOWEST] = [115, 480];

export const coordinates = (at: Vec): string => `${at[0].toFixed(1)},${at[1].toFixed(1)}`;

/** An orthographic view that fits some places into a picture, which is no taller than they need. */
export class Projection {
  readonly height: number;
  private readonly axes: Vec[];
  private readonly center: Vec;
  private readonly zoom: number;

  constructor(
    places: Vec[],
    { yaw, pitch, upright }: Orbit = { yaw: 35, pitch: 25, upright: "y" },
    private readonly width: number,
    tallest: number,
  ) {
    const inSpace = places[0].length === 3;
    const [a, b] = inSpace ? [yaw, pitch].map(toRadians) : [0, 0];
    const turned = ([x, y, z]: number[]): Vec => (inSpace && upright === "z" ? [x, -z, y] : [x, y, z]);
    const right = turned([Math.cos(a), 0, -Math.sin(a)]);
    const toward = turned([Math.sin(a) * Math.cos(b), Math.sin(b), Math.cos(a) * Math.cos(b)]);
    this.axes = [right, crossInSpace(right, toward), toward];
    const box = boxAround(places.map((place) => this.direction(place)));
    const [across, down] = subtract(box.max, box.min);
    const zoom = Math.min((width - 2 * MARGIN) / across, (tallest - 2 * MARGIN) / down);
    this.zoom = Number.isFinite(zoom) ? zoom : 1;
    this.height = Math.ceil(Math.max(LOWEST, this.zoom * down + 2 * MARGIN));
    this.center = boxCenter(box);
  }

  /** A vector's parts to the right, down the page, and towards the viewer. */
  direction(vector: Vec): Pixel {
    const [x, y, z] = this.axes.map((axis) => dot(axis, [vector[0], vector[1], zOf(vector)]));
    return [x, y, z];
  }

  pixel(place: Vec): Pixel {
    const [x, y, z] = subtract(this.direction(place), this.center);
    return [this.width / 2 + this.zoom * x, this.height / 2 + this.zoom * y, this.zoom * z];
  }
}
