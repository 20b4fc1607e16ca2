import { expect, test } from "./fixtures.ts";

test("a truss is assembled bar by bar, and its reactions follow an edit", async ({ app, page }) => {
  await app.open("#example=truss-bridge&system=stage:assembly");
  await app.button("Next element").click();
  // Two chords of E A / L = 210 000 kN/m meet at node 2.
  await expect(page.getByRole("table", { name: "K after 2 of 13" }).getByText("420", { exact: true })).toBeVisible();
  await app.button("5. Reactions").click();
  const balance = page.getByRole("row", { name: "Force in y" }).getByRole("cell");
  await expect(balance).toHaveText(["−180", "180"]);
  await app.type("P", "100");
  await expect(balance).toHaveText(["−300", "300"]);
  expect(decodeURIComponent(await app.shareLink())).toContain("stage:reactions");
});

test("a larger model opens on its three patterns, and runs the solvers", async ({ app, page }) => {
  await app.open("#example=plate-with-hole&system=tab:nonsense");
  await expect(page.getByRole("img", { name: "The pattern of K" })).toHaveCount(3);
  await app.button("Step by step").click();
  await expect(page.getByText("the limit here is 100")).toBeVisible();
  await app.button("Direct solvers").click();
  await expect(page.getByRole("row", { name: "Frontal" })).toContainText("ms");
  await app.button("Iterative solvers").click();
  await expect(page.getByRole("table", { name: "To a residual" }).getByRole("row")).toHaveCount(7);
});
