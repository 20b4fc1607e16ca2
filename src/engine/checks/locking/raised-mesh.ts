// A solid mesh of linear cells, with a node added to the middle of every edge.
import type { ElementName } from "../../../model/catalogue/catalogue.ts";
import { isRotation, TRANSLATIONS } from "../../../model/dofs.ts";
import { add, dot, lerp, scale, unit, type Vec, vectorOf } from "../../../model/geometry/vector.ts";
import { noTargets } from "../../../model/resolve/targets.ts";
import { cellNodes, positionOf, selectNodes } from "../../analysis/selection.ts";
import { SMOOTH } from "../../analysis/side-points.ts";
import type { Solution } from "../../analysis/solution.ts";
import { interpolationOf } from "../../elements/parts.ts";
import { cellCount, type Mesh, nodeCount, type Tie } from "../../mesh/mesh.ts";

export const QUADRATIC: Record<string, ElementName> = { tetrahedron: "Tet10", wedge: "Wedge15", hexahedron: "Hex20" };

/** Every old node keeps its number, so supports, loads and members stay where they are. */
export function raisedMesh(mesh: Mesh): Mesh & { addedBetween: Map<number, number[]> } {
  const coordinates = Array.from(mesh.coordinates);
  const [middles, addedBetween] = [new Map<number, number>(), new Map<number, number[]>()];
  const middleOf = (a: number, b: number): number => {
    const key = Math.min(a, b) * nodeCount(mesh) + Math.max(a, b);
    const known = a === b ? a : middles.get(key);
    if (known !== undefined) return known;
    const node = coordinates.push(...lerp(positionOf(mesh, a), positionOf(mesh, b), 0.5)) / 3 - 1;
    middles.set(key, node);
    addedBetween.set(node, [a, b]);
    return node;
  };
  const blocks = mesh.blocks.map((block, b) => {
    const { name, edges = [] } = block.interpolation.cell;
    const cells = Array.from({ length: cellCount(block) }, (_, cell) => cellNodes(mesh, b, cell));
    const listed = cells.flatMap((nodes) => [...nodes, ...edges.map(([from, to]) => middleOf(nodes[from], nodes[to]))]);
    return { name: block.name, interpolation: interpolationOf(QUADRATIC[name]), connectivity: Int32Array.from(listed) };
  });
  const edgeSets = new Map(
    [...(mesh.edgeSets ?? [])].map(([name, edges]) => [name, edges.map(([a, b]) => [a, b, middleOf(a, b)])]),
  );
  return { ...mesh, coordinates: Float64Array.from(coordinates), blocks, edgeSets, addedBetween };
}

const axis = (k: number): Vec => vectorOf(3, (m) => Number(m === k));

/** An explicit mesh holds and loads a face node by node. New nodes between those must follow them, or each would be a point load. */
export function followers({ problem, mesh, constraints }: Solution, addedBetween: Map<number, number[]>): Tie[] {
  if (!mesh.nodeNumbers) return [];
  const gripped = new Map<number, Vec[]>();
  const grip = (node: number, direction: Vec): unknown => gripped.set(node, [...(gripped.get(node) ?? []), direction]);
  for (const { type, on, item } of problem.loads)
    for (const node of type === "force" ? selectNodes(mesh, { ...noTargets(), point: on.point }, item) : [])
      gripped.set(node, [0, 1, 2].map(axis));
  for (const { hold, terms } of constraints.independent) {
    const isListed = hold?.support !== undefined && problem.supports[hold.support].on.point.length > 0;
    if (isListed && hold.direction !== "turn") grip(hold.node, hold.direction);
    for (const [node, name] of hold ? [] : terms)
      if (!isRotation(name) && name !== "twist") grip(node, axis(TRANSLATIONS.indexOf(name)));
  }
  return [...addedBetween].flatMap(([node, ends]) => {
    const [first, second] = ends.map((end) => gripped.get(end) ?? []);
    return first.flatMap((own): Tie[] => {
      const other = second.find((each) => Math.abs(dot(each, own)) > SMOOTH);
      if (!other) return [];
      return [
        {
          node,
          direction: unit(add(own, scale(other, Math.sign(dot(own, other))))),
          follows: ends.map((end) => [end, 0.5]),
        },
      ];
    });
  });
}
