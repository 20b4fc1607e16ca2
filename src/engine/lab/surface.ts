// A plate or a flat shell in its own plane. Its places have two coordinates, and its motions three.
import { type DofName, ROTATIONS } from "../../model/dofs.ts";
import { ModelError } from "../../model/finding.ts";
import { distance, subtract, type Vec, vectorOf } from "../../model/geometry/vector.ts";
import type { Section } from "../../model/resolve/sections.ts";
import { CellValues, type GaussPoint } from "../elements/cell-values.ts";
import { condenseMatrix, recoverCondensed } from "../elements/condensation.ts";
import { Element } from "../elements/element.ts";
import { onSide } from "../elements/interpolations/interpolation.ts";
import { gaussSquare } from "../elements/quadrature/gauss.ts";
import { FacetValues, GX, KXX } from "../elements/surfaces/facet.ts";
import { flatShell, surfaceOf } from "../elements/surfaces/flat-shell.ts";
import { SURFACE_STRAINS, usedResultants } from "../teaching/resultants.ts";
import { asVec, centreOf, inner, range, rowsOf, subscript, sum } from "./arrays.ts";
import { condensationOf } from "./condensed.ts";
import { squareLattice, triangleLattice } from "./lattice.ts";
import type { Specimen, Stiffness } from "./specimen.ts";
import { type CellSubject, isStraight } from "./subject.ts";
import { surfaceLoads } from "./surface-loads.ts";
import { labelsOf, SYMBOLS, sectionTables } from "./surface-tables.ts";
import { table } from "./table.ts";
import { jacobianAt, remembered } from "./workings.ts";

/** Powers of x and y, the simplest first. */
const POWERS = "10 01 20 02 11 30 03 21 12 31 13 22".split(" ").map((powers) => [...powers].map(Number));

/** Where the shear is taken from, if that is not the Gauss points; or, in DKT, where it is made zero. */
function tyingOf({ section, values: { interpolation } }: Element): Specimen["tying"] {
  const { cell, order } = interpolation;
  const middles = cell.sides.map((_, side) => asVec(onSide(cell, side, [0])));
  switch (surfaceOf(section).bending) {
    case "selective":
      return { natural: gaussSquare(order).points.map(asVec), caption: "the shear is measured only there" };
    case "mitc":
      return { natural: middles, caption: "the shear along each side is tied to its value there" };
    case "discreteKirchhoff":
      return { natural: middles, caption: "the shear along each side is made zero there" };
    default:
      return undefined;
  }
}

/** B at any places. For the displacements' own strains, a Mindlin element is the fully integrated one. */
function strainRows(element: Element, section: Section, places: number[][]): number[][][] {
  const values = new FacetValues(element.values.interpolation, { points: places, weights: places.map(() => 1) });
  const formulation = flatShell({ ...element, section, values });
  const width = element.size + (formulation.internal ?? 0);
  const B = places.map(() => new Float64Array(SURFACE_STRAINS.length * width));
  values.moveTo(element.X);
  formulation.strainMatrices(B);
  return B.map((matrix) => rowsOf(matrix, width).map((row) => row.slice(0, element.size)));
}

function checkFit(subject: CellSubject, reach: number): void {
  const { section, nodes } = subject;
  const isUpright = (node: Vec, a: number): boolean =>
    subtract(node, nodes[(a + 1) % 4]).some((part) => Math.abs(part) < 1e-6 * reach);
  if (
    surfaceOf(section).needs === "rectangles" &&
    !(nodes.slice(0, 4).every(isUpright) && isStraight(subject, 1e-6 * reach))
  )
    throw new ModelError(`${section.element} exists only on rectangles along x and y.`);
  // K mixes lengths and turns, so the range of its eigenvalues goes with the size of the cell too.
  if (section.thickness / reach / Math.max(reach, 1 / reach) < 3e-6)
    throw new ModelError(
      "It is so thin that its bending is lost in the last digits of its eigenvalues. Make it thicker.",
    );
}

