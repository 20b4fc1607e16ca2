import { isFamily } from "../../../model/catalogue/families.ts";
import { sectionOf } from "../../../model/edits/draft.ts";
import { ModelError } from "../../../model/finding.ts";
import { LIMITS } from "../../../model/limits.ts";
import { formatCount, shorten } from "../../../model/numbers.ts";
import { mapValues } from "../../../model/overrides.ts";
import type { Problem } from "../../../model/resolve/resolve.ts";
import type { Model, Target } from "../../../model/schema.ts";
import { cellCount, type Mesh, nodeCount } from "../../mesh/mesh.ts";
import { cellNodes, positionOf } from "../selection.ts";

/**
 * The model with a mesh of it listed node by node, in place of its drawing. Regions become groups of elements and curves
 * sets of sides, under their old names; points become node numbers.
 */
export function frozenModel({ model, drawing }: Problem, mesh: Mesh): Model {
  if (model.physics === "shell")
    throw new ModelError(
      "A shell cannot be listed node by node: its results and its plies go by the sweep, which a list of nodes has not.",
    );
  if (model.physics === "solid") throw new ModelError("The nodes of a solid cannot be edited by hand.");
  const family = Object.values(model.regions).find(({ element }) => isFamily(element))?.element;
  if (family)
    throw new ModelError(`${family} places its own nodes, so they cannot be listed. Choose an element of one order.`);
  if (mesh.lines?.length) throw new ModelError("A model with members cannot be listed node by node.");
  if (nodeCount(mesh) > LIMITS.editableNodes) {
    const counts = `This mesh has ${formatCount(nodeCount(mesh))} nodes, and at most ${formatCount(LIMITS.editableNodes)} can be edited by hand.`;
    throw new ModelError(`${counts} Use a larger mesh size, or a linear element.`, {}, "too-large");
  }
  const numbered = <T>(count: number, entry: (index: number) => T, first = 1): Record<string, T> =>
    Object.fromEntries(Array.from({ length: count }, (_, i) => [first + i, entry(i)]));
  const firstCell = mesh.blocks.map((_, b) =>
    mesh.blocks.slice(0, b).reduce((sum, block) => sum + cellCount(block), 1),
  );
  // A name that is a number would now be a node's.
  const kept = (name: string): string => (/^\d+$/.test(name) ? `#${name}` : name);
  const nodeAt = (name: Target): number | undefined => mesh.nodeSets.get(String(name))?.map((node) => node + 1)[0];
  const retargeted = <T extends { on?: Target[] }>(entry: T): T =>
    entry.on ? { ...entry, on: entry.on.map((name) => nodeAt(name) ?? kept(String(name))) } : entry;
  const { mesh: _sizes, ...rest } = model;
  const groups = mesh.blocks.map((block, b) => {
    const section = sectionOf(model.regions[block.name]);
    const { plies } = model.regions[block.name];
    const cells = numbered(
      cellCount(block),
      (cell) => Array.from(cellNodes(mesh, b, cell), (node) => node + 1),
      firstCell[b],
    );
    return [kept(block.name), { ...section, ...(plies && { plies }), cells }];
  });
  const sets = [...mesh.facetSets].map(([name, facets]) => [
    kept(name),
    { sides: facets.map(({ block, cell, side }) => [firstCell[block] + cell, side + 1]) },
  ]);
  return {
    ...rest,
    points: {},
    curves: {},
    regions: {},
    nodes: numbered(nodeCount(mesh), (node) => [
      shorten(positionOf(mesh, node)[0]),
      shorten(positionOf(mesh, node)[1]),
    ]),
    elements: Object.fromEntries(groups),
    sets: Object.fromEntries(sets),
    supports: model.supports.map(retargeted),
    loads: model.loads.map(retargeted),
    ...(model.conditions && { conditions: model.conditions.map(retargeted) }),
    springs: model.springs?.map((spring) => ({
      ...spring,
      from: nodeAt(spring.from) ?? spring.from,
      to: spring.to && nodeAt(spring.to),
    })),
    constraints: model.constraints?.map((each) => ({
      ...retargeted(each),
      terms: each.terms?.map((term) => ({ ...term, at: nodeAt(term.at) ?? term.at })),
    })),
    probes: mapValues(model.probes, ({ at, field, layer, exact }) => ({
      field,
      layer,
      exact,
      at: Array.isArray(at) ? at : (nodeAt(at) ?? [...(drawing.points.get(String(at)) ?? [0, 0])]),
    })),
  };
}
