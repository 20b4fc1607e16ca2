import { expect, test } from "./app.ts";

test("a history is scrubbed by keys, played, picked from its plot and kept in its link", async ({ app, page }) => {
  await app.open("#example=sudden-load");
  const [timeline, legend] = [page.getByRole("slider", { name: "Timeline" }), page.locator(".legend")];
  const ticks = () => legend.locator("g text.caption[x]").allTextContents();
  const scale = await ticks();
  await expect(page.locator(".stage")).toContainText("5.000 kN/m");
  await timeline.press("Home");
  await expect(legend).toContainText("Time 0 ms");
  await expect(page.locator(".stage")).not.toContainText("5.000 kN/m");
  expect(await ticks()).toEqual(scale);

  await timeline.press(" ");
  await expect.poll(async () => Number(await timeline.inputValue())).toBeGreaterThan(4);
  await app.inspector.getByRole("img", { name: "Displacement (m)" }).click();
  await expect(app.button("Play")).toBeVisible();
  await expect(legend).toContainText(/Time 2\d\d(\.\d+)? ms/);
  const [frame, saving] = [await timeline.inputValue(), page.waitForEvent("download")];
  await app.button("Export Displacement (m) (CSV)").click();
  expect((await saving).suggestedFilename()).toBe("Displacement (m).csv");

  const link = await app.shareLink();
  await page.goto("about:blank");
  await app.open(link);
  await expect(timeline).toHaveValue(frame);
});
