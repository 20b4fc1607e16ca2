// Plates and shells for the tests of files, with their known answers.
import { arc, model } from "./models.ts";

/** A quarter of Scordelis and Lo's roof. The middle of its free edge sags by 0.3024 (MacNeal and Harder 1985). */
export const roof = (element, cells) =>
  model({
    physics: "shell",
    points: { A: [0, 25], B: ["25*sin(40 deg)", "25*cos(40 deg)"] },
    curves: { c: arc("A", "B", -40) },
    shells: { roof: { curves: ["c"], material: "m", thickness: 0.25, element, divisions: cells } },
    solid: { type: "extrude", depth: 25, layers: cells },
    materials: { m: { E: 4.32e8, nu: 0, density: 360 } },
    supports: [
      { on: ["A"], symmetry: true },
      { on: ["c"], level: 0, symmetry: true },
      { on: ["c"], level: 1, ux: 0, uy: 0 },
    ],
    loads: [{ type: "gravity", value: [0, -1, 0] }],
  });

export const CARBON = { E1: 140e3, E2: 10e3, nu12: 0.3, G12: 5e3, G23: 3.5e3, alpha1: -1e-6, alpha2: 3e-5, density: 1 };

const NODES = { S3: 3, S3R: 3, S4: 4, S4R: 4, S6: 6, S8: 8, S8R: 8 };

/**
 * A strip of 4 x 1 x 0.1 with EI = 1 and EA = 1,200, turned about z. ROOT and TIP are the nodes of its ends, and LAST is
 * the element whose second edge is the tip.
 */
export function strip({
  type = "S4",
  cells = 8,
  turn = 0,
  model: more = "",
  section = "",
  step = "",
  held = "ROOT, 1, 6",
}) {
  const count = NODES[type];
  const id = ([i, j]) => 1 + i + 100 * j;
  const whole = (e) => [
    [2 * e, 0],
    [2 * e + 2, 0],
    [2 * e + 2, 2],
    [2 * e, 2],
  ];
  const corners = Array.from({ length: cells }, (_, e) => whole(e)).flatMap(([a, b, c, d]) =>
    count % 3 === 0
      ? [
          [a, c, d],
          [a, b, c],
        ]
      : [[a, b, c, d]],
  );
  const middles = (list) => list.map((from, a) => from.map((x, k) => (x + list[(a + 1) % list.length][k]) / 2));
  const elements = corners.map((list) => (count > 4 ? [...list, ...middles(list)] : list));
  const nodes = [...new Map(elements.flat().map((at) => [id(at), at])).values()];
  const turned = (x, y) => [x * Math.cos(turn) - y * Math.sin(turn), x * Math.sin(turn) + y * Math.cos(turn)];
  const column = (i) =>
    nodes
      .filter((at) => at[0] === i)
      .map(id)
      .join(", ");
  return [
    "*NODE, NSET=ALL",
    ...nodes.map((at) => [id(at), ...turned((2 * at[0]) / cells, at[1] / 2).map((x) => x.toFixed(13)), 0].join(", ")),
    `*ELEMENT, TYPE=${type}, ELSET=E`,
    ...elements.map((list, e) => [e + 1, ...list.map(id)].join(", ")),
    `*NSET, NSET=ROOT\n${column(0)}\n*NSET, NSET=TIP\n${column(2 * cells)}\n*ELSET, ELSET=LAST\n${elements.length}`,
    "*MATERIAL, NAME=M\n*ELASTIC\n12000., 0.\n*DENSITY\n10.\n*EXPANSION\n0.001",
    "*MATERIAL, NAME=O\n*ELASTIC, TYPE=ENGINEERING CONSTANTS\n120000., 12000., 12000., 0., 0., 0., 6000., 6000.\n6000., 0.",
    more,
    section || "*SHELL SECTION, ELSET=E, MATERIAL=M\n0.1",
    "*STEP",
    /^\*(FREQ|BUCK)/.test(step) ? step : `*STATIC\n${step}`.trim(),
    `*BOUNDARY\n${held}\n*NODE PRINT, NSET=ALL\nU\n*END STEP\n`,
  ]
    .filter(Boolean)
    .join("\n");
}
