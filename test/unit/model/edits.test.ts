import { describe, expect, test } from "vitest";
import { solve } from "../../../src/index.ts";
import { fragmentOf, paste } from "../../../src/model/edits/clipboard.ts";
import { combine, likelyOperation } from "../../../src/model/edits/combine.ts";
import { convertUnits } from "../../../src/model/edits/convert-units.ts";
import { bend, withExtent, withLength, withRadius } from "../../../src/model/edits/dimensions.ts";
import { fillet, filletRadius } from "../../../src/model/edits/fillet.ts";
import { tiedTo } from "../../../src/model/edits/parametric.ts";
import { checkDrawing } from "../../../src/model/edits/regions.ts";
import { removeGeometry } from "../../../src/model/edits/remove.ts";
import { removeParameter, renameGeometry, renameParameter } from "../../../src/model/edits/rename.ts";
import { splitEdge } from "../../../src/model/edits/split.ts";
import { mirrored, rotated, translate } from "../../../src/model/edits/transform.ts";
import { ellipse, line } from "../../../src/model/geometry/curve.ts";
import { signedArea } from "../../../src/model/geometry/loop.ts";
import { rectangle as box, polygon } from "../../../src/model/geometry/shapes.ts";
import { withOverrides } from "../../../src/model/overrides.ts";
import { sketchOf } from "../../../src/model/sketch.ts";
import { model, quadrangle, rectangle, refusal, relativeError, sample } from "../../support/models.ts";

const { PI } = Math;
const block = model({
  ...rectangle(10, 6),
  supports: [{ on: ["left"], ux: 0, uy: 0 }],
  loads: [
    { type: "pressure", on: ["top"], value: 2 },
    { type: "force", on: ["right"], value: [3, 0] },
  ],
});
const plate = { ...sample("plate-with-hole"), mesh: { size: 15 } };
const circle = (...given) => [ellipse(...given)];

function expectAreas(given, expected) {
  checkDrawing(given);
  const areas = [...sketchOf(given).areas.values()].map((loops) =>
    loops.reduce((sum, loop) => sum + signedArea(loop), 0),
  );
  expect(areas).toHaveLength(expected.length);
  for (const [i, area] of areas.entries()) expect(area).toBeCloseTo(expected[i], 8);
}

describe("booleans", () => {
  test.each([
    ["a hole", circle([5, 3], 1), "cut", [60 - PI], 5],
    ["a notch", circle([5, 6], 2), "cut", [60 - 2 * PI], 6],
    ["an elliptic notch", circle([5, 6], 1, 3), "cut", [60 - 1.5 * PI], 6],
    ["a bitten corner", circle([10, 0], 2), "cut", [60 - PI], 5],
    ["a round end", circle([10, 3], 3), "add", [60 + 4.5 * PI], 4],
    ["a flush extension", box([10, 0], [14, 6]), "add", [84], 5],
    ["an overlapping arm", box([8, 0], [14, 2]), "add", [68], 6],
    ["a separate part", box([12, 0], [14, 2]), "add", [60, 4], 8],
    ["a cut in two", box([4, -1], [5, 7]), "cut", [30, 24], 8],
    ["a flush cut", box([7, 0], [10, 2]), "cut", [54], 6],
    ["everything", box([-1, -1], [11, 7]), "cut", [], 0],
    ["an inclusion", circle([5, 3], 1), "partition", [60 - PI, PI], 5],
    ["a half inclusion", circle([5, 0], 2), "partition", [60 - 2 * PI, 2 * PI], 7],
    ["a line across", [line([3, -2], [3, 9])], "partition", [42, 18], 7],
    ["a diagonal", [line([0, 0], [10, 6])], "partition", [30, 30], 5],
  ])("%s", (_, shape, operation, areas, curves) => {
    const result = combine(block, shape, operation);
    expectAreas(result, areas);
    expect(Object.keys(result.curves)).toHaveLength(curves);
  });

  test("two circles cut a lens apart, and two ellipses cross", () => {
    const lens = (2 * PI) / 3 - Math.sqrt(3) / 2;
    expectAreas(combine(combine(block, circle([5, 3], 1), "cut"), circle([6, 3], 1), "cut"), [60 - 2 * PI + lens]);
    const shared = 4 * 2 * Math.atan(1 / 2);
    expectAreas(combine(combine(block, circle([5, 3], 1, 2), "cut"), circle([5, 3], 2, 0.5), "cut"), [
      60 - 4 * PI + shared,
    ]);
  });

  test("a hole is filled by adding over it, or plugged by partitioning", () => {
    const holed = combine(block, circle([5, 3], 1), "cut");
    expectAreas(combine(holed, box([3, 1], [7, 5]), "add"), [60]);
    expectAreas(combine(holed, circle([5, 3], 1), "add"), [60]);
    expectAreas(combine(holed, circle([5, 3], 2), "partition"), [60 - 4 * PI, 3 * PI]);
  });

  test("loads stay on what is left of their edges", () => {
    const [x, y] = solve(combine(block, circle([5, 6], 2), "cut")).reaction;
    expect([x, y]).toEqual([expect.closeTo(-3, 9), expect.closeTo(2 * 6, 9)]);
  });

  test("a load whose edge is gone is kept, and reported", () => {
    const cut = combine(block, box([8, -1], [11, 7]), "cut");
    expect(cut.loads[1]).toEqual({ type: "force", on: [], value: [3, 0] });
    expect(refusal(() => solve(cut)).message).toContain(
      "Load 2 (force): the edge, point or part that it was on is gone",
    );
  });

  test.each([
    [circle([20, 3], 1), "cut", "nothing there to cut"],
    [circle([5, 3], 1), "add", "all material already"],
    [[line([3, -2], [3, 3])], "partition", "divides no part"],
    [
      polygon([
        [1, 1],
        [3, 3],
        [3, 1],
        [1, 3],
      ]),
      "cut",
      "crosses itself at (2, 2)",
    ],
  ])("what would do nothing says so", (shape, operation, words) => {
    expect(refusal(() => combine(block, shape, operation)).message).toContain(words);
  });

  test("a shape's likely meaning", () => {
    const shapes = [
      circle([5, 6], 2),
      circle([20, 6], 2),
      box([1, 1], [2, 2]),
      box([7, 0], [10, 2]),
      box([8, 0], [14, 2]),
    ];
    expect(shapes.map((shape) => likelyOperation(sketchOf(block), shape))).toEqual(["cut", "add", "cut", "cut", "add"]);
  });
});

