// Decks for tests, made without any of Hourglass's own code: a bent and distorted block, in any element.

import { solveToTarget } from "../../src/engine/analysis/adaptive.ts";
import { StaticAnalysis } from "../../src/engine/analysis/static.ts";
import { readInp } from "../../src/formats/inp/read.ts";
import { resolve } from "../../src/model/resolve/resolve.ts";

/** Corners as bits: 1 is along i, 2 along j and 4 along k. */
const CELLS = {
  triangle: [
    [0, 1, 3],
    [0, 3, 2],
  ],
  quadrilateral: [[0, 1, 3, 2]],
  tetrahedron: [
    [0, 1, 3, 7],
    [0, 3, 2, 7],
    [0, 2, 6, 7],
    [0, 6, 4, 7],
    [0, 4, 5, 7],
    [0, 5, 1, 7],
  ],
  wedge: [
    [0, 1, 3, 4, 5, 7],
    [0, 3, 2, 4, 7, 6],
  ],
  brick: [[0, 1, 3, 2, 4, 5, 7, 6]],
};
/** By the corners' numbers, as in CalculiX's manual. */
const EDGES = {
  triangle: "12 23 31",
  quadrilateral: "12 23 34 41",
  tetrahedron: "12 23 31 14 24 34",
  wedge: "12 23 31 45 56 64 14 25 36",
  brick: "12 23 34 41 56 67 78 85 15 26 37 48",
};
const FACES = {
  ...EDGES,
  tetrahedron: "123 142 243 341",
  wedge: "123 456 1254 2365 3146",
  brick: "1234 5876 1562 2673 3784 4851",
};
const corners = (text) => text.split(" ").map((word) => [...word].map((digit) => digit - 1));

export const STANDARD = ["C3D4", "C3D6", "C3D8", "C3D10", "C3D15", "C3D20", "CPE3", "CPE4", "CPE6", "CPE8"];

/** Sets: ALL, ROOT, TIP, CORNER; BODY, and its halves NEAR and FAR; the surface SKIN, all round. */
export function block(type) {
  const count = Number(/\d+/.exec(type.slice(3)));
  const isSolid = type.startsWith("C3D");
  const shape = isSolid
    ? { 4: "tetrahedron", 10: "tetrahedron", 6: "wedge", 15: "wedge", 8: "brick", 20: "brick" }[count]
    : count % 3 === 0
      ? "triangle"
      : "quadrilateral";
  const most = [6, 4, isSolid ? 4 : 0];
  const numberOf = ([i, j, k]) => 3 + 2 * (i + 7 * j + 35 * k);
  const place = ([i, j, k]) => {
    const [angle, radius] = [0.16 * i + 0.02 * Math.sin(j + k), 5 - 0.4 * j + 0.07 * Math.cos(i + 0.7 * k)];
    return [radius * Math.cos(angle), radius * Math.sin(angle), isSolid ? 0.45 * k + 0.06 * Math.sin(0.8 * i + j) : 0];
  };
  const lattice = new Map();
  const [elements, skin, halves] = [[], [], [[], []]];
  for (let k = 0; k < Math.max(1, most[2]); k += 2)
    for (let j = 0; j < most[1]; j += 2)
      for (let i = 0; i < most[0]; i += 2)
        for (const bits of CELLS[shape]) {
          const own = bits.map((bit) => [i + 2 * (bit & 1), j + (bit & 2), k + (bit & 4) / 2]);
          const middles = corners(EDGES[shape]).map(([a, b]) => own[a].map((part, m) => (part + own[b][m]) / 2));
          const nodes = [...own, ...middles].slice(0, count);
          for (const at of nodes) lattice.set(numberOf(at), at);
          const number = 10 + 3 * elements.length;
          const entries = [number, ...nodes.map(numberOf)];
          elements.push(count > 15 ? `${entries.slice(0, 16)},\n${entries.slice(16)}` : `${entries}`);
          halves[Number(i > 0)].push(number);
          for (const [f, face] of corners(FACES[shape]).entries())
            if (most.some((end, m) => end > 0 && [0, end].some((at) => face.every((a) => own[a][m] === at))))
              skin.push([number, f + 1]);
        }
  const where = (test) => [...lattice].filter(([, at]) => test(...at)).map(([number]) => number);
  const mesh = `*NODE, NSET=ALL
${[...lattice].map(([number, at]) => [number, ...place(at).map((part) => part.toFixed(9))]).join("\n")}
*ELEMENT, TYPE=${type}, ELSET=BODY
${elements.join("\n")}
*NSET, NSET=ROOT
${where((i) => i === 0).join("\n")}
*NSET, NSET=TIP
${where((i) => i === 6).join("\n")}
*NSET, NSET=CORNER
${numberOf([6, 0, 0])}
*ELSET, ELSET=NEAR
${halves[0].join("\n")}
*ELSET, ELSET=FAR
${halves[1].join("\n")}
*SURFACE, NAME=SKIN
${skin.map(([number, face]) => `${number}, S${face}`).join("\n")}
`;
  return {
    mesh,
    skin,
    isSolid,
    nodes: [...lattice].map(([number, at]) => [number, place(at)]),
    tip: where((i) => i === 6),
  };
}

