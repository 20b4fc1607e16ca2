import { expect, test } from "./app.ts";

test("a model's modes are found, chosen and kept in its link, and it goes back to statics", async ({ app, page }) => {
  await app.open("#example=bracket");
  const peak = await app.extreme();
  await page.getByLabel("Solve for").selectOption("modes");
  await app.type("Modes", "3");
  await app.button("Mode 3").click();
  await expect(page.locator(".mode-table tbody tr")).toHaveCount(3);
  await expect(page.locator(".legend")).toContainText("Mode 3");
  await expect(app.inspector).toContainText("none is missed");
  await expect(app.status).not.toContainText("balance");
  const table = await page.locator(".mode-table").textContent();

  const link = await app.shareLink();
  await page.goto("about:blank");
  await app.open(link);
  await expect(app.button("Mode 3")).toHaveAttribute("aria-pressed", "true");
  await expect(page.locator(".mode-table")).toHaveText(table);
  await page.getByLabel("Solve for").selectOption("static");
  expect(await app.extreme()).toBe(peak);
});
