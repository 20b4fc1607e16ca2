import { fault } from "../../model/expression/scope.ts";
import { labelOf } from "../../model/labels.ts";
import type { Material } from "../../model/resolve/materials.ts";
import { massOf } from "../elements/inertia.ts";
import { lineMass } from "../elements/lines/inertia.ts";
import type { Matrices } from "./assembly.ts";
import type { Discretization } from "./discretization.ts";

function densityOf({ name, density }: Material): number {
  if (density !== undefined) return density;
  throw fault({ label: labelOf("materials", name) }, 'it needs a "density" to vibrate.');
}

/** The mass matrices of the cells and the members. Springs have none. */
export const massesOf =
  (discretization: Discretization, lumped: boolean): Matrices =>
  (visit) => {
    const masses = discretization.elements.map((element) => {
      const { surface, material } = element.section;
      const [density] = (surface?.laminate.plies ?? [{ material }]).map((ply) => densityOf(ply.material));
      return massOf(element, density, lumped);
    });
    discretization.forEachCell((block, cell) => {
      discretization.gather(block, cell);
      visit(discretization.cellDofs(block, cell), masses[block]);
    });
    for (const { element, dofs } of discretization.lines)
      visit(
        Int32Array.from(dofs, (dof) => discretization.dof(...dof)),
        () => lineMass(element, densityOf(element.member.material), lumped),
      );
  };

/** Σ matrix × u, by DOF, for each of some vectors. */
export function productsWith(matrices: Matrices, vectors: Float64Array[]): Float64Array[] {
  const products = vectors.map(({ length }) => new Float64Array(length));
  matrices((dofs, matrixOf) => {
    const matrix = matrixOf();
    for (const [k, u] of vectors.entries())
      for (let i = 0; i < dofs.length; i++)
        for (let j = 0; j < dofs.length; j++) products[k][dofs[i]] += matrix[i * dofs.length + j] * u[dofs[j]];
  });
  return products;
}
