import { expect, test } from "vitest";
import { currentModel } from "../../../src/app/state/document.ts";
import { useEditor } from "../../../src/app/state/editor.ts";
import { clickInSpace } from "../../../src/app/tools/space.ts";
import { solve } from "../../../src/index.ts";
import { line, model, rectangle, relativeError } from "../../support/models.ts";
import { begin, click, notices } from "./hand.ts";

const materials = { m: { E: 1000, nu: 0 } };
const support = (supportKind) => useEditor.setState({ tool: "support", supportKind });
const load = (loadType) => useEditor.setState({ tool: "load", loadType });

test("in a plate's drawing, edges take supports and line loads, and any place a column or a force", () => {
  begin(model({ physics: "plate", ...rectangle(200, 100, { element: "MITC4", thickness: 2 }), materials }));
  for (const [kind, at] of [
    ["hard", [0, 30]],
    ["sliding", [0, 30]],
    ["column", [150, 40]],
  ]) {
    support(kind);
    click(at);
  }
  for (const [type, at] of [
    ["pressure", [60, 60]],
    ["distributed", [200, 30]],
    ["force", [60, 60]],
  ]) {
    load(type);
    click(at);
  }
  const { supports, loads, points } = currentModel();
  expect(supports).toEqual([
    { on: ["left"], edge: "sliding" },
    { on: ["E"], uz: 0 },
  ]);
  expect([points.E, points.F]).toEqual([
    [150, 40],
    [60, 60],
  ]);
  expect(loads.map(({ on, value }) => [on[0], [value].flat().map(Math.sign)])).toEqual([
    ["part", [1]],
    ["right", [0, 0, -1]],
    ["F", [0, 0, -1]],
  ]);
});

test("a wall that is clamped and loaded in the 3D view sags by P L³ / 3 E I", () => {
  begin(
    model({
      physics: "shell",
      points: { A: [0, 0], B: [200, 0] },
      curves: { a: line("A", "B") },
      shells: { wall: { curves: ["a"], material: "m", element: "MITC4", thickness: 2, divisions: 20 } },
      solid: { type: "extrude", depth: 10, layers: 2 },
      materials,
      probes: { v: { at: [100, 0], level: 0.5, field: "uy" } },
    }),
  );
  support("hard");
  clickInSpace({ kind: "curve", key: "a" }, [50, 0, 5], false);
  expect(notices().join()).toContain("Click an edge");
  support("fixed");
  clickInSpace({ kind: "point", key: "A" }, [0, 0, 5], false);
  load("force");
  clickInSpace({ kind: "curve", key: "a" }, [100.1, 0, 5.1], false);
  const [{ level, value }] = currentModel().loads;
  expect(level).toBe(0.5);
  expect(relativeError(solve(currentModel()).probes.v, (value[1] * 100 ** 3 * 12) / (3 * 1000 * 80))).toBeLessThan(
    5e-3,
  );
});
