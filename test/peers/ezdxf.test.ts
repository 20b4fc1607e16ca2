// KEEP_FIXTURES=1 also rewrites test/fixtures/dxf. PYTHON names an interpreter that has ezdxf.
import { spawnSync } from "node:child_process";
import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { readDxf } from "../../src/formats/dxf/read.ts";
import { deviation, expectBracket, measured, near, statedTolerance } from "../support/outlines.ts";

const folder = mkdtempSync(join(tmpdir(), "hourglass-ezdxf-"));
afterAll(() => rmSync(folder, { recursive: true }));

let points: Record<string, number[][]>;
beforeAll(() => {
  const script = join(import.meta.dirname, "drawings.py");
  const { status, stderr } = spawnSync(process.env.PYTHON ?? "/usr/bin/python3", [script, folder], {
    encoding: "utf8",
  });
  if (status !== 0) throw new Error(`This test needs ezdxf: Debian's package python3-ezdxf.\n${stderr ?? ""}`);
  points = JSON.parse(readFileSync(join(folder, "points.json"), "utf8"));
  if (!process.env.KEEP_FIXTURES) return;
  const kept = (name) => join(import.meta.dirname, "../fixtures/dxf", name);
  for (const name of ["bracket-R12.dxf", "bracket-R2018.dxf", "open.dxf", "splines.dxf", "blocks-0.dxf"])
    copyFileSync(join(folder, name), kept(name));
  const sparse = points.splines.filter((_, i) => i % 4 === 0);
  writeFileSync(
    kept("points.json"),
    `${JSON.stringify({ splines: sparse, "blocks-0": points["blocks-0"].filter((_, i) => i % 3 === 0) })}\n`,
  );
}, 120_000);

const read = (name) => readDxf(readFileSync(join(folder, `${name}.dxf`)));

test.each(["R12", "R2000", "R2004", "R2007", "R2010", "R2013", "R2018"])("a bracket in %s", (version) => {
  const imported = read(`bracket-${version}`);
  expect(expectBracket(imported).said).toMatch(
    /2 dashed or centre lines, 2 entities on frozen or switched-off layers, 1 text.* 1 dimension/,
  );
  expect(deviation(imported, points[`bracket-${version}`])).toBeLessThan(1e-6);
});

test.each(["cp932", "cp1251", "gbk"])("a block named in the code page %s", (page) => {
  expect(measured(read(`page-${page}`))).toMatchObject({ area: near(100 * Math.PI), center: near([5, 5], 2) });
});

test("splines stay within the stated tolerance of ezdxf's own points", () => {
  const imported = read("splines");
  expect(measured(imported).loose).toBe(0);
  expect(deviation(imported, points.splines)).toBeLessThan(statedTolerance(imported));
});

test("a rational spline that is an ellipse comes back as that ellipse", () => {
  const imported = read("rational-ellipse");
  expect(measured(imported)).toMatchObject({ area: near(Math.PI * 50 * 20, 3), curves: 1 });
  expect(deviation(imported, points["rational-ellipse"])).toBeLessThan(1e-5);
});

test.each(Array.from({ length: 30 }, (_, seed) => seed))(
  "arrays of nested, mirrored and stretched blocks, seed %i",
  (seed) => {
    const imported = read(`blocks-${seed}`);
    expect(measured(imported)).toMatchObject({ regions: 6, holes: 6 });
    expect(deviation(imported, points[`blocks-${seed}`])).toBeLessThan(1e-4);
  },
);

test("a binary file is refused by name", () => {
  expect(() => read("binary")).toThrow(/binary DXF.*ASCII/);
});
