import { DoubleSide, ShaderMaterial } from "three";
import { LOOK_UP, Palette } from "./palette.ts";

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

const CONTOURS = `${LOOK_UP}
  varying float level;
  void main() {
    gl_FragColor = vec4(colourAt(level), 1.0);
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

/** The materials of one picture. They share `reach`, the drawn size of the largest displacement. */
export class PictureMaterials {
  readonly reach = { value: 0 };
  readonly palette = new Palette();
  readonly edgeOpacity = { value: 0 };

  readonly contours = this.material(CONTOURS, {});
  readonly edges = this.material(LINES, { opacity: this.edgeOpacity });
  readonly outline = this.material(LINES, { opacity: { value: 0.7 } });

  dispose(): void {
    for (const each of [this.contours, this.edges, this.outline, this.palette]) each.dispose();
  }

  private material(fragmentShader: string, own: ShaderMaterial["uniforms"]): ShaderMaterial {
    const uniforms = { ...own, reach: this.reach, ...this.palette.uniforms };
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
