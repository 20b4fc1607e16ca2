// The report's picture, as SVG: the deformed body with its contours, a legend, and where the supports and loads are.
import type { Solution } from "../../engine/analysis/solution.ts";
import { elementCount } from "../../engine/mesh/mesh.ts";
import { type Picture, pictureOf } from "../../engine/picture/picture.ts";
import { solidPictureOf } from "../../engine/picture/solid.ts";
import { denoise } from "../../engine/results/noise.ts";
import { readerOf } from "../../engine/results/reader.ts";
import { escaped, toBase64 } from "../../formats/markup.ts";
import { writePng } from "../../formats/png.ts";
import { type Colour, type ColourScale, colourOf, cssColour, scaleFor } from "../../model/colours.ts";
import { FIELDS, type FieldName, isMemberField, isRegionField } from "../../model/fields.ts";
import { add, crossInSpace, dot, scale, subtract, unit, type Vec, vectorOf } from "../../model/geometry/vector.ts";
import type { Layer } from "../../model/layer.ts";
import { formatNumber, formatTick } from "../../model/numbers.ts";
import { withUnit } from "../../model/units.ts";
import { axesOf, marksOf, springsOf } from "./marks.ts";
import { coordinates, type Orbit, Projection } from "./projection.ts";
import { type Pixel, Raster } from "./raster.ts";

export interface Look {
  field: FieldName;
  averaged: boolean;
  /** The factor on the displacements. */
  scale: number;
  /** Where a solid is seen from. */
  orbit?: Orbit;
  /** Where in a plate or a shell its stresses are read. */
  layer?: Layer;
}

/** In pixels, ten to a millimetre of the page. The legend is to the right of the body. */
const [BODY_WIDTH, LEGEND_WIDTH] = [1600, 260];
const UNPAINTED: Colour = [226, 230, 238];
/** The sides of more cells than this would hide the colours. */
const MOST_OUTLINED = 20_000;

function paint(
  raster: Raster,
  picture: Picture,
  pixels: Pixel[],
  colour: (level: number) => Colour,
  lit: boolean,
): void {
  const { triangles, values } = picture;
  const lamp = unit([-0.3, -0.5, 1]);
  for (let i = 0; i < triangles.length; i += 3) {
    const own = [triangles[i], triangles[i + 1], triangles[i + 2]];
    const [a, b, c] = own.map((vertex) => pixels[vertex]);
    const facing = lit ? Math.abs(dot(unit(crossInSpace(subtract(b, a), subtract(c, a))), lamp)) : 1;
    // In steps, so that a curved face does not cost a colour for every triangle.
    const light = 0.72 + (0.28 * Math.round(24 * facing)) / 24;
    raster.triangle(
      [a, b, c],
      own.map((vertex) => values[vertex]),
      colour,
      light,
    );
  }
}

function legend({ min, max, from, to, colours, ticks }: ColourScale, heading: string, height: number): string {
  const [left, top, length] = [BODY_WIDTH + 20, 90, Math.min(620, height - 130)];
  const y = (value: number): number => top + (max > min ? (length * (max - value)) / (max - min) : length / 2);
  const bands = colours.map((colour, i) => {
    const [low, high] = [i, i + 1].map((k) => Math.min(max, Math.max(min, from + ((to - from) * k) / colours.length)));
    const [start, size] = max > min ? [y(high), y(low) - y(high) + 0.5] : [top, length];
    return `<rect x="${left}" y="${start.toFixed(1)}" width="36" height="${size.toFixed(1)}" fill="${cssColour(colour)}"/>`;
  });
  const label = (value: number, text: string, weight: number): string =>
    `<text x="${left + 48}" y="${(y(value) + 9).toFixed(1)}" font-weight="${weight}">${text}</text>`;
  const every = Math.ceil((32 * ticks.length) / length);
  const clear = ticks.filter((tick, i) => i % every === 0 && y(tick) > top + 30 && y(tick) < top + length - 30);
  return [
    `<text x="${left}" y="50" font-weight="600">${escaped(heading)}</text>`,
    ...bands,
    ...[...new Set([min, max])].map((end) => label(end, formatNumber(end), 600)),
    ...clear.map((tick) => label(tick, formatTick(tick, Math.max(...clear.map(Math.abs))), 400)),
  ].join("");
}

