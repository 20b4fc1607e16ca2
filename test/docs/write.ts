// `npm run docs`: writes the generated parts of the manual anew. `npm run docs -- eigen` solves only the cases of
// the test files whose names hold that word.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { BENCHMARKS } from "./benchmarks.ts";
import { ELEMENTS_PAGE, withElements } from "./element-tables.ts";
import { ROOT, readPage, writePage } from "./markdown.ts";
import { figuresIn, VERIFICATION_PAGE, withFigures } from "./verification-page.ts";

writePage(ELEMENTS_PAGE, withElements(readPage(ELEMENTS_PAGE)));
const page = readPage(VERIFICATION_PAGE);
writePage(VERIFICATION_PAGE, withFigures(page, figuresIn(page)));

// Each of these files rewrites its own rows, so they take turns.
const files = new Set(Object.values(BENCHMARKS).flatMap((section) => Object.keys(section)));
const [word = ""] = process.argv.slice(2);
const tests = [...files].filter((file) => file.includes(word)).map((file) => `test/verification/${file}.test.ts`);
const vitest = [join(ROOT, "node_modules/vitest/vitest.mjs"), "run", "--maxWorkers=1", ...tests];
const env = { ...process.env, WRITE_DOCS: "1" };
if (tests.length > 0)
  process.exitCode = spawnSync(process.execPath, vitest, { cwd: ROOT, env, stdio: "inherit" }).status ?? 1;
