// Solid models for the checks, each with a probe "answer".
import { model, rectangle } from "../../support/models.ts";

export const FIXED = { ux: 0, uy: 0, uz: 0 };
const E = 1e6;

/** A box from the origin, drawn in x and y and extruded along z. */
export const box = ([width, height, depth], [nx, ny, layers], region, rest = {}, nu = 0.3) =>
  model({
    ...rectangle(width, height, { grid: [nx, ny], ...region }),
    physics: "solid",
    solid: { type: "extrude", depth, layers },
    materials: { m: { E, nu, alpha: 1e-5 } },
    ...rest,
  });

/** Half a bar 10 by 1 by 1 in pure bending, held only by its symmetry. Its end's lower corner rises by κ (L² + ν/4) / 2. */
export function bent(region, cells, nu = 0.3) {
  const parts = {
    supports: [
      { on: ["left"], ux: 0 },
      { on: ["part"], level: 0, uz: 0 },
      { on: ["A"], level: 0, uy: 0 },
    ],
    loads: [{ type: "traction", on: ["right"], value: ["-100*(y - 0.5)", 0, 0] }],
    probes: { answer: { at: "B", field: "uy" } },
  };
  return { model: box([10, 1, 1], cells, region, parts, nu), exact: (100 / E) * 50 };
}

/** Lamé's tube of radii 1 and 3 in plane strain, a quarter of it, under a unit pressure. */
export function tube(element, nu, cells = [3, 1, 4], quadrature?) {
  return {
    exact: ((1 + nu) * (1 - 2 * nu + 9)) / 8 / E,
    model: model({
      ...rectangle(2, 0.5, { element, quadrature, grid: cells.slice(0, 2) }, [1, 0]),
      physics: "solid",
      solid: { type: "revolve", angle: 90, layers: cells[2] },
      materials: { m: { E, nu } },
      supports: [{ on: ["bottom", "top"], uy: 0 }, ...[0, 1].map((level) => ({ on: ["part"], level, symmetry: true }))],
      loads: [{ type: "pressure", on: ["left"], value: 1 }],
      probes: { answer: { at: "A", field: "ux" } },
    }),
  };
}

/** Unit bricks with their least corners at some places, listed node by node. `where` gives node numbers. */
export function bricks(corners, rest, element = "Hex8", nu = 0.3) {
  const numbers = new Map<string, number>();
  const numberOf = (at) => numbers.get(`${at}`) ?? numbers.set(`${at}`, numbers.size + 1).size;
  const cells = corners.map(([x, y, z], i) => [
    i + 1,
    [0, 1].flatMap((k) =>
      [
        [0, 0],
        [1, 0],
        [1, 1],
        [0, 1],
      ].map(([a, b]) => numberOf([x + a, y + b, z + k])),
    ),
  ]);
  const nodes = [...numbers].map(([at, number]): [number, number[]] => [number, at.split(",").map(Number)]);
  const where = (test) => nodes.filter(([, at]) => test(...at)).map(([number]) => number);
  return model({
    physics: "solid",
    materials: { m: { E, nu, alpha: 1e-5 } },
    nodes: Object.fromEntries(nodes),
    elements: { all: { element, material: "m", cells: Object.fromEntries(cells) } },
    ...rest(where),
  });
}

export const stack = (nx, ny, nz) =>
  Array.from({ length: nx * ny * nz }, (_, i) => [i % nx, Math.floor(i / nx) % ny, Math.floor(i / nx / ny)]);
