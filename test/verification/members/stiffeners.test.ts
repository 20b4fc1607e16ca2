// Members that are bonded to a region's edge, against composite-section theory.
import { describe, test } from "vitest";
import { LINE_ELEMENT_NAMES } from "../../../src/model/catalogue/lines.ts";
import { line, model, rectangle } from "../../support/models.ts";
import { agree, BARS, distributed, EA, EI, force, MATERIAL, pin, results, roller, SECTION } from "./frames.ts";

const flanged = (region, section, rest) =>
  model({
    ...rectangle(8, 2, region, [0, -1]),
    materials: { m: MATERIAL },
    members: { flanges: { ...SECTION, curves: ["top", "bottom"], ...section } },
    mesh: { size: 0.9 },
    ...rest,
  });
const held = [{ on: ["left"], ux: 0 }, roller("A")];

describe.each([
  { element: "T3" },
  { element: "T6" },
  { element: "T10" },
  { element: "Q4" },
  { element: "Q8", grid: [4, 2], bias: [3, 1] },
  { element: "Q9", grid: [4, 2], distortion: { type: "random", amount: 0.3 } },
])("on %j", (region) => {
  test.each(LINE_ELEMENT_NAMES)("%s takes its share of a pull", (element) => {
    const { range, bySupport } = results(
      flanged(region, { element }, { supports: [...held, { on: ["right"], ux: 0.08 }] }),
    );
    agree([range("axial"), range("sxx"), range("moment"), bySupport[2]], [30, 30, 10, 10, 0, 0, 80, 0]);
  });

  test.each(BARS)("%s is held back when it alone is heated", (element) => {
    const { range } = results(
      flanged(
        region,
        { element },
        {
          supports: held,
          constraints: [{ on: ["right"], same: "ux" }],
          loads: [{ type: "temperature", on: ["flanges"], value: 4 }],
        },
      ),
    );
    agree([range("exx").map((strain) => 1000 * strain), range("axial")], [3, 3, -3, -3]);
  });
});

test.each([
  ["truss", 0],
  ["truss3", 0],
  ["beam", EI],
  ["timoshenko3", EI],
])("flanges of %s bend with a quadratic web", (element, own) => {
  const curvature = 1e-3;
  const ends = [
    { on: ["left"], ux: 0, rz: 0 },
    { on: ["right"], ux: `${-8 * curvature}*y` },
    ...(own > 0 ? [{ on: ["B", "C"], rz: 8 * curvature }] : []),
  ];
  const { moments, at } = results(
    flanged({ element: "Q9", grid: [4, 2] }, { element }, { supports: [...ends, roller("A")] }),
  );
  agree(-moments[0], curvature * ((1000 * 8) / 12 + 2 * EA + 2 * own));
  agree(
    [at([3, 1], "axial"), at([3, -1], "axial"), at([3, -1], "moment")],
    [-EA * curvature, EA * curvature, own * curvature],
  );
});

test("a stiffener's weight and its own load reach the supports once", () => {
  const loads = [
    { type: "gravity", value: [0, -1] },
    distributed("top", 0, -1),
    force("top", 0, -5),
    force("flanges", 0, -7),
  ];
  agree(results(flanged({}, { element: "truss3" }, { supports: [pin("left")], loads })).total, [
    0,
    32 + 96 + 8 + 5 + 7,
  ]);
});

test.each(["truss", "truss3", "beam"])("a hoop of %s round a disc", (element) => {
  const { range } = results(
    model({
      points: { O: [0, 0], E: [2, 0] },
      curves: { rim: { type: "circle", center: "O", radius: 2 } },
      regions: { disc: { boundary: ["rim"], material: "m", element: "T6" } },
      materials: { m: MATERIAL },
      members: { hoop: { ...SECTION, I: 1e-4, element, curves: ["rim"] } },
      mesh: { size: 0.1 },
      supports: [pin("O"), roller("E")],
      loads: [{ type: "temperature", on: ["hoop"], value: -1 }],
    }),
  );
  // N / EA - α = -(1 - ν) N / (E t R). Chords load a side's three nodes evenly, which costs a little.
  const N = 1e-3 / (1 / EA + 0.75 / 2000);
  agree(range("axial"), [N, N], 0.02);
});

test("a bar props a region at a point of its edge", () => {
  const { points, curves, regions } = rectangle(8, 2);
  const { at } = results(
    model({
      points: { ...points, P: [5, 0], G: [5, -3] },
      curves: { ...curves, prop: line("G", "P") },
      regions,
      members: { post: { ...SECTION, element: "truss", curves: ["prop"] } },
      supports: [pin("A", "G")],
      loads: [force("C", 0, -5)],
    }),
  );
  agree([at("G", "axial"), at("P", "uy") * EA], [-8, -24]);
});
