import { DOF_NAMES, TRANSLATIONS } from "../../../model/dofs.ts";
import { FIELDS } from "../../../model/fields.ts";
import { diagonal } from "../../../model/geometry/box.ts";
import { distance, type Vec } from "../../../model/geometry/vector.ts";
import { formatPercent, formatTick, tidy } from "../../../model/numbers.ts";
import { cellNodes, positionOf } from "../../analysis/selection.ts";
import type { Solution } from "../../analysis/solution.ts";
import type { Element } from "../../elements/element.ts";
import { energyDensity } from "../../materials/elastic.ts";
import { cellCount, nodeCount } from "../../mesh/mesh.ts";
import { middleOf } from "../places.ts";
import { concentratedNodes } from "../singularities/concentrated.ts";

/** A solution beside its twin's. */
export interface Comparison {
  /** How many times too stiff it is. */
  ratio: number;
  /** The energy that its cells would waste in taking the twin's shape: in change of volume, and of shape. */
  waste: { volumetric: number; shear: number };
  /** The same in all, for each block, and where it is greatest. */
  byBlock: number[];
  at?: Vec;
}

/** Stiffer than its twin by this much, it is named: well inside a loss of 20 %, and well outside one of 3 %. */
export const LOCKED = 1.1;

export function tooStiff(ratio: number): string {
  if (ratio > 1e4) return "all but rigid";
  return ratio >= 1.95
    ? `about ${formatTick(tidy(ratio, 2))} times too stiff`
    : `about ${formatPercent(ratio - 1)} too stiff`;
}

/** The strain energy at an element's Gauss points, and the part of it that is in change of volume. */
function energiesOf({ stresses, values, section: { material }, volume }: Element): [total: number, volumetric: number] {
  let [total, volumetric] = [0, 0];
  for (const [q, stress] of stresses.entries()) {
    const mean = (stress[0] + stress[1] + stress[2]) / 3;
    total += energyDensity(material, stress, stress.length) * volume(values.points[q]);
    volumetric += energyDensity(material, [mean, mean, mean, 0], 4) * volume(values.points[q]);
  }
  return [total, volumetric];
}

/** The twin's displacements on the solution's own DOFs. */
function twinShape(own: Solution, twin: Solution): Float64Array {
  const shape = own.displacements.slice();
  for (let node = 0; node < nodeCount(own.mesh); node++) {
    for (const name of DOF_NAMES) {
      const [mine, theirs] = [own, twin].map(({ discretization }) => discretization.dof(node, name));
      if (mine >= 0 && theirs >= 0) shape[mine] = twin.displacements[theirs];
    }
  }
  return shape;
}

/** Leaves out two rings of cells round some nodes where that leaves most of the mesh, or one where that leaves any. */
function clearOf({ mesh, discretization }: Solution, nodes: Set<number>): (block: number, cell: number) => boolean {
  const avoiding = (near: Set<number>) => (block: number, cell: number) =>
    !cellNodes(mesh, block, cell).some((node) => near.has(node));
  const ring = new Set<number>();
  const [first, second] = [avoiding(nodes), avoiding(ring)];
  const count = { all: 0, first: 0, second: 0 };
  discretization.forEachCell((block, cell) => {
    count.all++;
    if (first(block, cell)) count.first++;
    else for (const node of cellNodes(mesh, block, cell)) ring.add(node);
  });
  discretization.forEachCell((block, cell) => {
    if (second(block, cell)) count.second++;
  });
  return count.second > 0.75 * count.all ? second : count.first > 0 ? first : () => true;
}

