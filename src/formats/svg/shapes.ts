import { line } from "../../model/geometry/curve.ts";
import { polygon, rectangle } from "../../model/geometry/shapes.ts";
import { norm, type Vec } from "../../model/geometry/vector.ts";
import { conic, type Stroke, TURN } from "../outline/stroke.ts";
import { faultIn, type SvgElement } from "./element.ts";
import { lengthOf, numbersOf } from "./frames.ts";
import { pathStrokes } from "./path.ts";

function roundedRectangle([x, y]: Vec, [width, height]: Vec, radii: Vec): Stroke[] {
  if (width === 0 || height === 0) return [];
  const [rx, ry] = [Math.min(radii[0], width / 2), Math.min(radii[1], height / 2)];
  if (rx === 0 || ry === 0) return rectangle([x, y], [x + width, y + height]);
  const [left, right, top, bottom] = [x + rx, x + width - rx, y + ry, y + height - ry];
  const corners = [0, 1, 2, 3].map((i) =>
    conic([i % 3 === 0 ? right : left, i < 2 ? bottom : top], [rx, 0], [0, ry], (i * TURN) / 4, TURN / 4),
  );
  return corners.flatMap((corner, i) => [corner, line(corner.end, corners[(i + 1) % 4].start)]);
}

function throughPoints(element: SvgElement, isClosed: boolean): Stroke[] {
  const numbers = numbersOf(element, "points", element.attributes.points ?? "");
  if (numbers.length % 2 === 1) throw faultIn(element, "has an x with no y at the end of its points.");
  const sides = polygon(numbers.flatMap((x, i): Vec[] => (i % 2 === 0 ? [[x, numbers[i + 1]]] : [])));
  return isClosed && sides.length > 2 ? sides : sides.slice(0, -1);
}

export const SHAPES = new Set(["path", "rect", "circle", "ellipse", "line", "polyline", "polygon"]);

/** The outline of one of `SHAPES`, in its user units. */
export function shapeStrokes(element: SvgElement, viewport: Vec, isFilled: boolean): Stroke[] {
  const pair = (x: string, y: string): Vec => [
    lengthOf(element, x, viewport[0]) ?? 0,
    lengthOf(element, y, viewport[1]) ?? 0,
  ];
  const radii = (): Vec => {
    const [rx, ry] = [lengthOf(element, "rx", viewport[0]), lengthOf(element, "ry", viewport[1])];
    return [rx ?? ry ?? 0, ry ?? rx ?? 0];
  };
  const oval = ([rx, ry]: Vec): Stroke[] => (rx > 0 && ry > 0 ? [conic(pair("cx", "cy"), [rx, 0], [0, ry])] : []);
  switch (element.name) {
    case "path":
      return pathStrokes(element, isFilled);
    case "rect":
      return roundedRectangle(pair("x", "y"), pair("width", "height"), radii());
    case "circle": {
      const radius = lengthOf(element, "r", norm(viewport) / Math.SQRT2) ?? 0;
      return oval([radius, radius]);
    }
    case "ellipse":
      return oval(radii());
    case "line":
      return [line(pair("x1", "y1"), pair("x2", "y2"))];
    default:
      return throughPoints(element, isFilled || element.name === "polygon");
  }
}
