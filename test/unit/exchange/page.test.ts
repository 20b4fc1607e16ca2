import { PNG } from "pngjs";
import { expect, test } from "vitest";
import { sample, solved } from "../../support/models.ts";
import { stretched, written } from "../../support/written.ts";

const pageOf = (given, options?) => written(solved(given), "html", options)[0];
const pictureOf = (page) => PNG.sync.read(Buffer.from(/base64,([^"]*)/.exec(page)[1], "base64"));
const pixel = ({ data, width, height }, x, y) => [
  ...data.subarray(4 * (Math.floor(y * height) * width + Math.floor(x * width))).subarray(0, 3),
];

test("the report has the inputs, the results and the findings", () => {
  const text = pageOf(sample("plate-with-hole")).replace(/<[^>]*>/g, " ");
  // 50 MPa on an edge of 100 x 5 mm.
  expect(text).toMatch(/E = 200000 MPa|E = 210000 MPa/);
  expect(text).toMatch(/all reactions +-25000/);
  expect(pageOf(sample("cook-membrane"))).toContain("shear-locking");
});

test("the picture shows a solid's near side, in the colours of the legend", () => {
  // uz falls from 0 at the back to its least at the front.
  const [front, back] = [0, 180].map((yaw) =>
    pixel(pictureOf(pageOf(stretched("Hex8"), { field: "uz", orbit: { yaw, pitch: 0, upright: "y" } })), 0.4, 0.4),
  );
  expect(front[2]).toBeGreaterThan(2 * front[0]);
  expect(Math.min(...back)).toBeGreaterThan(200);
});

test("users' text stays text, and long lists are counted", () => {
  const text = "</title><script>alert(1)</script>";
  const block = stretched("Q4");
  const page = pageOf({
    ...block,
    title: text,
    materials: { ...block.materials, [text]: { E: 1, nu: 0 } },
    probes: { [text]: { at: [9, 9], field: "ux" } },
    loads: Array(200).fill({ type: "pressure", on: ["top"], value: 0.001 }),
  });
  expect(page).not.toContain("<script");
  expect(page.match(/&lt;script&gt;/g)).toHaveLength(5);
  const listed = page.match(/<bdi>L\d+/g).length;
  expect(page).toContain(`and ${200 - listed} more`);
});
