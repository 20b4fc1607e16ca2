// Temperature loads as a deck has them: one rise at each node.

import { riseKey } from "../../engine/analysis/loads/prestates.ts";
import { needed } from "../../engine/analysis/loads/volume.ts";
import { cellNodes, positionOf, selectCells, selectLines } from "../../engine/analysis/selection.ts";
import { cellCount } from "../../engine/mesh/mesh.ts";
import { isBar } from "../../model/catalogue/lines.ts";
import type { Load } from "../../model/resolve/loads.ts";
import { noTargets } from "../../model/resolve/targets.ts";
import type { Draft } from "./draft.ts";
import { shortfall, writeForces } from "./forces.ts";
import { materialsOf } from "./materials.ts";
import { real } from "./text.ts";

export interface Heating {
  /** Which blocks the temperatures strain, and whether they strain the members. */
  blocks: boolean[];
  members: boolean;
}

/** The mean of what the elements round each node give it. */
class Rises {
  readonly means = new Map<number, number>();
  agree = true;
  private readonly counts = new Map<number, number>();

  constructor(private readonly draft: Draft) {}

  add(nodes: Iterable<number>, loads: Load[]): void {
    const { mesh } = this.draft;
    for (const node of nodes) {
      let rise = 0;
      for (const load of loads) {
        if (load.type === "temperature") rise += load.value(...positionOf(mesh, node));
        if (load.type === "nodal-temperature") rise += load.value.get(riseKey(mesh, node)) ?? 0;
      }
      const [mean, count] = [this.means.get(node) ?? rise, (this.counts.get(node) ?? 0) + 1];
      this.agree &&= mean === rise;
      this.means.set(node, mean + (rise - mean) / count);
      this.counts.set(node, count);
    }
  }
}

function writeRises({ lines, allNodes, nodeNumbers }: Draft, rises: Map<number, number>): void {
  const [first] = rises.values();
  if (first === undefined) return;
  lines.supports.push("*INITIAL CONDITIONS, TYPE=TEMPERATURE", `${allNodes}, 0.`);
  const isEven = [...rises.values()].every((rise) => rise === first);
  const listed = isEven
    ? [`${allNodes}, ${real(first)}`]
    : Array.from(rises, ([node, rise]) => `${nodeNumbers[node]}, ${real(rise)}`);
  lines.loads.push("*TEMPERATURE", listed.join("\n"));
}

/** `areEven` says that no load is an expression in the coordinates. */
export function writeTemperatures(draft: Draft, loads: Load[], areEven: boolean): Heating {
  const { mesh, problem, discretization } = draft;
  const marks = loads.map(({ on, item }) => selectCells(mesh, on, item));
  const blocks = problem.sections.map(
    (section, block) =>
      loads
        .filter((_, i) => marks[i][block])
        .flatMap((load) => materialsOf(section).map((material) => needed(material, "expansion", load))).length > 0,
  );
  const inCells = new Rises(draft);
  for (const [block, cells] of mesh.blocks.entries())
    for (let cell = 0; blocks[block] && cell < cellCount(cells); cell++)
      inCells.add(
        cellNodes(mesh, block, cell),
        loads.filter((_, i) => marks[i][block]?.[cell]),
      );
  const rises = new Map(inCells.means);

  const chosen = loads.map(({ on }) => new Set(selectLines(mesh, on)));
  const members = chosen.some(({ size }) => size > 0);
  for (const { cell, element } of members ? discretization.lines : []) {
    const own = loads.filter((_, i) => chosen[i].has(cell));
    for (const load of own) needed(element.member.material, "expansion", load);
    inCells.add(cell.nodes, own);
  }
  const arePlain = discretization.lines.every(
    ({ element, cell }) => isBar(element.member.element) && cell.range[1] - cell.range[0] === 1,
  );
  if (areEven && inCells.agree && (!members || arePlain)) {
    writeRises(draft, inCells.means);
    return { blocks, members };
  }

  writeRises(draft, rises);
  const value = new Map(Array.from(rises, ([node, rise]) => [riseKey(mesh, node), rise]));
  const region = problem.sections.filter((_, block) => blocks[block]).map(({ name }) => name);
  const asWritten: Load = { type: "nodal-temperature", item: loads[0].item, on: { ...noTargets(), region }, value };
  const correction = shortfall(draft, loads, [asWritten], 1e-11);
  writeForces(draft, correction, "What the nodal temperatures miss");
  if (members)
    draft.remarks.add(
      "Temperature on members is written as nodal forces, so their stresses in CalculiX leave out its own part.",
    );
  else if (correction.some(Boolean))
    draft.remarks.add(
      "A deck has one temperature at each node. Nodal forces make up the difference, so the displacements are right, but stresses differ where the temperature jumps or varies within a cell.",
    );
  return { blocks, members: false };
}
