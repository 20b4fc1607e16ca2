// The manual leaves out no name that a user can write or read.
import { expect, test } from "vitest";
import * as z from "zod";
import { LESSONS } from "../../../src/content/lessons/lessons.ts";
import { FUNCTIONS } from "../../../src/model/expression/compile.ts";
import { LIMITS } from "../../../src/model/limits.ts";
import { modelSchema } from "../../../src/model/schema.ts";
import { UNITS } from "../../../src/model/units.ts";
import { readPage } from "../../docs/markdown.ts";
import { PROMISED, SAVED_NAMES, saved } from "../../support/compatibility.ts";

const ANALYSES = ["modes", "dynamics", "nonlinear", "fields", "harmonics", "wings"];

/** Those of some names that the pages do not have in code. */
function undocumented(names, pages) {
  const code = pages.flatMap((page) => readPage(`docs/${page}.md`).match(/```[^`]+```|`[^`]+`/g));
  const words = new Set(code.flatMap((text) => text.match(/[\p{L}\d°%-]+/gu) ?? []));
  return [...new Set(names)].filter((name) => !words.has(name));
}

test("every key of the model, and every word that a key takes, is documented", () => {
  const names = [];
  JSON.stringify(z.toJSONSchema(modelSchema, { io: "input" }), (key, value) => {
    if (key === "properties") names.push(...Object.keys(value).filter((name) => name !== "$schema"));
    if (key === "enum" || key === "const") names.push(...[value].flat().map(String));
    return value;
  });
  expect(names).toEqual(expect.arrayContaining(["flowRate", "lack-of-fit", "MITC4", "sxx"]));
  expect(undocumented(names, ["model", "members", "plates", "elements", "order", ...ANALYSES])).toEqual([]);
});

test("every unit and function is", () => {
  // The Greek μ looks like the micro sign, which is listed.
  const units = [...UNITS.keys()].filter((unit) => unit !== "μm");
  expect(undocumented([...units, ...FUNCTIONS.keys()], ["model"])).toEqual([]);
});

test("every key of the report is", () => {
  const keys = [PROMISED.report, ...Object.values(PROMISED.reportOf)].flat().flatMap((path) => path.split("."));
  expect(undocumented(keys, ["command", ...ANALYSES])).toEqual([]);
});

test("every finding's code is", () => {
  const codes = /type FindingCode =([^;]+)/.exec(readPage("src/model/finding.ts"))[1].match(/[\w-]+/g);
  expect(undocumented(codes, ["findings"])).toEqual([]);
});

test("every setting of a saved link is", () => {
  const settings = SAVED_NAMES.flatMap((name) => [...new URLSearchParams(saved(name).stored.view).keys()]);
  expect(undocumented(settings, ["model"])).toEqual([]);
});

test("every lesson is", () => expect(undocumented(LESSONS.keys(), ["teaching"])).toEqual([]));

test.each(Object.entries(LIMITS))("the limit %s is given as it stands", (name, limit) => {
  const inBytes = limit >= 2 ** 30 ? `${limit / 2 ** 30} GB` : `${limit / 2 ** 20} MB`;
  const text = name.endsWith("Bytes") ? inBytes : limit.toLocaleString("en-US");
  expect(readPage("docs/limits.md")).toMatch(new RegExp(` ${text}[ ,]`));
});
