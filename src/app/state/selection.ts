import { create } from "zustand";
import type { Model, SetEntry } from "../../model/schema.ts";
import { currentModel, useDocument } from "./document.ts";

export const LISTS = {
  support: "supports",
  load: "loads",
  condition: "conditions",
  spring: "springs",
  constraint: "constraints",
} as const;
export type ListKind = keyof typeof LISTS;
export const isListed = (kind: string): kind is ListKind => Object.hasOwn(LISTS, kind);

/** The names of what a support, a load, a spring or a constraint is on. A member stands for its curves. */
export function placesOf(model: Model, { kind, key }: Ref): string[] {
  const entry = isListed(kind) ? model[LISTS[kind]]?.[Number(key)] : undefined;
  if (!entry) return [];
  const names =
    "from" in entry
      ? [entry.from, entry.to ?? []].flat()
      : (entry.on ?? ("terms" in entry ? entry.terms?.map(({ at }) => at) : []));
  return (names ?? []).flatMap((name) => model.members?.[name]?.curves ?? String(name));
}

/** Something that can be selected. Those in `LISTS` go by their place in the list. */
export interface Ref {
  kind: "point" | "curve" | "region" | "member" | "set" | "patch" | ListKind | "probe";
  key: string;
  /** In a swept solid: the point, curve or region at this share of the sweep, and not all along it. */
  level?: number;
  /** Of a patch, which is a face or an edge of an explicit mesh that no set names yet: what its set would hold. */
  contents?: SetEntry;
}

export const sameRef = (a: Ref, b: Ref): boolean => a.kind === b.kind && a.key === b.key && a.level === b.level;
export const includesRef = (refs: Ref[], ref: Ref): boolean => refs.some((other) => sameRef(other, ref));

export const useSelection = create<{ selected: Ref[]; hovered: Ref[] }>(() => ({ selected: [], hovered: [] }));

export const selection = (): Ref[] => useSelection.getState().selected;
export const select = (selected: Ref[]): void => useSelection.setState({ selected });

export function hover(hovered: Ref[]): void {
  if (JSON.stringify(hovered) !== JSON.stringify(useSelection.getState().hovered)) useSelection.setState({ hovered });
}

export const keysOf = (refs: Ref[], ...kinds: Ref["kind"][]): string[] =>
  refs.filter(({ kind }) => kinds.includes(kind)).map(({ key }) => key);

export const geometryOf = (refs: Ref[]): string[] => keysOf(refs, "point", "curve", "region");

export function refsOf(names: string[], model: Model = currentModel()): Ref[] {
  const kinds = ["point", "curve", "region"] as const;
  return names.flatMap((key) => kinds.map((kind) => ({ kind, key }))).filter((ref) => exists(model, ref));
}

export function exists(model: Model, { kind, key }: Ref): boolean {
  const { points, nodes, curves, regions, elements, supports, loads, probes } = model;
  const homes = {
    point: [points, nodes],
    curve: [curves],
    region: [model.physics === "shell" ? model.shells : regions, elements],
    member: [model.members],
    set: [model.sets],
    support: [supports],
    load: [loads],
    condition: [model.conditions],
    spring: [model.springs],
    constraint: [model.constraints],
    probe: [probes],
  };
  if (kind === "patch") return nodes !== undefined;
  return homes[kind].some((home) => home && Object.hasOwn(home, key));
}

// What is gone cannot stay selected; and when a list changes its length, a place in it may mean something else.
useDocument.subscribe(({ model, opened }, before) => {
  const shifted = (kind: string): boolean =>
    isListed(kind) && model[LISTS[kind]]?.length !== before.model[LISTS[kind]]?.length;
  const holds = (ref: Ref): boolean => opened === before.opened && exists(model, ref) && !shifted(ref.kind);
  const { selected, hovered } = useSelection.getState();
  if (![...selected, ...hovered].every(holds)) useSelection.setState({ selected: selected.filter(holds), hovered: [] });
});
