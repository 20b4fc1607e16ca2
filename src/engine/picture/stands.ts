// Where the symbols of supports and loads stand on a solid: a few places, spread evenly whatever the mesh is.

import { boxAround } from "../../model/geometry/box.ts";
import {
  add,
  crossInSpace,
  distance,
  dot,
  norm,
  scale,
  subtract,
  unit,
  type Vec,
} from "../../model/geometry/vector.ts";
import type { Targets } from "../../model/resolve/targets.ts";
import { cellNodes, joinSides, positionOf, selectCells } from "../analysis/selection.ts";
import { shapeValues } from "../elements/interpolations/interpolation.ts";
import { lineInterpolation } from "../elements/parts.ts";
import { type Facet, hasSurfaces, type Mesh } from "../mesh/mesh.ts";
import { areaVector, cornersOf, type Skin, shapeOf, surfaceAt } from "./skin.ts";
import { tilingOf } from "./tiling.ts";

export interface Site {
  at: Vec;
  /** Out of the material. */
  normal: Vec;
  /** On an edge of a plate or a shell: the way to its top. On its border `normal` lies in the surface. */
  top?: Vec;
  displacement: Vec;
}

/** What a support or a load is on. */
export interface Stand<S = Site> {
  sites: S[];
  /** Where a resultant is drawn. */
  middle?: S;
  /** Close together round the border of its faces, with their normals; or along the edges of a plate or a shell. */
  rim: S[];
  /** They are spread over a face or along an edge, and are not nodes. */
  spread: boolean;
  /** As a feature has them. */
  tiles: number[];
  segments: number[];
}

/** A site before there is a solution: it moves as a blend of nodes. */
export interface Spot extends Omit<Site, "displacement"> {
  blend: [node: number, share: number][];
  /** The area or the length that it stands for. */
  size: number;
}

const [MOST_SITES, MOST_RIM, MOST_CANDIDATES] = [36, 160, 600];

const thinned = <T>(list: T[], most: number): T[] => list.filter((_, i) => i % Math.ceil(list.length / most) === 0);

function spotOn(mesh: Mesh, facet: Facet, place: number[], size: number): Spot {
  const [{ at, normal, N }, nodes] = [surfaceAt(mesh, facet, place), cellNodes(mesh, facet.block, facet.cell)];
  return { at, normal, size, blend: Array.from(N, (share, a) => [nodes[a], share]) };
}

function faceSpots(mesh: Mesh, all: Facet[]): Spot[] {
  const facets = thinned(all, 2 * MOST_CANDIDATES);
  const cuts = Math.ceil(Math.sqrt(MOST_CANDIDATES / 2 / (facets.length || 1)));
  const centers = [3, 4].map((corners) => {
    const { vertices, triangles } = tilingOf(shapeOf(corners), cuts);
    return Array.from({ length: triangles.length / 3 }, (_, t) =>
      [0, 1].map((k) => triangles.slice(3 * t, 3 * t + 3).reduce((sum, vertex) => sum + vertices[vertex][k] / 3, 0)),
    );
  });
  return facets.flatMap((facet) => {
    const corners = cornersOf(mesh, facet);
    const places = centers[corners.length - 3];
    const size = ((all.length / facets.length) * norm(areaVector(mesh, corners))) / places.length;
    return places.map((place) => spotOn(mesh, facet, place, size));
  });
}

function edgeSpots(skin: Skin, all: number[][], normalAt: (node: number) => Vec): Spot[] {
  const { mesh } = skin;
  const edges = thinned(all, MOST_CANDIDATES);
  const cuts = Math.ceil(MOST_CANDIDATES / 3 / (edges.length || 1));
  return edges.flatMap((nodes) => {
    const places = nodes.map((node) => positionOf(mesh, node));
    const [size, along] = [distance(places[0], places[1]) / cuts, unit(subtract(places[1], places[0]))];
    const out = add(normalAt(nodes[0]), normalAt(nodes[1]));
    const normal = unit(subtract(out, scale(along, dot(out, along))));
    const isBorder = skin.seamBetween(nodes[0], nodes[1])?.tiles.length === 1;
    const way = hasSurfaces(mesh)
      ? { normal: isBorder ? crossInSpace(along, normal) : normal, top: normal }
      : { normal };
    return Array.from({ length: cuts }, (_, i): Spot => {
      const t = (i + 0.5) / cuts;
      const N = shapeValues(lineInterpolation(nodes.length), [2 * t - 1]);
      const at = places.map((place, a) => scale(place, N[a])).reduce(add);
      return { at, ...way, size, blend: nodes.map((node, a) => [node, N[a]]) };
    });
  });
}

