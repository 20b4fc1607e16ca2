// Bars and trusses against closed forms.
import { describe, expect, test } from "vitest";
import { solve } from "../../../src/index.ts";
import { agree, BARS, distributed, EA, force, frame, pin, results, roller, span } from "./frames.ts";

const L = 6;
const simple = [pin("A"), roller("B")];

describe.each(BARS)("%s", (element) => {
  const ROOF = { A: [0, 0], B: [8, 0], C: [4, 3] };
  const FAN = { A: [-3, 4], B: [0, 4], C: [3, 4], J: [0, 0] };

  test.each([undefined, 3])("a roof truss, in %s divisions", (divisions) => {
    const { at, bySupport } = results(
      frame(ROOF, "AB AC CB", { element, divisions }, { supports: simple, loads: [force("C", 0, -6)] }),
    );
    agree([at("A", "axial", "AB"), at("A", "axial", "AC"), at("B", "axial", "CB"), bySupport], [4, -5, -5, 0, 3, 0, 3]);
    agree([at("B", "ux"), at("C", "uy")], [32 / EA, -(16 * 8 + 2 * 25 * 5) / (6 * EA)]);
  });

  test("a load across a bar goes to its ends", () => {
    const { at, bySupport, range } = results(
      frame(
        { ...ROOF, P: [2, 0] },
        "AB AC CB",
        { element, divisions: 3 },
        { supports: simple, loads: [force("P", 0, -4), distributed("AB", 0, -1)] },
      ),
    );
    agree([bySupport, at("C", "axial"), range("moment")], [0, 7, 0, 5, 0, 0, 0]);
  });

  test("an inclined roller pushes along its normal", () => {
    const { at, bySupport } = results(
      frame(
        ROOF,
        "AB AC CB",
        { element },
        { supports: [pin("A"), { on: ["B"], un: 0, angle: 135 }], loads: [force("C", 0, -6)] },
      ),
    );
    agree([bySupport, at("A", "axial", "AB")], [3, 3, -3, 3, 1]);
    agree([at("B", "ux"), at("B", "uy")], [8 / EA, 8 / EA]);
  });

  test("a determinate truss takes heat, lack of fit and settlement with no force", () => {
    const { at, range, solution } = results(
      frame(
        ROOF,
        "AB AC CB",
        { element },
        {
          supports: [pin("A"), { on: ["B"], uy: -0.02 }],
          loads: [
            { type: "temperature", value: 2 },
            { type: "lack-of-fit", on: ["AB"], value: 0.03 },
          ],
        },
      ),
    );
    agree([at("B", "ux"), at("C", "uy"), range("axial")], [0.046, 0.006 - 0.02 - 0.01, 0, 0]);
    expect(solution.errorEstimate).toBe(0);
  });

  test.each([[{ type: "lack-of-fit", on: ["BJ"], value: 0.01 }], [{ type: "temperature", on: ["BJ"], value: 2.5 }]])(
    "a redundant bar that is too long is pressed: %j",
    (load) => {
      const { at } = results(frame(FAN, "AJ BJ CJ", { element }, { supports: [pin("A", "B", "C")], loads: [load] }));
      const [middle, outer] = [EA / 4, (2 * 0.64 * EA) / 5];
      const sag = (0.01 * middle) / (middle + outer);
      agree(at("J", "uy"), -sag);
      agree([at("J", "axial", "BJ"), at("J", "axial", "AJ")], [-outer * sag, (outer * sag) / 1.6]);
    },
  );

  test("a hanging bar carries its own weight", () => {
    const { at, total } = results(
      frame(
        { A: [0, 0], B: [0, -L] },
        "AB",
        { element },
        { supports: [pin("A"), { on: ["B"], ux: 0 }], loads: [{ type: "gravity", value: [0, -10] }] },
      ),
    );
    agree([at("A", "axial"), at([0, -2], "axial"), at("B", "axial"), total], [360, 240, 0, 0, 360]);
    agree(at("B", "uy"), (-60 * L * L) / (2 * EA));
  });

  test("a spinning bar, and a body force", () => {
    const pulled = (load) => results(span(L, { element }, { supports: simple, loads: [load] }));
    for (const { at } of [pulled({ type: "spin", value: 3 }), pulled({ type: "body", value: ["18*x", 0] })]) {
      agree([at("A", "axial"), at(2, "axial")], [27 * 36, 27 * 32]);
      agree(at("B", "ux"), (54 * L ** 3) / (3 * EA));
    }
  });

  test("a cone under its own weight", () => {
    const { at, total } = results(
      span(
        L,
        { element, area: "(6 - x)^2", divisions: 64 },
        { supports: simple, loads: [{ type: "gravity", value: [1, 0] }] },
      ),
    );
    agree([total[0], at(3, "saxial") * 72], [-144, 144]);
    agree(at("B", "ux"), (2 * L * L) / 6000, 1e-3);
  });

  test("a bar is divided to meet a target error", () => {
    const report = solve(
      span(
        L,
        { element },
        { supports: simple, loads: [{ type: "spin", value: 0.1 }], mesh: { adapt: { error: 0.02 } } },
      ),
    );
    expect(report.errorEstimate).toBeLessThan(0.02);
  });
});
