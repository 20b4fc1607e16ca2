import { coloursOf } from "./app.ts";
import { expect, test } from "./fixtures.ts";

const element = (page) => page.getByRole("combobox", { name: "Element", exact: true });
const deflection = async (app) =>
  Number(/([\d.]+) mm/.exec(await (await app.settled()).inspector.locator("[data-kind=probe]").textContent())[1]);

test("locking is measured in the background, explained, and cured in one undo step", async ({ app, page }) => {
  await app.open("#example=shear-locking");
  const finding = page.locator('[data-code="shear-locking"]');
  // Beam theory gives 1.6 mm.
  const stiffer = 1.6 / (await deflection(app));
  await expect(finding).toContainText("too stiff");
  expect(Number(/([\d.]+) ×/.exec(await finding.textContent())[1]) / stiffer).toBeCloseTo(1, 1);
  await finding.getByRole("button").first().click();
  await expect(finding).toContainText("false shear");
  await expect(page.locator(".warning-ring.read")).toBeVisible();

  await finding.getByRole("button", { name: "Use QM6" }).click();
  expect((await deflection(app)) / 1.6).toBeCloseTo(1, 1);
  await expect(app.status).not.toContainText("checking");
  await expect(finding).toHaveCount(0);
  const { title, notes } = await app.model();
  expect([title, notes]).toEqual(["Shear locking", expect.stringContaining("Beam theory")]);
  await page.keyboard.press("Control+z");
  await expect(element(page)).toHaveValue("Q4");
});

test("an hourglass mode is told from a missing support, moves, and can be stopped", async ({ app, page }) => {
  await page.emulateMedia({ reducedMotion: "no-preference" });
  await app.open("#example=shear-locking");
  await page.getByRole("combobox", { name: "Gauss points" }).selectOption("1");
  await expect(page.getByRole("alert")).toContainText("hourglass mode");
  await app.settled();
  const picture = () => app.contours([0, -15], [200, 25]);
  const first = await picture();
  expect(coloursOf(first).length).toBeGreaterThan(0);
  await expect.poll(async () => (await picture()).data.equals(first.data)).toBe(false);
  await app.button("Stop").click();
  await expect.poll(async () => (await picture()).data.equals((await picture()).data)).toBe(true);
  await page.getByRole("alert").getByRole("button").first().click();
  await expect(app.status).toContainText("in balance");
});

test("a zigzag that solves is given its share of the energy", async ({ app, page }) => {
  await app.open("#example=hourglass");
  await expect(page.locator('[data-code="hourglass"]')).toContainText(/\d % of the energy/);
  await element(page).selectOption("Q4-stabilized");
  await app.type("Control", "1");
  expect((await app.model()).regions).toMatchObject({ block: { hourglass: 1 } });
  await element(page).selectOption("Q9");
  await app.settled();
  await expect(page.locator('[data-code="hourglass"]')).toHaveCount(0);
});

test("a singular peak is named only for a field that has one", async ({ app, page }) => {
  await app.open("#example=shear-locking&field=mises");
  await element(page).selectOption("Q9");
  await expect(page.locator('[data-code="singularity"]')).toBeVisible();
  await page.getByRole("combobox", { name: "Field", exact: true }).selectOption("uy");
  await expect(page.locator('[data-code="singularity"]')).toHaveCount(0);
});

test("an element that makes no sense in a physics is refused with the reason", async ({ app, page }) => {
  await app.openPlate();
  await element(page).selectOption("Q4-bbar");
  await expect(page.getByRole("alert")).toContainText("free to change its thickness");
});
