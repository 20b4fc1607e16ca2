// The built command, as a user runs it.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { relativeError, sample, samplePath } from "../../support/models.ts";
import { agree, clamp, force, span } from "../../verification/members/frames.ts";

const CLI = join(import.meta.dirname, "../../../dist/lib/cli.js");
const folder = mkdtempSync(join(tmpdir(), "hourglass-"));
afterAll(() => rmSync(folder, { recursive: true }));
const run = (args, input?) => spawnSync(process.execPath, [CLI, ...args], { cwd: folder, encoding: "utf8", input });
const [plate, cook] = ["plate-with-hole", "cook-membrane"].map(samplePath);

test("solve prints a table with units", () => {
  const { status, stdout } = run(["solve", plate]);
  expect(status).toBe(0);
  expect(stdout).toMatch(/stretch +ux +0\.05776 mm/);
  expect(stdout).toMatch(/reaction +x +-25000 N/);
});

test("--json prints one object, and --set, --element and --nodes shape it", () => {
  const report = JSON.parse(run(["solve", plate, "--json", "--set", "pull=0.1 GPa", "--set", "r=20"]).stdout);
  expect(Object.keys(report)).toEqual(
    expect.arrayContaining(["dofs", "nodes", "elements", "probes", "reaction", "findings", "timings"]),
  );
  expect(Object.keys(report.timings)).toEqual(["mesh", "assemble", "solve", "recover"]);
  expect(relativeError(report.probes.stretch, 2 * 0.05776)).toBeLessThan(1e-3);
  const quadratic = JSON.parse(run(["solve", cook, "--json", "--nodes", "--element", "Q9"]).stdout);
  expect(quadratic).toMatchObject({ dofs: 144, nodes: 81, elements: 16 });
  expect(quadratic.probes.deflection).toBeCloseTo(23.84, 3);
  expect(Object.keys(quadratic.displacements)).toHaveLength(81);
});

// The spring is as stiff as the cantilever, 3 E I / L³, so each takes half of the force.
const propped = JSON.stringify(
  span(
    6,
    { divisions: 2, area: 100, I: 72000 },
    { units: "m-N", supports: [clamp("A")], springs: [{ from: "B", ky: 1e6 }], loads: [force("B", 0, -10)] },
  ),
);

test("a frame's summary has its internal forces, and what each support and spring exerts", () => {
  const { stdout } = run(["solve", "-", "--nodes"], propped);
  expect(stdout).toMatch(/AB +0 N +5(\.0+)? N +-30(\.0+)? N·m to 0 N·m/);
  expect(stdout).toMatch(/Support 1 \(A\) +0 N +5(\.0+)? N +30(\.0+)? N·m/);
  expect(stdout).toMatch(/Spring 1 \(B\) +0 N +5(\.0+)? N +0 N·m/);
  expect(stdout).toMatch(/node +x +y +ux +uy +rz/);
});

test("a frame's report and table have them too", () => {
  const report = JSON.parse(run(["solve", "-", "--json", "--nodes", "--out", "frame.csv"], propped).stdout);
  const [{ member, curve, axial, shear, moment }] = report.members;
  expect([member, curve]).toEqual(["frame", "AB"]);
  agree([axial, shear, moment, report.reaction], [0, 0, 5, 5, -30, 0, 0, 10]);
  agree(
    [...report.supports, ...report.springs].map((each) => [each.force, each.moment]),
    [0, 5, 30, 0, 5, 0],
  );
  agree(Math.min(...Object.values<number>(report.rotations)), -90 / 72e6);
  const [headings, ...rows] = readFileSync(join(folder, "frame.csv"), "utf8")
    .trim()
    .split("\r\n")
    .map((row) => row.split(","));
  const column = (name) =>
    rows.map((row) => Number(row[headings.findIndex((heading) => heading.split(" ")[0] === name)]));
  expect(rows).toHaveLength(4);
  agree(
    column("moment"),
    column("x").map((x) => -5 * (6 - x)),
  );
});

