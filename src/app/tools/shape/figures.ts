import { ellipse } from "../../../model/geometry/curve.ts";
import { rectangle, type Shape } from "../../../model/geometry/shapes.ts";
import { add, norm, type Vec } from "../../../model/geometry/vector.ts";

/** A shape that two points give: a first, and an offset from it. */
export interface Figure {
  hint: string;
  /** The names of its sizes, as they are typed. */
  sizes: string[];
  measure(offset: Vec): number[];
  /** `signs` says which way from the start the pointer is. */
  shape(start: Vec, sizes: number[], signs: Vec): Shape;
}

const extents = ([x, y]: Vec): number[] => [Math.abs(x), Math.abs(y)];

export const FIGURES = {
  rectangle: {
    hint: "Drag from corner to corner, or type a corner's coordinates",
    sizes: ["Width", "Height"],
    measure: extents,
    shape: (start, [width, height], [sx, sy]) => rectangle(start, add(start, [sx * width, sy * height])),
  },
  circle: {
    hint: "Drag from the centre outwards, or type the centre's coordinates",
    sizes: ["Radius"],
    measure: (offset) => [norm(offset)],
    shape: (center, [radius]) => [ellipse(center, Math.abs(radius))],
  },
  ellipse: {
    hint: "Drag from the centre outwards, or type the centre's coordinates",
    sizes: ["Radius x", "Radius y"],
    measure: extents,
    shape: (center, [a, b]) => [ellipse(center, Math.abs(b), Math.abs(a / b))],
  },
} satisfies Record<string, Figure>;
