import { PNG } from "pngjs";
import { writeLink } from "../../src/formats/link.ts";
import { validateModel } from "../../src/model/validate.ts";
import { coloursOf, linkTo } from "./app.ts";
import { expect, test } from "./fixtures.ts";

test("a drawing is extruded and pulled by its end face, and its link has the same stress", async ({ app, friend }) => {
  await app.openBlank();
  await app.drag([0, 0], [100, 60]);
  await app.inspector.getByRole("checkbox", { name: "Mapped grid" }).check();
  for (const edge of ["edge1", "edge2"]) await app.type(`Cells, ${edge}`, "1");
  await app.button("Back to the model").click();
  await app.button("Extrude into a solid").click();
  await app.type("Depth", "40");

  // The start face is hidden, so its support is put on the end face and moved.
  await app.page.keyboard.press("Escape");
  await app.tool("Support");
  await expect(app.status).toContainText("not solved");
  await app.click([60, 25, 40]);
  await app.tool("Select");
  await app.inspector.getByLabel("In the sweep").selectOption("At the start");
  await app.type("Along x", "-0.3 * 5 MPa / (210 GPa) * x");
  await app.type("Along y", "-0.3 * 5 MPa / (210 GPa) * y");

  await (await app.settled()).click([60, 25, 40]);
  await expect(app.inspector.getByRole("heading", { level: 2 })).toHaveText("End face");
  await app.inspector.getByRole("button", { name: "Total force" }).click();
  await app.type("Along z", "30 kN");
  await expect(app.inspector.locator(".field", { hasText: "Per area" })).toContainText("5.000 MPa");
  for (const end of ["max", "min"]) expect(await app.extreme(end)).toBe(5);

  const [model, link] = [await app.model(), await app.shareLink()];
  expect(model.loads).toEqual([{ type: "force", on: ["part1"], level: 1, value: [0, 0, "30 kN"] }]);
  const other = await friend(link);
  expect(await other.extreme()).toBe(5);
  expect(await other.model()).toEqual(model);
});

const line = (from, to) => ({ type: "line", from, to });
const HEAD = { format: "hourglass", version: 1, units: "mm-N", physics: "solid", materials: { m: { E: 1000, nu: 0 } } };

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

const cantilever = validateModel({
  format: "hourglass",
  version: 1,
  units: "m-kN",
  physics: "solid",
  points: { A: [0, 0], B: [3, 0] },
  curves: { AB: { type: "line", from: "A", to: "B" } },
  members: { arm: { curves: ["AB"], material: "steel", element: "beam", area: 0.02, I: 6e-5 } },
  materials: { steel: { E: "200 GPa", nu: 0.25, density: 8 } },
  supports: [{ on: ["A"], ux: 0, uy: 0, uz: 0, rx: 0, ry: 0, rz: 0 }],
  loads: [{ type: "gravity", value: [0, -10] }],
  probes: { twist: { at: "B", field: "rx" } },
});

test("a frame in space is built from its joints, and given a shape", async ({ app, page }) => {
  const placeOf = async (point) => {
    const { x, y, width, height } = await page.locator(`[data-point="${point}"]`).boundingBox();
    return [x + width / 2, y + height / 2];
  };
  const click = async (...points) => {
    const [[x0, y0], [x1, y1] = [x0, y0]] = await Promise.all(points.map(placeOf));
    await page.mouse.click((x0 + x1) / 2, (y0 + y1) / 2);
  };
  const section = (name) => app.inspector.getByRole("region", { name });

  await app.open(writeLink(cantilever));
  await click("B");
  await app.type("Along z", "1");
  await section("New member from here").getByRole("button", { name: "Beam" }).click();
  await app.settled();
  await click("A", "B");
  await page.getByRole("combobox", { name: "Shape" }).selectOption("Round bar");
  await app.type("Diameter", "100 mm");
  await app.settled();
  await app.button("Back to the model").click();
  // T L / G J, with T = ρ g A b² / 2 and J = π d⁴ / 32.
  await expect(app.inspector).toContainText("0.001200");

  await click("A");
  await page.keyboard.down("Shift");
  await click("C");
  await page.keyboard.up("Shift");
  await section("Join with").getByRole("button", { name: "Bar" }).click();
  await expect(app.status).toContainText("17 elements");
});
