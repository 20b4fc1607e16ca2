import { NONE } from "../triangles/triangulation.ts";
import type { CellMesh } from "./cell-mesh.ts";
import { cornerDistortion, FOLDED, readCorner, STRETCH_WEIGHT, TRIANGLE_COTANGENT } from "./shape.ts";

/** A corner of distortion d costs d + EMPHASIS d², so that the worst weigh most. */
const EMPHASIS = 1;

/** A vertex whose corners all have a squared cotangent under this stays: rectangles keep their straight rows. */
const SQUARE = 1e-4;

/** A move of less than this share of the size does not wake the vertices around. */
const SETTLED = 0.02;

const STRIDE = 7;

/** Moves one vertex at a time to where the corners that it shapes are least distorted. */
export class Relaxer {
  /** For each of those corners: its sides a and b, how each follows the vertex (1, 0 or −1), and its ideal cotangent. */
  private corners = new Float64Array(24 * STRIDE);
  private filled = 0;

  constructor(private readonly mesh: CellMesh) {}

  /** Sweeps over all vertices, and then over those near one that moved. */
  sweep(passes: number): void {
    const { mesh } = this;
    const { corners, firstAt, nextAt } = mesh;
    const awake = new Uint8Array(mesh.vertexCount).fill(1);
    for (let pass = 0; pass < passes; pass++) {
      for (let vertex = 0; vertex < awake.length; vertex++) {
        if (awake[vertex] === 0) continue;
        awake[vertex] = 0;
        if (!this.relax(vertex)) continue;
        for (let corner = firstAt[vertex]; corner !== NONE; corner = nextAt[corner]) {
          for (let other = corner & ~3; other <= (corner | 3); other++) {
            if (corners[other] !== NONE) awake[corners[other]] = 1;
          }
        }
      }
    }
  }

  /** Takes one Gauss-Newton step. Returns whether the vertex is still unsettled. */
  relax(vertex: number): boolean {
    if (this.mesh.pins[vertex] !== undefined || this.mesh.valences[vertex] === 0) return false;
    this.gather(vertex);
    const { corners, filled } = this;
    let cost = 0;
    let worstSkew = 0;
    let gradientX = 0;
    let gradientY = 0;
    let xx = 0;
    let xy = 0;
    let yy = 0;
    for (let i = 0; i < filled; i += STRIDE) {
      const ax = corners[i];
      const ay = corners[i + 1];
      const bx = corners[i + 2];
      const by = corners[i + 3];
      const byA = corners[i + 4];
      const byB = corners[i + 5];
      const distortion = cornerDistortion(ax, ay, bx, by, corners[i + 6]);
      if (distortion === FOLDED) return this.untangle(vertex);
      const inverse = 1 / (ax * by - ay * bx);
      const areaX = byA * by - byB * ay;
      const areaY = byB * ax - byA * bx;
      const cotangent = (ax * bx + ay * by) * inverse;
      const skew = cotangent - corners[i + 6];
      const skewX = (byA * bx + byB * ax - cotangent * areaX) * inverse;
      const skewY = (byA * by + byB * ay - cotangent * areaY) * inverse;
      const stretch = 0.5 * (ax * ax + ay * ay - bx * bx - by * by) * inverse;
      const stretchX = (byA * ax - byB * bx - stretch * areaX) * inverse;
      const stretchY = (byA * ay - byB * by - stretch * areaY) * inverse;
      const weight = 1 + 2 * EMPHASIS * distortion;
      cost += distortion * (1 + EMPHASIS * distortion);
      worstSkew = Math.max(worstSkew, skew * skew);
      gradientX += weight * (skew * skewX + STRETCH_WEIGHT * stretch * stretchX);
      gradientY += weight * (skew * skewY + STRETCH_WEIGHT * stretch * stretchY);
      xx += weight * (skewX * skewX + STRETCH_WEIGHT * stretchX * stretchX);
      xy += weight * (skewX * skewY + STRETCH_WEIGHT * stretchX * stretchY);
      yy += weight * (skewY * skewY + STRETCH_WEIGHT * stretchY * stretchY);
    }
    if (worstSkew < SQUARE) return false;
    const determinant = xx * yy - xy * xy;
    let dx = (xy * gradientY - yy * gradientX) / determinant;
    let dy = (xy * gradientX - xx * gradientY) / determinant;
    for (let trial = 0; trial < 4; trial++, dx /= 2, dy /= 2) {
      if (!(this.costAt(dx, dy) < cost)) continue;
      this.move(vertex, dx, dy);
      return worstSkew > 1 || dx * dx + dy * dy > (SETTLED * this.mesh.sizes[vertex]) ** 2;
    }
    return false;
  }

