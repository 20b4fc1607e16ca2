import type { Vec } from "../../model/geometry/vector.ts";
import { deformationScale, inPlane, type Shown, useResults } from "../state/results.ts";
import { useView, type View } from "../state/view.ts";

/** How far the picture moves the point that moves most. One that swings is taken at rest. */
export function reachOf(shown: Shown | undefined, { deformation, playing }: View = useView.getState()): number {
  return playing || !shown?.results ? 0 : (shown.motion?.reach ?? 0) * deformationScale(shown, deformation);
}

/** The point of the undeformed body that the picture shows at a place. */
export function materialPointAt([px, py]: Vec): Vec | undefined {
  const shown = inPlane(useResults.getState());
  if (!shown?.picture) return undefined;
  const { origin, positions, displacements, triangles } = shown.picture;
  const reach = reachOf(shown);
  const [x, y] = [px - origin[0], py - origin[1]];
  const offset = (at: number, from: number): number => positions[at] + reach * displacements[at] - from;
  for (let i = 0; i < triangles.length; i += 3) {
    const a = 2 * triangles[i];
    const b = 2 * triangles[i + 1];
    const c = 2 * triangles[i + 2];
    const ax = offset(a, x);
    const bx = offset(b, x);
    const cx = offset(c, x);
    if (ax * bx > 0 && ax * cx > 0) continue;
    const [ay, by, cy] = [offset(a + 1, y), offset(b + 1, y), offset(c + 1, y)];
    const areas = [bx * cy - by * cx, cx * ay - cy * ax, ax * by - ay * bx];
    const whole = areas[0] + areas[1] + areas[2];
    if (whole === 0 || areas.some((area) => area * whole < 0)) continue;
    const blend = (k: number): number =>
      origin[k] + (areas[0] * positions[a + k] + areas[1] * positions[b + k] + areas[2] * positions[c + k]) / whole;
    return [blend(0), blend(1)];
  }
  return undefined;
}
