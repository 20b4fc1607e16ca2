import { App, expect, test } from "./app.ts";

/** Clicks where a place in the solid is on the page. */
async function clickInSpace(app, place) {
  const overlay = (await app.settled()).page.locator("[data-eye]");
  const [x, y, zoom, ...axes] = (await overlay.getAttribute("data-eye")).split(",").map(Number);
  const [right, up] = [0, 3].map((first) => zoom * place.reduce((sum, part, k) => sum + part * axes[first + k], 0));
  const box = await overlay.boundingBox();
  await app.page.mouse.click(box.x + x + right, box.y + y - up);
}

test("a drawing is extruded and pulled by its end face, and its link has the same stress", async ({ app, context }) => {
  await app.openBlank();
  await app.drag([0, 0], [100, 60]);
  await app.inspector.getByRole("checkbox", { name: "Mapped grid" }).check();
  for (const edge of ["edge1", "edge2"]) await app.type(`Cells, ${edge}`, "1");
  await app.button("Back to the model").click();
  await app.button("Extrude into a solid").click();
  await app.type("Depth", "40");

  // The start face is hidden, so its support is put on the end face and moved.
  await app.page.keyboard.press("Escape");
  await app.tool("Support");
  await expect(app.status).toContainText("not solved");
  await app.click([60, 25, 40]);
  await app.tool("Select");
  await app.inspector.getByLabel("In the sweep").selectOption("At the start");
  await app.type("Along x", "-0.3 * 5 MPa / (210 GPa) * x");
  await app.type("Along y", "-0.3 * 5 MPa / (210 GPa) * y");

  await clickInSpace(app, [60, 25, 40]);
  await expect(app.inspector.getByRole("heading", { level: 2 })).toHaveText("End face");
  await app.inspector.getByRole("button", { name: "Total force" }).click();
  await app.type("Along z", "30 kN");
  await expect(app.inspector.locator(".field", { hasText: "Per area" })).toContainText("5.000 MPa");
  for (const end of ["max", "min"]) expect(await app.extreme(end)).toBe(5);

  const [model, link] = [await app.model(), await app.shareLink()];
  expect(model.loads).toEqual([{ type: "force", on: ["part1"], level: 1, value: [0, 0, "30 kN"] }]);
  const other = await new App(await context.newPage(), app.address).open(link);
  expect(await other.extreme()).toBe(5);
  expect(await other.model()).toEqual(model);
});
