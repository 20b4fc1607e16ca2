import { expect, test } from "./app.ts";

test("global elements are compared, show a singular cell, and give way in statics", async ({ app, page }) => {
  await page.goto(`${app.address}#example=exact-torsion`);
  const centre = page.getByRole("table", { name: "Probes" }).getByRole("row", { name: /^centre/ });
  await expect(centre.locator("b")).toHaveCount(4);
  await expect(centre.getByRole("cell").last()).toHaveText("0.05556");

  await app.button("Back to the drawing").click();
  const element = page.getByRole("combobox", { name: "Element" });
  await element.selectOption("Q4-global");
  await expect(page.getByLabel("Findings")).toContainText("only for comparison");
  await app.type("turn", "0");
  await expect(page.getByRole("alert")).toContainText("is singular as a Q4-global");
  await expect(page.locator("path.fault-ring")).toHaveCount(1);

  await page.getByLabel("Solve for").selectOption("static");
  await expect(page.getByRole("alert")).toContainText("needs displacements");
  await app.button("Use Q4").click();
  await expect(element).toHaveValue("Q4");
  await expect(element.locator('option[value="Q4-global"]')).toHaveCount(0);
});
