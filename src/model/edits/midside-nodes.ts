import { CATALOGUE, type ElementName } from "../catalogue/catalogue.ts";
import { ModelError } from "../finding.ts";
import { mapValues } from "../overrides.ts";
import type { Model, Target } from "../schema.ts";
import { edited, numbered } from "./draft.ts";
import { blended } from "./values.ts";

/**
 * Makes an explicit mesh of linear cells quadratic. What holds or presses both ends of an outer side takes its new node
 * too; forces stay on the nodes that they were on.
 */
export function withMidsideNodes(model: Model, quadrilateral: ElementName): Model {
  const groups = model.elements ?? {};
  if (Object.values(groups).some(({ element }) => CATALOGUE[element].order > 1 || CATALOGUE[element].sideNodes))
    throw new ModelError("Some of the elements have nodes on their sides already.");
  if (model.physics === "solid") throw new ModelError("Only a plane mesh can be given nodes on its sides.");
  const nodes = { ...model.nodes };
  let last = Object.keys(nodes).reduce((most, number) => Math.max(most, Number(number)), 0);
  const sides = new Map<string, { ends: number[]; node: number; isOuter: boolean }>();
  const middleOf = (a: number, b: number): number => {
    if (a === b) return a;
    const key = `${Math.min(a, b)} ${Math.max(a, b)}`;
    const known = sides.get(key);
    const node = known?.node ?? ++last;
    const [x, y] = [0, 1].map((k) => blended([nodes[a][k], nodes[b][k]], 0.5, 0.5));
    nodes[node] = [x, y];
    sides.set(key, { ends: [a, b], node, isOuter: !known });
    return node;
  };
  const elements = mapValues(groups, ({ material, thickness, element, cells }) => ({
    material,
    thickness,
    element: CATALOGUE[element].shape === "triangle" ? ("T6" as const) : quadrilateral,
    cells: mapValues(cells, (cell) => [...cell, ...cell.map((node, a) => middleOf(node, cell[(a + 1) % cell.length]))]),
  }));

  const sets = { ...model.sets };
  const extend = (on: Target[] = []): void => {
    const listed = new Set(on.flatMap((target) => sets[target]?.nodes ?? (sets[target] ? [] : [Number(target)])));
    const between = [...sides.values()].filter(({ ends, isOuter }) => isOuter && ends.every((end) => listed.has(end)));
    if (between.length === 0) return;
    const name = numbered("edge", (other) => Object.hasOwn(sets, other) || Object.hasOwn(groups, other));
    sets[name] = {
      nodes: between.flatMap(({ ends, node }) => [...ends, node]).filter((node, i, all) => all.indexOf(node) === i),
    };
    on.push(name);
  };
  const result = edited(model, (draft) => {
    const spread = draft.loads.filter(({ type }) => type === "pressure" || type === "traction");
    const given = (draft.conditions ?? []).filter(({ type }) => type !== "power");
    for (const { on } of [...draft.supports, ...(draft.constraints ?? []), ...spread, ...given]) extend(on);
  });
  return { ...result, nodes, elements, sets };
}
