import { describe, expect, test } from "vitest";
import { choosePhysics } from "../../../src/app/commands/switching.ts";
import { currentModel, loadModel } from "../../../src/app/state/document.ts";
import { EXAMPLES } from "../../../src/content/examples.ts";
import { writeModel } from "../../../src/formats/json.ts";
import { parse, solve } from "../../../src/index.ts";
import { fragmentOf, paste } from "../../../src/model/edits/clipboard.ts";
import { combine } from "../../../src/model/edits/combine.ts";
import { convertUnits } from "../../../src/model/edits/convert-units.ts";
import { fillet } from "../../../src/model/edits/fillet.ts";
import { withPhysics, withSweepType } from "../../../src/model/edits/physics.ts";
import { removeGeometry } from "../../../src/model/edits/remove.ts";
import { renameGeometry, renameMaterial } from "../../../src/model/edits/rename.ts";
import { withAngle } from "../../../src/model/edits/solidify.ts";
import { splitEdge } from "../../../src/model/edits/split.ts";
import { parseStack, stackCode } from "../../../src/model/edits/surfaces/plies.ts";
import { mirrored, rotated } from "../../../src/model/edits/transform.ts";
import { attempt } from "../../../src/model/finding.ts";
import { diagonal } from "../../../src/model/geometry/box.ts";
import { line as segment } from "../../../src/model/geometry/curve.ts";
import { isSurface, PHYSICS } from "../../../src/model/physics.ts";
import { resolve } from "../../../src/model/resolve/resolve.ts";
import { line, model, rectangle, refusal, relativeError, solved } from "../../support/models.ts";

const plain = (given) => JSON.parse(writeModel(given));
const as = (given, ...steps) => steps.reduce((last, physics) => withPhysics(last, physics).model, given);
const examples = [...EXAMPLES].map(([id, example]) => [id, parse(example.model)]);

describe.each(examples)("the example %s", (_, given) => {
  const targets = PHYSICS.filter((physics) => physics !== given.physics && [physics, given.physics].some(isSurface));

  test.each(targets)("becomes a %s, or says why not, and comes straight back whole", (physics) => {
    const there = attempt(() => withPhysics(given, physics));
    if (!there) {
      expect(refusal(() => withPhysics(given, physics)).message).toMatch(/no area|z = 0|mesh of|axis|x = /);
      return;
    }
    const count = ({ supports, loads, probes }) => [supports.length, loads.length, Object.keys(probes).length];
    if (count(there.model).some((now, k) => now < count(given)[k])) expect(there.remarks.join()).toContain("Left out");
    if (isSurface(physics)) resolve(there.model);
    loadModel(given);
    choosePhysics(physics);
    choosePhysics(given.physics);
    expect(plain(currentModel())).toEqual(plain(given));
  });
});

test.each(
  ["plate-with-hole", "thick-tube", "gravity-dam"].flatMap((id) => ["plate", "shell"].map((physics) => [id, physics])),
)("%s solves at once as a %s", (id, physics) => {
  const there = as(parse(EXAMPLES.get(id).model), physics);
  const coarse = { ...there, mesh: { size: diagonal(resolve(there).box) / 6 } };
  expect(() => solved(coarse)).not.toThrow();
});

/** 200 by 40, clamped on the left. With ν = 0 it bends as a beam does. */
const strip = (rest = {}, region = {}) =>
  model({
    ...rectangle(200, 40, { grid: [20, 2], thickness: 4, element: "QM6", ...region }),
    materials: { m: { E: 1000, nu: 0 } },
    supports: [{ on: ["left"], ux: 0, uy: 0 }],
    loads: [{ type: "force", on: ["right"], value: [16, 0] }],
    probes: { u: { at: "C", field: "ux" } },
    ...rest,
  });
const sag = (pressure) => (-pressure * 200 ** 4 * 12) / (8 * 1000 * 4 ** 3);
const tip = { w: { at: "C", field: "uz" } };

