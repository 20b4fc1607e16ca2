// The fields of a plate or a shell. Its state holds its resultants, then its exposures, and then its displacement.
import { FIELDS, type PointField } from "../../../model/fields.ts";
import { EXPOSURES, freeStrain, type Laminate, type Ply, RESULTANTS } from "../../../model/laminate.ts";
import type { Layer } from "../../../model/layer.ts";
import { EXX, EYY, formulaOf, GXY, STATE_SIZE, type State, SXX, SXY, SYY } from "../state.ts";

export const [NXX, NYY, NXY, MXX, MYY, MXY, QX, QY] = [0, 1, 2, 3, 4, 5, 6, 7];
export const SURFACE_STATE = RESULTANTS + EXPOSURES.length;

const sagging = (s: State, side: number): number =>
  -(s[MXX] + s[MYY]) / 2 + side * Math.hypot((s[MXX] - s[MYY]) / 2, s[MXY]);

/** As in a beam, a moment is positive when it stretches the bottom, and the shear is its slope. */
const OF_RESULTANTS: Partial<Record<PointField, (state: State) => number>> = {
  nxx: (s) => s[NXX],
  nyy: (s) => s[NYY],
  nxy: (s) => s[NXY],
  mxx: (s) => -s[MXX],
  myy: (s) => -s[MYY],
  mxy: (s) => -s[MXY],
  m1: (s) => sagging(s, 1),
  m2: (s) => sagging(s, -1),
  vx: (s) => -s[QX],
  vy: (s) => -s[QY],
  v: (s) => Math.hypot(s[QX], s[QY]),
};

const IN_FIBRES: Partial<Record<PointField, (s: State, cos: number, sin: number) => number>> = {
  s11: (s, cos, sin) => cos * cos * s[SXX] + sin * sin * s[SYY] + 2 * cos * sin * s[SXY],
  s22: (s, cos, sin) => sin * sin * s[SXX] + cos * cos * s[SYY] - 2 * cos * sin * s[SXY],
  s12: (s, cos, sin) => cos * sin * (s[SYY] - s[SXX]) + (cos * cos - sin * sin) * s[SXY],
};

/** ε and κ, with what the exposures add. */
function strainsOf({ compliance, free }: Laminate, state: State): number[] {
  return compliance.map((row, i) => {
    let strain = 0;
    for (let j = 0; j < 6; j++) strain += row[j] * state[j];
    for (let k = 0; k < free.length; k++) strain += free[k][i] * state[RESULTANTS + k];
    return strain;
  });
}

/** Writes the state of plane stress in a ply, at a height. */
function inPly({ thickness }: Laminate, ply: Ply, z: number, state: State, strains: number[], into: State): State {
  const total = [0, 1, 2].map((k) => strains[k] + z * strains[3 + k]);
  const elastic = [...total];
  for (const [exposure, name] of EXPOSURES.entries()) {
    const amount = state[RESULTANTS + exposure] * (name === "temperature-difference" ? z / thickness : 1);
    if (amount !== 0) for (const [k, strain] of freeStrain(ply, exposure).entries()) elastic[k] -= strain * amount;
  }
  [into[EXX], into[EYY], into[GXY]] = total;
  [into[SXX], into[SYY], into[SXY]] = ply.Q.map(([a, b, c]) => a * elastic[0] + b * elastic[1] + c * elastic[2]);
  return into;
}

/** The places that a layer stands for. With none given, von Mises stress is sought in every ply, and the rest on top. */
function placesIn({ plies }: Laminate, field: PointField, layer: Layer | undefined): [Ply, number][] {
  const faces = (ply: Ply): [Ply, number][] => [
    [ply, ply.top],
    [ply, ply.bottom],
  ];
  if (typeof layer === "number") return plies.slice(layer - 1, layer).flatMap(faces);
  if (layer === "middle")
    return plies
      .filter(({ top }) => top >= 0)
      .slice(0, 1)
      .map((ply) => [ply, 0]);
  if (layer === "bottom") return faces(plies[0]).slice(1);
  return !layer && field === "mises" ? plies.flatMap(faces) : faces(plies[plies.length - 1]).slice(0, 1);
}

/** Of several places, it gives the value of greatest size. A part that has no such ply gives 0. */
export function surfaceFormula(laminate: Laminate, field: PointField, layer?: Layer): (state: State) => number {
  const [resultant, inFibres] = [OF_RESULTANTS[field], IN_FIBRES[field]];
  if (resultant) return resultant;
  const { material } = laminate.plies[0];
  if (FIELDS[field].group === "Displacement") return (state) => formulaOf(field, 3)(state, material);
  const [places, plane] = [placesIn(laminate, field, layer), new Float64Array(STATE_SIZE)];
  return (state) => {
    const strains = strainsOf(laminate, state);
    let greatest = 0;
    for (const [ply, z] of places) {
      inPly(laminate, ply, z, state, strains, plane);
      const value = inFibres
        ? inFibres(plane, Math.cos(ply.angle), Math.sin(ply.angle))
        : formulaOf(field, 2)(plane, ply.material);
      // In pure bending the two faces are equal and opposite, and rounding must not choose between them.
      if (Math.abs(value) > 1.000001 * Math.abs(greatest)) greatest = value;
    }
    return greatest;
  };
}

/** At the bottom and the top of each ply: σ11, σ22 and σ12 in its own axes, and von Mises stress. */
export function plyStresses(laminate: Laminate, state: State): number[][][] {
  const strains = strainsOf(laminate, state);
  return laminate.plies.map((ply) =>
    [ply.bottom, ply.top].map((z) => {
      const plane = inPly(laminate, ply, z, state, strains, new Float64Array(STATE_SIZE));
      return [
        ...Object.values(IN_FIBRES).map((formula) => formula(plane, Math.cos(ply.angle), Math.sin(ply.angle))),
        formulaOf("mises", 2)(plane, ply.material),
      ];
    }),
  );
}

/** ½ S · C S: the energy per area. A thin plate has none in shear. */
export function energyPerArea(
  { compliance, shearCompliance }: Laminate,
  resultants: ArrayLike<number>,
  thin: boolean,
): number {
  let twice = 0;
  for (let i = 0; i < 6; i++) for (let j = 0; j < 6; j++) twice += resultants[i] * compliance[i][j] * resultants[j];
  for (let i = 0; i < 2 && !thin; i++)
    for (let j = 0; j < 2; j++) twice += resultants[QX + i] * shearCompliance[i][j] * resultants[QX + j];
  return twice / 2;
}
