import { sideNodes } from "../../../src/engine/elements/interpolations/interpolation.ts";
import { generateMesh } from "../../../src/engine/mesh/generate.ts";
import { type Block, cellCount, type Facet, type Mesh, nodeCount } from "../../../src/engine/mesh/mesh.ts";
import { JacobianGauge } from "../../../src/engine/mesh/quality.ts";
import type { MeshRequest, RegionRequest } from "../../../src/engine/mesh/request.ts";
import { diagonal, toleranceOf, unionOf } from "../../../src/model/geometry/box.ts";
import { boxOf, distanceTo, lengthOf } from "../../../src/model/geometry/curve.ts";
import { signedArea } from "../../../src/model/geometry/loop.ts";
import { cross, distance, subtract, type Vec } from "../../../src/model/geometry/vector.ts";

export const pointOf = ({ coordinates }: Mesh, node: number): Vec => [coordinates[2 * node], coordinates[2 * node + 1]];

/** The two corners of a facet, then the nodes between them. */
export function nodesOf(mesh: Mesh, { block, cell, side }: Facet): number[] {
  const { connectivity, interpolation } = mesh.blocks[block];
  return sideNodes(interpolation, side).map((a) => connectivity[cell * interpolation.nodes.length + a]);
}

export const facetsOn = (mesh: Mesh, curve: string): Facet[] => mesh.facetSets.get(curve) ?? [];

export function lengthOfFacet(mesh: Mesh, facet: Facet): number {
  const [from, to] = nodesOf(mesh, facet);
  return distance(pointOf(mesh, from), pointOf(mesh, to));
}

export function* allSides(mesh: Mesh): Generator<Facet> {
  for (const [block, cells] of mesh.blocks.entries()) {
    for (let cell = 0; cell < cellCount(cells); cell++) {
      for (let side = 0; side < cells.interpolation.cell.sides.length; side++) yield { block, cell, side };
    }
  }
}

/** ∫ detJ over a block, by a Gauss rule that is exact up to cubic triangles; a triangle is a collapsed square. */
export function areaOf({ coordinates }: Mesh, block: Block): number {
  const { interpolation, connectivity } = block;
  const count = interpolation.nodes.length;
  const rule = [-Math.sqrt(0.6), 0, Math.sqrt(0.6)].map((at, i) => [at, i === 1 ? 8 / 9 : 5 / 9]);
  const [N, dN] = [new Float64Array(count), new Float64Array(2 * count)];
  let area = 0;
  for (const [r, wr] of rule) {
    for (const [s, ws] of rule) {
      const collapsed = interpolation.cell.name === "triangle";
      interpolation.evaluate(collapsed ? [(1 + r) / 2, ((1 - r) * (1 + s)) / 4] : [r, s], N, dN);
      const weight = wr * ws * (collapsed ? (1 - r) / 8 : 1);
      for (let first = 0; first < connectivity.length; first += count) {
        const J = [0, 0, 0, 0];
        for (let a = 1; a < count; a++) {
          for (let k = 0; k < 4; k++) {
            const [here, origin] = [2 * connectivity[first + a], 2 * connectivity[first]];
            J[k] += dN[2 * a + (k >> 1)] * (coordinates[here + (k & 1)] - coordinates[origin + (k & 1)]);
          }
        }
        area += weight * (J[0] * J[3] - J[1] * J[2]);
      }
    }
  }
  return area;
}

/** Meshes a request, and throws if anything is wrong with the result. */
export function soundMesh(request: MeshRequest): Mesh {
  const mesh = generateMesh(request);
  const faults = faultsOf(mesh, request);
  if (faults.length > 0) throw new Error(faults.join("\n"));
  return mesh;
}

/** All that is wrong with a mesh of a request: nothing, for a sound one. */
export function faultsOf(mesh: Mesh, request: MeshRequest): string[] {
  return [...conformityFaults(mesh), ...cellFaults(mesh), ...shapeFaults(mesh, request)].slice(0, 5);
}

/** Each side has a twin with the same nodes in reverse, or else is listed on a curve. */
function* conformityFaults(mesh: Mesh): Generator<string> {
  const count = nodeCount(mesh);
  const sides = new Map<number, number[]>();
  const used = new Uint8Array(count);
  for (const { connectivity, interpolation } of mesh.blocks) {
    const layouts = interpolation.cell.sides.map((_, side) => sideNodes(interpolation, side));
    for (const node of connectivity) used[node] = 1;
    for (let first = 0; first < connectivity.length; first += interpolation.nodes.length) {
      for (const layout of layouts) {
        const nodes = layout.map((a) => connectivity[first + a]);
        if (sides.has(nodes[0] * count + nodes[1])) yield `two cells overlap along ${nodes}`;
        sides.set(nodes[0] * count + nodes[1], nodes);
      }
    }
  }
  if (used.includes(0)) yield `node ${used.indexOf(0)} is unused`;
  const listed = [...mesh.facetSets.values()].flat().map((facet) => nodesOf(mesh, facet));
  const onCurves = new Set(listed.map(([from, to]) => from * count + to));
  for (const [key, nodes] of sides) {
    const twin = sides.get(nodes[1] * count + nodes[0]);
    if (!twin && !onCurves.has(key)) yield `side ${nodes} has no neighbour and is on no curve`;
    if (twin?.some((node, k) => k >= 2 && node !== nodes[nodes.length + 1 - k])) yield `side ${nodes} is not shared`;
  }
}

