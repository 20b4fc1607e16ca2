// Nodes, cells and named sets.
import { cellNodes, joinSides, positionOf } from "../../engine/analysis/selection.ts";
import { isSurface } from "../../model/physics.ts";
import { typeFor } from "./counterparts.ts";
import type { Draft } from "./draft.ts";
import type { Materials } from "./materials.ts";
import { writeShellSections } from "./shells.ts";
import { real, reals, rows } from "./text.ts";

export function writeNodes({ mesh, nodeNumbers, lines, allNodes }: Draft): void {
  lines.nodes.push(`*NODE, NSET=${allNodes}`);
  for (const [node, number] of nodeNumbers.entries()) lines.nodes.push(`${number}, ${reals(positionOf(mesh, node))}`);
}

/** `heated` says which blocks expand. */
export function writeCells(draft: Draft, materials: Materials, heated: boolean[]): void {
  const { mesh, problem, lines, nodeNumbers } = draft;
  for (const [block, { element, material, thickness, surface }] of problem.sections.entries()) {
    const set = draft.blockNames[block];
    lines.elements.push(`*ELEMENT, TYPE=${typeFor(element, problem.physics)?.name}, ELSET=${set}`);
    for (const [cell, number] of draft.cellNumbers[block].entries()) {
      const entries = [number];
      for (const node of cellNodes(mesh, block, cell)) entries.push(nodeNumbers[node]);
      lines.elements.push(rows(entries, 16, ","));
    }
    if (surface) {
      writeShellSections(draft, block, surface.laminate, materials, heated[block]);
      continue;
    }
    const made = materials.parameters(material, heated[block]);
    lines.properties.push(`*SOLID SECTION, ELSET=${set}, ${made}`);
    if (problem.physics.startsWith("plane")) lines.properties.push(real(thickness));
  }
  if (problem.sections.length > 0 && problem.physics === "plane-stress")
    draft.remarks.add(
      "CalculiX solves plane stress as one layer of solids, which is stiffer where the thickness is not small beside the cells.",
    );
  if (problem.physics === "axisymmetric")
    draft.remarks.add(
      "CalculiX solves a ring as a wedge of 2°, so its answer differs slightly, and its reactions are 1/180 of the whole ring's.",
    );
}

export function writeSets(draft: Draft): void {
  const { mesh, problem } = draft;
  const own = new Set(mesh.nodeNumbers);
  const shown = (name: string): string =>
    problem.solid
      ? name
          .replace(/@0$/, " start")
          .replace(/@1$/, " end")
          .replace(/@(?=[\d.]+$)/, " at ")
      : name;
  const nodeSets = new Map<string, number[]>();
  for (const [name, nodes] of mesh.nodeSets) if (!own.has(name)) nodeSets.set(name, nodes);
  for (const [name, edges] of mesh.edgeSets ?? []) nodeSets.set(name, edges.flat());
  for (const [name, facets] of mesh.facetSets) {
    if (facets.length === 0) continue;
    // Abaqus and CalculiX name a shell's edges differently, so those are only sets of nodes.
    if (!isSurface(problem.physics)) draft.surfaces.set(name, draft.surface(shown(name), facets));
    nodeSets.set(
      name,
      joinSides(mesh, facets).flatMap(({ nodes }) => nodes),
    );
  }
  for (const [name, nodes] of nodeSets) {
    const isAll =
      name.toUpperCase() === draft.allNodes.toUpperCase() && new Set(nodes).size === draft.nodeNumbers.length;
    if (nodes.length > 0 && !isAll) draft.nodeSet(shown(name), nodes);
  }
  for (const [name, cells] of mesh.cellSets ?? []) {
    const numbers = cells.map(({ block, cell }) => draft.cellNumbers[block][cell]);
    if (numbers.length > 0) draft.elementSet(name, numbers);
  }
}
