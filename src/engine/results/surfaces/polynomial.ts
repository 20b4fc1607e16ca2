// The resultants of a plate of high order are a polynomial of twice the degree that its nodes could carry.
import type { Element } from "../../elements/element.ts";
import { lagrange } from "../../elements/order/polynomials.ts";
import { MXX, MXY, MYY, QX, QY } from "./layers.ts";

/** The resultants at ξ, from those at the Gauss points of a rectangle. The shear forces are the slopes of the moments. */
export function resultantsAt({ rule, stresses, values }: Element, xi: number[]): Float64Array {
  const n = Math.sqrt(stresses.length);
  const stations = rule.points.slice(0, n).map(([x]) => x);
  const [alongR, alongS] = xi.map((part) => stations.map((_, i) => lagrange(stations, i, part)));
  const [rx, sx, ry, sy] = values.points[0].inverseJ;
  const sum = new Float64Array(QY + 1);
  for (let q = 0; q < stresses.length; q++) {
    const [r, s, own] = [alongR[q % n], alongS[Math.floor(q / n)], stresses[q]];
    const [byR, byS] = [r[1] * s[0], r[0] * s[1]];
    const [byX, byY] = [rx * byR + sx * byS, ry * byR + sy * byS];
    for (let k = 0; k < QX; k++) sum[k] += r[0] * s[0] * own[k];
    sum[QX] += byX * own[MXX] + byY * own[MXY];
    sum[QY] += byX * own[MXY] + byY * own[MYY];
  }
  return sum;
}
