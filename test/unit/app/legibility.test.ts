// What is typed while drawing, where labels go, and what a truss shows.
import { beforeEach, expect, test } from "vitest";
import { camera, toScreen, toWorld } from "../../../src/app/state/camera.ts";
import { blankModel, currentModel } from "../../../src/app/state/document.ts";
import { chooseTool, editor, useEditor } from "../../../src/app/state/editor.ts";
import { chooseField, useView } from "../../../src/app/state/view.ts";
import { readEntry } from "../../../src/app/tools/entry.ts";
import { gestures } from "../../../src/app/tools/gestures.ts";
import { segmentFields } from "../../../src/app/tools/placing.ts";
import { emptyGlyph, halfWidth } from "../../../src/app/viewport/symbols/glyph.ts";
import { hidingIn } from "../../../src/app/viewport/symbols/hiding.ts";
import { keptInView, LabelPlacer } from "../../../src/app/viewport/symbols/labels.ts";
import { namedPlaces } from "../../../src/app/viewport/symbols/names.ts";
import { FIELD_NAMES, hasField } from "../../../src/model/fields.ts";
import { sample } from "../../support/models.ts";
import { examine } from "../../verification/findings/examine.ts";
import { begin, click, drag } from "./hand.ts";

const plate = { ...sample("plate-with-hole"), probes: {}, mesh: { size: 20 } };
beforeEach(() => begin(plate));

const segment = segmentFields([0, 0], [1, 1]);
const entered = (text, decimalComma = false) => readEntry(segment, segment[0], text, decimalComma);

test.each([
  ["40, 30", { x: 40, y: 30 }],
  ["(40, 30)", { x: 40, y: 30 }],
  ["40,-30", { x: 40, y: -30 }],
  ["1.5,2.5", { x: 1.5, y: 2.5 }],
  ["1,5; 2 cm", { x: 1.5, y: 20 }],
  ["max(1, 5), r", { x: 5, y: 20 }],
  ["max(1, 5)", { Length: 5 }],
  ["1,000,000", { Length: 1e6 }],
])("%s, typed for a line's end, is %j", (text, numbers) => {
  expect(entered(text)).toEqual({ numbers });
});

test("4000,3000 is asked about, unless the comma is the decimal mark", () => {
  const { numbers, readings } = entered("4000,3000");
  expect(numbers).toBeUndefined();
  expect(readings.map(({ value }) => entered(String(value)).numbers)).toEqual([
    { x: 4000, y: 3000 },
    { Length: 4000.3 },
  ]);
  expect(entered("12,5", true).numbers).toEqual({ Length: 12.5 });
  expect(readEntry(segment, segment[3], "12,5", false).numbers).toEqual({ y: 12.5 });
  expect(entered("40, q").problem).toContain('"q"');
});

test("a label slides out from under the legend, and not if it is below it", () => {
  const view = { width: 1000, legendDepth: 200 };
  const text = "1000 N total";
  expect(keptInView({ at: { x: 900, y: 150 }, text }, view).at.x + halfWidth(text)).toBeLessThan(840);
  expect(keptInView({ at: { x: 900, y: 300 }, text }, view).at.x).toBe(900);
});

test("a peak's label stands off the part, and clear of a symbol", () => {
  const mark = toScreen([200, 50]);
  const place = (glyphs) =>
    new LabelPlacer([], camera(), hidingIn(plate, glyphs, camera())).place(mark, "max 1.000").at;
  const alone = place([]);
  expect(toWorld({ ...alone, x: alone.x - halfWidth("max 1.000") })[0]).toBeGreaterThan(200);
  const arrow = { ...emptyGlyph({ kind: "load", key: "0" }), strokes: [[mark, { ...mark, x: mark.x + 90 }]] };
  expect(Math.abs(place([arrow]).y - mark.y)).toBeGreaterThan(10);
});

test("the point that a cure names is ringed and named on the drawing", () => {
  const sliding = { ...plate, supports: plate.supports.slice(0, 1) };
  const { findings } = examine(sliding);
  const [{ name, at }] = namedPlaces(sliding, findings);
  expect(findings[0].cure).toBe(`Hold ${name} in y`);
  expect(findings[0].at).toEqual(at);
});

test("a new truss shows its forces and its joints' names, and offers nothing of bending", () => {
  begin(blankModel());
  chooseField("mises");
  chooseTool("member");
  useEditor.setState({ memberKind: "truss" });
  for (const corner of [
    [0, 0],
    [40, 0],
    [40, 30],
  ])
    click(corner);
  expect(useView.getState().field).toBe("axial");
  expect(namedPlaces(currentModel(), []).map(({ name }) => name)).toEqual(["A", "B", "C"]);
  expect(FIELD_NAMES.filter((field) => hasField(currentModel(), field))).toEqual([
    "mises",
    "u",
    "ux",
    "uy",
    "axial",
    "saxial",
  ]);
  chooseTool("rectangle");
  drag([100, 0], [150, 50]);
  expect(useView.getState().field).toBe("mises");
});

test("a tap leaves the pointer where the finger was, to read the value there", () => {
  chooseTool("select");
  click([30, 30], { touch: true });
  gestures.leave();
  expect(editor().pointer).toEqual([30, 30]);
});
