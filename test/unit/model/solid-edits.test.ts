import { describe, expect, test } from "vitest";
import { writeModel } from "../../../src/formats/json.ts";
import { solve } from "../../../src/index.ts";
import { fragmentOf, paste } from "../../../src/model/edits/clipboard.ts";
import { combine } from "../../../src/model/edits/combine.ts";
import { convertUnits } from "../../../src/model/edits/convert-units.ts";
import { withPhysics, withSweepType } from "../../../src/model/edits/physics.ts";
import { loadedArea, loadedLength } from "../../../src/model/edits/places.ts";
import { withAngle } from "../../../src/model/edits/solidify.ts";
import { mirrored, rotated, translate } from "../../../src/model/edits/transform.ts";
import { polygon } from "../../../src/model/geometry/shapes.ts";
import { sketchOf } from "../../../src/model/sketch.ts";
import { line, model, rectangle, refusal, relativeError } from "../../support/models.ts";

const [E, nu] = [1000, 0.3];
const plain = (given) => JSON.parse(writeModel(given));
const solid = (given) => withPhysics(given, "solid").model;

/** 200 by 40, pulled by 600 in all. */
const strip = (physics, region = {}, rest = {}) =>
  model({
    physics,
    ...rectangle(200, 40, { grid: [2, 1], ...region }),
    supports: [
      { on: ["left"], un: 0 },
      { on: ["A"], uy: 0 },
    ],
    loads: [{ type: "force", on: ["right"], value: [600, 0] }],
    probes: { sxx: { at: [70, 10], field: "sxx" }, szz: { at: [70, 10], field: "szz" }, u: { at: "C", field: "ux" } },
    ...rest,
  });

/** A tube of radii 1 and 2, with a pressure of 3 in it and a pull of 6π on its end. */
const tube = model({
  physics: "axisymmetric",
  ...rectangle(1, 0.5, { grid: [8, 1], element: "Q8" }, [1, 0]),
  supports: [{ on: ["bottom"], uy: 0 }],
  loads: [
    { type: "pressure", on: ["left"], value: 3 },
    { type: "force", on: ["top"], value: [0, 6 * Math.PI] },
  ],
  probes: { bore: { at: "D", field: "ux" }, axial: { at: [1.5, 0.25], field: "syy" } },
});

describe("an extrusion has the plane model's answer", () => {
  test.each([
    ["plane-stress", 3, "T3"],
    ["plane-stress", undefined, "Q8"],
    ["plane-strain", undefined, "T6"],
    ["plane-strain", "2*2", "QM6"],
  ])("%s, thickness %s, %s", (physics, thickness, element) => {
    const plane = strip(physics, { thickness, element });
    const stress = 600 / 40 / { 3: 3, undefined: 1, "2*2": 4 }[thickness];
    const isLong = physics === "plane-strain";
    const { probes } = solve(solid(plane));
    expect(probes.sxx).toBeCloseTo(stress, 8);
    expect(probes.szz).toBeCloseTo(isLong ? nu * stress : 0, 8);
    expect(probes.u).toBeCloseTo((200 * stress * (isLong ? 1 - nu ** 2 : 1)) / E, 8);
    expect(plain(withPhysics(solid(plane), physics).model)).toEqual(plain(plane));
  });

  test("a fixed edge holds along z too, and nothing else does", () => {
    const plane = strip("plane-stress", {}, { supports: [{ on: ["left"], ux: 0, uy: 0 }] });
    expect(solid(plane).supports).toEqual([{ on: ["left"], ux: 0, uy: 0, uz: 0 }]);
  });

  test("a force that is a formula, and an equation, come back as they were", () => {
    const plane = strip(
      "plane-stress",
      {},
      {
        parameters: { F: { value: 300 } },
        loads: [{ type: "force", on: ["right"], value: ["F + 300", 0] }],
        constraints: [{ terms: ["B", "C"].map((at, i) => ({ at, dof: "ux", factor: 1 - 2 * i })) }],
      },
    );
    expect(solve(solid(plane)).probes.sxx).toBeCloseTo(15, 8);
    expect(plain(withPhysics(solid(plane), "plane-stress").model)).toEqual(plain(plane));
  });

  test("an orthotropic sheet gains the constants that it lacks, and says so", () => {
    const materials = { m: { E1: 2000, E2: 100, nu12: 0.25, G12: 50 } };
    const { model: result, remarks } = withPhysics(strip("plane-stress", {}, { materials }), "solid");
    expect(solve(result).probes.u).toBeCloseTo((200 * 15) / 2000, 8);
    expect(remarks.join()).toContain("E3, nu13, nu23, G13, G23");
  });
});

