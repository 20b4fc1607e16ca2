import { isGlobal, planeCounterpart } from "../../model/catalogue/catalogue.ts";
import { isBar } from "../../model/catalogue/lines.ts";
import { attempt } from "../../model/finding.ts";
import { distance, dot, subtract, type Vec, vectorOf } from "../../model/geometry/vector.ts";
import { formatPoint } from "../../model/numbers.ts";
import { resolve } from "../../model/resolve/resolve.ts";
import type { Model } from "../../model/schema.ts";
import { quote } from "../../model/spelling.ts";
import { solveToTarget } from "../analysis/adaptive.ts";
import { linesOf } from "../analysis/links.ts";
import { meshPlan } from "../analysis/meshing/meshing.ts";
import { positionOf } from "../analysis/selection.ts";
import { StaticAnalysis } from "../analysis/static.ts";
import type { LineElement, LinePlace } from "../elements/lines/line-element.ts";
import { Locator } from "../mesh/locate.ts";
import type { Subject } from "./subject.ts";
import { inOwnAxes } from "./surface-subject.ts";

/** How far a place is from a line element, in lengths of it. */
function gapTo(line: LineElement, at: Vec): number {
  const t = dot(subtract(at, line.place.ends[0]), line.along) / line.length;
  return distance(at, line.pointAt(Math.min(1, Math.max(0, t)))) / line.length;
}

/** The element of a model's mesh at a place, or next to it. */
export function findElement(model: Model, at: Vec): Subject | undefined {
  const problem = resolve(model);
  const adapted =
    problem.target === undefined ? undefined : attempt(() => solveToTarget(new StaticAnalysis(), problem));
  const mesh = adapted?.mesh ?? meshPlan(problem, {}).build();
  const from = (name: string): string => `From ${quote(name)} at ${formatPoint(at)}, in the model's units`;
  const [cell] = new Locator(mesh).near(vectorOf(mesh.dimension, (k) => at[k] ?? 0));
  const [line] = linesOf(mesh, problem)
    .map(({ element }) => element)
    .filter((element) => gapTo(element, at) < (cell && cell.outside <= 0 ? 0.05 : 1))
    .sort((a, b) => gapTo(a, at) * a.length - gapTo(b, at) * b.length);
  if (line && mesh.dimension === 3) {
    const { member, place, length } = line;
    const flat: LinePlace = {
      ends: [
        [0, 0],
        [length, 0],
      ],
      hinged: place.hinged,
      sectionAt: place.sectionAt,
    };
    const rest = isBar(member.element) ? "" : " It bends across its width in the same way, and twists as it stretches.";
    const origin = `${from(member.name)}. It is drawn in its own axes.${rest} Matrices has its K in space`;
    return { member, place: flat, inSpace: place, origin };
  }
  if (line) return { member: line.member, place: line.place, origin: from(line.member.name) };
  if (!cell) return undefined;
  const { connectivity, interpolation, name } = mesh.blocks[cell.block];
  const count = interpolation.nodes.length;
  const nodes = [...connectivity.subarray(cell.cell * count, (cell.cell + 1) * count)].map((n) => positionOf(mesh, n));
  const [{ physics }, section] = [problem, problem.sections[cell.block]];
  if (isGlobal(section.element)) {
    const element = planeCounterpart(section.element);
    const origin = `${from(name)}. The lab has no ${section.element}, so this is ${element} on the same nodes`;
    return { section: { ...section, element }, physics, nodes, origin };
  }
  if (physics === "shell")
    return { section, physics, nodes: inOwnAxes(section, nodes), origin: `${from(name)} and its own axes` };
  return { section, physics, nodes: physics === "plate" ? nodes.map(([x, y]) => [x, y]) : nodes, origin: from(name) };
}
