import { link } from "../../src/index.ts";
import { model, rectangle } from "../support/models.ts";
import { expect, freshTest, test } from "./fixtures.ts";
import { heldByGpu, watchGpu } from "./gpu.ts";

const pulled = (parts) =>
  model({
    parameters: { pull: { value: 1, min: 1, max: 101 } },
    supports: [{ on: ["left"], ux: 0, uy: 0, uz: 0 }],
    loads: [{ type: "pressure", on: ["right"], value: "-pull" }],
    ...parts,
  });
const cube = (n) =>
  pulled({
    ...rectangle(1, 1, { element: "Hex8", grid: [n, n] }),
    physics: "solid",
    solid: { type: "extrude", depth: 1, layers: n },
  });

test("a model past the limit is refused, and is offered a deck and a coarser mesh", async ({ app, page }) => {
  await app.open(link(cube(50)));
  const refusal = page.getByRole("alert");
  await expect(refusal).toContainText(/390,150 unknowns would take [\d.]+ GB/);
  await expect(refusal.getByRole("button", { name: "Export as .inp" })).toBeVisible();
  await refusal.getByRole("button", { name: "Use a coarser mesh" }).click();
  await app.button("Cancel").click();
  expect((await app.model()).solid.layers).toBeLessThan(25);
});

for (const [name, given] of [
  ["a plane model", pulled(rectangle(2, 1, { element: "Q8", grid: [4, 2] }))],
  ["a solid", cube(2)],
]) {
  freshTest(`edits of ${name} leave nothing behind on the GPU`, async ({ app, page }) => {
    await watchGpu(page);
    await app.open(link(given));
    const edit = async (count) => {
      for (let i = 0; i < count; i++) {
        await app.inspector.getByRole("slider").first().press("ArrowRight");
        await app.settled();
      }
      await page.evaluate(() => new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn))));
      return [await app.extreme(), await heldByGpu(page)];
    };
    const [before, held] = await edit(2);
    const [after] = await edit(6);
    expect(after).toBeGreaterThan(before);
    expect(held.bytes).toBeGreaterThan(0);
    await expect.poll(() => heldByGpu(page)).toEqual(held);
  });
}
