import { DOF_NAMES } from "../../model/dofs.ts";
import {
  appliesTo,
  existsIn,
  FIELDS,
  type FieldName,
  isMemberField,
  MEMBER_FIELDS,
  type MemberField,
} from "../../model/fields.ts";
import { ModelError } from "../../model/finding.ts";
import { norm } from "../../model/geometry/vector.ts";
import type { Problem } from "../../model/resolve/resolve.ts";
import { withUnit } from "../../model/units.ts";
import { cellNodes, positionOf } from "../analysis/selection.ts";
import type { Solution } from "../analysis/solution.ts";
import { cellCount, hasSurfaces } from "../mesh/mesh.ts";
import { nodeNumber } from "./numbering.ts";
import { averagingGroups } from "./slots.ts";
import { STATE_SIZE, type State } from "./state.ts";
import { columnsOf, turnsOf } from "./surfaces/columns.ts";

export const axisHeadings = ({ model, dimension }: Problem): string[] =>
  ["x", "y", "z"].slice(0, dimension).map((axis) => withUnit(axis, model.units, "length"));

/** A scalar field keeps its flux where the stresses are, and must not be written out under their names. */
function checkHas(model: Problem["model"], field: FieldName): void {
  if (!appliesTo(model, field))
    throw new ModelError(
      "That file holds displacements and stresses, and this analysis has none. Export a .vtu or the nodes' table.",
    );
}

export function fieldHeading({ model }: Problem, field: FieldName, name: string = field): string {
  checkHas(model, field);
  return withUnit(name, model.units, FIELDS[field].quantity);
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
  fields: (FieldName | undefined)[],
  taken: Set<number>,
): Row[] {
  const row = (node: number, name: string, read: (field: FieldName) => number | undefined): Row => ({
    node,
    cells: [
      nodeNumber(mesh, node),
      name,
      ...positionOf(mesh, node),
      ...fields.map((field) => (field && read(field)) ?? ""),
    ],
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

/** A node between two materials has a place in each, and so has one on a fold or a crease of a surface. */
function forEachPlace({ mesh, recovery }: Solution, visit: (node: number, block: number, state: State) => void): void {
  const { byEntry } = recovery.slots;
  for (const group of averagingGroups(recovery.discretization)) {
    const seen = new Set<number>();
    for (const block of group) {
      for (let cell = 0; cell < cellCount(mesh.blocks[block]); cell++) {
        const [nodes, states] = [cellNodes(mesh, block, cell), recovery.nodeStates(block, cell, true)];
        for (const [a, node] of nodes.entries()) {
          const key = hasSurfaces(mesh) ? byEntry[block][cell * nodes.length + a] : node;
          if (!seen.has(key)) visit(node, block, states.subarray(a * STATE_SIZE));
          seen.add(key);
        }
      }
    }
  }
}

/** Every field at every node, under a row of headings. */
export function nodeTable(solution: Solution): (string | number)[][] {
  const { problem, mesh, discretization, displacements } = solution;
  const [columns, turns] = [columnsOf(solution), turnsOf(solution)];
  const ofMembers = discretization.links.length > 0 && !solution.scalar ? memberFieldsOf(solution) : [];
  const others = [...new Set([...turns, ...ofMembers])] as (FieldName | "twist")[];
  const rows: Row[] = [];
  forEachPlace(solution, (node, block, state) => {
    const turned = others.map((name) => {
      const turn = turns.find((each) => each === name);
      const dof = turn ? discretization.dof(node, turn) : -1;
      return dof < 0 ? "" : displacements[dof];
    });
    const values = columns.map(({ formula }) => formula(state, block));
    const place = [nodeNumber(mesh, node), problem.sections[block].name, ...positionOf(mesh, node)];
    rows.push({ node, cells: [...place, ...values, ...turned] });
  });
  const headings = [
    ...["node", "region", ...axisHeadings(problem)],
    ...columns.map(({ field, name }) => fieldHeading(problem, field, name)),
    ...others.map((name) =>
      name === "twist" ? withUnit(name, problem.model.units, "perLength") : fieldHeading(problem, name),
    ),
  ];
  const fields = [
    ...columns.map(({ name, field }) => (name === field ? field : undefined)),
    ...others.map((name) => (name === "twist" ? undefined : name)),
  ];
  const all = [...rows, ...linkRows(solution, fields, new Set(rows.map(({ node }) => node)))];
  return [headings, ...all.sort((a, b) => a.node - b.node).map((row) => row.cells)];
}
