import { expect, test } from "./app.ts";

test("an arch stops at its limit under load control, and arc length takes it through", async ({ app, page }) => {
  await app.open("#example=snap-through");
  await expect(app.inspector).toContainText("Limit points");
  await page.getByLabel("Control", { exact: true }).selectOption("load");
  await expect(page.getByRole("alert")).toContainText("There is no answer");
  await expect(page.locator(".timeline")).toContainText("last converged");

  const link = await app.shareLink();
  await page.goto("about:blank");
  await app.open(link);
  await app.button("Use arc length").click();
  await expect(page.getByRole("alert")).toHaveCount(0);
  await expect(app.inspector.getByRole("img", { name: "Load and displacement" })).toBeVisible();
});
