// Vectors that the loads themselves generate (Wilson, Yuan and Dickens 1982). They hold the static answer exactly.
import { EigenvalueDecomposition, Matrix } from "ml-matrix";
import type { Spectrum } from "../../linalg/eigen.ts";
import { times } from "../../linalg/eigen.ts";
import { addTimes, dot } from "../../linalg/lanczos.ts";
import { type Structure, sumOf, type Vector } from "./structure.ts";

/** ω², and a shape of unit mass. */
export type Mode = Spectrum["pairs"][number];

const MOST = 48;

/**
 * What some modes leave out of the response to some loads, as further modes: K⁻¹ b, then K⁻¹ M times that, and so on to
 * a depth, made orthogonal in K and in M.
 */
export function residualModes(
  { K, M, size, spring }: Structure,
  modes: Mode[],
  loads: Vector[],
  depth: number,
): Mode[] {
  const { factor, shift } = spring;
  const momenta = modes.map(({ x }) => times(M, x));
  const basis: { x: Vector; push: Vector; momentum: Vector }[] = [];
  const add = (load: Vector): Vector[] => {
    if (basis.length >= MOST) return [];
    const rest = load.slice();
    let whole = 0;
    for (const [k, { x, value }] of modes.entries()) {
      const share = dot(x, load);
      addTimes(rest, -share, momenta[k]);
      whole += value > 0 ? share ** 2 / value : (1e-6 * share ** 2) / shift;
    }
    const x = factor.solve(rest);
    whole += dot(x, rest);
    for (let pass = 0; pass < 2; pass++) {
      for (const [k, mode] of modes.entries()) addTimes(x, -dot(momenta[k], x), mode.x);
      for (const other of basis) addTimes(x, -dot(other.push, x), other.x);
    }
    const momentum = times(M, x);
    const push = sumOf(size, [1, times(K, x)], [shift, momentum]);
    const energy = dot(x, push);
    if (!(energy > 1e-14 * whole)) return [];
    const scaled = (vector: Vector): Vector => sumOf(size, [energy ** -0.5, vector]);
    basis.push({ x: scaled(x), push: scaled(push), momentum: scaled(momentum) });
    return [momentum];
  };
  for (let level = 0, next = loads; level < depth; level++) next = next.flatMap(add);
  if (basis.length === 0) return [];

  const masses = new Matrix(basis.map(({ x }) => basis.map(({ momentum }) => dot(x, momentum))));
  const unit = masses.max() || 1;
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(masses.div(unit), {
    assumeSymmetric: true,
  });
  // A motion with no mass is given too little to matter.
  const least = 1e-14 * Math.max(masses.max() * unit, 1 / ((modes.at(-1)?.value ?? Infinity) + shift));
  return realEigenvalues
    .map((share, k) => {
      const mass = Math.max(share * unit, least);
      const terms = basis.map(({ x }, j): [number, Vector] => [eigenvectorMatrix.get(j, k) / Math.sqrt(mass), x]);
      return { value: Math.max(0, 1 / mass - shift), x: sumOf(size, ...terms) };
    })
    .sort((a, b) => a.value - b.value);
}

/** The lowest natural frequencies that some loads excite, as ω, beginning with the first that does much. */
export function excitedFrequencies(structure: Structure, loads: Vector[]): number[] {
  const { free, size, prepared, M } = structure;
  const rigid = free?.pairs.filter(({ value }) => value === 0) ?? [];
  const among = (some: Vector[]): number[] => {
    const modes = residualModes(structure, rigid, some, 10).filter(({ value }) => value > 0 && value < Infinity);
    const reaches = modes.map(({ x }) => structure.reachOf(prepared.constraints.expand(x, false)));
    const parts = some.map((load) => modes.map(({ value, x }, k) => (Math.abs(dot(x, load)) * reaches[k]) / value));
    const shares = modes.map((_, k) => Math.max(...parts.map((each) => each[k] / Math.max(...each) || 0)));
    const first = shares.findIndex((share) => share > 0.02);
    return modes.filter((_, k) => first >= 0 && k >= first && shares[k] > 1e-4).map(({ value }) => Math.sqrt(value));
  };
  const found = among(loads.filter((load) => load.some(Boolean)).slice(0, 8));
  if (found.length > 0) return found;
  return among([
    times(
      M,
      Float64Array.from({ length: size }, (_, i) => 1 + Math.sin(i * i)),
    ),
  ]);
}
