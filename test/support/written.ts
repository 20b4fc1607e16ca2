// Readers for the files that we write, made from the formats' descriptions, and small models to write.
import { outputsOf } from "../../src/exchange/outputs.ts";
import { CATALOGUE, SOLID_ELEMENT_NAMES } from "../../src/model/catalogue/catalogue.ts";
import { model, rectangle } from "./models.ts";

export const written = (solution, kind, options?) =>
  outputsOf(solution, kind, options).map(({ text }) => [...text].join(""));

/** Each array of a .vtu file by its name, in rows if it has several components. */
export function readVtu(xml) {
  const arrays = {};
  for (const [, attributes, data] of xml.matchAll(/<DataArray ([^>]*)>([^<]*)</g)) {
    const {
      type,
      Name,
      NumberOfComponents = 1,
    } = Object.fromEntries([...attributes.matchAll(/(\w+)="([^"]*)"/g)].map((pair) => pair.slice(1)));
    const bytes = Buffer.from(data, "base64");
    if (Number(bytes.readBigUInt64LE()) !== bytes.length - 8) throw new Error(`${Name} has the wrong length.`);
    const Type = { Float64: Float64Array, Int64: BigInt64Array, UInt8: Uint8Array }[type];
    const values = Array.from(new Type(new Uint8Array(bytes.subarray(8)).buffer), Number);
    const width = Number(NumberOfComponents);
    arrays[Name] =
      width === 1
        ? values
        : Array.from({ length: values.length / width }, (_, i) => values.slice(i * width, (i + 1) * width));
  }
  return arrays;
}

/** The rows of a table that has no quoted cell, by their headings less the units. */
export function readCsv(text) {
  const [headings, ...rows] = text
    .trim()
    .split("\r\n")
    .map((row) => row.match(/(?<=^|,)("[^"]*"|[^,]*)/g));
  return rows.map((row) =>
    Object.fromEntries(
      row.map((cell, k) => [
        headings[k].replace(/ \(.*\)$/, ""),
        cell === "" || Number.isNaN(Number(cell)) ? cell : Number(cell),
      ]),
    ),
  );
}

/** One cell, numbered with gaps, whose nodes are all moved as those of the block below would move. */
function transitional(element, sideNodes) {
  const middles = [
    [1, 0],
    [2, 0.5],
    [1, 1],
    [0, 0.5],
  ].filter((_, side) => sideNodes[side] > 0);
  const places = [[0, 0], [2, 0], [2, 1], [0, 1], ...middles];
  const numbers = places.map((_, i) => 10 * (i + 1));
  return model({
    nodes: Object.fromEntries(numbers.map((number, i) => [number, places[i]])),
    elements: { part: { element, material: "m", cells: { 7: numbers } } },
    supports: [{ on: numbers, ux: "0.01*x", uy: "-0.003*y" }],
  });
}

/** A block of 2 x 1, and 3 deep if it is solid, stretched by 1 % along x. E is 1000 and ν is 0.3. */
export function stretched(element) {
  const isSolid = SOLID_ELEMENT_NAMES.includes(element);
  const { shape, sideNodes } = CATALOGUE[element];
  if (sideNodes) return transitional(element, sideNodes);
  return model({
    ...rectangle(2, 1, { element, ...(shape !== "tetrahedron" && { grid: [2, 1] }) }),
    ...(isSolid && { physics: "solid", solid: { type: "extrude", depth: 3, layers: 2 } }),
    mesh: { size: 1 },
    supports: [
      { on: ["left"], ux: 0 },
      { on: ["bottom"], uy: 0 },
      { on: ["right"], ux: 0.02 },
      ...(isSolid ? [{ on: ["part"], level: 0, uz: 0 }] : []),
    ],
  });
}
