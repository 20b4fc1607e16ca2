// An assertion that is also a row of docs/verification.md.
import { afterAll, expect } from "vitest";
import { BENCHMARKS } from "../docs/benchmarks.ts";
import { readPage, writePage } from "../docs/markdown.ts";
import {
  agree,
  type Figures,
  figuresIn,
  figuresOf,
  VERIFICATION_PAGE,
  withFigures,
} from "../docs/verification-page.ts";
import { relativeError } from "./models.ts";

const allPassed = (task) => (task.tasks ? task.tasks.every(allPassed) : task.result?.state === "pass");

/**
 * For one test file. The function that it returns asserts that each value is within a share of its reference, and notes
 * the worst. Once the file has run, the page must agree with the notes; under `npm run docs` it is made to.
 */
export function benchmarksOf(file: string) {
  const cases = Object.assign({}, ...Object.values(BENCHMARKS).map((files) => files[file]));
  const found = new Map<string, Figures>();

  // biome-ignore lint/correctness/noEmptyPattern: Vitest reads a hook's needs from this pattern.
  afterAll(({}, suite) => {
    const page = readPage(VERIFICATION_PAGE);
    const printed = figuresIn(page);
    const stale = [...found].filter(([title, figures]) => !printed.has(title) || !agree(figures, printed.get(title)));
    if (process.env.WRITE_DOCS) writePage(VERIFICATION_PAGE, withFigures(page, new Map([...printed, ...found])));
    else expect(stale, `${VERIFICATION_PAGE} is stale: run "npm run docs"`).toEqual([]);
    const unrun = Object.keys(cases).filter((name) => !found.has(cases[name][0]));
    if (allPassed(suite)) expect(unrun, "No test runs these cases of test/docs/benchmarks.ts").toEqual([]);
  });

  return (name: string, value, reference, tolerance: number, variant?: string | number): void => {
    const [values, references] = [[value].flat(), [reference].flat()];
    expect(values).toHaveLength(references.length);
    const errors = references.map((each, k) => relativeError(values[k], each));
    for (const [k, error] of errors.entries())
      expect(error, `${values[k]} for ${references[k]}`).toBeLessThan(tolerance);
    const [[title, , , shown], worst] = [cases[name], errors.indexOf(Math.max(...errors))];
    if (variant?.toString() === shown) found.set(title, figuresOf(values[worst], references[worst], tolerance));
  };
}
