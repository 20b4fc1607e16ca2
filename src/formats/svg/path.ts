import svgpath from "svgpath";
import { arc, line } from "../../model/geometry/curve.ts";
import { distance, rotate, subtract, toRadians, type Vec } from "../../model/geometry/vector.ts";
import { LIMITS } from "../../model/limits.ts";
import { excerpt, tooLarge } from "../outline/sheet.ts";
import { type Bezier, bezier, type Stroke, TURN } from "../outline/stroke.ts";
import { faultIn, type SvgElement } from "./element.ts";

/** Radii that are too small to span the ends grow until they do. */
function arcTo(start: Vec, end: Vec, [a, b, degrees, isLarge, isPositive]: number[]): Stroke {
  const [rx, ry, angle] = [Math.abs(a), Math.abs(b), toRadians(degrees)];
  const [dx, dy] = rotate(subtract(end, start), -angle);
  const sine = Math.hypot(dx / rx, dy / ry) / 2;
  if (rx === 0 || ry === 0 || (sine < 1e-5 && !isLarge)) return line(start, end);
  // The sweep is so sensitive here that rounding alone would take half a degree from a semicircle.
  const small = sine > 1 - 1e-5 ? Math.PI : 2 * Math.asin(sine);
  return arc(start, end, (isPositive ? 1 : -1) * (isLarge ? TURN - small : small), rx / ry, angle);
}

function segmentsOf(element: SvgElement): ReturnType<typeof svgpath> {
  const text = element.attributes.d === "none" ? "" : (element.attributes.d ?? "");
  // The parser's time grows with the square of a command's length.
  const longest = text.split(/[a-df-z]/i).reduce((most, part) => Math.max(most, part.length), 0);
  if (longest > 2 * LIMITS.outlinePieces || text.length > 50 * LIMITS.outlinePieces)
    throw tooLarge(`Line ${element.line}: the <path> is too long.`);
  const path = svgpath(text);
  if (!path.err && !/r/i.test(text)) return path.abs().unshort();
  const position = path.err ? Number(/at pos (\d+)/.exec(path.err)?.[1] ?? 0) : text.search(/r/i);
  const rest = text.slice(position).trim();
  throw faultIn(
    element,
    rest ? `has data that cannot be read from ${excerpt(rest)} on.` : "has data that ends in the middle of a command.",
  );
}

/** A fill closes each subpath, as Z does. */
export function pathStrokes(element: SvgElement, isFilled: boolean): Stroke[] {
  const strokes: Stroke[] = [];
  let [at, first, count]: [Vec, Vec, number] = [[0, 0], [0, 0], 0];
  let spans: Bezier[] | undefined;
  const draw = (end: Vec, stroke: Stroke = line(at, end)): void => {
    if (distance(at, end) === 0) return;
    strokes.push(stroke);
    [at, spans, count] = [end, undefined, count + (stroke.kind === "line" ? 1 : 2)];
  };
  const curve = (...points: Vec[]): void => {
    if (!spans) {
      spans = [];
      strokes.push({ kind: "spline", spans });
    }
    spans.push(bezier(at, ...points));
    [at, count] = [points[points.length - 1], count + 2];
  };
  const finish = (): void => {
    if (isFilled && count > 1) draw(first);
  };
  for (const [command, ...v] of segmentsOf(element).segments) {
    const values: number[] = v;
    const point = (i: number): Vec => [values[i], values[i + 1]];
    if (command === "M") {
      finish();
      [at, first, count, spans] = [point(0), point(0), 0, undefined];
    } else if (command === "L") draw(point(0));
    else if (command === "H") draw([values[0], at[1]]);
    else if (command === "V") draw([at[0], values[0]]);
    else if (command === "C") curve(point(0), point(2), point(4));
    else if (command === "Q") curve(point(0), point(2));
    else if (command === "A") draw(point(5), arcTo(at, point(5), values));
    else draw(first);
  }
  finish();
  return strokes;
}
