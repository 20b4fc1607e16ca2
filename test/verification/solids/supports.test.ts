// Every kind of support on a solid, against closed forms, and what is refused.
import { expect, test } from "vitest";
import { model, rectangle, refusal, sector, solved } from "../../support/models.ts";
import { block, expectNear, motionAt, stressAt, tube } from "../../support/solids.ts";

const materials = { m: { E: 1000, nu: 0.25, alpha: 1e-3 } };
const HELD = { ux: 0, uy: 0, uz: 0 };
const SIZE = [4, 1, 2];

test.each([
  ["a tangential traction", { loads: [{ type: "traction", on: ["top"], axes: "cylindrical", value: [0, 0, "4*x"] }] }],
  ["a tangential displacement", { supports: [{ on: ["top"], axes: "cylindrical", uz: "0.03*x" }] }],
])("a tube is twisted by %s as Coulomb says", (_, { loads = [], supports = [] }) => {
  const solution = solved(
    tube([1, 2, 3], "Hex20", { materials, loads, supports: [{ on: ["bottom"], ...HELD }, ...supports] }, [1, 1, 16]),
  );
  // τ = G θ r with G = 400 and θ = 0.01. Tangential is from x towards z, which is clockwise about y.
  expectNear(motionAt(solution, [0, 3, 2]), [-0.06, 0, 0], 1e-3);
  expectNear(stressAt(solution, [1.5, 1, 0]), [0, 0, 0, 0, 6, 0], 1e-3);
  expectNear(solution.reactions.spatial.moments[0], [0, 4 * (Math.PI / 2) * 15, 0], 1e-3);
});

// Lamé: a bore of radius 1 is opened by 0.01 in plane strain, and the outside, of radius 2, is free. u = A r + B / r.
const [A, B] = [0.01 / 9, 0.08 / 9];
const opened = (r) => [1600 * A - (800 * B) / r ** 2, 800 * A, 1600 * A + (800 * B) / r ** 2];

test.each([
  ["un", { un: -0.01 }],
  ["cylindrical ux", { axes: "cylindrical", ux: 0.01 }],
  ["un along a cylindrical direction", { axes: "cylindrical", direction: [2, 0, 0], un: 0.01 }],
])("a revolved tube whose bore is opened by %s follows Lamé", (_, support) => {
  const supports = [
    { on: ["left"], ...support },
    { on: ["bottom", "top"], un: 0 },
    ...[0, 1].map((level) => ({ on: ["part"], level, symmetry: true })),
  ];
  const solution = solved(tube([1, 2, 0.3], "Hex20", { materials, supports }, [10, 1, 4, 60]));
  expectNear(
    motionAt(solution, [Math.sqrt(3), 0.1, 1]),
    [Math.sqrt(3) / 2, 0, 1 / 2].map((part) => part * (2 * A + B / 2)),
    1e-4,
  );
  expectNear(stressAt(solution, [1.5, 0.1, 0]), [...opened(1.5), 0, 0, 0], 0.01);
});

test.each(["Wedge15", "Tet10"])("so does an extruded one of %s", (element) => {
  const supports = [
    { on: ["left"], un: -0.01 },
    { on: ["bottom", "top"], symmetry: true },
    { on: ["part"], uz: 0 },
  ];
  const solid = { type: "extrude", depth: 0.2, layers: 1 };
  const given = model({ ...sector(1, 2, 40, { element, grid: [6, 5] }), physics: "solid", solid, materials, supports });
  expectNear(motionAt(solved(given), [2, 0, 0.1]), [2 * A + B / 2, 0, 0], 1e-3);
});

test("a hoop strain and a radial traction in cylindrical axes give a tube the same answer as a ring", () => {
  const loads = [
    { type: "initial-strain", axes: "cylindrical", value: [0.01, 0, 0, "0.004*x"] },
    { type: "traction", axes: "cylindrical", on: ["left"], value: [3, 0] },
  ];
  const ends = { on: ["bottom", "top"], uy: 0 };
  const cuts = [0, 1].map((level) => ({ on: ["part"], level, un: 0 }));
  const given = tube([1, 2, 0.3], "Hex20", { materials, loads, supports: [ends, ...cuts] }, [4, 1, 4, 60]);
  const ring = model({
    ...rectangle(1, 0.3, { element: "Q8", grid: [4, 1] }, [1, 0]),
    physics: "axisymmetric",
    materials,
    loads,
    supports: [ends],
  });
  const radial = solved(ring).valueAt([2, 0], "ux");
  expectNear(motionAt(solved(given), [1, 0, Math.sqrt(3)]), [radial / 2, 0, (radial * Math.sqrt(3)) / 2], 1e-3);
});

test("a roller along a direction takes a force along just that, and statics gives its size", () => {
  const supports = [
    { on: ["A"], ...HELD },
    { on: ["C"], level: 1, direction: [1, 2, 2], un: 0.003 },
  ];
  const loads = [{ type: "force", on: ["right"], value: [0, -7, 0] }];
  const solution = solved(block(SIZE, "Hex8", { materials, supports, loads }));
  // About the hinge along z: R (4 × 2 - 1 × 1) = 7 × 4.
  expectNear(solution.reactions.bySupport[1], [4, 8, 8]);
  const [ux, uy, uz] = motionAt(solution, SIZE);
  expectNear([(ux + 2 * uy + 2 * uz) / 3], [0.003]);
});

