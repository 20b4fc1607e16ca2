// What is drawn over the body: where each support and load is, tagged as the report lists them.
import {
  cellNodes,
  cellNormal,
  onlyNode,
  positionOf,
  selectCells,
  selectNodes,
} from "../../engine/analysis/selection.ts";
import type { Solution } from "../../engine/analysis/solution.ts";
import { hasSurfaces, type Mesh } from "../../engine/mesh/mesh.ts";
import { attempt } from "../../model/finding.ts";
import {
  add,
  distance,
  leftOf,
  lerp,
  norm,
  planar,
  scale,
  subtract,
  unit,
  type Vec,
  vectorOf,
  zOf,
} from "../../model/geometry/vector.ts";
import type { Load } from "../../model/resolve/loads.ts";
import type { Support } from "../../model/resolve/supports.ts";
import { coordinates, type Projection } from "./projection.ts";
import type { Pixel, Raster } from "./raster.ts";

const [SUPPORT_COLOUR, LOAD_COLOUR] = ["#1b1d24", "#d1342f"];
/** In pixels: the least distance between symbols of one kind, and the length of an arrow. */
const [SPACING, ARROW] = [60, 62];
/** Of each kind. A deck may hold every node by a support of its own. */
const [MOST_MARKED, MOST_TAGGED] = [400, 12];
const ON_PLACES: Load["type"][] = ["force", "traction", "pressure", "distributed", "moment"];

function pixelOf(
  { mesh, discretization, displacements }: Solution,
  view: Projection,
  factor: number,
  node: number,
): Pixel {
  return view.pixel(add(positionOf(mesh, node), scale(discretization.translation(displacements, node), factor)));
}

function arrow(tail: Vec, head: Vec, colour: string): string {
  const back = scale(unit(subtract(tail, head)), 18);
  const [left, right] = [0.4, -0.4].map((side) => coordinates(add(add(head, back), scale(leftOf(back), side))));
  return `<path d="M${coordinates(tail)} ${coordinates(head)}M${left} ${coordinates(head)} ${right}" fill="none" stroke="${colour}" stroke-width="4"/>`;
}

const label = (at: Vec, text: string, colour: string): string =>
  `<text x="${at[0].toFixed(1)}" y="${(at[1] + 9).toFixed(1)}" text-anchor="middle" font-weight="700" fill="${colour}" stroke="#fff" stroke-width="7" paint-order="stroke">${text}</text>`;

/** A load's direction at a place, as it is seen. None if it has none, or if it points at the viewer. */
function directionOf(load: Load, place: Vec, view: Projection, normal?: Vec): Pixel | undefined {
  const way = attempt(() => {
    const [x, y, z] = [place[0], place[1], zOf(place)];
    if (load.type === "pressure") return normal && scale(normal, -Math.sign(load.value(x, y, z)));
    if (load.type !== "force" && load.type !== "traction" && load.type !== "distributed") return undefined;
    return unit(vectorOf(place.length, (k) => load.value[k](x, y, z)));
  });
  const seen = way && view.direction(way);
  return seen && norm(planar(seen)) > 0.15 ? seen : undefined;
}

/** At each node of the faces of a plate or a shell that a pressure is on, the normal of one of them. */
function pressedNormals(mesh: Mesh, entry: Support | Load): Map<number, Vec> {
  const normals = new Map<number, Vec>();
  if (!hasSurfaces(mesh) || !("type" in entry) || entry.type !== "pressure") return normals;
  for (const [block, marks] of selectCells(mesh, entry.on, entry.item).entries())
    for (const [cell, marked] of marks?.entries() ?? [])
      for (const node of marked ? cellNodes(mesh, block, cell) : []) normals.set(node, cellNormal(mesh, block, cell));
  return normals;
}

/** Whether an arrow that ended at a place would run through the body. */
function isBuried(at: Pixel, way: Pixel, raster: Raster, dimension: number): boolean {
  const [x, y, z] = subtract(at, scale(way, ARROW / 3 / norm(planar(way))));
  // A plane body hides nothing at its own depth, so it is tried from behind.
  return !raster.shows([x, y, dimension === 2 ? z - 10 : z]);
}

/** An arrow that pulls starts at the body, and one that pushes ends there. A load with no direction is a dot. */
function loadSymbol(at: Vec, way: Pixel | undefined, pulls: boolean): { symbol: string; tail?: Vec } {
  if (!way) {
    const place = `cx="${at[0].toFixed(1)}" cy="${at[1].toFixed(1)}"`;
    return { symbol: `<circle ${place} r="8" fill="${LOAD_COLOUR}" stroke="#fff" stroke-width="2"/>` };
  }
  const tail = add(at, scale(unit(planar(way)), pulls ? ARROW : -ARROW));
  return { symbol: pulls ? arrow(at, tail, LOAD_COLOUR) : arrow(tail, at, LOAD_COLOUR), tail };
}

