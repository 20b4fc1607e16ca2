import { DOF_LETTERS } from "../../model/dofs.ts";
import { ModelError } from "../../model/finding.ts";
import { distance, subtract, type Vec } from "../../model/geometry/vector.ts";
import { formatNumber } from "../../model/numbers.ts";
import { CellValues, type GaussPoint } from "../elements/cell-values.ts";
import { condenseMatrix, recoverCondensed } from "../elements/condensation.ts";
import { Element } from "../elements/element.ts";
import { centreOf, cleaned, inner, range, rowsOf, subscript, sum } from "./arrays.ts";
import { condensationOf } from "./condensed.ts";
import { squareLattice, triangleLattice } from "./lattice.ts";
import { planeLoads } from "./plane-loads.ts";
import type { LabelledMatrix } from "./report.ts";
import type { Specimen, Stiffness } from "./specimen.ts";
import { nodesFrom, type PlaneSubject } from "./subject.ts";

/** Powers of x and y, with the bending term xy before the other squares. */
const POWERS = [
  [1, 0],
  [0, 1],
  [1, 1],
  [2, 0],
  [0, 2],
  [2, 1],
  [1, 2],
  [2, 2],
];

/** Keeps what was worked out at each place, since every mode visits the same ones. */
function remembered<T>(work: (xi: Vec) => T): (xi: Vec) => T {
  const known = new Map<Vec, T>();
  return (xi) => {
    const value = known.get(xi) ?? work(xi);
    known.set(xi, value);
    return value;
  };
}

/** εxx, εyy, the hoop strain and γxy: their means over a polygon, by the divergence theorem. */
function meanStrains(places: Vec[], moves: Vec[]): number[] {
  let [area, xx, yy, xy] = [0, 0, 0, 0];
  for (const [a, [u, v]] of moves.entries()) {
    const [dx, dy] = subtract(places[(a + 1) % places.length], places[(a + places.length - 1) % places.length]);
    area += (places[a][0] - places[0][0]) * dy;
    xx += u * dy;
    yy -= v * dx;
    xy += v * dy - u * dx;
  }
  return [xx / area, yy / area, centreOf(moves)[0] / centreOf(places)[0], xy / area];
}

function jacobianAt({ inverseJ: [a, b, c, d], detJ }: GaussPoint): LabelledMatrix {
  const values = cleaned([
    [d * detJ, -b * detJ],
    [-c * detJ, a * detJ],
  ]);
  return { name: "J", caption: `det J = ${formatNumber(detJ)}`, rows: ["∂/∂ξ", "∂/∂η"], columns: ["x", "y"], values };
}

