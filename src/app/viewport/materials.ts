import { DataTexture, DoubleSide, NearestFilter, ShaderMaterial, Vector2, Vector3 } from "three";
import { ABOVE, BELOW, type Colour } from "./colours.ts";

const VERTEX = `
  uniform float reach;
  uniform vec2 remap;
  attribute vec2 displacement;
  attribute float value;
  varying float level;
  void main() {
    level = remap.x + remap.y * value;
    gl_Position = projectionMatrix * modelViewMatrix * vec4(position.xy + reach * displacement, 0.0, 1.0);
  }`;

// The value is interpolated and then looked up, so a band's edge is as sharp as a pixel.
const CONTOURS = `
  uniform sampler2D palette;
  uniform vec2 limits;
  uniform vec3 below, above;
  varying float level;
  void main() {
    vec3 colour = texture2D(palette, vec2(level, 0.5)).rgb;
    gl_FragColor = vec4(level < limits.x ? below : level > limits.y ? above : colour, 1.0);
  }`;

// Dark lines on light colours, and light ones on dark.
const LINES = `
  uniform sampler2D palette;
  uniform float opacity;
  varying float level;
  void main() {
    float lightness = dot(texture2D(palette, vec2(level, 0.5)).rgb, vec3(0.3, 0.6, 0.1));
    gl_FragColor = lightness < 0.3 ? vec4(1.0, 1.0, 1.0, 0.55 * opacity) : vec4(0.04, 0.04, 0.08, opacity);
  }`;

const rgb = (colour: Colour): Vector3 => new Vector3(...colour).divideScalar(255);

export function paletteTexture(colours: Colour[]): DataTexture {
  const texture = new DataTexture(Uint8Array.from(colours.flatMap((colour) => [...colour, 255])), colours.length, 1);
  texture.magFilter = texture.minFilter = NearestFilter;
  texture.needsUpdate = true;
  return texture;
}

/** The materials of one picture. They share `reach`, the drawn size of the largest displacement. */
export class PictureMaterials {
  readonly reach = { value: 0 };
  /** From a vertex's value to its place in the palette: x + y × value. */
  readonly remap = new Vector2();
  /** Places in the palette beyond which a value is out of range. */
  readonly limits = new Vector2();
  readonly palette: { value: DataTexture | null } = { value: null };
  readonly edgeOpacity = { value: 0 };

  readonly contours = this.material(CONTOURS, {
    limits: { value: this.limits },
    below: { value: rgb(BELOW) },
    above: { value: rgb(ABOVE) },
  });
  readonly edges = this.material(LINES, { opacity: this.edgeOpacity });
  readonly outline = this.material(LINES, { opacity: { value: 0.7 } });

  dispose(): void {
    for (const material of [this.contours, this.edges, this.outline]) material.dispose();
  }

  private material(fragmentShader: string, own: ShaderMaterial["uniforms"]): ShaderMaterial {
    const uniforms = { ...own, reach: this.reach, palette: this.palette, remap: { value: this.remap } };
    const transparent = fragmentShader === LINES;
    return new ShaderMaterial({
      vertexShader: VERTEX,
      fragmentShader,
      uniforms,
      transparent,
      depthTest: false,
      side: DoubleSide,
    });
  }
}
