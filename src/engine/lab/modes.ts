import { EigenvalueDecomposition, Matrix } from "ml-matrix";
import { dot, norm, scale, subtract } from "../../model/geometry/vector.ts";
import { centreOf, inner, largest, range, sum } from "./arrays.ts";
import type { Mode, ModeKind } from "./report.ts";
import type { Deformed, Specimen, Stiffness } from "./specimen.ts";

/** Eigenvalues that differ by less than this share of the greatest are equal. */
const NOISE = 1e-13;

const along = (basis: number[][], vector: number[]): number[] => {
  const part = vector.map(() => 0);
  for (const each of basis) {
    const share = inner(each, vector);
    for (let j = 0; j < part.length; j++) part[j] += share * each[j];
  }
  return part;
};

/** Gram-Schmidt. A vector is passed over if less of it is new than `least` of its original. */
function orthonormal(vectors: number[][], least: number, originals = vectors, most = Infinity): number[][] {
  const basis: number[][] = [];
  for (const [k, vector] of vectors.entries()) {
    if (basis.length === most) break;
    const known = along(basis, vector);
    const rest = vector.map((entry, j) => entry - known[j]);
    const size = Math.hypot(...rest);
    if (size > least * Math.hypot(...originals[k])) basis.push(rest.map((entry) => entry / size));
  }
  return basis;
}

/** In rising order. A repeated eigenvalue has any blend of its vectors, and gets those nearest to simple motions. */
function eigenpairs({ K, rigid, patterns }: Stiffness): { eigenvalue: number; vector: number[] }[] {
  const size = largest(K.flat());
  const solved = new EigenvalueDecomposition(new Matrix(K).div(size), { assumeSymmetric: true });
  const values = solved.realEigenvalues;
  const noise = NOISE * largest(values);
  const clusters: number[][] = [];
  for (const k of range(K.length).sort((a, b) => values[a] - values[b])) {
    const last = clusters.at(-1);
    if (last && values[k] - values[last[0]] <= noise) last.push(k);
    else clusters.push([k]);
  }
  return clusters.flatMap((cluster) => {
    const basis = cluster.map((k) => solved.eigenvectorMatrix.getColumn(k));
    const wishes = [...rigid, ...patterns, ...basis];
    const eigenvalue = values[cluster[0]] <= noise ? 0 : size * values[cluster[0]];
    return orthonormal(
      wishes.map((wish) => along(basis, wish)),
      1e-3,
      wishes,
      basis.length,
    ).map((vector) => ({ eigenvalue, vector }));
  });
}

/** The work of the strains at the Gauss points: of their means, of their best linear fits, and of all of them. */
function workOf({ strains }: Deformed, specimen: Specimen, { D, volumes, strainNames }: Stiffness): number[] {
  const places = specimen.points.map(({ natural }) => specimen.map(natural).at);
  const offsets = places.map((place) => subtract(place, centreOf(places)));
  const roots = strainNames.map((_, k) => volumes.map((volume, q) => (strains[q][k] === null ? 0 : Math.sqrt(volume))));
  const weighted = roots.map((root, k) => root.map((weight, q) => weight * (strains[q][k] ?? 0)));
  const terms = [offsets.map(() => 1), ...offsets[0].map((_, k) => offsets.map((offset) => offset[k]))];
  const fitted = (count: number): number[][] =>
    roots.map((root, k) =>
      along(
        orthonormal(
          terms.slice(0, count).map((term) => term.map((value, q) => value * root[q])),
          1e-8,
        ),
        weighted[k],
      ),
    );
  const work = (parts: number[][]): number =>
    sum(D.flatMap((row, i) => row.map((entry, j) => entry * inner(parts[i], parts[j]))));
  // A constant curvature is bending.
  const means = fitted(1).map((part, k) => (strainNames[k] === "κ" ? part.map(() => 0) : part));
  return [means, fitted(terms.length), weighted].map(work);
}

/** The kind that holds most of a mode's energy, and that share. */
function kindOf([mean, linear, all]: number[], whole: number, { bent, twistWork = 0 }: Deformed): [ModeKind, number] {
  const bending = bent === undefined ? linear - mean : bent ? all - mean : 0;
  const shares: [ModeKind, number][] = [
    ["constant", mean / whole],
    ["bending", (bending - twistWork) / whole],
    ["twisting", twistWork / whole],
    ["higher", (all - mean - bending) / whole],
  ];
  // What no Gauss point accounts for is the work of hourglass control.
  if (bent === undefined) shares.push(["spurious", 1 - all / whole]);
  const [kind, share] = shares.reduce((best, each) => (each[1] > best[1] ? each : best));
  return [kind, Math.min(1, share)];
}

function greatestOf(works: NonNullable<Deformed["works"]>, whole: number): [ModeKind, number] {
  const [kind, work] = (Object.entries(works) as [ModeKind, number][]).reduce((best, each) =>
    each[1] > best[1] ? each : best,
  );
  return [kind, Math.min(1, work / whole)];
}

export function modesOf(specimen: Specimen, stiffness: Stiffness): Mode[] {
  const { natural } = specimen.lattice;
  const facets = specimen.lattice.facets.map((facet) => facet.map((k) => natural[k]));
  const rigid = orthonormal(stiffness.rigid, 1e-9);
  const reach = largest(specimen.nodes.map((node) => norm(subtract(node, specimen.nodes[0]))));
  return eigenpairs(stiffness).map(({ eigenvalue, vector: unit }) => {
    const { at, turns = [] } = stiffness.deform(unit);
    const samples = natural.map(at);
    // A plate's normals may turn with no place moving. A turn counts for what it would move at an eighth of the size.
    const most =
      Math.sqrt(largest([...samples, ...turns.map((turn) => scale(turn, reach / 8))].map((move) => dot(move, move)))) ||
      1;
    const vector = unit.map((entry) => entry / most);
    const deformed = stiffness.deform(vector);
    const whole = eigenvalue / most ** 2;
    const [kind, purity]: [ModeKind, number] =
      eigenvalue > 0
        ? deformed.works
          ? greatestOf(deformed.works, whole)
          : kindOf(workOf(deformed, specimen, stiffness), whole, deformed)
        : [Math.hypot(...along(rigid, unit)) > 0.999 ? "rigid" : "spurious", 1];
    const exact = (strain: number): number => (Math.abs(strain) * reach > 1e-9 ? strain : 0);
    const inFacets = facets.map(deformed.within);
    const { shearWork } = deformed;
    return {
      eigenvalue,
      kind,
      purity,
      falseShear:
        (kind === "bending" || kind === "curvature") && shearWork !== undefined ? shearWork / whole : undefined,
      vector,
      turns: deformed.turns,
      motion: {
        samples: samples.map((move) => scale(move, 1 / most)),
        nodes: specimen.naturalNodes.map(deformed.at),
        points: specimen.points.map((point) => deformed.at(point.natural)),
      },
      strains: stiffness.strainNames.map((_, k) =>
        deformed.strains.map((at) => (at[k] === null ? null : exact(at[k]))),
      ),
      fields: stiffness.strainNames.map((_, k) => inFacets.map((strains) => exact(strains[k]))),
    };
  });
}
