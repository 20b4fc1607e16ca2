import { expect, test } from "./app.ts";

test("a wing flutters, gives no steady answer beyond divergence, and is kept in a link", async ({ app, page }) => {
  const fact = (label) => app.inspector.locator(".field", { hasText: label }).locator(".fact");
  await page.emulateMedia({ reducedMotion: "no-preference" });
  await app.open("#example=wing");
  await expect(app.inspector).toContainText("planar and incompressible");
  await expect(fact("Divergence speed")).toHaveText("none");
  await expect(fact("Flutter speed")).toHaveText(/^2[56]\.\d\d m\/s$/);
  await expect(app.inspector.getByRole("img", { name: /^V-[gf]/ })).toHaveCount(2);
  await page.getByLabel("Field").first().selectOption("pressure");
  await expect(page.locator(".legend")).toContainText("pressure");
  expect(await app.extreme()).toBeGreaterThan(0);

  await app.button("Case Flutter").click();
  await expect(page.locator(".legend")).toContainText("A shape, scaled to 1");
  await app.button("Stop").click();
  await app.button("Case Steady").click();

  await page.getByLabel("Wing", { exact: true }).selectOption("left");
  await app.type("Air speed", "15");
  await expect(page.getByText("The wing diverges").first()).toBeVisible();
  await expect(app.button("Case Steady")).toHaveCount(0);
  const speed = await fact("Divergence speed").textContent();
  expect(speed).toMatch(/^13\./);

  const link = await app.shareLink();
  await page.goto("about:blank");
  await app.open(link);
  await expect(fact("Divergence speed")).toHaveText(speed);
});
