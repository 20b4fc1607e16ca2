import { randomBytes } from "node:crypto";
import { App, linkTo } from "./app.ts";
import { expect, freshTest, test } from "./fixtures.ts";

/** Storage is the matter here, so the model is one that solves at once. */
const STRIP = linkTo({
  format: "hourglass",
  version: 1,
  title: "Strip",
  units: "mm-N",
  physics: "plane-stress",
  parameters: { r: { value: 10 }, pull: { value: "50 MPa" } },
  points: { a: [0, 0], b: [100, 0], c: [100, "r"], d: [0, "r"] },
  curves: Object.fromEntries(
    ["ab", "bc", "cd", "da"].map((name) => [name, { type: "line", from: name[0], to: name[1] }]),
  ),
  regions: { strip: { boundary: ["ab", "bc", "cd", "da"], material: "m", thickness: 1, element: "Q9", grid: [2, 1] } },
  materials: { m: { E: 1000, nu: 0 } },
  supports: [{ on: ["da"], ux: 0, uy: 0 }],
  loads: [{ type: "traction", on: ["bc"], value: ["pull", 0] }],
});

async function work(app, title, radius) {
  await app.type("Title", title);
  await app.type("r", radius);
  await expect(app.page.getByText("Saved", { exact: true })).toBeVisible();
}

async function titles(app) {
  await app.menu("File", "Documents");
  await expect(app.page.locator(".documents li").first()).toBeVisible();
  const found = await app.page.locator(".documents bdi").allTextContents();
  await app.button("Close").click();
  return found.sort();
}

async function reopen(app, title) {
  await app.menu("File", "Documents");
  await app.page.locator(".documents .item", { hasText: title }).click();
  await expect(app.page.getByRole("dialog")).toHaveCount(0);
}

freshTest("documents save themselves, and can be reopened, renamed and deleted", async ({ app, page }) => {
  await app.open();
  await work(app, "First", "11");
  await app.example("Plate with a hole");
  await work(app, "Second", "12");
  await reopen(app, "First");
  await expect(app.field("r")).toHaveValue("11");

  await app.menu("File", "Documents");
  await app.button("Rename Second").click();
  await app.type("New title", "Third");
  await app.button("Delete First").click();
  await expect(page.locator(".documents bdi")).toHaveText(["Third"]);
  await page.locator(".notices").getByText("Undo").click();
  await expect(page.locator(".documents bdi")).toHaveText(["Third", "First"]);
  await app.button("Close").click();
  await reopen(app, "Third");
  await expect(app.field("r")).toHaveValue("12");
});

freshTest("a link or an example never overwrites work", async ({ app, page }) => {
  await app.open(STRIP);
  await work(app, "Mine", "11");
  const link = await app.shareLink();
  await work(app, "Mine", "13");
  await app.open(link);
  await expect(app.field("r")).toHaveValue("11");
  await work(app, "From the link", "14");
  await page.reload();
  await expect(app.field("r")).toHaveValue("14");
  await app.open("#example=bracket");
  await expect(app.field("Title")).toHaveValue("Bracket");
  expect(await titles(app)).toEqual(["From the link", "Mine"]);
  await reopen(app, "Mine");
  await expect(app.field("r")).toHaveValue("13");
});

freshTest("two tabs never overwrite each other", async ({ app, context }) => {
  await app.open(STRIP);
  await work(app, "Shared", "11");
  const other = await new App(await context.newPage(), app.address).open();
  await expect(other.field("r")).toHaveValue("11");
  await work(other, "Newer", "12");
  await work(app, "Older", "13");
  await expect(app.page.getByText("Another tab has changed this document")).toBeVisible();
  await work(other, "Newer", "14");
  await Promise.all([app.page.reload(), other.page.reload()]);
  await expect(app.field("r")).toHaveValue("13");
  await expect(other.field("r")).toHaveValue("14");
  expect(await titles(app)).toEqual(["Newer", "Older"]);
});

freshTest("a reload loses nothing, even of a save that the database never finished", async ({ app, page }) => {
  await app.open(STRIP);
  await work(app, "Mine", "11");
  await page.evaluate(() => {
    IDBObjectStore.prototype.put = () => new Promise(() => {});
  });
  await app.type("r", "17");
  await page.reload();
  await expect(app.field("r")).toHaveValue("17");
  expect(await titles(app)).toEqual(["Mine"]);
});

freshTest("a killed worker is replaced, and loses nothing", async ({ app, page }) => {
  await app.open(STRIP);
  await work(app, "Mine", "11");
  const peak = await app.extreme();
  await Promise.all([page.waitForEvent("worker"), page.workers()[0].evaluate(() => setTimeout(() => close()))]);
  await app.type("pull", "100 MPa");
  await expect.poll(async () => (await app.extreme()) / peak).toBeCloseTo(2, 2);
  await expect(app.field("r")).toHaveValue("11");
});

freshTest("full storage is said aloud, and the work is saved once there is room", async ({ app, page }) => {
  await app.open(STRIP);
  await page.evaluate(() => {
    globalThis.put = IDBObjectStore.prototype.put;
    IDBObjectStore.prototype.put = () => {
      throw new DOMException("Full", "QuotaExceededError");
    };
  });
  await app.type("r", "17");
  await expect(page.getByRole("alert")).toContainText("storage is full");
  await page.evaluate(() => {
    IDBObjectStore.prototype.put = globalThis.put;
  });
  await app.button("Try again").click();
  await expect(page.getByText("Saved", { exact: true })).toBeVisible();
  await expect(page.getByRole("alert")).toHaveCount(0);
});

