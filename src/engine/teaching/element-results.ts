// What each element makes of the displacements, as tables that can be checked by hand.

import type { MemberField } from "../../model/fields.ts";
import { dot, subtract } from "../../model/geometry/vector.ts";
import { type Quantity, withUnit } from "../../model/units.ts";
import type { Solution } from "../analysis/solution.ts";
import { SURFACE_RESULTANTS, SURFACE_STRAINS, usedResultants } from "./resultants.ts";

export interface ResultTable {
  title: string;
  rule: string;
  columns: string[];
  /** Elements count from 0: the cells, then the lines, then the springs. */
  rows: { element: number; place: string; values: number[] }[];
}

/** What turns a cell's displacements into stresses, at its first Gauss point. */
export interface Working {
  components: string[];
  /** The rows of D, where they are the resultants of a plate. */
  resultants?: string[];
  B: number[][];
  D: number[][];
}

/** Rounding is shown as zero. */
export const denoised = (value: number, floor: number): number => (Math.abs(value) <= floor ? 0 : value);

export function cleaned(values: ArrayLike<number>, share = 1e-13): number[] {
  const all = Array.from(values);
  const largest = all.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  return all.map((value) => denoised(value, share * largest));
}

export function rowsOf(values: ArrayLike<number>, width: number): number[][] {
  const all = cleaned(values);
  return Array.from({ length: all.length / width }, (_, i) => all.slice(i * width, (i + 1) * width));
}

const IN_PLANE = ["axial", "shear", "moment"] as const;
const IN_SPACE = ["axial", "shear", "shearz", "torque", "momenty", "moment"] as const;

export function elementResults(solution: Solution): { tables: ResultTable[]; workings: Working[] } {
  const { problem, discretization, recovery, members, reactions } = solution;
  const headings = (quantity: Quantity, ...names: string[]): string[] =>
    names.map((name) => withUnit(name, problem.model.units, quantity));
  const isSolid = problem.dimension === 3;
  const [{ surface } = { surface: undefined }] = problem.sections;
  const kept = surface
    ? usedResultants(problem.sections)
    : isSolid
      ? [0, 1, 2, 3, 4, 5]
      : problem.physics === "axisymmetric"
        ? [0, 1, 2, 3]
        : [0, 1, 3];
  const pick = <T>(all: T[]): T[] => kept.map((k) => all[k]);
  const components = pick(surface ? SURFACE_STRAINS : ["xx", "yy", isSolid ? "zz" : "θθ", "xy", "yz", "zx"]);
  const resultants = surface && pick(SURFACE_RESULTANTS);
  const floors = kept.map((k) =>
    surface
      ? [
          solution.floor("exx") / (k >= 3 && k < 6 ? surface.laminate.thickness : 1),
          solution.floor(k >= 3 && k < 6 ? "mxx" : "nxx"),
        ]
      : [solution.floor("exx"), solution.floor("sxx")],
  );
  const cells: ResultTable = {
    title: "At the Gauss points",
    rule: resultants
      ? "The strains are B u, and the resultants D times those, less any thermal part; in the cell's own axes. M is ∫ σ z dz, so the field mxx is −Mxx, and vx is −Qx."
      : "ε = B u, and σ = D ε, less any thermal or initial part.",
    columns: [
      ...headings("length", ...["x", "y", "z"].slice(0, problem.dimension)),
      ...components.map((name) => (resultants ? name : (name[0] === name[1] ? "ε" : "γ") + name)),
      ...(resultants?.flatMap((name) => headings(name[0] === "M" ? "lineMoment" : "stiffness", name)) ??
        headings("stress", ...components.map((name) => `σ${name}`))),
    ],
    rows: [],
  };
  const bars: ResultTable = {
    title: "Bars",
    rule: "N = E A × stretch / L in a uniform bar that is loaded only at its ends. Tension is positive.",
    columns: [...headings("length", "L", "Stretch"), ...headings("force", "N"), ...headings("stress", "N / A")],
    rows: [],
  };
  const beams: ResultTable = {
    title: "Beams",
    rule: "The end forces are k u less the element's own loads, turned to its axes.",
    columns: isSolid
      ? [...headings("force", "N", "Vy", "Vz"), ...headings("moment", "T", "My", "Mz")]
      : [...headings("force", "N", "V"), ...headings("moment", "M")],
    rows: [],
  };
  const springs: ResultTable = {
    title: "Springs",
    rule: "What each exerts on its first point: stiffness × stretch.",
    columns: isSolid
      ? [...headings("force", "Fx", "Fy", "Fz"), ...headings("moment", "Mx", "My", "Mz")]
      : [...headings("force", "Fx", "Fy"), ...headings("moment", "M")],
    rows: [],
  };
  const workings: Working[] = [];
  let element = 0;
  discretization.forEachCell((block, cell) => {
    const { values, strains, stresses, B, D, total, kinematics } = recovery.gaussStates(block, cell);
    for (const [q, { x, y, z }] of values.points.entries()) {
      const strain = pick([...strains[q]]).map((value, k) => denoised(value, floors[k][0]));
      const stress = pick([...stresses[q]]).map((value, k) => denoised(value, floors[k][1]));
      cells.rows.push({
        element,
        place: `point ${q + 1}`,
        values: [...cleaned(isSolid ? [x, y, z] : [x, y]), ...strain, ...stress],
      });
    }
    workings.push({
      components,
      resultants,
      B: pick(rowsOf(B[0], total)),
      D: pick(rowsOf(D, kinematics.components)).map(pick),
    });
    element++;
  });
  for (const result of members.lines) {
    const { length, along, entry } = result.line.element;
    const read = (t: number, ...fields: MemberField[]): number[] =>
      fields.map((field) => denoised(result.valueAt(t, field), solution.floor(field)));
    if (entry.theory === "bar") {
      const stretch = dot(subtract(result.displacementAt(1), result.displacementAt(0)), along);
      const values = [length, denoised(stretch, solution.floor("u")), ...read(0.5, "axial", "saxial")];
      bars.rows.push({ element, place: result.line.cell.curve, values });
    } else {
      for (const [t, place] of ["start", "end"].entries())
        beams.rows.push({ element, place, values: read(t, ...(isSolid ? IN_SPACE : IN_PLANE)) });
    }
    element++;
  }
  for (const forces of reactions.bySpring)
    springs.rows.push({ element: element++, place: "", values: cleaned(forces) });
  return { tables: [cells, bars, beams, springs].filter(({ rows }) => rows.length > 0), workings };
}