test("a fixed strip becomes a cantilever that keeps its pull, and gains a pressure that is named", () => {
  const { model: plate, remarks } = withPhysics(strip(), "plate");
  expect(plate.supports).toEqual([{ on: ["left"], edge: "clamped" }]);
  expect(remarks.join()).toContain("a pressure of");
  const { probes } = solve({ ...plate, probes: { ...plate.probes, ...tip } });
  expect(probes.u).toBeCloseTo((16 * 200) / (1000 * 160), 10);
  expect(relativeError(probes.w, sag(plate.loads[1].value))).toBeLessThan(2e-3);
  expect(Math.abs(probes.w)).toBeLessThan(4);
});

test.each(["plate", "shell"])("even from a file, a %s goes back to the plane model that it was", (physics) => {
  const back = as(parse(writeModel(as(strip(), physics))), "plane-stress");
  expect(plain(back)).toEqual(plain(strip()));
});

test("a plate is as a solid what it was, and comes back with its pressure", () => {
  const plate = { ...as(strip({ loads: [] }), "plate"), probes: tip };
  const solid = as(plate, "solid");
  expect(relativeError(solve(solid).probes.w, sag(plate.loads[0].value))).toBeLessThan(1e-2);
  expect(plain(as(solid, "plate"))).toEqual(plain(plate));
});

test("a frame becomes a shell with its load, and the shell a frame as stiff", () => {
  const frame = model({
    points: { A: [0, 0], B: [100, 0] },
    curves: { a: line("A", "B") },
    members: { all: { curves: ["a"], material: "m", element: "beam", area: 1, I: 1 } },
    materials: { m: { E: 1000, nu: 0 } },
    supports: [{ on: ["A"], ux: 0, uy: 0, rz: 0 }],
    loads: [{ type: "distributed", on: ["all"], value: [0, -1e-4] }],
    probes: { v: { at: "B", field: "uy" } },
  });
  const shell = as(frame, "shell");
  const I = (shell.solid.depth * shell.shells.shell1.thickness ** 3) / 12;
  for (const each of [shell, as(shell, "plane-stress")])
    expect(relativeError(solve(each).probes.v, (-1e-4 * 100 ** 4) / (8 * 1000 * I))).toBeLessThan(1e-3);
  expect(refusal(() => as(frame, "plate")).message).toContain("no area");
  expect(refusal(() => as(shell, "plate")).message).toContain("no area");
});

test("a revolved wall has the hoop stress p r / t, as a whole turn and as a sector", () => {
  const drawn = combine(as(model({ physics: "axisymmetric" }), "shell"), [segment([100, 0], [100, 200])], "partition");
  const whole = {
    ...drawn,
    mesh: { size: 20 },
    supports: [{ on: ["A"], edge: "clamped" }],
    loads: [{ type: "pressure", on: ["shell1"], value: -1 }],
    probes: { hoop: { at: [100, 150], field: "nyy" } },
  };
  for (const each of [whole, withAngle(whole, 30).model])
    expect(relativeError(solve(each).probes.hoop, 100)).toBeLessThan(5e-3);
  expect(withSweepType(whole, "extrude").model).toMatchObject({ physics: "shell", solid: { type: "extrude" } });
});

