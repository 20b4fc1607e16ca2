// The matrices of a plane or solid element, as the lab shows them.

import { inverse, Matrix } from "ml-matrix";
import { DOF_LETTERS } from "../../model/dofs.ts";
import { ModelError } from "../../model/finding.ts";
import { type Vec, vectorOf } from "../../model/geometry/vector.ts";
import { formatNumber } from "../../model/numbers.ts";
import type { Physics } from "../../model/physics.ts";
import { CellValues, type GaussPoint } from "../elements/cell-values.ts";
import { condenseMatrix, recoverCondensed } from "../elements/condensation.ts";
import { Element } from "../elements/element.ts";
import { multiply } from "../elements/products.ts";
import { asVec, cleaned, inner, range, rowsOf, subscript } from "./arrays.ts";
import { condensationOf } from "./condensed.ts";
import type { LabelledMatrix } from "./report.ts";
import type { Specimen, Stiffness } from "./specimen.ts";
import type { CellSubject } from "./subject.ts";
import { table } from "./table.ts";

/** Keeps what was worked out at each place, since every mode visits the same ones. */
export function remembered<K, T>(work: (key: K) => T): (key: K) => T {
  const known = new Map<K, T>();
  return (key) => {
    const value = known.get(key) ?? work(key);
    known.set(key, value);
    return value;
  };
}

export function jacobianAt({ inverseJ, detJ, xi }: GaussPoint): LabelledMatrix {
  return {
    name: "J",
    caption: `det J = ${formatNumber(detJ)}`,
    rows: ["∂/∂ξ", "∂/∂η", "∂/∂ζ"].slice(0, xi.length),
    columns: ["x", "y", "z"].slice(0, xi.length),
    values: cleaned(inverse(new Matrix(rowsOf(inverseJ, xi.length))).to2DArray()),
  };
}

type Worked = Omit<Stiffness, "rigid" | "patterns" | "loads" | "deform"> & {
  /** Under some displacements of the nodes: every DOF, the motion of a place, and all strains at each Gauss point. */
  displaced(nodal: number[]): { u: Float64Array; at(xi: Vec): Vec; strains: number[][] };
};

export class Workings {
  readonly element: Element;
  /** The element whose displacements are drawn. Corrected modes are kept from the loads, but move it as Wilson's do. */
  private readonly drawn: Element;
  private readonly physics: Physics;

  constructor({ section, physics, nodes }: CellSubject) {
    this.physics = physics;
    this.element = new Element(section, physics);
    this.drawn =
      section.formulation === "taylor" ? new Element({ ...section, formulation: "wilson" }, physics) : this.element;
    this.element.X.set(nodes.flat());
  }

  /** A row for each displacement at ξ, in an array that the next call overwrites. */
  displacementMatrix(xi: Vec): Float64Array {
    return this.drawn.displacementMatrix([...xi]);
  }

  private readonly rowsAt = remembered((xi: Vec) => this.displacementMatrix(xi).slice());

  readonly pointAt = remembered((xi: Vec): GaussPoint => {
    const values = new CellValues(this.element.values.interpolation, { points: [[...xi]], weights: [1] });
    values.moveTo(this.element.X);
    return values.points[0];
  });

  readonly map = (xi: Vec): { at: Vec; detJ: number } => {
    const { x, y, z, detJ } = this.pointAt(xi);
    return { at: asVec([x, y, z].slice(0, xi.length)), detJ };
  };

  get sampling(): Pick<Specimen, "naturalNodes" | "corners" | "points" | "shapes" | "map"> {
    const { values, rule, dofs, size, total, dimension } = this.element;
    const { nodes, cell } = values.interpolation;
    const shape = (name: string, k: number, column: number, node?: number): Specimen["shapes"][number] => ({
      name: name + subscript(k + 1),
      node,
      at: (xi) => this.rowsAt(xi)[total + column],
    });
    return {
      naturalNodes: nodes.map(asVec),
      corners: cell.corners.length,
      points: rule.points.map((xi, q) => ({ natural: asVec(xi), weight: rule.weights[q] })),
      shapes: [
        ...nodes.map((_, a) => shape("N", a, a * dofs.length + 1, a)),
        ...(dofs.includes("rz") ? nodes.map((_, a) => shape("Nθ", a, 3 * a + 2, a)) : []),
        ...range((total - size) / dimension).map((m) => shape("P", m, size + dimension * m + 1)),
      ],
      map: this.map,
    };
  }

