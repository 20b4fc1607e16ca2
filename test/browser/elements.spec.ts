import { expect, test } from "./fixtures.ts";

test("global elements are compared, show a singular cell, and give way in statics", async ({ app, page }) => {
  await app.visit("#example=exact-torsion");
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

test("an order is chosen in the inspector, travels in the link, and leads to the lab", async ({ app, page }) => {
  await app.open("#example=cook-membrane");
  await expect(app.field("Order")).toHaveCount(0);
  await app.inspector.getByLabel("Element", { exact: true }).selectOption("Qp");
  await app.type("Order", "9");
  await expect(page.getByText("Qp takes a whole number from 1 to 8")).toBeVisible();
  await app.type("Order", "5");
  await app.reopenByLink();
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

test("one Gauss point turns the bent Q4's parasitic shear into an hourglass mode", async ({ app, page }) => {
  await app.visit("#example=cook-membrane&lab=mode:bending,nu:0");
  const lab = page.getByRole("region", { name: "Element lab" });
  // G / (G + E), with G = E / 2.
  await expect(lab).toContainText("parasitic shear: 33 %");
  await lab.getByLabel("Gauss points", { exact: true }).selectOption("1");
  await expect(lab.getByRole("button", { name: /spurious/ })).toHaveCount(2);
  await expect(lab).toContainText("the Gauss point feels no strain");
});

test("a model's element folds when its node is dragged across it", async ({ app, page }) => {
  await app.visit("#example=cook-membrane&lab=at:2 5,tab:mapping");
  const lab = page.getByRole("region", { name: "Element lab" });
  // Its area: 12 (11 + 9.25) / 2.
  await expect(lab).toContainText("Σ w det J = 121.5");
  await app.button("Node 3").hover();
  await page.mouse.down();
  const { x, y } = await app.button("Node 1").boundingBox();
  await page.mouse.move(x, y, { steps: 4 });
  await page.mouse.up();
  await expect(lab.getByRole("alert")).toContainText("folded");
});

test("a brick's hourglass modes come with one Gauss point, and it turns and folds under the pointer", async ({
  app,
  page,
}) => {
  await app.visit("#example=cook-membrane&lab=element:Hex8");
  const lab = page.getByRole("region", { name: "Element lab" });
  await expect(lab).toContainText("0 spurious");
  await lab.getByLabel("Gauss points", { exact: true }).selectOption("1");
  await expect(lab.getByRole("button", { name: /spurious/ })).toHaveCount(12);

  await app.button("Mapping").click();
  const [first, seventh] = [app.button("Node 1"), app.button("Node 7")];
  await expect(first).toHaveAttribute("data-behind", "true");
  const { x, y } = await lab.getByLabel("The element, coloured by det J").boundingBox();
  await page.mouse.move(x + 10, y + 60);
  await page.mouse.down();
  await page.mouse.move(x + 200, y + 60, { steps: 2 });
  await page.mouse.up();
  await expect(first).toHaveAttribute("data-behind", "false");
  expect(decodeURIComponent(await app.shareLink())).toContain("turn:-67");

  await seventh.hover();
  await page.mouse.down();
  await first.hover({ force: true });
  await page.mouse.up();
  await expect(lab).toContainText("the mapping folds over");
});