function nearest<T extends { at: Vec }>(among: T[], to: Vec): T {
  let [best, least] = [among[0], Infinity];
  for (const each of among) {
    const off = (each.at[0] - to[0]) ** 2 + (each.at[1] - to[1]) ** 2 + (each.at[2] - to[2]) ** 2;
    if (off >= least) continue;
    best = each;
    least = off;
  }
  return best;
}

const centroid = (spots: Spot[]): Vec =>
  scale(spots.map(({ at, size }) => scale(at, size)).reduce(add), 1 / spots.reduce((sum, { size }) => sum + size, 0));

function grouped<K>(spots: Spot[], keyOf: (spot: Spot) => K): Spot[][] {
  const groups = new Map<K, Spot[]>();
  for (const spot of spots) {
    const key = keyOf(spot);
    if (!groups.get(key)?.push(spot)) groups.set(key, [spot]);
  }
  return [...groups.values()];
}

/** One spot in each box of a grid, evened out by Lloyd's method, which leaves the rows on a rectangle as they are. */
function evenly(candidates: Spot[], spacing: number, onFace: boolean): Spot[] {
  const spots = candidates.filter(({ size }) => size > 0);
  const { min, max } = boxAround(spots.map(({ at }) => at));
  const counts = min.map((low, k) => Math.max(1, Math.round((max[k] - low) / spacing)));
  const boxOf = (part: number, k: number): number =>
    Math.min(counts[k] - 1, Math.floor((counts[k] * (part - min[k])) / (max[k] - min[k] || 1)));
  let groups = grouped(spots, ({ at }) => at.map(boxOf).join());
  if (groups.length > MOST_SITES) return evenly(spots, 1.2 * spacing, onFace);
  for (let pass = 0; pass < 4 && groups.length > 1; pass++) {
    const centers = groups.map((group) => ({ at: centroid(group) }));
    groups = grouped(spots, ({ at }) => nearest(centers, at));
  }
  return groups.map((group) => {
    const center = centroid(group);
    const spot = nearest(group, center);
    const off = subtract(center, spot.at);
    const slides = onFace && dot(off, off) < 2 * spot.size;
    return slides ? { ...spot, at: subtract(center, scale(spot.normal, dot(off, spot.normal))) } : spot;
  });
}

/** Spots at equal steps along the border of some tiles. */
function rimOf(skin: Skin, tiles: number[], spacing: number): Spot[] {
  const { mesh } = skin;
  const inside = new Set(tiles);
  const border = skin.borderOf(tiles);
  const lengths = border.map(({ ends }) => distance(positionOf(mesh, ends[0]), positionOf(mesh, ends[1])));
  const step = Math.max(spacing, lengths.reduce((sum, length) => sum + length, 0) / MOST_RIM);
  // Seams are walked end to end, so that what is left of one step carries over to the next seam.
  const sides = border.map((seam, i) => {
    const [index, side] = seam.tiles.find(([tile]) => inside.has(tile)) ?? seam.tiles[0];
    const tile = skin.tiles[index];
    return {
      tile,
      side,
      length: lengths[i],
      from: tile.corners[side],
      to: tile.corners[(side + 1) % tile.corners.length],
    };
  });
  const [starting, left] = [new Map(sides.map((side) => [side.from, side])), new Set(sides)];
  const spots: Spot[] = [];
  for (const first of left) {
    let ahead = step / 2;
    for (let next: typeof first | undefined = first; next && left.delete(next); next = starting.get(next.to)) {
      const { tile, side, length } = next;
      const { corners } = shapeOf(tile.corners.length);
      for (; ahead < length; ahead += step) {
        const place = corners[side].map(
          (part, k) => part + (ahead / length) * (corners[(side + 1) % corners.length][k] - part),
        );
        spots.push(spotOn(mesh, tile, place, step));
      }
      ahead -= length;
    }
  }
  return spots;
}

