import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { App } from "./app.ts";
import { expect, freshTest } from "./fixtures.ts";
import { SITE } from "./site.ts";

freshTest("the first solved picture needs at most 550 kB, gzipped", async ({ app, page, context }) => {
  const asked = new Set<string>();
  context.on("request", (request) => asked.add(request.url().slice(app.address.length) || "index.html"));
  // The page fetches more in the frame after its picture. With no frames, what it has asked for is what it needed.
  await page.addInitScript("requestAnimationFrame = () => 0");
  await page.goto(app.address);
  await expect(page.locator('[data-legend="max"]')).toHaveCount(1);
  expect([...asked].filter((name) => name.includes("engine.worker"))).toHaveLength(1);
  const bytes = [...asked].reduce((sum, name) => sum + gzipSync(readFileSync(`${SITE}/${name}`)).length, 0);
  expect(bytes).toBeLessThan(550_000);
});

freshTest("the page's policy refuses inline scripts", async ({ page, address }) => {
  await page.goto(address);
  const refused = await page.evaluate(
    () =>
      new Promise((resolve) => {
        addEventListener("securitypolicyviolation", (event) => resolve(event.blockedURI));
        document.body.append(Object.assign(document.createElement("script"), { text: "document.title = 'ran'" }));
      }),
  );
  expect(refused).toBe("inline");
  await expect(page).not.toHaveTitle("ran");
});

freshTest("a part that cannot be fetched is said, and the model stays", async ({ page, address }) => {
  const app = await new App(page, address).open();
  await page.route("**/Gallery-*", (route) => route.abort());
  await app.button("Examples").click();
  await expect(page.getByText("could not be fetched")).toBeVisible();
  await expect(app.status).toContainText("in balance");
});
