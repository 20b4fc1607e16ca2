import { expect, test } from "./app.ts";

test("one Gauss point turns the bent Q4's parasitic shear into an hourglass mode", async ({ app, page }) => {
  await page.goto(`${app.address}#example=cook-membrane&lab=mode:bending,nu:0`);
  const lab = page.getByRole("region", { name: "Element lab" });
  // G / (G + E), with G = E / 2.
  await expect(lab).toContainText("parasitic shear: 33 %");
  await lab.getByLabel("Gauss points", { exact: true }).selectOption("1");
  await expect(lab.getByRole("button", { name: /spurious/ })).toHaveCount(2);
  await expect(lab).toContainText("the Gauss point feels no strain");
});

test("a model's element folds when its node is dragged across it", async ({ app, page }) => {
  await page.goto(`${app.address}#example=cook-membrane&lab=at:2 5,tab:mapping`);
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
  await page.emulateMedia({ reducedMotion: "reduce" });
  await page.goto(`${app.address}#example=cook-membrane&lab=element:Hex8`);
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