export function planeSpecimen({ section, physics, nodes }: PlaneSubject): Specimen {
  const element = new Element(section, physics);
  const { size, total, dofs, X, values } = element;
  const { interpolation } = values;
  const { cell } = interpolation;
  const isRing = physics === "axisymmetric";
  X.set(nodes.flat());
  // QM6 keeps its modes from the loads, but moves by them as Q6 does.
  const drawn =
    section.formulation === "taylor" ? new Element({ ...section, formulation: "wilson" }, physics) : element;
  const rowsAt = remembered((xi) => rowsOf(drawn.displacementMatrix([...xi]), total));
  const map = remembered((xi) => {
    const at = new CellValues(interpolation, { points: [[...xi]], weights: [1] });
    const detJ = at.moveTo(X);
    return { at: [at.points[0].x, at.points[0].y] as Vec, detJ };
  });
  const internal = range((total - size) / 2);
  const labels = [
    ...nodes.flatMap((_, a) => dofs.map((name) => DOF_LETTERS[name] + subscript(a + 1))),
    ...internal.flatMap((m) => ["a", "b"].map((letter) => letter + subscript(m + 1))),
  ];
  const corners = cell.corners.length;
  const centre = centreOf(nodes.slice(0, corners));
  const reach = Math.max(...nodes.map((node) => distance(node, centre)));

  /** The DOFs of the motion xᵖ yᵠ along one axis. */
  const monomial = (axis: number, [p, q]: number[]): number[] =>
    nodes.flatMap((node) => {
      const [x, y] = subtract(node, centre).map((part) => part / reach);
      const slope = p > 0 ? (p * x ** (p - 1) * y ** q) / reach : 0;
      return (axis === 0 ? [x ** p * y ** q, 0, 0] : [0, x ** p * y ** q, slope]).slice(0, dofs.length);
    });

  function stiffness(): Stiffness {
    if (!(element.move() > 0))
      throw new ModelError(
        "det J is zero or negative at a Gauss point: the element is folded over, and has no stiffness matrix. Drag a node back.",
      );
    if (isRing && (nodes.some(([x]) => x < -1e-9 * reach) || values.points.some(({ x }) => x <= 0)))
      throw new ModelError("A ring cannot reach across its axis. Keep every node at x = 0 or more.");
    const used = isRing || section.formulation === "bbar" ? [0, 1, 2, 3] : [0, 1, 3];
    const pick = <T>(all: T[]): T[] => used.map((k) => all[k]);
    const strainNames = pick(["εxx", "εyy", isRing ? "εθθ" : "εzz", "γxy"]);
    const D = pick(rowsOf(element.D, 4)).map(pick);
    const B = element.B.map((matrix) => rowsOf(matrix, total));
    const volumes = values.points.map(element.volume);
    const eliminated = element.fullStiffness().slice();
    const full = rowsOf(eliminated, total);
    condenseMatrix(eliminated, total, size);
    const K = rowsOf(element.stiffness(), size);
    if (!K.flat().every(Number.isFinite))
      throw new ModelError("With so few Gauss points its internal modes have no stiffness.");
    const outer = labels.slice(0, size);
    const onBoundary = dofs.length * interpolation.nodes.filter((xi) => cell.outside(xi) > -1e-9).length;
    // Shear is measured in the cell's own axes.
    const turn =
      2 *
      Math.atan2(
        X[3] + X[5] - X[1] - X[7] - (X[4] + X[6] - X[0] - X[2]),
        X[2] + X[4] - X[0] - X[6] + (X[5] + X[7] - X[1] - X[3]),
      );
    const shearOf = ([xx, yy, , xy]: number[]): number => (yy - xx) * Math.sin(turn) + xy * Math.cos(turn);
    // Pure bending is free of shear only in axes along a rectangle's sides.
    const isRectangle = nodes.length === 4 && nodes.every((node) => distance(node, centre) > (1 - 1e-6) * reach);
    const isLinear = isRectangle && !isRing && dofs.length === 2 && section.material.isotropic;
    const spin = monomial(1, [1, 0]).map((entry, j) => entry - monomial(0, [0, 1])[j]);
    return {
      K,
      D,
      volumes,
      strainNames,
      rigid: isRing ? [monomial(1, [0, 0])] : [monomial(0, [0, 0]), monomial(1, [0, 0]), spin],
      patterns: POWERS.flatMap((powers) => [monomial(0, powers), monomial(1, powers)]),
      atPoints: values.points.map((point, q) => [
        {
          name: "N",
          caption: "Displacements from the DOFs",
          rows: ["u", "v"],
          columns: labels,
          values: cleaned(rowsAt([element.rule.points[q][0], element.rule.points[q][1]])),
        },
        jacobianAt(point),
        {
          name: "B",
          caption: "Strains from the DOFs",
          rows: strainNames,
          columns: labels,
          values: cleaned(pick(B[q])),
        },
      ]),
      matrices: [
        {
          name: "D",
          caption: "Stresses from strains",
          rows: pick(["σxx", "σyy", isRing ? "σθθ" : "σzz", "τxy"]),
          columns: strainNames,
          values: cleaned(D),
        },
        {
          name: "K",
          caption: `Σ Bᵀ D B ${isRing ? "2πx" : "t"} det J w${section.hourglass ? " + k γ γᵀ" : ""}${total > size ? ", condensed" : ""}`,
          rows: outer,
          columns: outer,
          values: cleaned(K),
        },
      ],
      loads: planeLoads(element, ([r, s]) => map([r, s]).at),
      condensation: condensationOf(
        full,
        labels,
        onBoundary,
        total > size
          ? "The amplitudes a and b of the internal modes belong to this element alone, so they are eliminated before assembly. What is left is softer."
          : "No neighbour shares the nodes inside, so their DOFs could be eliminated before assembly with no change in the answer.",
      ),
      deform(nodal) {
        const u = new Float64Array(total);
        u.set(nodal);
        recoverCondensed(eliminated, total, size, new Float64Array(total), u);
        const at = remembered((xi): Vec => [inner(rowsAt(xi)[0], u), inner(rowsAt(xi)[1], u)]);
        const strains = B.map((rows) => rows.map((row) => inner(row, u)));
        return {
          at,
          strains: strains.map(pick),
          within: (facet) =>
            pick(
              meanStrains(
                facet.map((xi) => map(xi).at),
                facet.map(at),
              ).map((strain, k) => (k === 2 && !isRing ? 0 : strain)),
            ),
          shearWork: isLinear
            ? sum(strains.map((strain, q) => element.D[15] * shearOf(strain) ** 2 * volumes[q]))
            : undefined,
        };
      },
    };
  }

  const shape = (name: string, column: number, node?: number): Specimen["shapes"][number] => ({
    name,
    node,
    at: (xi) => rowsAt(xi)[1][column],
  });
  return {
    lattice: cell.name === "triangle" ? triangleLattice(18, 3) : squareLattice(18, 18, 3),
    nodes,
    naturalNodes: interpolation.nodes.map(([r, s]) => [r, s]),
    corners,
    straight: nodesFrom(section.element, nodes.slice(0, corners)).every(
      (node, a) => distance(node, nodes[a]) < 1e-9 * reach,
    ),
    points: element.rule.points.map(([r, s], q) => ({ natural: [r, s], weight: element.rule.weights[q] })),
    shapes: [
      ...nodes.map((_, a) => shape(`N${subscript(a + 1)}`, a * dofs.length + 1, a)),
      ...(dofs.includes("rz") ? nodes.map((_, a) => shape(`Nθ${subscript(a + 1)}`, 3 * a + 2, a)) : []),
      ...internal.map((m) => shape(`P${subscript(m + 1)}`, size + 2 * m + 1)),
    ],
    map,
    stiffness,
  };
}
