import { describe, expect, test } from "vitest";
import { camera } from "../../../src/app/state/camera.ts";
import { layerIn, layerNotes, layerOf } from "../../../src/app/state/layers.ts";
import { inPlane } from "../../../src/app/state/results.ts";
import { vectorsOf } from "../../../src/app/viewport/space/symbols/loads.ts";
import { currentGlyphs } from "../../../src/app/viewport/symbols/layout.ts";
import { EXAMPLES } from "../../../src/content/examples.ts";
import { parse } from "../../../src/index.ts";
import { placeKey } from "../../../src/model/resolve/place-key.ts";
import { Engine } from "../../../workers/engine.ts";
import { line, model } from "../../support/models.ts";
import { alternating, EDGES, square } from "../../support/plates.ts";

const requestOf = (given, rest = {}) => ({ model: given, field: "uz", averaged: true, preview: false, ...rest });
const show = (given, rest = {}) => new Engine().solve(requestOf(given, rest));
const namesOf = ({ features }) => features.map(({ name: { kind, key, level } }) => [kind, key, level].join(" ").trim());
const placeOf = ({ origin, positions }, vertex) => origin.map((part, k) => part + positions[3 * vertex + k]);
const near = (vector) => vector.map((part) => expect.closeTo(part, 5));

function lengthOf(solid, segments) {
  let sum = 0;
  for (let i = 0; i < segments.length; i += 2) {
    const [from, to] = [segments[i], segments[i + 1]].map((vertex) => placeOf(solid, vertex));
    sum += Math.hypot(...from.map((part, k) => part - to[k]));
  }
  return sum;
}

/** An angle, 2 wide, 1 high and 3 long, whose outside faces -x and -y. Its leg is drawn against the way that it is walked. */
const ANGLE = model({
  physics: "shell",
  points: { A: [0, 1], B: [0, 0], C: [2, 0] },
  curves: { leg: line("B", "A"), foot: line("B", "C") },
  shells: { s: { curves: ["leg", "foot"], material: "m", thickness: 0.1, element: "MITC4", divisions: 2 } },
  solid: { type: "extrude", depth: 3, layers: 3 },
  materials: { m: { E: 1e7, nu: 0 } },
  supports: [{ on: ["C"], edge: "clamped" }],
  loads: [{ type: "pressure", on: ["leg"], value: 2 }],
});

describe("a plate", () => {
  const plate = square({ cells: 4 });

  test("has a face, and the edges and corners of its drawing", () => {
    const { solid } = show(plate);
    expect(namesOf(solid).slice(0, 5).sort()).toEqual([...EDGES.map((name) => `curve ${name}`), "region part"].sort());
    expect(solid.features.filter(({ vertex }) => vertex !== undefined)).toHaveLength(4);
    expect(lengthOf(solid, solid.outline)).toBeCloseTo(4, 5);
  });

  test.each([true, false])("that only bends moves along z alone (averaged: %s)", (averaged) => {
    const { displacements } = show(square({ cells: 4, thickness: 0.1 }), { averaged }).solid;
    expect(Math.max(...displacements.filter((_, i) => i % 3 < 2).map(Math.abs))).toBe(0);
    expect(Math.min(...displacements)).toBeCloseTo(-1, 5);
  });

  test("has its pressure drawn downwards", () => {
    const { sites } = show(plate).solid.stands.get(placeKey(plate.loads[0]));
    expect(sites.length).toBeGreaterThan(8);
    for (const site of sites) expect(vectorsOf(plate.loads[0], plate)(site)).toEqual(near([0, 0, -1]));
  });

  test.each([
    ["a curve", square({ cells: 4, supports: [{ on: ["left"], edge: "clamped" }] })],
    [
      "a set of nodes",
      square({
        ...alternating(1, 4, { element: "DKT", thickness: 0.001 }),
        supports: [{ on: ["left"], edge: "clamped" }],
      }),
    ],
  ])("has sites that face out of an edge which is %s", (_, given) => {
    const { solid } = show(given);
    const { sites, rim, segments } = solid.stands.get(placeKey({ on: ["left"] }));
    expect(lengthOf(solid, segments)).toBeCloseTo(1, 5);
    expect(rim.length).toBeGreaterThan(sites.length);
    for (const { at, normal, top } of [...sites, ...rim])
      expect([at[0], ...normal, ...top]).toEqual(near([0, -1, 0, 0, 0, 0, 1]));
  });

  test("in plan keeps its colours and does not move", () => {
    const shown = { ...show(plate), request: requestOf(plate), magnification: 5 };
    const { picture, extremes } = inPlane({ shown });
    const deepest = picture.values.indexOf(Math.min(...picture.values));
    expect(picture.origin.map((part, k) => part + picture.positions[2 * deepest + k])).toEqual(near([0.5, 0.5]));
    expect(extremes).toBe(shown.extremes);
    expect(picture.displacements.some(Boolean)).toBe(false);
  });

  test("sums the moment of statics across a line", () => {
    const span = square({ cells: 16, supports: [{ on: ["left", "right"], edge: "hard" }] });
    const { section } = show(span, {
      field: "mxx",
      line: [
        [0.5, -1],
        [0.5, 2],
      ],
    }).results;
    expect(section.moment / (1 / 8)).toBeCloseTo(1, 1.7);
    expect(section.area).toBeCloseTo(0.001, 9);
  });

  test("shows a free motion, and ignores a cut in its own plane", () => {
    const hinged = square({ cells: 4, supports: [{ on: ["left"], edge: "hard" }] });
    const { solid, motion } = show(hinged, { cut: { axis: 2, share: 0.5, flipped: false } });
    expect([motion.free, solid.cut]).toEqual([true, undefined]);
    for (let vertex = 0; vertex < solid.values.length; vertex += 37)
      expect(Math.abs(solid.displacements[3 * vertex + 2])).toBeCloseTo(placeOf(solid, vertex)[0], 5);
  });
});

