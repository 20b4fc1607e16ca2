import { beforeEach, expect, test } from "vitest";
import { camera, toWorld } from "../../../src/app/state/camera.ts";
import { blankModel, currentModel, loadModel, sketchFor, undo, useDocument } from "../../../src/app/state/document.ts";
import { chooseTool, editor, useEditor } from "../../../src/app/state/editor.ts";
import { selection } from "../../../src/app/state/selection.ts";
import { gestures } from "../../../src/app/tools/gestures.ts";
import { toolState } from "../../../src/app/tools/machine.ts";
import { currentHandles } from "../../../src/app/tools/select/handles.ts";
import { solve } from "../../../src/index.ts";
import { sample } from "../../support/models.ts";
import { begin, click, drag, input, notices } from "./hand.ts";

const plate = { ...sample("plate-with-hole"), probes: {}, mesh: { size: 20 } };
const handle = (kind) => currentHandles().find((each) => each.kind === kind).at;
const selected = () =>
  selection()
    .map(({ key }) => key)
    .sort();
beforeEach(() => begin(plate));

test.each([
  [[201, 101], "point", [200, 100]],
  [[101, 99], "midpoint", [100, 100]],
  [[100.5, 71], "midpoint", [100, 70]],
  [[44.3, 101.2], "curve", [45, 100]],
  [[30.6, 50.9], "aligned", [30, 50]],
  [[30.6, 24.2], "grid", [30, 25]],
  [[32.45, 22.55], "free", [32.5, 22.5]],
])("the pointer at %j snaps to a %s", (place, kind, at) => {
  chooseTool("rectangle");
  gestures.move(input(place));
  expect(editor().overlay.snap).toMatchObject({ kind, at: at.map((value) => expect.closeTo(value, 10)) });
});

test("a circle over an edge makes a notch, and with Alt a boss", () => {
  for (const [alt, top] of [
    [false, 100],
    [true, 110],
  ]) {
    begin(plate);
    chooseTool("circle");
    drag([50, 100], [60, 100], { alt });
    expect(sketchFor().box.max[1]).toBeCloseTo(top, 10);
    expect(Object.values(currentModel().curves).filter(({ type }) => type === "arc")).toHaveLength(1);
  }
});

test("a polyline takes a locked angle, a typed length and a tangent arc", () => {
  begin(blankModel());
  chooseTool("polyline");
  click([0, 0]);
  click([60, 3], { shift: true });
  toolState().key("a");
  click([60, 40]);
  toolState().key("a");
  useEditor.setState({ typed: { Length: 60, Angle: 180 } });
  toolState().confirm(gestures.pointer);
  click([0.5, 0.5]);
  expect(Object.values(currentModel().points)).toEqual([
    [0, 0],
    [60, 0],
    [60, 40],
    [0, 40],
  ]);
  expect(currentModel().curves.arc1.sweep).toBe(180);
  expect(useDocument.getState().past).toHaveLength(1);
});

test("an outline that crosses itself is refused, and can still be mended", () => {
  begin(blankModel());
  chooseTool("polyline");
  for (const corner of [
    [0, 0],
    [50, 0],
    [0, 50],
    [50, 50],
    [0, 0],
  ])
    click(corner);
  expect(notices()[0]).toContain("crosses itself");
  toolState().key("backspace");
  click([0, 0]);
  expect(Object.keys(currentModel().curves)).toHaveLength(3);
});

test("one line across a part divides it", () => {
  chooseTool("polyline");
  for (const place of [
    [40, -20],
    [40, 120],
    [40, 120],
  ])
    click(place);
  expect(Object.keys(currentModel().regions)).toHaveLength(2);
});

test("an ellipse is drawn from its centre", () => {
  chooseTool("ellipse");
  drag([40, 30], [60, 40]);
  expect(currentModel().curves.ellipse1).toMatchObject({ radius: 10, aspect: 2 });
});

