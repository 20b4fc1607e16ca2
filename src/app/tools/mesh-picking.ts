// What the pointer is at on a plane explicit mesh, which may have a hundred thousand nodes.
import { cornerCount } from "../../model/catalogue/catalogue.ts";
import { cellsOf, type MeshSide, outerSides, runsOf } from "../../model/edits/boundary.ts";
import { matchingSet } from "../../model/edits/sets.ts";
import { distanceTo, line } from "../../model/geometry/curve.ts";
import { cross, distance, subtract, type Vec } from "../../model/geometry/vector.ts";
import { LIMITS } from "../../model/limits.ts";
import type { Model, SetEntry } from "../../model/schema.ts";
import { camera } from "../state/camera.ts";
import { currentModel, sketchFor } from "../state/document.ts";
import type { Ref } from "../state/selection.ts";

interface Outline {
  /** The lists of cells that it was made from. */
  cells: object[];
  runs: MeshSide[][];
  corners: Set<number>;
  /** For each group, its cells' nodes, and their boxes: least x and y, then greatest. */
  groups: { nodes: number[][]; boxes: Float64Array }[];
}

const outlines = new WeakMap<object, Outline>();

export function outlineOf(model: Model): Outline {
  const sketch = sketchFor(model);
  const cells = Object.values(model.elements ?? {}).map((group) => group.cells);
  const known = outlines.get(sketch.points);
  if (known?.cells.length === cells.length && cells.every((each, i) => each === known.cells[i])) return known;
  const groups = cells.map((each) => {
    const nodes = Object.values(each);
    const boxes = new Float64Array(4 * nodes.length).map((_, i) => (i % 4 < 2 ? Infinity : -Infinity));
    for (const [i, cell] of nodes.entries()) {
      for (const node of cell) {
        const at = sketch.points.get(String(node));
        for (let k = 0; at && k < 2; k++) {
          boxes[4 * i + k] = Math.min(boxes[4 * i + k], at[k]);
          boxes[4 * i + k + 2] = Math.max(boxes[4 * i + k + 2], at[k]);
        }
      }
    }
    return { nodes, boxes };
  });
  const outline = { cells, groups, ...runsOf(outerSides(cellsOf(model.elements)), sketch) };
  outlines.set(sketch.points, outline);
  return outline;
}

function placesOf(nodes: number[]): Vec[] {
  const { points } = sketchFor();
  const places = nodes.map((node) => points.get(String(node)));
  return places.every((at) => at !== undefined) ? places : [];
}

/** The cells whose boxes come within `reach` of a place. */
function cellsNear(model: Model, [x, y]: Vec, reach: number): { group: string; nodes: number[] }[] {
  const names = Object.keys(model.elements ?? {});
  return outlineOf(model).groups.flatMap(({ nodes, boxes }, g) =>
    nodes
      .filter(
        (_, i) => Math.max(boxes[4 * i] - x, boxes[4 * i + 1] - y, x - boxes[4 * i + 2], y - boxes[4 * i + 3]) <= reach,
      )
      .map((cell) => ({ group: names[g], nodes: cell })),
  );
}

/** In a fine mesh every place is near a node, so one is picked only at a corner, or where the cells are large on the screen. */
export function pickNode(at: Vec, reach: number): string | undefined {
  const model = currentModel();
  const { points } = sketchFor(model);
  const { corners } = outlineOf(model);
  const near = cellsNear(model, at, reach);
  const away = (node: number | string): number => distance(points.get(String(node)) ?? [Infinity, 0], at);
  const sizes = near.map(({ nodes }) => {
    const [a = at, b = at] = placesOf(nodes.slice(0, 2));
    return distance(a, b);
  });
  const isClear = sizes.every((size) => size * camera().zoom >= 12);
  const all =
    points.size <= LIMITS.editableNodes || model.members
      ? [...points.keys()].map(Number)
      : near.flatMap(({ nodes }) => nodes);
  const within = (node: number): number =>
    corners.has(node) || near.length === 0 ? reach : isClear ? Math.min(reach, ...sizes.map((size) => size / 4)) : -1;
  const [node] = all
    .filter((each) => away(each) <= reach && away(each) <= within(each))
    .sort((a, b) => away(a) - away(b));
  return node === undefined ? undefined : String(node);
}

/** The run of the outline between two corners: the set that holds just that, or else a patch. */
export function pickRun(at: Vec, reach: number): Ref | undefined {
  const model = currentModel();
  let [best, least]: [MeshSide[] | undefined, number] = [undefined, reach];
  for (const run of outlineOf(model).runs) {
    for (const { nodes } of run) {
      const places = placesOf(nodes);
      for (let i = 1; i < places.length; i++) {
        const away = distanceTo(line(places[i - 1], places[i]), at);
        if (away <= least) [best, least] = [run, away];
      }
    }
  }
  if (!best) return undefined;
  const contents: SetEntry = { sides: best.map(({ cell, side }) => [cell, side]) };
  const name = matchingSet(model, contents);
  return name === undefined
    ? { kind: "patch", key: `${best[0].cell} ${best[0].side}`, contents }
    : { kind: "set", key: name };
}

/** The group of the cell at a place. */
export function pickGroup(at: Vec): string | undefined {
  const model = currentModel();
  return cellsNear(model, at, 0).find(({ group, nodes }) => {
    const corners = placesOf(nodes.slice(0, model.elements && cornerCount(model.elements[group].element)));
    const hands = corners.map((from, i) =>
      cross(subtract(corners[(i + 1) % corners.length], from), subtract(at, from)),
    );
    return hands.every((hand) => hand >= 0) || hands.every((hand) => hand <= 0);
  })?.group;
}
