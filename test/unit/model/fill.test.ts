import { expect, test } from "vitest";
import { combine } from "../../../src/model/edits/combine.ts";
import { closeAndFill, strayCurves } from "../../../src/model/edits/fill.ts";
import { line } from "../../../src/model/geometry/curve.ts";
import { signedArea } from "../../../src/model/geometry/loop.ts";
import { resolveLoops } from "../../../src/model/resolve/loops.ts";
import { sketchOf } from "../../../src/model/sketch.ts";
import { validateModel } from "../../../src/model/validate.ts";

// A plate 100 × 50 with two points along its base and two along its top, and a triangle on its right side.
const points = {
  ...{ A: [0, 0], E: [40, 0], F: [45, 0], B: [100, 0], C: [100, 50], G: [70, 50], H: [60, 50], D: [0, 50] },
  ...{ O: [20, 25], P: [60, 10], Q: [80, 10], R: [80, 30], S: [60, 30], T: [120, 25], U: [104, 45] },
};
const circle = { type: "circle", center: "O", radius: 10 };
const steel = { material: "steel", thickness: 2, element: "T6" };
const drawing = (lines: string, regions = {}) =>
  validateModel({
    format: "hourglass",
    version: 1,
    units: "mm-N",
    physics: "plane-stress",
    points,
    curves: {
      ...Object.fromEntries(lines.split(" ").map((name) => [name, { type: "line", from: name[0], to: name[1] }])),
      circle,
    },
    materials: { steel: { E: 210000, nu: 0.3 } },
    regions,
  });
const areas = (model) =>
  Object.entries(validateModel(model).regions).map(([name, entry]) => {
    const [outer, ...holes] = resolveLoops(name, entry, model, sketchOf(model)).map((loop) =>
      Math.abs(signedArea(loop)),
    );
    return holes.reduce((rest, hole) => rest - hole, outer);
  });
const HOLED = 5000 - 100 * Math.PI;
const plate = { plate: { boundary: ["AB", "BC", "CD", "DA"], holes: [["circle"]], ...steel } };
const TWO_GAPS = "AE FB BC CG HD DA";

test.each([
  ["an outline with a gap", drawing("AE FB BC CD DA"), [HOLED]],
  ["one whose hole was taken for a part", drawing(TWO_GAPS, { disc: { boundary: ["circle"], ...steel } }), [HOLED]],
  ["an open hole", drawing("AB BC CD DA PQ QR RS", plate), [HOLED - 400]],
  ["a lug on a part", drawing("AB BC CD DA BT UC", plate), [HOLED, (50 * 20) / 2]],
])("%s is closed and filled", (_, model, expected) => {
  const filled = closeAndFill(model);
  expect(areas(filled)).toEqual(expected.map((area) => expect.closeTo(area, 6)));
  expect(strayCurves(filled)).toEqual([]);
});

test("lines drawn across the gaps fill the outline when the last one closes", () => {
  const half = combine(drawing(TWO_GAPS), [line([40, 0], [45, 0])], "partition");
  expect(half.regions).toEqual({});
  expect(areas(combine(half, [line([60, 50], [70, 50])], "add"))).toEqual([expect.closeTo(HOLED, 6)]);
});

test("a lone line encloses nothing", () => {
  expect(() => closeAndFill(drawing("AB BC CD DA PQ", plate))).toThrow("enclose nothing");
});
