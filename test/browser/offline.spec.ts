import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { writeOfflineWorker } from "../../scripts/site/offline.ts";
import { App } from "./app.ts";
import { expect, freshTest } from "./fixtures.ts";
import { SITE, serve } from "./site.ts";

freshTest.use({ serviceWorkers: "allow" });

/** The same site as a later release: it shares no script with the first, and its pages say that they are new. */
async function nextRelease(folder) {
  const renamed = (text) => text.replace(/(-[\w-]{8})\.js\b/g, "$1.next.js");
  mkdirSync(join(folder, "assets"), { recursive: true });
  for (const name of readdirSync(join(SITE, "assets"))) {
    const contents = readFileSync(join(SITE, "assets", name));
    writeFileSync(join(folder, "assets", renamed(name)), name.endsWith(".js") ? renamed(String(contents)) : contents);
  }
  const page = renamed(readFileSync(join(SITE, "index.html"), "utf8"));
  writeFileSync(join(folder, "index.html"), page.replace("<html", '<html data-release="next"'));
  await writeOfflineWorker(folder);
  return folder;
}

/** Asks for the newest service worker, and gives the state that its installation ends in. */
const update = (page) =>
  page.evaluate(async () => {
    const registration = await navigator.serviceWorker.ready;
    await registration.update();
    const worker = registration.installing ?? registration.waiting;
    while (worker.state === "installing") await new Promise((next) => worker.addEventListener("statechange", next));
    return worker.state;
  });

freshTest(
  "after one visit it works offline, and an update mixes no versions and loses no work",
  async ({ page, context }, info) => {
    const site = Object.assign(await serve(), { cacheable: false });
    const app = await new App(page, site.address).open();
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    await app.type("Title", "Mine");
    await expect(page.locator(".save-state")).toHaveText("Saved");

    // A release that is only half uploaded is not taken.
    site.root = await nextRelease(info.outputPath("next"));
    const lab = join(
      site.root,
      "assets",
      readdirSync(join(site.root, "assets")).find((name) => /^Lab-.*js$/.test(name)),
    );
    const whole = readFileSync(lab);
    rmSync(lab);
    expect(await update(page)).toBe("redundant");
    writeFileSync(lab, whole);
    expect(await update(page)).toBe("installed");

    // The open tab goes on with its own version, which the host no longer has.
    const asked = [];
    page.on("request", (request) => asked.push(request.url()));
    await app.menu("Learn", "Element lab");
    await expect(page.locator(".workbench")).toContainText("Gauss");
    expect(asked.filter((url) => /Lab-.*js$/.test(url))).toHaveLength(1);
    expect(asked.filter((url) => url.includes(".next."))).toEqual([]);

    site.close();
    const later = new App(await context.newPage(), site.address);
    await page.close();
    await later.open();
    await expect(later.page.locator("html")).toHaveAttribute("data-release", "next");
    await expect(later.field("Title")).toHaveValue("Mine");
    // Neither the lessons, the math nor this analysis has been asked for before.
    await later.open("#lesson=vibration");
    await expect(later.page.getByRole("complementary", { name: "Lesson" })).toBeVisible();
    await expect(later.page.locator(".legend")).toContainText("Mode");
    await expect(later.page.getByText("could not be fetched")).toHaveCount(0);
  },
);
