import { defineConfig } from "vitest/config";

const ALL = "test/{unit,verification}/**/*.test.ts";
/** These change the app's stores or replace a module, and so get their own copy of every module. The rest share one. */
const APART = ["test/unit/app/**/*.test.ts", "test/unit/cli/progress.test.ts", "test/unit/analysis/size.test.ts"];

export default defineConfig({
  test: {
    testTimeout: 120_000,
    maxWorkers: "100%",
    projects: [
      { extends: true, test: { name: "shared", include: [ALL], exclude: APART, isolate: false } },
      { extends: true, test: { name: "apart", include: APART } },
    ],
  },
});
