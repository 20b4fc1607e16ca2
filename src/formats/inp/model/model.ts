import { Scope } from "../../../model/expression/scope.ts";
import { ModelError } from "../../../model/finding.ts";
import { dimensionOf } from "../../../model/physics.ts";
import { resolveMaterial } from "../../../model/resolve/materials.ts";
import { FORMAT_VERSION, type Model, type Pair } from "../../../model/schema.ts";
import { type Deck, ownerOf } from "../deck.ts";
import { materialEntry } from "../keywords/materials.ts";
import { faultAt } from "../lines.ts";
import { Conditions } from "./conditions.ts";
import { elementsOf, type Group, groupsOf, materialsIn, physicsOf } from "./groups.ts";
import { heatOf } from "./heat.ts";
import { bodyLoadsOf, pressuresOf, temperaturesOf } from "./loads.ts";
import { Names, Sets } from "./names.ts";
import { checkShells, gradientsOf, isFace, quarterShells, shellPressuresOf } from "./shells.ts";

/** A plane model may lie at any one z. */
function checkFlat(deck: Deck, used: Set<number>): void {
  let isFlat = true;
  deck.nodes.forEach((at) => {
    isFlat &&= at[2] === 0;
  });
  if (isFlat) return;
  let size = 0;
  for (const node of used) for (const part of deck.nodes.get(node) ?? []) size = Math.max(size, Math.abs(part));
  const [first] = used;
  const zOf = (node: number): number => deck.nodes.get(node)?.[2] ?? 0;
  for (const { nodes, line, type } of deck.elements.values()) {
    const off = nodes.find((node) => Math.abs(zOf(node) - zOf(first)) > 1e-9 * size);
    if (off === undefined) continue;
    throw faultAt(
      line,
      `a ${type.name} must lie in the x-y plane here, but node ${off} has z = ${zOf(off)} and node ${first} has z = ${zOf(first)}.`,
    );
  }
  if (Math.abs(zOf(first)) > 1e-9 * size)
    deck.remarks.add(`The model lies at z = ${zOf(first)}, and was moved to z = 0.`);
}

function setsOf(deck: Deck, groups: Group[], used: Set<number>, names: Names): Sets {
  const sets = new Sets(names);
  for (const { name, numbers, type } of groups) if (type.physics) sets.offer("cells", name, numbers);
  const add = (kind: "nodes" | "cells" | "sides", name: string, members: number[]): void => {
    if (members.length > 0) sets.add(kind, name, members);
  };
  for (const { name, members } of deck.sets.faces.values()) {
    add("cells", name, [...new Set([...members].filter(isFace).map(ownerOf))]);
    add(
      "sides",
      name,
      [...members].filter((key) => !isFace(key)),
    );
  }
  for (const { name, members } of [...deck.sets.node.values(), ...deck.sets.surfaceNodes.values()])
    add(
      "nodes",
      name,
      [...members].filter((node) => used.has(node)),
    );
  // A set that is just one group lives on as that group.
  const wholes = new Set(
    groups
      .filter(({ section, numbers }) => numbers.length === section.set.members.size)
      .map(({ section }) => section.set),
  );
  for (const set of deck.sets.element.values())
    if (!wholes.has(set))
      add(
        "cells",
        set.name,
        [...set.members].filter((number) => deck.elements.get(number)?.type.physics),
      );
  return sets;
}

/** By the model's own rules, but with the line. */
function checkMaterials(model: Model, groups: Group[]): void {
  const scope = new Scope(model);
  for (const material of new Set(groups.flatMap(materialsIn))) {
    const entry = materialEntry(material);
    try {
      resolveMaterial(material.name, entry, model.physics, scope);
    } catch (error) {
      throw error instanceof ModelError ? faultAt(material.line, error.message) : error;
    }
  }
}

export function modelOf(deck: Deck): Model {
  const physics = physicsOf(deck);
  const dimension = dimensionOf(physics);
  if (deck.hasShells) {
    checkShells(deck);
    quarterShells(deck);
  }
  const used = new Set<number>();
  deck.elements.forEach(({ nodes }) => {
    for (let a = 0; a < nodes.length; a++) used.add(nodes[a]);
  });
  if (dimension === 2) checkFlat(deck, used);
  const nodes: Record<string, Pair> = {};
  deck.nodes.forEach((at, number) => {
    if (used.has(number)) nodes[number] = dimension === 2 ? [at[0], at[1]] : [at[0], at[1], at[2]];
  });
  const unused = deck.nodes.size - used.size;
  if (unused > 0)
    deck.remarks.add(
      `${unused === 1 ? "One node that is in no element was" : `${unused} nodes that are in no element were`} left out.`,
    );

  const names = new Names();
  const groups = groupsOf(deck, names);
  const sets = setsOf(deck, groups, used, names);
  const conditions = new Conditions(deck, dimension, used, sets);
  const heat = heatOf(deck, groups, used, sets);
  const [supports, constraints] = [conditions.supports(), conditions.constraints()];
  const model: Model = {
    format: "hourglass",
    version: FORMAT_VERSION,
    ...(deck.title && { title: deck.title }),
    units: "none",
    physics,
    parameters: {},
    points: {},
    curves: {},
    regions: {},
    nodes,
    ...elementsOf(groups, deck),
    sets: sets.entries,
    supports,
    ...(deck.equations.length + constraints.length > 0 && { constraints }),
    loads: [
      ...conditions.forces(),
      ...(deck.hasShells ? shellPressuresOf : pressuresOf)(deck, sets),
      ...bodyLoadsOf(deck, physics, groups, sets),
      ...temperaturesOf(deck, groups, used),
      ...gradientsOf(deck, groups, sets),
    ],
    ...(deck.procedure && { analysis: deck.procedure.analysis }),
    ...heat,
    probes: {},
  };
  checkMaterials(model, deck.isThermal ? groups.filter(({ material }) => material.elastic) : groups);
  return model;
}
