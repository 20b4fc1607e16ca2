import { add, crossInSpace, dot, norm, scale, unit, type Vec } from "../../../../model/geometry/vector.ts";
import type { Eye } from "../../../state/orbit.ts";
import type { Screen } from "../../../state/screen.ts";
import { drawEndOn } from "../../symbols/emblems.ts";
import { drawArrow, type Glyph, step } from "../../symbols/glyph.ts";

export const AXES: Vec[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

/** A direction as the screen shows it: to the right and upwards, and shorter as it turns towards the viewer. */
export const flattened = (direction: Vec, { right, up }: Eye): Vec => [dot(direction, right), dot(direction, up)];

/** Two directions across a third, along the axes where they can be. */
export function across(direction: Vec): [Vec, Vec] {
  const axis = AXES.reduce((best, each) =>
    Math.abs(dot(each, direction)) < Math.abs(dot(best, direction)) - 1e-6 ? each : best,
  );
  const first = unit(crossInSpace(direction, axis));
  return [first, crossInSpace(direction, first)];
}

/** Draws shapes in space round one place on the screen. Their lengths are in pixels. */
export class Pen {
  constructor(
    readonly glyph: Glyph,
    readonly root: Screen,
    readonly eye: Eye,
  ) {}

  at(offset: Vec): Screen {
    return step(this.root, flattened(offset, this.eye), 1);
  }

  /** An arrow that points at the viewer is a dot in a and one that points away a cross. */
  arrow(tail: Vec, direction: Vec, length: number, bold = false): void {
    const [seen, from] = [flattened(direction, this.eye), this.at(tail)];
    if (norm(seen) > 0.12) {
      drawArrow(this.glyph, from, unit(seen), Math.max(norm(seen) * length, Math.min(length, 12)), bold);
      return;
    }
    drawEndOn(this.glyph, from, dot(direction, this.eye.toward) > 0, bold ? 8 : 5);
  }

  /** The corners of a square across a direction, some way along it. */
  square(direction: Vec, ahead: number, half: number): Vec[] {
    const [s, t] = across(direction);
    return [add(s, t), add(scale(s, -1), t), scale(add(s, t), -1), add(s, scale(t, -1))].map((corner) =>
      add(scale(direction, ahead), scale(corner, half)),
    );
  }

  /** Opaque faces, of which only those that the viewer sees are drawn. Each is anticlockwise from outside. */
  faces(faces: Vec[][]): void {
    for (const face of faces) {
      const [a, b, c] = face.map((corner) => this.at(corner));
      if ((b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x) < -1e-6)
        this.glyph.hollows.push([...face, face[0]].map((corner) => this.at(corner)));
    }
  }
}
