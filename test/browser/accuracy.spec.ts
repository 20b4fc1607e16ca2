import { coloursOf } from "./app.ts";
import { expect, test } from "./fixtures.ts";

const figure = async (app, pattern) => {
  await app.settled();
  return Number(pattern.exec(await app.status.textContent())[1].replaceAll(",", ""));
};
const [DOFS, ERROR] = [/([\d,]+) DOF/, /error ([\d.]+) %/];

test("one click refines to 1 %, shows each pass, and its link gives the same mesh", async ({ app, page, friend }) => {
  await app.openPlate();
  await page.getByRole("combobox", { name: "Element" }).selectOption("T3");
  expect(await figure(app, ERROR)).toBeGreaterThan(3);
  await app.button("Show where").click();
  await expect(page.locator(".legend")).toContainText("Estimated stress error");
  await page.evaluate(() => {
    globalThis.said = new Set();
    const status = document.querySelector('[role="status"]');
    new MutationObserver(() => globalThis.said.add(/Pass \d+/.exec(status.textContent)?.[0])).observe(status, {
      subtree: true,
      characterData: true,
      childList: true,
    });
  });
  await app.button("Refine to 1 %").click();
  expect(await figure(app, ERROR)).toBeLessThanOrEqual(1);
  expect(await page.evaluate(() => [...globalThis.said])).toContain("Pass 2");

  const other = await friend(await app.shareLink());
  expect(await figure(other, DOFS)).toBe(await figure(app, DOFS));
});

test("a refinement can be cancelled, and keeps its last pass", async ({ app }) => {
  await app.openPlate();
  await app.button("Refine to 0.1 %").click();
  await app.settled();
  await app.type("Refine to", "0.0001 %");
  await expect(app.status).toContainText("Pass");
  await app.button("Cancel").click();
  await expect(app.status).toContainText(/Cancelled\. Pass \d/);
  await app.button("Stop refining").click();
  await expect(app.status).toContainText("in balance");
});

test("a study extrapolates a probe, and warns of a peak that has no limit", async ({ app, page }) => {
  await app.open("#example=cook-membrane");
  await app.inspector.getByRole("button", { name: /^deflection/ }).click();
  await app.button("Study its convergence").click();
  await expect(page.locator(".verdict")).toContainText("It converges to 23.97", { timeout: 60_000 });
  await expect(page.locator(".verdict")).toContainText("The observed rate is 1.");
  await expect(page.locator(".chart canvas")).toHaveCount(2);
  expect(await app.shareLink()).toContain("study=probe.deflection");
  await page.getByRole("combobox", { name: "Result to study" }).selectOption("peak.mises");
  await expect(page.getByRole("alert")).toContainText("It grows without limit", { timeout: 60_000 });
});

test("any drawing takes quadrilaterals, a local refinement and a quality plot", async ({ app, page }) => {
  await app.openPlate();
  await page.getByRole("combobox", { name: "Element" }).selectOption("Q8");
  expect(Math.abs((await app.extreme()) / 187.8 - 1)).toBeLessThan(0.01);
  const before = await figure(app, DOFS);
  await app.tool("Refine the mesh");
  await app.click([40, 30]);
  await expect(app.field("Size here")).toHaveValue("1");
  expect(await figure(app, DOFS)).toBeGreaterThan(before + 300);
  await page.keyboard.press("Escape");
  await app.button("Show quality").click();
  await expect(page.locator(".histogram")).toBeVisible();
  expect(await app.extreme("min")).toBeGreaterThan(0.4);
  expect(coloursOf(await app.contours([0, 0], [200, 100])).length).toBeGreaterThan(3);
});

test("a grid is distorted, made explicit, and has a node dragged", async ({ app, page }) => {
  await app.open("#example=cook-membrane&deformation=0");
  await app.click([20, 35]);
  await page.getByRole("combobox", { name: "Distortion" }).selectOption("taper");
  await app.button("Back to the model").click();
  await app.settled();
  await expect(app.inspector.locator('[data-kind="probe"]')).not.toContainText("18.30");
  await app.button("Undo").click();

  await app.button("Edit the nodes").click();
  await expect(page.locator(".overlay .cells")).toBeAttached();
  await app.settled();
  await expect(app.inspector.locator('[data-kind="probe"]')).toContainText("18.30");
  await app.drag([24, 37], [30, 35]);
  expect(Object.values((await app.model()).nodes)).toContainEqual([30, 35]);
  await app.drag([30, 35], [46, 30]);
  await expect(page.getByRole("alert")).toContainText(/folded over|overlap/);
});

test("elements race against the clock, can be stopped, and are kept in the link", async ({ app, page }) => {
  await app.open("#example=cook-membrane&study=probe.deflection");
  await app.button("Which element is best?").click();
  for (const name of ["T3", "T6", "Q16"]) await app.button(`Remove ${name}`).click();
  await page.getByLabel("Add an element").selectOption("QM6");
  await page.getByLabel("First to").selectOption("1");
  await expect(page.getByRole("region", { name: "True error (%) against time (ms)" })).toContainText("23.97");
  await app.button("Cancel").click();
  await expect(page.getByRole("alert")).toHaveText("Cancelled.");
  await expect(page.locator(".verdict")).toContainText("reached 1 %");

  await app.reopenByLink();
  await expect(page.locator(".entrants button")).toHaveText(["Q4", "Q8", "QM6"]);
  await expect(page.getByLabel("First to")).toHaveValue("1");
});
