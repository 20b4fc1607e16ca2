import { unit, type Vec } from "../../../model/geometry/vector.ts";
import type { Section } from "../../../model/resolve/sections.ts";
import { cellNodes } from "../../analysis/selection.ts";
import type { Solution } from "../../analysis/solution.ts";
import { Element } from "../../elements/element.ts";
import { extrapolation } from "../../elements/quadrature/extrapolation.ts";
import { EXX, GX, KXX } from "../../elements/surfaces/facet.ts";
import { surfaceOf } from "../../elements/surfaces/flat-shell.ts";
import { cellCount } from "../../mesh/mesh.ts";
import { middleOf } from "../places.ts";
import type { Unseen } from "../unseen-strain.ts";
import { mindlinOf } from "./swaps.ts";

const form = (rows: number[][], first: number, v: number[]): number =>
  v.reduce((sum, a, i) => v.reduce((inner, b, j) => inner + a * rows[first + i][first + j] * b, sum), 0);

/**
 * The stretch, the curvature and the shear along each axis of a cell that its own points miss, as they vary across that
 * axis. What varies along it is parasitic. A thin plate would take up such a shear by bending within the cell, so it is
 * charged at that price: a flexibility of h² / 12 D beside its own (MacNeal 1978).
 */
export function addUnseenOnSurface(solution: Solution, block: number, enough: Section, sums: Unseen): void {
  const { recovery, discretization, displacements, mesh, problem } = solution;
  const { section, rule, size } = discretization.elements[block];
  const { laminate, thin } = surfaceOf(section);
  const full = new Element(
    { ...enough, element: (!thin && mindlinOf(section)?.full) || enough.element },
    problem.physics,
  );
  const { points, weights: sizes } = full.rule;
  const weights = extrapolation(rule, points);
  const isQuadrilateral = mesh.blocks[block].interpolation.cell.name === "quadrilateral";
  const across = [0, 1].map((m) =>
    points.map((own) => [...points.keys()].filter((p) => isQuadrilateral && Math.abs(points[p][m] - own[m]) < 1e-9)),
  );
  // The one mode of an eight-node membrane cannot spread, and what its points miss in a shell is what would lock it.
  const stretches = mesh.blocks[block].interpolation.nodes.length !== 8 || points.length > 4 * rule.points.length;
  const u = new Float64Array(size);
  for (let cell = 0; cell < cellCount(mesh.blocks[block]); cell++) {
    const own = recovery.gaussStates(block, cell);
    for (const [i, dof] of discretization.cellDofs(block, cell).entries()) u[i] = displacements[dof];
    full.X.set(own.X);
    if (!(full.move() > 0)) continue;
    full.recover(u);
    const unseen = full.strains.map((strain, q) =>
      strain.map((part, k) =>
        own.strains.reduce((rest, seen, p) => rest - weights[q * own.strains.length + p] * seen[k], part),
      ),
    );
    const areas = full.values.points.map(full.volume);
    const area = areas.reduce((a, b) => a + b);
    let energy = 0;
    for (const m of [0, 1]) {
      const axes = full.values.points.map(({ inverseJ }): Vec => unit([inverseJ[3 - m], -inverseJ[1 - m]]));
      const along = unseen.map((e, q) => {
        const [c, s] = axes[q];
        return [
          ...[EXX, KXX].map((k) => c * c * e[k] + s * s * e[k + 1] + c * s * e[k + 2]),
          c * e[GX] + s * e[GX + 1],
        ];
      });
      for (const [q, [c, s]] of axes.entries()) {
        const row = across[m][q];
        const whole = row.reduce((sum, p) => sum + sizes[p], 0);
        const [A, D] = [0, 3].map((first) => form(laminate.ABD, first, [c * c, s * s, 2 * c * s]));
        const S = 1 / (1 / form(laminate.shear, 0, [c, s]) + area / (12 * D));
        for (const [k, stiffness] of [stretches ? A : 0, D, S].entries()) {
          const varying = row.reduce((rest, p) => rest - (sizes[p] * along[p][k]) / whole, along[q][k]);
          energy += (stiffness * varying ** 2 * areas[q]) / 2;
        }
      }
    }
    sums.missed += energy;
    if (energy > sums.worst.energy)
      sums.worst = { energy, at: middleOf(mesh, cellNodes(mesh, block, cell)), name: section.name };
  }
}
