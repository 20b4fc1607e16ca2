// The parts that catalogue entries name.

import { CATALOGUE, type ElementName } from "../../model/catalogue/catalogue.ts";
import type { FormulationName, InterpolationName } from "../../model/catalogue/entries.ts";
import type { Physics } from "../../model/physics.ts";
import type { Cell } from "./cells/cell.ts";
import { bbar } from "./formulations/bbar.ts";
import { centerShear } from "./formulations/center-shear.ts";
import { displacement } from "./formulations/displacement.ts";
import { bubble, pyramid, taylor, wilson } from "./formulations/enriched.ts";
import type { Formulation, Parts } from "./formulations/formulation.ts";
import { qlc3 } from "./formulations/qlc3.ts";
import { stabilized } from "./formulations/stabilized.ts";
import { uniformStrain } from "./formulations/uniform-strain.ts";
import { hexahedron8 } from "./interpolations/hexahedron8.ts";
import { hexahedron20 } from "./interpolations/hexahedron20.ts";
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
import { tetrahedron4 } from "./interpolations/tetrahedron4.ts";
import { tetrahedron10 } from "./interpolations/tetrahedron10.ts";
import { transition } from "./interpolations/transition.ts";
import { triangle3 } from "./interpolations/triangle3.ts";
import { triangle6 } from "./interpolations/triangle6.ts";
import { triangle10 } from "./interpolations/triangle10.ts";
import { wedge6 } from "./interpolations/wedge6.ts";
import { wedge15 } from "./interpolations/wedge15.ts";
import { axisymmetric } from "./kinematics/axisymmetric.ts";
import type { Kinematics } from "./kinematics/kinematics.ts";
import { planeStrain } from "./kinematics/plane-strain.ts";
import { planeStress } from "./kinematics/plane-stress.ts";
import { solid } from "./kinematics/solid.ts";
import { surface } from "./kinematics/surface.ts";
import { lagrangeLine, lagrangeQuadrilateral } from "./order/interpolations.ts";
import { gaussCube, gaussLine, gaussSquare, timesLine } from "./quadrature/gauss.ts";
import type { Rule } from "./quadrature/rule.ts";
import { TETRAHEDRON_RULES } from "./quadrature/tetrahedron.ts";
import { onQuarters, TRIANGLE_RULES } from "./quadrature/triangle.ts";
import { flatShell } from "./surfaces/flat-shell.ts";

const INTERPOLATIONS: Record<Exclude<InterpolationName, `lobatto${number}`>, Interpolation> = {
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
  hexahedron20,
  hexahedron8,
  wedge15,
  wedge6,
  tetrahedron10,
  tetrahedron4,
};

export const FORMULATIONS: Record<FormulationName, (parts: Parts) => Formulation> = {
  displacement,
  stabilized,
  uniformStrain,
  centerShear,
  bbar,
  bubble,
  pyramid,
  wilson,
  taylor,
  qlc3,
  flatShell,
};

export const KINEMATICS: Record<Physics, Kinematics> = {
  "plane-stress": planeStress,
  "plane-strain": planeStrain,
  axisymmetric,
  solid,
  plate: surface,
  shell: surface,
};

export function interpolationOf(element: ElementName): Interpolation {
  const { interpolation, order } = CATALOGUE[element];
  return INTERPOLATIONS[interpolation as keyof typeof INTERPOLATIONS] ?? lagrangeQuadrilateral(order);
}

/** The shape functions of a line, or of a cell's side, with this many nodes. */
export const lineInterpolation = (nodes: number): Interpolation =>
  [line2, line3, line4][nodes - 2] ?? lagrangeLine(nodes - 1);

const FACES: Record<number, Interpolation> = { 3: triangle3, 4: quadrilateral4, 6: triangle6, 8: quadrilateral8 };

/** The shape functions of a side with this many nodes: a line, or in three dimensions a face. */
export const sideInterpolation = (dimension: number, nodes: number): Interpolation =>
  dimension === 3 ? FACES[nodes] : lineInterpolation(nodes);

/** For each number of points in a wedge, how many layers they lie in. */
const WEDGE_LAYERS: Record<number, number> = { 1: 1, 2: 2, 6: 2, 9: 3, 21: 3 };

const RULES: Record<Cell["name"], (points: number) => Rule | undefined> = {
  line: gaussLine,
  triangle: (points) => TRIANGLE_RULES.get(points),
  quadrilateral: (points) => gaussSquare(Math.round(Math.sqrt(points))),
  tetrahedron: (points) => TETRAHEDRON_RULES.get(points),
  wedge: (points) => timesLine(ruleOf(triangle3.cell, points / WEDGE_LAYERS[points]), WEDGE_LAYERS[points]),
  hexahedron: (points) => gaussCube(Math.round(Math.cbrt(points))),
};

export function ruleOf(cell: Cell, points: number): Rule {
  const rule = cell.quartered ? onQuarters(ruleOf(triangle3.cell, points / 4)) : RULES[cell.name](points);
  if (rule?.points.length !== points) throw new Error(`There is no rule of ${points} points on a ${cell.name}.`);
  return rule;
}

/** Numbers of Gauss points, for the orders from 1 up. */
const POINTS: Record<Cell["name"], Record<"fine" | "product" | "superconvergent", number[]>> = {
  line: { fine: [5, 5, 5], product: [2, 3, 4], superconvergent: [1, 2, 3] },
  triangle: { fine: [7, 7, 13], product: [3, 6, 12], superconvergent: [1, 3, 6] },
  quadrilateral: { fine: [9, 16, 25], product: [4, 9, 16], superconvergent: [1, 4, 9] },
  tetrahedron: { fine: [14, 14], product: [4, 14], superconvergent: [1, 4] },
  wedge: { fine: [21, 21], product: [6, 21], superconvergent: [1, 6] },
  hexahedron: { fine: [27, 64], product: [8, 27], superconvergent: [1, 8] },
};

/** Only lines and quadrilaterals go beyond that table. */
const pointsFor = (cell: Cell, order: number, use: keyof (typeof POINTS)["line"]): number =>
  POINTS[cell.name][use][order - 1] ?? (order + { fine: 2, product: 1, superconvergent: 0 }[use]) ** cell.dimension;

/** A rule fine enough for the product of two shape functions: loads and error norms. */
export const fineRule = ({ cell, order }: Interpolation): Rule =>
  ruleOf(cell, cell.quartered ? 24 : pointsFor(cell, order, "fine"));

/** The least rule that is exact for the product of two shape functions on an undistorted cell. */
export const productRule = ({ cell, order }: Interpolation): Rule =>
  ruleOf(cell, cell.quartered ? 12 : pointsFor(cell, order, "product"));

/** Where a cell's stresses are most accurate: the Gauss points of the rule one order lower (Barlow 1976). */
export const superconvergentPoints = ({ cell, order }: Interpolation): number[][] =>
  ruleOf({ ...cell, quartered: false }, pointsFor(cell, order, "superconvergent")).points;

const LINEAR: Record<Cell["name"], Interpolation> = {
  line: line2,
  triangle: triangle3,
  quadrilateral: quadrilateral4,
  tetrahedron: tetrahedron4,
  wedge: wedge6,
  hexahedron: hexahedron8,
};

/** The linear shape functions of the same cell. */
export const cornerInterpolation = ({ cell }: Interpolation): Interpolation => LINEAR[cell.name];
