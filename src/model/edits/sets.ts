// The named sets of an explicit mesh.
import type { Model, SectionEntry, SetEntry, Target } from "../schema.ts";
import { edited, forget, freshName } from "./draft.ts";

const PARTS = ["sides", "cells", "edges", "nodes"] as const;

/** The list that decides what a set stands for. */
export const partOf = (set: SetEntry): (typeof PARTS)[number] => PARTS.find((part) => set[part]) ?? "nodes";

function holdSame(a: SetEntry, b: SetEntry): boolean {
  const part = partOf(a);
  if (part !== partOf(b) || a[part]?.length !== b[part]?.length) return false;
  const keyOf = (item: number | number[]): string =>
    String(part === "edges" && Array.isArray(item) ? item.toSorted((p, q) => p - q) : item);
  const keys = new Set(a[part]?.map(keyOf));
  return (b[part] ?? []).every((item) => keys.has(keyOf(item)));
}

export const matchingSet = ({ sets = {} }: Model, contents: SetEntry): string | undefined =>
  Object.keys(sets).find((name) => holdSame(sets[name], contents));

/** The name of the set that holds just this, which is added if there is none. */
export function withSet(model: Model, contents: SetEntry): { model: Model; name: string } {
  const known = matchingSet(model, contents);
  if (known !== undefined) return { model, name: known };
  const stems = { sides: model.physics === "solid" ? "face" : "edge", edges: "edge", cells: "cells", nodes: "nodes" };
  const name = freshName(model, stems[partOf(contents)]);
  return { model: { ...model, sets: { ...model.sets, [name]: contents } }, name };
}

export const setNamed = ({ sets }: Model, name: Target): SetEntry | undefined =>
  sets && Object.hasOwn(sets, name) ? sets[name] : undefined;

export function cellNumbered(model: Model, number: number): { nodes: number[]; group: SectionEntry } | undefined {
  const group = Object.values(model.elements ?? {}).find(({ cells }) => Object.hasOwn(cells, number));
  return group && { nodes: group.cells[number], group };
}

/** What was on the sets alone stays, to be reported. */
export const withoutSets = (model: Model, names: string[]): Model =>
  edited(model, (draft) => {
    for (const name of names) forget(draft, name);
    if (draft.sets && names.length > 0)
      draft.sets = Object.fromEntries(Object.entries(draft.sets).filter(([name]) => !names.includes(name)));
  });