/** For each kind of load: what goes before the step, and what goes in it. */
export const LOADS = {
  cload: () => ["", "*CLOAD\nTIP, 1, 0.5\nTIP, 2, -0.2\nCORNER, 1, 2."],
  dload: ({ skin }) => [
    "",
    `*DLOAD\n${skin.map(([number, face], i) => `${number}, P${face}, ${1 + (i % 3)}`).join("\n")}`,
  ],
  dsload: () => ["", "*DSLOAD\nSKIN, P, 3."],
  gravity: ({ isSolid }, isRing) => [
    "",
    `*DLOAD\nBODY, GRAV, 9.8, ${isRing ? 0 : 3}, -4, ${isSolid ? 2 : 0}\nFAR, GRAV, 2., 0, 1, 0`,
  ],
  spin: ({ isSolid }, isRing) => [
    "",
    `*DLOAD\nBODY, CENTRIF, 4., ${isRing ? "0, 0, 0, 0, 1, 0" : isSolid ? "1, 2, 3, 0.6, 0, 0.8" : "1, 2, 0, 0, 0, 1"}`,
  ],
  temperature: ({ nodes }) => [
    "*INITIAL CONDITIONS, TYPE=TEMPERATURE\nALL, 20.\nTIP, 30.",
    `*TEMPERATURE\n${nodes.map(([number, [x, y, z]]) => `${number}, ${(50 + 9 * x * y + 30 * Math.sin(2 * x + z)).toFixed(6)}`).join("\n")}`,
  ],
  displacement: () => ["", "*BOUNDARY\nTIP, 1, 1, 0.01\nCORNER, 2, 2, -0.02"],
  equation: ({ tip: [a, b, c] }) => [`*EQUATION\n3\n${b}, 1, 2., ${a}, 2, -1.5, ${c}, 1, 0.5`, "*CLOAD\nTIP, 2, 1."],
  rectangular: ({ isSolid }) => [
    `*TRANSFORM, NSET=TIP\n${isSolid ? "1, 2, 0.5, -1, 1, 1" : "1, 2, 0, -1, 1, 0"}`,
    "*BOUNDARY\nTIP, 1, 1, 0.003\n*CLOAD\nTIP, 2, 1.",
  ],
  cylindrical: ({ isSolid, tip: [a, b] }) => [
    `*TRANSFORM, NSET=TIP, TYPE=C\n${isSolid ? "0.5, 0, 0, 0.7, 0.3, 2" : "0.5, 0, 0, 0.5, 0, 2"}\n*EQUATION\n2\n${b}, 2, 1., ${a}, 2, -0.5`,
    "*BOUNDARY\nTIP, 1, 1, 0.003\n*CLOAD\nTIP, 2, 1.",
  ],
};

export function blockDeck(type, load) {
  const made = block(type);
  const [before, within] = LOADS[load](made, type.startsWith("CAX"));
  const thickness = made.isSolid ? "" : "0.05\n";
  return `${made.mesh}*MATERIAL, NAME=SOFT
*ELASTIC
1000., 0.3
*DENSITY
0.2
*EXPANSION, ZERO=15.
1.e-4
*MATERIAL, NAME=HARD
*ELASTIC
2500., 0.2
*DENSITY
0.5
*EXPANSION
3.e-5
*SOLID SECTION, ELSET=NEAR, MATERIAL=SOFT
${thickness}*SOLID SECTION, ELSET=FAR, MATERIAL=HARD
${thickness}*BOUNDARY
ROOT, 1, ${made.isSolid ? 3 : 2}
${before}
*STEP
*STATIC
${within}
*NODE PRINT, NSET=ALL, GLOBAL=YES
U
*END STEP
`;
}

const bytesOf = (text) => new TextEncoder().encode(text);
export const read = (text, files = {}) =>
  readInp(bytesOf(text), (name) => (Object.hasOwn(files, name) ? bytesOf(files[name]) : undefined));
export const fixture = (name) => new URL(`../fixtures/calculix/${name}`, import.meta.url);

/** By the node numbers that a deck would have. */
export function displacementsOf(model): Record<string, readonly number[]> {
  const { mesh, recovery } = solveToTarget(new StaticAnalysis(), resolve(model));
  return Object.fromEntries(
    Array.from({ length: mesh.coordinates.length / mesh.dimension }, (_, node) => [
      mesh.nodeNumbers?.[node] ?? node + 1,
      recovery.discretization.translation(recovery.displacements, node),
    ]),
  );
}

/** The last table of displacements in a .dat file. */
export const printed = (text) =>
  Object.fromEntries(
    [...text.slice(text.lastIndexOf("displacements")).matchAll(/^ *(\d+)((?: +\S+E[+-]\d+){3})/gm)].map(
      ([, node, parts]) => [node, parts.trim().split(/ +/).map(Number)],
    ),
  );

/** The greatest difference at any of the nodes of `expected`, over its greatest displacement. NaN if one is missing. */
export function difference(found, expected) {
  const rows = Object.entries<number[]>(expected);
  const greatest = (size) => rows.reduce((most, row) => Math.max(most, size(row)), 0);
  return (
    greatest(([node, u]) => Math.hypot(...u.map((part, k) => part - (found[node] ? (found[node][k] ?? 0) : NaN)))) /
    greatest(([, u]) => Math.hypot(...u))
  );
}
