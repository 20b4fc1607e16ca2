import { deflateRawSync } from "node:zlib";
import { PNG } from "pngjs";
import { coloursOf, expect, test } from "./app.ts";

const line = (from, to) => ({ type: "line", from, to });
const HEAD = { format: "hourglass", version: 1, units: "mm-N", physics: "solid", materials: { m: { E: 1000, nu: 0 } } };
const linkTo = (model, settings = "") =>
  `#m=1.${deflateRawSync(JSON.stringify(model)).toString("base64url")}${settings}`;

/** Stretched along x, so that ux = x / 100. */
const BLOCK = {
  ...HEAD,
  solid: { type: "extrude", depth: 30, layers: 2 },
  points: { a: [0, 0], b: [100, 0], c: [100, 40], d: [0, 40] },
  curves: { s: line("a", "b"), e: line("b", "c"), n: line("c", "d"), w: line("d", "a") },
  regions: { r: { boundary: ["s", "e", "n", "w"], material: "m", element: "Hex8", grid: [4, 2] } },
  supports: [{ on: ["w"], ux: 0, uy: 0, uz: 0 }],
  loads: [{ type: "pressure", on: ["e"], value: -10 }],
};

async function valueAt(app, place) {
  await app.page.mouse.move(...(await app.at(place)));
  return Number.parseFloat(await app.page.locator(".pointer-value").textContent());
}

test("a solid is read, cut and turned, and its link and picture keep the view", async ({ app, page }) => {
  await app.open(linkTo(BLOCK, "&field=ux&deformation=0"));
  expect(await app.extreme()).toBe(1);
  await expect.poll(() => valueAt(app, [30, 15, 30])).toBeCloseTo(0.3, 2);

  await app.button("Section plane").click();
  await app.button("Cut x").click();
  await app.type("At x", "65");
  await page.keyboard.press("Escape");
  await app.settled();
  await expect.poll(() => valueAt(app, [65, 15, 10])).toBeCloseTo(0.65, 3);

  const before = await app.at([0, 40, 0]);
  await app.drag([30, 15, 30], [45, 10, 30]);
  await page.mouse.wheel(0, -120);
  await page.keyboard.press("ArrowLeft");
  const turned = await app.at([0, 40, 0]);
  expect(Math.hypot(turned[0] - before[0], turned[1] - before[1])).toBeGreaterThan(20);
  const link = await app.shareLink();
  await page.keyboard.press("1");
  expect(await app.at([0, 40, 0])).toEqual(await app.at([0, 40, 30]));

  await page.goto("about:blank");
  await app.open(link);
  for (const [k, pixel] of (await app.at([0, 40, 0])).entries()) expect(pixel).toBeCloseTo(turned[k], 0);
  await expect.poll(() => valueAt(app, [65, 15, 10])).toBeCloseTo(0.65, 3);
  await app.menu("File", "Export");
  const picture = PNG.sync.read(
    await app.download(() => page.getByRole("menuitem", { name: "Picture (PNG)" }).click()),
  );
  expect(coloursOf(picture, 5000).length).toBeGreaterThan(4);

  await app.button("Drawing").click();
  await expect(page.getByRole("application", { name: "Drawing" })).toBeVisible();
  await expect(page.locator(".legend")).toHaveCount(0);
});

test("a picked face takes a load, whose symbol selects it", async ({ app, page }) => {
  await app.open(linkTo({ ...BLOCK, loads: [] }, "&deformation=0"));
  await app.tool("Load", "Pressure");
  await app.click([60, 15, 30]);
  await expect(page.locator(".glyph.load.front .tag")).toContainText("MPa");
  expect((await app.model()).loads).toMatchObject([{ type: "pressure", on: ["r"], level: 1 }]);
  await app.tool("Select");
  await page.mouse.click(150, 100);
  await expect(page.locator(".glyph.selected")).toHaveCount(0);
  const { x, y, width, height } = await page.locator(".glyph.load.front .tag").boundingBox();
  await page.mouse.click(x + width / 2, y + height / 2);
  await expect(page.locator(".glyph.load.front.selected")).toHaveCount(1);
});

test("panes compare solids under one camera", async ({ app, page }) => {
  await app.open(linkTo({ ...BLOCK, probes: { tip: { at: "c", level: 1, field: "ux" } } }, "&field=ux&compare="));
  await expect(page.getByRole("region", { name: "Hex8-incompatible" })).toHaveAttribute("aria-busy", "false");
  const panes = page.locator(".pane-picture");
  await expect
    .poll(async () => coloursOf(PNG.sync.read(await panes.last().screenshot()), 200).length)
    .toBeGreaterThan(4);
  const dots = () =>
    page.locator("[data-probe]").evaluateAll((all) => all.map((dot) => Math.round(Number(dot.getAttribute("cx")))));
  const [before] = await dots();
  await panes.first().dragTo(panes.first(), { sourcePosition: { x: 100, y: 60 }, targetPosition: { x: 250, y: 60 } });
  const [first, second] = await dots();
  expect(first).not.toBe(before);
  expect(second).toBe(first);
});

test("a space frame's moment stands on the side that it stretches", async ({ app, page }) => {
  const cantilever = {
    ...HEAD,
    points: { a: [0, 0, 5], b: [100, 0, 5] },
    curves: { span: line("a", "b") },
    members: { beam: { curves: ["span"], material: "m", element: "beam", area: 100, I: 1e5, Iy: 1e5, J: 1e5 } },
    supports: [{ on: ["a"], ux: 0, uy: 0, uz: 0, rx: 0, ry: 0, rz: 0 }],
    loads: [{ type: "force", on: ["b"], value: [0, 0, 2] }],
  };
  await app.open(linkTo(cantilever, "&field=momenty&eye=top"));
  expect(await app.extreme()).toBe(200);
  // Pushed towards +z, it is stretched on its -z side, which from the top is up the page.
  const [lobe, [, axis]] = [await page.locator(".lobe.positive").boundingBox(), await app.at([0, 0, 5])];
  expect(axis - (lobe.y + lobe.height / 2)).toBeGreaterThan(15);
  await app.click([50, 0, 5]);
  await expect(page.locator(".overlay .edge.selected")).toHaveAttribute("d", /L/);
});
