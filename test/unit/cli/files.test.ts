// The built command, with files of other formats.
import { spawnSync } from "node:child_process";
import { linkSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { BAR_DECK, BAR_NODES, DECKLESS } from "../../support/foreign.ts";
import { readCsv, readVtu } from "../../support/written.ts";
import { agree } from "../../verification/members/frames.ts";

const CLI = join(import.meta.dirname, "../../../dist/lib/cli.js");
const folder = mkdtempSync(join(tmpdir(), "hourglass-"));
afterAll(() => rmSync(folder, { recursive: true }));
const run = (args, input?) => spawnSync(process.execPath, [CLI, ...args], { cwd: folder, encoding: "utf8", input });
const read = (name) => readFileSync(join(folder, name), "utf8");

mkdirSync(join(folder, "job/mesh"), { recursive: true });
writeFileSync(join(folder, "job/BAR.INP"), BAR_DECK);
writeFileSync(join(folder, "job/mesh/nodes.msh"), BAR_NODES);

test("a deck is solved with what it includes, printed in three dimensions, and written in every form", () => {
  const outs = ["a.json", "a.csv", "a.reactions.csv", "a.VTU", "a.mtx", "a.html", "a.inp"];
  const { status, stdout } = run(["solve", "job/BAR.INP", "--nodes", ...outs.flatMap((name) => ["--out", name])]);
  expect(status).toBe(0);
  expect(stdout).toMatch(/^BAR: 12 unknowns/);
  expect(stdout).toMatch(/reaction +x +-10\.00.*\n +reaction +y +0.*\n +reaction +z +0/);
  expect(stdout).toMatch(/node +x +y +z +ux +uy +uz\n/);
  expect(stdout).toMatch(/\n +70 +2\.0+ +1\.0+ +1\.0+ +0\.020+ /);
  const again = JSON.parse(run(["solve", "-", "--json", "--nodes"], read("a.inp")).stdout);
  const grid = readVtu(read("a.VTU"));
  agree(
    [
      JSON.parse(read("a.json")).displacements[70][0],
      again.displacements[70][0],
      readCsv(read("a.csv")).find(({ node }) => node === 70).ux,
      readCsv(read("a.unknowns.csv")).find(({ node, dof }) => node === 70 && dof === "ux").solution,
      grid.displacement[grid.node.indexOf(70)][0],
    ],
    Array(5).fill(0.02),
  );
  agree(readCsv(read("a.reactions.csv")).at(-1).Fx, 10);
  expect(read("a.load.mtx")).toContain("\n12 1\n");
  expect(read("a.html")).toContain("<h1>BAR</h1>");
});

test("remarks go to standard error, and a mesh with no supports is told what it lacks", () => {
  const { status, stdout, stderr } = run(["solve", "-", "--json"], DECKLESS.msh);
  expect(status).toBe(1);
  expect(JSON.parse(stdout).findings).toMatchObject([{ code: "mechanism" }]);
  expect(stderr).toMatch(/^note: .*steel.*\n[\s\S]*hourglass convert/);
});

test("an outline becomes a link and a model, and a mesh a grid", () => {
  expect(run(["link", "-"], DECKLESS.dxf).stdout).toMatch(/^http\S+#m=1\.\S+\n$/);
  run(["convert", "-", "outline.json"], DECKLESS.svg);
  expect(Object.keys(JSON.parse(read("outline.json")).curves)).toHaveLength(4);
  expect(run(["convert", "-", "mesh.vtu"], DECKLESS.msh).stderr).toContain("its mesh and no results");
  expect(readVtu(read("mesh.vtu")).types).toEqual([9, 9, 9, 9]);
});

test("neither a deck nor what it includes is written over, by any name", () => {
  linkSync(join(folder, "job/mesh/nodes.msh"), join(folder, "alias.inp"));
  for (const target of ["job/../job/BAR.INP", "alias.inp"])
    expect(run(["convert", "job/BAR.INP", target]).stderr).toContain("would overwrite");
  expect([read("job/BAR.INP"), read("job/mesh/nodes.msh")]).toEqual([BAR_DECK, BAR_NODES]);
});

test("a missing include is named", () => {
  const { status, stderr } = run(["solve", "-"], BAR_DECK);
  expect(status).toBe(1);
  expect(stderr).toContain("mesh/nodes.msh");
});
