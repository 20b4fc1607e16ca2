// From a solid back to the plane. What a plane model cannot hold is named, never dropped in silence.
import { CATALOGUE, planeCounterpart, solidCounterpart } from "../catalogue/catalogue.ts";
import { dofsIn } from "../dofs.ts";
import { existsIn } from "../fields.ts";
import { attempt, ModelError } from "../finding.ts";
import { inDrawing } from "../geometry/sweep.ts";
import { zOf } from "../geometry/vector.ts";
import { labelOf } from "../labels.ts";
import { tidy } from "../numbers.ts";
import type { PlanePhysics } from "../physics.ts";
import { resolveLoad } from "../resolve/loads.ts";
import { resolveSupport } from "../resolve/supports.ts";
import { Places } from "../resolve/targets.ts";
import type { ConstraintEntry, LoadEntry, Model, SupportEntry, Target, Value } from "../schema.ts";
import { type Sketch, sketchOf } from "../sketch.ts";
import { quote } from "../spelling.ts";
import { type Conversion, changeElement, scaleForces, USUAL_ANGLE, usualDepth } from "./conversion.ts";
import { edited, pairOf, placeOfProbe } from "./draft.ts";
import { holdsSection, isBrace } from "./holds.ts";
import { isPoint, isRevolved, levelOf, sweepOf } from "./places.ts";

const isZero = (value?: Value): boolean => (value ?? 0) === 0;

const isOnEndFace = ({ regions }: Model, entry: { on?: Target[] }): boolean =>
  levelOf(entry) !== undefined && (entry.on ?? []).some((name) => Object.hasOwn(regions, name));

/** An entry as the plane has it, and whether that is all of it. */
type Flat<T> = [entry: T | undefined, whole: boolean];

function flatSupport(model: Model, support: SupportEntry): Flat<SupportEntry> {
  const { level, axes, uz, rx, ry, ...rest } = support;
  if (isBrace(support) || holdsSection(model, support)) return [undefined, true];
  if (isOnEndFace(model, support) || !isZero(rest.direction?.[2])) return [undefined, false];
  return [rest, level === undefined && [uz, rx, ry].every(isZero)];
}

function flatLoad(model: Model, load: LoadEntry, physics: PlanePhysics): Flat<LoadEntry> {
  if (isOnEndFace(model, load)) return [undefined, false];
  const isRing = isRevolved(model);
  const flat = structuredClone(load);
  const lost: (Value | undefined)[] = [];
  if (flat.type === "spin") {
    const [x, y, z] = flat.axis ?? (isRing ? [0, 1, 0] : [0, 0, 1]);
    if (flat.axis && !(isZero(x) && isZero(physics === "axisymmetric" ? z : y))) return [undefined, false];
    delete flat.axis;
    if (physics === "axisymmetric") lost.push(flat.center?.[0], isRing ? flat.center?.[2] : 0);
    if (physics === "axisymmetric") delete flat.center;
    flat.center?.splice(2);
  } else if (flat.type === "moment") {
    if (Array.isArray(flat.value)) {
      lost.push(...flat.value.slice(0, 2));
      flat.value = flat.value[2] ?? 0;
    }
  } else if (Array.isArray(flat.value)) {
    const isTensor = flat.type === "initial-stress" || flat.type === "initial-strain";
    const kept = !isTensor ? 2 : flat.type === "initial-stress" && physics === "plane-stress" ? 3 : 4;
    lost.push(...flat.value.splice(kept));
    if (!lost.every(isZero) && flat.value.every(isZero)) return [undefined, false];
    // A sideways load on a ring is no radial one.
    if (
      isRing &&
      physics === "axisymmetric" &&
      !("axes" in flat && flat.axes === "cylindrical") &&
      !isZero(flat.value[0])
    )
      return [undefined, false];
  }
  if ("axes" in flat) delete flat.axes;
  if ("level" in flat) delete flat.level;
  return [flat, levelOf(load) === undefined && lost.every(isZero)];
}

function flatConstraint(model: Model, given: ConstraintEntry): Flat<ConstraintEntry> {
  const { level, ...constraint } = given;
  const { on, same, terms } = constraint;
  // A tie along one edge says nothing once that edge is a point.
  if (on?.length === 1 && isPoint(model, on[0]) && level === undefined) return [undefined, true];
  const dofs = [same ?? [], terms?.map(({ dof }) => dof) ?? []].flat();
  if (isOnEndFace(model, given) || dofs.some((dof) => !dofsIn(2).includes(dof))) return [undefined, false];
  const flat = terms?.map(({ level: _, ...term }) => term);
  return [
    { ...constraint, ...(flat && { terms: flat }) },
    level === undefined && new Set(terms?.map((term) => term.level)).size < 2,
  ];
}

