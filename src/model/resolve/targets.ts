import { fault, type Item, type Scope } from "../expression/scope.ts";
import { ModelError } from "../finding.ts";
import { partsOf } from "../parts.ts";
import { isSurface } from "../physics.ts";
import type { Model, Target, Value } from "../schema.ts";
import { quote, suggest } from "../spelling.ts";
import { isSwept, resolveLevel } from "./solid.ts";

/**
 * What a name stands for in the mesh: a point for nodes, a curve for the sides of cells, a region for cells. In a solid
 * the sides are faces, and an edge is a line of it.
 */
export type Kind = "point" | "edge" | "curve" | "region" | "member";

/** The names that a support or a load is on, by kind. */
export type Targets = Record<Kind, string[]>;

export const noTargets = (): Targets => ({ point: [], edge: [], curve: [], region: [], member: [] });

/** The one name space of points, curves, regions and members. */
export function nameSpace(model: Model): Map<string, Kind> {
  const kinds = new Map<string, Kind>();
  const enter = (names: string[], kind: Kind): void => {
    for (const name of names) {
      if (kinds.has(name)) {
        throw new ModelError(
          `The name ${quote(name)} is used for both a ${kinds.get(name)} and a ${kind}. Each needs its own.`,
          { on: [name] },
        );
      }
      kinds.set(name, kind);
    }
  };
  enter(Object.keys(model.points), "point");
  enter(Object.keys(model.nodes ?? {}), "point");
  enter(Object.keys(model.curves), "curve");
  enter(Object.keys(partsOf(model)), "region");
  enter(Object.keys(model.members ?? {}), "member");
  for (const [name, set] of Object.entries(model.sets ?? {})) {
    enter(
      [name],
      set.sides || (set.edges && isSurface(model.physics))
        ? "curve"
        : set.cells
          ? "region"
          : set.edges
            ? "edge"
            : "point",
    );
  }
  return kinds;
}

export function resolveTargets(
  on: Target[],
  allowed: Kind[],
  kinds: Pick<Map<string, Kind>, "get" | "keys">,
  item: Item,
  word: (kind: Kind) => string = String,
): Targets {
  if (on.length === 0) throw fault(item, "the edge, point or part that it was on is gone.");
  const targets = noTargets();
  for (const name of new Set(on.map(String))) {
    const kind = kinds.get(name);
    if (!kind) throw fault(item, `there is no point, curve or region ${quote(name)}.${suggest(name, kinds.keys())}`);
    if (!allowed.includes(kind)) {
      const found = `${word(kind) === "edge" ? "an" : "a"} ${word(kind)}`;
      throw fault(
        item,
        `it goes on ${allowed.map((each) => `${word(each)}s`).join(" or ")}, but ${quote(name)} is ${found}.`,
      );
    }
    targets[kind].push(name);
  }
  return targets;
}

/** The name that a swept mesh gives to a point, a curve or a region of the drawing at one level. */
export const atLevel = (name: string, level: number): string => `${name}@${level}`;

/** What the parts of a drawing become: all along the sweep, and at one level of it. */
const ALONG: Partial<Record<Kind, Kind>> = { point: "edge" };
const AT_LEVEL: Partial<Record<Kind, Kind>> = { curve: "edge", region: "curve" };

/** A shell is a mesh of plane cells: its curves sweep cells, and its points their sides. */
const ALONG_SHELL: Partial<Record<Kind, Kind>> = { point: "curve", curve: "region" };

/** Looks up what supports, loads and constraints are on. */
export class Places {
  readonly kinds: Map<string, Kind>;
  private readonly swept: boolean;

  constructor(
    readonly model: Model,
    readonly scope: Scope,
  ) {
    this.kinds = nameSpace(model);
    this.swept = isSwept(model);
  }

  find(on: Target[], level: Value | undefined, allowed: Kind[], item: Item): Targets {
    const { kinds, swept } = this;
    if (level !== undefined && !swept)
      throw fault(
        item,
        'it is on one "level" of an extruded or revolved solid, and this model is none. Remove it, or make the model a solid.',
      );
    const isShell = swept && this.model.physics === "shell";
    if (this.model.physics !== "solid" && !isShell)
      return resolveTargets(
        on,
        allowed.filter((kind) => kind !== "edge"),
        kinds,
        item,
      );
    const [along, across] = isShell ? [ALONG_SHELL, {}] : [ALONG, AT_LEVEL];
    const becomes: Partial<Record<Kind, Kind>> = !swept ? {} : level === undefined ? along : across;
    const get = (name: string): Kind | undefined => {
      const kind = kinds.get(name);
      return kind && (becomes[kind] ?? kind);
    };
    const word = (kind: Kind): string =>
      (isShell ? { curve: "edge", region: "face" } : { curve: "face" })[kind as "curve"] ?? kind;
    const possible = isShell
      ? allowed.filter((kind) => kind !== "edge" && (kind !== "region" || level === undefined))
      : allowed;
    const targets = resolveTargets(on, possible, { get, keys: () => kinds.keys() }, item, word);
    if (level === undefined) return targets;
    const share = resolveLevel(level, this.scope, item);
    for (const names of Object.values(targets))
      names.splice(0, names.length, ...names.map((name) => atLevel(name, share)));
    return targets;
  }
}
