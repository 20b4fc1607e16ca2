import type { SetEntry, Target } from "../../../model/schema.ts";
import { indexOf, ownerOf } from "../deck.ts";

/** Gives each name once. A deck has a name space for each kind of thing, and a model one, which node numbers are in too. */
export class Names {
  private readonly taken = new Set(["__proto__"]);
  private readonly repeats = new Map<string, number>();

  claim(wanted: string, kind: string): string {
    const base = /^\d+$/.test(wanted) ? `#${wanted}` : wanted;
    let name = base;
    while (this.taken.has(name)) {
      const count = (this.repeats.get(`${kind} ${base}`) ?? 0) + 1;
      this.repeats.set(`${kind} ${base}`, count);
      name = `${base} (${kind}${count > 1 ? ` ${count}` : ""})`;
    }
    this.taken.add(name);
    return name;
  }
}

/** Sides are slots. */
type Kind = "nodes" | "cells" | "sides";

/** The model's sets, and the shortest way to say `on` with them. */
export class Sets {
  readonly entries: Record<string, SetEntry> = {};
  /** By kind and lowest member. */
  private readonly known = new Map<string, { name: string; members: number[] }[]>();

  constructor(readonly names: Names) {}

  add(kind: Kind, wanted: string, members: number[]): string {
    const name = this.names.claim(wanted, kind === "cells" ? "elements" : kind === "sides" ? "surface" : kind);
    this.entries[name] =
      kind === "sides" ? { sides: members.map((side) => [ownerOf(side), indexOf(side) + 1]) } : { [kind]: members };
    this.offer(kind, name, members);
    return name;
  }

  /** Lets `on` use a name that stands for these members. */
  offer(kind: Kind, name: string, members: number[]): void {
    const key = `${kind} ${members.reduce((a, b) => Math.min(a, b), Infinity)}`;
    const alike = this.known.get(key) ?? [];
    // A few will do, and keep the search short.
    if (alike.length < 32) alike.push({ name, members });
    this.known.set(key, alike);
  }

  /** The deck's own sets as far as they fit. What is left is a few node numbers, or a new set. */
  on(kind: Kind, members: number[], purpose: string): Target[] {
    const left = new Set(members);
    const fitting = members.flatMap((member) => this.known.get(`${kind} ${member}`) ?? []);
    const whole = new Set(members);
    const on: Target[] = [];
    for (const { name, members: list } of fitting.sort((a, b) => b.members.length - a.members.length)) {
      if (list.length > whole.size || on.length >= 8) continue;

      if (!list.every((member) => whole.has(member)) || !list.some((member) => left.has(member))) continue;
      on.push(name);
      for (const member of list) left.delete(member);
    }
    if (left.size === 0) return on;
    return kind === "nodes" && left.size <= 8 ? [...on, ...left] : [this.add(kind, purpose, members)];
  }
}

/** The items that share each key, in the order in which the keys first come. */
export function grouped<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}