function flattenConditions(model: Model, draft: Model, physics: PlanePhysics, remarks: string[]): void {
  const [before, after] = [model, draft].map((each) => attempt(() => new Places(each, sketchOf(each).scope)));
  const [gone, changed]: string[][] = [[], []];
  const flatten = <T extends object>(
    key: string,
    list: T[],
    flat: (entry: T) => Flat<T>,
    check?: (entry: T, index: number, places: Places) => unknown,
  ): T[] =>
    list.flatMap((given, i) => {
      const [entry, whole] = flat(given);
      const passes = (each: T, places?: Places): boolean =>
        !check || Boolean(places && attempt(() => check(each, i, places)));
      // What passed its check in the solid and fails it in the plane has, for one, a formula in z.
      const kept = entry && (passes(entry, after) || !passes(given, before));
      if (!kept && (entry || !whole)) gone.push(labelOf(key, i));
      else if (!whole) changed.push(labelOf(key, i));
      return kept ? [entry] : [];
    });
  draft.supports = flatten("supports", draft.supports, (entry) => flatSupport(model, entry), resolveSupport);
  draft.loads = flatten("loads", draft.loads, (entry) => flatLoad(model, entry, physics), resolveLoad);
  draft.constraints &&= flatten("constraints", draft.constraints, (entry) => flatConstraint(model, entry));
  draft.conditions &&= flatten("conditions", draft.conditions, (entry) => [
    entry.level === undefined ? entry : undefined,
    entry.level === undefined,
  ]);
  draft.springs &&= flatten("springs", draft.springs, ({ kz, krx, kry, ...spring }) => [
    [spring.k, spring.kx, spring.ky, spring.kr].every(isZero) ? undefined : spring,
    [kz, krx, kry].every(isZero),
  ]);
  for (const [name, { field }] of Object.entries(draft.probes)) {
    if (existsIn(physics, field)) continue;
    delete draft.probes[name];
    gone.push(labelOf("probes", name));
  }
  if (gone.length > 0) remarks.push(`Left out, since the plane has no place for them: ${gone.join(", ")}.`);
  if (changed.length > 0) remarks.push(`Without their level or their parts out of the plane: ${changed.join(", ")}.`);
}

/** The depth goes back to the thickness, or the angle to a whole ring. `solid` stays if it holds anything else. */
function unsweep(draft: Model, sketch: Sketch, remarks: string[]): void {
  const { solid } = draft;
  if (!solid) return;
  const regions = Object.values(draft.regions);
  const sizeOf = (value: Value = 1): number => sketch.scope.peek(value, "length") ?? 1;
  let isUsual = solid.layers === undefined;
  if (solid.type === "revolve") {
    const degrees = sketch.scope.peek(solid.angle ?? 360, "angle") ?? 360;
    if (scaleForces(draft, 360 / degrees)) remarks.push("Total forces are now those on the whole ring.");
    isUsual &&= solid.angle === USUAL_ANGLE;
  } else if (regions.every(({ thickness }) => thickness === undefined)) {
    if (scaleForces(draft, 1 / sizeOf(solid.depth)))
      remarks.push(`Total forces are now those on a thickness of 1, in place of ${tidy(sizeOf(solid.depth), 6)}.`);
    isUsual &&= solid.from === undefined && solid.depth === usualDepth(sketch);
  } else {
    const sizes = regions.map(({ thickness }) => sizeOf(thickness));
    if (Math.max(...sizes) !== sizeOf(solid.depth) || new Set(sizes).size === 1)
      for (const region of regions) region.thickness = solid.depth;
    else remarks.push("Each part has its own thickness again.");
    isUsual &&= solid.from === undefined;
  }
  if (isUsual) delete draft.solid;
}

export function flattened(model: Model, physics: PlanePhysics): Conversion {
  if (Object.keys(model.elements ?? {}).length > 0)
    throw new ModelError("This is a mesh of solid cells, with no drawing to go back to. It can only be a solid.");
  const sketch = sketchOf(model);
  const [raised] = [...sketch.points].find(([, at]) => zOf(at) !== 0) ?? [];
  if (raised !== undefined)
    throw new ModelError(`A plane model lies in z = 0, and the point ${quote(raised)} does not.`, { on: [raised] });
  const sweep = sweepOf(model, sketch);
  const remarks: string[] = [];
  const result = edited(model, (draft) => {
    draft.physics = physics;
    flattenConditions(model, draft, physics, remarks);
    for (const at of Object.values(draft.points)) if (at[2] === 0) at.splice(2);
    for (const probe of Object.values(draft.probes)) {
      const at = placeOfProbe(sketch, probe);
      if (at && Array.isArray(probe.at) && at.length > 2)
        probe.at = sweep?.type === "revolve" ? pairOf(inDrawing(sweep, at)) : [probe.at[0], probe.at[1]];
      delete probe.level;
    }
    for (const region of Object.values(draft.regions)) {
      const own = planeCounterpart(region.element);
      const element = CATALOGUE[own].refuses?.[physics] ? "Q4" : own;
      if (solidCounterpart(element) !== region.element) remarks.push(`${region.element} becomes ${element}.`);
      changeElement(region, element, 2 / 3, remarks);
    }
    if (Object.keys(draft.members ?? {}).length === 0) unsweep(draft, sketch, remarks);
  });
  return { model: result, remarks: [...new Set(remarks)] };
}
