// `npm run docs` mends what fails here. The figures of the verification page are held by the tests that find them.
import { expect, test } from "vitest";
import { ELEMENT_NAMES } from "../../../src/model/catalogue/catalogue.ts";
import { LINE_ELEMENT_NAMES } from "../../../src/model/catalogue/lines.ts";
import { BENCHMARKS } from "../../docs/benchmarks.ts";
import { ELEMENTS_PAGE, withElements } from "../../docs/element-tables.ts";
import { readPage, rowsOf } from "../../docs/markdown.ts";
import { agree, figuresIn, figuresOf, VERIFICATION_PAGE, withFigures } from "../../docs/verification-page.ts";

test("the tables of elements are the catalogue's, and leave none out", () => {
  const page = readPage(ELEMENTS_PAGE);
  expect(page).toBe(withElements(page));
  const listed = rowsOf(page).map(([name]) => name);
  expect([...ELEMENT_NAMES, ...LINE_ELEMENT_NAMES].filter((name) => !listed.includes(`\`${name}\``))).toEqual([]);
});

test("the verification page has each case once, and each has a test file that holds its figures", () => {
  const page = readPage(VERIFICATION_PAGE);
  expect(page).toBe(withFigures(page, figuresIn(page)));
  const files = Object.values(BENCHMARKS).flatMap((section) => Object.entries(section));
  const titles = files.flatMap(([, cases]) => Object.values(cases).map(([title]) => title));
  expect(new Set(titles).size).toBe(titles.length);
  for (const [file] of files)
    expect(readPage(`test/verification/${file}.test.ts`)).toContain(`benchmarksOf("${file}")`);
});

test("a row is stale once any of its figures moves by more than rounding", () => {
  const holds = (...now: [number, number, number]) => agree(figuresOf(1.0012549, 1, 0.01), figuresOf(...now));
  expect(holds(1.0012551, 1, 0.01)).toBe(true);
  expect([holds(1.0013, 1, 0.01), holds(1.0012549, 1.0001, 0.01), holds(1.0012549, 1, 0.02)]).not.toContain(true);
  expect(agree(figuresOf(1 + 1e-13, 1, 1e-6), figuresOf(1 + 1.1e-8, 1, 1e-6))).toBe(true);
  expect(agree(figuresOf(1 + 1e-13, 1, 1e-6), figuresOf(1 + 1e-7, 1, 1e-6))).toBe(false);
});
