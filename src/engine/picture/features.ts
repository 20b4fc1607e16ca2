// The faces, edges and vertices of a solid: what a user can point at.

import { dot, subtract, toRadians, unit } from "../../model/geometry/vector.ts";
import type { Model, SetEntry } from "../../model/schema.ts";
import { cellNodes, positionOf } from "../analysis/selection.ts";
import { sideNodes } from "../elements/interpolations/interpolation.ts";
import { type Facet, hasSurfaces, type Mesh } from "../mesh/mesh.ts";
import { areaVector, type Seam, type Skin, shapeOf, surfaceAt } from "./skin.ts";

/** How the model knows a feature. A patch is one that no set names yet, with what its set would hold. */
export interface FeatureName {
  kind: "point" | "curve" | "region" | "set" | "patch";
  key: string;
  level?: number;
  contents?: SetEntry;
}

export interface Feature {
  name: FeatureName;
  /** A face's tiles. */
  tiles: number[];
  /** Pairs of the picture's vertices along an edge, or round a face. */
  segments: number[];
  /** A vertex's own. */
  vertex?: number;
  /** The region or the group of elements that a face belongs to. */
  part?: string;
}

export interface Features {
  features: Feature[];
  /** Where two faces meet. */
  creases: Seam[];
}

/** An explicit mesh has an edge wherever its skin folds by more than this. */
const SMOOTH = Math.cos(toRadians(35));

function faceOf(skin: Skin, name: FeatureName, tiles: number[]): Feature {
  const segments = skin.borderOf(tiles).flatMap((seam) => skin.segmentsOf(seam));
  return { name, tiles, segments, part: skin.mesh.blocks[skin.tiles[tiles[0]].block].name };
}

const edgeOf = (skin: Skin, name: FeatureName, seams: Seam[]): Feature => ({
  name,
  tiles: [],
  segments: seams.flatMap((seam) => skin.segmentsOf(seam)),
});

/** The picture's vertex at each end of some seams, by node. */
function verticesOf(skin: Skin, seams: Iterable<Seam>): Map<number, number> {
  const vertices = new Map<number, number>();
  for (const seam of seams) {
    const segments = skin.segmentsOf(seam);
    vertices.set(seam.ends[0], segments[0]).set(seam.ends[1], segments[segments.length - 1]);
  }
  return vertices;
}

function creasesOf({ seams }: Skin, faces: Feature[]): Seam[] {
  const owners = new Map(faces.flatMap(({ tiles }, face) => tiles.map((tile) => [tile, face])));
  return [...seams.values()].filter(
    ({ tiles }) => tiles.length === 1 || tiles.some(([tile]) => owners.get(tile) !== owners.get(tiles[0][0])),
  );
}

/** A swept mesh has a set for each of them, under the name of the point, curve or region that it came from. */
function sweptFeatures(skin: Skin, model: Model): Features {
  const { facetSets, edgeSets = new Map<string, number[][]>(), nodeSets } = skin.mesh;
  const homes = [
    ["point", model.points],
    ["curve", model.curves],
    ["region", model.regions],
  ] as const;
  const kindOf = (key: string): FeatureName["kind"] | undefined =>
    homes.find(([, home]) => Object.hasOwn(home, key))?.[0];
  const nameOf = (set: string): FeatureName => {
    const [whole, at] = [kindOf(set), set.lastIndexOf("@")];
    if (whole) return { kind: whole, key: set };
    return { kind: kindOf(set.slice(0, at)) ?? "point", key: set.slice(0, at), level: Number(set.slice(at + 1)) };
  };
  const thin = hasSurfaces(skin.mesh);
  const wholes = skin.mesh.blocks.map(({ name }, block): [string, Facet[]] => [
    name,
    skin.tiles.filter((tile) => tile.block === block),
  ]);
  const faces = (model.physics === "plate" ? wholes : [...faceSetsOf(skin.mesh)]).flatMap(([set, facets]) => {
    const tiles = skin.tilesOf(facets);
    return tiles.length > 0 ? faceOf(skin, nameOf(set), tiles) : [];
  });
  const lines = thin
    ? [...facetSets].map(([set, sides]) => ({ set, seams: skin.seamsAlong(sides) }))
    : [...edgeSets].map(([set, edges]) => ({
        set,
        seams: [...new Set(edges.flatMap(([from, to]) => skin.seamBetween(from, to) ?? []))],
      }));
  const edges = lines.flatMap(({ set, seams }) => (seams.length > 0 ? edgeOf(skin, nameOf(set), seams) : []));
  const places = verticesOf(skin, thin ? skin.seams.values() : lines.flatMap(({ seams }) => seams));
  const vertices = [...nodeSets].flatMap(([set, [node]]) =>
    places.has(node) ? { name: nameOf(set), tiles: [], segments: [], vertex: places.get(node) } : [],
  );
  return { features: [...faces, ...edges, ...vertices], creases: creasesOf(skin, faces) };
}

