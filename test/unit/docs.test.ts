import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import * as z from "zod";
import { parse, solve } from "../../src/index.ts";
import { LINE_ELEMENT_NAMES } from "../../src/model/catalogue.ts";
import { FIELD_NAMES } from "../../src/model/fields.ts";
import { LOAD_TYPES } from "../../src/model/resolve/loads.ts";
import { modelSchema } from "../../src/model/schema.ts";

const page = readFileSync(new URL("../../docs/model.md", import.meta.url), "utf8");

test("the format's two examples are bars that stretch by F L / (E A)", () => {
  const models = [...page.matchAll(/```json\n([^`]+)```/g)].map(([, text]) => parse(text));
  expect(models.map((model) => solve(model).probes.stretch)).toEqual([
    expect.closeTo(0.05, 10),
    expect.closeTo(0.05, 10),
  ]);
});

const read = (name) => readFileSync(new URL(`../../docs/${name}.md`, import.meta.url), "utf8");

test("the members' example has the moment q L² / 8", () => {
  const [, text] = /```json\n([^`]+)```/.exec(read("members"));
  expect(solve(parse(text)).probes.root).toBeCloseTo(-45, 8);
});

test("every key, load, field and line element is documented", () => {
  const keys = new Set<string>([...FIELD_NAMES, ...Object.keys(LOAD_TYPES), ...LINE_ELEMENT_NAMES]);
  JSON.stringify(z.toJSONSchema(modelSchema, { io: "input" }), (key, value) => {
    if (key === "properties") for (const name of Object.keys(value)) keys.add(name);
    return value;
  });
  const words = new Set(
    (page + ["members", "modes", "dynamics", "nonlinear", "fields", "plates", "harmonics"].map(read).join())
      .match(/`[^`\n]+`|"\w+":/g)
      .flatMap((code) => code.match(/[\w-]+/g)),
  );
  expect([...keys].filter((key) => key !== "$schema" && !words.has(key))).toEqual([]);
});
