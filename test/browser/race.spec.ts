import { expect, test } from "./app.ts";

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

  const link = await app.shareLink();
  await page.goto("about:blank");
  await app.open(link);
  await expect(page.locator(".entrants button")).toHaveText(["Q4", "Q8", "QM6"]);
  await expect(page.getByLabel("First to")).toHaveValue("1");
});
