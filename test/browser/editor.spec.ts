import { PNG } from "pngjs";
import { App, coloursOf } from "./app.ts";
import { exported } from "./exported.ts";
import { expect, freshTest, test } from "./fixtures.ts";

test("a filleted bracket with two bolt holes, by mouse", async ({ app, page }) => {
  await app.openBlank();
  await app.drag([0, 0], [40, 100]);
  await app.tool("Rectangle");
  await app.drag([0, 100], [140, 60]);
  await app.tool("Round a corner");
  await app.drag([40, 60], [55, 60]);
  for (const y of [20, 80]) {
    await app.tool("Circle");
    await app.drag([20, y], [25, y]);
    await app.inspector.getByRole("button", { name: "Fixed" }).click();
  }
  await app.tool("Load", "Total force");
  await app.drag([140, 70], [140, 45]);
  await app.type("Along y", "-2 kN");

  const { regions, curves, supports, loads } = await app.model();
  expect(Object.values(regions)).toMatchObject([{ holes: [["circle1"], ["circle2"]] }]);
  expect(
    Object.values(curves)
      .map(({ type }) => type)
      .sort()
      .join(),
  ).toBe("arc,circle,circle,line,line,line,line,line,line");
  expect(supports).toHaveLength(2);
  expect(loads).toMatchObject([{ type: "force", value: [0, "-2 kN"] }]);

  // Beam theory at the fillet's start gives 6 P l / (t h²), and the fillet concentrates that by less than 2.2.
  const nominal = (6 * 2000 * 85) / (Object.values(regions)[0].thickness * 40 ** 2);
  const peak = await app.extreme();
  expect(peak).toBeGreaterThan(1.2 * nominal);
  expect(peak).toBeLessThan(2.2 * nominal);
  await expect(page.locator('[data-extreme="max"]')).toContainText(String(peak));

  // Statics fixes what the arm carries across any cut.
  await app.tool("Plot along a line");
  await app.drag([90, 45], [90, 110]);
  const carried = async (label) =>
    Number.parseFloat(await app.inspector.locator(".field", { hasText: label }).locator(".fact").textContent());
  await app.settled();
  expect(Math.abs((await carried("Shear force")) / -2000 - 1)).toBeLessThan(0.02);
  expect(Math.abs((await carried("Moment")) / 1e5 - 1)).toBeLessThan(0.005);
  await expect(page.locator(".chart canvas")).toBeVisible();
});

test("sizes and coordinates are typed while drawing", async ({ app, page }) => {
  await app.openBlank();
  await page.mouse.move(500, 400);
  for (const keys of ["10\t5\n", "12 cm\t60,5\n"])
    for (const key of keys) await page.keyboard.press({ "\t": "Tab", "\n": "Enter", " ": "Space" }[key] ?? key);
  expect(Object.values((await app.model()).points)).toEqual([
    [10, 5],
    [130, 5],
    [130, 65.5],
    [10, 65.5],
  ]);
});

test("number fields take units and commas, ask about 1,000, and explain a refusal", async ({ app, page }) => {
  await app.openPlate();
  await app.click([30, 30]);
  await app.type("Thickness", "0,25 in");
  await app.type("Modulus E", "70,500");
  await expect(app.inspector).toContainText("Do you mean");
  await app.button("70.5").click();
  await app.type("Poisson's ν", "0,7");
  await expect(app.inspector.getByRole("alert")).toContainText("below 0.5");
  await app.type("Density ρ", "5 MPa");
  await expect(app.inspector.getByRole("alert").last()).toContainText("this is a stress, but a density is needed");
  const { regions, materials } = await app.model();
  expect([regions.plate.thickness, materials.steel.E, materials.steel.nu]).toEqual(["0.25 in", "70.5 GPa", 0.3]);

  await page.getByRole("combobox", { name: "Material" }).selectOption("titanium");
  await expect(app.field("Modulus E")).toHaveValue("114 GPa");
});

