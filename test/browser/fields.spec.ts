import { expect, test } from "./app.ts";

test("a plate is given temperatures, keeps them in its link, and goes back to statics", async ({ app, page }) => {
  await app.open("#example=plate-with-hole");
  const peak = await app.extreme();
  await page.getByLabel("Solve for").selectOption("heat");
  await app.button("Use typical values for steel").click();
  await expect(page.getByText("Nothing sets the temperature yet")).toBeVisible();
  for (const x of [0, 200]) {
    await app.click([x, 30]);
    await app.button("Temperature").click();
  }
  await app.type("Temperature", "-15");
  await app.settled();
  expect([await app.extreme(), await app.extreme("min")]).toEqual([100, -15]);

  const link = await app.shareLink();
  await page.goto("about:blank");
  await app.open(link);
  await expect(page.locator(".legend")).toContainText("Temperature");
  await expect(page.locator(".glyph.condition")).toHaveCount(2);
  await expect(page.locator(".glyph.load, .glyph.support")).toHaveCount(0);
  await page.getByLabel("Solve for").selectOption("static");
  await expect(page.locator(".legend")).toContainText("Von Mises");
  expect(await app.extreme()).toBe(peak);
  await expect(page.locator(".glyph.condition")).toHaveCount(0);
});