freshTest("blocked storage is said aloud, and the work stays in the tab", async ({ app, page }) => {
  await page.addInitScript(() => {
    const get = () => {
      throw new DOMException("Denied", "SecurityError");
    };
    for (const name of ["indexedDB", "localStorage", "sessionStorage"])
      Object.defineProperty(globalThis, name, { get });
  });
  await app.open(STRIP);
  await app.type("r", "17");
  await expect(page.getByRole("alert")).toContainText("blocking storage");
  await app.example("Bracket");
  await reopen(app, "Strip");
  expect((await app.model()).parameters.r.value).toBe(17);
});

freshTest(
  "a file is saved, opened and dropped, however it was saved; a bad one changes nothing",
  async ({ app, page }) => {
    await app.open(STRIP);
    await work(app, "Träger", "11");
    const text = String(await app.download(() => app.menu("File", "Save as a file")));
    const [chooser] = await Promise.all([page.waitForEvent("filechooser"), app.menu("File", "Open a file")]);
    await chooser.setFiles({
      name: "a.json",
      mimeType: "application/json",
      buffer: Buffer.from(`\uFEFF${text.replace("Träger", "穴")}`, "utf16le"),
    });
    await expect(app.field("Title")).toHaveValue("穴");

    const drop = (bytes) =>
      page.evaluate(
        (contents) => {
          const dataTransfer = new DataTransfer();
          dataTransfer.items.add(new File([Uint8Array.from(contents)], "b.json"));
          document
            .querySelector(".surface")
            .dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
        },
        [...bytes],
      );
    await drop(Buffer.from(text.replace("Träger", "Größe").replaceAll("\n", "\r\n"), "latin1"));
    await expect(app.field("Title")).toHaveValue("Größe");
    await drop(Buffer.from(text.slice(0, 400)));
    await expect(page.getByRole("alert")).toContainText("b.json was not opened");
    await expect(app.field("Title")).toHaveValue("Größe");
    expect(await titles(app)).toEqual(["Größe", "Träger", "穴"]);
  },
);

test("the JSON view edits the model, and keeps text that is not yet right", async ({ app, page }) => {
  await app.openPlate();
  await app.menu("File", "Edit as JSON");
  const text = await app.field("Model JSON").inputValue();
  await app.field("Model JSON").fill(text.replace('"thickness"', '"thikness"'));
  await expect(page.getByRole("alert")).toContainText('Did you mean "thickness"?');
  await app.button("Close").click();
  await app.menu("File", "Edit as JSON");
  await expect(app.field("Model JSON")).toHaveValue(/thikness/);
  const peak = await app.extreme();
  await app.field("Model JSON").fill(text.replace("50 MPa", "5 MPa"));
  await app.button("Apply").click();
  await expect.poll(async () => (await app.extreme()) / peak).toBeCloseTo(0.1, 3);

  await app.field("Model JSON").fill(`${text} unfinished`);
  await app.menu("File", "New drawing");
  // Left open, it would hide the next document's panel, and a lesson's.
  await expect(app.field("Model JSON")).toBeHidden();
  expect(String(await app.download(() => app.button("Save them as a file").click()))).toBe(`${text} unfinished`);
});

test("a link keeps the field and the view, and its text stays text", async ({ app, page, friend }) => {
  const title = '<img src="x"> Пластина 穴 لوحة';
  await app.openPlate();
  await app.type("Title", title);
  await app.button("Edit the notes").click();
  await app
    .field("Notes")
    .fill("**Bold** <script>document.title=1</script> ![a](pixel.png) [b](javascript:void(0)) $\\sigma_x$");
  await app.button("Done").click();
  await page.getByRole("combobox", { name: "Field" }).selectOption("sxy");
  await page.mouse.move(...(await app.at([100, 70])));
  await page.mouse.wheel(0, -240);
  await expect.poll(async () => (await app.at([0, 0]))[0]).toBeLessThan(50);

  const other = await friend(await app.shareLink());
  await expect(other.field("Title")).toHaveValue(title);
  await expect(other.page.locator(".legend")).toContainText("Shear stress");
  const [here, there] = [await app.at([120, 60]), await other.at([120, 60])];
  expect(Math.hypot(here[0] - there[0], here[1] - there[1])).toBeLessThan(2);
  await expect(other.page.locator(".prose strong")).toHaveText("Bold");
  await expect(other.page.locator(".prose .katex")).toBeVisible();
  await expect(other.page.locator(".prose")).toContainText("<script>");
  await expect(other.page.locator('#root :is(img, script, a[href^="javascript"])')).toHaveCount(0);
});

test("a link too long to travel offers the file", async ({ app, page }) => {
  const notes = randomBytes(9000).toString("hex").replace(/.{8}/g, "$& ").trim();
  await app.openPlate();
  await app.button("Edit the notes").click();
  await app.field("Notes").fill(notes);
  await app.button("Share").click();
  await expect(page.getByText("Too long to send as a link")).toBeVisible();
  expect(JSON.parse(String(await app.download(() => app.button("Save as a file").click()))).notes).toBe(notes);
});

test("a new drawing takes the units of the user's own work, and not of an example that was only looked at", async ({
  app,
  page,
}) => {
  const units = page.getByRole("combobox", { name: "Units" });
  await app.openPlate();
  await units.selectOption("in-lbf");
  await app.open("#example=truss-bridge");
  await app.menu("File", "New drawing");
  await expect(units).toHaveValue("in-lbf");
});
