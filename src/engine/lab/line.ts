import { add, leftOf, scale, type Vec } from "../../model/geometry/vector.ts";
import { LineElement, STRAINS, stationsOver } from "../elements/lines/line-element.ts";
import { THETA, U, W } from "../elements/lines/theory.ts";
import { centreOf, cleaned, inner, largest, range, rowsOf, subscript, sum } from "./arrays.ts";
import { condensationOf } from "./condensed.ts";
import { squareLattice } from "./lattice.ts";
import type { LabelledMatrix, LoadCase } from "./report.ts";
import type { Specimen, Stiffness } from "./specimen.ts";
import type { LineSubject } from "./subject.ts";

const SYMBOLS = { stretch: ["ε", "N"], curvature: ["κ", "M"], shear: ["γ", "V"] };
/** Half the depth at which it is drawn, in lengths. */
const HALF_DEPTH = 0.1;

/** A bar or a beam in its own axes. A bar has only its DOFs along itself. */
export function lineSpecimen({ member, place, inSpace }: LineSubject): Specimen {
  const element = new LineElement(member, place);
  const { length, along, entry, shares } = element;
  const isBar = entry.theory === "bar";
  const used = range(3 * entry.nodes).filter((j) => !isBar || j % 3 === U);
  const pick = <T>(all: T[]): T[] => used.map((j) => all[j]);
  const labels = used.map((j) => "uwθ"[j % 3] + subscript(Math.floor(j / 3) + 1));
  const strains = STRAINS.filter((strain) => element.rows(0)[strain]);
  const strainNames = strains.map((strain) => SYMBOLS[strain][0]);
  const rules = strains.map((strain) => element.stations(strain));
  // A selective element has two rules, and each strain is read at the points of one.
  const stations = [...new Map(rules.map((rule) => [rule.length, rule])).values()].flatMap((rule) =>
    rule.map((station) => ({ ...station, reads: rules.map((other) => other.length === rule.length) })),
  );
  const tOf = ([xi]: Vec): number => (1 + xi) / 2;
  const inPlane = (u: number, w: number): Vec => add(scale(along, u), scale(leftOf(along), w));
  const strainRows = (t: number): number[][] => strains.map((strain) => pick(element.rows(t)[strain] ?? []));
  const loaded = (t: number): number[] => pick(element.rows(t)[isBar ? "u" : "w"]);
  const motion = (at: (x: number) => number[]): number[] => pick(shares.flatMap((t) => at((t - 0.5) * length)));

  function loadCase(
    key: string,
    name: string,
    caption: string,
    parts: { t: number; weight: number }[],
    shown: [t: number, size: number][],
  ): LoadCase {
    const sign = isBar ? 1 : -1;
    const f = used.map((_, j) => sign * sum(parts.map(({ t, weight }) => loaded(t)[j] * weight)));
    const values = cleaned(rowsOf(Float64Array.from(f), isBar ? 1 : 3));
    const [rows, columns] = [shares.map((_, a) => `node ${a + 1}`), isBar ? ["along"] : ["along", "across", "moment"]];
    return {
      key,
      name,
      caption,
      applied: shown.map(([t, size]) => ({
        at: element.pointAt(t),
        force: isBar ? inPlane(size, 0) : inPlane(0, -size),
      })),
      forces: values.map(([u, w = 0]) => inPlane(u, w)),
      table: { name: "f", caption: "Consistent nodal loads", rows, columns, values },
    };
  }

  const spread = (key: string, name: string, caption: string, q: (t: number) => number): LoadCase =>
    loadCase(
      key,
      name,
      caption,
      stationsOver(entry.points ?? 4).map(({ t, weight }) => ({ t, weight: weight * length * q(t) })),
      range(11).map((k) => [k / 10, q(k / 10)]),
    );

  function stiffness(): Stiffness {
    const K = pick(element.localStiffness).map(pick);
    const D = strains.map((strain, i) => strains.map((_, j) => (i === j ? element.rigidity(strain, 0.5) : 0)));
    const volumes = stations.map(({ weight }) => weight * length);
    const placed = inSpace ? new LineElement(member, inSpace) : element;
    const shared = placed.dofs.map(([a, name]) => name + subscript(a + 1));
    const order =
      entry.nodes === 2 && !isBar
        ? "A hinge at node 2 frees θ₂ from its neighbours, so it is eliminated before assembly."
        : `No neighbour shares the ${entry.nodes > 3 ? "inner nodes, so their" : "middle node, so its"} DOFs could be eliminated before assembly.`;
    const kept = isBar ? 2 : entry.nodes === 2 ? 5 : 6;
    return {
      K,
      D,
      volumes,
      strainNames,
      rigid: [motion(() => [1, 0, 0]), ...(isBar ? [] : [motion(() => [0, 1, 0]), motion((x) => [0, x, 1])])],
      patterns: [motion((x) => [x, 0, 0]), motion((x) => [0, 0, x])],
      atPoints: stations.map(({ t }): LabelledMatrix[] => {
        const { u, w, theta } = element.rows(t);
        const rows = isBar ? ["u"] : ["u", "w", "θ"];
        return [
          {
            name: "N",
            caption: "Displacements from the DOFs",
            rows,
            columns: labels,
            values: cleaned([u, w, theta].slice(0, rows.length).map(pick)),
          },
          { name: "J", caption: "Half the length", rows: ["∂/∂ξ"], columns: ["s"], values: [[length / 2]] },
          {
            name: "B",
            caption: "Strains from the DOFs",
            rows: strainNames,
            columns: labels,
            values: cleaned(strainRows(t)),
          },
        ];
      }),
      matrices: [
        {
          name: "D",
          caption: "Section forces from strains, at mid-length",
          rows: strains.map((strain) => SYMBOLS[strain][1]),
          columns: strainNames,
          values: D,
        },
        { name: "K", caption: "Σ Bᵀ D B det J w, in its own axes", rows: labels, columns: labels, values: cleaned(K) },
        {
          name: inSpace ? "K in x, y and z" : "K in x and y",
          caption: "Tᵀ K T, with any hinge condensed",
          rows: shared,
          columns: shared,
          values: cleaned(rowsOf(placed.stiffness, shared.length)),
        },
      ],
      loads: [
        spread("body", "Uniform", "A force of 1 for each length: f = ∫ Nᵀ q ds.", () => 1),
        spread("ramp", "Rising", "A force for each length that rises from 0 to 1: f = ∫ Nᵀ q ds.", (t) => t),
        loadCase("point", "Point force", "A force of 1 at the middle: f = Nᵀ F.", [{ t: 0.5, weight: 1 }], [[0.5, 1]]),
      ],
      condensation: condensationOf(K, labels, kept, order),
      deform(u) {
        const strainsAt = (t: number): number[] => strainRows(t).map((row) => inner(row, u));
        const read = stations.map(({ t, reads }) => strainsAt(t).map((value, k) => (reads[k] ? value : null)));
        const isLinear = entry.theory === "timoshenko" && entry.nodes === 2;
        return {
          at(xi) {
            const rows = element.rows(tOf(xi));
            const [axial, w, theta] = [rows.u, rows.w, rows.theta].map((row) => inner(pick(row), u));
            return inPlane(axial - theta * xi[1] * HALF_DEPTH * length, w);
          },
          strains: read,
          within: (facet) => strainsAt(tOf(centreOf(facet))),
          bent: largest(u.filter((_, j) => used[j] % 3 === THETA)) * length > 1e-6 * largest(u),
          shearWork: isLinear ? sum(read.map((each, q) => D[2][2] * (each[2] ?? 0) ** 2 * volumes[q])) : undefined,
        };
      },
    };
  }

  const shapesOf = (kind: number, letter: string): Specimen["shapes"] =>
    shares.map((_, a) => ({
      name: letter + subscript(a + 1),
      node: a,
      at: (xi) => loaded(tOf(xi))[used.indexOf(3 * a + kind)],
    }));
  return {
    lattice: squareLattice(24, 6, 3),
    nodes: shares.map((t) => element.pointAt(t)),
    naturalNodes: shares.map((t) => [2 * t - 1, 0]),
    corners: 2,
    straight: true,
    points: stations.map(({ t, weight }) => ({ natural: [2 * t - 1, 0], weight: 2 * weight })),
    shapes: [...shapesOf(isBar ? U : W, "N"), ...(isBar || entry.theory === "timoshenko" ? [] : shapesOf(THETA, "Nθ"))],
    map: (xi) => ({ at: add(element.pointAt(tOf(xi)), inPlane(0, xi[1] * HALF_DEPTH * length)), detJ: length / 2 }),
    stiffness,
  };
}
