import { writeSync } from "node:fs";
import { isatty } from "node:tty";
import { beforeEach, expect, test, vi } from "vitest";
import { withProgress } from "../../../src/cli/progress.ts";

vi.mock("node:fs", () => ({ writeSync: vi.fn() }));
vi.mock("node:tty", () => ({ isatty: vi.fn() }));

beforeEach(() => {
  vi.useFakeTimers({ toFake: ["performance"] });
  vi.stubEnv("TERM", "xterm");
  writeSync.mockClear();
});

/** What a job writes, if meshing takes so many milliseconds. */
function written(isTerminal, meshing, after = () => {}) {
  isatty.mockReturnValue(isTerminal);
  withProgress((watch) => {
    watch.time("mesh", () => vi.advanceTimersByTime(meshing));
    watch.time("factor", (advance) => advance(0.5));
    after();
  });
  return writeSync.mock.calls;
}

test("a long job draws a bar on a terminal's standard error, and wipes it", () => {
  expect(written(true, 1000).slice(-2)).toEqual([
    [2, "\r\x1b[K[################--------] 65 % factorizing"],
    [2, "\r\x1b[K"],
  ]);
});

test("the bar is wiped before an error is printed", () => {
  expect(() => written(true, 1000, () => JSON.parse("{"))).toThrow(SyntaxError);
  expect(writeSync.mock.lastCall).toEqual([2, "\r\x1b[K"]);
});

test("a pipe gets nothing", () => expect(written(false, 1000)).toEqual([]));
test("nor does a short job", () => expect(written(true, 100)).toEqual([]));
