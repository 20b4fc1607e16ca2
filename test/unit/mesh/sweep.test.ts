// Seeded random drawings, swept every way, against Pappus's theorems.
import { expect, test } from "vitest";
import { meshPlan } from "../../../src/engine/analysis/meshing/meshing.ts";
import { joinSides, outlineOf, positionOf } from "../../../src/engine/analysis/selection.ts";
import { shapeOfSide, sidePoint } from "../../../src/engine/analysis/side-points.ts";
import { CellValues } from "../../../src/engine/elements/cell-values.ts";
import { fineRule } from "../../../src/engine/elements/parts.ts";
import { nodeCount } from "../../../src/engine/mesh/mesh.ts";
import { sweptPoint } from "../../../src/model/geometry/sweep.ts";
import { distance, norm, type Vec } from "../../../src/model/geometry/vector.ts";
import { resolve } from "../../../src/model/resolve/resolve.ts";
import { line, model, rectangle } from "../../support/models.ts";

const ELEMENTS = [
  ["Hex8", "Hex8"],
  ["Wedge6", "Hex8"],
  ["Tet4", "Tet4"],
  ["Hex20", "Wedge15"],
  ["Tet10", "Tet10"],
];
const LOOPS = { lower: "abcd", upper: "dcef" };
const LEVEL = 0.4;

/** Two bonded regions, one above the other. Their left side is clear of the axis, on it, or touches it at one point. */
function drawing(seed: number) {
  let state = 7919 * (seed + 1);
  const random = (low, high) => {
    state = (state * 48271) % 2147483647;
    return low + ((high - low) * state) / 2147483647;
  };
  const left = (row) => (seed % 4 === 1 || (seed % 4 === 2 && row === 1) ? 0 : random(0.2, 0.6));
  const [[a, b], [d, c], [f, e]] = [0, 1, 2].map((row) =>
    [left(row), random(1.2, 2)].map((x): Vec => [x, row + random(-0.2, 0.2)]),
  );
  const points = { a, b, c, d, e, f };
  const layers = Math.round(random(5, 7));
  const solid = [
    { type: "extrude", depth: random(0.5, 3), from: random(-1, 1), layers },
    { type: "revolve", angle: random(20, 200), layers },
    { type: "revolve", layers: 2 * layers },
  ][seed % 3];
  const elements = ELEMENTS[seed % 5];
  const boundaries = { lower: ["ab", "bc", "cd", "da"], upper: ["cd", "ce", "ef", "fd"] };
  return model({
    physics: "solid",
    solid,
    points,
    curves: Object.fromEntries(
      Object.values(boundaries)
        .flat()
        .map((name) => [name, line(name[0], name[1])]),
    ),
    regions: Object.fromEntries(
      Object.entries(boundaries).map(([name, boundary], i) => [
        name,
        { boundary, material: "m", element: elements[i] },
      ]),
    ),
    mesh: { size: random(0.7, 1.2) },
    supports: [{ on: ["b"], level: LEVEL, ux: 0 }],
  });
}

const sum = (values) => values.reduce((total, value) => total + value, 0);

function areaOf(mesh, sides): number {
  return sum(
    sides.map((side) => {
      const { points, weights } = fineRule(shapeOfSide(mesh, side));
      return sum(points.map((xi, q) => weights[q] * norm(sidePoint(mesh, side, xi).normal)));
    }),
  );
}

