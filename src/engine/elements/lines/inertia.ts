// The mass and the geometric stiffness of a bar or a beam.
import { type LineElement, stationsOnPieces, stationsOver } from "./line-element.ts";
import { times, U, W } from "./theory.ts";

const blank = ({ localStiffness }: LineElement): number[][] => localStiffness.map((row) => row.map(() => 0));

function addSquare(matrix: number[][], first: number, row: number[], weight: number): void {
  for (const [i, left] of row.entries())
    for (const [j, right] of row.entries()) matrix[first + i][first + j] += weight * left * right;
}

/** A matrix in its own axes, on the DOFs that it shares. A hinge turns as it would under no load. */
function shared(element: LineElement, local: number[][]): Float64Array {
  const none = local.map(() => 0);
  const motions = element.dofs.map((_, j) =>
    element.localMotion(
      element.dofs.map((__, i) => Number(i === j)),
      none,
    ),
  );
  const pushes = motions.map((motion) => local.map((row) => times(row, motion)));
  return Float64Array.from(motions.flatMap((motion) => pushes.map((push) => times(motion, push))));
}

/** Only Timoshenko's theory gives a section inertia in bending. In space every beam's has it in twisting. */
export function lineMass(element: LineElement, density: number, lumped: boolean): Float64Array {
  const { planes, length, entry } = element;
  const M = blank(element);
  /** In each plane: what moves with u, and with w. */
  const wholes = planes.map(() => [0, 0]);
  for (const { t, weight } of stationsOver(element.points)) {
    const [{ u, w, theta }, { area, I, Iy = 0 }] = [element.rows(t), element.place.sectionAt(t)];
    const dm = density * weight * length;
    for (const [plane, first] of planes.entries()) {
      const along = dm * (plane === 0 ? area : I + Iy);
      addSquare(M, first, u, along);
      addSquare(M, first, w, dm * area);
      if (entry.theory === "timoshenko") addSquare(M, first, theta, dm * [I, Iy][plane]);
      wholes[plane][U] += along;
      wholes[plane][W] += dm * area;
    }
  }
  if (!lumped) return shared(element, M);
  const scaled = (i: number): number => {
    const [plane, kind] = [Math.floor(i / (3 * entry.nodes)), Math.min(i % 3, W)];
    const trace = element.shares.reduce(
      (sum, _, a) => sum + M[planes[plane] + 3 * a + kind][planes[plane] + 3 * a + kind],
      0,
    );
    return trace > 0 ? (M[i][i] * wholes[plane][kind]) / trace : 0;
  };
  return shared(
    element,
    M.map((row, i) => row.map((_, j) => (i === j ? scaled(i) : 0))),
  );
}

/**
 * ∫ N w′ w′ ds in each plane, in pieces between the `breaks` where N jumps or kinks. In space the same force, spread over
 * the section, also works on the twist (Wagner 1929).
 */
export function lineGeometricStiffness(
  element: LineElement,
  axialAt: (t: number) => number,
  breaks: number[],
): Float64Array {
  const matrix = blank(element);
  const cuts = [...new Set(breaks)].filter((t) => t > 0).sort((a, b) => a - b);
  for (const { t, weight } of stationsOnPieces(cuts, 1, element.stations("shear").length)) {
    const [{ theta, shear, stretch }, { area, I, Iy = 0 }] = [element.rows(t), element.place.sectionAt(t)];
    const work = axialAt(t) * weight * element.length;
    const slope = theta.map((part, j) => part + (shear?.[j] ?? 0));
    for (const first of element.planes) addSquare(matrix, first, slope, work);
    if (element.planes.length > 1) addSquare(matrix, element.planes[1], stretch, (work * (I + Iy)) / area);
  }
  return shared(element, matrix);
}
