// Drawn curves that are swept into shells.
import { CATALOGUE } from "../catalogue/catalogue.ts";
import { fault, fieldOf, type Scope } from "../expression/scope.ts";
import { boxOf, type Curve, lengthOf, pointAt } from "../geometry/curve.ts";
import type { Sweep } from "../geometry/sweep.ts";
import { distance, type Vec } from "../geometry/vector.ts";
import type { Model, ShellEntry } from "../schema.ts";
import { quote } from "../spelling.ts";
import { type Drawing, itemOf, lookUp } from "./drawing.ts";
import { negativeRadius } from "./layout.ts";
import { resolveSection, type Section } from "./sections.ts";

/** One curve of a shell. The top of the shell is on the right of the way that it is walked. */
export interface Wall {
  name: string;
  curve: Curve;
  forward: boolean;
}

export interface Shell extends Section {
  walls: Wall[];
  /** Cells along each curve. */
  divisions?: number;
}

const endsOf = ({ curve, forward }: Wall): Vec[] => (forward ? [curve.start, curve.end] : [curve.end, curve.start]);
const reversed = (wall: Wall): Wall => ({ ...wall, forward: !wall.forward });

/** The area that a chain walks anticlockwise round: with its chord, or with the axis if it is revolved. */
function enclosed(chain: Wall[], sweep: Sweep): number {
  const path = chain.flatMap(({ curve, forward }) =>
    Array.from({ length: 17 }, (_, k) => pointAt(curve, forward ? k / 16 : 1 - k / 16)),
  );
  if (sweep.type === "extrude") path.push(path[0]);
  return path.slice(1).reduce((area, [x, y], k) => area + ((x + path[k][0]) / 2) * (y - path[k][1]), 0);
}

/** Curves that follow one another are walked one way, with the outside on top. A chain that has no outside is walked as its first curve is. */
export function orientWalls(curves: [name: string, curve: Curve][], sweep: Sweep, tolerance: number): Wall[] {
  const left = curves.map(([name, curve]): Wall => ({ name, curve, forward: true }));
  const walls: Wall[] = [];
  const take = (at: Vec, end: number): Wall[] => {
    const meets = (wall: Wall): boolean => distance(endsOf(wall)[end], at) <= tolerance;
    const index = left.findIndex((wall) => meets(wall) || meets(reversed(wall)));
    return index < 0 ? [] : left.splice(index, 1).map((wall) => (meets(wall) ? wall : reversed(wall)));
  };
  while (left.length > 0) {
    const chain = left.splice(0, 1);
    for (let length = 0; length < chain.length; ) {
      length = chain.length;
      chain.push(...take(endsOf(chain[length - 1])[1], 0));
      chain.unshift(...take(endsOf(chain[0])[0], 1));
    }
    const size = chain.reduce((sum, { curve }) => sum + lengthOf(curve), 0);
    walls.push(...(enclosed(chain, sweep) < -tolerance * size ? chain.map(reversed) : chain));
  }
  return walls;
}

function resolveShell(
  name: string,
  entry: ShellEntry,
  model: Model,
  scope: Scope,
  drawing: Drawing,
  sweep: Sweep,
): Shell {
  const item = itemOf("shells", name);
  if (entry.curves.length === 0) throw fault(item, "it has no curves to sweep.");
  const curves = [...new Set(entry.curves)].map((each): [string, Curve] => {
    lookUp(model.curves, each, "curve", item);
    return [each, drawing.curves.get(each) as Curve];
  });
  for (const [each, curve] of sweep.type === "revolve" ? curves : []) {
    const { min, max } = boxOf(curve);
    if (min[0] < -drawing.tolerance) throw negativeRadius(itemOf("curves", each), min[0]);
    if (max[0] <= drawing.tolerance) throw fault(item, `${quote(each)} lies on the axis, and sweeps no surface.`);
  }
  const divisions =
    entry.divisions === undefined ? undefined : scope.number(entry.divisions, "number", fieldOf(item, "divisions"));
  if (divisions !== undefined && (divisions < 0.5 || Math.abs(divisions - Math.round(divisions)) > 1e-9))
    throw fault(fieldOf(item, "divisions"), `it needs a whole number from 1 up, but is ${divisions}.`);
  return {
    ...resolveSection(name, entry, model, scope, item),
    walls: orientWalls(curves, sweep, drawing.tolerance),
    divisions: divisions && Math.round(divisions),
  };
}

export function resolveShells(model: Model, scope: Scope, drawing: Drawing, sweep: Sweep): Shell[] {
  const shells = Object.entries(model.shells ?? {}).map(([name, entry]) =>
    resolveShell(name, entry, model, scope, drawing, sweep),
  );
  const owners = new Map<string, string>();
  for (const { name, element, walls } of shells) {
    const item = itemOf("shells", name);
    if (CATALOGUE[element].order !== CATALOGUE[shells[0].element].order)
      throw fault(
        item,
        `${element} and ${shells[0].element} have different nodes along their sides. Use elements of one order.`,
      );
    for (const wall of walls) {
      const other = owners.get(wall.name);
      if (other !== undefined) throw fault(item, `${quote(wall.name)} is already part of ${quote(other)}.`);
      owners.set(wall.name, name);
    }
  }
  return shells;
}

/** With no size given: about 1,200 linear cells. */
export function usualShellSize(shells: Shell[], sweep: Sweep): number {
  const areas = shells.flatMap(({ walls }) =>
    walls.map(({ curve }) => {
      const { min, max } = boxOf(curve);
      return lengthOf(curve) * (sweep.type === "extrude" ? sweep.depth : (sweep.angle * (min[0] + max[0])) / 2);
    }),
  );
  return CATALOGUE[shells[0].element].order * Math.sqrt(areas.reduce((a, b) => a + b) / 1200);
}
