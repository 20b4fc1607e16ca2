import { fault, type Item } from "../expression/scope.ts";
import { ModelError } from "../finding.ts";
import type { Model, Target } from "../schema.ts";
import { quote, suggest } from "../spelling.ts";

/** What a name stands for. In an explicit mesh, nodes are points, sides are curves and cells are regions. */
export type Kind = "point" | "curve" | "region" | "member";

/** The names that a support or a load is on, by kind. */
export type Targets = Record<Kind, string[]>;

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
  enter(Object.keys({ ...model.regions, ...model.elements }), "region");
  enter(Object.keys(model.members ?? {}), "member");
  for (const [name, set] of Object.entries(model.sets ?? {})) {
    enter([name], set.sides ? "curve" : set.cells ? "region" : "point");
  }
  return kinds;
}

export function resolveTargets(on: Target[], allowed: Kind[], kinds: Map<string, Kind>, item: Item): Targets {
  if (on.length === 0) throw fault(item, "the edge, point or part that it was on is gone.");
  const targets: Targets = { point: [], curve: [], region: [], member: [] };
  for (const name of new Set(on.map(String))) {
    const kind = kinds.get(name);
    if (!kind) throw fault(item, `there is no point, curve or region ${quote(name)}.${suggest(name, kinds.keys())}`);
    if (!allowed.includes(kind)) {
      throw fault(
        item,
        `it goes on ${allowed.map((each) => `${each}s`).join(" or ")}, but ${quote(name)} is a ${kind}.`,
      );
    }
    targets[kind].push(name);
  }
  return targets;
}
