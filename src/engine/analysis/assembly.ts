import { type Pattern, patternOf, SymmetricMatrix } from "../linalg/sparse.ts";
import { cellCount, nodeCount } from "../mesh/mesh.ts";
import type { Constraints } from "./constraints.ts";
import type { Discretization } from "./discretization.ts";

/** The sets of nodes that are coupled outside the cells: by a link, or because a DOF follows another node's. */
function otherCliques(discretization: Discretization, { eliminated, independent }: Constraints): number[][] {
  const cliques = discretization.links.map(({ dofs }) => dofs.map(([node]) => node));
  if (independent.every(({ hold }) => hold)) return cliques;
  discretization.forEachStiffness((dofs) => {
    if (!dofs.some((dof) => eliminated.get(dof)?.terms.size)) return;
    const reached = [...dofs].flatMap((dof) => [...(eliminated.get(dof)?.terms.keys() ?? [dof])]);
    cliques.push([...new Set(reached.map((dof) => discretization.nodeOf(dof)))]);
  });
  return cliques;
}

/** Which unknowns are coupled: those of the nodes of one element. */
export function systemPattern(discretization: Discretization, constraints: Constraints): Pattern {
  const { blocks } = discretization.mesh;
  const others = otherCliques(discretization, constraints);
  const start = new Int32Array(blocks.reduce((sum, block) => sum + cellCount(block), 1 + others.length));
  const nodes = new Int32Array(blocks.reduce((sum, block) => sum + block.connectivity.length, others.flat().length));
  let clique = 0;
  for (const block of blocks) {
    nodes.set(block.connectivity, start[clique]);
    for (let cell = cellCount(block); cell > 0; cell--, clique++)
      start[clique + 1] = start[clique] + block.interpolation.nodes.length;
  }
  for (const own of others) {
    nodes.set(own, start[clique]);
    start[clique + 1] = start[clique++] + own.length;
  }
  return patternOf(constraints.firstUnknown, { start, nodes });
}

/** Adds Tᵀ K T, for an element with a DOF that follows others. */
function addTransformed(matrix: SymmetricMatrix, K: Float64Array, dofs: Int32Array, constraints: Constraints): void {
  const columns = [...dofs].flatMap((dof, local) =>
    [...(constraints.eliminated.get(dof)?.terms ?? [[dof, 1]])].map(([other, factor]) => ({ local, other, factor })),
  );
  const values = columns.flatMap((i) => columns.map((j) => i.factor * j.factor * K[i.local * dofs.length + j.local]));
  const unknowns = Int32Array.from(columns, ({ other }) => constraints.unknownOf[other]);
  matrix.add(unknowns, columns.length, Float64Array.from(values));
}

/** Visits elements with their DOFs and a way to a matrix on those. Both need be good only during the call. */
export type Matrices = (visit: (dofs: Int32Array, matrix: () => Float64Array) => void) => void;

export const assembleStiffness = (
  discretization: Discretization,
  constraints: Constraints,
  pattern: Pattern,
): SymmetricMatrix => assemble((visit) => discretization.forEachStiffness(visit), constraints, pattern);

/** Tᵀ (Σ matrices) T. */
export function assemble(matrices: Matrices, constraints: Constraints, pattern: Pattern): SymmetricMatrix {
  const matrix = new SymmetricMatrix(pattern);
  const { unknownOf, eliminated } = constraints;
  let unknowns = new Int32Array(0);
  matrices((dofs, stiffness) => {
    if (unknowns.length < dofs.length) unknowns = new Int32Array(dofs.length);
    let follows = false;
    for (let i = 0; i < dofs.length; i++) {
      unknowns[i] = unknownOf[dofs[i]];
      if (unknowns[i] < 0 && eliminated.get(dofs[i])?.terms.size) follows = true;
    }
    if (follows) addTransformed(matrix, stiffness(), dofs, constraints);
    else matrix.add(unknowns, dofs.length, stiffness());
  });
  return matrix;
}

/**
 * K u over the elements that have an eliminated DOF. That is all of K u at those DOFs, which gives the reactions; and all
 * of it everywhere when u is zero but for them, which gives the load of prescribed displacements.
 */
export function forcesNearSupports(
  discretization: Discretization,
  { eliminated }: Constraints,
  u: Float64Array,
): Float64Array {
  const forces = new Float64Array(u.length);
  const held = new Uint8Array(nodeCount(discretization.mesh));
  for (const dof of eliminated.keys()) held[discretization.nodeOf(dof)] = 1;
  discretization.forEachStiffness((dofs, stiffness) => {
    if (dofs.every((dof) => u[dof] === 0)) return;
    const K = stiffness();
    for (let i = 0; i < dofs.length; i++) {
      for (let j = 0; j < dofs.length; j++) forces[dofs[i]] += K[i * dofs.length + j] * u[dofs[j]];
    }
  }, held);
  return forces;
}

/** Tᵀ (f - K g): the loads on the unknowns, with those of the prescribed displacements g. */
export function rightHandSide(
  discretization: Discretization,
  constraints: Constraints,
  loads: Float64Array,
): Float64Array {
  if (constraints.independent.every(({ value }) => value === 0)) return constraints.reduce(loads);
  const forces = forcesNearSupports(
    discretization,
    constraints,
    constraints.expand(new Float64Array(constraints.unknownCount)),
  );
  for (let dof = 0; dof < forces.length; dof++) forces[dof] = loads[dof] - forces[dof];
  return constraints.reduce(forces);
}
