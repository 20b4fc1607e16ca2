import { LESSONS } from "../../src/content/lessons/lessons.ts";
import { expect, freshTest, test } from "./fixtures.ts";

// These look at no pixel, and a quarter as many are drawn that much sooner.
test.use({ deviceScaleFactor: 0.5 });

async function walk(app, id, { steps }) {
  const { page } = app;
  await app.visit(`#lesson=${id}`);
  const panel = page.getByRole("complementary", { name: "Lesson" });
  const withChoices = steps.findIndex(({ controls }) => controls.some(({ choices }) => choices));
  for (const [i, { title, question, controls }] of steps.entries()) {
    await expect(panel.getByRole("heading", { name: title, exact: true, level: 3 })).toBeVisible();
    if (question) {
      await expect(panel.locator(".lesson-control")).toHaveCount(0);
      await panel.locator(".prediction > button").nth(question.answer).click();
      await expect(panel.locator('[data-right="true"]')).toBeVisible();
    }
    await expect(panel.locator(".lesson-control")).toHaveCount(controls.length);
    await app.settled();
    await expect(page.locator('.workbench-body:empty, .workbench [aria-busy="true"]')).toHaveCount(0);
    await expect(page.locator(".katex-error, .crashed")).toHaveCount(0);
    await expect(panel).not.toContainText("{{");
    // Every choice is solved in scenes.test.ts. Here one step of each lesson shows that its buttons work.
    for (const control of i === withChoices ? await panel.locator(".segments").all() : []) {
      const name = await control.locator('[aria-pressed="false"]').first().textContent();
      const choice = control.getByRole("button", { name, exact: true });
      await choice.click();
      await expect(choice).toHaveAttribute("aria-pressed", "true");
    }
    if (i < steps.length - 1) await app.button("Next").click();
  }
}

for (const [id, lesson] of LESSONS) test(`${id} is walked to its end`, ({ app }) => walk(app, id, lesson));

freshTest("a lesson leaves no document until it is opened in the editor", async ({ app, page }) => {
  await app.open();
  await app.menu("Learn", "Lessons");
  await page.getByRole("button", { name: LESSONS.get("shear-locking").summary }).click();
  // A clicker's first press answers the question, and its second turns the page.
  await expect(page.locator(".prediction")).toBeVisible();
  await page.keyboard.press("PageDown");
  await expect(page.locator('[data-right="true"]')).toBeVisible();
  await page.keyboard.press("PageDown");
  expect(await app.shareLink()).toContain("#lesson=shear-locking&step=2");
  await expect(page.locator(".save-state")).toHaveText("");
  await app.button("Open in the editor").click();
  await expect(page.getByRole("complementary", { name: "Inspector" })).toBeVisible();
  await expect(page.locator(".save-state")).toHaveText("Saved");
  await expect(page.locator(".findings")).toContainText(/lock/i);
});

freshTest("a lesson that does not exist is named, and the app still opens", async ({ app, page }) => {
  await app.open("#lesson=shear-lockin");
  await expect(page.getByRole("alert")).toContainText("shear-locking");
  await expect(app.status).toContainText("in balance");
});

freshTest(
  "the gallery's pictures are painted, and a model is embedded with its notes and sliders",
  async ({ app, page }) => {
    await app.open();
    await app.button("Examples").click();
    await expect.poll(() => page.locator(".gallery img").count(), { timeout: 60_000 }).toBeGreaterThanOrEqual(12);
    await page.getByRole("button", { name: /^Truss bridge/ }).click();
    await app.button("Share").click();
    await app.button("QR code").click();
    await expect(page.getByRole("img", { name: "The link as a QR code" })).toBeVisible();
    await app.button("Embed in a page").click();
    const snippet = await app.field("Embed code").inputValue();

    await page.setContent(snippet);
    const frame = page.frameLocator("iframe");
    await expect(frame.getByRole("complementary")).toContainText("Pratt truss");
    await expect(frame.getByRole("toolbar")).toHaveCount(0);
    // The top chord carries 8 P / h.
    await frame.getByRole("slider", { name: "h slider" }).fill("4");
    await expect(frame.getByRole("complementary")).toContainText(/[−-]120.0 kN/);
  },
);
