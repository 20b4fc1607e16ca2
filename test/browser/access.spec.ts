import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { PNG } from "pngjs";
import { coloursOf } from "./app.ts";
import { expect, freshTest, test } from "./fixtures.ts";

const AXE = readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8");

/** "r ArrowLeft*3 Enter" */
async function press({ keyboard }, keys: string) {
  for (const [key, times = 1] of keys.split(" ").map((each) => each.split("*")))
    for (let i = 0; i < Number(times); i++) await keyboard.press(key);
}

/** Only colours differ between the themes. */
async function seriousFindings() {
  const found = [];
  for (const theme of ["dark", "light"]) {
    document.documentElement.dataset.theme = theme;
    const only = theme === "dark" ? { runOnly: ["color-contrast"] } : {};
    const { violations } = await axe.run({ resultTypes: ["violations"], ...only });
    for (const { id, impact, nodes } of violations)
      if (["serious", "critical"].includes(impact)) found.push(`${theme}, ${id}: ${nodes[0].html}`);
  }
  return found;
}

test("axe finds nothing serious on the main screens, in either theme", async ({ app, page }) => {
  const audit = async (shown) => {
    await expect(shown.first()).toBeVisible();
    expect(await page.evaluate(seriousFindings)).toEqual([]);
  };
  await app.open("#example=truss-bridge");
  // The page's policy allows no script tag.
  await page.evaluate(AXE);
  await app.button("File").click();
  await audit(page.getByRole("menu"));
  await press(page, "Escape ?");
  await audit(page.getByRole("dialog"));
  await press(page, "Escape");
  for (const [hash, shown] of [
    ["#example=hourglass&lab=element:Q4", ".lab-modes"],
    ["#lesson=shear-locking&step=2", ".lesson-body .prose"],
  ]) {
    await app.open(hash);
    await audit(page.locator(shown));
  }
});

freshTest(
  "with no mouse, a part is drawn, held, loaded, read, and opened in the lab and in 3D",
  async ({ app, page }) => {
    const [drawing, item] = [page.getByRole("application"), page.locator(".key-cursor b")];
    await app.open();
    await press(page, "Tab Tab Enter");
    await expect(page.getByRole("menuitem", { name: "New drawing" })).toBeFocused();
    await press(page, "Enter");
    await expect(app.button("File")).toBeFocused();
    await press(page, "r 0 Tab 0 Enter 1 0 0 Tab 1 0 Enter s d");
    await expect(drawing).toBeFocused();
    const stepTo = async (title) => {
      for (let i = 0; i < 12 && (await item.textContent()) !== title; i++) await press(page, "n");
      await expect(item).toHaveText(title);
    };
    await stepTo("Edge edge4");
    await press(page, "Enter a");
    await stepTo("Edge edge2");
    await press(page, "Enter");
    await app.settled();
    await stepTo("Part part1");
    const { loads, regions } = JSON.parse(String(await app.download(() => press(page, "Control+s"))));
    const stress = loads[0].value[0] / (10 * (regions.part1.thickness ?? 1));
    expect(Number.parseFloat(await page.locator(".pointer-value").textContent()) / stress).toBeCloseTo(1, 2);

    await press(page, "i Tab Enter");
    await expect(app.inspector).toBeFocused();
    await press(page, "Shift+L");
    await expect(page.getByRole("region", { name: "Element lab" })).toBeFocused();
    await expect(app.button("Play the modes")).toBeVisible();
    await press(page, "Shift+Tab");
    await expect(app.button("Share")).toBeFocused();
    await press(page, "d Escape");
    await expect(drawing).toBeFocused();

    await press(page, "?");
    await expect(app.button("Close")).toBeFocused();
    await press(page, "Escape");
    await expect(drawing).toBeFocused();
    await press(page, "Tab ArrowDown");
    await expect(page.locator(".tooltip")).toHaveText("PanH");

    await press(page, "d Shift+E");
    await expect(page.getByRole("application", { name: "3D view" })).toBeFocused();
    await app.settled();
    await stepTo("End face of part1");
    await press(page, "ArrowLeft Enter");
    await expect(app.inspector.getByRole("heading", { name: "End face" })).toBeVisible();
  },
);

const LOSE = `{
  window.losers = [];
  const { getContext } = HTMLCanvasElement.prototype;
  HTMLCanvasElement.prototype.getContext = function (kind, options) {
    const context = kind === "webgl2" && window.refused ? null : getContext.call(this, kind, options);
    if (kind === "webgl2" && context) this.loser ??= losers[losers.push(context.getExtension("WEBGL_lose_context")) - 1];
    return context;
  };
}`;

freshTest("a mode waits for Play, and a picture outlives a lost context", async ({ app, page }) => {
  await page.addInitScript(LOSE);
  await app.open("#example=sway-frame");
  await expect(page.locator(".legend")).toContainText("Mode 1");
  await app.button("Animate the deformation").click();
  await app.button("Stop").click();

  await app.open("#example=cook-membrane");
  const style = "svg.layer, .island { visibility: hidden }";
  const colours = async (picture) =>
    coloursOf(PNG.sync.read(await page.locator(picture).first().screenshot({ style })));
  const [message, lose] = [page.locator(".no-picture"), () => page.evaluate("losers.at(-1).loseContext()")];
  await lose();
  await expect(message).toContainText("your model is safe");
  await page.evaluate("losers.at(-1).restoreContext()");
  await expect(message).toBeHidden();
  expect((await colours(".surface")).length).toBeGreaterThan(4);

  await lose();
  await app.menu("File", "Export");
  await page.getByRole("menuitem", { name: "Picture" }).click();
  await expect(page.locator(".notices")).toContainText("dropped the picture");
  await app.button("Draw it again").click();
  await expect(message).toBeHidden();
  expect((await colours(".surface")).length).toBeGreaterThan(4);

  await lose();
  await page.evaluate("refused = true");
  await app.button("Draw it again").click();
  await expect(message).toContainText("WebGL 2");
  expect(await app.extreme()).toBeGreaterThan(0);
});