test("clicks, Shift and a box select", () => {
  click([50, 0]);
  click([50, 100], { shift: true });
  expect(selected()).toEqual(["bottom", "top"]);
  click([50, 0], { shift: true });
  expect(selected()).toEqual(["top"]);
  drag([-30, -30], [150, 130]);
  expect(selected()).toEqual(["hole", "left"]);
  drag([-30, -30], [240, 130]);
  expect(selected()).toEqual(["plate"]);
});

test("an edge moves square to itself, a whole drag is one undo step, and Esc takes one back", () => {
  gestures.down(input([50, 100]));
  for (const y of [105, 110, 120]) gestures.move(input([58, y]));
  gestures.up(input([58, 120]));
  expect([currentModel().points.C, currentModel().points.D]).toEqual([
    [200, 120],
    [0, 120],
  ]);
  undo();
  expect(currentModel()).toBe(plate);
  gestures.down(input([200, 0]));
  gestures.move(input([230, -20]));
  gestures.abort();
  gestures.up(input([230, -20]));
  expect(currentModel()).toBe(plate);
});

test("handles resize a hole through its parameter, bend an edge and turn a part", () => {
  click([100, 45]);
  drag(handle("size"), [130, 50]);
  expect([currentModel().curves.hole.radius, currentModel().parameters.r.value]).toEqual(["r", 30]);
  click([50, 0]);
  drag(handle("bend"), [100, -100]);
  expect(currentModel().curves.bottom).toMatchObject({ type: "arc", sweep: 180 });
  undo();
  click([30, 30]);
  drag(handle("turn"), [-20, 50]);
  expect(currentModel().points.A).toEqual([150, -50]);
});

test("a load's arrow is dragged for its size and its direction", () => {
  const [x, y] = toWorld(handle("arrow"));
  drag([x, y], [200 + 2 * (x - 200), y]);
  expect(solve(currentModel()).reaction[0]).toBeCloseTo(-50000, 4);
  drag(handle("arrow"), [200.25, y - (x - 200.25)]);
  expect(solve(currentModel()).reaction).toEqual([expect.closeTo(0, 4), expect.closeTo(50000, 4)]);
});

test("a pin in the middle of an edge gets a point there", () => {
  useEditor.setState({ tool: "support", supportKind: "pinned" });
  click([150, 0]);
  const { supports, points } = currentModel();
  expect(points[supports[2].on[0]]).toEqual([150, 0]);
});

test("a second finger cancels a drag, and a wheel zooms where a trackpad pans", () => {
  gestures.down(input([100, 45], { touch: true }));
  gestures.move(input([60, 45], { touch: true }));
  expect(currentModel()).not.toBe(plate);
  gestures.down(input([150, 45], { id: 2, touch: true }));
  for (const id of [1, 2]) gestures.up(input([60, 45], { id, touch: true }));
  expect(currentModel()).toBe(plate);

  const scroll = { screen: { x: 600, y: 400 }, pinch: false, notched: false };
  gestures.wheel({ ...scroll, dx: 8, dy: 4, time: 0 });
  expect(camera()).toMatchObject({ zoom: 4, center: [102, 49] });
  gestures.wheel({ ...scroll, dx: 0, dy: -120, time: 1000 });
  expect(camera().zoom).toBeGreaterThan(4.5);
});

test("a Cut that was chosen in one document does not swallow the first shape of the next", () => {
  useEditor.setState({ operation: "cut" });
  loadModel(blankModel());
  chooseTool("rectangle");
  drag([0, 0], [100, 50]);
  expect(Object.keys(currentModel().regions)).toHaveLength(1);
});

test("a new document starts with the usual support, load and member", () => {
  useEditor.setState({ supportKind: "roller", loadType: "pressure", memberKind: "spring" });
  loadModel(blankModel());
  expect(editor()).toMatchObject({ supportKind: "fixed", loadType: "force", memberKind: "beam" });
});
