import { expect, test } from "vitest";
import { drawMember, withOwnMember, withoutMemberOn } from "../../../src/model/edits/members.ts";
import { splitEdge } from "../../../src/model/edits/split.ts";
import { resolve } from "../../../src/model/resolve/resolve.ts";
import { sample } from "../../support/models.ts";

const plate = sample("plate-with-hole");

test("a member drawn along an edge of several pieces stiffens each, and adds no curve", () => {
  const { model: split } = splitEdge(plate, "top", [80, 100]);
  const model = drawMember(split, [0, 100], [200, 100], "truss");
  expect(model.curves).toEqual(split.curves);
  expect(resolve(model).members[0].spans.map(({ bonded }) => bonded)).toEqual([true, true]);
  expect(() => drawMember(model, [200, 100], [0, 100], "beam")).toThrow("a member there already");
});

test("taking the stiffener off one edge leaves the edge and the other stiffener", () => {
  const both = drawMember(drawMember(plate, [0, 100], [200, 100], "beam"), [0, 0], [200, 0], "beam");
  const model = withoutMemberOn(both, "top");
  expect(model.curves).toEqual(plate.curves);
  expect(Object.values(model.members).map(({ curves }) => curves)).toEqual([["bottom"]]);
});

test("a curve that is given its own section keeps its loads", () => {
  const both = drawMember(drawMember(plate, [0, 100], [200, 100], "beam"), [0, 0], [200, 0], "beam");
  const model = withOwnMember({ ...both, loads: [{ type: "distributed", on: ["beams1"], value: [0, -1] }] }, "top");
  expect(model.loads[0].on.flatMap((name) => model.members[name].curves).sort()).toEqual(["bottom", "top"]);
});
