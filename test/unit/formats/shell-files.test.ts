import { expect, test } from "vitest";
import { readInp } from "../../../src/formats/inp/read.ts";
import { readMsh } from "../../../src/formats/msh/read.ts";
import { solve } from "../../../src/index.ts";
import { refusal, relativeError } from "../../support/models.ts";
import { strip } from "../../support/shell-files.ts";

const bytes = (text) => new TextEncoder().encode(text);
const read = (parts) => readInp(bytes(strip(parts)));
/** The mean displacement of the strip's free end. */
function tip(parts) {
  const { model } = read(parts);
  const { displacements } = solve(model, { nodes: true });
  const { nodes } = model.sets.TIP;
  return [0, 1, 2].map((k) => nodes.reduce((sum, node) => sum + displacements[node][k], 0) / nodes.length);
}
const P = "*DLOAD\nE, P, 1.";

// q L⁴ / 8 EI = 32.
test.each(["S3", "S3R", "S4", "S4R", "S6", "S8", "S8R"])(
  "P on %s acts along the normal, and a remark names the element",
  (type) => {
    expect(relativeError(tip({ type, step: P })[2], 32)).toBeLessThan(0.01);
    expect(read({ type, step: P }).remarks.join()).toMatch(
      new RegExp(`${type} is solved as (four )?(DKT|MITC4|Mindlin8)`),
    );
  },
);

const on = (face, set = "E") => ({ model: `*SURFACE, NAME=F\n${set}, ${face}`, step: "*DSLOAD\nF, P, 1." });
const AXES = `*TRANSFORM, NSET=ALL\n${[Math.cos(0.5), Math.sin(0.5), 0, -Math.sin(0.5), Math.cos(0.5), 0].join()}`;

test.each([
  ["SPOS", on("SPOS"), 2, -32],
  ["SNEG", on("SNEG"), 2, 32],
  ["P with SPOS", { ...on("SPOS"), step: `${P}\n*DSLOAD\nF, P, 3.` }, 2, -64],
  ["GRAV", { step: "*DLOAD\nE, GRAV, 2., 0., 0., -1." }, 2, -64],
  ["GRAV on S6", { type: "S6", step: "*DLOAD\nE, GRAV, 2., 0., 0., -1." }, 2, -64],
  ["a pressure on an edge", on("E2", "LAST"), 0, -0.4 / 1200],
  ["EDNOR", { step: "*DLOAD\nLAST, EDNOR2, 3." }, 0, -0.01],
  ["EDNOR on S6", { type: "S6", step: "*DLOAD\nLAST, EDNOR2, 3." }, 0, -0.01],
  ["a moment", { step: "*CLOAD\nTIP, 5, 0.5" }, 2, -8],
  ["a rotation", { held: "ROOT, ENCASTRE\nTIP, 5, 5, 0.1" }, 2, -0.2],
  ["XSYMM", { step: P, held: "ROOT, XSYMM\nROOT, 2, 2\nTIP, 3, 3, 1.\nTIP, XSYMM" }, 2, 1],
  [
    "a moment and a hinge in turned axes",
    { turn: 0.5, model: AXES, step: "*CLOAD\nTIP, 5, 0.5", held: "ROOT, 1, 3\nROOT, 5" },
    2,
    -8,
  ],
  ["a temperature", { step: "*TEMPERATURE\nALL, 2." }, 0, 0.008],
  ["a gradient", { step: "*TEMPERATURE\nALL, 0., 1." }, 2, -0.008],
])("%s gives the beam's answer", (_, parts, k, known) => {
  expect(relativeError(tip(parts)[k], known)).toBeLessThan(0.01);
});

test("a strip vibrates and buckles as a beam does", () => {
  const { frequencies } = solve(read({ type: "S8R", step: "*FREQUENCY\n1" }).model);
  expect(relativeError(frequencies[0], 1.8751 ** 2 / 16 / (2 * Math.PI))).toBeLessThan(2e-3);
  const { bucklingFactors } = solve(read({ type: "S8R", step: "*BUCKLE\n1\n*DLOAD\nLAST, EDNOR2, 1." }).model);
  expect(relativeError(bucklingFactors[0], Math.PI ** 2 / 64)).toBeLessThan(2e-3);
});

test("plies go from the bottom up, at their angles in the cells' own axes", () => {
  const { elements } = read({
    model: "*ORIENTATION, NAME=R\n1, 1, 5, -1, 1, 0\n*ORIENTATION, NAME=T\n1, 0, 0, 0, 1, 0\n3, 100",
    section:
      "*SHELL SECTION, ELSET=E, COMPOSITE, ORIENTATION=R\n0.01,, O\n0.02, 3, O, -15., second\n0.03,, O, T\n0.04,, M",
  }).model;
  expect(elements.E.plies).toEqual([
    { angle: 45, thickness: 0.01 },
    { angle: 30, thickness: 0.02 },
    { angle: -80, thickness: 0.03 },
    { angle: 0, thickness: 0.04, material: "M" },
  ]);
});

