import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { expect, SITE, test } from "./app.ts";

test("the first solved picture needs at most 550 kB, gzipped", async ({ app, page, context }) => {
  const asked = new Set<string>();
  context.on("request", (request) => asked.add(request.url().slice(app.address.length) || "index.html"));
  // The page fetches more in the frame after its picture. With no frames, what it has asked for is what it needed.
  await page.addInitScript("requestAnimationFrame = () => 0");
  await page.goto(app.address);
  await expect(page.locator('[data-legend="max"]')).toHaveCount(1);
  expect([...asked].filter((name) => name.includes("engine.worker"))).toHaveLength(1);
  const bytes = [...asked].reduce((sum, name) => sum + gzipSync(readFileSync(`${SITE}/${name}`)).length, 0);
  console.log(`${asked.size} files, ${bytes} bytes`);
  expect(bytes).toBeLessThan(550_000);
});
