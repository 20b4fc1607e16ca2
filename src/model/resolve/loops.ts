import { fault, type Item } from "../expression/scope.ts";
import { type Loop, reversed, signedArea } from "../geometry/loop.ts";
import type { Model, RegionEntry } from "../schema.ts";
import { quote } from "../spelling.ts";
import { type Drawing, itemOf, lookUp } from "./drawing.ts";

/** Finds which way each listed curve is walked, so that each starts where the last one ended. */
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
  const startsForward =
    steps.length === 1 || steps[1].ends.includes(steps[0].ends[1]) || !steps[1].ends.includes(steps[0].ends[0]);
  const start = steps[0].ends[startsForward ? 0 : 1];
  let at = start;
  const open = (last: string, next: string): Error =>
    fault(
      { ...item, on: [last, next], at: drawing.points.get(at) },
      `${what} is not closed: ${quote(last)} ends at ${quote(at)}, and ${quote(next)} does not go on from there.`,
    );
  const loop = steps.map(({ name, curve, ends }, i) => {
    if (!ends.includes(at)) throw open(names[i - 1], name);
    const forward = ends[0] === at;
    at = ends[forward ? 1 : 0];
    return { name, curve, forward };
  });
  if (at !== start) throw open(names[names.length - 1], names[0]);
  return loop;
}

/** A region's boundary and then its holes, each walked with the region on its left and from its first curve. */
export function resolveLoops(name: string, region: RegionEntry, model: Model, drawing: Drawing): Loop[] {
  return [region.boundary, ...(region.holes ?? [])].map((names, i) => {
    const loop = chain(names, i === 0 ? "its boundary" : `its hole ${i}`, model, drawing, itemOf("regions", name));
    return signedArea(loop) > 0 === (i === 0) ? loop : reversed([...loop.slice(1), loop[0]]);
  });
}
