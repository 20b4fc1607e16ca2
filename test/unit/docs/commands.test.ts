// The manual's commands and scripts, run with the built package in a folder that has the files that they name.
import { spawnSync } from "node:child_process";
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { EXAMPLES } from "../../../src/content/examples.ts";
import { blocksOf, PAGES, ROOT, readPage } from "../../docs/markdown.ts";

const folder = mkdtempSync(join(tmpdir(), "hourglass-"));
afterAll(() => rmSync(folder, { recursive: true }));

const blocks = (language, pages = PAGES) =>
  pages.flatMap((page) => blocksOf(readPage(page)).flatMap((block) => (block.language === language ? block.code : [])));
const [[bar], [beam]] = ["model", "members"].map((page) => blocks("json", [`docs/${page}.md`]));
const triangle = JSON.stringify(EXAMPLES.get("exact-torsion").model);
for (const [name, text] of Object.entries({ bar, model: bar, beam, triangle }))
  writeFileSync(join(folder, `${name}.json`), text);
copyFileSync(join(ROOT, "test/fixtures/calculix/untidy.inp"), join(folder, "bracket.inp"));
copyFileSync(join(ROOT, "test/fixtures/dxf/bracket-R12.dxf"), join(folder, "bracket.dxf"));
mkdirSync(join(folder, "node_modules"));
symlinkSync(ROOT, join(folder, "node_modules/hourglass-fem"), "junction");

function node(...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: folder, encoding: "utf8" });
  expect(status, stderr).toBe(0);
  return stdout;
}
const wordsOf = (command) => command.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', ""));
const hourglass = (command) => node(join(ROOT, "dist/lib/cli.js"), ...wordsOf(command).slice(1));

/** Without their comments, and without CalculiX, which test/peers runs. */
const lines = blocks("")
  .flatMap((code) => code.trim().split("\n"))
  .map((line) => line.replace(/ +(# |&& ccx ).*/, ""));
const isSynopsis = (line) => /\[|FILE|OUT/.test(line);
const commands = lines.filter((line) => line.startsWith("hourglass "));

// `hourglass` alone serves until it is stopped, and test/unit/cli has that.
test.each(commands.filter((line) => !isSynopsis(line)))("%s", (command) => {
  const [printed, words] = [hourglass(command), wordsOf(command)];
  const written = words.filter((_, k) => words[k - 1] === "--out" || (words[1] === "convert" && k === 3));
  expect(written.filter((name) => !existsSync(join(folder, name)))).toEqual([]);
  if (words.includes("--json")) expect(JSON.parse(printed).dofs).toBeGreaterThan(0);
  else if (words[1] === "solve") expect(printed).toMatch(/\d unknowns/);
});

test("the synopsis has the command's own options", () => {
  const options = (text) => [...new Set(text.match(/--\w+/g))].sort();
  expect(options(commands.filter(isSynopsis).join())).toEqual(options(hourglass("hourglass --help")));
});

test.each(blocks("console").map((code) => code.split("\n")))("%s prints what is shown", (command, ...shown) => {
  // The time varies, and rounding picks the place of an even stress's peak.
  const steady = (text) => text.replace(/[\d,.]+ m?s$/m, "").replace(/(mises.*) at .*/, "$1");
  expect(steady(hourglass(command.slice("$ ".length)))).toBe(steady(shown.join("\n")));
});

test.each(blocks("js"))("script %# prints what its comments say", (code) => {
  writeFileSync(join(folder, "script.mjs"), code);
  expect(node("script.mjs").trim().split("\n")).toEqual(code.match(/(?<=^console\.log.*; \/\/ ).*/gm));
});

const manual = PAGES.map(readPage).join("\n");

test("each npm script that is named exists", () => {
  const { scripts } = JSON.parse(readPage("package.json"));
  expect(manual.match(/(?<=npm run )\w+|(?<=npm )(start|test)/g).filter((name) => !scripts[name])).toEqual([]);
});

test.each([...manual.matchAll(/(?:(\w+)=\w+ )?npx vitest run ([^`\n]+)/g)].map((match) => [...match]))(
  "%s finds tests, which heed its variable",
  (_, variable, filters) => {
    const files = readdirSync(join(ROOT, "test"), { recursive: true }).map((name) =>
      `test/${name}`.replaceAll("\\", "/"),
    );
    for (const filter of filters.split(" ")) {
      const found = files.filter((file) => file.endsWith(".test.ts") && file.includes(filter));
      expect(found).not.toEqual([]);
      if (variable) expect(found.map(readPage).join()).toContain(`process.env.${variable}`);
    }
  },
);
