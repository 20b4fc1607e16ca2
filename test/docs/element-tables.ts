// The tables of docs/elements.md, from the catalogues.
import { interpolationOf } from "../../src/engine/elements/parts.ts";
import {
  CATALOGUE,
  ELEMENT_NAMES,
  GLOBAL_ELEMENT_NAMES,
  PLANE_ELEMENT_NAMES,
  planeCounterpart,
  quadratureChoices,
  SOLID_ELEMENT_NAMES,
} from "../../src/model/catalogue/catalogue.ts";
import type { KnownFailure } from "../../src/model/catalogue/entries.ts";
import { degreeOf, FAMILIES, isFamily } from "../../src/model/catalogue/families.ts";
import { LINE_CATALOGUE, LINE_ELEMENT_NAMES } from "../../src/model/catalogue/lines.ts";
import { SURFACE_CATALOGUE, SURFACE_ELEMENT_NAMES } from "../../src/model/catalogue/surfaces.ts";
import { ModelError } from "../../src/model/finding.ts";
import { model, rectangle, solved } from "../support/models.ts";
import { table, withGenerated } from "./markdown.ts";

export const ELEMENTS_PAGE = "docs/elements.md";

const FAILURES: Record<KnownFailure | "bending patch" | "slender", string> = {
  patch: "patch",
  "ring patch": "ring",
  "traction patch": "traction",
  rotation: "rotation",
  "bending patch": "bending",
  slender: "slender",
};
const THEORIES = {
  bar: "Bar",
  "euler-bernoulli": "Euler-Bernoulli",
  timoshenko: "Timoshenko",
  "discrete-kirchhoff": "Discrete Kirchhoff",
};

const entryOf = (name) => CATALOGUE[name] ?? LINE_CATALOGUE[name];
const code = (names) => names.map((name) => `\`${name}\``).join(", ");
const inRing = (plane, ring) => [plane, ring && `(${ring})`].filter(Boolean).join(" ");

/** MacNeal and Harder's slender cantilever in six cells: its deflection, as a share of theirs. */
function bending(element): string {
  const { sideNodes, refuses } = CATALOGUE[element];
  if (sideNodes || refuses?.["plane-stress"]) return "";
  const isSolid = SOLID_ELEMENT_NAMES.includes(element);
  const beam = model({
    ...rectangle(6, 0.2, { element, thickness: 0.1, grid: [6, 1] }),
    ...(isSolid && { physics: "solid", solid: { type: "extrude", depth: 0.1, layers: 1 } }),
    materials: { m: { E: 1e7, nu: 0.3 } },
    supports: [{ on: ["left"], ux: 0, uy: 0, ...(isSolid && { uz: 0 }) }],
    loads: [{ type: "force", on: ["right"], value: [0, 1] }],
  });
  try {
    return (solved(beam).valueAt([6, 0.1, ...(isSolid ? [0.05] : [])], "uy") / 0.1081).toFixed(3);
  } catch (error) {
    if (error instanceof ModelError && error.finding.code === "hourglass") return "singular";
    throw error;
  }
}

const COLUMNS: Record<string, (name) => string | number | undefined> = {
  Nodes: (name) => LINE_CATALOGUE[name]?.nodes ?? interpolationOf(name).nodes.length,
  Order: (name) => CATALOGUE[name].order,
  "Gauss points": (name) => inRing(CATALOGUE[name].points, CATALOGUE[name].ringPoints),
  "Spurious modes": (name) => inRing(CATALOGUE[name].spurious, CATALOGUE[name].ringSpurious),
  Counterpart: (name) => code([planeCounterpart(name)]),
  Theory: (name) => THEORIES[LINE_CATALOGUE[name]?.theory] ?? (SURFACE_CATALOGUE[name].thin ? "Thin" : "Mindlin"),
  Needs: (name) => SURFACE_CATALOGUE[name].needs,
  Bending: bending,
  Fails: (name) => (entryOf(name).fails ?? []).map((test) => FAILURES[test]).join(", "),
  Orders: (name) => `1 to ${FAMILIES[name].most}`,
  Usual: (name) => FAMILIES[name].usual,
  Degree: (name) => (degreeOf(name, 1) === 1 ? "p" : "2p + 1"),
  "Lowest orders": (name) => code(FAMILIES[name].lowest),
};

const listing = (names, ...columns) =>
  table([
    ["Element", "What it is", ...columns],
    ...names.map((name) => [code([name]), entryOf(name).title, ...columns.map((key) => `${COLUMNS[key](name) ?? ""}`)]),
  ]);

/** A row for each text that `of` gives, with all the elements that have it. */
function grouped(heading: string[], of: (name) => string[][]): string {
  const rows = new Map<string, string[]>();
  for (const name of ELEMENT_NAMES)
    for (const cells of of(name)) rows.set(cells.join("|"), [...(rows.get(cells.join("|")) ?? []), name]);
  return table([["Elements", ...heading], ...[...rows].map(([cells, names]) => [code(names), ...cells.split("|")])]);
}

/** By shape, and by name for an element that takes other numbers than the first of its shape. */
function quadrature(): string {
  const choices = (name) => quadratureChoices(name).join(", ");
  const usual = new Map([...ELEMENT_NAMES].reverse().map((name) => [CATALOGUE[name].shape, choices(name)]));
  const others = new Map<string, string[]>();
  for (const name of ELEMENT_NAMES)
    if (choices(name) && choices(name) !== usual.get(CATALOGUE[name].shape))
      others.set(choices(name), [...(others.get(choices(name)) ?? []), name]);
  return table([
    ["Elements", "`quadrature`"],
    ...[...usual].reverse().map(([shape, numbers]) => [`A ${shape}`, numbers]),
    ...[...others].map(([numbers, names]) => [code(names), numbers]),
  ]);
}

export function withElements(page: string): string {
  const cells = ["Nodes", "Order", "Gauss points", "Spurious modes"];
  const lines = LINE_ELEMENT_NAMES.filter((name) => !isFamily(name));
  return withGenerated(page, {
    plane: listing(PLANE_ELEMENT_NAMES, ...cells, "Bending", "Fails"),
    solid: listing(SOLID_ELEMENT_NAMES, "Counterpart", ...cells, "Bending", "Fails"),
    lines: listing(lines, "Theory", "Nodes", "Fails"),
    surfaces: listing(SURFACE_ELEMENT_NAMES, "Theory", "Nodes", "Gauss points", "Spurious modes", "Needs", "Fails"),
    order: listing(Object.keys(FAMILIES), "Orders", "Usual", "Degree", "Lowest orders"),
    global: listing(GLOBAL_ELEMENT_NAMES, "Counterpart", "Nodes", "Fails"),
    quadrature: quadrature(),
    refusals: grouped(["Refused in", "Because"], (name) =>
      Object.entries(CATALOGUE[name].refuses ?? {}).map(([physics, why]) => [code([physics]), why]),
    ),
  });
}