describe("corners and edges", () => {
  const lost = (radius) => (1 - PI / 4) * radius ** 2;
  const { model: rounded, curve } = fillet(block, "C", 2);

  test("a fillet is a tangent arc, which can be resized and taken away", () => {
    expectAreas(rounded, [60 - lost(2)]);
    expectAreas(withRadius(rounded, curve, 3), [60 - lost(3)]);
    expectAreas(removeGeometry(rounded, [curve]), [60]);
    expect(refusal(() => fillet(block, "C", 7)).message).toContain("does not fit");
  });

  test("a fillet keeps its radius when its edges move", () => {
    for (const changed of [
      translate(rounded, ["right"], [3, 0]),
      withExtent(rounded, ["part"], 0, 13),
      withLength(rounded, "bottom", 13),
    ]) {
      expectAreas(changed, [78 - lost(2)]);
      expect(filletRadius(changed, sketchOf(changed), curve)).toBeCloseTo(2, 9);
    }
  });

  test("a width and a fillet's radius can be tied to parameters", () => {
    const given = { ...rounded, parameters: { a: { value: 4 }, r: { value: 1 } } };
    const round = tiedTo("r", 1, (radius) => withRadius(given, curve, radius));
    expectAreas(withOverrides(round, { set: { r: 3 } }), [60 - lost(3)]);
    const wide = tiedTo("3*a", 12, (width) => withExtent(given, ["part"], 0, width));
    expectAreas(withOverrides(wide, { set: { a: 5 } }), [90 - lost(2)]);
    expect(tiedTo("a", 4, (degrees) => rotated(given, ["part"], degrees))).toBeUndefined();
  });

  test("a fillet between an arc and a line touches both", () => {
    const notched = combine(block, circle([5, 6], 2), "cut");
    const [corner] = [...sketchOf(notched).points].find(([, [x, y]]) => x === 7 && y === 6);
    const result = fillet(notched, corner, 1);
    // Its centre is 1 below the top, and 2 + 1 from the notch's.
    expect(sketchOf(result.model).curves.get(result.curve).center).toEqual([
      expect.closeTo(5 + Math.sqrt(8), 9),
      expect.closeTo(5, 9),
    ]);
  });

  test("a bent edge is an arc, and keeps its load", () => {
    const bent = bend(block, "top", [5, 11]);
    expectAreas(bent, [60 + 12.5 * PI]);
    expect(solve(bent).reaction[1]).toBeCloseTo(20, 9);
  });

  test("a split edge carries the same total, and deleting the point joins it again", () => {
    const { model: split, point } = splitEdge(block, "right", [10, 1]);
    expect(solve(split).reaction[0]).toBeCloseTo(-3, 9);
    expect(removeGeometry(split, [point])).toEqual(block);
    expectAreas(splitEdge(plate, "hole", [100, 70]).model, [20000 - 400 * PI]);
  });

  test("deleting leaves every loop closed", () => {
    expectAreas(removeGeometry(plate, ["hole"]), [20000]);
    expectAreas(removeGeometry(block, ["C"]), [30]);
    expectAreas(removeGeometry(block, ["right"]), [30]);
    expect(removeGeometry(block, ["right"]).loads[1].on).toEqual([]);
    const parted = combine(block, [line([3, -2], [3, 9])], "partition");
    expectAreas(
      removeGeometry(
        parted,
        parted.regions.part.boundary.filter((name) => parted.regions.part2.boundary.includes(name)),
      ),
      [60],
    );
    expect(removeGeometry(block, ["part"])).toMatchObject({ points: {}, curves: {}, regions: {} });
  });
});

