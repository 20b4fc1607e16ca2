import { type Pattern, patternOf, SymmetricMatrix } from "../linalg/sparse.ts";
import { cellCount, type Mesh } from "../mesh/mesh.ts";
import type { Constraints } from "./constraints.ts";
import type { Discretization } from "./discretization.ts";

/** Which unknowns are coupled: those of the nodes of one cell. */
export function systemPattern({ blocks }: Mesh, { firstUnknown }: Constraints): Pattern {
  const start = new Int32Array(blocks.reduce((sum, block) => sum + cellCount(block), 1));
  const nodes = new Int32Array(blocks.reduce((sum, block) => sum + block.connectivity.length, 0));
  let clique = 0;
  for (const block of blocks) {
    nodes.set(block.connectivity, start[clique]);
    for (let cell = cellCount(block); cell > 0; cell--, clique++) {
      start[clique + 1] = start[clique] + block.interpolation.nodes.length;
    }
  }
  return patternOf(firstUnknown, { start, nodes });
}

/** Adds Tᵀ K T, for a cell with a DOF that follows others. */
function addTransformed(matrix: SymmetricMatrix, K: Float64Array, dofs: Int32Array, constraints: Constraints): void {
  const columns = [...dofs].flatMap((dof, local) =>
    [...(constraints.eliminated.get(dof)?.terms ?? [[dof, 1]])].map(([other, factor]) => ({ local, other, factor })),
  );
  const values = columns.flatMap((i) => columns.map((j) => i.factor * j.factor * K[i.local * dofs.length + j.local]));
  const unknowns = Int32Array.from(columns, ({ other }) => constraints.unknownOf[other]);
  matrix.add(unknowns, columns.length, Float64Array.from(values));
}

export function assembleStiffness(
  discretization: Discretization,
  constraints: Constraints,
  pattern: Pattern,
): SymmetricMatrix {
  const matrix = new SymmetricMatrix(pattern);
  const { unknownOf, eliminated } = constraints;
  const unknowns = new Int32Array(Math.max(...discretization.elements.map((element) => element.size)));
  discretization.forEachCell((block, cell) => {
    const K = discretization.elementAt(block, cell).stiffness();
    const dofs = discretization.cellDofs(block, cell);
    let follows = false;
    for (let i = 0; i < dofs.length; i++) {
      unknowns[i] = unknownOf[dofs[i]];
      if (unknowns[i] < 0 && eliminated.get(dofs[i])?.terms.size) follows = true;
    }
    if (follows) addTransformed(matrix, K, dofs, constraints);
    else matrix.add(unknowns, dofs.length, K);
  });
  return matrix;
}

/**
 * K u over the cells that have an eliminated DOF. That is all of K u at those DOFs, which gives the reactions; and all
 * of it everywhere when u is zero but for them, which gives the load of prescribed displacements.
 */
export function forcesNearSupports(
  discretization: Discretization,
  { unknownOf }: Constraints,
  u: Float64Array,
): Float64Array {
  const forces = new Float64Array(u.length);
  const isEliminated = (dof: number): boolean => unknownOf[dof] < 0;
  discretization.forEachCell((block, cell) => {
    const dofs = discretization.cellDofs(block, cell);
    if (!dofs.some(isEliminated) || dofs.every((dof) => u[dof] === 0)) return;
    const K = discretization.elementAt(block, cell).stiffness();
    for (let i = 0; i < dofs.length; i++) {
      for (let j = 0; j < dofs.length; j++) forces[dofs[i]] += K[i * dofs.length + j] * u[dofs[j]];
    }
  });
  return forces;
}