  /** Throws if the element is folded. */
  move(): void {
    if (!(this.element.move() > 0))
      throw new ModelError(
        "det J is zero or negative at a Gauss point: the element is folded over, and has no stiffness matrix. Drag a node back.",
      );
  }

  /** After `move`. Only the strains that are `used` are shown. */
  worked(used: number[]): Worked {
    const { element, physics, rowsAt } = this;
    const { size, total, dofs, values, dimension, section } = element;
    const { nodes, cell } = values.interpolation;
    const pick = <T>(all: T[]): T[] => used.map((k) => all[k]);
    const names = pick(["xx", "yy", physics === "axisymmetric" ? "θθ" : "zz", "xy", "yz", "zx"]);
    const named = (normal: string, shear: string): string[] =>
      names.map((name) => (name[0] === name[1] ? normal : shear) + name);
    const strainNames = named("ε", "γ");
    const outer = nodes.flatMap((_, a) => dofs.map((name) => DOF_LETTERS[name] + subscript(a + 1)));
    const letters = ["a", "b", "c"].slice(0, dimension);
    const labels = [
      ...outer,
      ...range((total - size) / dimension).flatMap((m) => letters.map((letter) => letter + subscript(m + 1))),
    ];
    const D = pick(rowsOf(element.D, element.kinematics.components)).map(pick);
    const B = element.B.map((matrix) => rowsOf(matrix, total));
    const eliminated = element.fullStiffness().slice();
    const full = rowsOf(eliminated, total);
    condenseMatrix(eliminated, total, size);
    const K = rowsOf(element.stiffness(), size);
    if (!K.flat().every(Number.isFinite))
      throw new ModelError("With so few Gauss points its internal modes have no stiffness.");
    const breadth = physics === "solid" ? "" : physics === "axisymmetric" ? "2πx " : "t ";
    const added = `${section.hourglass ? " + k γ γᵀ" : ""}${total > size ? ", condensed" : ""}`;
    return {
      K,
      D,
      strainNames,
      volumes: values.points.map(element.volume),
      atPoints: values.points.map((point, q) => [
        table(
          "N",
          "Displacements from the DOFs",
          ["u", "v", "w"].slice(0, dimension),
          labels,
          rowsOf(rowsAt(asVec(point.xi)), total),
        ),
        jacobianAt(point),
        table("B", "Strains from the DOFs", strainNames, labels, pick(B[q])),
      ]),
      matrices: [
        table("D", "Stresses from strains", named("σ", "τ"), strainNames, D),
        table("K", `Σ Bᵀ D B ${breadth}det J w${added}`, outer, outer, K),
      ],
      condensation: condensationOf(
        full,
        labels,
        dofs.length * nodes.filter((xi) => cell.outside(xi) > -1e-9).length,
        total > size
          ? `The amplitudes ${dimension === 3 ? "a, b and c" : "a and b"} of the internal modes belong to this element alone, so they are eliminated before assembly. What is left is softer.`
          : "No neighbour shares the nodes inside, so their DOFs could be eliminated before assembly with no change in the answer.",
      ),
      displaced(nodal) {
        const [u, move] = [total, dimension].map((length) => new Float64Array(length));
        u.set(nodal);
        recoverCondensed(eliminated, total, size, new Float64Array(total), u);
        return {
          u,
          at(xi) {
            multiply(rowsAt(xi), u, move);
            return vectorOf(dimension, (k) => move[k]);
          },
          strains: B.map((rows) => rows.map((row) => inner(row, u))),
        };
      },
    };
  }
}
