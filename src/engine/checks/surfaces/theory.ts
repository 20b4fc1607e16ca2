// Where a plate is beyond its theory: too thick for an element with no shear, or bent so far that it stretches.
import { withScaledLoads } from "../../../model/edits/cures.ts";
import { dot, lerp, subtract, unit, type Vec } from "../../../model/geometry/vector.ts";
import { formatNumber, formatPercent, formatTick, roundStep } from "../../../model/numbers.ts";
import { quote } from "../../../model/spelling.ts";
import { cellNodes, cellNormal, positionOf } from "../../analysis/selection.ts";
import type { Solution } from "../../analysis/solution.ts";
import { holdsOf } from "../../analysis/supports.ts";
import { KXX } from "../../elements/surfaces/facet.ts";
import { surfaceOf } from "../../elements/surfaces/flat-shell.ts";
import { hasSurfaces, nodeCount } from "../../mesh/mesh.ts";
import { displacementOf, STATE_SIZE } from "../../results/state.ts";
import { QX, QY } from "../../results/surfaces/layers.ts";
import { type Diagnosis, offer } from "../diagnosis.ts";
import { grouped } from "../grouped.ts";
import { someOf } from "../places.ts";
import { areaOf, cellsOf } from "./cells.ts";
import { shareAlong } from "./grips.ts";
import { mindlinOf, swapping } from "./swaps.ts";

/** A simply supported square gains this much by shear when it is about a tenth as thick as it is wide. */
const SHEARS = 0.05;

/** The shear forces of a thin element, times the real flexibility in shear, give the energy that it leaves out. */
export function checkThinTheory(solution: Solution): Diagnosis[] {
  const { mesh, problem, recovery, energy } = solution;
  const surfaces = hasSurfaces(mesh) ? problem.sections.map(surfaceOf) : [];
  if (!surfaces.some(({ thin }) => thin) || !(energy > 0)) return [];
  const [left, floor] = [surfaces.map(() => 0), 1e3 * solution.floor("v")];
  for (const each of cellsOf(mesh).filter(({ block }) => surfaces[block].thin)) {
    const states = recovery.nodeStates(each.block, each.cell, true);
    let [x, y] = [0, 0];
    for (let at = 0; at < states.length; at += STATE_SIZE) {
      x += (states[at + QX] * STATE_SIZE) / states.length;
      y += (states[at + QY] * STATE_SIZE) / states.length;
    }
    const [[xx, xy], [, yy]] = surfaces[each.block].laminate.shearCompliance;
    if (Math.hypot(x, y) > floor)
      left[each.block] += ((xx * x * x + 2 * xy * x * y + yy * y * y) * areaOf(mesh, each)) / 2;
  }
  const evidence = left.reduce((a, b) => a + b) / energy;
  if (evidence <= SHEARS) return [];
  const worst = problem.sections[left.indexOf(Math.max(...left))];
  const sections = problem.sections.filter((_, block) => left[block] > 0.01 * Math.max(...left));
  const cure = swapping(problem, sections, (section) => mindlinOf(section)?.free);
  const message =
    `${worst.element} has no shear strain, but ${quote(worst.name)} is too thick, or too soft in shear, to do without. ` +
    `Shear would make the model about ${formatPercent(evidence)} more flexible.${cure.cure ? "" : " Mesh it with quadrilaterals, and use MITC4."}`;
  return [
    { code: "not-modelled", severity: "warning", message, evidence, on: sections.map(({ name }) => name), ...cure },
  ];
}

/** In thicknesses. A clamped disc is then 12 % stiffer than linear theory has it (Timoshenko and Woinowsky-Krieger 1959). */
const DEEP = 0.5;