test("changing the units converts the model, and a slider is one undo step", async ({ app, page }) => {
  await app.openPlate();
  const megapascals = await app.extreme();
  await page.getByRole("combobox", { name: "Units" }).selectOption("in-lbf");
  await expect(app.inspector).toContainText("0.002274 in");
  expect(Math.abs((await app.extreme()) / (145.0377 * megapascals) - 1)).toBeLessThan(3e-3);
  await app.button("Undo").click();

  const box = await page.getByRole("slider", { name: "pull slider" }).boundingBox();
  await page.mouse.move(box.x + box.width / 4, box.y + box.height / 2);
  await page.mouse.down();
  await page.mouse.move(box.x + box.width + 5, box.y + box.height / 2, { steps: 6 });
  await page.mouse.up();
  await expect(app.field("pull")).toHaveValue("200 MPa");
  await app.button("Undo").click();
  await expect(app.field("pull")).toHaveValue("50 MPa");
  await expect(app.button("Undo")).toBeDisabled();
});

test("a drag previews on a coarser mesh, and an invalid shape shows where and keeps the drawing", async ({
  app,
  page,
}) => {
  await app.openPlate();
  await app.type("Mesh size", "2.5");
  await app.settled();
  await app.drag([100, 45], [60, 45], false);
  await expect(app.status).toContainText("preview on a coarser mesh");
  await page.mouse.up();
  await expect(app.status).toHaveText(/^\d\d,\d{3} DOF.*in balance(?!.*preview)/);

  await app.drag([60, 45], [60, 85]);
  await expect(page.getByRole("alert")).toContainText("a hole lies across its edge");
  await expect(page.locator(".fault-ring")).toBeVisible();
  await expect(page.locator(".legend")).toHaveCount(0);
  await app.drag([60, 90], [60, 50]);
  await expect(app.status).toContainText("in balance");
});

test("a load whose edge is cut away is reported, and can be attached again", async ({ app, page }) => {
  await app.openPlate();
  await app.tool("Rectangle", "Cut");
  await app.drag([170, -10], [215, 110]);
  await expect(page.getByRole("alert")).toContainText(
    "Load 1 (traction): the edge, point or part that it was on is gone",
  );
  await page.getByRole("alert").getByRole("button", { name: "Attach" }).click();
  await app.click([170, 30]);
  await expect(app.status).toContainText("in balance");
});

test("keys copy, paste, duplicate, delete, pan, fit and list themselves", async ({ app, page }) => {
  await app.openPlate();
  const holes = () => page.locator(".overlay path.edge[d$='Z']:not(.selected, .hovered)");
  await app.click([100, 45]);
  await page.keyboard.press("Control+c");
  await page.mouse.move(...(await app.at([35, 50])));
  await page.keyboard.press("Control+v");
  await expect(holes()).toHaveCount(2);
  await page.keyboard.press("Delete");
  await app.click([100, 45]);
  await page.keyboard.press("Meta+d");
  await expect(holes()).toHaveCount(2);
  await page.keyboard.press("Meta+z");
  await expect(holes()).toHaveCount(1);

  const before = await app.at([0, 0]);
  await page.keyboard.down("Space");
  await app.drag([50, 50], [70, 50]);
  await page.keyboard.up("Space");
  await page.mouse.wheel(0, -300);
  await expect.poll(() => app.at([0, 0])).not.toEqual(before);
  await page.keyboard.press("f");
  await expect.poll(() => app.at([0, 0])).toEqual(before);
  await page.keyboard.press("?");
  await expect(page.getByRole("dialog")).toContainText("Round a corner");
  // A link is not left hidden behind a dialog.
  await app.openBlank();
  await expect(page.getByRole("dialog")).toHaveCount(0);
});

