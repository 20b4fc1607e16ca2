// Textbook examples of bandwidth and storage, and fill against elimination done the slow way.
import { expect, test } from "vitest";
import { patternOf } from "../../../src/engine/linalg/sparse.ts";
import { compress } from "../../../src/engine/teaching/compressed.ts";
import { orderNodes } from "../../../src/engine/teaching/orderings.ts";
import { diagonalAddresses, firstRows, profileOf } from "../../../src/engine/teaching/profile.ts";
import { spyOf } from "../../../src/engine/teaching/spy.ts";

const range = (count) => Array.from({ length: count }, (_, i) => i);

function mesh(cells, perNode) {
  const count = Math.max(...cells.flat()) + 1;
  const pattern = patternOf(
    Int32Array.from(range(count + 1), (node) => node * perNode),
    {
      start: Int32Array.from(range(cells.length + 1), (c) => c * cells[0].length),
      nodes: Int32Array.from(cells.flat()),
    },
  );
  const order = (name) => orderNodes(name, pattern, new Float64Array(2 * count));
  return { pattern, order, profile: (name = "numbered") => profileOf(pattern, order(name)) };
}

const ring = (round) =>
  mesh(
    round.map((node, i) => [node - 1, round[(i + 1) % 6] - 1]),
    2,
  );

/** The cells of a grid of so many nodes each way, numbered fastest along the first. */
const grid = (a, b, c = 1) =>
  range(Math.max(1, c - 1)).flatMap((k) =>
    range(b - 1).flatMap((j) =>
      range(a - 1).map((i) =>
        range(c > 1 ? 8 : 4).map((n) => i + (n & 1) + a * (j + ((n >> 1) & 1) + b * (k + (n >> 2)))),
      ),
    ),
  );

test.each([
  [[1, 2, 4, 6, 5, 3], 6, 72],
  [[1, 2, 3, 4, 5, 6], 12, 144],
])("E23: a ring of six bars, numbered %j", (round, halfBand, stored) => {
  expect(ring(round).profile()).toMatchObject({ halfBand, band: { stored }, entries: 42, skyline: { stored: 54 } });
});

test("E23: the ring's skyline, and its best numbering found again", () => {
  const { pattern, order, profile } = ring([1, 2, 3, 4, 5, 6]);
  const first = firstRows(pattern, order("numbered"));
  expect([...first].map((row) => row + 1)).toEqual([1, 1, 1, 1, 3, 3, 5, 5, 7, 7, 1, 1]);
  const addresses = diagonalAddresses(first).map((address) => address + 1);
  expect(addresses).toEqual([1, 3, 6, 10, 13, 17, 20, 24, 27, 31, 42, 54]);
  // Stored upwards, a column's diagonal comes straight after the previous column.
  expect([0, ...addresses].map((end) => end + 1)).toEqual([1, 2, 4, 7, 11, 14, 18, 21, 25, 28, 32, 43, 55]);
  expect(profile("rcm").halfBand).toBe(6);
});

test.each([
  [[8, 4, 2], 126, 189, 1524096],
  [[2, 4, 8], 36, 54, 124416],
])("E24: a block of bricks, numbered %j", ([a, b, c], halfBand, kibibytes, operations) => {
  const profile = mesh(grid(a, b, c), 3).profile();
  expect(profile).toMatchObject({
    halfBand,
    band: { stored: (kibibytes * 1024) / 8, operations },
    dense: { operations: 1179648 },
  });
  expect(2 * profile.entries - 192).toBe(7920);
});

test("E24: reverse Cuthill-McKee mends the bad numbering, and does not beat the good one", () => {
  const { halfBand } = mesh(grid(8, 4, 2), 3).profile("rcm");
  expect(halfBand).toBeGreaterThanOrEqual(36);
  expect(halfBand).toBeLessThanOrEqual(54);
});

test("E25: a strip of triangles, and a grid", () => {
  const strip = (number) =>
    mesh(
      range(9).map((i) => [i, i + 1, i + 2].map(number)),
      1,
    );
  const byChords = strip((i) => (i % 2 ? 6 + (i - 1) / 2 : i / 2));
  const meshes = [
    strip((i) => i),
    strip((i) => ({ 6: 10, 10: 6 })[i] ?? i),
    byChords,
    mesh(grid(3, 5), 2),
    mesh(grid(5, 3), 2),
  ];
  expect(meshes.map(({ profile }) => profile().halfBand)).toEqual([3, 7, 7, 10, 14]);
  expect(byChords.profile("rcm")).toMatchObject({ halfBand: 3, fill: 0 });
});

test("E26: compressed columns", () => {
  const { start, rows, values } = compress(4, [
    [0, 3, 5],
    [2, 1, 3],
    [2, 0, 1],
    [3, 2, 4],
    [1, 1, 2],
  ]);
  expect([...values]).toEqual([1, 2, 3, 4, 5]);
  expect([...rows].map((row) => row + 1)).toEqual([3, 2, 3, 4, 1]);
  expect([...start]).toEqual([0, 1, 3, 4, 5]);
});

test.each(["numbered", "rcm", "dissection"])("the fill of two separate grids, %s", (name) => {
  const cells = [...grid(11, 8), ...grid(3, 3).map((cell) => cell.map((node) => node + 88))];
  const { pattern, order, profile } = mesh(cells, 2);
  const [nodes, n] = [[...order(name)], 194];
  const full = range(n).map(() => range(n).fill(0));
  for (const cell of cells) {
    const own = cell.flatMap((node) => [0, 1].map((k) => 2 * nodes.indexOf(node) + k));
    for (const i of own) for (const j of own) full[i][j] = 2;
  }
  for (let k = 0; k < n; k++)
    for (let i = k + 1; i < n; i++) for (let j = k + 1; j < i; j++) if (full[i][k] && full[j][k]) full[i][j] ||= 1;
  expect(profile(name).fill).toBe(full.flat().filter((kind) => kind === 1).length);
  for (const side of [n, 45]) {
    const pixels = new Uint8Array(side * side);
    for (const i of range(n))
      for (const j of range(n)) {
        const at = Math.floor((i * side) / n) * side + Math.floor((j * side) / n);
        pixels[at] = Math.max(pixels[at], full[i][j]);
      }
    expect(spyOf(pattern, order(name), side).pixels.join("")).toBe(pixels.join(""));
  }
});
