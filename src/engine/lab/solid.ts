import {
  add,
  crossInSpace,
  distance,
  dot,
  scale,
  subtract,
  unit,
  type Vec,
  vectorOf,
} from "../../model/geometry/vector.ts";
import { multiply } from "../elements/products.ts";
import { asVec, centreOf, inner, range, rowsOf, sum } from "./arrays.ts";
import { skinLattice, slicesOf } from "./lattice.ts";
import { solidLoads } from "./solid-loads.ts";
import type { Specimen, Stiffness } from "./specimen.ts";
import { type CellSubject, isStraight } from "./subject.ts";
import { remembered, Workings } from "./workings.ts";

const AXES = [0, 1, 2];
const STEP = 0.5;
/** The axes of each strain. */
const PAIRS = ["00", "11", "22", "01", "12", "20"].map((pair) => [...pair].map(Number));
/** Powers of x, y and z, with the terms of bending and twisting before the squares. */
const POWERS = "100 010 001 110 011 101 111 200 020 002 210 120 021 012 201 102 211 121 112"
  .split(" ")
  .map((powers) => [...powers].map(Number));

/** The strains of a motion along `a` that grows along `b`. */
const strainsOf = (a: Vec, b: Vec): number[] =>
  PAIRS.map(([i, j]) => (i === j ? a[i] * b[i] : a[i] * b[j] + a[j] * b[i]));

/** The engineering shear between two directions. */
const shearBetween = (a: Vec, b: Vec, strains: number[]): number =>
  sum(PAIRS.map(([i, j], k) => strains[k] * (a[i] * b[j] + a[j] * b[i])));

export function solidSpecimen(subject: CellSubject): Specimen {
  const { section, nodes } = subject;
  const workings = new Workings(subject);
  const { element, map, pointAt, sampling } = workings;
  const { cell } = element.values.interpolation;
  const centre = centreOf(nodes.slice(0, sampling.corners));
  const reach = Math.max(...nodes.map((node) => distance(node, centre)));
  const offsets = nodes.map((node) => scale(subtract(node, centre), 1 / reach));
  const axis = (k: number): Vec => vectorOf(3, (m) => Number(m === k));

  /** The strains from each DOF in the middle of a facet. N is at most quadratic along each axis, so central differences are exact. */
  const strainRows = remembered((facet: Vec[]): Float64Array => {
    const xi = centreOf(facet);
    const point = pointAt(xi);
    const dNdx = new Float64Array(element.total);
    for (const m of AXES) {
      for (const step of [STEP, -STEP]) {
        const H = workings.displacementMatrix(add(xi, scale(axis(m), step)));
        for (let j = 0; j < dNdx.length; j++)
          dNdx[j] += (point.inverseJ[3 * (j % 3) + m] * H[j - (j % 3)]) / (2 * step);
      }
    }
    const B = new Float64Array(6 * element.total);
    element.kinematics.strainMatrix({ ...point, dNdx }, B);
    return B;
  });
  const inFacet = new Float64Array(6);

  /** Square axes, the first along ξ and the second in the plane of ξ and η. */
  function ownAxes(): Vec[] {
    const [, second, third] = AXES.map((m) => vectorOf(3, (k) => pointAt(asVec(cell.center)).inverseJ[3 * k + m]));
    const first = unit(crossInSpace(second, third));
    return [first, crossInSpace(unit(third), first), unit(third)];
  }

  function stiffness(): Stiffness {
    workings.move();
    const { displaced, ...worked } = workings.worked(range(6));
    const { volumes } = worked;
    const own = ownAxes();
    const across = AXES.map((k): [Vec, Vec] => [own[(k + 1) % 3], own[(k + 2) % 3]]);
    const moduli = across.map((pair) => {
      const shear = strainsOf(...pair);
      return inner(
        shear,
        rowsOf(element.D, 6).map((row) => inner(row, shear)),
      );
    });
    const places = sampling.points.map(({ natural }) => map(natural).at);
    const middle = scale(places.map((place, q) => scale(place, volumes[q])).reduce(add), 1 / sum(volumes));
    const levers = own.map((direction) => places.map((place) => dot(subtract(place, middle), direction)));
    const integral = (a: number[], b: number[]): number => sum(volumes.map((volume, q) => volume * a[q] * b[q]));
    // Pure bending is free of shear only in axes along a box's edges.
    const isBox =
      nodes.length === 8 &&
      offsets.every((offset) => own.every((way) => Math.abs(dot(offset, way) ** 2 - dot(offsets[0], way) ** 2) < 1e-6));
    return {
      ...worked,
      rigid: [
        ...AXES.map((k) => offsets.flatMap(() => axis(k))),
        ...AXES.map((k) => offsets.flatMap((offset) => crossInSpace(axis(k), offset))),
      ],
      patterns: POWERS.flatMap(([p, q, r]) =>
        AXES.map((k) => offsets.flatMap(([x, y, z]) => scale(axis(k), x ** p * y ** q * z ** r))),
      ),
      loads: solidLoads(element, (xi) => map(asVec(xi)).at),
      deform(nodal) {
        const { u, at, strains } = displaced(nodal);
        const shears = across.map((pair) => strains.map((each) => shearBetween(...pair, each)));
        // Twisting is the shear of a plane that grows along the plane's normal.
        const twists = levers.map((lever, k) => {
          const spread = integral(lever, lever);
          return spread > 1e-12 * reach ** 2 * sum(volumes) ? integral(shears[k], lever) ** 2 / spread : 0;
        });
        return {
          at,
          strains,
          within(facet) {
            multiply(strainRows(facet), u, inFacet);
            return PAIRS.map((_, k) => inFacet[k]);
          },
          twistWork: inner(moduli, twists),
          shearWork:
            isBox && section.material.isotropic
              ? sum(shears.map((shear, k) => moduli[k] * integral(shear, shear)))
              : undefined,
        };
      },
    };
  }

  return {
    ...sampling,
    lattice: skinLattice(element.values.interpolation, 8, 2),
    slices: slicesOf(cell),
    nodes,
    straight: isStraight(subject, 1e-9 * reach),
    stiffness,
  };
}
