import { test } from "vitest";
import { Stopwatch } from "../../src/engine/analysis/progress.ts";
import { StaticAnalysis } from "../../src/engine/analysis/static.ts";
import { Structure } from "../../src/engine/runs/nonlinear/structure.ts";
import { resolve } from "../../src/model/resolve/resolve.ts";
import { model, quadrangle } from "../support/models.ts";
import { agree, BARS, BEAMS, clamp, force, frame } from "./members/frames.ts";

const LAWS = {
  elastic: {},
  "neo-hookean": {},
  "power-law": { yield: 20, exponent: 4 },
  plastic: { yield: 20, hardening: 300 },
  viscoplastic: { yield: 20, hardening: 300, exponent: 3, flowRate: 0.1 },
};
const materials = (law) => ({ m: { E: 1000, nu: 0.3, alpha: 1e-3, law, ...LAWS[law] } });
const heat = { type: "temperature", value: 10 };

/** From a state with a history: the tangent's inverse undoes a central difference of the residual, in q and in λ. */
function check(given, isLarge, size) {
  const problem = resolve(given);
  const prepared = new StaticAnalysis().prepare(problem, new Stopwatch());
  const structure = new Structure(problem, prepared, isLarge);
  const wave = (pitch) =>
    Float64Array.from({ length: prepared.constraints.unknownCount }, (_, i) => size * Math.sin(pitch * (i + 1) ** 2));
  structure.settle(
    structure.balance(
      wave(1).map((part) => part / 2),
      0.4,
      0.1,
    ),
  );
  const [q, direction, h] = [wave(1).map((part, i) => part + wave(2)[i] / 4), wave(3), 1e-5];
  const difference = (dq, dλ) => {
    const [ahead, behind] = [h, -h].map(
      (step) =>
        structure.balance(
          q.map((part, i) => part + step * dq * direction[i]),
          0.8 + step * dλ,
          0.1,
        ).unbalanced,
    );
    return ahead.map((part, i) => (part - behind[i]) / (2 * h));
  };
  const balance = structure.balance(q, 0.8, 0.1);
  agree([...structure.solve({ ...balance, unbalanced: difference(-1, 0) }).correction], [...direction], 1e-5);
  agree([...balance.rate], [...difference(0, 1)], 1e-5);
}

const CELLS = [
  ["plane-stress", "Q4"],
  ["plane-stress", "QM6"],
  ["plane-strain", "Q9-bbar"],
  ["plane-strain", "T6"],
  ["axisymmetric", "Q4-bbar"],
  ["axisymmetric", "QM6"],
  ["solid", "Hex8-bbar"],
  ["solid", "Hex8-incompatible"],
];

test.each(Object.keys(LAWS).flatMap((law) => CELLS.map((cell) => [law, ...cell])))(
  "%s, %s, %s",
  (law, physics, element) => {
    const given = model({
      ...quadrangle(
        [
          [1, 0],
          [2.2, 0.1],
          [2, 1.2],
          [1, 1],
        ],
        { element, grid: [1, 1] },
      ),
      physics,
      ...(physics === "solid" && { solid: { type: "extrude", depth: 1, layers: 1 } }),
      materials: materials(law),
      supports: [{ on: ["left"], ux: "0.02*y", uy: 0, ...(physics === "solid" && { uz: 0 }) }],
      loads: [{ type: "pressure", on: ["top"], value: "15*x" }, heat],
    });
    for (const isLarge of law === "neo-hookean" ? [true] : [true, false]) check(given, isLarge, 0.04);
  },
);

const POINTS = { A: [0, 0], B: [1, 0.5], C: [2, -0.2] };

test.each(Object.keys(LAWS).flatMap((law) => BARS.map((element) => [law, element])))("%s, %s", (law, element) => {
  const rest = { materials: materials(law), supports: [{ on: ["A", "C"], ux: "0.02*x", uy: 0 }], loads: [heat] };
  check(frame(POINTS, "AB BC", { element, I: undefined }, rest), true, 0.1);
});

test.each(BEAMS)("%s, with a hinge", (element) => {
  const rest = { supports: [clamp("A"), { on: ["C"], ux: 0.1, uy: 0 }], loads: [force("B", 1, 2), heat] };
  check(frame(POINTS, "AB BC", { element, divisions: 2, hinges: ["B"] }, rest), true, 0.1);
});
