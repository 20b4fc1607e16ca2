import { expect, test } from "./app.ts";

test("an axisymmetric model becomes a Fourier series in one step, and a harmonic is kept in a link", async ({
  app,
  page,
}) => {
  await app.open("#example=thick-tube");
  await page.getByLabel("Solve for").selectOption("fourier");
  await expect(app.button("Harmonic 0")).toBeVisible();
  await expect(page.locator("[data-eye]")).toBeVisible();
  await page.keyboard.press("ControlOrMeta+z");
  await expect(page.getByLabel("Solve for")).toHaveValue("static");
  await expect(page.locator("[data-eye]")).toHaveCount(0);

  await page.goto("about:blank");
  await app.open("#example=chimney");
  await expect(page.locator(".mode-table tbody tr")).toHaveCount(6);
  await app.type("Harmonics", "2");
  await expect(page.getByText("Too few harmonics").first()).toBeVisible();
  await app.button("Harmonic 2").click();
  await expect(page.locator(".legend")).toContainText("Harmonic 2");
  const peak = await app.extreme();

  const link = await app.shareLink();
  await page.goto("about:blank");
  await app.open(link);
  await expect(app.button("Harmonic 2")).toHaveAttribute("aria-pressed", "true");
  expect(await app.extreme()).toBe(peak);
});
