// A solid's picture on the graphics card. The viewport, the panes and the thumbnails all draw one.
import {
  BufferAttribute,
  BufferGeometry,
  DoubleSide,
  GreaterDepth,
  Group,
  LineSegments,
  Matrix4,
  Mesh,
  ShaderMaterial,
  type ShaderMaterialParameters,
  Sphere,
  Vector4,
} from "three";
import type { SolidPicture } from "../../../../workers/protocol.ts";
import { diagonal } from "../../../model/geometry/box.ts";
import { dot, scale, subtract, type Vec } from "../../../model/geometry/vector.ts";
import type { Eye } from "../../state/orbit.ts";
import { LOOK_UP, Palette, type Shading } from "../palette.ts";

export interface SolidLook extends Shading {
  eye: Eye;
  /** The drawn size of the largest displacement. */
  reach: number;
  mesh: boolean;
}

// The section plane cuts the undeformed body, so that the cut stays on the same material as the body moves.
const VERTEX = `
  uniform float reach, lift;
  uniform vec2 remap;
  uniform vec4 plane;
  uniform mat4 toView, toClip;
  attribute vec3 displacement;
  attribute float value;
  varying float level, beyond;
  varying vec3 seen;
  void main() {
    level = remap.x + remap.y * value;
    beyond = dot(plane.xyz, position) - plane.w;
    seen = (toView * vec4(position + reach * displacement, 1.0)).xyz;
    gl_Position = toClip * vec4(seen.xy, seen.z + lift, 1.0);
  }`;

const fragment = (uniforms: string, body: string): string => `
  ${uniforms}
  varying float level, beyond;
  varying vec3 seen;
  void main() {
    vec3 normal = cross(normalize(dFdx(seen)), normalize(dFdy(seen)));
    if (beyond > 0.0) discard;
    ${body}
  }`;

// Light only darkens, and little, so that a band keeps its hue and can still be found in the legend.
const FACES = fragment(
  LOOK_UP,
  `float light = dot(normalize(normal), normalize(vec3(-0.3, 0.35, 0.9)));
   gl_FragColor = vec4(colourAt(level) * (0.82 + 0.18 * smoothstep(0.1, 0.8, light)), 1.0);`,
);
const LINES = fragment(
  `${LOOK_UP} uniform float opacity;`,
  `bool dark = dot(colourAt(level), vec3(0.3, 0.6, 0.1)) < 0.3;
   gl_FragColor = dark ? vec4(1.0, 1.0, 1.0, 0.55 * opacity) : vec4(0.04, 0.04, 0.08, opacity);`,
);
const INK = fragment("uniform vec4 ink;", "gl_FragColor = ink;");
// Stripes show on any colour, and leave the contours to be read between them.
const STRIPES = fragment(
  "uniform float opacity;",
  `float phase = mod(gl_FragCoord.x + gl_FragCoord.y, 12.0);
   gl_FragColor = phase < 1.5 ? vec4(1.0, 1.0, 1.0, 0.8 * opacity) : vec4(0.5, 0.52, 1.0, 0.38 * opacity);`,
);

export class SolidScene {
  readonly group = new Group();
  private readonly palette = new Palette();
  private readonly shared = {
    ...this.palette.uniforms,
    reach: { value: 0 },
    plane: { value: new Vector4(0, 0, 0, 1) },
    toView: { value: new Matrix4() },
    toClip: { value: new Matrix4() },
  };
  private readonly lift = { value: 0 };
  private readonly edgeOpacity = { value: 0 };
  private readonly ink = new Vector4();
  private readonly attributes: Record<string, BufferAttribute>;
  private readonly edges: LineSegments;
  private readonly atRest: LineSegments;
  private readonly marks: Record<"selected" | "hovered", BufferGeometry>;
  private readonly owned: { dispose(): void }[] = [this.palette];

