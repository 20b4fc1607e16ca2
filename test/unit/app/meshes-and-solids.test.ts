import { expect, test } from "vitest";
import { deleteSelection } from "../../../src/app/commands/selection.ts";
import { COMMANDS, execute } from "../../../src/app/commands/table.ts";
import { frame } from "../../../src/app/state/camera.ts";
import { useChrome } from "../../../src/app/state/chrome.ts";
import { currentModel, undo, useDocument } from "../../../src/app/state/document.ts";
import { apply } from "../../../src/app/state/edit.ts";
import { chooseTool, editor, useEditor } from "../../../src/app/state/editor.ts";
import { select, selection } from "../../../src/app/state/selection.ts";
import { clickInSpace } from "../../../src/app/tools/space.ts";
import { solve } from "../../../src/index.ts";
import { renameGeometry } from "../../../src/model/edits/rename.ts";
import { model, rectangle } from "../../support/models.ts";
import { begin, click, notices } from "./hand.ts";

/** 200 by 100, in squares of 10. */
function lattice() {
  const id = (i, j) => 1 + i + 21 * j;
  const [nodes, cells] = [{}, {}];
  for (let j = 0; j <= 10; j++) {
    for (let i = 0; i <= 20; i++) {
      nodes[id(i, j)] = [10 * i, 10 * j];
      if (i < 20 && j < 10) cells[id(i, j)] = [id(i, j), id(i + 1, j), id(i + 1, j + 1), id(i, j + 1)];
    }
  }
  const sets = { west: { sides: Array.from({ length: 10 }, (_, j) => [id(0, j), 4]) } };
  const probes = { s: { at: [95, 45], field: "sxx" } };
  return model({ nodes, elements: { plate: { material: "m", element: "Q4", cells } }, sets, probes });
}

test("a click on an imported mesh picks a node, a set, a run between corners, or a group", () => {
  begin(lattice());
  const picked = (place) => {
    click(place);
    return selection()[0];
  };
  expect(picked([200, 100])).toEqual({ kind: "point", key: "231" });
  expect(picked([0, 35])).toEqual({ kind: "set", key: "west" });
  expect(picked([55, 45])).toEqual({ kind: "region", key: "plate" });
  expect(picked([55, 100]).contents.sides).toHaveLength(20);
  expect(picked([230, 50])).toBeUndefined();
  expect(picked([100, 100]).kind).toBe("point");
  frame({ min: [-500, -500], max: [700, 600] }, false);
  expect(picked([100, 100]).kind).toBe("patch");
});

test("a run becomes a set when something is put on it, and takes that along when it is renamed", () => {
  begin(lattice());
  useEditor.setState({ tool: "support", supportKind: "roller" });
  for (const place of [0, 1]) click(place ? [55, 0] : [0, 35]);
  useEditor.setState({ tool: "load", loadType: "pressure" });
  click([200, 40]);
  expect(Object.keys(currentModel().sets)).toEqual(["west", "edge1", "edge2"]);
  apply((old) => renameGeometry(old, "edge2", "east"));
  expect(solve(currentModel()).probes.s).toBeCloseTo(-currentModel().loads[0].value, 10);
  expect(() => renameGeometry(currentModel(), "east", "12")).toThrow("already in use");
  select([{ kind: "set", key: "east" }]);
  deleteSelection();
  expect(currentModel().loads[0].on).toEqual([]);
});

test("the tools attach to the faces of a solid, and a drawing tool shows its drawing", async () => {
  const plane = model(rectangle(200, 100, { thickness: 50, grid: [1, 1] }));
  begin(plane);
  await execute(COMMANDS.extrude);
  expect(useDocument.getState().past).toEqual([plane]);
  apply((old) => ({ ...old, supports: [] }));
  useEditor.setState({ tool: "support", supportKind: "symmetry" });
  for (const key of ["left", "bottom"]) clickInSpace({ kind: "curve", key }, undefined, false);
  clickInSpace({ kind: "region", key: "part", level: 0 }, [9, 9, 0], false);
  useEditor.setState({ tool: "load", loadType: "force" });
  clickInSpace({ kind: "region", key: "part", level: 1 }, [9, 9, 50], false);
  chooseTool("probe");
  clickInSpace({ kind: "curve", key: "top" }, [30.01, 100, 12.5], false);
  const { loads, probes } = currentModel();
  expect(probes.probe1).toMatchObject({ at: [30, 100], level: 0.25 });
  expect(loads[0].value[2]).toBeGreaterThan(0);
  expect(solve(currentModel()).probes.probe1).toBeCloseTo(loads[0].value[2] / 20000, 10);

  useEditor.setState({ tool: "load", loadType: "temperature" });
  clickInSpace({ kind: "curve", key: "top" }, [30, 100, 10], false);
  expect(currentModel().loads[1]).toMatchObject({ type: "temperature", on: ["part"] });
  undo();

  await execute(COMMANDS.member);
  expect([editor().tool, notices()]).toEqual(["select", [expect.stringContaining("A bar or a beam cannot")]]);
  await execute(COMMANDS.circle);
  expect(useChrome.getState().sketching).toBe(true);
  useChrome.setState({ sketching: false });
  expect(editor().tool).toBe("select");
});
