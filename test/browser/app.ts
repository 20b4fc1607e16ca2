import { readFile } from "node:fs/promises";
import { deflateRawSync } from "node:zlib";
import { expect, type Page } from "@playwright/test";
import { PNG } from "pngjs";

/** The link to a model's data, which need not be valid. */
export const linkTo = (model, settings = "") =>
  `#m=1.${deflateRawSync(JSON.stringify(model)).toString("base64url")}${settings}`;

export class App {
  constructor(
    readonly page: Page,
    readonly address: string,
  ) {}

  /** Goes to a link. If the app is running, it opens that without loading again, as when a link is pasted. */
  async visit(link) {
    const { page } = this;
    const address = link.startsWith("http") ? link : this.address + link;
    if (!page.url().startsWith(this.address) || !address.includes("#")) return page.goto(address);
    const root = page.locator("[data-opened]");
    const before = await root.getAttribute("data-opened");
    // Going to the address that it already has would do nothing.
    await page.evaluate(() => history.replaceState(null, "", location.pathname));
    await page.goto(address);
    await expect(root).not.toHaveAttribute("data-opened", before);
  }

  async open(link = "") {
    await this.visit(link);
    return this.settled();
  }

  /** The model of a first visit. */
  openPlate() {
    return this.open("#example=plate-with-hole");
  }

  /** Opens the page's own link in a page that has loaded nothing yet. */
  async reopenByLink() {
    const link = await this.shareLink();
    await this.page.goto("about:blank");
    return this.open(link);
  }

  /** A new drawing, without first solving the example. */
  async openBlank() {
    await this.open(linkTo({ format: "hourglass", version: 1, units: "mm-N", physics: "plane-stress" }));
    await this.page.keyboard.press("r");
    await expect(this.page.getByRole("toolbar").getByRole("button", { name: "Rectangle" })).toHaveAttribute(
      "aria-pressed",
      "true",
    );
  }

  get status() {
    return this.page.getByRole("status");
  }

  get inspector() {
    return this.page.getByRole("complementary");
  }

  /** Waits until the picture belongs to the model. */
  async settled() {
    await expect(this.status).toHaveAttribute("data-status", "ready");
    await expect(this.page.locator(".surface")).toHaveAttribute("data-stale", "false");
    return this;
  }

  /** Where a place in the drawing, or with a z in the 3D view, is on the page. */
  async at([x, y, ...z]): Promise<[number, number]> {
    if (z.length > 0) return this.inSpace([x, y, ...z]);
    const backdrop = this.page.locator("[data-camera]");
    const [left, top, zoom] = (await backdrop.getAttribute("data-camera")).split(",").map(Number);
    const box = await backdrop.boundingBox();
    return [box.x + left + x * zoom, box.y + top - y * zoom];
  }

  /** Where a place in a solid model is on the page, were it not deformed. */
  async inSpace(place): Promise<[number, number]> {
    const overlay = this.page.locator("[data-eye]");
    const [left, top, zoom, ...axes] = (await overlay.getAttribute("data-eye")).split(",").map(Number);
    const along = (first) => zoom * place.reduce((sum, part, k) => sum + part * axes[first + k], 0);
    const box = await overlay.boundingBox();
    return [box.x + left + along(0), box.y + top - along(3)];
  }

  async click(place) {
    await this.page.mouse.click(...(await this.at(place)));
  }

  async drag(from, to, release = true) {
    await this.page.mouse.move(...(await this.at(from)));
    await this.page.mouse.down();
    await this.page.mouse.move(...(await this.at(to)), { steps: 4 });
    if (release) await this.page.mouse.up();
  }

  button(name) {
    return this.page.getByRole("button", { name, exact: true });
  }

  async tool(name, option?) {
    await this.page.getByRole("toolbar").getByRole("button", { name, exact: true }).click();
    if (option) await this.page.locator(".tool-options").getByRole("button", { name: option, exact: true }).click();
  }

  async menu(name, item) {
    await this.button(name).click();
    await this.page.getByRole("menuitem", { name: item }).click();
  }

  async example(title) {
    await this.button("Examples").click();
    await this.page.getByRole("dialog").getByText(title, { exact: true }).click();
  }

  field(label) {
    return this.page.getByRole("textbox", { name: label, exact: true });
  }

  async type(label, text) {
    await this.field(label).fill(text);
    await this.field(label).press("Enter");
  }

  /** The legend's greatest or least value. */
  async extreme(end = "max") {
    await this.settled();
    return Number.parseFloat(await this.page.locator(`[data-legend="${end}"]`).textContent());
  }

  async download(start) {
    const [download] = await Promise.all([this.page.waitForEvent("download"), start()]);
    return readFile(await download.path());
  }

  /** The model, as File, Save gives it. */
  async model() {
    return JSON.parse(String(await this.download(() => this.menu("File", "Save as a file"))));
  }

  async shareLink() {
    await this.button("Share").click();
    const link = await this.field("Link").inputValue();
    await this.page.keyboard.press("Escape");
    return link;
  }

  /** The pixels of the WebGL canvas alone, within a box of the drawing. */
  async contours([x0, y0], [x1, y1]) {
    const [[x, y], [right, bottom]] = [await this.at([x0, y1]), await this.at([x1, y0])];
    const style = ".layer, .pointer-value { visibility: hidden }";
    return PNG.sync.read(await this.page.screenshot({ clip: { x, y, width: right - x, height: bottom - y }, style }));
  }
}

/** The strong colours that each cover at least `least` pixels, the commonest first. */
export function coloursOf({ data }, least = 30) {
  const counts = new Map<string, number>();
  for (let i = 0; i < data.length; i += 4) {
    const colour = [data[i], data[i + 1], data[i + 2]];
    if (Math.max(...colour) - Math.min(...colour) > 40) counts.set(colour.join(), (counts.get(colour.join()) ?? 0) + 1);
  }
  return [...counts]
    .filter(([, count]) => count >= least)
    .sort((a, b) => b[1] - a[1])
    .map(([colour]) => colour);
}