export function surfaceSpecimen(subject: CellSubject): Specimen {
  const { section, physics, nodes } = subject;
  const element = new Element(section, physics);
  const { dofs, size, total, values, rule } = element;
  const { interpolation } = values;
  const { thin, bending, freedom } = surfaceOf(section);
  const corners = interpolation.cell.corners.length;
  const centre = centreOf(nodes.slice(0, corners));
  const reach = Math.max(...nodes.map((node) => distance(node, centre)));
  const lattice = corners === 3 ? triangleLattice(12, 2) : squareLattice(12, 12, 2);
  element.X.set(nodes.flatMap(([x, y]) => [x, y, 0]));
  // The shape functions of a thin plate follow its shape.
  element.move();
  const pointAt = remembered((xi: Vec): GaussPoint => {
    const flat = new CellValues(interpolation, { points: [[...xi]], weights: [1] });
    flat.moveTo(Float64Array.from(nodes.flat()));
    return flat.points[0];
  });
  const map: Specimen["map"] = (xi) => ({ at: [pointAt(xi).x, pointAt(xi).y], detJ: pointAt(xi).detJ });
  const rowsAt = remembered((xi: Vec) => rowsOf(element.displacementMatrix([...xi]), total));
  const points = rule.points.map((xi, q) => ({ natural: asVec(xi), weight: rule.weights[q] }));
  const motion = (of: (x: number, y: number) => Partial<Record<DofName, number>>): number[] =>
    nodes.flatMap((node) =>
      dofs.map((name) => of((node[0] - centre[0]) / reach, (node[1] - centre[1]) / reach)[name] ?? 0),
    );
  const slope = (x: number, p: number): number => (p > 0 ? (p * x ** (p - 1)) / reach : 0);
  /** w = xᵖ yᵠ, with normals that stay normal. */
  const bent = ([p, q]: number[]): number[] =>
    motion((x, y) => ({
      uz: x ** p * y ** q,
      rx: x ** p * slope(y, q),
      ry: -slope(x, p) * y ** q,
      twist: slope(x, p) * slope(y, q),
    }));
  const single = (name: DofName, [p, q]: number[]): number[] => motion((x, y) => ({ [name]: x ** p * y ** q }));

  function stiffness(): Stiffness {
    if (!points.every(({ natural }) => map(natural).detJ > 0) || !(element.move() > 0))
      throw new ModelError(
        "det J is zero or negative at a Gauss point: the element is folded over, and has no stiffness matrix. Drag a node back.",
      );
    checkFit(subject, reach);
    const used = usedResultants([section]);
    const pick = <T>(all: T[]): T[] => used.map((k) => all[k]);
    const [labels, strainNames] = [labelsOf(element), pick(SURFACE_STRAINS)];
    const outer = labels.slice(0, size);
    const D = rowsOf(element.D, SURFACE_STRAINS.length);
    const B = element.B.map((matrix) => rowsOf(matrix, total));
    const eliminated = element.fullStiffness().slice();
    const full = rowsOf(eliminated, total);
    condenseMatrix(eliminated, total, size);
    const K = rowsOf(element.stiffness(), size);
    const volumes = values.points.map(element.volume);
    const plain: Section = thin ? section : { ...section, element: `Mindlin${nodes.length as 4 | 8 | 9}` };
    const inFacet = strainRows(
      element,
      plain,
      lattice.facets.map((facet) => [...centreOf(facet.map((k) => lattice.natural[k]))]),
    );
    const facetOf = new Map(lattice.facets.map((facet, k) => [facet.map((each) => lattice.natural[each]).join(), k]));
    const tied =
      bending === "mindlin" && nodes.length === 4
        ? strainRows(element, { ...section, element: "MITC4" }, rule.points)
        : undefined;
    /** Twice the energy of the strains from one up to another. */
    const work = (strains: number[][], from: number, to: number): number =>
      sum(
        strains.map(
          (e, q) =>
            volumes[q] *
            sum(range(to - from).map((i) => e[from + i] * inner(D[from + i].slice(from, to), e.slice(from, to)))),
        ),
      );
    const moved = freedom === "bending" ? [2] : [0, 1, 2];
    const added = `${freedom === "space" ? " + drilling" : ""}${total > size ? ", condensed" : ""}`;
    return {
      K,
      D: pick(D).map(pick),
      volumes,
      strainNames,
      rigid: [
        bent([0, 0]),
        bent([1, 0]),
        bent([0, 1]),
        single("ux", [0, 0]),
        single("uy", [0, 0]),
        motion((x, y) => ({ ux: -y, uy: x, rz: 1 / reach })),
      ].filter((each) => each.some(Boolean)),
      patterns: POWERS.flatMap((powers) => [bent(powers), ...dofs.map((name) => single(name, powers))]),
      atPoints: points.map(({ natural }, q) => [
        table(
          "N",
          "Displacements from the DOFs",
          moved.map((k) => "uvw"[k]),
          labels,
          moved.map((k) => rowsAt(natural)[k]),
        ),
        jacobianAt(pointAt(natural)),
        table("B", "Strains and curvatures from the DOFs", strainNames, labels, pick(B[q])),
      ]),
      matrices: [...sectionTables(element, used), table("K", `Σ Bᵀ [section] B det J w${added}`, outer, outer, K)],
      loads: surfaceLoads(element, (xi) => map(asVec(xi)).at),
      condensation: condensationOf(
        full,
        labels,
        dofs.length * Math.min(nodes.length, 8),
        total > size
          ? "The amplitudes a and b of the membrane's internal modes belong to this element alone, so they are eliminated before assembly."
          : "No neighbour shares the node inside, so its DOFs could be eliminated before assembly with no change in the answer.",
      ),
      deform(nodal) {
        const u = new Float64Array(total);
        u.set(nodal);
        recoverCondensed(eliminated, total, size, new Float64Array(total), u);
        const strains = B.map((rows) => rows.map((row) => inner(row, u)));
        const mean = D.map(
          (_, k) =>
            inner(
              volumes,
              strains.map((each) => each[k]),
            ) / sum(volumes),
        );
        const even = strains.map(() => mean);
        const shear = work(strains, GX, D.length);
        const parasitic =
          tied &&
          Math.max(
            0,
            shear -
              work(
                tied.map((rows) => rows.map((row) => inner(row, nodal))),
                GX,
                D.length,
              ),
          );
        const curving = work(even, KXX, GX);
        // The false shear of a constant curvature belongs to that curvature.
        const owed = curving > 0.5 * work(strains, KXX, GX) ? (parasitic ?? 0) : 0;
        const higher = work(strains, 0, GX) - work(even, 0, GX);
        return {
          at: (xi) => vectorOf(3, (k) => inner(rowsAt(xi)[k], u)),
          turns: nodes.map((_, a) =>
            vectorOf(3, (k) => (dofs.includes(ROTATIONS[k]) ? u[a * dofs.length + dofs.indexOf(ROTATIONS[k])] : 0)),
          ),
          strains: strains.map(pick),
          within: (facet) => pick(inFacet[facetOf.get(facet.join()) ?? 0]).map((row) => inner(row, nodal)),
          shearWork: parasitic,
          works: {
            constant: work(even, 0, GX) - curving,
            curvature: curving + owed,
            shear: shear - owed,
            higher,
            drilling:
              inner(
                nodal,
                K.map((row) => inner(row, nodal)),
              ) - work(strains, 0, D.length),
          },
        };
      },
    };
  }

  const fitted = thin && bending !== "discreteKirchhoff";
  const storyOf = (name: DofName, a: number): string => {
    if (name === "twist")
      return `is the deflection when the twist ∂²w/∂x∂y is 1 at node ${a + 1}, and every other DOF is 0.`;
    if (name !== "uz")
      return `is the deflection when node ${a + 1} turns by 1 about ${name[1]}, and every other DOF is 0.`;
    const rest = fitted
      ? "It is level at every node."
      : thin
        ? "DKT has a cubic w only along its sides, and uses this for loads and masses."
        : "The turns θx and θy have the same shape, and are independent of w.";
    return `is the deflection when node ${a + 1} rises by 1. ${rest}`;
  };
  const shaping = dofs.filter((name) => name === "uz" || (fitted && ["rx", "ry", "twist"].includes(name)));
  return {
    lattice,
    nodes,
    naturalNodes: interpolation.nodes.map(asVec),
    corners,
    straight: isStraight(subject, 1e-9 * reach),
    points,
    isSurface: true,
    tying: tyingOf(element),
    shapes: shaping.flatMap((name) =>
      nodes.map((_, a) => ({
        name: `N${name === "uz" ? "" : SYMBOLS[name]}${subscript(a + 1)}`,
        node: a,
        story: storyOf(name, a),
        at: (xi: Vec) => rowsAt(xi)[2][a * dofs.length + dofs.indexOf(name)] || 0,
      })),
    ),
    map,
    stiffness,
  };
}
