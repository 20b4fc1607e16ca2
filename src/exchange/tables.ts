// A solution as tables, each under a row of headings.
import { cellNodes, positionOf } from "../engine/analysis/selection.ts";
import type { Solution } from "../engine/analysis/solution.ts";
import { shapeValues } from "../engine/elements/interpolations/interpolation.ts";
import { cellCount, hasSurfaces } from "../engine/mesh/mesh.ts";
import { axisHeadings, fieldHeading, memberFieldsOf, nodeTable } from "../engine/results/node-table.ts";
import { elementNumbers, nodeNumber } from "../engine/results/numbering.ts";
import { qualityOf } from "../engine/results/reader.ts";
import { memberForcesIn, memberRanges } from "../engine/results/report.ts";
import { interpolateState, STATE_SIZE } from "../engine/results/state.ts";
import { cellAxes, columnsOf } from "../engine/results/surfaces/columns.ts";
import type { Table } from "../formats/csv.ts";
import { FIELDS, isMemberField, pointFields } from "../model/fields.ts";
import { ModelError } from "../model/finding.ts";
import { add, scale } from "../model/geometry/vector.ts";
import { isSurface } from "../model/physics.ts";
import { unitLabel, withUnit } from "../model/units.ts";
import { exertions } from "./exertions.ts";
import { layerName } from "./layer-name.ts";
import { plyTable } from "./ply-table.ts";

/** Every field at the middle of every element, from its own Gauss points and not averaged with its neighbours. */
function elementTable(solution: Solution): Table {
  const { problem, mesh, recovery, members } = solution;
  const numbers = elementNumbers(mesh);
  const ofCells = mesh.blocks.length > 0 ? (["error", "quality"] as const) : [];
  const ofPoints = pointFields(problem.physics).filter((field) => ofCells.length > 0 || isMemberField(field));
  const ofMembers = members.lines.length > 0 ? memberFieldsOf(solution) : [];
  const [columns, others] = [columnsOf(solution, ofPoints), [...ofCells, ...ofMembers]];
  const ofSurfaces = hasSurfaces(mesh)
    ? [
        withUnit("thickness", problem.model.units, "length"),
        ...["x_axis", "normal"].flatMap((name) => [..."xyz"].map((part) => `${name}_${part}`)),
      ]
    : [];
  const listed = (nodes: ArrayLike<number>): string => Array.from(nodes, (node) => nodeNumber(mesh, node)).join(" ");
  const table: Table = [
    [
      "element",
      "region",
      "type",
      "nodes",
      ...axisHeadings(problem),
      ...columns.map(({ field, name }) => fieldHeading(problem, field, name)),
      ...others.map((field) => fieldHeading(problem, field)),
      ...ofSurfaces,
    ],
  ];
  const state = new Float64Array(STATE_SIZE);
  for (const [b, block] of mesh.blocks.entries()) {
    const { element, thickness, surface } = problem.sections[b];
    const N = shapeValues(block.interpolation, block.interpolation.cell.center);
    for (let cell = 0; cell < cellCount(block); cell++) {
      const nodes = cellNodes(mesh, b, cell);
      const [x, , normal] = surface ? cellAxes(solution.discretization, b, cell) : [];
      interpolateState(N, recovery.nodeStates(b, cell, false), state);
      table.push([
        numbers.cells[b][cell],
        block.name,
        element,
        listed(nodes),
        ...Array.from(nodes, (node, a) => scale(positionOf(mesh, node), N[a])).reduce(add),
        ...columns.map(({ formula }) => formula(state, b)),
        recovery.estimate.cellStresses[b][cell],
        qualityOf(mesh)[b][cell],
        ...ofMembers.map(() => null),
        ...(surface ? [thickness, ...x, ...normal] : []),
      ]);
    }
  }
  for (const [i, result] of members.lines.entries()) {
    const { cell, element } = result.line;
    table.push([
      numbers.lines[i],
      cell.memberName,
      problem.members[cell.member].element,
      listed(cell.nodes),
      ...element.pointAt(0.5),
      ...columns.map(({ name, field }) => (name === field && isMemberField(field) ? result.valueAt(0.5, field) : null)),
      ...others.map((field) => (isMemberField(field) ? result.valueAt(0.5, field) : null)),
      ...ofSurfaces.map(() => null),
    ]);
  }
  return table;
}

function reactionTable(solution: Solution): Table {
  const { columns, rows, total, applied } = exertions(solution);
  const { units } = solution.problem.model;
  return [
    ["of", "on", ...columns.map(({ name, quantity }) => withUnit(name, units, quantity))],
    ...rows.map(({ label, on, values }) => [label, on.join(" "), ...values]),
    ["All reactions, about the origin", null, ...total],
    ["All loads, about the origin", null, ...applied],
  ];
}

function probeTable({ problem, probes }: Solution): Table {
  if (problem.probes.length === 0) throw new ModelError("The model has no probes, so there is no table of them.");
  const hasExact = problem.probes.some(({ exact }) => exact !== undefined);
  const hasLayers = isSurface(problem.physics);
  return [
    [
      "name",
      "field",
      ...(hasLayers ? ["layer"] : []),
      ...axisHeadings(problem),
      "value",
      "unit",
      ...(hasExact ? ["exact"] : []),
    ],
    ...problem.probes.map(({ name, field, at, layer, exact = null }) => [
      name,
      field,
      ...(hasLayers ? [layerName(field, layer) ?? null] : []),
      ...[at[0], at[1], at[2] ?? 0].slice(0, problem.dimension),
      probes[name],
      unitLabel(problem.model.units, FIELDS[field].quantity),
      ...(hasExact ? [exact] : []),
    ]),
  ];
}

/** The least and the greatest of each force and stress along each curve. */
function memberTable(solution: Solution): Table {
  const { problem, members } = solution;
  if (members.lines.length === 0) throw new ModelError("The model has no bars or beams, so there is no table of them.");
  const fields = [...memberForcesIn(problem.physics), "saxial", "mises"] as const;
  return [
    [
      "member",
      "curve",
      ...fields.flatMap((field) => ["least", "greatest"].map((end) => `${end} ${fieldHeading(problem, field)}`)),
    ],
    ...memberRanges(solution, fields).map(({ member, curve, ranges }) => [member, curve, ...ranges.flat()]),
  ];
}

export const TABLES = {
  nodes: nodeTable,
  elements: elementTable,
  reactions: reactionTable,
  probes: probeTable,
  members: memberTable,
  plies: plyTable,
} satisfies Record<string, (solution: Solution) => Table>;
