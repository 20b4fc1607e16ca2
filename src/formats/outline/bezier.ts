import { type Curve, distanceTo, line } from "../../model/geometry/curve.ts";
import { distance, lerp, norm, scale, subtract, unit, type Vec } from "../../model/geometry/vector.ts";
import { type Bezier, conic, onPrincipalAxes } from "./stroke.ts";

export const startOf = ({ points }: Bezier): Vec => points[0];
export const endOf = ({ points }: Bezier): Vec => points[points.length - 1];

/** De Casteljau's last two points, which span the tangent, and the point between them. */
function lastStep({ points, weights }: Bezier, t: number): [before: Vec, at: Vec, after: Vec] {
  const [p, w] = [[...points], [...weights]];
  let [before, after] = p;
  for (let n = p.length - 1; n > 0; n--) {
    [before, after] = p;
    for (let i = 0; i < n; i++) {
      w[i] += (w[i + 1] - w[i]) * t;
      p[i] = lerp(p[i], p[i + 1], (t * w[i + 1]) / w[i]);
    }
  }
  return [before, p[0], after];
}

export const bezierAt = (span: Bezier, t: number): Vec => (t === 1 ? endOf(span) : lastStep(span, t)[1]);

/** The length of the control polygon, which the curve does not exceed. */
export const reachOf = ({ points }: Bezier): number =>
  points.reduce((sum, at, i) => sum + (i > 0 ? distance(points[i - 1], at) : 0), 0);

/** The unit tangent. An end whose handle has no length heads for the next control point. */
export function headingAt(span: Bezier, t: number): Vec {
  if (t > 0 && t < 1) {
    const [before, , after] = lastStep(span, t);
    return unit(subtract(after, before));
  }
  const points = t === 0 ? span.points : span.points.toReversed();
  const least = 1e-9 * reachOf(span);
  const handle = points.map((at) => subtract(at, points[0])).find((along) => norm(along) > least);
  return scale(unit(handle ?? [1, 0]), t === 0 ? 1 : -1);
}

/** The line or the arc of an ellipse that a span is exactly, if it is one. */
export function exactCurve(span: Bezier): Curve | undefined {
  const { points, weights } = span;
  const chord = line(startOf(span), endOf(span));
  const slack = 1e-6 * reachOf(span);
  if (points.every((at) => distanceTo(chord, at) <= slack)) return chord;
  // A rational quadratic is the affine image of a circular arc, and this is the cosine of half its sweep.
  const cos = weights[1] / Math.sqrt(weights[0] * weights[2]);
  if (points.length !== 3 || cos > 1 - 1e-6) return undefined;
  const middle = lerp(chord.start, chord.end, 0.5);
  const u = scale(subtract(points[1], middle), cos / (1 - cos ** 2));
  const v = scale(subtract(chord.end, middle), 1 / Math.sqrt(1 - cos ** 2));
  const half = Math.acos(cos);
  const curve = onPrincipalAxes(conic(subtract(middle, scale(u, cos)), u, v, -half, 2 * half));
  return curve.kind === "arc" ? { ...curve, start: chord.start, end: chord.end } : undefined;
}
