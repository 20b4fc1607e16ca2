import { expect, test } from "vitest";
import { writeCsv } from "../../../src/formats/csv.ts";
import { writeModel } from "../../../src/formats/json.ts";
import { parse } from "../../../src/index.ts";
import { LIMITS } from "../../../src/model/limits.ts";
import { refusal, sample } from "../../support/models.ts";

const model = { ...sample("plate-with-hole"), title: "Träger – 5 € “µ”" };
const text = writeModel(model);
const WINDOWS = { "–": "\x96", "€": "\x80", "“": "\x93", "”": "\x94" };

test.each([
  ["UTF-8", Buffer.from(text)],
  ["a byte-order mark and CRLF", Buffer.from(`\uFEFF${text.replaceAll("\n", "\r\n")}`)],
  ["UTF-16 LE", Buffer.from(`\uFEFF${text}`, "utf16le")],
  ["UTF-16 BE", Buffer.from(`\uFEFF${text}`, "utf16le").swap16()],
  ["UTF-16 with no mark", Buffer.from(text, "utf16le")],
  [
    "Windows-1252",
    Buffer.from(
      text.replace(/[–€“”]/g, (letter) => WINDOWS[letter]),
      "latin1",
    ),
  ],
  ["comments and a trailing comma", Buffer.from(`// mine\n${text.replace(/\n}\n$/, ",\n}")}`)],
])("a file saved with %s is the same model", (_, bytes) => {
  expect(parse(bytes)).toEqual(model);
});

test.each([
  ["", "The file is empty"],
  ['{"format": "hourglass",\n  "version": 1 "units": 2}', "Line 2, column 16: a comma is expected"],
  [text.slice(0, 300), "cut short"],
  [text.replace('"B": [200', '"A": [200'), 'the key "A" is given twice'],
  [text.replace('"B": [200', '"__proto__": [200'), "cannot be used as a name"],
  ["[".repeat(1e5), "nested deeper"],
  ['{"name": "something else"}', "not a Hourglass model"],
])("%.24j is refused", (source, words) => {
  expect(refusal(() => parse(source)).message).toContain(words);
});

test("a file past the limit is refused", () => {
  expect(refusal(() => parse(new Uint8Array(LIMITS.fileBytes + 1))).code).toBe("too-large");
});

test("text in a CSV file cannot become a formula, and numbers stay numbers", () => {
  const csv = writeCsv([["=SUM(A1)", "+1", "-x", "@a", " =1", "a;=b", 'say "hi", 穴', -1.5, null]]);
  expect(csv).toBe('\uFEFF\'=SUM(A1),\'+1,\'-x,\'@a,\' =1,"a;=b","say ""hi"", 穴",-1.5,\r\n');
});
