// Building a frame in space from its joints, and giving its members a shape.
import { expect, test } from "vitest";
import { extendMember, joinPoints, withMember, withShape } from "../../../src/model/edits/members.ts";
import { carryProfiles } from "../../../src/model/edits/profiles.ts";
import { Scope } from "../../../src/model/expression/scope.ts";
import { SHAPES } from "../../../src/model/shapes.ts";
import { model, refusal, solved } from "../../support/models.ts";
import { agree, frame, printed, span } from "../../verification/members/frames.ts";

const beam = span(4, {}, { physics: "solid" });

test("a member goes by an offset to a new joint, or to the one that is there", () => {
  const out = extendMember(beam, "B", [0, 0, 3], "beam");
  expect(out.model.points[out.point]).toEqual([4, 0, 3]);
  const back = extendMember(out.model, out.point, [-4, 0, -3], "truss");
  expect(back.point).toBe("A");
  expect(Object.values(back.model.members).map(({ curves }) => curves.length)).toEqual([2, 1]);
  expect(refusal(() => extendMember(beam, "B", [0, 0, 0], "beam")).message).toContain("one place");
  expect(refusal(() => joinPoints(beam, "B", "A", "truss")).message).toContain("already");
});

test("it splits a member that it ends on, and not one that it only crosses in plan", () => {
  const given = frame({ A: [0, 0, 0], B: [4, 2, 6], C: [2, 5, 3] }, "AB", {}, { physics: "solid" });
  const on = extendMember(given, "C", [0, -4, 0], "beam");
  expect([on.model.points[on.point], Object.keys(on.model.curves).length]).toEqual([[2, 1, 3], 3]);
  expect(Object.keys(extendMember(given, "C", [0, -4, 1], "beam").model.curves)).toHaveLength(2);
});

test("a new beam does not take an up that lies along it", () => {
  const { model: next } = extendMember(withMember(beam, "frame", { up: [0, 0, 1] }), "B", [0, 0, 3], "beam");
  const supports = [{ on: ["A"], ux: 0, uy: 0, uz: 0, rx: 0, ry: 0, rz: 0 }];
  expect(solved({ ...next, supports }).mesh.lines).toHaveLength(16);
});

test("two nodes of an explicit mesh are joined by a cell", () => {
  const elements = { plate: { element: "T3", material: "m", cells: { 7: [1, 2, 3] } } };
  const listed = model({ nodes: { 1: [0, 0], 2: [1, 0], 3: [0, 1] }, elements });
  const joined = joinPoints(listed, "1", "3", "truss");
  expect(Object.values(joined.members).map(({ cells }) => cells)).toEqual([{ 8: [1, 3] }]);
  expect(refusal(() => joinPoints(joined, "3", "1", "beam")).message).toContain("already");
});

test("a section, an up and a load that vary in space move with their member", () => {
  const loads = [{ type: "distributed", on: ["AB"], value: [0, "y", "z"] }];
  const draft = span(4, { area: "1 + z", up: [0, 1, "x"] }, { physics: "solid", loads });
  carryProfiles(
    draft,
    new Scope(draft),
    [
      [1, 0],
      [0, 1],
    ],
    [1, 0, 2],
    () => true,
  );
  expect(draft.members.frame).toMatchObject({ area: "1 + (z - 2)", up: [0, 1, "(x - 1)"] });
  expect(draft.loads[0].value).toEqual([0, "y", "(z - 2)"]);
});

test("shapes have their handbook properties", () => {
  // The hollow section 114.3 x 5 of EN 10210, in cm.
  const tube = SHAPES.tube.properties([11.43, 0.5]);
  for (const [value, text] of [
    [tube.area, "17.2"],
    [tube.I, "257"],
    [tube.Iy, "257"],
    [tube.J, "514"],
  ] as const)
    printed(value, text);
  // Timoshenko and Goodier's table for rectangles.
  for (const [ratio, text] of [
    [1, "0.141"],
    [1.5, "0.196"],
    [3, "0.263"],
    [10, "0.312"],
  ] as const)
    printed(SHAPES.rectangle.properties([1, ratio]).J / ratio, text);
  // Thin walls 0.001 thick round a 2 by 1 outline: sums of strips, and Bredt's formula.
  const thin = ({ area, I, Iy }) => [area, I, Iy].map((value) => 1000 * value);
  const [box, i] = [SHAPES.box.properties([2, 1, 0.001]), SHAPES.i.properties([2, 1, 0.001, 0.001])];
  agree([thin(box), 1000 * box.J], [6, 2 + 4 / 3, 1 + 1 / 6, 16 / 6], 2e-3);
  agree([thin(i), 1e9 * i.J], [4, 2 + 2 / 3, 1 / 6, 4 / 3], 2e-3);
  printed(SHAPES.round.properties([2]).shearArea / Math.PI, "0.886");
  expect(refusal(() => withShape(beam, "frame", "tube", [1, 0.5])).message).toContain("too thick");
});
