// Triangles and lines with a depth buffer. Sorted polygons would hide a solid's far side only roughly, and a large mesh
// would make a file of many megabytes.
import type { Colour } from "../../model/colours.ts";

/** x and y in pixels, and how near the viewer it is, in the same measure. */
export type Pixel = readonly [x: number, y: number, nearness: number];

export class Raster {
  readonly pixels: Uint8Array;
  private readonly nearness: Float32Array;

  constructor(
    readonly width: number,
    readonly height: number,
  ) {
    this.pixels = new Uint8Array(3 * width * height).fill(255);
    this.nearness = new Float32Array(width * height).fill(Number.NEGATIVE_INFINITY);
  }

  /** The corners' values are interpolated and then coloured, so a band's edge is as sharp as a pixel. */
  triangle([a, b, c]: Pixel[], [va, vb, vc]: number[], colourOf: (value: number) => Colour, light: number): void {
    const area = (b[0] - a[0]) * (c[1] - a[1]) - (c[0] - a[0]) * (b[1] - a[1]);
    if (area === 0) return;
    const span = (k: number, size: number): number[] => [
      Math.max(0, Math.ceil(Math.min(a[k], b[k], c[k]))),
      Math.min(size - 1, Math.floor(Math.max(a[k], b[k], c[k]))),
    ];
    const [[left, right], [top, bottom]] = [span(0, this.width), span(1, this.height)];
    for (let y = top; y <= bottom; y++) {
      for (let x = left; x <= right; x++) {
        const s = ((x - a[0]) * (c[1] - a[1]) - (c[0] - a[0]) * (y - a[1])) / area;
        const t = ((b[0] - a[0]) * (y - a[1]) - (x - a[0]) * (b[1] - a[1])) / area;
        if (s < -1e-4 || t < -1e-4 || s + t > 1 + 1e-4) continue;
        const at = y * this.width + x;
        const z = a[2] + s * (b[2] - a[2]) + t * (c[2] - a[2]);
        if (z < this.nearness[at]) continue;
        this.nearness[at] = z;
        const colour = colourOf(va + s * (vb - va) + t * (vc - va));
        for (let k = 0; k < 3; k++) this.pixels[3 * at + k] = light * colour[k];
      }
    }
  }

  /** Whether nothing lies in front of a place. One on the surface itself is a little off its pixels' depth. */
  shows([x, y, z]: Pixel): boolean {
    return !(this.nearness[Math.round(y) * this.width + Math.round(x)] > z + 4);
  }

  /** Darkens the pixels along pairs of places, each only once, where they can be seen. */
  lines(ends: ArrayLike<number>, place: (index: number) => Pixel, shade: number, thickness: number): void {
    const done = new Uint8Array(this.nearness.length);
    for (let i = 0; i < ends.length; i += 2) {
      const [a, b] = [place(ends[i]), place(ends[i + 1])];
      const steps = Math.ceil(Math.hypot(b[0] - a[0], b[1] - a[1])) || 1;
      for (let step = 0; step <= steps; step++) {
        const along = (k: number): number => a[k] + ((b[k] - a[k]) * step) / steps;
        if (!this.shows([along(0), along(1), along(2)])) continue;
        const first =
          Math.round(along(1) - (thickness - 1) / 2) * this.width + Math.round(along(0) - (thickness - 1) / 2);
        for (let dot = 0; dot < thickness ** 2; dot++) {
          const at = first + Math.floor(dot / thickness) * this.width + (dot % thickness);
          if (done[at] !== 0) continue;
          done[at] = 1;
          for (let k = 0; k < 3; k++) this.pixels[3 * at + k] *= shade;
        }
      }
    }
  }
}
