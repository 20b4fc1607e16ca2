import { PNG } from "pngjs";
import { coloursOf } from "./app.ts";
import { expect, test } from "./fixtures.ts";

async function choose(app, physics) {
  await app.button("Back to the model").click();
  await app.inspector.getByLabel("Physics").selectOption(physics);
  await app.settled();
}

test("a drawing becomes a plate, is held, loaded and laminated, and its link has the same plies", async ({
  app,
  friend,
}) => {
  await app.openBlank();
  await app.drag([0, 0], [100, 60]);
  await choose(app, "plate");
  await expect(app.page.getByText(/simply supported.*a pressure of/)).toBeVisible();
  await app.type("Mesh size", "10");
  await app.settled();

  await app.tool("Support", "Clamped");
  await app.click([100, 30, 0]);
  await (await app.settled()).tool("Load", "Total force");
  await app.click([50, 30, 0]);
  await app.type("Along z", "-20");

  await app.button("Back to the model").click();
  await app.inspector.getByRole("button", { name: /^part1/ }).click();
  await app.type("Thickness", "2");
  await app.inspector.getByRole("checkbox", { name: "Laminate" }).check();
  await app.type("Stack", "[0/90]");
  // B11 = (Q22 - Q11) t² / 2 for plies of t = 1, where Q is E over 1 - 0.09 × 10 / 135.
  const B = await app.inspector.getByRole("table", { name: "B, coupling" }).getByRole("cell").first().innerText();
  expect(Number(B.replace("−", "-").replace(/[, ]/g, "")) / (-62500 / (1 - 0.9 / 135))).toBeCloseTo(1, 3);
  await app.button("Mirror the stack").click();
  await expect(app.field("Stack")).toHaveValue("[0/90]s");

  await (await app.settled()).tool("Probe");
  await app.click([30, 20, 0]);
  await expect(app.inspector.getByRole("row", { name: /^4 top/ })).toBeVisible();

  const [model, peak] = [await app.model(), await app.extreme()];
  expect(model.supports.map(({ on, edge }) => [on.length, edge])).toEqual([
    [3, "hard"],
    [1, "clamped"],
  ]);
  expect(model.loads[1].value).toEqual([0, 0, -20]);
  const other = await friend(await app.shareLink());
  expect([await other.model(), await other.extreme()]).toEqual([model, peak]);
});

test("a drawing becomes a shell, and a line that is drawn on it is a wall", async ({ app }) => {
  await app.openBlank();
  await app.drag([0, 0], [100, 60]);
  await choose(app, "shell");
  await app.type("Mesh size", "15");
  await app.tool("Polygon or line");
  for (const place of [
    [50, 0],
    [50, 60],
  ])
    await app.click(place);
  await app.button("Finish").click();
  await expect(app.inspector.getByText("All 7 curves of shell1")).toBeVisible();
  await app.button("Give this one its own").click();
  await app.type("Thickness", "3");
  await app.button("3D").click();
  expect(await app.extreme()).toBeGreaterThan(0);
  expect(Object.values((await app.model()).shells).map(({ curves, thickness }) => [curves.length, thickness])).toEqual([
    [6, expect.any(Number)],
    [1, 3],
  ]);
});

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
  await app.reopenByLink();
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
