// What the cells of an explicit mesh must satisfy, which a mesher's do by construction.
import { bondFault, type ElementName } from "../../model/catalogue/catalogue.ts";
import { fault, type Item } from "../../model/expression/scope.ts";
import { itemOf } from "../../model/resolve/drawing.ts";
import { sideNodes } from "../elements/interpolations/interpolation.ts";
import { interpolationOf } from "../elements/parts.ts";
import { adjacencyOf } from "./adjacency.ts";
import type { Facet, Mesh } from "./mesh.ts";

/** A cell may list a node more than once only to collapse a side of a quadrilateral, or edges of a brick or a wedge. */
export function checkRepeats(element: ElementName, listed: number[], item: Item): void {
  const interpolation = interpolationOf(element);
  const { name, sides, quartered, corners } = interpolation.cell;
  if (interpolation.cell.dimension === 3) {
    if (name !== "tetrahedron" && new Set(listed.slice(0, corners.length)).size > 3) return;
    throw fault(
      item,
      `it lists node ${listed.find((node, a) => listed.indexOf(node) < a)} twice, and so has no volume.`,
    );
  }
  const side = name === "triangle" ? -1 : sides.findIndex(([from, to]) => listed[from] === listed[to]);
  const merged = side < 0 ? [] : sideNodes(interpolation, side).slice(1);
  const others = listed.filter((node, a) => !merged.includes(a) || node !== listed[sides[side][0]]);
  const repeated = others.find((node, i) => others.indexOf(node) < i);
  if (repeated !== undefined)
    throw fault(
      item,
      `it lists node ${repeated} twice. Only the nodes of one side of a quadrilateral may be the same.`,
    );
  if (quartered)
    throw fault(item, `${element} cannot be collapsed, since one of its four triangles would have no area. Use T3.`);
}

/** The inner sides of a block, but for those that are plainly the mirror image of another of its own. Most are. */
function doubtfulSides(mesh: Mesh, block: number, locals: number[][]): number[] {
  const adjacency = adjacencyOf(mesh);
  const [{ across }, first] = [adjacency, adjacency.idOf({ block, cell: 0, side: 0 })];
  const { connectivity, interpolation } = mesh.blocks[block];
  const count = interpolation.nodes.length;
  const doubtful: number[] = [];
  for (let id = first, entry = 0; entry < connectivity.length; entry += count) {
    for (let side = 0; side < locals.length; side++, id++) {
      if (across[id] < 0 || across[id] > id) continue;
      const own = locals[side];
      const other =
        across[id] >= first && across[across[id]] === id ? locals[(across[id] - first) % locals.length] : [];
      const there = Math.floor((across[id] - first) / locals.length) * count;
      const corners = interpolation.cell.sides[side].length;
      let mirrored = other.length === own.length;
      let start = mesh.dimension === 2 ? 1 : 0;
      while (mirrored && start < corners - 1 && connectivity[there + other[start]] !== connectivity[entry + own[0]])
        start++;
      for (let a = 0; mirrored && a < own.length; a++) {
        const between = mesh.dimension === 2 ? own.length + 1 - a : corners + ((start + 2 * corners - 1 - a) % corners);
        mirrored =
          connectivity[entry + own[a]] ===
          connectivity[there + other[a < corners ? (start + corners - a) % corners : between]];
      }
      if (!mirrored) doubtful.push(id);
    }
  }
  return doubtful;
}

/** Each side has a cell at most on either hand, and both hold the same nodes on it. */
export function checkConforming(mesh: Mesh, elements: ElementName[]): void {
  const { blocks, coordinates, dimension, nodeNumbers = [], cellNumbers = [] } = mesh;
  const adjacency = adjacencyOf(mesh);
  const locals = blocks.map(({ interpolation }) =>
    interpolation.cell.sides.map((_, side) => sideNodes(interpolation, side)),
  );
  /** The side's edges, each as its start, its end and the nodes between; or the same, walked the other way. */
  const walk = ({ block, cell, side }: Facet, backwards: boolean): number[][] => {
    const { connectivity, interpolation } = blocks[block];
    const nodes = locals[block][side].map((a) => connectivity[cell * interpolation.nodes.length + a]);
    const count = interpolation.cell.sides[side].length;
    const edges =
      dimension === 2
        ? [nodes]
        : nodes
            .slice(0, count)
            .map((from, k) => [from, nodes[(k + 1) % count], ...nodes.slice(count + k, count + k + 1)]);
    return edges
      .filter(([from, to]) => from !== to)
      .map(([from, to, ...between]) => (backwards ? [to, from, ...between.reverse()] : [from, to, ...between]));
  };
  /** The corner into which a quadratic face is collapsed, or -1. The face's shape functions depend on which it is. */
  const collapsedAt = ({ block, cell, side }: Facet): number => {
    const { connectivity, interpolation } = blocks[block];
    if (dimension === 2 || locals[block][side].length < 8) return -1;
    const corners = locals[block][side].slice(0, 4).map((a) => connectivity[cell * interpolation.nodes.length + a]);
    return corners.find((node, k) => node === corners[(k + 1) % 4]) ?? -1;
  };
  const agree = (a: number[][], b: number[][]): boolean =>
    a.length === b.length &&
    a.every((edge) => b.some((other) => other.length === edge.length && other.every((node, k) => node === edge[k])));

  for (const id of blocks.flatMap((_, block) => doubtfulSides(mesh, block, locals[block]))) {
    const across = adjacency.across[id];
    const [own, other] = [adjacency.facetOf(id), adjacency.facetOf(across)];
    const edges = walk(own, false);
    const [[from, to]] = edges;
    const fail = (cause: string): Error =>
      fault(
        itemOf("elements", blocks[own.block].name),
        `cells ${cellNumbers[other.block][other.cell]} and ${cellNumbers[own.block][own.cell]} ${cause}.`,
      );
    if (adjacency.across[across] !== id || !agree(edges, walk(other, true))) {
      const overlap =
        adjacency.across[across] !== id || walk(other, false).some(([start, end]) => start === from && end === to);
      const where =
        dimension === 2
          ? `between nodes ${nodeNumbers[from]} and ${nodeNumbers[to]}`
          : `on the face through nodes ${edges.map(([node]) => nodeNumbers[node]).join(", ")}`;
      throw fail(`${overlap ? "overlap" : "do not share all their nodes"} ${where}`);
    }
    if (collapsedAt(own) !== collapsedAt(other)) {
      const nodes = edges.map(([node]) => nodeNumbers[node]).join(", ");
      throw fail(
        `would come apart on the face through nodes ${nodes}, since they do not collapse it at the same corner. Use Wedge15 or Tet10 for a collapsed cell`,
      );
    }
    if (own.block === other.block) continue;
    const [dx, dy] = [0, 1].map((k) => Math.abs(coordinates[dimension * to + k] - coordinates[dimension * from + k]));
    const reason = bondFault(elements[other.block], elements[own.block], dx < dy);
    if (reason) throw fail(`share a side, but ${reason}`);
  }
}
