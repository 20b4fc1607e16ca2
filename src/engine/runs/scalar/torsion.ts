// Saint-Venant torsion, by the warping function ω: div(G (grad ω + (-y, x))) = 0, with no flux through any edge. Unlike
// Prandtl's stress function it needs nothing more at a hole (Timoshenko and Goodier 1970, chapter 10).
import { Matrix, solve } from "ml-matrix";
import { ModelError } from "../../../model/finding.ts";
import { boxCenter, diagonal } from "../../../model/geometry/box.ts";
import type { Vec } from "../../../model/geometry/vector.ts";
import { labelOf } from "../../../model/labels.ts";
import { formatNumber, formatPoint } from "../../../model/numbers.ts";
import type { Problem } from "../../../model/resolve/resolve.ts";
import { settingOf } from "../../../model/resolve/settings.ts";
import { DIMENSIONS, formatQuantity, systemUnitSize, unitLabel } from "../../../model/units.ts";
import { positionOf } from "../../analysis/selection.ts";
import { denoise } from "../../results/noise.ts";
import type { Job, Overview, Run } from "../run.ts";
import { blendOf, Domain, gradientOf, type Point } from "./domain.ts";
import type { Coefficient } from "./equation.ts";
import { checkField, checkStiffness, solutionsOn } from "./field.ts";
import { single } from "./steady.ts";
import { partsOf, ScalarSystem } from "./system.ts";

export interface TorsionFigures {
  /** J, if the section has one shear modulus. */
  torsionConstant?: number;
  /** GJ. */
  torsionalRigidity: number;
  /** In radians per length. */
  twist: number;
  peakShear: number;
  /** Of a section that is all one piece. */
  shearCentre?: [x: number, y: number];
}

/** In newton metres, where none is given. */
const USUAL_TORQUE = 100;

function shearModuli({ physics, members, sections }: Problem): number[] {
  if (physics === "axisymmetric" || physics === "solid")
    throw new ModelError(
      "Torsion takes the drawing for a cross-section, so it needs a plane physics. Choose plane stress.",
    );
  if (members.length > 0)
    throw new ModelError(
      "Torsion needs a section that is drawn as parts, and this model has members. Draw each wall with its thickness.",
    );
  return sections.map(({ material: { name, isotropic, E, nu } }) => {
    if (isotropic) return E / (2 + 2 * nu);
    throw new ModelError(`${labelOf("materials", name)} is orthotropic, and torsion needs "E" and "nu".`);
  });
}

/**
 * Another axis of twist adds a plane to ω. The one that leaves no mean and no tilt passes through the shear centre
 * (Trefftz 1935). Gives each part's plane a + b x + c y, about the pole.
 */
function planesOf(domain: Domain, parts: Int32Array, warping: Float64Array, pole: Vec): Map<number, number[]> {
  const size = diagonal(domain.problem.box);
  const sums = new Map<number, number[][]>();
  domain.forEach(({ block, nodes }, points) => {
    const rows = sums.get(parts[nodes[0]]) ?? [0, 1, 2].map(() => [0, 0, 0, 0]);
    sums.set(parts[nodes[0]], rows);
    for (const point of points()) {
      const terms = [1, (point.x - pole[0]) / size, (point.y - pole[1]) / size, blendOf(point, nodes, warping)];
      const weight = domain.problem.sections[block].material.E * point.dV;
      for (let i = 0; i < 3; i++) for (let j = 0; j < 4; j++) rows[i][j] += weight * terms[i] * terms[j];
    }
  });
  return new Map(
    [...sums].map(([part, rows]) => {
      const [a, b, c] = solve(
        new Matrix(rows.map((row) => row.slice(0, 3))),
        Matrix.columnVector(rows.map((row) => row[3])),
      ).to1DArray();
      return [part, [a, b / size, c / size]];
    }),
  );
}

