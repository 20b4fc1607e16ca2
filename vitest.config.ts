import { defineConfig } from "vitest/config";

const ALL = "test/{unit,verification}/**/*.test.ts";
/** These change the app's stores, and so each gets its own copy of the app's modules. */
const APP = "test/unit/app/**/*.test.ts";
/** These replace a module, which Vitest can do only to those that it runs itself. */
const MOCKING = ["test/unit/cli/progress.test.ts", "test/unit/analysis/size.test.ts"];

/** Every core has a worker already, and each may fill some memory before it collects any. */
const HEAP = ["--single-threaded-gc", "--initial-old-space-size=512"];

/** Vitest calls every import through a getter, which slows the engine's inner loops. So Node runs these layers. */
const native = {
  execArgv: [
    ...HEAP,
    "--enable-source-maps",
    "--import",
    new URL("test/support/native-loader.js", import.meta.url).href,
  ],
  server: { deps: { external: [/\/src\/(engine|model|formats|exchange)\/.*\.ts$/] } },
};

export default defineConfig({
  test: {
    testTimeout: 120_000,
    maxWorkers: "100%",
    projects: [
      {
        extends: true,
        test: { name: "shared", include: [ALL], exclude: [APP, ...MOCKING], isolate: false, ...native },
      },
      {
        extends: true,
        test: { name: "app", include: [APP], isolate: false, setupFiles: "test/support/fresh-app.ts", ...native },
      },
      { extends: true, test: { name: "mocking", include: MOCKING } },
    ],
  },
});