test("results are read under the pointer, by range, by arrows and in exports", async ({ app, page }) => {
  await app.open("#example=plate-with-hole&field=sxx&deformation=0");
  await page.mouse.move(...(await app.at([199, 50])));
  await expect(page.locator(".pointer-value")).toHaveText(/^(49\.9|50\.0)\d MPa$/);
  await app.button("Display options").click();
  await app.type("Scale to", "100");
  for (const name of ["Principal-stress arrows", "Reactions"]) await page.getByRole("checkbox", { name }).check();
  await page.keyboard.press("Escape");
  await expect(page.locator(".glyph.reaction").first()).toContainText("25000 N");
  await expect(page.locator(".glyph.tension .stroke").first()).toHaveAttribute("d", /M/);
  expect(coloursOf(await app.contours([90, 68], [110, 80]))).toContain("240,120,220");

  // The legend's bar is at the right of the picture, clear of the plate.
  const png = PNG.sync.read(await exported(app, "Picture"));
  const corner = new PNG({ width: 300, height: 600 });
  PNG.bitblt(png, corner, png.width - 300, 0, 300, 600, 0, 0);
  expect(coloursOf(corner, 200).length).toBeGreaterThan(5);
  expect(coloursOf(png, 5000).length).toBeGreaterThan(4);

  await app.inspector.getByRole("button", { name: /^stretch/ }).click();
  await app.type("Name", "=1+1");
  await app.settled();
  expect(String(await exported(app, "Probes"))).toMatch(/\r\n'=1\+1,ux,200,100,0\.0577\d+,mm\r\n/);
  expect(String(await exported(app, "Nodes"))).toContain("node,region,x (mm),y (mm),mises (MPa)");
});

freshTest(
  "a model is edited by touch, a pinch zooms, and a second finger cancels a stroke",
  async ({ browser, address }) => {
    const phone = await browser.newContext({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });
    const page = await phone.newPage();
    const app = await new App(page, address).open();
    const session = await phone.newCDPSession(page);
    const touch = (type, ...points) =>
      session.send("Input.dispatchTouchEvent", { type, touchPoints: points.map(([x, y], id) => ({ x, y, id })) });
    const swipe = async (from, to) => {
      await touch("touchStart", await app.at(from));
      await touch("touchMove", await app.at([(from[0] + to[0]) / 2, (from[1] + to[1]) / 2]));
      await touch("touchMove", await app.at(to));
    };

    await swipe([100, 50], [140, 50]);
    await touch("touchEnd");
    await app.button("Circle").tap();
    await swipe([60, 50], [80, 50]);
    await touch("touchEnd");
    const edited = await app.model();
    expect(edited.points.O).toEqual([140, 50]);
    expect(edited.regions.plate.holes).toHaveLength(2);

    await app.button("Rectangle").tap();
    await swipe([10, 10], [30, 30]);
    const [first, second, [left], [right]] = [
      await app.at([30, 30]),
      await app.at([90, 30]),
      await app.at([0, 0]),
      await app.at([200, 0]),
    ];
    await touch("touchStart", first, second);
    await touch("touchMove", first, [2 * second[0] - first[0], second[1]]);
    await touch("touchEnd");
    await expect
      .poll(async () => ((await app.at([200, 0]))[0] - (await app.at([0, 0]))[0]) / (right - left))
      .toBeCloseTo(2, 1);
    expect(await app.model()).toEqual(edited);
    await phone.close();
  },
);

test("a polygon, a probe, another field and the deformation slider", async ({ app, page }) => {
  await app.openBlank();
  await app.tool("Polygon or line");
  for (const corner of [
    [0, 0],
    [100, 0],
    [100, 50],
    [0, 50],
    [0, 0],
  ])
    await app.click(corner);
  await app.tool("Support", "Symmetry");
  await app.click([0, 15]);
  await app.tool("Support", "Roller");
  await app.click([30, 0]);
  await app.tool("Load", "Pressure");
  await app.click([100, 15]);
  await app.type("Value", "21");
  await page.getByRole("combobox", { name: "Field" }).selectOption("ux");
  await app.tool("Probe");
  await app.click([100, 50]);
  await expect(app.inspector).toContainText("-0.01000 mm");
  await page.getByRole("slider", { name: "Deformation" }).fill("0");
  await expect(page.locator(".legend")).toContainText("Undeformed");
  await expect(page.locator(".legend")).toContainText("Displacement ux");
});
