// Gmsh's physical groups, as groups of elements and named sets.
import { CATALOGUE, type ElementName } from "../../model/catalogue/catalogue.ts";
import { CELL_SIDES } from "../../model/cell-sides.ts";
import { numbered } from "../../model/edits/draft.ts";
import type { Model, SetEntry } from "../../model/schema.ts";
import { quote } from "../../model/spelling.ts";
import type { GmshCell, GmshMesh } from "./sections.ts";

/** A cell of the mesh's own dimension, with its nodes in our order. */
export interface BodyCell extends GmshCell {
  element: ElementName;
}

export const keyOf = (corners: number[]): string => corners.toSorted((a, b) => a - b).join();
export const cornersOf = ({ nodes, type }: GmshCell): number[] => nodes.slice(0, type.corners);

const KINDS = ["point", "curve", "surface", "volume"];

function enter<K, T>(lists: Map<K, T[]>, key: K, entry: T): void {
  const list = lists.get(key);
  if (list) list.push(entry);
  else lists.set(key, [entry]);
}

/** For the corners of each of some boundary cells, the sides of the body's cells that lie there. */
function sidesAt(boundary: GmshCell[], body: BodyCell[]): Map<string, [number, number][]> {
  const sides = new Map<string, [number, number][]>(boundary.map((cell) => [keyOf(cornersOf(cell)), []]));
  const touched = new Set(boundary.flatMap(cornersOf));
  for (const { number, element, nodes } of body) {
    for (const [k, corners] of CELL_SIDES[CATALOGUE[element].shape].entries())
      if (corners.every((a) => touched.has(nodes[a])))
        sides.get(keyOf(corners.map((a) => nodes[a])))?.push([number, k + 1]);
  }
  return sides;
}

export function groupsOf(
  mesh: GmshMesh,
  body: BodyCell[],
  used: Set<number>,
  material: string,
  remarks: string[],
): Required<Pick<Model, "elements" | "sets">> {
  const { dimension } = body[0].type;
  const taken = new Set<string>();
  // Gmsh keeps names apart by dimension. Here they share one name space, with the nodes' numbers.
  const fresh = (name: string, kind: string): string => {
    const isTaken = (each: string): boolean => taken.has(each) || /^(\d*|__proto__)$/.test(each);
    const chosen =
      [name, `${name} ${kind}`.trim()].find((each) => !isTaken(each)) ?? numbered(`${name} ${kind} `, isTaken, 2);
    taken.add(chosen);
    return chosen;
  };
  const members = new Map<string, GmshCell[]>();
  const boundary = mesh.cells.filter(({ type, groups }) => type.dimension < dimension && groups.length > 0);
  for (const cell of [...body, ...boundary])
    for (const tag of cell.groups) enter(members, `${cell.type.dimension} ${tag}`, cell);
  const names = new Map(
    [...members.keys()].map((key) => {
      const [kind, tag] = [KINDS[Number(key[0])], key.slice(2)];
      return [key, fresh(mesh.names.get(key) ?? `${kind} ${tag}`, kind)];
    }),
  );

  // A cell in several groups goes with the smallest, so that a group of everything does not swallow the parts.
  const parts = new Map<string, BodyCell[]>();
  const sizeOf = (key: string): number => members.get(key)?.length ?? 0;
  for (const cell of body) {
    const [key = ""] = cell.groups.map((tag) => `${dimension} ${tag}`).sort((a, b) => sizeOf(a) - sizeOf(b));
    enter(parts, `${key}/${cell.element}`, cell);
  }
  const elements: NonNullable<Model["elements"]> = {};
  for (const [part, cells] of parts) {
    const [[key], [{ element }]] = [part.split("/"), cells];
    const whole = sizeOf(key) === cells.length ? names.get(key) : undefined;
    if (whole) members.delete(key);
    const name = whole ?? fresh(key ? `${names.get(key)} ${element}` : "mesh", element);
    elements[name] = {
      element,
      material,
      cells: Object.fromEntries(cells.map(({ number, nodes }) => [number, nodes])),
    };
  }

  const sides = sidesAt(
    boundary.filter(({ type }) => type.dimension === dimension - 1),
    body,
  );
  const sets: Record<string, SetEntry> = {};
  for (const [key, cells] of members) {
    const [name = key, own] = [names.get(key), Number(key[0])];
    const kept = cells.filter((cell) =>
      own === dimension - 1
        ? sides.get(keyOf(cornersOf(cell)))?.length
        : cornersOf(cell).every((node) => used.has(node)),
    );
    if (kept.length < cells.length)
      remarks.push(
        `${kept.length > 0 ? "Part of the" : "The"} physical ${KINDS[own]} ${quote(name)} is not on the mesh, and was left out.`,
      );
    if (kept.length === 0) continue;
    if (own === dimension) sets[name] = { cells: kept.map(({ number }) => number) };
    else if (own === dimension - 1)
      sets[name] = { sides: kept.flatMap((cell) => sides.get(keyOf(cornersOf(cell))) ?? []) };
    else if (own === 1) sets[name] = { edges: kept.map(({ nodes }) => [nodes[0], nodes[1]]) };
    else sets[name] = { nodes: kept.map(({ nodes }) => nodes[0]) };
  }
  return { elements, sets };
}
