import { DOF_NAMES } from "../../model/dofs.ts";
import {
  appliesTo,
  existsIn,
  FIELDS,
  type FieldName,
  isMemberField,
  MEMBER_FIELDS,
  type MemberField,
  pointFields,
} from "../../model/fields.ts";
import { ModelError } from "../../model/finding.ts";
import { norm } from "../../model/geometry/vector.ts";
import type { Problem } from "../../model/resolve/resolve.ts";
import { withUnit } from "../../model/units.ts";
import { cellNodes, positionOf } from "../analysis/selection.ts";
import type { Solution } from "../analysis/solution.ts";
import { cellCount } from "../mesh/mesh.ts";
import { nodeNumber } from "./numbering.ts";
import { averagingGroups } from "./slots.ts";
import { STATE_SIZE } from "./state.ts";

export const axisHeadings = ({ model, dimension }: Problem): string[] =>
  ["x", "y", "z"].slice(0, dimension).map((axis) => withUnit(axis, model.units, "length"));

/** A scalar field keeps its flux where the stresses are, and must not be written out under their names. */
function checkHas(model: Problem["model"], field: FieldName): void {
  if (!appliesTo(model, field))
    throw new ModelError(
      "That file holds displacements and stresses, and this analysis has none. Export a .vtu or the nodes' table.",
    );
}

export function fieldHeading({ model }: Problem, field: FieldName): string {
  checkHas(model, field);
  return withUnit(field, model.units, FIELDS[field].quantity);
}

/** The fields that only members have. */
export function memberFieldsOf({ problem, scalar }: Solution): MemberField[] {
  if (scalar) checkHas(problem.model, "axial");
  return MEMBER_FIELDS.filter((field) => FIELDS[field].group === "Member" && existsIn(problem.physics, field));
}

type Row = { node: number; cells: (string | number)[] };

/** A row for each end of each element of a member, and for each point that only springs meet. */
function linkRows(
  { problem, mesh, members, discretization, displacements, scalar }: Solution,
  fields: FieldName[],
  taken: Set<number>,
): Row[] {
  const row = (node: number, name: string, read: (field: FieldName) => number | undefined): Row => ({
    node,
    cells: [nodeNumber(mesh, node), name, ...positionOf(mesh, node), ...fields.map((field) => read(field) ?? "")],
  });
  const rows = members.lines.flatMap((result) =>
    result.line.cell.nodes.map((node, a) =>
      row(node, result.line.cell.curve, (field) =>
        scalar
          ? scalar.lines.valuesAt(positionOf(mesh, node), field, result.line.cell.curve)[0]
          : isMemberField(field)
            ? result.valueAt([0, 1, 0.5][a], field)
            : undefined,
      ),
    ),
  );
  const listed = new Set([...taken, ...rows.map(({ node }) => node)]);
  for (const point of problem.springs.flatMap(({ points }) => points)) {
    const [node] = mesh.nodeSets.get(point) ?? [];
    if (listed.has(node)) continue;
    listed.add(node);
    const motion: Partial<Record<FieldName, number>> = {
      ...Object.fromEntries(DOF_NAMES.map((name) => [name, discretization.entry(displacements, node, name)])),
      u: norm(discretization.translation(displacements, node)),
    };
    rows.push(row(node, point, (field) => motion[field]));
  }
  return rows;
}

/** Every field at every node, under a row of headings. A node between two materials has a row for each. */
export function nodeTable(solution: Solution): (string | number)[][] {
  const { problem, mesh, recovery, discretization } = solution;
  const ofMembers = discretization.links.length > 0 && !solution.scalar ? memberFieldsOf(solution) : [];
  const ofPoints = pointFields(problem.physics, solution.scalar && problem.model);
  const fields = [...ofPoints, ...ofMembers];
  const formulas = ofPoints.map((field) => recovery.formula(field));
  const rows: Row[] = [];
  for (const group of averagingGroups(recovery.discretization)) {
    const seen = new Set<number>();
    for (const block of group) {
      const { name } = problem.sections[block];
      for (let cell = 0; cell < cellCount(mesh.blocks[block]); cell++) {
        const states = recovery.nodeStates(block, cell, true);
        for (const [a, node] of cellNodes(mesh, block, cell).entries()) {
          if (seen.has(node)) continue;
          seen.add(node);
          const values = formulas.map((formula) => formula(states.subarray(a * STATE_SIZE), block));
          rows.push({
            node,
            cells: [nodeNumber(mesh, node), name, ...positionOf(mesh, node), ...values, ...ofMembers.map(() => "")],
          });
        }
      }
    }
  }
  const headings = ["node", "region", ...axisHeadings(problem), ...fields.map((field) => fieldHeading(problem, field))];
  const all = [...rows, ...linkRows(solution, fields, new Set(rows.map(({ node }) => node)))];
  return [headings, ...all.sort((a, b) => a.node - b.node).map((row) => row.cells)];
}