describe("a shell", () => {
  test("has a face for each curve, and an outline along its border and its fold", () => {
    const { solid, picture } = show(ANGLE);
    expect(namesOf(solid)).toEqual(expect.arrayContaining(["curve leg", "curve foot 1", "point B", "point A 0"]));
    expect(lengthOf(solid, solid.outline)).toBeCloseTo(3 * 3 + 2 * 3, 5);
    expect(picture).toBeUndefined();
  });

  test("is traced where a plane cuts it", () => {
    const { solid } = show(ANGLE, { cut: { axis: 2, share: 0.4, flipped: false } });
    expect(lengthOf(solid, solid.outline)).toBeCloseTo(15 + 3, 4);
  });

  test("has its pressure drawn the way that it acts, in space and in the drawing", () => {
    const { solid, results } = show(ANGLE);
    expect(results.reactions.applied).toEqual(near([6, 0, 0]));
    const [site] = solid.stands.get(placeKey(ANGLE.loads[0])).sites;
    expect(vectorsOf(ANGLE.loads[0], ANGLE)(site)).toEqual(near([2, 0, 0]));
    const { grip } = currentGlyphs(ANGLE, camera()).find(({ ref }) => ref.kind === "load");
    expect([grip.pushes, grip.at.x < grip.root.x]).toEqual([true, true]);
  });

  test("that is a mesh is parted into faces and edges", () => {
    const mesh = square({ ...alternating(1, 2, { element: "DKT", thickness: 0.001 }), physics: "shell", probes: {} });
    const kinds = namesOf(show(mesh).solid).map((name) => name.split(" ").slice(0, 2).join(" "));
    expect(kinds.filter((kind) => kind === "patch face")).toHaveLength(1);
    expect(kinds.filter((kind) => kind === "patch edge")).toHaveLength(4);
  });
});

describe("the layer", () => {
  const panel = parse(EXAMPLES.get("composite-panel").model);

  test("chooses the face that is painted and pointed at", () => {
    const engine = new Engine();
    const [top, middle, bottom] = ["top", "middle", "bottom"].map((layer) => {
      engine.solve(requestOf(square({ cells: 8, thickness: 0.01 }), { field: "sxx", layer }));
      return engine.valueAt([0.5, 0.5]);
    });
    // Timoshenko's 0.0479 q a², over t² / 6.
    expect(bottom / (6 * 0.0479e4)).toBeCloseTo(1, 1);
    expect([top, middle]).toEqual(near([-bottom, 0]));
  });

  test("is dropped where the model or the field has none such", () => {
    expect([2, 3].map((ply) => layerIn(panel, "s11", ply))).toEqual([2, undefined]);
    expect(layerIn(panel, "mxx", "top")).toBeUndefined();
    expect(["2", "bottom", "0", "1.5", "up", null].map(layerOf)).toEqual([2, "bottom", ...Array(4).fill(undefined)]);
    expect(["mises", "sxx"].flatMap((field) => layerNotes(panel, field, undefined))).toEqual([
      "Greatest in any layer",
      "On the top",
    ]);
  });
});
