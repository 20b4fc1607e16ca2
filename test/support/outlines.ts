import { expect } from "vitest";
import { meshPlan } from "../../src/engine/analysis/meshing/meshing.ts";
import { readDxf } from "../../src/formats/dxf/read.ts";
import { readSvg } from "../../src/formats/svg/read.ts";
import { parse } from "../../src/index.ts";
import { distanceTo, lengthOf, pointAt, tangentAt } from "../../src/model/geometry/curve.ts";
import { signedArea } from "../../src/model/geometry/loop.ts";
import { angleBetween, scale } from "../../src/model/geometry/vector.ts";
import { resolve } from "../../src/model/resolve/resolve.ts";
import { sketchOf } from "../../src/model/sketch.ts";

export const bytesOf = (text) => new TextEncoder().encode(text);

/** DXF is written here as words, a code and its value in turn. */
export const dxfText = (entities, { units = 4, tables = "", blocks = "" } = {}) =>
  `0 SECTION 2 HEADER 9 $INSUNITS 70 ${units} 0 ENDSEC 0 SECTION 2 TABLES ${tables} 0 ENDSEC
   0 SECTION 2 BLOCKS ${blocks} 0 ENDSEC 0 SECTION 2 ENTITIES ${[entities].flat(9).join(" ")} 0 ENDSEC 0 EOF `.replace(
    /\s+/g,
    "\n",
  );
export const dxf = (entities, parts?) => readDxf(bytesOf(dxfText(entities, parts)));

export const LINE = (x0, y0, x1, y1) => `0 LINE 10 ${x0} 20 ${y0} 11 ${x1} 21 ${y1}`;
export const CIRCLE = (x, y, r) => `0 CIRCLE 10 ${x} 20 ${y} 40 ${r}`;
export const ARC = (x, y, r, from, to) => `0 ARC 10 ${x} 20 ${y} 40 ${r} 50 ${from} 51 ${to}`;
export const POLY = (vertices, closed = 1) =>
  `0 LWPOLYLINE 70 ${closed} ${vertices.map(([x, y, bulge = 0]) => `10 ${x} 20 ${y} 42 ${bulge}`).join(" ")}`;
export const BOX = (x0, y0, x1, y1) =>
  `0 LWPOLYLINE 70 1 10 ${x0} 20 ${y0} 10 ${x1} 20 ${y0} 10 ${x1} 20 ${y1} 10 ${x0} 20 ${y1}`;

/** A page on which a user unit is a millimetre. */
export const svgText = (body, page = 'width="200mm" height="100mm" viewBox="0 0 200 100"') =>
  `<svg xmlns="http://www.w3.org/2000/svg" ${page}>\n${body}\n</svg>`;
export const svg = (body, page?) => readSvg(bytesOf(svgText(body, page)));

/** The area and the first moments of a mesh of six-node triangles, by Green's theorem along each cell's parabolic sides. */
function integralsOf({ blocks, coordinates }) {
  const sums = [0, 0, 0];
  const gauss = [-Math.sqrt(0.6), 0, Math.sqrt(0.6)];
  for (const { connectivity: cells } of blocks) {
    for (let i = 0; i < cells.length; i += 6) {
      for (let side = 0; side < 3; side++) {
        const nodes = [cells[i + side], cells[i + 3 + side], cells[i + ((side + 1) % 3)]];
        for (const s of gauss) {
          const mix = (shares, k) => shares.reduce((sum, share, j) => sum + share * coordinates[2 * nodes[j] + k], 0);
          const [x, y] = [0, 1].map((k) => mix([(s * (s - 1)) / 2, 1 - s * s, (s * (s + 1)) / 2], k));
          const dy = mix([s - 0.5, -2 * s, s + 0.5], 1) * (s === 0 ? 8 / 9 : 5 / 9);
          for (const [k, term] of [x, (x * x) / 2, x * y].entries()) sums[k] += term * dy;
        }
      }
    }
  }
  return sums;
}

/** What an imported drawing measures. It must be a valid model whose mesh fills it. */
export function measured({ model, remarks }) {
  const problem = resolve(parse(JSON.stringify(model)));
  const loops = problem.regions.flatMap((region) => region.loops);
  const area = loops.reduce((sum, loop) => sum + signedArea(loop), 0);
  const [meshed, x, y] = integralsOf(meshPlan(problem, {}).build());
  expect(meshed / area).toBeCloseTo(1, 2);
  return {
    area,
    length: loops.flat().reduce((sum, { curve }) => sum + lengthOf(curve), 0),
    /** Of the mesh, so good to about four digits. */
    center: [x / meshed, y / meshed],
    box: [...problem.box.min, ...problem.box.max],
    regions: problem.regions.length,
    holes: loops.length - problem.regions.length,
    curves: Object.keys(model.curves).length,
    loose: Object.keys(model.curves).filter((name) => name.startsWith("loose")).length,
    said: remarks.join("\n"),
  };
}

/** Matches numbers, alone or in a list, to this many decimals. */
export const near = (value, digits = 4) =>
  Array.isArray(value) ? value.map((part) => near(part, digits)) : expect.closeTo(value, digits);

/** How far the points lie from the drawing at most. */
export function deviation({ model }, points) {
  const curves = [...sketchOf(model).curves.values()];
  return Math.max(...points.map((at) => Math.min(...curves.map((curve) => distanceTo(curve, at)))));
}

/** How far the drawing's arcs lie from a densely sampled curve at most. */
export function strayFrom({ model }, points) {
  const chords = points.slice(1).map((end, i) => ({ kind: "line", start: points[i], end }));
  const samples = [...sketchOf(model).curves.values()].flatMap((curve) =>
    curve.kind === "arc" ? [0.25, 0.5, 0.75].map((t) => pointAt(curve, t)) : [],
  );
  return Math.max(...samples.map((at) => Math.min(...chords.map((chord) => distanceTo(chord, at)))));
}

/** The tolerance that the remarks state for splines. */
export const statedTolerance = ({ remarks }) => Number(/within ([\d.e-]+) /.exec(remarks.join(" "))[1]);

/** The joints of the first region's boundary at which its direction jumps. */
export function cornersOf({ model }) {
  const [[loop]] = sketchOf(model).areas.values();
  const heading = ({ curve, forward }, t) => (forward ? tangentAt(curve, t) : scale(tangentAt(curve, 1 - t), -1));
  return loop.filter((step, i) => Math.abs(angleBetween(heading(loop.at(i - 1), 1), heading(step, 0))) > 1e-4).length;
}

/** Park and Miller's generator, in [0, 1). */
export function seeded(seed) {
  let state = (seed * 2654435761) % 2147483647 || 1;
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}

/** The bracket of test/peers/drawings.py: two arms with round ends, a fillet, two holes and a slot. */
export function expectBracket(imported) {
  const { PI } = Math;
  const figures = measured(imported);
  expect(figures).toMatchObject({
    area: near(105 * 30 + 45 * 30 + PI * 15 ** 2 + 144 * (1 - PI / 4) - 2 * PI * 5.5 ** 2 - 250 - 25 * PI),
    length: near(105 + 63 + 33 + 75 + 30 * PI + 6 * PI + 22 * PI + 50 + 10 * PI),
    box: near([0, 0, 120, 90]),
    regions: 1,
    holes: 3,
    curves: 13,
  });
  return figures;
}
