import { FIELDS, POINT_FIELDS } from "../../model/fields.ts";
import { withUnit } from "../../model/units.ts";
import { cellNodes, positionOf } from "../analysis/selection.ts";
import type { Solution } from "../analysis/solution.ts";
import { cellCount } from "../mesh/mesh.ts";
import { averagingGroups } from "./recovery.ts";
import { FIELD_FORMULAS, STATE_SIZE } from "./state.ts";

/** Every field at every node, under a row of headings. A node between two materials has a row for each. */
export function nodeTable({ problem, mesh, recovery }: Solution): (string | number)[][] {
  const { units } = problem.model;
  const rows: { node: number; cells: (string | number)[] }[] = [];
  for (const group of averagingGroups(recovery.discretization)) {
    const seen = new Set<number>();
    for (const block of group) {
      const { name, material } = problem.sections[block];
      for (let cell = 0; cell < cellCount(mesh.blocks[block]); cell++) {
        const states = recovery.nodeStates(block, cell, true);
        for (const [a, node] of cellNodes(mesh, block, cell).entries()) {
          if (seen.has(node)) continue;
          seen.add(node);
          const values = POINT_FIELDS.map((field) => FIELD_FORMULAS[field](states.subarray(a * STATE_SIZE), material));
          rows.push({
            node,
            cells: [Number(mesh.nodeNumbers?.[node] ?? node + 1), name, ...positionOf(mesh, node), ...values],
          });
        }
      }
    }
  }
  const headings = [
    "node",
    "region",
    ...["x", "y"].map((axis) => withUnit(axis, units, "length")),
    ...POINT_FIELDS.map((field) => withUnit(field, units, FIELDS[field].quantity)),
  ];
  return [headings, ...rows.sort((a, b) => a.node - b.node).map((row) => row.cells)];
}
