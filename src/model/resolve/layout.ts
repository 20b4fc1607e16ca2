import { bondFault, CATALOGUE, type ElementName } from "../catalogue/catalogue.ts";
import { fault, type Item } from "../expression/scope.ts";
import { ModelError } from "../finding.ts";
import { boxContains, unionOf } from "../geometry/box.ts";
import { boxOf, lengthOf, pointAt } from "../geometry/curve.ts";
import { meetings, neighbours, runsAlong } from "../geometry/intersect.ts";
import { areaContains, type Loop, loopContains, type Step } from "../geometry/loop.ts";
import { distance, type Vec } from "../geometry/vector.ts";
import { formatPoint, tidy } from "../numbers.ts";
import type { Model } from "../schema.ts";
import { quote } from "../spelling.ts";
import { type Drawing, itemOf } from "./drawing.ts";

/** Without its element, only a region's shape is checked. */
interface Region {
  name: string;
  loops: Loop[];
  element?: ElementName;
}

/** A curve where a region uses it. Loop 0 is the boundary. */
interface Use extends Step {
  region: Region;
  loop: number;
}

function collision(a: Use, b: Use, at: Vec): ModelError {
  const [first, second] = a.loop <= b.loop ? [a, b] : [b, a];
  const curves = `${quote(first.name)} and ${quote(second.name)} cross or touch at ${formatPoint(at)}`;
  const place = { on: [a.name, b.name], at };
  if (a.region !== b.region) {
    return new ModelError(
      `Regions ${quote(first.region.name)} and ${quote(second.region.name)} overlap or touch: ${curves}. ` +
        "Move them apart, or bond them by letting both use the same curve.",
      place,
    );
  }
  const what =
    a.loop === b.loop
      ? `its ${a.loop === 0 ? "boundary" : `hole ${a.loop}`} crosses itself`
      : first.loop === 0
        ? "a hole lies across its edge"
        : "two of its holes overlap";
  return fault({ ...itemOf("regions", a.region.name), ...place }, `${what}: ${curves}.`);
}

/** Curves may meet only at a point that both name as an end. */
function checkCrossings(uses: Use[], model: Model, { points, tolerance }: Drawing): void {
  const endsOf = ({ name }: Use): string[] => {
    const entry = model.curves[name];
    return entry.type === "circle" ? [] : [entry.from, entry.to];
  };
  for (const { name, curve } of uses) {
    if (lengthOf(curve) <= 4 * tolerance) {
      throw fault(
        { ...itemOf("curves", name), at: curve.start },
        "it is too short to mesh beside the rest of the drawing.",
      );
    }
  }
  for (const [a, b] of neighbours(uses, tolerance)) {
    const shared = endsOf(a).flatMap((end) => (endsOf(b).includes(end) ? [points.get(end) ?? a.curve.start] : []));
    const stray = meetings(a.curve, b.curve, tolerance).find((at) =>
      shared.every((end) => distance(at, end) > tolerance),
    );
    if (stray) throw collision(a, b, stray);
    if (runsAlong(a.curve, b.curve, tolerance)) throw collision(a, b, pointAt(a.curve, 0.5));
  }
}

const middleOf = (loop: Loop): Vec => pointAt(loop[0].curve, 0.5);

function checkHoles({ name, loops: [boundary, ...holes] }: Region): void {
  const boxes = holes.map((hole) => unionOf(hole.map((step) => boxOf(step.curve))));
  for (const [i, hole] of holes.entries()) {
    const at = middleOf(hole);
    const item = { ...itemOf("regions", name), on: hole.map((step) => step.name), at };
    if (!hole.every((step) => loopContains(boundary, pointAt(step.curve, 0.5)))) {
      throw fault(item, `the hole ${quote(hole[0].name)} lies outside its boundary.`);
    }
    const outer = holes.find((other, j) => j !== i && boxContains(boxes[j], at) && loopContains(other, at));
    if (outer) throw fault(item, `the hole ${quote(hole[0].name)} lies inside the hole ${quote(outer[0].name)}.`);
  }
}

function overlap(a: Region, b: Region, { name, curve }: Step): ModelError {
  const at = pointAt(curve, 0.5);
  return new ModelError(
    `Regions ${quote(a.name)} and ${quote(b.name)} overlap at ${formatPoint(at)}. ` +
      "Where one lies inside another, list its boundary among the other's holes.",
    { on: [name], at },
  );
}

function checkBond(uses: Use[]): void {
  for (const [i, a] of uses.entries()) {
    for (const b of uses.slice(0, i)) {
      if (a.region === b.region) throw fault(itemOf("regions", a.region.name), `it uses ${quote(a.name)} twice.`);
      if (a.forward === b.forward) throw overlap(b.region, a.region, a);
      const [first, second] = [a, b].map(({ region }) => region.element && CATALOGUE[region.element].order);
      if (first !== second) {
        const both = [b, a].map(({ region }) => `${quote(region.name)} (${region.element})`).join(" and ");
        throw new ModelError(`Regions ${both} are bonded along ${quote(a.name)}, so they need elements of one order.`, {
          on: [a.name],
        });
      }
      if (
        new Set([a, b].map(({ region }) => region.element && CATALOGUE[region.element].shape === "tetrahedron")).size >
        1
      )
        throw fault(
          itemOf("curves", a.name),
          "it bonds tetrahedra to bricks or wedges, whose faces there have four corners. Use tetrahedra for both, or for neither.",
        );
      const [dx, dy] = [0, 1].map((k) => Math.abs(a.curve.end[k] - a.curve.start[k]));
      const reason = a.region.element && b.region.element && bondFault(a.region.element, b.region.element, dx < dy);
      if (reason) throw fault(itemOf("curves", a.name), `it bonds two regions, but ${reason}.`);
    }
  }
}

/** Checks that the regions lie side by side, with their holes inside them. */
export function checkLayout(regions: Region[], model: Model, drawing: Drawing): void {
  const byCurve = new Map<string, Use[]>();
  for (const region of regions) {
    for (const [loop, steps] of region.loops.entries()) {
      for (const step of steps) byCurve.set(step.name, [...(byCurve.get(step.name) ?? []), { ...step, region, loop }]);
    }
  }
  const curves = [...byCurve.values()];
  checkCrossings(
    curves.map(([use]) => use),
    model,
    drawing,
  );
  curves.forEach(checkBond);
  regions.forEach(checkHoles);
  for (const region of regions) {
    const box = unionOf(region.loops[0].map((step) => boxOf(step.curve)));
    for (const uses of curves) {
      if (uses.some((use) => use.region === region)) continue;
      const at = pointAt(uses[0].curve, 0.5);
      if (boxContains(box, at) && areaContains(region.loops, at)) throw overlap(region, uses[0].region, uses[0]);
    }
  }
}

/** For an axisymmetric model. */
export function checkRadii(regions: Region[], { tolerance }: Drawing): void {
  for (const { name, curve } of regions.flatMap(({ loops }) => loops[0])) {
    const { min, max } = boxOf(curve);
    if (min[0] >= -tolerance) continue;
    const at = [curve.start, curve.end].find(([x]) => x === min[0]) ?? ([min[0], (min[1] + max[1]) / 2] as const);
    throw negativeRadius({ ...itemOf("curves", name), at }, min[0]);
  }
}

export function negativeRadius(item: Item, x: number): ModelError {
  return fault(
    item,
    `it reaches x = ${tidy(x, 6)}, but in an axisymmetric or revolved model x is the radius, and cannot be negative.`,
  );
}
