// Reading and writing the manual's pages.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

export const ROOT = join(import.meta.dirname, "../..");

/** From the root. */
export const PAGES = [
  "README.md",
  ...readdirSync(join(ROOT, "docs")).flatMap((name) => (name.endsWith(".md") ? `docs/${name}` : [])),
];

export const readPage = (page: string): string => readFileSync(join(ROOT, page), "utf8").replaceAll("\r\n", "\n");
export const writePage = (page: string, text: string): void => writeFileSync(join(ROOT, page), text);

/** The first row is the heading. */
export function table(rows: string[][]): string {
  const widths = rows[0].map((_, k) => Math.max(3, ...rows.map((row) => row[k].length)));
  const [heading, ...body] = rows;
  return [heading, widths.map((width) => "-".repeat(width)), ...body]
    .map((row) => `| ${row.map((cell, k) => cell.padEnd(widths[k])).join(" | ")} |`)
    .join("\n");
}

/** The cells of every row of every table. */
export const rowsOf = (text: string): string[][] =>
  [...text.matchAll(/^\|(.*)\|$/gm)].map(([, row]) => row.split("|").map((cell) => cell.trim()));

/** A page with new text between each `<!-- generated: name -->` and `<!-- end -->`. */
export function withGenerated(text: string, parts: Record<string, string>): string {
  return Object.entries(parts).reduce((page, [name, part]) => {
    const place = new RegExp(`(<!-- generated: ${name} -->\n)[\\s\\S]*?(<!-- end -->)`);
    if (!place.test(page)) throw new Error(`The page has no place for "${name}".`);
    return page.replace(place, (_, start, end) => `${start}\n${part}\n\n${end}`);
  }, text);
}

/** Fenced blocks with their language, and indented ones with none. */
export function blocksOf(text: string): { language: string; code: string }[] {
  return [...text.matchAll(/^```(\w*)\n([\s\S]*?)^```$|(?<=\n\n)((?: {4}.*\n)+)/gm)].map(
    ([, language, fenced, indented]) =>
      indented ? { language: "", code: indented.replace(/^ {4}/gm, "") } : { language, code: fenced },
  );
}
