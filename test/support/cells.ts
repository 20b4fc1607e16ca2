// Explicit meshes of any element, and single elements on their own.
import { EigenvalueDecomposition, Matrix } from "ml-matrix";
import { Element } from "../../src/engine/elements/element.ts";
import { shapeValues } from "../../src/engine/elements/interpolations/interpolation.ts";
import { cornerInterpolation, interpolationOf } from "../../src/engine/elements/parts.ts";
import { CATALOGUE, isSolid, nodesOnSides, PLANE_ELEMENT_NAMES } from "../../src/model/catalogue/catalogue.ts";
import { PLANE_PHYSICS } from "../../src/model/physics.ts";
import { resolve } from "../../src/model/resolve/resolve.ts";
import { model } from "./models.ts";

export const physicsOf = (element) =>
  isSolid(element) ? ["solid"] : PLANE_PHYSICS.filter((physics) => !CATALOGUE[element].refuses?.[physics]);
export const fails = (element, test) => CATALOGUE[element].fails?.includes(test) ?? false;
export const isTransition = (element) => CATALOGUE[element].sideNodes !== undefined;
export const needsRectangles = (element) => element === "QLC3";

/** The elements that can fill a drawn region. */
export const REGION_ELEMENTS = PLANE_ELEMENT_NAMES.filter((element) => !isTransition(element));

export const numbered = (list) => Object.fromEntries(list.map((entry, i) => [i + 1, entry]));
export const startingAt = (list, first) => list.map((_, i) => list[(first + i) % list.length]);

/** Where the nodes of a straight-sided cell are. */
export function placesOf(element, corners) {
  const interpolation = interpolationOf(element);
  return interpolation.nodes.map((xi) => {
    const N = shapeValues(cornerInterpolation(interpolation), xi);
    return xi.map((_, k) => corners.reduce((sum, corner, a) => sum + N[a] * corner[k], 0));
  });
}

/** The nodes and groups of cells given as [element, corners]. Nodes in one place are one node; `first` are numbered first. */
export function meshOf(cells, section = {}, first = []) {
  const [numbers, nodes, elements] = [new Map(), {}, {}];
  const numberOf = (at) => {
    const key = at.map((value) => Math.round(value * 1e8 + 0.123)).join();
    if (!numbers.has(key)) nodes[numbers.set(key, numbers.size + 1).size] = at;
    return numbers.get(key);
  };
  first.forEach(numberOf);
  for (const [i, [element, corners]] of cells.entries()) {
    const name = element.replaceAll("-", "_");
    elements[name] ??= { element, material: "m", ...section, cells: {} };
    elements[name].cells[i + 1] = placesOf(element, corners).map(numberOf);
  }
  return { nodes, elements };
}

export const nodesWhere = ({ nodes }, holds) => ({
  nodes: Object.keys(nodes)
    .map(Number)
    .filter((node) => holds(nodes[node])),
});

/** A quadrilateral as cells of an element: itself, or two triangles. */
export function filled(element, [a, b, c, d]) {
  if (CATALOGUE[element].shape === "quadrilateral") return [[element, [a, b, c, d]]];
  return [
    [element, [a, b, c]],
    [element, [a, c, d]],
  ];
}

/** The cell, from Q4 to Q8, that has these numbers of nodes on its sides. */
export function fitting(corners, sides) {
  for (const element of ["Q4", "Q8", ...PLANE_ELEMENT_NAMES.filter(isTransition)]) {
    const first = [0, 1, 2, 3].find((k) => startingAt(sides, k).join() === nodesOnSides(element).join());
    if (first !== undefined) return [element, startingAt(corners, first)];
  }
}

/** An n x m grid under a map from the unit square. Transition cells are turned so that their quadratic sides meet. */
export function gridCells(element, n, m, place) {
  return Array.from({ length: n * m }, (_, k) => {
    const [i, j] = [k % n, Math.floor(k / n)];
    const corners = [0, 1, 2, 3].map((a) => place((i + (((a + 1) >> 1) % 2)) / n, (j + (a >> 1)) / m));
    if (!isTransition(element)) return filled(element, corners);
    const [bottom, right, top, left] = nodesOnSides(element);
    const [[below, above], [after, before]] = [startingAt([bottom, top], j), startingAt([right, left], i)];
    return [fitting(corners, [below, after, above, before])];
  }).flat();
}

/** The corners of a brick that make each of its cells. Bricks that lie the same way round then fit together. */
const IN_BRICK = {
  hexahedron: ["01234567"],
  wedge: ["012456", "023467"],
  tetrahedron: ["0126", "0236", "0376", "0746", "0456", "0516"],
};

/** A grid of bricks, or of the cells that fill them, under a map from the unit cube. */
export function brickCells(element, [n, m, l], place) {
  return Array.from({ length: n * m * l }, (_, e) => {
    const [i, j, k] = [e % n, Math.floor(e / n) % m, Math.floor(e / n / m)];
    const corner = (a) => place((i + (((a + 1) >> 1) % 2)) / n, (j + ((a >> 1) % 2)) / m, (k + (a >> 2)) / l);
    return IN_BRICK[CATALOGUE[element].shape].map((corners) => [element, [...corners].map(Number).map(corner)]);
  }).flat();
}

/** The sides of an explicit mesh's cells whose corners all satisfy a condition. */
export const sidesWhere = ({ nodes, elements }, holds) => ({
  sides: Object.values(elements).flatMap(({ element, cells }) =>
    Object.entries(cells).flatMap(([cell, listed]) =>
      interpolationOf(element).cell.sides.flatMap((corners, side) =>
        corners.every((a) => holds(nodes[listed[a]])) ? [[Number(cell), side + 1]] : [],
      ),
    ),
  ),
});

/** One element with its nodes at some places. */
export function elementAt(element, physics, places, section = {}, material = { E: 1, nu: 0.3 }) {
  const { sections } = resolve(
    model({
      physics,
      nodes: numbered(places.map((_, a) => [1 + a, a * a])),
      elements: { part: { element, material: "m", ...section, cells: { 1: places.map((_, a) => a + 1) } } },
      materials: { m: material },
    }),
  );
  const composed = new Element(sections[0], physics);
  composed.X.set(places.flat());
  composed.move();
  return composed;
}

export const stiffnessOf = (element) => Matrix.from1DArray(element.size, element.size, [...element.stiffness()]);

export const eigenvalues = (K) =>
  new EigenvalueDecomposition(K, { assumeSymmetric: true }).realEigenvalues.sort((a, b) => a - b);

export function zeroModes(element) {
  const values = eigenvalues(stiffnessOf(element));
  return values.filter((value) => Math.abs(value) < 1e-11 * values.at(-1)).length;
}