export function marksOf(solution: Solution, view: Projection, raster: Raster, factor: number): string {
  const { problem, mesh } = solution;
  const middle: Vec = [raster.width / 2, raster.height / 2];
  const [symbols, tags]: string[][] = [[], []];
  const tagged: Vec[] = [];
  const mark = (entries: (Support | Load)[]): void => {
    const taken = new Set<string>();
    for (const [i, entry] of entries.entries()) {
      const isLoad = "type" in entry;
      // A load on the whole body has no place to point at.
      if (i % Math.ceil(entries.length / MOST_MARKED) !== 0 || (isLoad && !ON_PLACES.includes(entry.type))) continue;
      const nodes = [...(attempt(() => selectNodes(mesh, entry.on, entry.item)) ?? [])];
      const normals = pressedNormals(mesh, entry);
      // Arrows all over a face would hide its colours.
      const spacing = hasSurfaces(mesh) && isLoad && entry.on.region.length > 0 ? 3 * SPACING : SPACING;
      const all = nodes.map((node) => ({
        pixel: pixelOf(solution, view, factor, node),
        way: isLoad ? directionOf(entry, positionOf(mesh, node), view, normals.get(node)) : undefined,
      }));
      const pulls =
        all.filter(({ pixel, way }) => way && isBuried(pixel, way, raster, mesh.dimension)).length > all.length / 4;
      const seen = all.filter(({ pixel }) => raster.shows(pixel));
      const sites: { at: Vec; tail?: Vec }[] = [];
      for (const { pixel, way } of seen.length > 0 ? seen : all) {
        const at = planar(pixel);
        const square = at.map((part) => Math.round((2 * part) / SPACING)).join();
        if (
          sites.some((site) => distance(site.at, at) < spacing) ||
          (entries.length > MOST_TAGGED && taken.has(square))
        )
          continue;
        taken.add(square);
        const { symbol, tail } = isLoad
          ? loadSymbol(at, way, pulls)
          : {
              symbol: `<path d="M${coordinates(at)}l-13,22h26z" fill="#fff" stroke="${SUPPORT_COLOUR}" stroke-width="3"/>`,
              tail: undefined,
            };
        // What is wholly behind the body shows faintly through it.
        symbols.push(seen.length > 0 ? symbol : `<g opacity="0.4">${symbol}</g>`);
        sites.push({ at, tail });
      }
      if (sites.length === 0 || i >= MOST_TAGGED) continue;
      const mean = scale(sites.map(({ at }) => at).reduce(add), 1 / sites.length);
      const { at, tail } = sites.reduce((best, site) =>
        distance(site.at, mean) < distance(best.at, mean) ? site : best,
      );
      const away = unit(subtract(tail ?? at, tail ? at : middle));
      const place = [0, 1, -1, 2, -2]
        .map((step) => add(add(tail ?? at, scale(away, tail ? 26 : 50)), scale(leftOf(away), 44 * step)))
        .find((each) => tagged.every((other) => distance(each, other) > 42));
      if (!place) continue;
      tagged.push(place);
      tags.push(label(place, `${isLoad ? "L" : "S"}${i + 1}`, isLoad ? LOAD_COLOUR : SUPPORT_COLOUR));
    }
  };
  mark(problem.supports);
  mark(problem.loads);
  return [...symbols, ...tags].join("");
}

/** A zigzag between each spring's ends. One to the ground hangs from its point. */
export function springsOf(solution: Solution, view: Projection, factor: number): string {
  const paths = solution.problem.springs.map(({ points, item }) => {
    const [from, to = add(from, [0, 80])] = points.map(
      (point): Vec => planar(pixelOf(solution, view, factor, onlyNode(solution.mesh, point, item))),
    );
    const side = scale(leftOf(unit(subtract(to, from))), 14);
    const turns = [0, 1, -1, 1, -1, 1, -1, 0].map((sign, i) => add(lerp(from, to, 0.25 + i / 14), scale(side, sign)));
    return `M${[from, ...turns, to].map(coordinates).join(" ")}`;
  });
  return paths.length > 0
    ? `<path d="${paths.join("")}" fill="none" stroke="${SUPPORT_COLOUR}" stroke-width="3"/>`
    : "";
}

/** The directions of the axes, in the lower left corner. */
export function axesOf(view: Projection, dimension: number): string {
  const corner: Vec = dimension === 3 ? [80, view.height - 80] : [20, view.height - 20];
  return [..."xyz".slice(0, dimension)]
    .map((name, axis) => {
      const along = planar(view.direction(vectorOf(3, (k) => Number(k === axis))));
      if (norm(along) < 0.15) return "";
      const head = add(corner, scale(along, 52));
      return arrow(corner, head, "#8a8f9c") + label(add(head, scale(unit(along), 16)), name, "#6a6f7c");
    })
    .join("");
}
