import { fault, fieldOf, type Item, Scope } from "../expression/scope.ts";
import { ModelError } from "../finding.ts";
import { type Box, boxAround, toleranceOf, unionOf } from "../geometry/box.ts";
import { arc, boxOf, type Curve, ellipse, line } from "../geometry/curve.ts";
import { distance, toRadians, type Vec, zOf } from "../geometry/vector.ts";
import { labelOf } from "../labels.ts";
import { isSpatial } from "../physics.ts";
import type { CurveEntry, Model, Pair } from "../schema.ts";
import { quote, suggest } from "../spelling.ts";

/** The points and curves of a model as numbers. Those that cannot be evaluated are left out, so the rest still show. */
export interface Drawing {
  points: Map<string, Vec>;
  curves: Map<string, Curve>;
  /** Round the curves; round the points or nodes if there are none. */
  box: Box;
  tolerance: number;
  errors: ModelError[];
}

export const itemOf = (collection: string, name: string): Item => ({ label: labelOf(collection, name), on: [name] });

/** The entry of a record that a model refers to by name. */
export function lookUp<T>(record: Record<string, T>, name: string, kind: string, item: Item): T {
  if (Object.hasOwn(record, name)) return record[name];
  throw fault(item, `there is no ${kind} ${quote(name)}.${suggest(name, Object.keys(record))}`);
}

export const pointsOf = (entry: CurveEntry): string[] =>
  entry.type === "circle" ? [entry.center] : [entry.from, entry.to];

function resolveCurve(entry: CurveEntry, [first, second]: Vec[], scope: Scope, item: Item): Curve {
  if (entry.type !== "circle" && distance(first, second) === 0) {
    throw fault(
      { ...item, at: first },
      `it has no length: ${quote(entry.from)} and ${quote(entry.to)} are in one place.`,
    );
  }
  if (entry.type === "line") return line(first, second);
  const aspect = scope.positive(entry.aspect ?? 1, "number", fieldOf(item, "aspect"));
  const angle = toRadians(scope.number(entry.angle ?? 0, "angle", fieldOf(item, "angle")));
  if (entry.type === "circle") {
    return ellipse(first, scope.positive(entry.radius, "length", fieldOf(item, "radius")), aspect, angle);
  }
  const sweep = scope.number(entry.sweep, "angle", fieldOf(item, "sweep"));
  if (Math.abs(sweep) >= 360) throw fault(item, `its sweep must lie between -360° and 360°, but is ${sweep}°.`);
  if (Math.abs(zOf(first) - zOf(second)) > 1e-9 * distance(first, second) && Math.abs(sweep) >= 1e-5)
    throw fault(item, `an arc lies in a plane of one z, but ${quote(entry.from)} and ${quote(entry.to)} differ in z.`);
  // Below this the arc is within the drawing's tolerance of its chord, and its centre is too far off to be of use.
  return Math.abs(sweep) < 1e-5 ? line(first, second) : arc(first, second, toRadians(sweep), aspect, angle);
}

const isPlain = (pair: Pair): pair is [number, number, ...number[]] => pair.every((part) => typeof part === "number");

export function resolveDrawing(model: Model, scope: Scope = new Scope(model)): Drawing {
  const points = new Map<string, Vec>();
  const curves = new Map<string, Curve>();
  const errors: ModelError[] = [];
  const attempt = (work: () => void): void => {
    try {
      work();
    } catch (error) {
      if (!(error instanceof ModelError)) throw error;
      errors.push(error);
    }
  };
  for (const collection of ["points", "nodes"] as const) {
    const pairs = model[collection] ?? {};
    for (const name in pairs) {
      const pair = pairs[name];
      // An imported mesh has a great many of these, and they need no evaluating.
      if (isPlain(pair) && (pair.length === 2 || isSpatial(model.physics))) points.set(name, pair);
      else attempt(() => points.set(name, scope.pair(pair, "length", itemOf(collection, name))));
    }
  }
  for (const [name, entry] of Object.entries(model.curves)) {
    attempt(() => {
      const item = itemOf("curves", name);
      for (const point of pointsOf(entry)) lookUp(model.points, point, "point", item);
      const at = pointsOf(entry).map((point) => points.get(point));
      if (at.every((point) => point !== undefined)) curves.set(name, resolveCurve(entry, at, scope, item));
    });
  }
  const box = curves.size > 0 ? unionOf([...curves.values()].map(boxOf)) : boxAround(points.values());
  return { points, curves, box, tolerance: toleranceOf(box), errors };
}