/** It is as tall as the body needs, and at most `tallest` pixels. */
export function figureOf(solution: Solution, look: Look, tallest: number): string {
  const { problem, mesh, recovery, members } = solution;
  const { field, averaged } = look;
  const { dimension } = mesh;
  const floor = solution.floor(field);
  const extremes = solution.extremes(field, averaged);
  const [least, most] = [extremes?.min.value ?? 0, extremes?.max.value ?? 0].map((value) => denoise(value, floor));
  // A uniform field would otherwise be drawn as contours of its own rounding.
  const range: [number, number] = [most - least <= 10 * floor ? most : least, most];
  const colours = scaleFor(field, range);

  const painted = { read: readerOf(recovery, field), range, solved: { recovery, averaged, reach: 1 } };
  const picture =
    mesh.blocks.length === 0
      ? undefined
      : dimension === 3
        ? solidPictureOf(mesh, problem.model, painted)
        : pictureOf(mesh, painted);
  const vertices = (factor: number): Vec[] =>
    picture
      ? Array.from({ length: picture.values.length }, (_, v) =>
          vectorOf(
            dimension,
            (k) =>
              picture.origin[k] +
              picture.positions[dimension * v + k] +
              factor * picture.displacements[dimension * v + k],
          ),
        )
      : [];
  const moved = ({ at, displacement }: { at: Vec; displacement: Vec }): Vec => add(at, scale(displacement, look.scale));
  const diagrams = members.diagrams(isMemberField(field) ? field : "u").map(({ stations }) => stations);
  const others = [...diagrams.flat(), ...solution.springEnds()];
  const places = vertices(look.scale);
  const view = new Projection(
    [...places, ...others.map(moved), ...others.map(({ at }) => at)],
    look.orbit ?? (problem.physics === "plate" ? { yaw: 35, pitch: 30, upright: "z" } : undefined),
    BODY_WIDTH,
    tallest,
  );
  const raster = new Raster(BODY_WIDTH, view.height);

  const parts: string[] = [];
  if (picture) {
    const pixels = places.map((place) => view.pixel(place));
    const colour = (level: number): Colour =>
      isRegionField(field) ? colourOf(colours, range[0] + level * (range[1] - range[0])) : UNPAINTED;
    paint(raster, picture, pixels, colour, dimension === 3);
    if (dimension === 3 || elementCount(mesh) < MOST_OUTLINED) raster.lines(picture.edges, (v) => pixels[v], 0.55, 1);
    raster.lines(picture.outline, (v) => pixels[v], 0.2, 2);
    const png = toBase64(writePng(raster.width, raster.height, raster.pixels));
    parts.push(`<image width="${raster.width}" height="${raster.height}" href="data:image/png;base64,${png}"/>`);
  }
  const path = (points: Vec[]): string => `M${points.map((point) => coordinates(view.pixel(point))).join(" ")}`;
  const byColour = new Map<string, string[]>();
  for (const stations of diagrams) {
    for (let i = 1; i < stations.length; i++) {
      const value = denoise((stations[i - 1].value + stations[i].value) / 2, floor);
      const colour = cssColour(isMemberField(field) ? colourOf(colours, value) : UNPAINTED);
      if (!byColour.has(colour)) byColour.set(colour, []);
      byColour.get(colour)?.push(path([stations[i - 1], stations[i]].map(moved)));
    }
  }
  const weight = diagrams.length > 150 ? 4 : 9;
  const stroke = (d: string[], colour: string, width: number): string =>
    d.length > 0 ? `<path d="${d.join("")}" fill="none" stroke="${colour}" stroke-width="${width}"/>` : "";
  parts.push(
    stroke(
      diagrams.map((stations) => path(stations.map(({ at }) => at))),
      "#b4b8c2",
      2,
    ),
    stroke(
      diagrams.map((stations) => path(stations.map(moved))),
      "#333",
      weight + 3,
    ),
    ...[...byColour].map(([colour, d]) => stroke(d, colour, weight)),
    springsOf(solution, view, look.scale),
    marksOf(solution, view, raster, look.scale),
    axesOf(view, dimension),
    extremes ? legend(colours, withUnit(field, problem.model.units, FIELDS[field].quantity), view.height) : "",
  );
  const frame = `viewBox="0 0 ${BODY_WIDTH + LEGEND_WIDTH} ${view.height}" role="img" aria-label="The solved model"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" ${frame} font-size="27" stroke-linecap="round" stroke-linejoin="round">${parts.join("\n")}</svg>`;
}