export function compare(own: Solution, twin: Solution): Comparison {
  const { discretization, mesh, problem } = own;
  const shape = twinShape(own, twin);
  // Under a point force any richer mesh sinks further, which is no locking.
  const pointed = new Set(concentratedNodes(own).map(({ node }) => node));
  const isClear = clearOf(own, pointed);
  const [energy, squares, largest] = [
    [0, 0],
    [0, 0],
    [0, 0],
  ];
  const result: Comparison = { ratio: 1, waste: { volumetric: 0, shear: 0 }, byBlock: mesh.blocks.map(() => 0) };
  let volume = 0;
  const weigh = (nodes: Iterable<number> & { length: number }, weight: number): void => {
    volume += weight;
    for (const [k, u] of [own.displacements, shape].entries()) {
      const mean = TRANSLATIONS.map(
        (name) => [...nodes].reduce((sum, node) => sum + discretization.entry(u, node, name), 0) / nodes.length,
      );
      squares[k] += weight * Math.hypot(...mean) ** 2;
      largest[k] = Math.max(largest[k], Math.hypot(...mean));
    }
  };
  let worst = 0;
  discretization.forEachCell((block, cell) => {
    if (!isClear(block, cell)) return;
    const pieces = cellCount(twin.mesh.blocks[block]) / cellCount(mesh.blocks[block]);
    const better = Array.from({ length: pieces }, (_, piece) =>
      energiesOf(twin.recovery.gaussStates(block, pieces * cell + piece)),
    );
    const [total, volumetric] = [0, 1].map((k) => better.reduce((sum, each) => sum + each[k], 0));
    const element = own.recovery.gaussStates(block, cell);
    energy[0] += energiesOf(element)[0];
    energy[1] += total;
    weigh(
      cellNodes(mesh, block, cell),
      element.values.points.reduce((sum, point) => sum + element.volume(point), 0),
    );
    const forced = energiesOf(own.recovery.gaussStates(block, cell, shape));
    result.waste.volumetric += forced[1] - volumetric;
    result.waste.shear += forced[0] - forced[1] - (total - volumetric);
    result.byBlock[block] += forced[0] - total;
    if (forced[0] - total <= worst) return;
    worst = forced[0] - total;
    result.at = middleOf(mesh, cellNodes(mesh, block, cell));
  });
  for (const { cell, element } of discretization.lines) {
    for (const node of cell.nodes)
      weigh([node], (element.length * element.place.sectionAt(0.5).area) / cell.nodes.length);
  }
  for (const [k, { members }] of [own, twin].entries()) energy[k] += members.energy;

  // A probe may be on a slender part that counts for little in the whole.
  const probed = problem.probes.flatMap(({ name, field, at }) => {
    const [mine, theirs] = [own, twin].map(({ probes }) => Math.abs(probes[name] ?? 0));
    const isPointed = [...pointed].some((node) => distance(positionOf(mesh, node), at) <= problem.drawing.tolerance);
    return FIELDS[field].group === "Displacement" && !isPointed && theirs > 0.2 * largest[1] ? [theirs / mine] : [];
  });
  // Where a model is strained without moving, as when it is heated between walls, its displacements are only rounding.
  const softest = Math.min(...[...problem.sections, ...problem.members].map(({ material }) => material.E));
  const rounding = 1e-8 * Math.sqrt(twin.energy / (softest * volume)) * diagonal(problem.box);
  const isMoving = (twin.extremes("u")?.max.value ?? 0) > rounding;
  const isStill = !own.displacements.some(Boolean) && own.energy === 0;
  const moves = isStill
    ? Infinity
    : Math.max(Math.sqrt(squares[1] / squares[0]) || 0, largest[1] / largest[0] || 0, ...probed);
  // Given displacements show stiffness as more energy, and given forces as less. Either way the energy must differ.
  const isDriven = own.constraints.independent.some(({ value }) => value !== 0);
  const holdsEnergy = energy[1] > 1e-12 * energy[0];
  const differs = Math.max(energy[0] / energy[1], energy[1] / energy[0]) > 1.06 || pointed.size === 0;
  const isStressed = own.floor("mises") < (own.extremes("mises")?.max.value ?? 0);
  result.ratio = Math.max(
    isMoving && differs ? moves : 1,
    isDriven && holdsEnergy && isStressed ? energy[0] / energy[1] : 0,
  );
  return result;
}
