import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { readMsh } from "../../../src/formats/msh/read.ts";
import { ModelError, parse } from "../../../src/index.ts";
import { expectEvenTension, KEPT } from "../../support/gmsh.ts";

const fixture = (kept) => readFileSync(new URL(`../../fixtures/msh/${kept.join("-")}.msh`, import.meta.url));

const SQUARE = `$MeshFormat
2.2 0 8
$EndMeshFormat
$PhysicalNames
2
1 1 "Träger"
2 1 "Träger"
$EndPhysicalNames
$Nodes
4
10 0 0 0
20 1 0 0
30 1 1 0
40 0 1 0
$EndNodes
$Elements
4
1 1 2 1 1 20 30
2 1 2 7 1 30 10
5 2 2 1 1 10 20 30
6 2 2 0 1 10 30 40
$EndElements
`;
const read = (text, encoding = "utf8") => readMsh(Buffer.from(text, encoding));

test.each(KEPT)("Gmsh's %s, %s, %s", (shape, order, form) =>
  expectEvenTension(fixture([shape, order, form]), shape, order),
);

test("physical groups become sets, each with a name of its own, and an inner curve has both its sides", () => {
  const { elements, sets, nodes } = read(SQUARE).model;
  expect(nodes).toEqual({ 10: [0, 0], 20: [1, 0], 30: [1, 1], 40: [0, 1] });
  expect(elements).toEqual({
    Träger: { element: "T3", material: "steel", cells: { 5: [10, 20, 30] } },
    mesh: { element: "T3", material: "steel", cells: { 6: [10, 30, 40] } },
  });
  expect(sets).toEqual({
    "Träger curve": { sides: [[5, 2]] },
    "curve 7": {
      sides: [
        [5, 3],
        [6, 1],
      ],
    },
  });
});

test.each([
  ["CRLF", SQUARE.replaceAll("\n", "\r\n")],
  ["CR", SQUARE.replaceAll("\n", "\r")],
  ["a byte-order mark", `\ufeff${SQUARE}`],
  ["UTF-16", `\ufeff${SQUARE}`, "utf16le"],
  ["Windows-1252", SQUARE, "latin1"],
  ["blank lines and tabs", `\n${SQUARE.replaceAll("\n", " \n\n").replaceAll(" ", "\t").trim()}`],
  ["other sections", `$Comments\nmine\n$EndComments\n${SQUARE}$NodeData\n1\n"$"\n$EndNodeData\n`],
])("saved with %s, it is the same mesh", (_, text, encoding = "utf8") =>
  expect(read(text, encoding)).toEqual(read(SQUARE)),
);

test("a mesh in the xz plane is laid in the drawing's", () => {
  const { model, remarks } = read(SQUARE.replace(/^(\d0 \d) (\d) 0$/gm, "$1 3 $2"));
  expect(model.nodes).toEqual(read(SQUARE).model.nodes);
  expect(remarks[0]).toBe("The mesh lies in the plane y = 3: its x and z became x and y.");
});

test.each([
  [SQUARE.slice(0, SQUARE.indexOf("30 1 1") + 4), /^Line 13, in \$Nodes: .*cut short/],
  [SQUARE.slice(0, SQUARE.indexOf("$Elements")), /^Line 15, .*no elements/],
  [SQUARE.replace("30 1 1 0", "30 1 1,5 0"), /^Line 13, in \$Nodes: expected a number, but found "1,5"/],
  [SQUARE.replace("$Nodes\n4", "$Nodes\n5"), /^Line 15, in \$Nodes: .*fewer entries/],
  [SQUARE.replace("$Nodes\n4", "$Nodes\n3"), /^Line 14, in \$Nodes: .*more entries/],
  [SQUARE.replace("40 0 1", "30 0 1"), /^Line 14, in \$Nodes: node 30 is listed twice/],
  [SQUARE.replace("10 30 40", "10 30 41"), /^Line 21, in \$Elements: element 6 uses node 41/],
  [SQUARE.replace("6 2 2", "6 7 2"), /^Line 21, in \$Elements: element 6 .* pyramid/],
  [SQUARE.replace("6 2 2", "5 2 2"), /two elements have the number 5/],
  ["solid cube\n", /not a Gmsh mesh/],
])("a wrong file names the place and the cause (%#)", (text, message) => expect(() => read(text)).toThrow(message));

test.each(KEPT)("cut or damaged, %s gives a valid model or a clear error", (...kept) => {
  const whole = fixture(kept);
  const place = fc.nat(whole.length - 1);
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from("09-e $\n")));
  fc.assert(
    fc.property(fc.option(place, { freq: 2 }), fc.array(fc.tuple(place, byte), { maxLength: 4 }), (end, changes) => {
      const bytes = Uint8Array.from(whole);
      for (const [at, value] of changes) bytes[at] = value;
      let imported: ReturnType<typeof readMsh>;
      try {
        imported = readMsh(bytes.subarray(0, end ?? undefined));
      } catch (error) {
        expect(error).toBeInstanceOf(ModelError);
        return;
      }
      expect(parse(imported.model).elements).toEqual(imported.model.elements);
    }),
    { seed: 7, numRuns: 400 },
  );
});