/** The groups that `neighbours` joins. */
function connected<T>(items: Iterable<T>, neighbours: (item: T) => T[]): T[][] {
  const seen = new Set<T>();
  const groups: T[][] = [];
  for (const start of items) {
    if (seen.has(start)) continue;
    seen.add(start);
    const group = [start];
    for (const item of group) {
      for (const other of neighbours(item)) {
        if (!seen.has(other)) group.push(other);
        seen.add(other);
      }
    }
    groups.push(group);
  }
  return groups;
}

/** The sets that are faces: those of a solid's sides, or of a shell's cells. */
const faceSetsOf = (mesh: Mesh): Map<string, Facet[]> =>
  hasSurfaces(mesh)
    ? new Map([...(mesh.cellSets ?? [])].map(([name, cells]) => [name, cells.map((cell) => ({ ...cell, side: 0 }))]))
    : mesh.facetSets;

/** The skin, parted where it folds, where one group of elements meets another, and where a set of faces ends. */
function smoothPatches(skin: Skin): number[][] {
  const { mesh, tiles } = skin;
  const labels = tiles.map(({ block }) => String(block));
  for (const [index, facets] of [...faceSetsOf(mesh).values()].entries())
    for (const tile of new Set(skin.tilesOf(facets))) labels[tile] += ` ${index}`;
  const normals = tiles.map(({ corners }) => unit(areaVector(mesh, corners)));
  const isSmooth = ({ tiles: meeting }: Seam): boolean => {
    if (meeting.length !== 2) return false;
    const [[a], [b]] = meeting;
    if (labels[a] !== labels[b]) return false;
    if (dot(normals[a], normals[b]) > SMOOTH) return true;
    // Two curved faces may meet smoothly though their chords do not.
    const [here, there] = meeting.map(([tile, side]) => {
      const { corners } = shapeOf(tiles[tile].corners.length);
      const middle = corners[side].map((part, k) => (part + corners[(side + 1) % corners.length][k]) / 2);
      return surfaceAt(mesh, tiles[tile], middle).normal;
    });
    return dot(here, there) > SMOOTH;
  };
  return connected(tiles.keys(), (tile) =>
    skin.seamsOf(tile).flatMap((seam) => (isSmooth(seam) ? seam.tiles.map(([other]) => other) : [])),
  );
}

const fingerprint = (kind: string, members: Iterable<number>): string =>
  kind + Float64Array.from(new Set(members)).sort().join();