test("a mechanism exits with 1, a message and its finding", () => {
  const { status, stdout, stderr } = run(
    ["solve", "-", "--json"],
    JSON.stringify({ ...sample("cook-membrane"), supports: [] }),
  );
  expect(status).toBe(1);
  expect(JSON.parse(stdout)).toMatchObject({ findings: [{ code: "mechanism", severity: "error" }] });
  expect(stderr).toBe("hourglass: The model has no support, so it floats away. Add a support.\n");
});

test.each([
  [["solve", "missing.json"], "Cannot read missing.json: there is no such file"],
  [["solve"], "solve takes FILE"],
  [["slove", cook], 'Did you mean "solve"?'],
  [["solve", cook, "--frob"], "--frob"],
  [["solve", plate, "--set", "R=2"], 'no parameter "R" to set. Did you mean "r"?'],
  [["solve", cook, "--element", "Q55"], 'no element "Q55"'],
  [["solve", cook, "--element", "beam"], "beam is an element for members, and the model has none"],
  [["solve", cook, "--out", "results.xyz"], "must end in .json, .csv, .vtu, .mtx, .html or .inp"],
  [["--port", "http"], "--port needs a number"],
])("%j fails with a message and no stack trace", (args, words) => {
  const { status, stderr } = run(args);
  expect(status).toBe(1);
  expect(stderr).toContain(words);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test("--out writes a table, and never over the model", () => {
  run(["solve", cook, "--out", "nodes.csv"]);
  expect(readFileSync(join(folder, "nodes.csv"), "utf8").trim().split("\r\n")).toHaveLength(26);
  writeFileSync(join(folder, "own.json"), readFileSync(cook));
  expect(run(["solve", "own.json", "--out", "./own.json"]).status).toBe(1);
  expect(readFileSync(join(folder, "own.json"))).toEqual(readFileSync(cook));
});

test("link and convert go there and back", () => {
  const address = run(["link", cook]).stdout.trim();
  expect(address).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/#m=1\./);
  expect(run(["convert", address, "back.json"]).status).toBe(0);
  expect(JSON.parse(readFileSync(join(folder, "back.json"), "utf8"))).toEqual(JSON.parse(readFileSync(cook, "utf8")));
});

test("a title cannot send commands to the terminal", () => {
  expect(run(["solve", "-"], JSON.stringify({ ...sample("cook-membrane"), title: "a\u001b[2Jb" })).stdout).toMatch(
    /^a \[2Jb/,
  );
});

test("with no command it serves the site and its schema, and nothing else", async () => {
  const server = spawn(process.execPath, [CLI, "--port", "0"]);
  try {
    const [address] = /http:\S+/.exec(String((await once(server.stdout, "data"))[0]));
    expect(await (await fetch(address)).text()).toContain("<title>Hourglass</title>");
    expect((await (await fetch(`${address}model.schema.json`)).json()).required).toEqual([
      "format",
      "version",
      "units",
      "physics",
    ]);
    expect((await fetch(`${address}..%2flib/cli.js`)).status).toBe(404);
  } finally {
    server.kill();
  }
});

test("the built library exports only what is promised", async () => {
  expect(Object.keys(await import(join(CLI, "../index.js"))).sort()).toEqual(["ModelError", "link", "parse", "solve"]);
});

test("a run that goes unstable prints what it has, and fails", () => {
  const given = sample("cook-membrane");
  for (const material of Object.values(given.materials)) material.density = 1;
  const analysis = { type: "dynamics", method: "central", step: 100, duration: 5000 };
  const { status, stdout, stderr } = run(["solve", "-", "--json"], JSON.stringify({ ...given, analysis }));
  expect([status, JSON.parse(stdout).findings[0].code]).toEqual([1, "not-converged"]);
  expect(stderr).toMatch(/stable/);
});
