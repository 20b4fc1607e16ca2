import { describe, expect, it } from "vitest";
import { planOf } from "../../../src/app/compare/plan.ts";
import { eyeOf, orbitOf, project, STANDARD_VIEWS } from "../../../src/app/state/orbit.ts";
import { pickAt } from "../../../src/app/viewport/space/picking.ts";
import { Sight } from "../../../src/app/viewport/space/sight.ts";
import { vectorsOf } from "../../../src/app/viewport/space/symbols/loads.ts";
import { crossInSpace, distance, norm, subtract } from "../../../src/model/geometry/vector.ts";
import { placeKey } from "../../../src/model/resolve/place-key.ts";
import { validateModel } from "../../../src/model/validate.ts";
import { Engine } from "../../../workers/engine.ts";

const line = (from, to) => ({ type: "line", from, to });
const HEAD = { format: "hourglass", version: 1, units: "none", physics: "solid", materials: { m: { E: 100, nu: 0 } } };

/** From x0 to 4, and 2 high. */
const swept = (element, solid, x0, rest) =>
  validateModel({
    ...HEAD,
    solid,
    points: { a: [x0, 0], b: [4, 0], c: [4, 2], d: [x0, 2] },
    curves: { s: line("a", "b"), e: line("b", "c"), n: line("c", "d"), w: line("d", "a") },
    regions: { r: { boundary: ["s", "e", "n", "w"], material: "m", element, grid: [2, 2] } },
    ...rest,
  });

/** Stretched by 0.03 along x. */
const block = (element, rest = {}) =>
  swept(element, { type: "extrude", depth: 3, layers: 2 }, 0, {
    supports: [{ on: ["w"], ux: 0, uy: 0, uz: 0 }],
    loads: [{ type: "traction", on: ["e"], value: [3, 0, 0] }],
    ...rest,
  });

const show = (model, display = {}, engine = new Engine()) =>
  engine.solve({ model, field: "ux", averaged: true, preview: false, ...display });

const vertex = ({ origin, positions }, i) => origin.map((part, k) => part + positions[3 * i + k]);

function areaOf(picture, from, to) {
  let area = 0;
  for (let t = from; t < to; t++) {
    const [a, b, c] = [0, 1, 2].map((k) => vertex(picture, picture.triangles[3 * t + k]));
    area += norm(crossInSpace(subtract(b, a), subtract(c, a))) / 2;
  }
  return area;
}
const skinArea = (picture) => areaOf(picture, 0, picture.starts.at(-1));
const cutArea = (picture) => areaOf(picture, picture.starts.at(-1), picture.triangles.length / 3);
const lengthOf = (picture, pairs) =>
  [...pairs].reduce(
    (sum, to, i) => sum + (i % 2 ? distance(vertex(picture, pairs[i - 1]), vertex(picture, to)) : 0),
    0,
  );

function looking(model, { solid, motion }, factor = 0) {
  const frame = { width: 800, height: 600, box: solid.box, padding: [50, 50, 50, 50] };
  const eye = eyeOf({ ...STANDARD_VIEWS.oblique, upright: "y" }, frame);
  return (at) => pickAt(project(at, eye), new Sight(eye, solid, motion?.reach ?? 0, factor, false), model, 6);
}

describe.each(["Hex8", "Hex20", "Wedge6", "Wedge15", "Tet4", "Tet10"])("a block of %s", (element) => {
  const engine = new Engine();
  it.each([0.3, 0.5])("is drawn as its skin, its twelve edges and its cut at %f, with the exact field", (share) => {
    const { solid, extremes } = show(block(element), { cut: { axis: 1, share, flipped: false } }, engine);
    expect(skinArea(solid)).toBeCloseTo(2 * (4 * 2 + 4 * 3 + 2 * 3), 4);
    expect(cutArea(solid)).toBeCloseTo(4 * 3, 4);
    expect(lengthOf(solid, solid.outline)).toBeCloseTo(4 * (4 + 2 + 3) + 2 * (4 + 3), 3);
    expect(vertex(solid, solid.triangles.at(-1))[1]).toBeCloseTo(2 * share, 4);
    const errors = solid.values.map((value, i) => Math.abs(value * extremes.max.value - 0.03 * vertex(solid, i)[0]));
    expect(errors.reduce((a, b) => Math.max(a, b))).toBeLessThan(1e-6);
  });
});

describe("a tube", () => {
  const tube = (element) =>
    swept(element, { type: "revolve", layers: 12 }, 2, {
      supports: [{ on: ["s"], ux: 0, uy: 0, uz: 0 }],
      loads: [{ type: "traction", on: ["n"], axes: "cylindrical", value: [0, 0, "x"] }],
    });

  it("is drawn round, and so is its cut", () => {
    const { solid } = show(tube("Hex20"), { cut: { axis: 1, share: 0.4, flipped: true } });
    // Twelve flat sides would be 4.5 % short.
    expect(cutArea(solid) / (Math.PI * (16 - 4))).toBeCloseTo(1, 2);
    expect(skinArea(solid) / (2 * Math.PI * (4 + 2) * 2 + 2 * Math.PI * (16 - 4))).toBeCloseTo(1, 2);
  });

  it("has a twisting load drawn round its axis", () => {
    const model = tube("Hex20");
    const { sites } = show(model).solid.stands.get(placeKey(model.loads[0]));
    expect(sites.length).toBeGreaterThan(7);
    for (const site of sites) {
      expect(distance(site.normal, [0, 1, 0])).toBeLessThan(1e-9);
      expect(distance(vectorsOf(model.loads[0], model)(site), [-site.at[2], 0, site.at[0]])).toBeLessThan(1e-9);
    }
  });

  it("gives a value wherever its flat-sided bore is picked", () => {
    const [model, engine] = [tube("Hex8"), new Engine()];
    const { ref, at } = looking(model, show(model, {}, engine))([-1.3, 1.7, -1.4]);
    expect(ref).toEqual({ kind: "curve", key: "w" });
    expect(Math.hypot(at[0], at[2])).toBeCloseTo(2, 9);
    expect(engine.valueAt(at)).toBeTypeOf("number");
  });
});