/** The greatest sag along a line whose ends are both held along it, and which therefore has to stretch. */
function tiedSag({ problem, discretization, mesh, sampler }: Solution, normal: Vec): number {
  const pulls = holdsOf(problem, discretization).flatMap(({ node, direction, support }) =>
    direction === "turn" || support === undefined || Math.abs(dot(direction, normal)) > 0.9
      ? []
      : [{ node, direction }],
  );
  const held = someOf([...grouped(pulls, ({ node }) => node)], 24).map(([node, own]) => ({
    at: positionOf(mesh, node),
    directions: own.map(({ direction }) => direction),
  }));
  const deflections = (at: Vec): number[] =>
    sampler.statesAt(at).map(({ state }) => dot(displacementOf(state, 3), normal));
  const sags = held.flatMap((from, i) =>
    held.slice(0, i).flatMap((to) => {
      const along = unit(subtract(to.at, from.at));
      if (![from, to].every(({ directions }) => shareAlong(along, directions) > 0.9)) return [];
      const line = [0, 0.5, 1].flatMap((t) => deflections(lerp(from.at, to.at, t)));
      return line.length > 0 ? [Math.max(...line) - Math.min(...line)] : [];
    }),
  );
  return Math.max(0, ...sags);
}

/** Whether it is bent into a dish, which no sheet can be without stretching. A cylinder needs none. */
function isDished({ mesh, recovery }: Solution, deflections: Float64Array): boolean {
  let [gaussian, whole] = [0, 0];
  for (const { block, cell } of someOf(cellsOf(mesh), 600)) {
    const { strains, values, volume } = recovery.gaussStates(block, cell);
    const depth = cellNodes(mesh, block, cell).reduce((most, node) => Math.max(most, Math.abs(deflections[node])), 0);
    for (const [q, point] of values.points.entries()) {
      const [xx, yy, xy] = strains[q].subarray(KXX);
      const weight = depth * volume(point);
      gaussian += (xx * yy - (xy * xy) / 4) * weight;
      whole += (xx * xx + yy * yy + (xy * xy) / 2) * weight;
    }
  }
  return gaussian > 0.05 * whole;
}

/** A flat plate that sags by about its thickness carries load as a membrane too. A curved shell does so from the start. */
export function checkSag(solution: Solution): Diagnosis[] {
  const { mesh, problem, discretization, displacements } = solution;
  const [normal, origin] = [cellNormal(mesh, 0, 0), positionOf(mesh, 0)];
  const deflections = new Float64Array(nodeCount(mesh));
  let [least, most] = [0, 0];
  for (let node = 0; node < deflections.length; node++) {
    if (Math.abs(dot(subtract(positionOf(mesh, node), origin), normal)) > problem.sections[0].thickness / 2) return [];
    deflections[node] = dot(discretization.translation(displacements, node), normal);
    if (deflections[node] < deflections[least]) least = node;
    if (deflections[node] > deflections[most]) most = node;
  }
  const peak = deflections[most] > -deflections[least] ? most : least;
  const { name, thickness } =
    problem.sections[
      Math.max(
        0,
        mesh.blocks.findIndex((block) => block.connectivity.includes(peak)),
      )
    ];
  const range = deflections[most] - deflections[least];
  if (range <= DEEP * thickness) return [];
  const strains = Object.values(solution.extremes("e1") ?? {}).map(({ value }) => Math.abs(value));
  if (Math.max(...strains) <= solution.floor("e1")) return [];
  if (!isDished(solution, deflections) && tiedSag(solution, normal) <= DEEP * thickness) return [];
  const evidence = range / thickness;
  const divisor = roundStep(evidence / DEEP, [1]);
  const message =
    `${quote(name)} deflects by ${formatNumber(evidence, 2)} times its thickness, and cannot do so without stretching. Beyond about half ` +
    "its thickness a plate carries load as a membrane too, which linear theory leaves out: the real one is stiffer.";
  const cure = offer(`Divide the loads by ${formatTick(divisor)}`, () => withScaledLoads(problem.model, 1 / divisor));
  return [
    {
      code: "large-deformation",
      severity: "warning",
      message,
      evidence,
      on: [name],
      at: positionOf(mesh, peak),
      ...cure,
    },
  ];
}
