import { expect, test } from "./fixtures.ts";

const choose = (app, label, option) =>
  app.page.getByRole("combobox", { name: label, exact: true }).selectOption(option);
const diagramLabels = async (app) =>
  (await (await app.settled()).page.locator(".diagrams text").allTextContents()).map((text) =>
    Number(text.replace("−", "-")),
  );
const legend = async (app, end) =>
  Number.parseFloat(
    (await (await app.settled()).page.locator(`[data-legend="${end}"]`).textContent()).replace("−", "-"),
  );

async function drawChain(app, kind, corners) {
  await app.tool("Bar, beam or spring", kind);
  for (const corner of corners) await app.click(corner);
  await app.button("Finish").click();
}

test.beforeEach(async ({ app }) => {
  await app.openBlank();
});

test("a propped cantilever is drawn, loaded and hinged, and its link has the same diagram", async ({ app, friend }) => {
  await drawChain(app, "Beam", [
    [20, 50],
    [120, 50],
  ]);
  await app.tool("Support", "Fixed");
  await app.click([20, 50]);
  await app.tool("Support", "Roller");
  await app.click([120, 50]);
  await app.tool("Load", "Distributed");
  await app.click([60, 50]);
  await app.type("Along y", "-0.08");
  await choose(app, "Field", "moment");
  // −qL²/8 at the wall, and 9qL²/128 in the span.
  await expect.poll(() => diagramLabels(app)).toEqual([-100, 56.25]);
  await choose(app, "Field", "shear");
  await expect.poll(() => diagramLabels(app)).toEqual([5, -3]);

  // A hinge at the wall leaves it simply supported: qL²/8.
  await choose(app, "Field", "moment");
  await app.page.keyboard.press("Escape");
  await app.click([40, 50]);
  await app.page.getByLabel("Hinge at A").check();
  await expect.poll(() => diagramLabels(app)).toEqual([100]);

  const other = await friend(await app.shareLink());
  expect(await diagramLabels(other)).toEqual([100]);
  // No part has ever been drawn on this page's canvas, which must still be clear and not black.
  expect((await other.contours([60, 55], [62, 57])).data[0]).toBeGreaterThan(200);
});

test("a square of bars is seen to fold, and its cure braces it in one undo step", async ({ app, page }) => {
  await drawChain(app, "Bar", [
    [40, 20],
    [40, 65],
    [100, 65],
    [100, 20],
  ]);
  await app.tool("Support", "Pinned");
  await app.click([40, 20]);
  await app.click([100, 20]);
  await app.tool("Load", "Total force");
  await app.click([40, 65]);
  await app.type("Along y", "0");
  await app.type("Along x", "4");
  await expect(page.getByRole("alert")).toContainText("fold");
  const shape = () => page.locator(".members .free").getAttribute("d");
  const first = await shape();
  await app.button("Animate the deformation").click();
  await expect.poll(shape).not.toBe(first);

  await page.getByRole("alert").getByRole("button").first().click();
  await expect(app.status).toContainText("in balance");
  await page.keyboard.press("Control+z");
  await expect(page.getByRole("alert")).toContainText("fold");

  // The diagonal of a 3-4-5 panel carries 5/4 of the push, and the post 3/4.
  await drawChain(app, "Bar", [
    [40, 20],
    [100, 65],
  ]);
  await choose(app, "Field", "axial");
  await expect.poll(() => legend(app, "max")).toBe(5);
  expect(await legend(app, "min")).toBe(-4);
});

test("springs in a row add their stretches, and a tie makes two points move as one", async ({ app, page }) => {
  await drawChain(app, "Spring", [
    [30, 50],
    [70, 50],
    [110, 50],
  ]);
  await app.tool("Support", "Pinned");
  await app.click([30, 50]);
  await app.tool("Support", "Roller");
  await app.click([70, 50]);
  await app.click([110, 50]);
  await app.tool("Load", "Total force");
  await app.click([110, 50]);
  await app.type("Along y", "0");
  await app.type("Along x", "60");
  for (const [x, k] of [
    [50, "200"],
    [90, "300"],
  ]) {
    await app.click([x, 50]);
    await app.type("Along its line", k);
  }
  await choose(app, "Field", "ux");
  await expect.poll(() => legend(app, "max")).toBe(60 / 200 + 60 / 300);
  await expect(app.inspector).toContainText("Tension60.00 N");

  await app.click([70, 50]);
  await page.keyboard.down("Shift");
  await app.click([110, 50]);
  await page.keyboard.up("Shift");
  await app.button("Same ux").click();
  await expect.poll(() => legend(app, "max")).toBe(60 / 200);
});
