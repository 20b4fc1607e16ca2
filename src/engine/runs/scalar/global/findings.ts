// What someone who uses these elements must be told.
import { CATALOGUE, planeCounterpart } from "../../../../model/catalogue/catalogue.ts";
import { lerp, type Vec } from "../../../../model/geometry/vector.ts";
import { formatCount, formatNumber, formatPercent, formatPoint } from "../../../../model/numbers.ts";
import { quote } from "../../../../model/spelling.ts";
import type { Diagnosis } from "../../../checks/diagnosis.ts";
import { cellCount } from "../../../mesh/mesh.ts";
import type { GlobalCells } from "./cells.ts";
import { cornersOf, mappedCure, pointOut } from "./singular.ts";

/** On a rectangle no shape function is much above 1. */
const WILD = 10;

function isAslant(corners: Vec[]): boolean {
  return corners.some(([x, y], k) => {
    const [dx, dy] = [Math.abs(corners[(k + 1) % 4][0] - x), Math.abs(corners[(k + 1) % 4][1] - y)];
    return Math.min(dx, dy) > 1e-9 * Math.max(dx, dy);
  });
}

/** The largest shape function, at places along the sides that are no nodes. */
function swingOf(cells: GlobalCells, block: number, cell: number, corners: Vec[]): number {
  let most = 0;
  for (const [k, corner] of corners.entries())
    for (const t of [0.15, 0.5, 0.85])
      for (const value of cells.valuesAt(block, cell, lerp(corner, corners[(k + 1) % 4], t)) ?? [])
        most = Math.max(most, Math.abs(value));
  return most;
}

function checkStraightening({ straightening, problem, mesh }: GlobalCells): Diagnosis[] {
  if (!straightening) return [];
  const { block, at, share } = straightening;
  const { element, name } = problem.sections[block];
  const done = mesh.nodeNumbers
    ? `the side nodes of ${quote(name)} have been spaced evenly between their corners`
    : `the curves of ${quote(name)} have been replaced by chords, whose error falls only as h²`;
  const message = `${element} has straight sides, so ${done}. The node at ${formatPoint(at)} moved most, by ${formatPercent(share)} of its side. The picture shows the shape that was solved.`;
  return [{ code: "straightened", severity: "warning", message, evidence: share, at, ...mappedCure(problem, block) }];
}

/** On rectangles along the axes they are the isoparametric elements, and there is nothing to say. */
export function checkGlobalCells(cells: GlobalCells): Diagnosis[] {
  const { mesh, problem } = cells;
  const aslant = new Map<string, number>();
  const wild: { block: number; cell: number; swing: number }[] = [];
  for (const block of cells.blocks)
    for (let cell = 0; cell < cellCount(mesh.blocks[block]); cell++) {
      const corners = cornersOf(mesh, block, cell);
      if (!isAslant(corners)) continue;
      aslant.set(problem.sections[block].element, block);
      const swing = swingOf(cells, block, cell, corners);
      if (swing > WILD) wild.push({ block, cell, swing });
    }
  const nearlySingular = wild
    .sort((a, b) => b.swing - a.swing)
    .slice(0, 1)
    .map(({ block, cell, swing }): Diagnosis => {
      const [name, place] = pointOut(mesh, block, cell);
      const others = wild.length > 1 ? ` It is the worst of ${formatCount(wild.length)}.` : "";
      const message = `Element ${name}, is nearly singular as a ${problem.sections[block].element}: a shape function reaches ${formatNumber(swing, 3)} in it, where about 1 is usual.${others} Such a cell is too stiff, and the field in it can be wild. Turn the model, or move a node.`;
      const cure = mappedCure(problem, block);
      return { code: "singular-element", severity: "warning", message, evidence: swing, ...place, ...cure };
    });
  const nonconforming = [...aslant.values()].map((block): Diagnosis => {
    const { element } = problem.sections[block];
    const patch = CATALOGUE[element].fails?.includes("patch")
      ? " It fails the patch test, so a finer mesh need not bring it to the right answer, and the error estimate may not show that."
      : "";
    const message = `${element} is for comparison. Along a slanted side neighbours agree only at the nodes, and the answer changes when the model is turned.${patch} ${planeCounterpart(element)} has the same nodes and none of these faults.`;
    return { code: "nonconforming", severity: "warning", message, ...mappedCure(problem, block) };
  });
  return [...nearlySingular, ...nonconforming, ...checkStraightening(cells)];
}
