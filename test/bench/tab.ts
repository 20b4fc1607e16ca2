// The built app in a real tab: a million unknowns, and a long run of edits.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { link } from "../../src/index.ts";
import { heldByGpu, watchGpu } from "../browser/gpu.ts";
import { withChromium } from "./hosts.ts";
import { MODELS } from "./models.ts";
import { count, ms, printTable } from "./table.ts";

const ready = (page) => page.locator('[role=status][data-status="ready"]').waitFor({ timeout: 300_000 });

/** Cancels a solve once it factorizes, starts it again, and opens and closes a menu for as long as it runs. */
async function million(browser, address) {
  const page = await browser.newPage({ locale: "en-US" });
  const button = (name) => page.getByRole("button", { name, exact: true });
  await page.goto(link(MODELS.square(707), address));
  await page.getByRole("status").getByText("Factorizing").waitFor({ timeout: 300_000 });
  await page.evaluate(`
    globalThis.longest = 0;
    new PerformanceObserver((list) => { for (const { duration } of list.getEntries()) longest = Math.max(longest, duration); })
      .observe({ type: "longtask" });`);
  let start = performance.now();
  await button("Cancel").click();
  await button("Solve").waitFor();
  const cancel = performance.now() - start;
  start = performance.now();
  await button("Solve").click();
  const bar = page.getByRole("progressbar");
  await bar.waitFor();
  const [fractions, answers] = [new Set(), []];
  for (
    let [value] = [0];
    value !== undefined;
    [value] = await bar.evaluateAll((bars) => bars.map((each) => each.value))
  ) {
    fractions.add(value);
    if (value > 0.9) break;
    const asked = performance.now();
    await button("File").click();
    await page.getByRole("menu").waitFor();
    answers.push(performance.now() - asked);
    await page.keyboard.press("Escape");
    await page.waitForTimeout(500);
  }
  const solving = await page.evaluate("longest");
  await ready(page);
  const whole = performance.now() - start;
  await page.evaluate("new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn)))");
  printTable(`In a tab: ${await page.locator(".summary").textContent()}`, [
    ["Cancel, from the click", ms(cancel)],
    ["Solve to picture, with the page in use", ms(whole)],
    ["Steps of the progress bar that were seen", count(fractions.size)],
    [`Slowest of ${answers.length} menus to open meanwhile`, ms(Math.max(...answers))],
    ["Longest task of the page while solving (0 is under 50)", ms(solving)],
    ["And with the picture's upload", ms(await page.evaluate("longest"))],
  ]);
  await page.close();
}

/** Each edit moves the hole's radius, and so makes a new mesh. */
async function edits(browser, address) {
  const page = await browser.newPage({ locale: "en-US", viewport: { width: 900, height: 500 } });
  const [session, system] = [await page.context().newCDPSession(page), await browser.newBrowserCDPSession()];
  await watchGpu(page);
  await page.goto(link(MODELS.plate(7.6), address));
  const rows = [["Edits", "page's heap", "tab, with its worker", "GPU process", "GPU objects", "GPU buffers"]];
  const megabytes = (bytes) => `${(bytes / 1e6).toFixed(1)} MB`;
  await page.getByRole("complementary").getByRole("slider").first().focus();
  for (let edit = 1; edit <= 500; edit++) {
    await page.keyboard.press((edit - 1) % 20 < 10 ? "ArrowRight" : "ArrowLeft");
    await page.locator('.surface[data-stale="false"]').waitFor();
    if (edit % 100 !== 0) continue;
    await ready(page);
    await session.send("HeapProfiler.collectGarbage");
    const { processInfo } = await system.send("SystemInfo.getProcessInfo");
    const resident = (type) =>
      Math.max(
        ...processInfo
          .filter((each) => each.type === type)
          .map(({ id }) => 1024 * Number(execFileSync("ps", ["-o", "rss=", "-p", id]))),
      );
    const [{ usedSize }, { objects, bytes }] = [await session.send("Runtime.getHeapUsage"), await heldByGpu(page)];
    rows.push([
      count(edit),
      ...[usedSize, resident("renderer"), resident("GPU")].map(megabytes),
      count(objects),
      megabytes(bytes),
    ]);
  }
  printTable("Memory over a run of edits, each a new mesh", rows);
}

export async function tab() {
  const server = spawn(process.execPath, [join(import.meta.dirname, "../../dist/lib/cli.js"), "--port", "0"]);
  try {
    const [address] = /http\S+/.exec(String((await once(server.stdout, "data"))[0]));
    for (const run of [million, edits]) await withChromium((browser) => run(browser, address));
  } finally {
    server.kill();
  }
}
