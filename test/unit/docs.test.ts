import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { parse, solve } from "../../src/index.ts";

const page = readFileSync(new URL("../../docs/model.md", import.meta.url), "utf8");

test("the format's two examples are bars that stretch by F L / (E A)", () => {
  const models = [...page.matchAll(/```json\n([^`]+)```/g)].map(([, text]) => parse(text));
  expect(models.map((model) => solve(model).probes.stretch)).toEqual([
    expect.closeTo(0.05, 10),
    expect.closeTo(0.05, 10),
  ]);
});
