// A three-way merge of models: `own`, with the changes that lead from `base` to `edit`.
import { mapValues } from "../../overrides.ts";
import type { Model, Target } from "../../schema.ts";

type Fields = Record<string, unknown>;
const isFields = (value: unknown): value is Fields =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** Equal as data, in whatever order the keys are. What both share, such as a large mesh, is not looked into. */
export function isEqual(a: unknown, b: unknown): boolean {
  if (a === b || typeof a !== "object" || typeof b !== "object" || !a || !b) return a === b;
  return Object.keys({ ...a, ...b }).every((key) => isEqual((a as Fields)[key], (b as Fields)[key]));
}

/** Key by key, and a vector part by part. Where both have changed a value, the edit is the later. */
function merged(base: unknown, own: unknown, edit: unknown, key = ""): unknown {
  if (isEqual(base, edit)) return own;
  if (isEqual(base, own)) return edit;
  if (edit === undefined) return typeof own === "object" ? undefined : own;
  if (key === "value" && Array.isArray(base) && Array.isArray(own) && Array.isArray(edit))
    return Array.from({ length: Math.max(own.length, edit.length) }, (_, k) => merged(base[k], own[k], edit[k]) ?? 0);
  if (!isFields(own) || !isFields(edit) || own.type !== edit.type) return edit;
  const before = isFields(base) ? base : {};
  const fields = mapValues({ ...own, ...edit }, (_, name) => merged(before[name], own[name], edit[name], name));
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined));
}

interface Entry {
  type?: string;
  on?: Target[];
}

const isKin = (a: Entry, b: Entry): boolean => a.type === b.type && isEqual(a.on, b.on);

/** Takes out of a list the first entry that passes a test, trying each test in turn. */
function take<T>(list: T[], ...tests: ((entry: T) => boolean)[]): T | undefined {
  const index = tests.map((test) => list.findIndex(test)).find((found) => found >= 0);
  return index === undefined ? undefined : list.splice(index, 1)[0];
}

/** An entry that is still in `source` was not deleted: it has only become something that has no place here. */
function mergedList(base: Entry[], own: Entry[], edit: Entry[], source: Entry[]): Entry[] {
  const [added, free] = [[...edit], [...own]];
  const removed = base.filter((entry) => {
    if (!take(added, (other) => isEqual(entry, other))) return true;
    take(free, (other) => isEqual(entry, other));
    return false;
  });
  const changes = new Map<Entry, Entry[]>();
  for (const old of removed) {
    const isLike = (other: Entry): boolean => isKin(old, other);
    const mine = take(free, (other) => isEqual(old, other), isLike);
    if (!mine) continue;
    const isMoved = (other: Entry): boolean => isEqual({ ...old, on: other.on }, other);
    const heir = take(added, isLike, isMoved);
    if (heir) changes.set(mine, [merged(old, mine, heir) as Entry]);
    else if (source.filter(isLike).length <= edit.filter(isLike).length) changes.set(mine, []);
  }
  return [...own.flatMap((entry) => changes.get(entry) ?? [entry]), ...added];
}

const LISTS = ["supports", "loads", "springs", "constraints", "conditions"] as const;

/** `edit` was converted from `source`, a model in another physics. */
export function mergedModel(base: Model, own: Model, edit: Model, source: Model): Model {
  const hidden = Object.entries(base.probes).filter(([name]) => Object.hasOwn(source.probes, name));
  const probes = { ...Object.fromEntries(hidden), ...edit.probes };
  const result = { ...(merged(base, own, { ...edit, probes }) as Fields) };
  for (const key of LISTS) {
    const [before, mine, after, given] = [base, own, edit, source].map((model) => (model[key] ?? []) as Entry[]);
    const list = mergedList(before, mine, after, given);
    if (list.length > 0 || key === "supports" || key === "loads") result[key] = list;
    else delete result[key];
  }
  return result as Model;
}
