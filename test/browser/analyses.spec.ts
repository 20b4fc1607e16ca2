import { expect, test } from "./fixtures.ts";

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

  await app.reopenByLink();
  await expect(app.button("Mode 3")).toHaveAttribute("aria-pressed", "true");
  await expect(page.locator(".mode-table")).toHaveText(table);
  await page.getByLabel("Solve for").selectOption("static");
  expect(await app.extreme()).toBe(peak);
});

test("a plate is given temperatures, keeps them in its link, and goes back to statics", async ({ app, page }) => {
  await app.openPlate();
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

  await app.reopenByLink();
  await expect(page.locator(".legend")).toContainText("Temperature");
  await expect(page.locator(".glyph.condition")).toHaveCount(2);
  await expect(page.locator(".glyph.load, .glyph.support")).toHaveCount(0);
  await page.getByLabel("Solve for").selectOption("static");
  await expect(page.locator(".legend")).toContainText("Von Mises");
  expect(await app.extreme()).toBe(peak);
  await expect(page.locator(".glyph.condition")).toHaveCount(0);
});

test("a history is scrubbed by keys, played, picked from its plot and kept in its link", async ({ app, page }) => {
  await app.open("#example=sudden-load");
  const [timeline, legend] = [page.getByRole("slider", { name: "Timeline" }), page.locator(".legend")];
  const ticks = () => legend.locator("g text.caption[x]").allTextContents();
  const scale = await ticks();
  await expect(page.locator(".stage")).toContainText("5.000 kN/m");
  await timeline.press("Home");
  await expect(legend).toContainText("Time 0 ms");
  await expect(page.locator(".stage")).not.toContainText("5.000 kN/m");
  expect(await ticks()).toEqual(scale);

  await timeline.press(" ");
  await expect.poll(async () => Number(await timeline.inputValue())).toBeGreaterThan(4);
  await app.inspector.getByRole("img", { name: "Displacement (m)" }).click();
  await expect(app.button("Play")).toBeVisible();
  await expect(legend).toContainText(/Time 2\d\d(\.\d+)? ms/);
  const [frame, saving] = [await timeline.inputValue(), page.waitForEvent("download")];
  await app.button("Export Displacement (m) (CSV)").click();
  expect((await saving).suggestedFilename()).toBe("Displacement (m).csv");

  await app.reopenByLink();
  await expect(timeline).toHaveValue(frame);
});

test("an arch stops at its limit under load control, and arc length takes it through", async ({ app, page }) => {
  await app.open("#example=snap-through");
  await expect(app.inspector).toContainText("Limit points");
  await page.getByLabel("Control", { exact: true }).selectOption("load");
  await expect(page.getByRole("alert")).toContainText("There is no answer");
  await expect(page.locator(".timeline")).toContainText("last converged");

  await app.reopenByLink();
  await app.button("Use arc length").click();
  await expect(page.getByRole("alert")).toHaveCount(0);
  await expect(app.inspector.getByRole("img", { name: "Load and displacement" })).toBeVisible();
});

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

  await app.open("#example=chimney");
  await expect(page.locator(".mode-table tbody tr")).toHaveCount(6);
  await app.type("Harmonics", "2");
  await expect(page.getByText("Too few harmonics").first()).toBeVisible();
  await app.button("Harmonic 2").click();
  await expect(page.locator(".legend")).toContainText("Harmonic 2");
  const peak = await app.extreme();

  await app.reopenByLink();
  await expect(app.button("Harmonic 2")).toHaveAttribute("aria-pressed", "true");
  expect(await app.extreme()).toBe(peak);
});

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

  await app.reopenByLink();
  await expect(fact("Divergence speed")).toHaveText(speed);
});
