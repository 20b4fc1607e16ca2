import { type BrowserContext, test as base, expect } from "@playwright/test";
import { App } from "./app.ts";
import { serve } from "./site.ts";

/** Notes errors in the console and requests that leave the site. The function that it returns stops, and gives them. */
function watchFaults(context: BrowserContext, address: string) {
  const faults = [];
  const listeners = Object.entries({
    console: (message) => message.type() === "error" && faults.push(message.text()),
    weberror: (error) => faults.push(error.error().stack),
    request: (request) =>
      /^http/.test(request.url()) && !request.url().startsWith(address) && faults.push(request.url()),
  });
  for (const [event, listener] of listeners) context.on(event, listener);
  return () => {
    for (const [event, listener] of listeners) context.off(event, listener);
    return faults;
  };
}

/** A test by a new visitor: nothing is loaded or stored. Every test also proves that there was no fault. */
export const freshTest = base.extend<{ app: App; friend: (link: string) => Promise<App> }, { address: string }>({
  address: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const site = await serve();
      await use(site.address);
      site.close();
    },
    { scope: "worker" },
  ],
  async app({ page, context, address }, use) {
    const faults = watchFaults(context, address);
    await use(new App(page, address));
    expect(faults()).toEqual([]);
  },
  /** Opens a link in someone else's browser. */
  async friend({ browser, address }, use) {
    const context = await browser.newContext();
    const faults = watchFaults(context, address);
    await use(async (link) => new App(await context.newPage(), address).open(link));
    expect(faults()).toEqual([]);
    await context.close();
  },
});

/**
 * A test that goes on in the tab of its file's last one, as a student goes from one model to the next. Loading the app
 * and compiling its engine take longer than most tests. It starts by opening a link, and must also pass alone.
 */
export const test = freshTest.extend<object, { tab: { file?: string; context?: BrowserContext } }>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  tab: [({}, use) => use({}), { scope: "worker" }],
  async context({ browser, tab }, use, { file }) {
    if (tab.file !== file) {
      await tab.context?.close();
      Object.assign(tab, { file, context: await browser.newContext() });
    }
    await use(tab.context);
  },
  async page({ context }, use) {
    const page = context.pages()[0] ?? (await context.newPage());
    await use(page);
    for (const other of context.pages().slice(1)) await other.close();
    await page.emulateMedia({ reducedMotion: "reduce" });
    await page.keyboard.press("Escape");
  },
});

export { expect };
