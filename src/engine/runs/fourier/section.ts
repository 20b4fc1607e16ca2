// The plane section on which every harmonic is solved.
import { planeCounterpart } from "../../../model/catalogue/catalogue.ts";
import type { Distribution } from "../../../model/expression/compile.ts";
import type { Problem } from "../../../model/resolve/resolve.ts";
import type { Section } from "../../../model/resolve/sections.ts";
import { noTargets, type Targets } from "../../../model/resolve/targets.ts";
import type { Value } from "../../../model/schema.ts";
import { Discretization } from "../../analysis/discretization.ts";
import { Element } from "../../elements/element.ts";
import { harmonic } from "../../elements/kinematics/harmonic.ts";
import type { Mesh } from "../../mesh/mesh.ts";
import type { Signal } from "./series.ts";
import { turnTensor, turnVector } from "./waves.ts";

export class RingSection {
  /** The solid's problem, with its drawing left flat. */
  readonly flat: Problem;

  constructor(
    readonly problem: Problem,
    readonly mesh: Mesh,
  ) {
    const sections = problem.sections.map((section) => ({ ...section, element: planeCounterpart(section.element) }));
    this.flat = { ...problem, physics: "axisymmetric", dimension: 2, solid: undefined, sections };
  }

  /** Node a has the DOFs U, V and W, from 3a. */
  discretize(n: number): Discretization {
    class Ring extends Element {
      constructor(section: Section) {
        super(section, "axisymmetric", harmonic(n));
      }
    }
    return new Discretization(this.mesh, this.flat, Ring);
  }

  isOnAxis(node: number): boolean {
    return this.mesh.coordinates[2 * node] <= this.problem.drawing.tolerance;
  }

  /** Values in global axes, as they are met on the way round a circle: one scalar, a vector or a tensor. */
  signalOf(values: Distribution[], radius: number, y: number, shear = 1): Signal {
    const isOnAxis = radius <= this.problem.drawing.tolerance;
    return (angle, parts) => {
      const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
      for (let k = 0; k < values.length; k++)
        parts[k] = isOnAxis ? values[k](0, y, 0) : values[k](radius * cos, y, radius * sin);
      if (values.length === 3) turnVector(parts, 0, cos, -sin);
      if (values.length === 6) turnTensor(parts, 0, cos, -sin, shear);
    };
  }
}

/** The points, curves and regions of the drawing that a solid's vertices, edges, faces and volumes come from. */
export function drawnTargets({ point, edge, curve, region }: Targets, isAtLevel: boolean): Targets {
  if (!isAtLevel) return { ...noTargets(), point: edge, curve, region };
  const drawn = (names: string[]): string[] => names.map((name) => name.slice(0, name.lastIndexOf("@")));
  return { ...noTargets(), point: drawn(point), curve: drawn(edge), region: drawn(curve) };
}

/** Whether any of these may change with the angle. In cylindrical axes x is the radius, which does not. */
export const usesAngle = (values: (Value | undefined)[], cylindrical: boolean): boolean =>
  values.some((value) =>
    (cylindrical ? /(?<![a-z])(theta|z)(?![a-z])/ : /(?<![a-z])(theta|x|z)(?![a-z])/).test(`${value}`),
  );
