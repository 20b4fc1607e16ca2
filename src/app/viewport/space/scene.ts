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
  /** The same for the part that is out of phase. */
  lag?: number;
  mesh: boolean;
}

// The section plane cuts the undeformed body, so that the cut stays on the same material as the body moves.
const VERTEX = `
  uniform float reach, lag, lift;
  uniform vec2 remap;
  uniform vec4 plane;
  uniform mat4 toView, toClip;
  attribute vec3 displacement, outOfPhase;
  attribute float value;
  varying float level, beyond;
  varying vec3 seen;
  void main() {
    level = remap.x + remap.y * value;
    beyond = dot(plane.xyz, position) - plane.w;
    seen = (toView * vec4(position + reach * displacement + lag * outOfPhase, 1.0)).xyz;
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
// The bottom of a plate or a shell is dotted, which changes no colour between the dots.
const FACES = fragment(
  `${LOOK_UP} uniform float dots;`,
  `float light = dot(normalize(normal), normalize(vec3(-0.3, 0.35, 0.9)));
   vec3 colour = colourAt(level) * (0.82 + 0.18 * smoothstep(0.1, 0.8, light));
   float speck = gl_FrontFacing ? 0.0 : dots * smoothstep(1.4, 0.6, length(mod(seen.xy, 7.0) - 3.5));
   gl_FragColor = vec4(mix(colour, vec3(step(dot(colour, vec3(0.3, 0.6, 0.1)), 0.35)), 0.4 * speck), 1.0);`,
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

/** In pixels towards the viewer, for what lies on the faces. */
const LIFT = { value: 0.4 };

type Marked = "selected" | "hovered";

const OPAQUE = {
  transparent: false,
  depthWrite: true,
  polygonOffset: true,
  polygonOffsetFactor: 1,
  polygonOffsetUnits: 1,
};

/** Its materials outlast its pictures, or every edit would compile the shaders again. */
export class SolidScene {
  readonly group = new Group();
  private readonly palette = new Palette();
  private readonly shared = {
    ...this.palette.uniforms,
    reach: { value: 0 },
    lag: { value: 0 },
    plane: { value: new Vector4() },
    toView: { value: new Matrix4() },
    toClip: { value: new Matrix4() },
  };
  private readonly edgeOpacity = { value: 0 };
  private readonly dots = { value: 0 };
  private readonly ink = new Vector4();
  private readonly removed = new Vector4();
  private readonly materials = {
    faces: this.material(FACES, { dots: this.dots }, OPAQUE),
    edges: this.material(LINES, { lift: LIFT, opacity: this.edgeOpacity }),
    creases: this.material(LINES, { lift: LIFT, opacity: { value: 0.85 } }),
    atRest: this.material(INK, { reach: { value: 0 }, lag: { value: 0 }, ink: { value: this.ink } }),
    cutAway: this.material(INK, { plane: { value: this.removed }, ink: { value: new Vector4(0.5, 0.52, 0.58, 0.4) } }),
    selected: this.material(STRIPES, { lift: LIFT, opacity: { value: 0.85 } }),
    selectedBehind: this.material(STRIPES, { lift: LIFT, opacity: { value: 0.25 } }, { depthFunc: GreaterDepth }),
    hovered: this.material(STRIPES, { lift: LIFT, opacity: { value: 0.4 } }),
  };
  private loaded?: {
    picture: SolidPicture;
    geometries: Record<"faces" | "edges" | "creases" | Marked, BufferGeometry>;
  };

  load(picture: SolidPicture): void {
    this.unload();
    const { positions, displacements, outOfPhase, values, triangles, cut, origin, box } = picture;
    const attributes = {
      position: new BufferAttribute(positions, 3),
      displacement: new BufferAttribute(displacements, 3),
      ...(outOfPhase && { outOfPhase: new BufferAttribute(outOfPhase, 3) }),
      value: new BufferAttribute(values, 1),
    };
    const geometry = (index: Uint32Array, count = index.length): BufferGeometry => {
      const made = new BufferGeometry().setIndex(new BufferAttribute(index, 1));
      for (const [name, attribute] of Object.entries(attributes)) made.setAttribute(name, attribute);
      made.setDrawRange(0, count);
      made.boundingSphere = new Sphere();
      return made;
    };
    const [faces, edges, creases] = [triangles, picture.edges, picture.outline].map((index) => geometry(index));
    const [selected, hovered] = [0, 1].map(() => geometry(new Uint32Array(triangles.length), 0));
    this.loaded = { picture, geometries: { faces, edges, creases, selected, hovered } };

    this.dots.value = Number(picture.thin);
    const plane = this.shared.plane.value.set(0, 0, 0, 1);
    if (cut) {
      const hair = 4e-6 * (box.max[cut.axis] - box.min[cut.axis]);
      plane.setComponent(cut.axis, cut.sign).setW(cut.sign * (cut.at - origin[cut.axis]) + hair);
    }
    this.removed.copy(plane).negate();
    const { materials } = this;
    this.group.add(
      new Mesh(faces, materials.faces),
      new LineSegments(edges, materials.edges),
      ...[materials.atRest, materials.cutAway, materials.creases].map(
        (material) => new LineSegments(creases, material),
      ),
      ...[materials.selected, materials.selectedBehind].map((material) => new Mesh(selected, material)),
      new Mesh(hovered, materials.hovered),
    );
    for (const [order, part] of this.group.children.entries())
      Object.assign(part, { frustumCulled: false, renderOrder: order });
  }

  /** Stripes some tiles. */
  mark(which: Marked, tiles: number[]): void {
    const geometry = this.loaded?.geometries[which];
    if (!this.loaded || !geometry?.index) return;
    const { starts, triangles } = this.loaded.picture;
    let count = 0;
    for (const tile of new Set(tiles)) {
      geometry.index.array.set(triangles.subarray(3 * starts[tile], 3 * starts[tile + 1]), count);
      count += 3 * (starts[tile + 1] - starts[tile]);
    }
    geometry.index.needsUpdate = true;
    geometry.setDrawRange(0, count);
  }

  show(look: SolidLook): void {
    if (!this.loaded) return;
    const { eye, reach, lag = 0, mesh, free, theme } = look;
    const { origin, box, cellSize, outOfPhase } = this.loaded.picture;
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
    const depth = (diagonal(box) + Math.abs(reach) + Math.abs(lag)) * eye.zoom + 2;
    this.shared.toView.value.fromArray(rows).transpose();
    this.shared.toClip.value.makeScale(2 / eye.width, 2 / eye.height, -1 / depth);
    this.shared.reach.value = reach;
    this.shared.lag.value = outOfPhase ? lag : 0;
    // Cell edges fade as they crowd, so that a fine mesh does not blacken its contours.
    this.edgeOpacity.value = Math.min(free ? 0.6 : 0.3, (cellSize * eye.zoom) / (free ? 30 : 70));
    this.materials.edges.visible = mesh || free;
    this.materials.atRest.visible = Math.hypot(reach, this.shared.lag.value) * eye.zoom > 1;
    this.ink.fromArray(theme === "dark" ? [0.87, 0.89, 0.92, 0.45] : [0.15, 0.17, 0.21, 0.45]);
  }

  dispose(): void {
    this.unload();
    for (const each of [this.palette, ...Object.values(this.materials)]) each.dispose();
  }

  private unload(): void {
    for (const geometry of Object.values(this.loaded?.geometries ?? {})) geometry.dispose();
    this.group.clear();
    this.loaded = undefined;
  }

  private material(
    fragmentShader: string,
    own: ShaderMaterial["uniforms"],
    options?: ShaderMaterialParameters,
  ): ShaderMaterial {
    const uniforms = { ...this.shared, lift: { value: 0 }, ...own };
    const usual = { transparent: true, depthWrite: false, side: DoubleSide, forceSinglePass: true };
    return new ShaderMaterial({ vertexShader: VERTEX, fragmentShader, uniforms, ...usual, ...options });
  }
}
