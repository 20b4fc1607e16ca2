import { ModelError } from "../../model/finding.ts";
import { distance, subtract, type Vec } from "../../model/geometry/vector.ts";
import { centreOf, sum } from "./arrays.ts";
import { squareLattice, triangleLattice } from "./lattice.ts";
import { planeLoads } from "./plane-loads.ts";
import type { Specimen, Stiffness } from "./specimen.ts";
import { type CellSubject, isStraight } from "./subject.ts";
import { remembered, Workings } from "./workings.ts";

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

export function planeSpecimen(subject: CellSubject): Specimen {
  const { section, physics, nodes } = subject;
  const workings = new Workings(subject);
  const { element, map, sampling } = workings;
  const { dofs, X, values } = element;
  const isRing = physics === "axisymmetric";
  const centre = centreOf(nodes.slice(0, sampling.corners));
  const reach = Math.max(...nodes.map((node) => distance(node, centre)));

  /** The DOFs of the motion xᵖ yᵠ along one axis. */
  const monomial = (axis: number, [p, q]: number[]): number[] =>
    nodes.flatMap((node) => {
      const [x, y] = subtract(node, centre).map((part) => part / reach);
      const slope = p > 0 ? (p * x ** (p - 1) * y ** q) / reach : 0;
      return (axis === 0 ? [x ** p * y ** q, 0, 0] : [0, x ** p * y ** q, slope]).slice(0, dofs.length);
    });

  function stiffness(): Stiffness {
    workings.move();
    if (isRing && (nodes.some(([x]) => x < -1e-9 * reach) || values.points.some(({ x }) => x <= 0)))
      throw new ModelError("A ring cannot reach across its axis. Keep every node at x = 0 or more.");
    const used = isRing || section.formulation === "bbar" ? [0, 1, 2, 3] : [0, 1, 3];
    const pick = <T>(all: T[]): T[] => used.map((k) => all[k]);
    const { displaced, ...worked } = workings.worked(used);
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
      ...worked,
      rigid: isRing ? [monomial(1, [0, 0])] : [monomial(0, [0, 0]), monomial(1, [0, 0]), spin],
      patterns: POWERS.flatMap((powers) => [monomial(0, powers), monomial(1, powers)]),
      loads: planeLoads(element, ([r, s]) => map([r, s]).at),
      deform(nodal) {
        const { at: moveOf, strains } = displaced(nodal);
        const at = remembered(moveOf);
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
            ? sum(strains.map((strain, q) => element.D[15] * shearOf(strain) ** 2 * worked.volumes[q]))
            : undefined,
        };
      },
    };
  }

  return {
    ...sampling,
    lattice: sampling.corners === 3 ? triangleLattice(18, 3) : squareLattice(18, 18, 3),
    nodes,
    straight: isStraight(subject, 1e-9 * reach),
    stiffness,
  };
}
