// The system K q = f that was solved, in the Matrix Market format (Boisvert, Pozo and Remington 1996).
import { assembleStiffness, rightHandSide, systemPattern } from "../engine/analysis/assembly.ts";
import { positionOf } from "../engine/analysis/selection.ts";
import type { Solution } from "../engine/analysis/solution.ts";
import { nodeCount } from "../engine/mesh/mesh.ts";
import { axisHeadings } from "../engine/results/node-table.ts";
import { nodeNumber } from "../engine/results/numbering.ts";
import type { Table } from "../formats/csv.ts";
import { DOF_NAMES } from "../model/dofs.ts";

const remark = ({ problem }: Solution, what: string): string =>
  `% ${what}, with the supports and constraints eliminated. Units: ${problem.model.units}.\n`;

/** The lower triangle, a row at a time. */
export function* writeStiffness(solution: Solution): Generator<string> {
  const { discretization, constraints } = solution;
  const { pattern, values } = assembleStiffness(
    discretization,
    constraints,
    systemPattern(discretization, constraints),
  );
  const { size, firstUnknown, nodeOfUnknown, graph } = pattern;
  yield `%%MatrixMarket matrix coordinate real symmetric\n${remark(solution, "The stiffness matrix")}`;
  yield `${size} ${size} ${values.length}\n`;
  for (let row = 0, entry = 0; row < size; row++) {
    const node = nodeOfUnknown[row];
    const lines: string[] = [];
    const addColumns = (from: number, end: number): void => {
      for (let column = from; column < end; column++) lines.push(`${row + 1} ${column + 1} ${values[entry++]}\n`);
    };
    for (const other of graph.neighbours.subarray(graph.start[node], graph.start[node + 1]))
      if (other < node) addColumns(firstUnknown[other], firstUnknown[other + 1]);
    addColumns(firstUnknown[node], row + 1);
    yield lines.join("");
  }
}

/** Tᵀ (f - K g): prescribed displacements are loads too. */
export function* writeLoad(solution: Solution): Generator<string> {
  const { discretization, constraints, loading } = solution;
  const load = rightHandSide(discretization, constraints, loading.forces);
  yield `%%MatrixMarket matrix array real general\n${remark(solution, "The load vector")}${load.length} 1\n`;
  for (const value of load) yield `${value}\n`;
}

/** Which node and DOF each row stands for, and its value in the solution. */
export function unknownTable({ problem, mesh, discretization, constraints, displacements }: Solution): Table {
  const table: Table = [["unknown", "node", "dof", ...axisHeadings(problem), "solution"]];
  for (let node = 0; node < nodeCount(mesh); node++) {
    for (const name of DOF_NAMES) {
      const dof = discretization.dof(node, name);
      const unknown = dof < 0 ? -1 : constraints.unknownOf[dof];
      if (unknown >= 0)
        table.push([unknown + 1, nodeNumber(mesh, node), name, ...positionOf(mesh, node), displacements[dof]]);
    }
  }
  return table;
}
