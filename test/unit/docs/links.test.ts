// Whatever the manual points to is there.
import { existsSync } from "node:fs";
import { join, posix } from "node:path";
import { describe, expect, test } from "vitest";
import { PAGES, ROOT, readPage } from "../../docs/markdown.ts";

/** As GitHub makes them. */
const anchorsOf = (page) =>
  [...readPage(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-"),
  );

const linksOf = (page) =>
  [...readPage(page).matchAll(/\]\((?!https?:)([^)#\s]*)(?:#([^)]*))?\)/g)].map(([, path, anchor]) => ({
    file: path ? posix.join(posix.dirname(page), path) : page,
    anchor,
  }));

describe.each(PAGES)("%s", (page) => {
  test("links to pages and headings that exist", () => {
    const isThere = ({ file, anchor }) => existsSync(join(ROOT, file)) && (!anchor || anchorsOf(file).includes(anchor));
    expect(linksOf(page).filter((link) => !isThere(link))).toEqual([]);
  });

  test("names files that exist", () => {
    const paths = readPage(page).match(/(?<=`)(src|test|workers|scripts|\.github)\/[\w./-]*(?=`)/g) ?? [];
    expect(paths.filter((path) => !existsSync(join(ROOT, path)))).toEqual([]);
  });
});

test("the README leads to every page", () => {
  const linked = linksOf("README.md").map(({ file }) => file);
  expect(PAGES.filter((page) => page !== "README.md" && !linked.includes(page))).toEqual([]);
});