export function runTorsion({ problem, statics, watch, density }: Job): Run {
  const { units } = problem.model;
  const moduli = shearModuli(problem);
  const modulus: Coefficient = ({ block }) => moduli[block];
  const torque = settingOf(problem, "torque") ?? USUAL_TORQUE / systemUnitSize(units, DIMENSIONS.moment);
  const domain = new Domain(problem, statics.meshOf(problem, watch, density), false);
  const [pole, parts] = [boxCenter(problem.box), partsOf(domain)];
  const turn = ({ x, y }: Pick<Point, "x" | "y">): Vec => [pole[1] - y, x - pole[0]];

  const F = new Float64Array(domain.size);
  domain.forEach(({ block, nodes }, points) => {
    for (const point of points()) {
      const [[tx, ty], { dNdx, dV }] = [turn(point), point];
      for (let a = 0; a < nodes.length; a++)
        F[nodes[a]] -= moduli[block] * (dNdx[2 * a] * tx + dNdx[2 * a + 1] * ty) * dV;
    }
  });
  const held = Uint8Array.from(parts, (part, node) => Number(part === node || part < 0));
  const system = new ScalarSystem(domain, { k: modulus, films: [] }, held, watch);
  const warping = system.solve(F, new Float64Array(domain.size));
  system.release();

  let rigidity = 0;
  domain.forEach(({ block, nodes }, points) => {
    for (const point of points()) {
      const [[tx, ty], [wx, wy]] = [turn(point), gradientOf(point, nodes, warping)];
      rigidity += moduli[block] * ((wx + tx) ** 2 + (wy + ty) ** 2) * point.dV;
    }
  });
  const twist = torque / rigidity;
  const planes = planesOf(domain, parts, warping, pole);
  const size = diagonal(problem.box);
  const w = warping.map((value, node) => {
    const [[a, b, c] = [0, 0, 0], [x, y]] = [planes.get(parts[node]), positionOf(domain.mesh, node)];
    return twist * denoise(value - a - b * (x - pole[0]) - c * (y - pole[1]), 1e-11 * size ** 2);
  });
  const solution = solutionsOn(
    domain,
    {
      k: modulus,
      sign: 1,
      nameOf: ({ block }) => problem.sections[block].material.name,
      offset(point, { nodes }) {
        const [[, b, c] = [0, 0, 0], [tx, ty]] = [planes.get(parts[nodes[0]]), turn(point)];
        return [twist * (tx + b), twist * (ty + c)];
      },
      unknowns: domain.size - planes.size,
    },
    watch,
  )(w);

  const [[, b, c]] = planes.values();
  const [cx, cy] = [pole[0] - c, pole[1] + b].map((part) => denoise(part, 1e-5 * size));
  const figures: TorsionFigures = {
    ...(new Set(moduli).size === 1 && { torsionConstant: rigidity / moduli[0] }),
    torsionalRigidity: rigidity,
    twist,
    peakShear: solution.extremes("tau")?.max.value ?? 0,
    ...(planes.size === 1 && { shearCentre: [cx, cy] }),
  };
  const [force, length] = [unitLabel(units, "force"), unitLabel(units, "length")];
  const facts: Overview["facts"] = [
    figures.torsionConstant === undefined
      ? ["Rigidity GJ", `${formatNumber(rigidity)} ${force && `${force}·${length}²`}`.trim()]
      : ["Constant J", formatQuantity(figures.torsionConstant, units, "inertia")],
    ["Under torque", formatQuantity(torque, units, "moment")],
    ["Twist", `${formatNumber(twist)} ${length && `rad/${length}`}`.trim()],
    ["Peak shear", formatQuantity(figures.peakShear, units, "stress")],
    figures.shearCentre ? ["Shear centre", formatPoint([cx, cy])] : ["Separate pieces", String(planes.size)],
  ];
  return {
    overview: single(facts),
    usual: 0,
    solutionAt: () => solution,
    findingsAt: () => [...checkStiffness(solution), ...checkField(domain, solution, "tau")],
    figures,
  };
}