  constructor(private readonly picture: SolidPicture) {
    const { positions, displacements, values, triangles, edges, outline, cut, origin, box } = picture;
    this.attributes = {
      position: new BufferAttribute(positions, 3),
      displacement: new BufferAttribute(displacements, 3),
      value: new BufferAttribute(values, 1),
    };
    if (cut) {
      const hair = 4e-6 * (box.max[cut.axis] - box.min[cut.axis]);
      this.shared.plane.value.setComponent(cut.axis, cut.sign).setW(cut.sign * (cut.at - origin[cut.axis]) + hair);
    }
    const removed = cut ? this.shared.plane.value.clone().negate() : new Vector4(0, 0, 0, -1);
    const [creases, lines] = [this.geometry(outline), { lift: this.lift }];
    const solid = {
      transparent: false,
      depthWrite: true,
      polygonOffset: true,
      polygonOffsetFactor: 1,
      polygonOffsetUnits: 1,
    };
    this.edges = new LineSegments(this.geometry(edges), this.material(LINES, { ...lines, opacity: this.edgeOpacity }));
    this.atRest = new LineSegments(creases, this.material(INK, { reach: { value: 0 }, ink: { value: this.ink } }));
    this.marks = {
      selected: this.geometry(new Uint32Array(triangles.length)),
      hovered: this.geometry(new Uint32Array(triangles.length)),
    };
    this.group.add(
      new Mesh(this.geometry(triangles), this.material(FACES, {}, solid)),
      this.edges,
      this.atRest,
      // What is cut away keeps its edges, faintly.
      new LineSegments(creases, this.material(INK, { plane: { value: removed }, ink: { value: new Vector4(0.5, 0.52, 0.58, 0.4) } })),
      new LineSegments(creases, this.material(LINES, { ...lines, opacity: { value: 0.85 } })),
      new Mesh(this.marks.selected, this.material(STRIPES, { ...lines, opacity: { value: 0.85 } })),
      new Mesh(
        this.marks.selected,
        this.material(STRIPES, { ...lines, opacity: { value: 0.25 } }, { depthFunc: GreaterDepth }),
      ),
      new Mesh(this.marks.hovered, this.material(STRIPES, { ...lines, opacity: { value: 0.4 } })),
    );
    for (const [order, part] of this.group.children.entries())
      Object.assign(part, { frustumCulled: false, renderOrder: order });
    this.mark("selected", []);
    this.mark("hovered", []);
  }

  /** Stripes some tiles. */
  mark(which: "selected" | "hovered", tiles: number[]): void {
    const { starts, triangles } = this.picture;
    const { index } = this.marks[which];
    if (!index) return;
    let count = 0;
    for (const tile of new Set(tiles)) {
      index.array.set(triangles.subarray(3 * starts[tile], 3 * starts[tile + 1]), count);
      count += 3 * (starts[tile + 1] - starts[tile]);
    }
    index.needsUpdate = true;
    this.marks[which].setDrawRange(0, count);
  }

  show(look: SolidLook): void {
    const { eye, reach, mesh, free, theme } = look;
    const { origin, box, cellSize } = this.picture;
    this.palette.set(look);
    const offset = subtract(origin, eye.center);
    const row = (axis: Vec, shift: number): number[] => [...scale(axis, eye.zoom), shift * eye.zoom];
    const rows = [
      ...row(eye.right, dot(offset, eye.right)),
      ...row(eye.up, dot(offset, eye.up)),
      ...row(eye.toward, 0),
      0,
      0,
      0,
      1,
    ];
    // The view's lengths are pixels, whatever the model's units.
    const depth = (diagonal(box) + Math.abs(reach)) * eye.zoom + 2;
    this.shared.toView.value.fromArray(rows).transpose();
    this.shared.toClip.value.makeScale(2 / eye.width, 2 / eye.height, -1 / depth);
    this.shared.reach.value = reach;
    this.lift.value = 0.4;
    // Cell edges fade as they crowd, so that a fine mesh does not blacken its contours.
    this.edgeOpacity.value = Math.min(free ? 0.6 : 0.3, (cellSize * eye.zoom) / (free ? 30 : 70));
    this.edges.visible = mesh || free;
    this.atRest.visible = Math.abs(reach) * eye.zoom > 1;
    this.ink.fromArray(theme === "dark" ? [0.87, 0.89, 0.92, 0.45] : [0.15, 0.17, 0.21, 0.45]);
  }

  dispose(): void {
    for (const each of this.owned) each.dispose();
  }

  private geometry(index: Uint32Array): BufferGeometry {
    const geometry = new BufferGeometry().setIndex(new BufferAttribute(index, 1));
    for (const [name, attribute] of Object.entries(this.attributes)) geometry.setAttribute(name, attribute);
    geometry.boundingSphere = new Sphere();
    this.owned.push(geometry);
    return geometry;
  }

  private material(
    fragmentShader: string,
    own: ShaderMaterial["uniforms"],
    options?: ShaderMaterialParameters,
  ): ShaderMaterial {
    const uniforms = { ...this.shared, lift: { value: 0 }, ...own };
    const usual = { transparent: true, depthWrite: false, side: DoubleSide, forceSinglePass: true };
    const material = new ShaderMaterial({ vertexShader: VERTEX, fragmentShader, uniforms, ...usual, ...options });
    this.owned.push(material);
    return material;
  }
}
