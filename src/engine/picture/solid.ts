import { Scope } from "../../model/expression/scope.ts";
import { attempt } from "../../model/finding.ts";
import { type Box, boxAround, boxCenter, diagonal } from "../../model/geometry/box.ts";
import { add, norm, scale, type Vec } from "../../model/geometry/vector.ts";
import { placeKey } from "../../model/resolve/place-key.ts";
import { Places } from "../../model/resolve/targets.ts";
import type { Model } from "../../model/schema.ts";
import { positionOf } from "../analysis/selection.ts";
import { hasSurfaces, type Mesh, nodeCount } from "../mesh/mesh.ts";
import { Brush } from "./brush.ts";
import { type Feature, type Features, featuresOf } from "./features.ts";
import type { Paint, Picture } from "./picture.ts";
import { areaVector, Skin } from "./skin.ts";
import { type Plane, sliceOf } from "./slice.ts";
import { type Site, type Spot, type Stand, standOf } from "./stands.ts";
import { traceOf } from "./trace.ts";

/** A section plane across one axis, at a share of the body's extent. The lower side is kept, unless it is flipped. */
export interface Cut {
  axis: number;
  share: number;
  flipped: boolean;
}

/** A solid's skin, and its cut face. Its positions and displacements have three parts each. */
export interface SolidPicture extends Picture {
  box: Box;
  /** The displacements a quarter of a cycle earlier, if they do not all swing in step. */
  outOfPhase?: Float32Array;
  /** It is a plate or a shell, and is seen from both sides. Its triangles go anticlockwise round its top. */
  thin: boolean;
  /** The length of a typical cell's edge. */
  cellSize: number;
  /** Tile t has the triangles from starts[t] up to starts[t + 1]. Those after the last tile are the cut face's. */
  starts: Uint32Array;
  features: Feature[];
  /** By the `placeKey` of a support, a load or a tie. */
  stands: Map<string, Stand>;
  /** The skin is whole, and is to be clipped at this plane. `parts` names the part that each triangle of the cut is in. */
  cut?: Plane & { parts: string[] };
}

/** What depends on the mesh alone. */
interface Body extends Features {
  skin: Skin;
  box: Box;
  cellSize: number;
  stands: Map<string, Stand<Spot>>;
}

const bodies = new WeakMap<Mesh, Body>();

function bodyOf(mesh: Mesh, model: Model): Body {
  const known = bodies.get(mesh);
  if (known) return known;
  const skin = new Skin(mesh);
  const area = skin.tiles.reduce((sum, { corners }) => sum + norm(areaVector(mesh, corners)), 0);
  const body = {
    ...featuresOf(skin, model),
    skin,
    box: boxAround(Array.from({ length: nodeCount(mesh) }, (_, node) => positionOf(mesh, node))),
    cellSize: Math.sqrt(area / skin.tiles.length),
    stands: new Map(),
  };
  bodies.set(mesh, body);
  return body;
}

/** A deck may hold every node by a support of its own, and the symbols of this many fill the screen. */
const MOST_STANDS = 200;

function standsOf({ skin, box, stands }: Body, model: Model, paint?: Paint): Map<string, Stand> {
  const places = new Places(model, new Scope(model));
  const recovery = paint?.solved?.recovery;
  const moved = ([node, share]: [number, number]): Vec =>
    recovery ? scale(recovery.discretization.translation(recovery.displacements, node), share) : [0, 0, 0];
  const siteOf = ({ at, normal, top, blend }: Spot): Site => ({
    at,
    normal,
    top,
    displacement: blend.map(moved).reduce(add),
  });
  const entries = [model.supports, model.loads, model.constraints ?? []].flatMap((list) =>
    list.filter((_, i) => i % Math.ceil(list.length / MOST_STANDS) === 0),
  );
  const found = new Map<string, Stand>();
  for (const entry of entries) {
    const [on = [], level] = [entry.on, "level" in entry ? entry.level : undefined];
    const targets = attempt(() =>
      places.find(on, level, ["point", "edge", "curve", "region", "member"], { label: "" }),
    );
    if (!targets) continue;
    const key = JSON.stringify(targets);
    const stand = stands.get(key) ?? standOf(skin, targets, diagonal(box));
    stands.set(key, stand);
    found.set(placeKey(entry), {
      ...stand,
      sites: stand.sites.map(siteOf),
      rim: stand.rim.map(siteOf),
      middle: stand.middle && siteOf(stand.middle),
    });
  }
  return found;
}

function planeOf({ axis, share, flipped }: Cut, { min, max }: Box): Plane {
  const sign = flipped ? -1 : 1;
  // A plane along cells' faces is moved a hair into the cells that are kept; at the body's end, into the body.
  const inside = Math.min(1 - 1e-5, Math.max(1e-5, share - sign * 1e-5));
  return { axis, sign, at: min[axis] + inside * (max[axis] - min[axis]) };
}

export function solidPictureOf(mesh: Mesh, model: Model, paint?: Paint, cut?: Cut): SolidPicture {
  const body = bodyOf(mesh, model);
  const { skin, box, cellSize, features, creases } = body;
  const origin = boxCenter(box);
  const brush = new Brush(mesh, origin, paint);
  const triangles: number[] = [];
  const starts = new Uint32Array(skin.tiles.length + 1);
  for (const [index, { block, cell, side, tiling, first }] of skin.tiles.entries()) {
    for (const N of skin.shapes[block][side]) brush.add(block, cell, N);
    for (const local of tiling.triangles) triangles.push(first + local);
    starts[index + 1] = triangles.length / 3;
  }
  const [edges, outline] = [[...skin.seams.values()], creases].map((seams) =>
    seams.flatMap((seam) => skin.segmentsOf(seam)),
  );
  // A flat body has no section in its own plane.
  const plane = cut && box.max[cut.axis] > box.min[cut.axis] ? planeOf(cut, box) : undefined;
  const slice = plane && (hasSurfaces(mesh) ? traceOf(skin, plane, brush) : sliceOf(mesh, plane, brush));
  return {
    origin,
    positions: new Float32Array(brush.positions),
    displacements: new Float32Array(brush.displacements),
    ...(brush.outOfPhase.length > 0 && { outOfPhase: new Float32Array(brush.outOfPhase) }),
    values: new Float32Array(brush.values),
    triangles: new Uint32Array(triangles.concat(slice?.triangles ?? [])),
    edges: new Uint32Array(edges.concat(slice?.edges ?? [])),
    outline: new Uint32Array(outline.concat(slice?.outline ?? [])),
    box,
    thin: hasSurfaces(mesh),
    cellSize,
    starts,
    features,
    stands: standsOf(body, model, paint),
    cut: plane && slice && { ...plane, parts: slice.blocks.map((block) => mesh.blocks[block].name) },
  };
}
