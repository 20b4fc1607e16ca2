import { fault, type Item } from "../expression/scope.ts";
import { type Loop, reversed, signedArea } from "../geometry/loop.ts";
import type { Model, RegionEntry } from "../schema.ts";
import { quote } from "../spelling.ts";
import { type Drawing, itemOf, lookUp } from "./drawing.ts";

/**
 * Finds which way each curve of a loop is walked, from the names of their ends. If the loop is open, `forwards` goes
 * as far as it can, and `at` is the point where it stops.
 */
export function walk(curves: string[][]): { forwards: boolean[]; at?: string } {
  const [ahead, back] = curves[0].map((start) => {
    const forwards: boolean[] = [];
    let at = start;
    for (const ends of curves) {
      if (!ends.includes(at)) break;
      forwards.push(ends[0] === at);
      at = ends[ends[0] === at ? 1 : 0];
    }
    return at === start && forwards.length === curves.length ? { forwards } : { forwards, at };
  });
  return ahead.at === undefined || (back.at !== undefined && ahead.forwards.length >= back.forwards.length)
    ? ahead
    : back;
}

function chain(names: string[], what: string, model: Model, drawing: Drawing, item: Item): Loop {
  if (names.length === 0) throw fault(item, `${what} has no curves.`);
  const steps = names.map((name, i) => {
    const entry = lookUp(model.curves, name, "curve", item);
    const curve = drawing.curves.get(name);
    if (!curve) throw fault(item, `its curve ${quote(name)} cannot be drawn.`);
    if (names.indexOf(name) < i) throw fault({ ...item, on: [name] }, `${what} lists ${quote(name)} twice.`);
    if (entry.type === "circle" && names.length > 1) {
      throw fault(
        { ...item, on: [name] },
        `the circle ${quote(name)} is a whole loop, but ${what} lists other curves too.`,
      );
    }
    return { name, curve, ends: entry.type === "circle" ? [name, name] : [entry.from, entry.to] };
  });
  const { forwards, at } = walk(steps.map(({ ends }) => ends));
  if (at !== undefined) {
    const [last, next] = [names[forwards.length - 1], names[forwards.length % names.length]];
    throw fault(
      { ...item, on: [last, next], at: drawing.points.get(at) },
      `${what} is not closed: ${quote(last)} ends at ${quote(at)}, and ${quote(next)} does not go on from there.`,
    );
  }
  return steps.map(({ name, curve }, i) => ({ name, curve, forward: forwards[i] }));
}

/** A region's boundary and then its holes, each walked with the region on its left and from its first curve. */
export function resolveLoops(name: string, region: RegionEntry, model: Model, drawing: Drawing): Loop[] {
  return [region.boundary, ...(region.holes ?? [])].map((names, i) => {
    const loop = chain(names, i === 0 ? "its boundary" : `its hole ${i}`, model, drawing, itemOf("regions", name));
    return signedArea(loop) > 0 === (i === 0) ? loop : reversed([...loop.slice(1), loop[0]]);
  });
}
