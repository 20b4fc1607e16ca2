// A colour scale on the graphics card.
import { DataTexture, NearestFilter, Vector2, Vector3 } from "three";
import type { Outcome } from "../../../workers/protocol.ts";
import { ABOVE, BELOW, type Colour, type ColourScale } from "../../model/colours.ts";
import type { Theme } from "../state/chrome.ts";

/** A mesh that has no solution yet. */
const UNSOLVED: Record<Theme, Colour> = { light: [226, 230, 238], dark: [62, 67, 81] };
/** A part in a motion that nothing resists. */
const FREE: Record<Theme, Colour> = { light: [250, 222, 160], dark: [150, 112, 44] };

export interface Shading {
  /** None where the picture has no field. */
  colours?: ColourScale;
  /** What the picture's values 0 and 1 stand for. */
  extremes: Outcome["extremes"];
  free: boolean;
  theme: Theme;
}

/** The value is interpolated and then looked up, so a band's edge is as sharp as a pixel. */
export const LOOK_UP = `
  uniform sampler2D palette;
  uniform vec2 limits;
  uniform vec3 below, above;
  vec3 colourAt(float level) {
    vec3 colour = texture2D(palette, vec2(level, 0.5)).rgb;
    return level < limits.x ? below : level > limits.y ? above : colour;
  }`;

const rgb = (colour: Colour): Vector3 => new Vector3(...colour).divideScalar(255);

export class Palette {
  readonly uniforms = {
    palette: { value: null as DataTexture | null },
    /** From a vertex's value to its place in the palette: x + y × value. */
    remap: { value: new Vector2() },
    /** Places in the palette beyond which a value is out of range. */
    limits: { value: new Vector2() },
    below: { value: rgb(BELOW) },
    above: { value: rgb(ABOVE) },
  };
  private loaded?: string;

  set({ colours: scale, extremes, free, theme }: Shading): void {
    const { palette, remap, limits } = this.uniforms;
    const bytes = (scale?.colours ?? [(free ? FREE : UNSOLVED)[theme]]).flatMap((colour) => [...colour, 255]);
    if (this.loaded !== bytes.join()) {
      this.dispose();
      palette.value = new DataTexture(Uint8Array.from(bytes), bytes.length / 4, 1);
      palette.value.magFilter = palette.value.minFilter = NearestFilter;
      palette.value.needsUpdate = true;
      this.loaded = bytes.join();
    }
    const level = (value = 0): number =>
      scale && scale.to > scale.from ? (value - scale.from) / (scale.to - scale.from) : 0.5;
    const [low, high] = [level(extremes?.min.value), level(extremes?.max.value)];
    remap.value.set(low, high - low);
    limits.value.set(scale?.clipped[0] ? level(scale.min) : -1e30, scale?.clipped[1] ? level(scale.max) : 1e30);
  }

  dispose(): void {
    this.uniforms.palette.value?.dispose();
    this.loaded = undefined;
  }
}
