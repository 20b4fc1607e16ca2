import { CATALOGUE, type ElementName } from "../../../model/catalogue/catalogue.ts";
import { TRANSLATIONS } from "../../../model/dofs.ts";
import { withNodesAt } from "../../../model/edits/cures.ts";
import { ModelError } from "../../../model/finding.ts";
import type { Load } from "../../../model/resolve/loads.ts";
import type { LoadEntry, Model, SupportEntry, Target, Value } from "../../../model/schema.ts";
import { cellNodes, outlineOf, positionOf } from "../../analysis/selection.ts";
import type { Solution } from "../../analysis/solution.ts";
import { nodeCount } from "../../mesh/mesh.ts";
import { grouped } from "../grouped.ts";
import { QUADRATIC, raisedMesh } from "./raised-mesh.ts";

function halfway(a: Value, b: Value): Value {
  if (typeof a === "number" && typeof b === "number") return (a + b) / 2;
  return a === b ? a : `((${a}) + (${b})) / 2`;
}

/**
 * Makes an explicit solid of linear cells quadratic. What holds, presses or heats both ends of an edge takes its new node
 * too; forces stay on the nodes that they were on.
 */
export function withMidEdgeNodes({ problem, mesh }: Solution, brick: ElementName): Model {
  const { model } = problem;
  if (mesh.blocks.some(({ interpolation }) => interpolation.order > 1) || problem.constraints.length > 0)
    throw new ModelError("Nodes can be added only to linear elements that have no constraints.");
  const raised = raisedMesh(mesh);
  const last = Object.keys(model.nodes ?? {}).reduce((most, number) => Math.max(most, Number(number)), 0);
  const numberOf = (node: number): number => Number(mesh.nodeNumbers?.[node] ?? last + 1 + node - nodeCount(mesh));
  const skin = new Set(outlineOf(raised).flatMap(({ nodes }) => nodes));
  const added = [...raised.addedBetween];
  const outer = added.filter(([node]) => skin.has(node));
  const listed = ({ on }: Pick<Load, "on">): number[] => on.point.flatMap((name) => mesh.nodeSets.get(name) ?? []);
  const edgesFrom = grouped(outer, ([, [first]]) => first);
  const extended = (on: Target[], nodes: number[]): Target[] => {
    const ends = new Set(nodes);
    const edges = nodes.flatMap((node) => edgesFrom.get(node) ?? []);
    return [...on, ...edges.flatMap(([node, [, second]]) => (ends.has(second) ? [numberOf(node)] : []))];
  };

  // A deck may hold each node in an entry of its own, so the two ends of an edge are matched by how they are held.
  const holds = new Map<string, Map<number, Value>>();
  for (const [i, { axes, direction, angle, ...entry }] of model.supports.entries()) {
    for (const key of [...TRANSLATIONS, ...(direction || angle !== undefined ? (["un"] as const) : [])]) {
      const how = JSON.stringify([key, { axes, ...(key === "un" && { direction, angle }) }]);
      const [values, value] = [
        holds.get(how) ?? new Map<number, Value>(),
        entry[key] ?? (key === "un" && entry.symmetry ? 0 : undefined),
      ];
      if (value !== undefined) for (const node of listed(problem.supports[i])) values.set(node, value);
      holds.set(how, values);
    }
  }
  const between = [...holds].flatMap(([how, values]) => {
    const [key, rest]: [string, Partial<SupportEntry>] = JSON.parse(how);
    const held = outer.filter(([, ends]) => ends.every((end) => values.has(end)));
    const byValue = grouped(held, ([, [a, b]]) => halfway(values.get(a) ?? 0, values.get(b) ?? 0));
    return [...byValue].map(
      ([value, edges]): SupportEntry => ({ on: edges.map(([node]) => numberOf(node)), ...rest, [key]: value }),
    );
  });
  const supports = model.supports.map((entry, i) =>
    problem.supports[i].restraints.some(({ direction }) => direction === "normal")
      ? { ...entry, on: extended(entry.on, listed(problem.supports[i])) }
      : entry,
  );
  const loads = model.loads.map((entry, i): LoadEntry => {
    if (entry.type === "pressure" || entry.type === "traction")
      return { ...entry, on: extended(entry.on, listed(problem.loads[i])) };
    if (entry.type !== "nodal-temperature") return entry;
    const rises = added.map(([node, [a, b]]) => [
      numberOf(node),
      halfway(entry.value[numberOf(a)] ?? 0, entry.value[numberOf(b)] ?? 0),
    ]);
    return { ...entry, value: { ...entry.value, ...Object.fromEntries(rises) } };
  });
  const elements = Object.entries(model.elements ?? {}).map(([name, { material, element, cells }], block) => {
    const { shape } = CATALOGUE[element];
    const { corners, edges = [] } = mesh.blocks[block].interpolation.cell;
    const rows = Object.entries(cells).map(([number, own], cell) => {
      // The mesh may have turned the cell over, and the sets number its faces as it was written.
      const nodes = Array.from(cellNodes(raised, block, cell), numberOf);
      const middleOf = (a: number, b: number): number =>
        nodes[
          corners.length +
            edges.findIndex(([p, q]) => (nodes[p] === a && nodes[q] === b) || (nodes[p] === b && nodes[q] === a))
        ];
      return [number, [...own, ...edges.map(([a, b]) => middleOf(own[a], own[b]))]];
    });
    return [
      name,
      { material, element: shape === "hexahedron" ? brick : QUADRATIC[shape], cells: Object.fromEntries(rows) },
    ];
  });
  const placed = withNodesAt(
    model,
    added.map(([node]) => [String(numberOf(node)), positionOf(raised, node)]),
  );
  return { ...placed, elements: Object.fromEntries(elements), supports: [...supports, ...between], loads };
}
