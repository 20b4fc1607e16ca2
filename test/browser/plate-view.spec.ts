import { PNG } from "pngjs";
import { coloursOf, expect, test } from "./app.ts";

test("a slab is read by layer, in 3D and in plan, and its link and picture keep both", async ({ app, page }) => {
  await app.open("#example=slab&deformation=0&field=mxx");
  const valueAt = async (place) => {
    await page.mouse.move(...(await app.at(place)));
    return Number.parseFloat((await page.locator(".pointer-value").textContent()).replace("−", "-"));
  };
  const [origin, above] = [await app.at([0, 0, 0]), await app.at([0, 0, 1])];
  expect(above[0]).toBeCloseTo(origin[0]);
  await expect(page.locator(".legend")).toContainText("+ stretches the bottom");
  await expect(page.getByRole("combobox", { name: "Layer" })).toHaveCount(0);
  const stress = (6 * (await valueAt([3.3, 1.7, 0]))) / 0.22 ** 2;
  expect(stress).toBeGreaterThan(0);

  await page.getByRole("combobox", { name: "Field", exact: true }).selectOption("sxx");
  await page.getByRole("combobox", { name: "Layer" }).selectOption("bottom");
  await app.settled();
  await expect.poll(async () => (await valueAt([3.3, 1.7, 0])) / stress).toBeCloseTo(1, 1);

  await app.button("Drawing").click();
  const link = await app.shareLink();
  await page.goto("about:blank");
  await app.open(link);
  await expect(page.getByRole("application", { name: "Drawing" })).toBeVisible();
  await expect(page.locator(".legend")).toContainText("On the bottom");
  await expect.poll(async () => (await valueAt([3.3, 1.7])) / stress).toBeCloseTo(1, 1);

  await app.button("3D").click();
  await app.click([3.3, 1.7, 0]);
  await expect(page.locator('[data-lit="selected"]')).toHaveCount(1);
  await app.menu("File", "Export");
  const picture = await app.download(() => page.getByRole("menuitem", { name: "Picture (PNG)" }).click());
  expect(coloursOf(PNG.sync.read(picture), 2000).length).toBeGreaterThan(3);
});