test.each(Array.from({ length: Number(process.env.MESH_DRAWINGS ?? 60) }, (_, seed) => seed))(
  "drawing %i sweeps soundly",
  (seed) => {
    const problem = resolve(drawing(seed));
    const mesh = meshPlan(problem, {}).build();
    const {
      solid,
      drawing: { points, curves },
    } = problem;
    if (!solid || !mesh.swept) throw new Error("It is not swept.");
    const place = (name): Vec => points.get(name) ?? [NaN, NaN];
    const isLinear = mesh.blocks[0].interpolation.order === 1;
    const { stations } = mesh.swept;
    const turns = solid.type === "revolve" ? stations.slice(1).map((to, i) => (to - stations[i]) * solid.angle) : [];
    /** The length of the path of a point at x. Linear cells follow chords, and sweep the volume of a polygon. */
    const path = (x, chord) =>
      solid.type === "extrude" ? solid.depth : x * sum(turns.map(isLinear ? chord : (turn) => turn));
    // A parabola through 40° of a circle is 0.1 % short of it. Tetrahedra cut the faces between two rings unevenly.
    const close = solid.type === "extrude" ? 1e-10 : 3e-3;
    const expectNear = (value, exact, within = close) =>
      expect(Math.abs(value - exact)).toBeLessThanOrEqual(within * exact + 1e-12);

    for (const [block, { name, interpolation, connectivity }] of mesh.blocks.entries()) {
      const values = new CellValues(interpolation, fineRule(interpolation));
      let volume = 0;
      for (let at = 0; at < connectivity.length; at += interpolation.nodes.length) {
        const X = [...connectivity.subarray(at, at + interpolation.nodes.length)].flatMap((node) => [
          ...positionOf(mesh, node),
        ]);
        if (!(values.moveTo(Float64Array.from(X)) > 0)) throw new Error(`A cell of ${name} is folded.`);
        volume += sum(values.points.map(({ weight, detJ }) => weight * detJ));
      }
      const ring = [...LOOPS[name]].map(place);
      const triangles = ring.map(([x, y], i) => {
        const [nextX, nextY] = ring[(i + 1) % 4];
        return { area: (x * nextY - nextX * y) / 2, x: (x + nextX) / 3 };
      });
      expectNear(volume, sum(triangles.map(({ area, x }) => area * path(x, Math.sin))));
      for (const level of [0, LEVEL, 1]) {
        const faces = joinSides(mesh, mesh.facetSets.get(`${name}@${level}`) ?? []);
        expectNear(areaOf(mesh, faces), sum(triangles.map(({ area }) => area)), 1e-10);
        expect(faces.every((face) => face.block === block)).toBe(true);
      }
    }

    // Cells that did not conform would leave faces inside that belong to no outer curve or end.
    const outer = [...curves.keys()].filter((name) => name !== "cd");
    const isClosed = seed % 3 === 2;
    const named = [...outer, ...(isClosed ? [] : ["lower@0", "lower@1", "upper@0", "upper@1"])];
    const keys = (sides) => sides.map(({ nodes }) => `${nodes}`).sort();
    expect(keys(outlineOf(mesh))).toEqual(
      keys(
        joinSides(
          mesh,
          named.flatMap((name) => mesh.facetSets.get(name) ?? []),
        ),
      ),
    );
    expect(joinSides(mesh, mesh.facetSets.get("cd") ?? []).every(({ inside }) => inside)).toBe(true);
    const places = Array.from(
      { length: nodeCount(mesh) },
      (_, node) => `${positionOf(mesh, node).map((part) => Math.round(part * 1e8))}`,
    );
    expect(new Set(places).size).toBe(places.length);

    const lengthOf = (set) =>
      sum((mesh.edgeSets?.get(set) ?? []).map(([from, to]) => distance(positionOf(mesh, from), positionOf(mesh, to))));
    for (const name of curves.keys()) {
      const [from, to] = [...name].map(place);
      const faces = joinSides(mesh, mesh.facetSets.get(name) ?? []);
      // The flat faces of a cone lean less than it does, by up to the cosine of half a turn.
      const slack = isLinear && turns.length > 0 ? 1 - Math.cos(Math.max(...turns) / 2) : close;
      expectNear(
        areaOf(mesh, faces),
        distance(from, to) * path((from[0] + to[0]) / 2, (turn) => 2 * Math.sin(turn / 2)),
        slack,
      );
      if (name !== "cd") expectNear(lengthOf(`${name}@${LEVEL}`), distance(from, to), 1e-10);
    }
    for (const [name, at] of points) {
      for (const level of [0, LEVEL, 1]) {
        const [node] = mesh.nodeSets.get(`${name}@${level}`) ?? [];
        expect(distance(positionOf(mesh, node), sweptPoint(solid, at, level))).toBeLessThan(1e-12);
      }
      expectNear(
        lengthOf(name),
        solid.type === "extrude" ? solid.depth : sum(turns.map((turn) => 2 * at[0] * Math.sin(turn / 2))),
        1e-10,
      );
    }
  },
);

test.each([
  ["Hex20", { type: "revolve" }],
  ["Hex20", { type: "extrude", depth: 10 }],
  ["Tet10", { type: "extrude", depth: 1 }],
  ["Hex8", { type: "revolve" }],
])("a plate of %s with a hole and no sizes, swept by %o, stays small", (element, solid) => {
  const { points, curves, regions } = rectangle(10, 6, { element, holes: [["hole"]] }, [2, 0]);
  const hole = { type: "circle", center: "O", radius: 1 };
  const plate = model({
    physics: "solid",
    solid,
    points: { ...points, O: [7, 3] },
    curves: { ...curves, hole },
    regions,
  });
  const nodes = nodeCount(meshPlan(resolve(plate), {}).build());
  expect(nodes).toBeGreaterThan(1500);
  expect(nodes).toBeLessThan(6000);
});