describe("moving and copying", () => {
  const oval = {
    ...plate,
    curves: { ...plate.curves, hole: { ...plate.curves.hole, aspect: 2, angle: 20 } },
    probes: { u: { at: [150, 20], field: "u" } },
  };
  test.each([
    ["moved", (given) => translate(given, ["plate"], [33, -7])],
    ["turned a quarter", (given) => rotated(given, ["plate"], 90)],
    ["turned by 37°", (given) => rotated(given, ["plate"], 37)],
    ["mirrored", (given) => mirrored(given, ["plate"], "x")],
  ])("a part that is %s takes its supports, loads and probes, and strains as before", (_, change) => {
    expect(relativeError(solve(change(oval)).probes.u, solve(oval).probes.u)).toBeLessThan(1e-3);
  });

  test("a moved expression stays one", () => {
    const there = translate(plate, ["plate"], [0, 5]);
    expect(there.probes.peak.at).toEqual([100, "50 + r + 5"]);
    expect(translate(there, ["plate"], [0, -5])).toEqual(plate);
  });

  test("a copied part has its own supports and loads, and a copied hole finds room", () => {
    expect(solve(paste(plate, fragmentOf(plate, ["plate"])).model).reaction[0]).toBeCloseTo(-50000, 4);
    expectAreas(paste(plate, fragmentOf(plate, ["hole"])).model, [20000 - 800 * PI]);
  });

  test("a part pasted into other units keeps its size", () => {
    const { model: pasted } = paste(model({ units: "m-N" }), fragmentOf(plate, ["plate"]));
    expectAreas(pasted, [0.02 - 4e-4 * PI]);
    expect(solve(pasted).reaction[0]).toBeCloseTo(-25000, 4);
  });

  test("renaming and deleting a parameter change no result", () => {
    const changed = removeParameter(renameParameter(renameGeometry(plate, "left", "левый"), "r", "ρ"), "pull");
    expect(changed.probes.peak.at[1]).toBe("50 + ρ");
    expect(solve(changed).probes).toEqual(solve(plate).probes);
  });
});

describe("changing units", () => {
  const tangled = model({
    ...quadrangle(
      [
        [0, 0],
        ["w", 0],
        ["w", "sqrt(area)/k + 5 mm"],
        [0, 50],
      ],
      { element: "Q9", grid: ["n", "round(w/50)"] },
    ),
    units: "mm-N",
    parameters: {
      w: { value: 200, min: 10, max: "1 m" },
      k: { value: 2 },
      area: { value: 8100 },
      n: { value: 6 },
      q: { value: "3*k" },
      both: { value: 4 },
    },
    materials: { m: { E: "70 GPa", nu: "0.05*both", density: 2.7e-9, alpha: 2e-5 } },
    supports: [{ on: ["left"], ux: "0.001*sin(y/20)", uy: "both/1000" }],
    loads: [
      { type: "pressure", on: ["top"], value: "q*(1 - (x/w)^2) + 1 MPa" },
      { type: "force", on: ["right"], value: ["100*cos(pi/20)", "-both*k"] },
      { type: "traction", on: ["bottom"], value: ["exp(-x/100)", "max(0, x - 150)/100"] },
      { type: "gravity", value: [0, -9.81e6] },
      { type: "spin", value: 300 },
      { type: "temperature", value: "y/5" },
    ],
    probes: { u: { at: ["w/2", 10], field: "uy" }, s: { at: ["w - 20", 10], field: "sxx" } },
  });

  test.each([
    ["m-N", 1e-3, 1e6],
    ["m-kN", 1e-3, 1e3],
    ["in-lbf", 1 / 25.4, 145.03773773],
    ["none", 1, 1],
  ])("to %s scales every result exactly", (units, length, stress) => {
    const [before, after] = [tangled, convertUnits(tangled, units)].map((given) => solve(given).probes);
    expect(relativeError(after.u, before.u * length)).toBeLessThan(1e-8);
    expect(relativeError(after.s, before.s * stress)).toBeLessThan(1e-8);
  });

  test("rewrites only the bare numbers, and comes back unchanged", () => {
    const whole = sample("plate-with-hole");
    const metric = convertUnits(whole, "m-N");
    expect(metric.parameters).toEqual({ r: { value: 0.02, min: 0.002, max: 0.045 }, pull: { value: "50 MPa" } });
    expect([metric.probes.peak.at, metric.mesh.refine[0].size, metric.regions.plate.thickness]).toEqual([
      [0.1, "0.05 + r"],
      "r/20",
      0.005,
    ]);
    expect(convertUnits(convertUnits(metric, "in-lbf"), "mm-N")).toEqual(whole);
  });
});