/** The sides on the border of a plate or a shell that have both ends among some nodes. */
const borderThrough = ({ seams, tiles }: Skin, nodes: Set<number>): Facet[] =>
  [...seams.values()]
    .filter((seam) => seam.tiles.length === 1 && seam.ends.every((node) => nodes.has(node)))
    .map(({ tiles: [[tile, side]] }) => ({ block: tiles[tile].block, cell: tiles[tile].cell, side }));

/** Spots at about equal steps along edges, which are taken in the order in which they come. */
function spaced(spots: Spot[], spacing: number): Spot[] {
  const step = Math.max(spacing, spots.reduce((sum, { size }) => sum + size, 0) / MOST_RIM);
  let walked = step / 2;
  return spots.filter(({ size }) => {
    walked += size;
    return Math.floor(walked / step) > Math.floor((walked - size) / step);
  });
}

/** `reach` is the size of the whole body. */
export function standOf(skin: Skin, on: Targets, reach: number): Stand<Spot> {
  const { mesh } = skin;
  const thin = hasSurfaces(mesh);
  const nodes = new Set(
    [...on.point, ...on.edge, ...(thin ? on.curve : [])].flatMap((name) => mesh.nodeSets.get(name) ?? []),
  );
  // A file names a face, or the edge of a shell, by its nodes as often as by its cells' sides.
  const covered =
    nodes.size > 2 && (!thin || mesh.nodeNumbers)
      ? skin.tiles.filter(({ corners }) => corners.every((node) => nodes.has(node)))
      : [];
  for (const { block, cell } of covered) for (const node of cellNodes(mesh, block, cell)) nodes.delete(node);
  const sides = on.curve
    .flatMap((name) => mesh.facetSets.get(name) ?? [])
    .concat(thin && mesh.nodeNumbers && nodes.size > 2 ? borderThrough(skin, nodes) : []);
  const marks = thin ? selectCells(mesh, on, { label: "" }) : [];
  const facets = thin ? skin.tiles.filter(({ block, cell }) => marks[block]?.[cell]) : sides;
  const borders = thin ? joinSides(mesh, sides) : [];
  const edges = thin
    ? borders.map((side) => side.nodes)
    : [...on.edge, ...on.curve].flatMap((name) => mesh.edgeSets?.get(name) ?? []);
  for (const node of borders.flatMap((side) => side.nodes)) if (mesh.nodeNumbers) nodes.delete(node);
  const normals = new Map([...nodes, ...edges.flat()].map((node): [number, Vec] => [node, [0, 0, 0]]));
  for (const { corners } of normals.size > 0 ? skin.tiles : []) {
    for (const node of corners) {
      const sum = normals.get(node);
      if (sum) normals.set(node, add(sum, unit(areaVector(mesh, corners))));
    }
  }
  const normalAt = (node: number): Vec => unit(normals.get(node) ?? [0, 0, 0]);

  const faces = [...facets, ...covered];
  const tiles = skin.tilesOf(faces);
  const seams = [...skin.borderOf(tiles), ...edges.flatMap(([from, to]) => skin.seamBetween(from, to) ?? [])];
  const [areas, lines] = [faceSpots(mesh, faces), edgeSpots(skin, edges, normalAt)];
  const area = areas.reduce((sum, { size }) => sum + size, 0);
  const points = [...nodes].map(
    (node): Spot => ({ at: positionOf(mesh, node), normal: normalAt(node), size: 1, blend: [[node, 1]] }),
  );
  return {
    sites: [
      ...evenly(areas, Math.max(reach / 24, Math.min(reach / 8, Math.sqrt(area) / 3)), true),
      ...evenly(lines, reach / 14, false),
      ...(points.length > 12 ? evenly(points, reach / 14, false) : points),
    ],
    middle: evenly([...areas, ...lines], Infinity, areas.length > 0)[0],
    rim: thin ? spaced(lines, reach / 70) : rimOf(skin, tiles, reach / 70),
    spread: faces.length + edges.length > 0,
    tiles,
    segments: seams.flatMap((seam) => skin.segmentsOf(seam)),
  };
}
