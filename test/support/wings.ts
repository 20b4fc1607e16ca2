// The plate wings of Hollowell and Dugundji (1984), as Mahran, ELsabbagh and Negm (2017) quote them.
// Their planform is not given there: the span of 305 mm and the chord of 76 mm are an assumption.
import { model, quadrangle } from "./models.ts";

export const [SPAN, CHORD] = [0.305, 0.076];
const CARBON = { E1: 98e9, E2: 7.9e9, G12: 5.6e9, nu12: 0.28, density: 1520 };
const PLANFORM = [
  [0, 0],
  [SPAN, 0],
  [SPAN, CHORD],
  [0, CHORD],
];

/** The span is along x and the air comes from +y, so a positive ply angle turns towards the leading edge. */
export const wing = (region = {}, analysis = {}, parts = {}, corners = PLANFORM) =>
  model({
    units: "m-N",
    physics: "plate",
    ...quadrangle(corners, { element: "LINQUAD", grid: [16, 6], thickness: 0.001, ...region }),
    materials: { m: { E: 98e9, nu: 0.28, density: 1520 }, carbon: CARBON },
    supports: [{ on: ["left"], edge: "clamped" }],
    analysis: { type: "wing", speed: 5, incidence: 1, chordwise: 6, spanwise: 12, ...analysis },
    ...parts,
  });

/** A symmetric stack of six plies, from its outer three. */
export const stack = (...angles) => ({
  material: "carbon",
  thickness: 6 * 0.134e-3,
  plies: [...angles, ...angles.toReversed()].map((angle) => ({ angle })),
});
