import { defineConfig } from "@playwright/test";
import { CHROMIUM_FLAGS, findChromium } from "./test/browser/chromium.ts";

// The workers read this file again, and inherit what the first reading found.
process.env.CHROMIUM_PATH = (await findChromium()) ?? "";

/** No test looks at smooth edges, and a test's page is gone before optimizing its lukewarm code would pay. */
const THRIFT = [
  "--webgl-antialiasing-mode=none",
  "--js-flags=--invocation-count-for-maglev=3000 --invocation-count-for-turbofan=10000",
];

export default defineConfig({
  testDir: "test/browser",
  testMatch: "*.spec.ts",
  timeout: 120_000,
  expect: { timeout: 20_000 },
  // A test waits for its page part of the time, so three keep two cores busy.
  workers: 3,
  forbidOnly: true,
  reporter: "list",
  use: {
    viewport: { width: 1366, height: 768 },
    locale: "en-US",
    // Keeping a copy of the site takes every test seconds. The tests of it allow it again.
    serviceWorkers: "block",
    // With no graphics card an animation takes a whole core. The tests of motion ask for it again.
    contextOptions: { reducedMotion: "reduce" },
    actionTimeout: 30_000,
    screenshot: "only-on-failure",
    launchOptions: { executablePath: process.env.CHROMIUM_PATH || undefined, args: [...CHROMIUM_FLAGS, ...THRIFT] },
  },
});
