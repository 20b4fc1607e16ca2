// The parts that catalogue entries name.
import { CATALOGUE, type ElementName, type FormulationName, type InterpolationName } from "../../model/catalogue.ts";
import type { Physics } from "../../model/physics.ts";
import type { Cell } from "./cells/cell.ts";
import { displacement } from "./formulations/displacement.ts";
import type { Formulation, Parts } from "./formulations/formulation.ts";
import type { Interpolation } from "./interpolations/interpolation.ts";
import { line2 } from "./interpolations/line2.ts";
import { line3 } from "./interpolations/line3.ts";
import { quadrilateral4 } from "./interpolations/quadrilateral4.ts";
import { quadrilateral8 } from "./interpolations/quadrilateral8.ts";
import { quadrilateral9 } from "./interpolations/quadrilateral9.ts";
import { triangle3 } from "./interpolations/triangle3.ts";
import { triangle6 } from "./interpolations/triangle6.ts";
import { axisymmetric } from "./kinematics/axisymmetric.ts";
import type { Kinematics } from "./kinematics/kinematics.ts";
import { planeStrain } from "./kinematics/plane-strain.ts";
import { planeStress } from "./kinematics/plane-stress.ts";
import { gaussSquare } from "./quadrature/gauss.ts";
import type { Rule } from "./quadrature/rule.ts";
import { TRIANGLE_RULES } from "./quadrature/triangle.ts";

const INTERPOLATIONS: Record<InterpolationName, Interpolation> = {
  triangle3,
  triangle6,
  quadrilateral4,
  quadrilateral8,
  quadrilateral9,
};

export const FORMULATIONS: Record<FormulationName, (parts: Parts) => Formulation> = { displacement };

export const KINEMATICS: Record<Physics, Kinematics> = {
  "plane-stress": planeStress,
  "plane-strain": planeStrain,
  axisymmetric,
};

export const interpolationOf = (element: ElementName): Interpolation =>
  INTERPOLATIONS[CATALOGUE[element].interpolation];

/** The shape functions along a side of a cell. */
export const sideInterpolation = ({ order }: Interpolation): Interpolation => [line2, line3][order - 1];

export function ruleOf(cell: Cell, points: number): Rule {
  const side = Math.sqrt(points);
  const rule = cell.name === "triangle" ? TRIANGLE_RULES.get(points) : Number.isInteger(side) && gaussSquare(side);
  if (!rule) throw new Error(`There is no rule of ${points} points on a ${cell.name}.`);
  return rule;
}

/** A rule fine enough for the product of two shape functions: loads and error norms. */
export const fineRule = ({ cell, order }: Interpolation): Rule =>
  ruleOf(cell, cell.name === "triangle" ? 7 : (order + 2) ** 2);

/** The linear shape functions of the same cell. */
export const cornerInterpolation = ({ cell }: Interpolation): Interpolation =>
  cell.name === "triangle" ? triangle3 : quadrilateral4;

/** The least rule that is exact for the product of two shape functions on an undistorted cell. */
export const productRule = ({ cell, order }: Interpolation): Rule =>
  ruleOf(cell, cell.name === "triangle" ? 3 * order : (order + 1) ** 2);

/** Where a cell's stresses are most accurate: the Gauss points of the rule one order lower (Barlow 1976). */
export const superconvergentPoints = ({ cell, order }: Interpolation): number[][] =>
  ruleOf(cell, cell.name === "triangle" ? (order * (order + 1)) / 2 : order ** 2).points;