const section = (more, data = "0.1") => ({ section: `*SHELL SECTION, ELSET=E, MATERIAL=O${more}\n${data}` });

test.each([
  [section(", OFFSET=0.5"), /OFFSET=0.5 is not supported/],
  [section(", OFFSET=SPOS"), /OFFSET=SPOS is not supported/],
  [section(", NODAL THICKNESS"), /NODALTHICKNESS/],
  [section("", "0."), /thickness must be above 0/],
  [section(", ORIENTATION=Q"), /no orientation "Q"/],
  [{ ...section(", ORIENTATION=Q"), model: "*ORIENTATION, NAME=Q\n0, 0, 1, 1, 0, 0" }, /along the normal of element 1/],
  [{ ...section(", ORIENTATION=Q"), model: "*ORIENTATION, NAME=Q\n1, 0, 0, 0, 1, 0\n1, 0" }, /programs differ/],
  [{ model: "*ORIENTATION, NAME=Q, SYSTEM=CYLINDRICAL\n0, 0, 0, 0, 0, 1" }, /SYSTEM=CYLINDRICAL/],
  [{ section: "*SOLID SECTION, ELSET=E, MATERIAL=M" }, /is a S4, and needs a \*SHELL SECTION/],
  [{ step: "*DLOAD\nE, P2, 1." }, /no face for P2/],
  [{ step: "*TEMPERATURE\nTIP, 0., 1." }, /gradient that varies .* element 8/],
  [{ model: "*NODE\n999, 0, 0, 0, 0, 1, 1" }, /normal at a node/],
])("what could change the answer is refused by its line: %#", (parts, message) => {
  const said = refusal(() => read(parts)).message;
  expect(said).toMatch(/^Line \d+: /);
  expect(said).toMatch(message);
});

test("large displacements of shells are refused by their line", () => {
  const text = strip({ step: P }).replace("*STEP", "*STEP, NLGEOM");
  expect(refusal(() => readInp(bytes(text))).message).toMatch(/^Line \d+: \*STEP with NLGEOM .* shell/);
});

/** Each cell is its Gmsh type, its physical group, and its nodes. */
const mesh = (nodes, cells) =>
  readMsh(
    bytes(
      [
        `$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n${nodes.length}`,
        ...nodes.map((at, i) => [i + 1, ...at].join(" ")),
        `$EndNodes\n$Elements\n${cells.length}`,
        ...cells.map(([type, group, ...own], i) => [i + 1, type, 2, group, 1, ...own].join(" ")),
        "$EndElements\n",
      ].join("\n"),
    ),
  );
const points = (text) => text.split(" ").map((digits) => [...digits].map(Number));

test("a closed mesh gets its top outside, though most of it had it inside", () => {
  const faces = points("123 142 134 234").map((nodes) => [2, 1, ...nodes]);
  const { model, remarks } = mesh(points("000 100 010 001"), faces);
  expect(Object.values(model.elements["surface 1"].cells)).toEqual(points("132 124 143 234"));
  expect(remarks.join()).toMatch(/3 cells were turned over.*shell.*assumed.*closed/);
});

test("a sheet carries on past a rib, and keeps the top that most of it has", () => {
  const cells = points("1254 2563 2587").map((nodes) => [3, 1, ...nodes]);
  const { model } = mesh(points("000 100 300 010 110 310 101 111"), cells);
  expect(Object.values(model.elements["surface 1"].cells)).toEqual(points("1452 2563 2587"));
});

test("second-order cells are cut where there are triangles, and a curve keeps its whole length", () => {
  const { model, remarks } = mesh(points("000 200 220 020 100 210 120 010 402 301 311"), [
    [16, 1, 1, 2, 3, 4, 5, 6, 7, 8],
    [9, 1, 2, 9, 3, 10, 11, 6],
    [8, 2, 4, 1, 8],
    [8, 3, 2, 3, 6],
  ]);
  expect(remarks.join()).toMatch(/cut into linear ones/);
  const { reaction, elements } = solve({
    ...model,
    supports: [{ on: ["curve 2"], edge: "clamped" }],
    loads: [
      { type: "pressure", on: ["surface 1"], value: 1 },
      { type: "distributed", on: ["curve 3"], value: [0, 5, 0] },
    ],
  });
  expect(elements).toBe(9);
  expect(reaction).toEqual([-2, -10, 6].map((force) => expect.closeTo(force, 6)));
});
