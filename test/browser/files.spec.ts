import { readFileSync } from "node:fs";
import { strFromU8, unzipSync } from "fflate";
import { BAR_DECK, BAR_NODES, DECKLESS, squares } from "../support/foreign.ts";
import { exported } from "./exported.ts";
import { expect, freshTest, test } from "./fixtures.ts";

const drop = (page, files: Record<string, string>) =>
  page.evaluate((entries) => {
    const dataTransfer = new DataTransfer();
    for (const [name, text] of entries) dataTransfer.items.add(new File([text], name));
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
  }, Object.entries(files));

freshTest("files of other programs open as new documents, and a bad one changes nothing", async ({ app, page }) => {
  const fetched = [];
  page.on("request", (request) => fetched.push(request.url()));
  await app.open();
  await app.type("Title", "Mine");
  expect(fetched.filter((url) => /import\.worker|make-|deck-/.test(url))).toEqual([]);

  await drop(page, { "cut.msh": DECKLESS.msh.slice(0, 90), "part.step": "ISO-10303-21;", "bar.inp": BAR_DECK });
  await expect(page.getByRole("alert")).toContainText([
    /cut\.msh was not opened.*line \d+/i,
    /STEP file/,
    /nodes\.msh.*together with/,
  ]);
  await expect(app.field("Title")).toHaveValue("Mine");
  for (let left = 3; left > 0; left--) await app.button("Dismiss").first().click();

  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), app.menu("File", "Open a file")]);
  await chooser.setFiles({ name: "Gasket.SVG", mimeType: "image/svg+xml", buffer: Buffer.from(DECKLESS.svg) });
  await expect(app.field("Title")).toHaveValue("Gasket");
  await expect(page.locator(".remarks")).toContainText("text");
  await expect(page.getByText("Nothing holds the part yet.")).toBeVisible();

  await drop(page, { "NODES.msh": BAR_NODES, "bar.inp": BAR_DECK });
  await expect(app.field("Title")).toHaveValue("bar");
  expect(await app.extreme()).toBe(10);
  await app.menu("File", "Documents");
  await expect(page.locator(".documents bdi")).toHaveText(["bar", "Gasket", "Mine"]);
});

test("an open outline is closed and filled, and its remarks go with its document", async ({ app, page }) => {
  await app.openPlate();
  await drop(page, { "open.dxf": readFileSync(new URL("../fixtures/dxf/open.dxf", import.meta.url), "utf8") });
  await expect(app.inspector.locator(".remarks")).toContainText("free ends at (93, 0) and (105, 0)");
  await app.button("Close and fill").click();
  await expect(page.getByText("Nothing holds the part yet.")).toBeVisible();
  expect((await app.model()).regions.part1.holes).toHaveLength(3);
  await app.menu("File", "New drawing");
  await expect(page.locator(".remarks")).toHaveCount(0);
});

test("every export downloads, and a crowded report prints on one page", async ({ app, page, context }) => {
  await app.openPlate();
  expect(String(await exported(app, "ParaView"))).toContain('Name="stress" NumberOfComponents="6"');
  expect(String(await exported(app, "Elements"))).toContain("element,region,type,nodes,x (mm)");
  expect(String(await exported(app, "Reactions"))).toMatch(/All loads.*,2(5000|4999\.9)/);
  expect(String(await exported(app, "CalculiX"))).toMatch(/^\*ELEMENT, TYPE=CPS6/im);
  const system = unzipSync(await exported(app, "Matrix Market"));
  expect(Object.keys(system)).toEqual(["system.mtx", "system.load.mtx", "system.unknowns.csv"]);
  expect(strFromU8(system["system.mtx"])).toMatch(/^%%MatrixMarket/);

  const model = await app.model();
  const many = (entry) => Array(60).fill(entry);
  const probes = many(0).map((_, i) => [`${"WM".repeat(40)} ${i}`, { at: [-1, i], field: "sxx" }]);
  const title = `<img src=x> ${"wide ".repeat(80)}`;
  const crowded = {
    ...model,
    title,
    loads: many(model.loads[0]),
    supports: model.supports.flatMap(many),
    probes: Object.fromEntries(probes),
  };
  await drop(page, { "crowded.json": JSON.stringify(crowded) });
  await expect(app.field("Title")).toHaveValue(title);
  await app.settled();
  const html = String(await exported(app, "Report"));
  const report = await context.newPage();
  await report.setContent(html);
  await expect(report.locator("h1")).toContainText("<img src=x>");
  for (const format of ["A4", "Letter"])
    expect(String(await report.pdf({ format })).match(/\/Type\s*\/Page\b/g)).toHaveLength(1);
});

freshTest(
  "a long read can be cancelled; a mesh too long for the journal is saved, reopened and shared as a file",
  async ({ app, page, context }) => {
    await app.open();
    const title = await app.field("Title").inputValue();
    // The reader is kept from loading, so that it is still at work when Cancel is pressed.
    await context.route(/import\.worker/, () => undefined);
    await drop(page, { "slow.msh": DECKLESS.msh });
    await expect(page.getByText("Reading slow.msh")).toBeVisible();
    await app.button("Cancel").click();
    await expect(page.getByText("Reading slow.msh")).toBeHidden();
    await expect(app.field("Title")).toHaveValue(title);
    await context.unrouteAll({ behavior: "ignoreErrors" });

    await drop(page, { "grid.msh": squares(160) });
    await expect(app.field("Title")).toHaveValue("grid");
    await expect(page.locator(".save-state")).toHaveText("Saved");
    await page.reload();
    await expect(app.field("Title")).toHaveValue("grid");
    await expect(page.getByText("Nothing holds this mesh")).toBeVisible();
    await app.button("Share").click();
    await expect(page.getByRole("dialog").getByRole("button", { name: "Save as a file" })).toBeVisible();
  },
);
