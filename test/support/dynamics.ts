// Models whose motion is known in closed form.
import { line, model } from "./models.ts";

const ALONG = { points: { A: [0, 0], B: [1, 0] }, curves: { span: line("A", "B") } };

/** Of length 1, with EA = ρA = 1, so that a wave crosses it in a time of 1. */
export const bar = (divisions, force, analysis, rest = {}) =>
  model({
    ...ALONG,
    members: { rod: { curves: ["span"], material: "m", element: "truss", area: 1, divisions } },
    materials: { m: { E: 1, nu: 0, density: 1, alpha: 1 } },
    supports: [
      { on: ["A"], ux: 0, uy: 0 },
      { on: ["B"], uy: 0 },
    ],
    loads: force === 0 ? [] : [{ type: "force", on: ["B"], value: [force, 0] }],
    probes: { tip: { at: "B", field: "ux" } },
    analysis: { type: "dynamics", ...analysis },
    ...rest,
  });

/** A mass of 1 on a spring of 1. */
export const oscillator = (force, analysis, rest = {}) =>
  bar(1, force, { mass: "lumped", ...analysis }, { materials: { m: { E: 1, nu: 0, density: 2 } }, ...rest });

/** Of length 1, with EI = ρA = 1. */
export const beam = (analysis, rest, member = {}) =>
  model({
    ...ALONG,
    members: { b: { curves: ["span"], material: "m", element: "beam", area: 1e4, I: 1, divisions: 12, ...member } },
    materials: { m: { E: 1, nu: 0, density: 1e-4 } },
    supports: [{ on: ["A", "B"], ux: 0, uy: 0 }],
    analysis: { type: "dynamics", ...analysis },
    ...rest,
  });

/** The greatest gap between a probe's history and a function of time. */
export const gap = ({ history }, probe, exact) =>
  Math.max(...history.times.map((t, n) => Math.abs(history.probes[probe][n] - exact(t))));

export const codes = ({ findings }) => findings.map(({ code }) => code).filter((code) => code !== "large-deformation");