  private move(vertex: number, dx: number, dy: number): void {
    this.mesh.coordinates[2 * vertex] += dx;
    this.mesh.coordinates[2 * vertex + 1] += dy;
  }

  private gather(vertex: number): void {
    const { mesh } = this;
    const { corners } = mesh;
    const needed = 3 * STRIDE * mesh.valences[vertex];
    if (this.corners.length < needed) this.corners = new Float64Array(needed);
    this.filled = 0;
    for (let corner = mesh.firstAt[vertex]; corner !== NONE; corner = mesh.nextAt[corner]) {
      const ahead = corners[mesh.after(corner)];
      const behind = corners[mesh.before(corner)];
      const triangular = corners[corner | 3] === NONE;
      const ideal = triangular ? TRIANGLE_COTANGENT : 0;
      this.load(behind, vertex, ahead, -1, -1, ideal);
      this.load(vertex, ahead, triangular ? behind : corners[corner ^ 2], 0, 1, ideal);
      this.load(triangular ? ahead : corners[corner ^ 2], behind, vertex, 1, 0, ideal);
    }
  }

  private load(behind: number, here: number, ahead: number, byA: number, byB: number, ideal: number): void {
    const { corners, filled } = this;
    readCorner(this.mesh, behind, here, ahead, corners, filled);
    corners[filled + 4] = byA;
    corners[filled + 5] = byB;
    corners[filled + 6] = ideal;
    this.filled += STRIDE;
  }

  private costAt(dx: number, dy: number): number {
    const { corners, filled } = this;
    let cost = 0;
    for (let i = 0; i < filled; i += STRIDE) {
      const byA = corners[i + 4];
      const byB = corners[i + 5];
      const distortion = cornerDistortion(
        corners[i] + byA * dx,
        corners[i + 1] + byA * dy,
        corners[i + 2] + byB * dx,
        corners[i + 3] + byB * dy,
        corners[i + 6],
      );
      cost += distortion * (1 + EMPHASIS * distortion);
    }
    return cost;
  }

  /**
   * Each corner is sound while the vertex is on one side of a line. Clips a box round the vertex by those lines, and
   * moves to the middle of what is left. Where nothing is, the vertex stays, and its neighbours may make room.
   */
  private untangle(vertex: number): boolean {
    const { corners, filled } = this;
    let reach = 0;
    for (let i = 0; i < filled; i += STRIDE) reach = Math.max(reach, Math.abs(corners[i]) + Math.abs(corners[i + 1]));
    let room = [-reach, -reach, reach, -reach, reach, reach, -reach, reach];
    for (let i = 0; i < filled && room.length > 0; i += STRIDE) {
      const area = corners[i] * corners[i + 3] - corners[i + 1] * corners[i + 2];
      const areaX = corners[i + 4] * corners[i + 3] - corners[i + 5] * corners[i + 1];
      const areaY = corners[i + 5] * corners[i] - corners[i + 4] * corners[i + 2];
      room = clipped(room, area, areaX, areaY);
    }
    for (let i = 0; i < room.length; i += 2) {
      this.move(vertex, (2 * room[i]) / room.length, (2 * room[i + 1]) / room.length);
    }
    return true;
  }
}

/** The part of a convex polygon, x and y of each corner in turn, where value + slopeX x + slopeY y is positive. */
function clipped(polygon: number[], value: number, slopeX: number, slopeY: number): number[] {
  const kept: number[] = [];
  for (let i = 0; i < polygon.length; i += 2) {
    const j = (i + 2) % polygon.length;
    const here = value + slopeX * polygon[i] + slopeY * polygon[i + 1];
    const there = value + slopeX * polygon[j] + slopeY * polygon[j + 1];
    if (here > 0) kept.push(polygon[i], polygon[i + 1]);
    if (here > 0 === there > 0) continue;
    const share = here / (here - there);
    kept.push(
      polygon[i] + share * (polygon[j] - polygon[i]),
      polygon[i + 1] + share * (polygon[j + 1] - polygon[i + 1]),
    );
  }
  return kept;
}