test("constraints keep an end flat under a corner force, and gear one face to another", () => {
  const supports = [
    { on: ["left", "bottom"], symmetry: true },
    { on: ["part"], level: 0, uz: 0 },
  ];
  const flat = { on: ["part"], level: 1, same: "uz" };
  const loads = [{ type: "force", on: ["C"], level: 1, value: [0, 0, 20] }];
  const pulled = (constraints) => solved(block(SIZE, "Tet10", { materials, supports, loads, constraints }));
  expectNear(stressAt(pulled([flat]), [1, 0.3, 1]), [0, 0, 5, 0, 0, 0]);
  // With ux = 2 uz at the far corner, εxx = εzz, and the force does the work of both: 20 × 2 = (σxx + σzz) × 8.
  const terms = [
    { at: "C", level: 1, dof: "ux" },
    { at: "C", level: 1, dof: "uz", factor: -2 },
  ];
  expectNear(stressAt(pulled([flat, { on: ["right"], same: "ux" }, { terms }]), [1, 0.3, 1]), [2.5, 0, 2.5, 0, 0, 0]);
});

const support = (entry) => ({ supports: [{ on: ["left"], ...HELD, ...entry }] });
const load = (entry) => ({ ...support({}), loads: [entry] });
const ORTHOTROPIC = { E1: 9, E2: 8, E3: 7, nu12: 0.2, nu13: 0.2, nu23: 0.2, G12: 3 };

test.each([
  [support({ level: 1.5 }), /Support 1.*level.*1\.5/],
  [{ supports: [{ on: ["left"], un: 0, direction: [0, 0, 0] }] }, /Support 1.*"direction" has no length/],
  [{ supports: [{ on: ["left"], un: 0, direction: [1, 0, 0], angle: 3 }] }, /Support 1.*not both/],
  [support({ direction: [1, 0, 0] }), /Support 1.*"un", which is not given/],
  [{ supports: [{ on: ["part"], un: 0 }] }, /Support 1.*no normal/],
  [{ supports: [{ on: ["A"], un: 0 }] }, /Support 1.*"direction"/],
  [support({ rx: 0.1 }), /Support 1/],
  [load({ type: "pressure", on: ["A"], value: 1 }), /Load 1.*"A" is an edge/],
  [load({ type: "pressure", on: ["part"], value: 1 }), /Load 1.*"part" is a region/],
  [load({ type: "pressure", on: ["part"], level: 0.5, value: 1 }), /Load 1.*no outside/],
  [load({ type: "distributed", on: ["top"], value: [0, 1, 0] }), /Load 1.*"top" is a face/],
  [load({ type: "force", on: ["C", "top"], value: [0, 1, 0] }), /Load 1.*cannot be shared/],
  [load({ type: "moment", on: ["C"], value: [1, 0, 0] }), /Load 1.*moment/],
  [load({ type: "spin", value: 1, axis: [0, 0, 0] }), /Load 1.*"axis" has no length/],
  [load({ type: "nodal-temperature", value: { 1: 5 } }), /Load 1.*node numbers/],
  [{ materials: { m: ORTHOTROPIC } }, /"m".*"G13"/],
  [{ solid: undefined }, /extruded or revolved/],
  [{ solid: { type: "extrude", depth: 0 } }, /solid.*depth/],
  [{ solid: { type: "extrude", depth: 1, layers: 1.5 } }, /layers.*whole number/],
  [{ solid: { type: "revolve", angle: 400 } }, /angle.*360/],
])("a solid refuses %j", (parts, message) => {
  expect(refusal(() => solved(block(SIZE, "Hex8", parts))).message).toMatch(message);
});

test.each([
  [support({ uz: 1 }), /Support 1.*uz needs the physics "solid"/],
  [support({ level: 0 }), /Support 1.*"level"/],
  [support({ axes: "cylindrical" }), /Support 1.*"axes" need/],
  [{ supports: [{ on: ["left"], un: 0, direction: [1, 0, 1] }] }, /Support 1.*solid/],
  [load({ type: "force", on: ["C"], value: [0, 0, 1] }), /Load 1.*z needs/],
  [load({ type: "pressure", on: ["top"], value: "z" }), /Load 1.*z/],
  [load({ type: "initial-stress", value: [0, 0, 0, 0, 1, 0] }), /Load 1.*yz needs/],
  [load({ type: "spin", value: 1, axis: [1, 0, 0] }), /Load 1.*"axis" needs/],
  [rectangle(4, 1, { element: "Hex8" }), /Hex8/],
])("a plane model refuses %j", (parts, message) => {
  expect(refusal(() => solved(model({ ...rectangle(4, 1), ...parts }))).message).toMatch(message);
});
