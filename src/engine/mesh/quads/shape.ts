import type { CellMesh } from "./cell-mesh.ts";

/** How much unequal sides count beside a wrong angle. */
export const STRETCH_WEIGHT = 0.15;

/** cot 60°: a triangle is at its best when equilateral. */
export const TRIANGLE_COTANGENT = 1 / Math.sqrt(3);

/** The distortion of a corner that is flat, reflex or inside out: more than any sound one has, and safe to add up. */
export const FOLDED = 1e30;

/** A corner whose sine is under this counts as flat. */
const FLAT = 1e-6;

/** Writes the two sides of a corner at `offset`: x and y of the one to the vertex ahead, then of the one behind. */
export function readCorner(
  { coordinates, pins }: CellMesh,
  behind: number,
  here: number,
  ahead: number,
  sides: Float64Array,
  offset: number,
): void {
  sides[offset] = coordinates[2 * ahead] - coordinates[2 * here];
  sides[offset + 1] = coordinates[2 * ahead + 1] - coordinates[2 * here + 1];
  sides[offset + 2] = coordinates[2 * behind] - coordinates[2 * here];
  sides[offset + 3] = coordinates[2 * behind + 1] - coordinates[2 * here + 1];
  const pin = pins[here];
  if (pin === undefined) return;
  if (pin.ahead === ahead && pin.behind === behind && pin.valence === 1) {
    // Nothing can open a sharp corner of the drawing, so it counts as square and hides nothing.
    sides[offset + 2] = -sides[offset + 1];
    sides[offset + 3] = sides[offset];
    return;
  }
  if (pin.ahead === ahead) {
    sides[offset] = pin.forward[0];
    sides[offset + 1] = pin.forward[1];
  }
  if (pin.behind === behind) {
    sides[offset + 2] = pin.backward[0];
    sides[offset + 3] = pin.backward[1];
  }
}

/**
 * (cot θ − ideal)² + w ((a² − b²) / 2ab sin θ)², for sides a and b at the angle θ. With an ideal of 0 and w = 1, it is
 * the square of the Jacobian's condition number, less 1.
 */
export function cornerDistortion(ax: number, ay: number, bx: number, by: number, ideal: number): number {
  const area = ax * by - ay * bx;
  const first = ax * ax + ay * ay;
  const second = bx * bx + by * by;
  if (!(area > 0 && area * area > FLAT * FLAT * first * second)) return FOLDED;
  const skew = ax * bx + ay * by - ideal * area;
  const stretch = (first - second) / 2;
  return (skew * skew + STRETCH_WEIGHT * stretch * stretch) / (area * area);
}

const scratch = new Float64Array(4);

/** The sum over a cell's corners: 0 for a square or an equilateral triangle. */
export function distortionOf(mesh: CellMesh, vertices: number[]): number {
  const count = vertices.length;
  let total = 0;
  for (let k = 0; k < count; k++) {
    readCorner(
      mesh,
      vertices[k === 0 ? count - 1 : k - 1],
      vertices[k],
      vertices[k + 1 === count ? 0 : k + 1],
      scratch,
      0,
    );
    total += cornerDistortion(scratch[0], scratch[1], scratch[2], scratch[3], count === 3 ? TRIANGLE_COTANGENT : 0);
  }
  return total;
}
