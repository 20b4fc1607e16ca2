// A small model's whole solution, with every intermediate number.
import { DOF_NAMES, type DofName } from "../../model/dofs.ts";
import { findingOf } from "../../model/finding.ts";
import { diagonal } from "../../model/geometry/box.ts";
import { type Vec, vectorOf } from "../../model/geometry/vector.ts";
import { positionOf } from "../analysis/selection.ts";
import { sideNodes } from "../elements/interpolations/interpolation.ts";
import { nodeCount } from "../mesh/mesh.ts";
import { cleaned, denoised, elementResults, type ResultTable, rowsOf, type Working } from "./element-results.ts";
import { assemble, type System } from "./system.ts";

export interface StepElement {
  kind: "cell" | "line" | "spring";
  name: string;
  nodes: number[];
  /** The nodes to draw it through: one run, or for a solid one for each face. */
  outlines: number[][];
  dofs: number[];
  matrix: number[][];
}

export interface StepDof {
  node: number;
  name: DofName;
  /** Its equation, from 0; -1 if a support or a constraint settles it. */
  unknown: number;
  load: number;
  /** If it is settled, it is this value plus these shares of other DOFs. */
  prescribed: number;
  follows: [dof: number, share: number][];
}

export interface Solved {
  /** By DOF: u, K u, and K u - f. */
  displacements: number[];
  internal: number[];
  reactions: number[];
  /** The sums of the loads, and of the reactions with the springs to the ground: the forces, and then the moments about the origin. */
  balance: [applied: number[], reactions: number[]];
  tables: ResultTable[];
  /** For each cell. */
  workings: Working[];
}

export interface Steps {
  nodes: { label: string; at: Vec }[];
  dofs: StepDof[];
  elements: StepElement[];
  /** The system that is left once the supports are in. */
  reduced: number[][];
  rightSide: number[];
  /** Or why there is no solution. */
  solved: Solved | string;
}

function elementsOf({ discretization, problem }: System): StepElement[] {
  const { mesh, lines } = discretization;
  const shapes: Omit<StepElement, "dofs" | "matrix">[] = [];
  discretization.forEachCell((block, cell) => {
    const { name, interpolation, connectivity } = mesh.blocks[block];
    const count = interpolation.nodes.length;
    const nodes = [...connectivity.subarray(cell * count, (cell + 1) * count)];
    const { sides, dimension } = interpolation.cell;
    const along = sides.map((_, side) => sideNodes(interpolation, side).map((a) => nodes[a]));
    const outlines =
      dimension === 2
        ? [along.flatMap((own) => own.toSpliced(1, 1))]
        : sides.map(({ length }, side) =>
            along[side]
              .slice(0, length)
              .flatMap((corner, k) => [corner, ...along[side].slice(length + k, length + k + 1)]),
          );
    shapes.push({ kind: "cell", name: `${problem.sections[block].element} in ${name}`, nodes, outlines });
  });
  for (const { cell, element } of lines) {
    const name = `${element.entry.theory === "bar" ? "bar" : "beam"} on ${cell.curve}`;
    shapes.push({ kind: "line", name, nodes: cell.nodes, outlines: [cell.nodes.slice(0, 2)] });
  }
  for (const { dofs } of discretization.springs) {
    const nodes = [...new Set(dofs.map(([node]) => node))];
    shapes.push({
      kind: "spring",
      name: nodes.length > 1 ? "spring" : "spring to the ground",
      nodes,
      outlines: [nodes],
    });
  }
  const elements: StepElement[] = [];
  discretization.forEachStiffness((dofs, stiffness) =>
    elements.push({ ...shapes[elements.length], dofs: [...dofs], matrix: rowsOf(stiffness(), dofs.length) }),
  );
  return elements;
}

function solvedOf(system: System, elements: StepElement[]): Solved | string {
  try {
    const solution = system.solution();
    const { displacements: u, loading, reactions } = solution;
    const internal = new Float64Array(u.length);
    for (const { dofs, matrix } of elements)
      for (const [i, row] of dofs.entries())
        for (const [j, column] of dofs.entries()) internal[row] += matrix[i][j] * u[column];
    const forces = (values: ArrayLike<number>): number[] =>
      Array.from(values, (value) => denoised(value, 1e-8 * reactions.magnitude));
    const { spatial, turning } = reactions;
    const sumOf = (key: "applied" | "total"): number[] =>
      forces(reactions[key].concat(spatial?.[key] ?? turning?.[key] ?? []));
    return {
      displacements: cleaned(u, 1e-11),
      internal: forces(internal),
      reactions: forces(internal.map((force, dof) => force - loading.forces[dof])),
      balance: [sumOf("applied"), sumOf("total")],
      ...elementResults(solution),
    };
  } catch (error) {
    return findingOf(error).message;
  }
}

export function stepsOf(system: System): Steps {
  const { discretization, constraints, loading } = system;
  const { mesh } = discretization;
  const nodes = Array.from({ length: nodeCount(mesh) }, (_, node) => ({
    label: mesh.nodeNumbers?.[node] ?? String(node + 1),
    at: vectorOf(mesh.dimension, (k) => denoised(positionOf(mesh, node)[k], 1e-13 * diagonal(system.problem.box))),
  }));
  const [prescribed, loads] = [cleaned(system.prescribed()), cleaned(loading.forces)];
  const dofs = nodes.flatMap((_, node) =>
    DOF_NAMES.flatMap((name): StepDof[] => {
      const dof = discretization.dof(node, name);
      if (dof < 0) return [];
      const follows = [...(constraints.eliminated.get(dof)?.terms ?? [])];
      return [
        { node, name, unknown: constraints.unknownOf[dof], load: loads[dof], prescribed: prescribed[dof], follows },
      ];
    }),
  );
  const elements = elementsOf(system);
  const { size, start, rows, values } = assemble(constraints.unknownCount, system.pieces());
  const dense = new Float64Array(size * size);
  for (let j = 0; j < size; j++) for (let k = start[j]; k < start[j + 1]; k++) dense[rows[k] * size + j] = values[k];
  return {
    nodes,
    dofs,
    elements,
    reduced: size > 0 ? rowsOf(dense, size) : [],
    rightSide: cleaned(system.rightSide()),
    solved: solvedOf(system, elements),
  };
}