describe("a revolution has the ring's answer", () => {
  // Lamé: the radial and hoop stresses at the bore are -3 and 5, and the axial one is 2.
  const bore = (5 - nu * (-3 + 2)) / E;
  test.each([[[]], [[30]], [[180]], [[360]], [[360, 45]]])("after the angles %j", (angles) => {
    const result = angles.reduce((last, angle) => withAngle(last, angle).model, solid(tube));
    const { probes, reaction } = solve(result);
    expect(relativeError(probes.bore, bore)).toBeLessThan(1e-3);
    expect(relativeError(probes.axial, 2)).toBeLessThan(5e-3);
    expect(reaction[1]).toBeCloseTo((-6 * Math.PI * (angles.at(-1) ?? 90)) / 360, 8);
    const { solid: _, loads, ...back } = plain(withPhysics(result, "axisymmetric").model);
    expect({ ...back, loads: tube.loads }).toEqual(plain(tube));
    expect(loads[1].value[1]).toBeCloseTo(6 * Math.PI, 10);
  });

  test("a shaft that is held on its axis", () => {
    const shaft = model({
      physics: "axisymmetric",
      ...rectangle(1, 2, { grid: [1, 1] }),
      supports: [{ on: ["left", "bottom"], symmetry: true }],
      loads: [{ type: "traction", on: ["top"], value: [0, 5] }],
      probes: { u: { at: "C", field: "uy" } },
    });
    for (const result of [solid(shaft), withAngle(solid(shaft), 360).model])
      expect(relativeError(solve(result).probes.u, 10 / E)).toBeLessThan(1e-3);
  });

  test("the areas and lengths that totals are shown by", () => {
    const quarter = solid(tube);
    const sketch = sketchOf(quarter);
    expect(loadedArea(quarter, sketch, ["top"])).toBeCloseTo((3 * Math.PI) / 4, 10);
    expect(loadedArea(quarter, sketch, ["part"], 1)).toBeCloseTo(0.5, 10);
    expect(loadedLength(quarter, sketch, ["C"])).toBeCloseTo(Math.PI, 10);
    expect(loadedLength(quarter, sketch, ["top"], 0)).toBeCloseTo(1, 10);
  });
});

