// The parts that catalogue entries name.

import { CATALOGUE, type ElementName, type FormulationName, type InterpolationName } from "../../model/catalogue.ts";
import type { Physics } from "../../model/physics.ts";
import type { Cell } from "./cells/cell.ts";
import { bbar } from "./formulations/bbar.ts";
import { centerShear } from "./formulations/center-shear.ts";
import { displacement } from "./formulations/displacement.ts";
import { bubble, pyramid, taylor, wilson } from "./formulations/enriched.ts";
import type { Formulation, Parts } from "./formulations/formulation.ts";
import { qlc3 } from "./formulations/qlc3.ts";
import { stabilized } from "./formulations/stabilized.ts";
import type { Interpolation } from "./interpolations/interpolation.ts";
import { line2 } from "./interpolations/line2.ts";
import { line3 } from "./interpolations/line3.ts";
import { line4 } from "./interpolations/line4.ts";
import { quadrilateral4 } from "./interpolations/quadrilateral4.ts";
import { quadrilateral8 } from "./interpolations/quadrilateral8.ts";
import { quadrilateral9 } from "./interpolations/quadrilateral9.ts";
import { quadrilateral12 } from "./interpolations/quadrilateral12.ts";
import { quadrilateral16 } from "./interpolations/quadrilateral16.ts";
import { quartered } from "./interpolations/quartered.ts";
import { transition } from "./interpolations/transition.ts";
import { triangle3 } from "./interpolations/triangle3.ts";
import { triangle6 } from "./interpolations/triangle6.ts";
import { triangle10 } from "./interpolations/triangle10.ts";
import { axisymmetric } from "./kinematics/axisymmetric.ts";
import type { Kinematics } from "./kinematics/kinematics.ts";
import { planeStrain } from "./kinematics/plane-strain.ts";
import { planeStress } from "./kinematics/plane-stress.ts";
import { gaussSquare } from "./quadrature/gauss.ts";
import type { Rule } from "./quadrature/rule.ts";
import { onQuarters, TRIANGLE_RULES } from "./quadrature/triangle.ts";

const INTERPOLATIONS: Record<InterpolationName, Interpolation> = {
  triangle3,
  triangle6,
  quadrilateral4,
  quadrilateral8,
  quadrilateral9,
  triangle10,
  quadrilateral12,
  quadrilateral16,
  quadrilateral5: transition(0),
  quadrilateral6Adjacent: transition(0, 1),
  quadrilateral6Opposite: transition(0, 2),
  quadrilateral7: transition(0, 1, 2),
  quartered,
};

export const FORMULATIONS: Record<FormulationName, (parts: Parts) => Formulation> = {
  displacement,
  stabilized,
  centerShear,
  bbar,
  bubble,
  pyramid,
  wilson,
  taylor,
  qlc3,
};

export const KINEMATICS: Record<Physics, Kinematics> = {
  "plane-stress": planeStress,
  "plane-strain": planeStrain,
  axisymmetric,
};

export const interpolationOf = (element: ElementName): Interpolation =>
  INTERPOLATIONS[CATALOGUE[element].interpolation];

/** The shape functions of a line, or of a cell's side, with this many nodes. */
export const lineInterpolation = (nodes: number): Interpolation => [line2, line3, line4][nodes - 2];

export function ruleOf(cell: Cell, points: number): Rule {
  if (cell.quartered) return onQuarters(ruleOf(triangle3.cell, points / 4));
  const side = Math.sqrt(points);
  const rule = cell.name === "triangle" ? TRIANGLE_RULES.get(points) : Number.isInteger(side) && gaussSquare(side);
  if (!rule) throw new Error(`There is no rule of ${points} points on a ${cell.name}.`);
  return rule;
}

/** A rule fine enough for the product of two shape functions: loads and error norms. */
export const fineRule = ({ cell, order }: Interpolation): Rule =>
  ruleOf(cell, cell.quartered ? 24 : cell.name === "triangle" ? (order < 3 ? 7 : 13) : (order + 2) ** 2);

/** The linear shape functions of the same cell. */
export const cornerInterpolation = ({ cell }: Interpolation): Interpolation =>
  cell.name === "triangle" ? triangle3 : quadrilateral4;

/** The least rule that is exact for the product of two shape functions on an undistorted cell. */
export const productRule = ({ cell, order }: Interpolation): Rule =>
  ruleOf(cell, cell.quartered ? 12 : cell.name === "triangle" ? 3 * 2 ** (order - 1) : (order + 1) ** 2);

/** Where a cell's stresses are most accurate: the Gauss points of the rule one order lower (Barlow 1976). */
export const superconvergentPoints = ({ cell, order }: Interpolation): number[][] =>
  (cell.name === "triangle" ? ruleOf(cell, (order * (order + 1)) / 2) : gaussSquare(order)).points;