describe("a laminate", () => {
  const plies = [
    { angle: 30, thickness: 1, material: "ply" },
    { angle: -10, thickness: 2, material: "ply" },
  ];
  const materials = { m: { E: 1000, nu: 0 }, ply: { E1: 20000, E2: 1000, nu12: 0.25, G12: 500, angle: 5 } };
  const plate = strip(
    {
      physics: "plate",
      units: "mm-N",
      materials,
      supports: [{ on: ["left"], edge: "clamped" }],
      loads: [{ type: "pressure", on: ["part"], value: 1e-5 }],
      probes: { w: { at: "C", field: "u" } },
    },
    // A thin element, since the shear stiffness of a laminate is estimated along x and y, and does not quite turn with it.
    { element: "ACM", grid: [6, 2], plies },
  );
  const shell = {
    ...plate,
    physics: "shell",
    regions: {},
    curves: { bottom: plate.curves.bottom, right: plate.curves.right },
    shells: { part: { curves: ["bottom", "right"], material: "m", element: "MITC4", plies, divisions: 4 } },
    solid: { type: "extrude", depth: 50, layers: 2 },
    supports: [{ on: ["A"], edge: "clamped" }],
  };

  test.each([plate, shell])(
    "as a $physics bends the same when turned, mirrored, renamed, copied or in other units",
    (given) => {
      const { w } = solve(given).probes;
      const copy = paste(
        { ...model({ physics: given.physics, units: "mm-N" }), materials: { ply: { E: 1, nu: 0 } } },
        fragmentOf(given, ["part"]),
      ).model;
      const results = [
        rotated(given, ["part"], 37),
        mirrored(given, ["part"], "x"),
        renameMaterial(renameGeometry(renameGeometry(given, "part", "skin"), "bottom", "base"), "ply", "tape"),
        { ...copy, probes: given.probes },
      ];
      for (const each of results) expect(relativeError(solve(each).probes.w, w)).toBeLessThan(1e-6);
      expect(relativeError(solve(convertUnits(given, "m-N")).probes.w, w / 1000)).toBeLessThan(1e-6);
    },
  );

  test("stays on both pieces of a plate, and through a shell", () => {
    const parted = combine(plate, [segment([100, -10], [100, 50])], "partition");
    expect(Object.values(parted.regions).map((region) => region.plies)).toEqual([plies, plies]);
    expect(plain(as(plate, "shell", "plate"))).toEqual(plain(plate));
  });

  test("a shell follows its curves as they are split, rounded, joined and deleted", () => {
    const curvesOf = (each) => each.shells.part.curves.toSorted();
    const split = splitEdge(shell, "bottom", [50, 0]);
    expect(curvesOf(split.model)).toEqual(["bottom", "bottom2", "right"]);
    expect(curvesOf(removeGeometry(split.model, [split.point]))).toEqual(["bottom", "right"]);
    expect(curvesOf(fillet(shell, "B", 5).model)).toEqual(["bottom", "fillet1", "right"]);
    expect(curvesOf(removeGeometry(shell, ["right"]))).toEqual(["bottom"]);
    expect(curvesOf(combine(shell, [segment([50, 0], [50, 30])], "partition"))).toHaveLength(4);
    expect(plain(removeGeometry(shell, ["part"])).curves).toBeUndefined();
  });

  test("is never taken for one material in silence", () => {
    const { model: flat, remarks } = withPhysics(plate, "plane-stress");
    expect([flat.regions.part.plies, flat.regions.part.thickness]).toEqual([undefined, 3]);
    expect(remarks.join()).toContain("plies");
    expect(refusal(() => resolve(strip({ materials }, { plies }))).message).toContain('"plies" need');
  });
});

test.each([
  ["[0/45/-45/90]s", [0, 45, -45, 90, 90, -45, 45, 0]],
  ["[0₂/±45]", [0, 0, 45, -45]],
  ["[0/90]2s", [0, 90, 0, 90, 90, 0, 90, 0]],
  ["[(+-30)2/22.5°]T", [30, -30, 30, -30, 22.5]],
  ["0 / −60", [0, -60]],
])("the stack %s", (text, angles) => {
  expect(parseStack(text)).toEqual(angles);
  expect(parseStack(stackCode(angles.map((angle) => ({ angle }))))).toEqual(angles);
});

test.each(["", "[]", "[0//90]", "[0/90", "[0/x]s", "[0,90]", "[452]", "[0]0", "[0/90]99999999999"])(
  "the stack %j is refused",
  (text) => {
    expect(refusal(() => parseStack(text)).message).toContain("The stack");
  },
);