describe("a frame goes into space", () => {
  const frame = (element, rest) =>
    model({
      points: { A: [0, 0], B: [4, 3], C: [8, 0] },
      curves: { a: line("A", "B"), b: line("B", "C") },
      members: { all: { curves: ["a", "b"], material: "m", element, area: 2, I: 0.1 } },
      supports: [{ on: ["A", "C"], ux: 0, uy: 0 }],
      loads: [{ type: "force", on: ["B"], value: [0, -12] }],
      probes: { v: { at: "B", field: "uy" } },
      ...rest,
    });

  test("two bars sag by P L / (2 E A sin² α)", () => {
    const plane = frame("truss");
    expect(solve(solid(plane)).probes.v).toBeCloseTo((-12 * 5) / (2 * E * 2 * 0.36), 10);
    expect(plain(withPhysics(solid(plane), "plane-stress").model)).toEqual(plain(plane));
  });

  test("a beam on a pin and a roller sags by P L³ / 48 E I, and does not spin", () => {
    const plane = frame("beam", {
      points: { A: [0, 0], B: [4, 0], C: [8, 0] },
      supports: [
        { on: ["A"], ux: 0, uy: 0 },
        { on: ["C"], uy: 0 },
      ],
    });
    expect(solve(solid(plane)).probes.v).toBeCloseTo((-12 * 512) / (48 * E * 0.1), 10);
  });

  test("a z outlasts moving, turning and mirroring, and keeps the frame from the plane", () => {
    const raised = translate(solid(frame("beam")), ["B"], [0, 0, 2]);
    raised.loads[0].value = [1, 0, 7];
    raised.members.all.up = [1, 0, 1];
    const result = mirrored(rotated(translate(raised, ["all"], [1, 1]), ["all"], 90), ["all"], "y");
    expect(result.points.B[2]).toBe(2);
    expect(result.members.all.up).toEqual([0, -1, 1]);
    expect(result.loads[0].value).toEqual([0, -1, 7]);
    expect(refusal(() => withPhysics(result, "plane-stress")).message).toContain('"B"');
  });

  test("a three-hinged arch thrusts by P L / 4 h", () => {
    const arch = frame("beam");
    arch.members.all.hinges = ["B"];
    arch.supports = ["A", "C"].map((name) => ({ on: [name], ux: 0, uy: 0 }));
    expect(solve(solid(arch)).supports[0].force[0]).toBeCloseTo((12 * 8) / (4 * 3), 8);
  });

  test("but not with parts beside it", () => {
    const members = { rib: { curves: ["top"], material: "m", element: "truss", area: 1 } };
    expect(refusal(() => solid(strip("plane-stress", {}, { members }))).message).toContain("both parts and members");
  });
});

test("going back to the plane names what it cannot keep", () => {
  const given = solid(strip("plane-stress", { thickness: 2 }));
  given.solid.depth = 8;
  given.loads.push(
    { type: "pressure", on: ["part"], level: 1, value: 1 },
    { type: "traction", on: ["top"], value: [1, 0, 2] },
    { type: "pressure", on: ["top"], value: "z" },
  );
  given.probes.w = { at: "C", field: "uz" };
  const { model: flat, remarks } = withPhysics(given, "plane-stress");
  expect(flat.regions.part.thickness).toBe(8);
  expect(flat.loads.slice(1)).toEqual([{ type: "traction", on: ["top"], value: [1, 0] }]);
  expect(remarks).toEqual([expect.stringContaining('Load 2, Load 4, Probe "w"'), expect.stringContaining("Load 3")]);
});

test("a drawing across the axis cannot be revolved", () => {
  const across = translate(strip("plane-stress"), ["part"], [-5, 0]);
  expect(refusal(() => withSweepType(across, "revolve")).message).toContain("x = -5");
});

test("a solid keeps its answer through turning, copying and a change of units", () => {
  const given = solid({ ...strip("plane-strain", { thickness: 3 }), units: "mm-N" });
  expect(solve(rotated(given, ["part"], 180)).probes.sxx).toBeCloseTo(5, 8);
  expect(relativeError(solve(convertUnits(given, "m-N")).probes.sxx, 5e6)).toBeLessThan(1e-9);
  for (const from of [given, strip("plane-strain", { thickness: 3 })]) {
    const { model: doubled } = paste(given, fragmentOf(from, ["part"]), [100, 100]);
    doubled.probes.szz.at = [100, 100];
    expect(solve(doubled).probes.szz).toBeCloseTo(nu * 5, 8);
  }
});

test("the first part of an empty solid model has a solid element and a depth", () => {
  const corners = [
    [0, 0],
    [300, 0],
    [0, 400],
  ];
  const drawn = combine(solid(model({})), polygon(corners), "add");
  expect(drawn.solid).toEqual({ type: "extrude", depth: 10 });
  expect(Object.values(drawn.regions)[0].element).toBe("Wedge15");
});