describe("picking", () => {
  const model = block("Hex8");

  it("names a swept solid's faces, edges and vertices after the drawing", () => {
    const pick = looking(model, show(model));
    expect(pick([1, 1.3, 3]).ref).toEqual({ kind: "region", key: "r", level: 1 });
    expect(pick([4, 1.3, 1]).ref).toEqual({ kind: "curve", key: "e" });
    expect(pick([1, 2, 3]).ref).toEqual({ kind: "curve", key: "n", level: 1 });
    expect(pick([4, 2, 1]).ref).toEqual({ kind: "point", key: "c" });
    expect(pick([4, 2, 0]).ref).toEqual({ kind: "point", key: "c", level: 0 });
    expect(pick([0, 0, 0]).ref, "the hidden vertex").toEqual({ kind: "region", key: "r", level: 1 });
    expect(pick([9, 0, 0])).toBeUndefined();
  });

  it("finds the material that has moved under the pointer", () => {
    expect(distance(looking(model, show(model), 10)([3 * 1.3, 1, 3]).at, [3, 1, 3])).toBeLessThan(1e-5);
  });

  it("passes through what is cut away", () => {
    const { ref, at } = looking(model, show(model, { cut: { axis: 2, share: 0.4, flipped: false } }))([1, 1, 1.2]);
    expect(ref).toEqual({ kind: "region", key: "r" });
    expect(distance(at, [1, 1, 1.2])).toBeLessThan(1e-3);
  });

  it("still works while a load is at fault", () => {
    const faulty = block("Hex8", { loads: [{ type: "pressure", on: ["gone"], value: 1 }] });
    const outcome = show(faulty);
    expect(outcome.findings[0].severity).toBe("error");
    expect(looking(faulty, outcome)([4, 1.3, 1]).ref).toEqual({ kind: "curve", key: "e" });
  });
});

describe("an explicit mesh", () => {
  // Two unit cubes along x. The second is written inside out.
  const nodes = Object.fromEntries(
    [0, 1, 2].flatMap((x) => [0, 1].flatMap((y) => [0, 1].map((z) => [`${x + 1}${y}${z}`, [x, y, z]]))),
  );
  const cells = { 7: [100, 200, 210, 110, 101, 201, 211, 111], 8: [201, 301, 311, 211, 200, 300, 310, 210] };
  const bar = (sets) =>
    validateModel({ ...HEAD, nodes, sets, elements: { bar: { material: "m", element: "Hex8", cells } } });
  const picker = (sets) => looking(bar(sets), show(bar(sets)));

  it("is parted at its folds into six faces, twelve edges and eight vertices", () => {
    const { features } = show(bar({})).solid;
    expect(features.filter(({ tiles }) => tiles.length > 0)).toHaveLength(6);
    expect(features.filter(({ name }) => name.contents?.edges)).toHaveLength(12);
    expect(features.filter(({ name }) => name.kind === "point")).toHaveLength(8);
  });

  it("numbers a picked face's sides as the cells were written", () => {
    // Side 2 has a brick's last four nodes, and side 1 its first four.
    expect(picker({})([0.5, 0.5, 1]).ref.contents.sides.map(String).sort()).toEqual(["7,2", "8,1"]);
  });

  it("is picked by its sets, and parted where one ends", () => {
    const pick = picker({ half: { sides: [[7, 2]] }, end: { nodes: [300, 301, 310, 311] } });
    expect(pick([0.5, 0.5, 1]).ref).toEqual({ kind: "set", key: "half" });
    expect(pick([1.5, 0.5, 1]).ref.contents).toEqual({ sides: [[8, 1]] });
    expect(pick([2, 0.5, 0.5]).ref).toEqual({ kind: "set", key: "end" });
    expect(pick([2, 1, 1]).ref).toEqual({ kind: "point", key: "311" });
  });
});

it.each(["", "nowhere", "10", "10,200", "1,x,3", "1e99,0"])("takes eye=%s for the usual view", (eye) => {
  expect(orbitOf(new URLSearchParams({ eye }), { physics: "solid" })).toEqual({
    ...STANDARD_VIEWS.oblique,
    upright: "y",
  });
});

it("sweeps a solid with solid elements, and refines its layers with its grid", () => {
  const { curves } = planOf(block("Hex8"), { over: "mesh.grid", values: "1 2" }, "ux");
  expect(curves.map(({ element }) => element)).toEqual(["Hex8", "Hex8-incompatible"]);
  expect(curves[1].models.map((model) => show(model).elements)).toEqual([8, 64]);
});
