import { expect, test } from "vitest";
import { formatTick } from "../../../src/model/numbers.ts";

test.each([
  [[-0.001, -0.0002, 0], "-0.001 -0.0002 0"],
  [[0, 5e5, 1e6], "0 5e5 1e6"],
  [[2e-5, 1e-4], "2e-5 1e-4"],
])("the ticks %j share one notation", (ticks, written) => {
  const largest = Math.max(...ticks.map(Math.abs));
  expect(ticks.map((tick) => formatTick(tick, largest)).join(" ")).toBe(written);
});