function* cellFaults(mesh: Mesh): Generator<string> {
  for (const [index, block] of mesh.blocks.entries()) {
    const corners = new JacobianGauge(block.interpolation, 1);
    const closely = new JacobianGauge(block.interpolation, 13);
    const facets = [...mesh.facetSets.values()].flat();
    const onCurves = new Set(facets.filter((facet) => facet.block === index).map((facet) => facet.cell));
    for (let cell = 0; cell < cellCount(block); cell++) {
      const least = (onCurves.has(cell) ? closely : corners).measure(mesh.coordinates, block.connectivity, cell);
      if (!(least > 0)) yield `cell ${cell} of ${block.name} has the scaled Jacobian ${least}`;
    }
  }
}

function* shapeFaults(mesh: Mesh, request: MeshRequest): Generator<string> {
  const steps = request.regions.flatMap(({ loops }) => loops.flat());
  const box = unionOf(steps.map(({ curve }) => boxOf(curve)));
  const rounding = 1e-11 * diagonal(box) + (toleranceOf(box) - 1e-7 * diagonal(box));
  const anchored = new Set(request.anchors.flatMap((name) => mesh.nodeSets.get(name) ?? []));
  const gridded = new Set(request.regions.flatMap(({ grid, loops }) => (grid ? loops[0].map(({ name }) => name) : [])));
  const longest = request.size * request.coarsening * (1 + 1e-8) + rounding;

  for (const [block, region] of request.regions.entries()) {
    for (const { name, curve, forward } of region.loops.flat()) {
      const facets = facetsOn(mesh, name).filter((facet) => facet.block === block);
      const sides = facets.map((facet) => nodesOf(mesh, facet));
      const walk = forward ? sides : sides.toReversed();
      const ends = [walk[0][0], walk[walk.length - 1][1]].map((node) => pointOf(mesh, node));
      if (`${forward ? ends : ends.toReversed()}` !== `${[curve.start, curve.end]}`) yield `${name} has other ends`;
      if (walk.some((nodes, i) => i > 0 && nodes[0] !== walk[i - 1][1])) yield `the facets of ${name} are no chain`;
      if (!gridded.has(name) && facets.some((facet) => lengthOfFacet(mesh, facet) > longest)) yield `${name} is coarse`;
      for (const node of sides.flatMap((nodes) => nodes.slice(1))) {
        const off = distanceTo(curve, pointOf(mesh, node));
        if (off > (anchored.has(node) ? toleranceOf(box) : rounding)) yield `node ${node} is ${off} off ${name}`;
      }
    }
    const exact = region.loops.reduce((sum, loop) => sum + signedArea(loop), 0);
    const area = areaOf(mesh, mesh.blocks[block]);
    const perimeter = region.loops.flat().reduce((sum, { curve }) => sum + lengthOf(curve), 0);
    const allowed = chordAllowance(mesh, region, block) + perimeter * (anchored.size ? toleranceOf(box) : rounding);
    if (!(Math.abs(area - exact) <= allowed)) yield `${region.name} has the area ${area}, not ${exact}`;
  }
  for (const name of request.anchors) {
    const off = distance(pointOf(mesh, mesh.nodeSets.get(name)?.[0] ?? -1), request.points.get(name) as Vec);
    if (!(off <= rounding)) yield `anchor ${name} is ${off} from its node`;
  }
}

/** The area between the arcs and their chords. Straight sides may lose it; curved ones a small part of it. */
function chordAllowance(mesh: Mesh, { loops, interpolation }: RegionRequest, block: number): number {
  let between = 0;
  for (const { name, curve } of loops.flat()) {
    if (curve.kind === "line") continue;
    const sides = facetsOn(mesh, name).filter((facet) => facet.block === block);
    const arms = sides.map((facet) => nodesOf(mesh, facet).map((node) => subtract(pointOf(mesh, node), curve.start)));
    const underChords = Math.abs(arms.reduce((sum, [from, to]) => sum + cross(from, to) / 2, 0));
    between += Math.abs(signedArea([{ name, curve, forward: true }])) - underChords;
  }
  return between * (interpolation.order === 1 ? 1.001 : 0.1);
}
