import type { SolidPicture } from "../../../../workers/protocol.ts";
import { add, scale, subtract, type Vec, vectorOf } from "../../../model/geometry/vector.ts";
import type { Eye } from "../../state/orbit.ts";

export interface Hit {
  triangle: number;
  /** In the undeformed body. */
  at: Vec;
  /** How far towards the viewer it is from the ray's own point. */
  nearness: number;
}

const LEAF = 8;

export const isCutAway = ({ cut, box }: SolidPicture, at: Vec): boolean =>
  cut !== undefined && cut.sign * (at[cut.axis] - cut.at) > 3e-5 * (box.max[cut.axis] - box.min[cut.axis]);

/** A solid as it is drawn at one deformation, for finding what lies along a line of sight. */
export class Sightlines {
  private readonly moved: Float32Array;
  /** A binary tree over runs of triangles, which lie close together as they come. Node n has its box from 6n. */
  private readonly boxes: Float32Array;
  private readonly leaves: number;

  constructor(
    readonly picture: SolidPicture,
    readonly reach: number,
  ) {
    const { positions, displacements, triangles } = picture;
    const moved = positions.map((part, i) => part + reach * displacements[i]);
    const leaves = 2 ** Math.ceil(Math.log2(Math.max(1, triangles.length / 3 / LEAF)));
    const boxes = new Float32Array(12 * leaves).map((_, i) => (i % 6 < 3 ? Infinity : -Infinity));
    const widen = (node: number, k: number, low: number, high: number): void => {
      boxes[6 * node + k] = Math.min(boxes[6 * node + k], low);
      boxes[6 * node + 3 + k] = Math.max(boxes[6 * node + 3 + k], high);
    };
    for (let i = 0; i < triangles.length; i++) {
      for (let k = 0; k < 3; k++)
        widen(leaves + Math.floor(i / 3 / LEAF), k, moved[3 * triangles[i] + k], moved[3 * triangles[i] + k]);
    }
    for (let node = 2 * leaves - 1; node > 1; node--)
      for (let k = 0; k < 3; k++) widen(node >> 1, k, boxes[6 * node + k], boxes[6 * node + 3 + k]);
    this.moved = moved;
    this.boxes = boxes;
    this.leaves = leaves;
  }

  /** Where a vertex is in the undeformed body, or with its displacement drawn at some size. */
  vertex(index: number, reach = 0): Vec {
    const { origin, positions, displacements } = this.picture;
    return vectorOf(3, (k) => origin[k] + positions[3 * index + k] + reach * displacements[3 * index + k]);
  }

  /** Whether the body stands in front of a place, by more than a few pixels. */
  hides(at: Vec, eye: Eye): boolean {
    return (this.through(at, eye)?.nearness ?? 0) * eye.zoom > 4;
  }

  /** The nearest of the surfaces on the line of sight through a place. */
  through(point: Vec, { right, up, toward }: Eye): Hit | undefined {
    const { boxes, moved, leaves, picture } = this;
    const [x, y, z] = subtract(point, picture.origin);
    const along = (axis: Vec, vertex: number): number =>
      axis[0] * (moved[3 * vertex] - x) + axis[1] * (moved[3 * vertex + 1] - y) + axis[2] * (moved[3 * vertex + 2] - z);
    const from = [x, y, z];
    const straddles = (axis: Vec, node: number): boolean => {
      let [low, high] = [0, 0];
      for (let k = 0; k < 3; k++) {
        const [a, b] = [axis[k] * (boxes[6 * node + k] - from[k]), axis[k] * (boxes[6 * node + 3 + k] - from[k])];
        low += Math.min(a, b);
        high += Math.max(a, b);
      }
      return low <= 0 && high >= 0;
    };
    let best: Hit | undefined;
    const test = (triangle: number): void => {
      const [a, b, c] = [0, 1, 2].map((k) => picture.triangles[3 * triangle + k]);
      const [ax, bx, cx] = [along(right, a), along(right, b), along(right, c)];
      if (ax * bx > 0 && ax * cx > 0) return;
      const [ay, by, cy] = [along(up, a), along(up, b), along(up, c)];
      const areas = [bx * cy - by * cx, cx * ay - cy * ax, ax * by - ay * bx];
      const whole = areas[0] + areas[1] + areas[2];
      // A face that is seen edge on covers nothing.
      const isSliver = Math.abs(whole) <= 1e-5 * ((ax - bx) ** 2 + (ay - by) ** 2 + (ax - cx) ** 2 + (ay - cy) ** 2);
      if (isSliver || areas.some((area) => area / whole < -1e-9)) return;
      const nearness =
        (areas[0] * along(toward, a) + areas[1] * along(toward, b) + areas[2] * along(toward, c)) / whole;
      if (best && nearness <= best.nearness) return;
      const at = [a, b, c].map((vertex, k) => scale(this.vertex(vertex), areas[k] / whole)).reduce(add);
      if (!isCutAway(picture, at)) best = { triangle, at, nearness };
    };
    const visit = (node: number): void => {
      if (boxes[6 * node] === Infinity || !straddles(right, node) || !straddles(up, node)) return;
      if (node < leaves) {
        visit(2 * node);
        visit(2 * node + 1);
        return;
      }
      const first = (node - leaves) * LEAF;
      for (let t = first; t < Math.min(first + LEAF, picture.triangles.length / 3); t++) test(t);
    };
    visit(1);
    return best;
  }
}

const known = new WeakMap<SolidPicture, Sightlines>();

export function sightlinesOf(picture: SolidPicture, reach: number): Sightlines {
  const last = known.get(picture);
  const lines = last?.reach === reach ? last : new Sightlines(picture, reach);
  known.set(picture, lines);
  return lines;
}
