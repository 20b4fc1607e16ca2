// Taking supports, loads and probes into another physics. What has no place there is named, never dropped in silence.
import { existsIn, FIELDS } from "../../fields.ts";
import { attempt } from "../../finding.ts";
import { labelOf } from "../../labels.ts";
import { resolveConstraint } from "../../resolve/links.ts";
import { resolveLoad } from "../../resolve/loads.ts";
import { resolveSupport } from "../../resolve/supports.ts";
import { Places } from "../../resolve/targets.ts";
import type { ConstraintEntry, LoadEntry, Model, ProbeEntry, SupportEntry, Value } from "../../schema.ts";
import { sketchOf } from "../../sketch.ts";

/** Gives an entry as the new physics has it, or nothing. */
type Carrier<T> = (entry: T) => T | undefined;

interface Carriers {
  support: Carrier<SupportEntry>;
  load: Carrier<LoadEntry>;
  probe: Carrier<ProbeEntry>;
  constraint: Carrier<ConstraintEntry>;
}

export const isZero = (value?: Value): boolean => (value ?? 0) === 0;

export const isStill = ({ ux, uy, uz, un, rx, ry, rz }: SupportEntry): boolean =>
  [ux, uy, uz, un, rx, ry, rz].every(isZero);

export const holdsInPlane = ({ ux, uy, un, symmetry }: SupportEntry): boolean =>
  Boolean(symmetry) || [ux, uy, un].some((value) => value !== undefined);

export const dofsOf = ({ same, terms = [] }: ConstraintEntry): string[] => [
  ...(same ? [same] : []),
  ...terms.map(({ dof }) => dof),
];

/** A copy that lacks some keys. */
export const without = <T extends object>(entry: T, ...keys: string[]): T =>
  Object.fromEntries(Object.entries(entry).filter(([key]) => !keys.includes(key))) as T;

/** The draft has its new physics and parts already. An entry that was at fault before stays, to be reported. */
export function carryOver(model: Model, draft: Model, carriers: Partial<Carriers>, remarks: string[]): void {
  const [before, after] = [model, draft].map((each) => attempt(() => new Places(each, sketchOf(each).scope)));
  const gone: string[] = [];
  const carried = <T>(
    key: string,
    list: T[],
    check: (entry: T, index: number, places: Places) => unknown,
    carrier: Carrier<T> = (entry) => entry,
  ): T[] =>
    list.flatMap((given, i) => {
      const entry = carrier(structuredClone(given));
      const passes = (each: T, places?: Places): unknown => places && attempt(() => check(each, i, places));
      if (entry && (passes(entry, after) || !passes(given, before))) return [entry];
      gone.push(labelOf(key, i));
      return [];
    });
  draft.supports = carried("supports", model.supports, resolveSupport, carriers.support);
  draft.loads = carried("loads", model.loads, resolveLoad, carriers.load);
  draft.constraints = carried("constraints", model.constraints ?? [], resolveConstraint, carriers.constraint);
  if (draft.constraints.length === 0) delete draft.constraints;
  for (const [name, given] of Object.entries(model.probes)) {
    const probe = carriers.probe ? carriers.probe({ ...given }) : given;
    const lacksMember = (given.on !== undefined || FIELDS[given.field].group === "Member") && !draft.members;
    if (probe && existsIn(draft.physics, probe.field) && !lacksMember) draft.probes[name] = probe;
    else {
      delete draft.probes[name];
      gone.push(labelOf("probes", name));
    }
  }
  if (gone.length > 0) remarks.push(`Left out, since this physics has no place for them: ${gone.join(", ")}.`);
}

/** Takes away the members and the springs, and leaves their curves and points. */
export function dropLinks(draft: Model, remarks: string[], areWalls = false): boolean {
  const names = [
    ...(areWalls ? [] : Object.keys(draft.members ?? {})).map((name) => labelOf("members", name)),
    ...(draft.springs ?? []).map((_, i) => labelOf("springs", i)),
  ];
  delete draft.members;
  delete draft.springs;
  if (names.length > 0) remarks.push(`A ${draft.physics} cannot take over ${names.join(", ")}.`);
  return names.length > 0;
}
