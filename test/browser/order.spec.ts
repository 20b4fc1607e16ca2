import { expect, test } from "./app.ts";

test("an order is chosen in the inspector, travels in the link, and leads to the lab", async ({ app, page }) => {
  await app.open("#example=cook-membrane");
  await expect(app.field("Order")).toHaveCount(0);
  await app.inspector.getByLabel("Element", { exact: true }).selectOption("Qp");
  await app.type("Order", "9");
  await expect(page.getByText("Qp takes a whole number from 1 to 8")).toBeVisible();
  await app.type("Order", "5");
  await app.open(await app.shareLink());
  await expect(app.field("Order")).toHaveValue("5");
  // Cook's membrane converges to 23.97 at the middle of its loaded edge.
  await expect(app.inspector).toContainText(/23\.9[4-7]/);

  await app.button("See how it is made").click();
  const lab = page.getByRole("region", { name: "Element lab" });
  await lab.getByRole("button", { name: "Bar", exact: true }).click();
  await expect(lab.getByRole("slider")).toHaveAttribute("max", "24");
  await lab.getByRole("slider").fill("24");
  await lab.getByRole("button", { name: "Always 12" }).click();
  await expect(lab).toContainText("11 spurious zero-energy modes");
  expect(decodeURIComponent(await app.shareLink())).toContain("kind:bar,count:24,rule:twelve");
});