function explicitFeatures(skin: Skin, model: Model): Features {
  const { mesh } = skin;
  const { nodeNumbers = [], cellNumbers = [] } = mesh;
  const [named, faceSets] = [new Map<string, string>(), faceSetsOf(mesh)];
  for (const name of Object.keys(model.sets ?? {}).reverse()) {
    const [facets, nodes, sides] = [faceSets.get(name), mesh.nodeSets.get(name), mesh.facetSets.get(name)];
    const edges = hasSurfaces(mesh)
      ? sides && skin.seamsAlong(sides).map(({ ends }) => ends)
      : mesh.edgeSets?.get(name);
    const tiles = facets && skin.tilesOf(facets);
    if (tiles && tiles.length === facets.length) named.set(fingerprint("face", tiles), name);
    if (edges)
      named.set(
        fingerprint(
          "edge",
          edges.flatMap((edge) => edge.slice(0, 2)),
        ),
        name,
      );
    if (nodes) named.set(fingerprint("nodes", nodes), name);
  }
  const nameOf = (prints: string[], key: string, contents: SetEntry): FeatureName => {
    const set = prints.map((print) => named.get(print)).find((name) => name !== undefined);
    return set === undefined ? { kind: "patch", key, contents } : { kind: "set", key: set };
  };
  const locals = mesh.blocks.map(({ interpolation }) =>
    interpolation.cell.sides.map((_, side) => sideNodes(interpolation, side)),
  );

  const faces = smoothPatches(skin).map((tiles) => {
    const own = tiles.map((tile) => skin.tiles[tile]);
    if (hasSurfaces(mesh)) {
      const cells = own.map(({ block, cell }) => Number(cellNumbers[block][cell]));
      return faceOf(skin, nameOf([fingerprint("face", tiles)], `face ${cells[0]}`, { cells }), tiles);
    }
    const nodes = own.flatMap(({ block, cell, side }) =>
      locals[block][side].map((a) => cellNodes(mesh, block, cell)[a]),
    );
    // The mesh turns over a cell that was written inside out, and a set counts its sides as they were written.
    const sides = own.map(({ block, cell, corners }): [number, number] => {
      const [{ name, interpolation }, number] = [mesh.blocks[block], cellNumbers[block][cell]];
      const written = model.elements?.[name].cells[number] ?? [];
      const wanted = corners.map((node) => Number(nodeNumbers[node]));
      const holds = (side: number[]): boolean => wanted.every((node) => side.some((a) => written[a] === node));
      return [Number(number), interpolation.cell.sides.findIndex(holds) + 1];
    });
    const prints = [fingerprint("face", tiles), fingerprint("nodes", nodes)];
    return faceOf(skin, nameOf(prints, `face ${sides[0].join(".")}`, { sides }), tiles);
  });

  const creases = creasesOf(skin, faces);
  const meeting = new Map<number, Seam[]>();
  for (const seam of creases) for (const node of seam.ends) meeting.set(node, [...(meeting.get(node) ?? []), seam]);
  const isCorner = (node: number): boolean => {
    const ways = (meeting.get(node) ?? []).map(({ ends }) =>
      unit(subtract(positionOf(mesh, ends[Number(ends[0] === node)]), positionOf(mesh, node))),
    );
    // The border of a shell may turn a corner where no other edge meets it.
    return ways.length !== 2 || (hasSurfaces(mesh) && dot(ways[0], ways[1]) > -SMOOTH);
  };
  const chains = connected(creases, ({ ends }) =>
    ends.flatMap((node) => (isCorner(node) ? [] : (meeting.get(node) ?? []))),
  );
  const edges = chains.map((seams) => {
    const pairs = seams.map(({ ends: [from, to] }): [number, number] => [
      Number(nodeNumbers[from]),
      Number(nodeNumbers[to]),
    ]);
    const print = fingerprint(
      "edge",
      seams.flatMap(({ ends }) => ends),
    );
    return edgeOf(skin, nameOf([print], `edge ${pairs[0].join("-")}`, { edges: pairs }), seams);
  });
  const vertices = [...verticesOf(skin, creases)].flatMap(([node, vertex]): Feature[] => {
    const set = named.get(fingerprint("nodes", [node]));
    const name: FeatureName = set === undefined ? { kind: "point", key: nodeNumbers[node] } : { kind: "set", key: set };
    return isCorner(node) ? [{ name, tiles: [], segments: [], vertex }] : [];
  });
  return { features: [...faces, ...edges, ...vertices], creases };
}

export const featuresOf = (skin: Skin, model: Model): Features =>
  skin.mesh.nodeNumbers ? explicitFeatures(skin, model) : sweptFeatures(skin, model);
