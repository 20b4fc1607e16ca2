import { expect, test } from "vitest";
import { kindOf } from "../../../src/formats/kinds.ts";
import { parse, solve } from "../../../src/index.ts";
import { BAR_DECK, BAR_NODES, DECKLESS } from "../../support/foreign.ts";
import { refusal } from "../../support/models.ts";

const kind = (text, name?) => kindOf(Buffer.from(text, "latin1"), name);

test.each(Object.entries({ inp: BAR_DECK, ...DECKLESS }))(
  "%s is known by its content, whatever its name",
  (expected, text) => {
    for (const name of [undefined, "a.MSH", "a.json", "a.stl", "a"]) expect(kind(text, name)).toBe(expected);
    expect(kindOf(Buffer.from(`\uFEFF${text}`, "utf16le"))).toBe(expected);
  },
);

test("where the content says nothing, the ending does", () => {
  expect(["A.INP", "b.Dxf", "c.json"].map((name) => kind("oops", name))).toEqual(["inp", "dxf", "model"]);
});

const binaryStl = `${"*".padEnd(80)}\x01\0\0\0${"\0".repeat(50)}`;

test.each([
  ["ISO-10303-21;\nHEADER;", "part.inp", "a STEP file, which Hourglass does not read. Mesh it in Gmsh"],
  ["solid part\n facet normal 0 0 1", undefined, "an STL surface"],
  [binaryStl, undefined, "an STL surface"],
  ["AC1032\0\0\0", "plan.dxf", "a DWG drawing"],
  ["\x89PNG\r\n\x1a\n", "a.svg", "an image"],
  ["\xff\xd8\xff\xe0", undefined, "an image"],
  ["PK\x03\x04", undefined, "a compressed archive"],
  ["\x1f\x8b\x08", undefined, "a compressed archive"],
  ["// a script\nPoint(1) = {0, 0, 0};", "part.geo", "a Gmsh script"],
  ["<!DOCTYPE html><svg></svg>", undefined, "a web page"],
  [" \r\n", "a.msh", "The file is empty"],
  ["Dear colleague", "letter.doc", "no kind of file that Hourglass knows"],
])("%.16j in %s is named", (text, name, words) => {
  expect(refusal(() => kind(text, name)).message).toContain(words);
});

test("the library reads a deck with what it includes, and passes on remarks", () => {
  const includes = (name) => (name === "mesh/nodes.msh" ? Buffer.from(BAR_NODES) : undefined);
  const bar = parse(BAR_DECK, { name: "jobs/bar.1.inp", includes });
  expect(bar.title).toBe("bar.1");
  expect(solve(bar, { nodes: true }).displacements[20][0]).toBeCloseTo(0.02, 12);
  const remarks = [];
  parse(DECKLESS.msh, { onRemark: (remark) => remarks.push(remark) });
  expect(remarks.join()).toContain("steel");
});
