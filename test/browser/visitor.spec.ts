import { readFileSync } from "node:fs";
import { coloursOf, linkTo } from "./app.ts";
import { expect, freshTest } from "./fixtures.ts";

const plate = JSON.parse(readFileSync(new URL("../fixtures/models/plate-with-hole.json", import.meta.url), "utf8"));

freshTest(
  "a visitor draws a plate with a hole, holds it, loads it, reads it, and sends it on",
  async ({ app, page, friend }) => {
    await app.open();
    await app.menu("File", "New drawing");
    await app.drag([0, 0], [160, 80]);
    await app.tool("Circle");
    await app.drag([80, 40], [96, 40]);
    await expect(app.field("Radius")).toHaveValue(/^1[56]$/);
    await app.type("Radius", "16");
    await expect(page.getByText("Nothing holds the part yet")).toBeVisible();

    await app.tool("Support", "Roller");
    await app.click([0, 25]);
    await expect(page.getByRole("alert")).toContainText("can slide in y");
    await expect(page.locator(".legend")).toHaveCount(0);
    await app.tool("Support", "Pinned");
    await app.click([0, 0]);
    await app.tool("Load", "Traction");
    await app.click([160, 25]);
    await app.type("Along x", "50 MPa");

    // The sample plate at 0.8 of its size: an independent fine mesh gives 187.8 MPa.
    const peak = await app.extreme();
    expect(Math.abs(peak / 187.8 - 1)).toBeLessThan(0.01);
    await expect(app.status).toContainText("in balance");

    // Many bands, with the legend's top colour at the rim and nowhere near the ends.
    await app.button("Show the mesh").click();
    const legend = await page
      .locator(".legend stop")
      .evaluateAll((stops) => stops.map((stop) => stop.getAttribute("stop-color").match(/\d+/g).join()));
    expect(
      coloursOf(await app.contours([0, 0], [160, 80])).filter((colour) => legend.includes(colour)).length,
    ).toBeGreaterThanOrEqual(8);
    expect(coloursOf(await app.contours([70, 52], [95, 60]), 3)).toContain(legend.at(-3));
    expect(coloursOf(await app.contours([4, 5], [14, 75]), 3)).toEqual([legend[4]]);

    const other = await friend(await app.shareLink());
    expect(await other.extreme()).toBe(peak);
    expect(await other.model()).toEqual(await app.model());
  },
);

freshTest("the first visit is solved, and its stresses follow the hole", async ({ app, page }) => {
  await app.open();
  await expect(page.getByText("Drag the hole")).toBeVisible();
  const centred = await app.extreme();
  await app.drag([100, 45], [100, 65], false);
  await expect.poll(() => app.extreme()).toBeGreaterThan(1.2 * centred);
  await page.mouse.up();
  await page.keyboard.press("Control+z");
  await expect.poll(() => app.extreme()).toBe(centred);
  await expect(app.button("Undo")).toBeDisabled();
});

freshTest("a cut link says so", async ({ app, page }) => {
  await app.open(linkTo(plate).slice(0, -20));
  await expect(page.getByRole("alert")).toContainText("cut short or damaged");
});

freshTest("a long solve shows progress, can be cancelled, and gives way to an edit", async ({ app, page }) => {
  const huge = { ...plate, mesh: { size: 0.33 } };
  await page.goto(app.address + linkTo(huge));
  await expect(page.getByRole("progressbar")).toBeVisible();
  await app.button("Cancel").click();
  await expect(app.status).toContainText("Cancelled");
  await expect.poll(() => page.workers().length).toBe(0);
  await app.button("Solve").click();
  await app.type("Mesh size", "20");
  await app.settled();
  await expect(app.status).toHaveText(/^\d,\d{3} DOF/);
});
