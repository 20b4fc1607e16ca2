import { writeLink } from "../../src/formats/link.ts";
import { validateModel } from "../../src/model/validate.ts";
import { expect, test } from "./app.ts";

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
