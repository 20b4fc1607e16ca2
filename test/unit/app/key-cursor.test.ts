import { beforeEach, expect, test } from "vitest";
import { toScreen } from "../../../src/app/state/camera.ts";
import { cursor } from "../../../src/app/state/cursor.ts";
import { blankModel, currentModel, sketchFor, useDocument } from "../../../src/app/state/document.ts";
import { chooseTool, useEditor } from "../../../src/app/state/editor.ts";
import { select, selection } from "../../../src/app/state/selection.ts";
import { gestures } from "../../../src/app/tools/gestures.ts";
import { cursorKey, dismissCursor, followWithCursor } from "../../../src/app/tools/key-cursor.ts";
import { toolState } from "../../../src/app/tools/machine.ts";
import { planeStops } from "../../../src/app/tools/stops.ts";
import { EXAMPLES } from "../../../src/content/examples.ts";
import { regionAt } from "../../../src/model/sketch.ts";
import { validateModel } from "../../../src/model/validate.ts";
import { sample } from "../../support/models.ts";
import { begin, input } from "./hand.ts";

const plate = { ...sample("plate-with-hole"), probes: {}, mesh: { size: 20 } };
const CHORDS = { space: " ", left: "arrowleft", right: "arrowright", up: "arrowup", down: "arrowdown" };

/** "right*4 shift+enter". An Enter that the cursor leaves goes to the tool, as it does on the page. */
function press(keys: string) {
  for (const [, shift, key, times = 1] of keys.matchAll(/(shift\+)?([a-z]+)(?:\*(\d+))?/g)) {
    for (let i = 0; i < Number(times); i++) {
      const taken = cursorKey(CHORDS[key] ?? key, { shift: Boolean(shift), alt: false, free: false });
      if (!taken && key === "enter") toolState().confirm?.(gestures.pointer);
    }
  }
}

function stepTo(title: string) {
  for (let i = 0; i < 40 && cursor().stop?.title !== title; i++) press("n");
  expect(cursor().stop?.title).toBe(title);
}

/** The cursor comes out at the origin, and its step is 5. */
function start(model) {
  dismissCursor();
  begin(model);
  gestures.move(input([0, 0]));
}

const near = (values) => values.map((value) => expect.closeTo(value, 9));
followWithCursor();
beforeEach(() => start(plate));

test("arrows and Enter draw a rectangle and cut a hole in it", () => {
  start(blankModel());
  chooseTool("rectangle");
  press("right enter right*20 up*10 enter");
  chooseTool("circle");
  press("left*10 down*5 enter right*2 enter");
  expect(sketchFor().box).toEqual({ min: [5, 0], max: [105, 50] });
  const [hole] = Object.values(currentModel().curves).filter(({ type }) => type === "circle");
  expect([hole.radius, currentModel().points[hole.center]]).toEqual([10, [55, 25]]);
  expect(Object.values(currentModel().regions)[0].holes).toHaveLength(1);
});

test.each([
  ["polyline", "regions", 3],
  ["member", "members", 2],
])("a second Enter in one place finishes a %s", (tool, made, curves) => {
  start(blankModel());
  chooseTool(tool);
  press("right enter right*8 enter up*6 enter enter up*3");
  expect(Object.keys(currentModel()[made])).toHaveLength(1);
  expect(Object.keys(currentModel().curves)).toHaveLength(curves);
  expect(Object.values(currentModel().points).sort()).toEqual([
    [45, 0],
    [45, 30],
    [5, 0],
  ]);
});

test("Enter after a typed corner finishes, and adds none at the cursor", () => {
  start(blankModel());
  chooseTool("polyline");
  press("right enter right*8 enter up*20");
  useEditor.setState({ typed: { x: 20, y: 30 } });
  press("enter enter");
  expect(sketchFor().box).toEqual({ min: [5, 0], max: [45, 30] });
});

test("a fine step is not snapped back to the grid", () => {
  start(blankModel());
  chooseTool("rectangle");
  press("right enter right*4 up*4 shift+right*5 enter");
  // At 4 pixels to the unit, a fine step is the first round number above a quarter.
  expect(sketchFor().box.max).toEqual([27.5, 20]);
});

test("N reaches every item, Enter selects just that one, and Shift adds to it", () => {
  const { regions, curves, points, supports, loads } = plate;
  const seen = new Set();
  for (let i = 0; i < 40; i++) {
    select([]);
    press("n enter");
    expect(selection()).toEqual([cursor().stop.ref]);
    seen.add(JSON.stringify(selection()));
  }
  expect(seen.size).toBe([regions, curves, points, supports, loads].flatMap(Object.keys).length);
  stepTo("Edge left");
  press("enter");
  stepTo("Edge right");
  press("shift+enter");
  expect(selection().map(({ key }) => key)).toEqual(["left", "right"]);
});

test("supports, loads and probes go where N has stepped to", () => {
  start({ ...plate, supports: [], loads: [] });
  for (const [tool, title] of [
    ["support", "Edge left"],
    ["load", "Edge right"],
    ["probe", "Point C"],
  ]) {
    chooseTool(tool);
    stepTo(title);
    press("enter");
  }
  expect(currentModel()).toMatchObject({ supports: [{ on: ["left"] }], loads: [{ on: ["right"] }] });
  expect(Object.values(currentModel().probes)).toMatchObject([{ at: "C" }]);
});

test("Space drags an edge as one undo step, and Esc takes a drag back", () => {
  stepTo("Edge top");
  press("space up*4 escape");
  expect(currentModel()).toBe(plate);
  select([]);
  stepTo("Edge top");
  press("space up*4 space");
  expect(sketchFor().box.max).toEqual(near([200, 120]));
  expect(useDocument.getState().past).toHaveLength(1);
});

test("a hole is resized by its handle", () => {
  stepTo("Edge hole");
  press("enter");
  stepTo("Handle 1, to size");
  press("space right*2 up*2 space");
  // From a radius of 20, by 10 √2 along it, and then to the grid.
  expect(sketchFor().curves.get("hole").u).toEqual(near([35, 0]));
});

test("the view follows the cursor", () => {
  press("right*100");
  expect(cursor().at).toEqual([500, 0]);
  expect(toScreen(cursor().at).x).toBeLessThan(1200);
});

test("in every example each stop has its own name, and each part one that is inside it", () => {
  for (const [id, example] of EXAMPLES) {
    const model = validateModel(example.model);
    start(model);
    const stops = planeStops();
    expect(new Set(stops.map(({ title }) => title)).size, id).toBe(stops.length);
    if (model.nodes || model.physics === "shell") continue;
    const inside = stops.filter(({ ref }) => ref?.kind === "region").map(({ at }) => regionAt(sketchFor(), at));
    expect(inside, id).toEqual(Object.keys(model.regions));
  }
});

test("an explicit mesh has stops for its group, its sides and its nodes", () => {
  const nodes = { 1: [0, 0], 2: [100, 0], 3: [100, 50], 4: [0, 50] };
  const elements = { block: { element: "Q4", material: "steel", cells: { 1: [1, 2, 3, 4] } } };
  const { format, version, units, physics, materials } = plate;
  start(validateModel({ format, version, units, physics, materials, nodes, elements }));
  expect(planeStops().map(({ ref }) => ref.kind)).toEqual([
    "region",
    ...Array(4).fill("patch"),
    ...Array(4).fill("point"),
  ]);
  stepTo("Node 3");
  press("space right*2 space");
  expect(currentModel().nodes[3]).toEqual([110, 50]);
});
