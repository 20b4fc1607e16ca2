import { expect, test } from "./fixtures.ts";

// The example is a cantilever that beam theory bends by 1.6 mm. A Q4 that is `aspect` times as long as it is deep
// bends by (1 - ν²) / (1 + (1 - ν) aspect² / 2) of what it should.
const q4 = (aspect) => (-1.6 * 0.91) / (1 + 0.35 * aspect ** 2);
const numbers = async (row) => (await row.getByRole("cell").allTextContents()).map(Number.parseFloat);

test("a link opens panes on one deformation scale, which follow the model", async ({ app, page }) => {
  await app.open("#example=shear-locking&compare=element:Q4;element:Q8;element:Q44");
  const row = page.getByRole("table", { name: "Probes" }).getByRole("row", { name: /deflection/ });
  const solved = () => expect(page.locator('.pane[aria-busy="true"]')).toHaveCount(0);
  await expect(page.getByRole("region", { name: "Q44" })).toContainText('There is no element "Q44"');
  await solved();
  const [locked, free] = await numbers(row);
  expect(locked / q4(4)).toBeCloseTo(1, 1);
  expect(free / -1.6).toBeCloseTo(1, 1);
  const dots = page.locator('[data-probe="deflection"]');
  const [high, low] = await dots.evaluateAll((all) => all.map((dot) => Number(dot.getAttribute("cy"))));
  expect(low - high).toBeGreaterThan(30);

  await app.type("n", "20");
  await expect.poll(async () => (await numbers(row))[0] / q4(1)).toBeCloseTo(1, 1);
});

test("a pane is added and changed, and the link keeps it", async ({ app, page }) => {
  await app.open("#example=shear-locking&compare=");
  await app.button("Add a pane").click();
  await app.button("Change pane 3").click();
  await page.getByRole("dialog").getByLabel("Element").selectOption("Q4-reduced");
  await page.keyboard.press("Escape");
  await expect(page.getByRole("region", { name: "Q4-reduced" }).getByRole("alert")).toContainText(/hourglass/i);
  await app.reopenByLink();
  await expect(page.locator(".pane h3")).toHaveText(["Q4", "QM6", "Q4-reduced"]);
});

test("a sweep plots a curve for each element", async ({ app, page }) => {
  await app.open("#example=shear-locking&sweep=probe:deflection,over:n,values:5 10 20,elements:Q4 QM6");
  await expect(page.locator(".sweep")).toHaveAttribute("aria-busy", "false");
  await expect(page.locator(".sweep .u-legend")).toContainText("QM6");
  await page.getByText("The numbers").click();
  const values = await numbers(page.getByRole("table", { name: "Values" }).getByRole("row", { name: /^Q4/ }));
  for (const [i, aspect] of [4, 2, 1].entries()) expect(values[i] / q4(aspect)).toBeCloseTo(1, 1);
});
