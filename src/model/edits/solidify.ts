// From a plane model to the solid that gives the same answer, as nearly as one can.
import { planeCounterpart, solidCounterpart } from "../catalogue/catalogue.ts";
import { attempt, ModelError } from "../finding.ts";
import { tidy } from "../numbers.ts";
import type { Physics } from "../physics.ts";
import { isOrthotropic, resolveMaterial } from "../resolve/materials.ts";
import type { LoadEntry, Model, SolidEntry, SupportEntry, Value } from "../schema.ts";
import { type Sketch, sketchOf } from "../sketch.ts";
import { quote } from "../spelling.ts";
import { type Conversion, changeElement, scaleForces, USUAL_ANGLE, usualDepth } from "./conversion.ts";
import { edited } from "./draft.ts";
import {
  cutFaces,
  extrusionHolds,
  frameSupports,
  holdsSection,
  isBrace,
  isClamp,
  isOnAxis,
  ringHolds,
} from "./holds.ts";
import { isPoint } from "./places.ts";

/** Gives orthotropic materials the constants that a physics needs, as though they were alike in every direction across the fibres. */
export function completeMaterials(draft: Model, physics: Physics, remarks: string[]): void {
  const { scope } = sketchOf(draft);
  for (const [name, material] of Object.entries(draft.materials)) {
    if (!isOrthotropic(material) || physics === "plane-stress") continue;
    const { E2, nu12, G12 } = material;
    const shear = physics === "solid" && { G13: G12, G23: G12 };
    const guesses = [
      { E3: E2, nu13: nu12, nu23: 0.3, ...shear },
      { E3: E2, nu13: 0, nu23: 0, ...shear },
    ];
    const guess =
      guesses.find((each) => attempt(() => resolveMaterial(name, { ...each, ...material }, physics, scope))) ??
      guesses[0];
    const added = Object.entries(guess).filter(([key, value]) => value !== undefined && !(key in material));
    Object.assign(material, Object.fromEntries(added));
    if (added.length > 0)
      remarks.push(`Check ${added.map(([key]) => key).join(", ")} of ${quote(name)}: they are guesses.`);
  }
}

function checkSweepable(model: Model, type: SolidEntry["type"], { box, tolerance }: Sketch): void {
  const refuse = (why: string): never => {
    throw new ModelError(`This model cannot be ${type}d: ${why}`);
  };
  if (model.nodes) refuse("it is a list of nodes and elements, and only a drawing can be swept.");
  if (Object.keys(model.members ?? {}).length > 0)
    refuse(
      Object.keys(model.regions).length > 0
        ? "it has both parts and members, and a bar or a beam has no area to sweep. Draw the members as parts, or delete them."
        : 'a bar or a beam has no area to sweep. The physics "Solid (3D)" makes it a space frame.',
    );
  if (model.springs?.length)
    refuse("a spring acts on a point, and each point would become an edge. Delete the springs.");
  if (model.loads.some((load) => load.type === "moment")) refuse("a solid has no rotations for a moment to act on.");
  if (type === "extrude") return;
  if (box.min[0] < -tolerance)
    refuse(`it turns about the y axis, and reaches across it to x = ${tidy(box.min[0], 6)}. Move it to the right.`);
  if (model.constraints?.some(({ same, terms = [] }) => [same, ...terms.map(({ dof }) => dof)].includes("ux")))
    refuse("a constraint on ux would not follow the radius. Delete it.");
}

/** The depth that the parts' thickness gives, and how many times as much of the body that is. */
function depthOf(model: Model, sketch: Sketch, remarks: string[]): { depth: Value; growth: number } {
  const given = Object.values(model.regions).map(({ thickness }) => thickness);
  const sizeOf = (value: Value = 1): number => sketch.scope.peek(value, "length") ?? 1;
  if (given.every((thickness) => thickness === undefined)) {
    const depth = model.solid?.type === "extrude" ? model.solid.depth : usualDepth(sketch);
    return { depth, growth: sizeOf(depth) };
  }
  const depth = given.reduce((a, b) => (sizeOf(b) > sizeOf(a) ? b : a)) ?? 1;
  if (given.some((thickness) => sizeOf(thickness) !== sizeOf(depth)))
    remarks.push(
      "The parts differ in thickness, but a solid has one depth: all take the greatest, so the answer changes.",
    );
  return { depth, growth: 1 };
}

function extrude(draft: Model, sketch: Sketch, isLong: boolean, remarks: string[]): void {
  const { depth, growth } = depthOf(draft, sketch, remarks);
  draft.solid = { ...(draft.solid?.type === "extrude" && draft.solid), type: "extrude", depth };
  if (scaleForces(draft, growth))
    remarks.push(`Total forces are ${tidy(growth, 4)} times what they were, as the depth is, so the stresses stay.`);
  for (const support of draft.supports)
    if (isClamp(support) && !support.on.some((name) => isPoint(draft, name))) support.uz = 0;
  const holds = extrusionHolds(draft, isLong);
  draft.supports.push(...holds);
  if (holds.length > 0)
    remarks.push(
      isLong
        ? "Both end faces are held along z, as plane strain assumes."
        : "The middle plane is held along z. Delete that support to let it bend out of its plane.",
    );
  for (const probe of Object.values(draft.probes)) probe.level = 0.5;
}

/** A face on the axis has no normal, and to hold along it was to hold the radius. */
function offAxis(support: SupportEntry, sketch: Sketch): SupportEntry[] {
  const { un, symmetry, ...rest } = support;
  const isNormal = (un !== undefined || symmetry) && support.angle === undefined && !support.direction;
  const [on, others] = [true, false].map((wanted) => support.on.filter((name) => isOnAxis(sketch, name) === wanted));
  if (!isNormal || on.length === 0) return [support];
  return [...(others.length > 0 ? [{ ...support, on: others }] : []), { ...rest, on, ux: 0 }];
}

/** Gravity keeps its direction, and a spin has its own axis. */
export const inRingAxes = (load: LoadEntry): LoadEntry =>
  load.type === "spin" ||
  load.type === "moment" ||
  load.type === "lack-of-fit" ||
  load.type === "nodal-temperature" ||
  (load.type === "gravity" && !/\bx\b/.test(String(load.value)))
    ? load
    : { ...load, axes: "cylindrical" };

/** Cut faces in one plane, or none, leave it free to slide. An expression may come to either. */
const needsRingHold = (angle: Value): boolean => typeof angle === "string" || angle % 180 === 0;

function revolve(draft: Model, sketch: Sketch, remarks: string[]): void {
  const solid = draft.solid?.type === "revolve" ? draft.solid : { type: "revolve" as const, angle: USUAL_ANGLE };
  const { angle = 360 } = solid;
  const degrees = sketch.scope.peek(angle, "angle") ?? 360;
  draft.solid = solid;
  draft.loads = draft.loads.map(inRingAxes);
  draft.supports = draft.supports
    .flatMap((support) => offAxis(support, sketch))
    .map((support) => ({ ...support, axes: "cylindrical", ...(isClamp(support) && { uz: 0 }) }));
  if (needsRingHold(angle)) draft.supports.push(...ringHolds(draft));
  if (degrees < 360 && Object.keys(draft.regions).length > 0) {
    draft.supports.push(...cutFaces(draft));
    remarks.push(`This is ${tidy(degrees, 6)}° of the ring, with symmetry on its cut faces.`);
  }
  if (scaleForces(draft, degrees / 360)) remarks.push("Total forces are that share of the ring's.");
  if (Object.values(draft.regions).some(({ material }) => isOrthotropic(draft.materials[material] ?? {})))
    remarks.push(
      "An orthotropic material keeps the axes x, y and z, and does not turn with the ring, so the answer changes.",
    );
}

/** An equation takes one vertex of each point's edge, and a tie makes the rest of the edge follow it. */
function liftEquations(draft: Model, level: number): void {
  const terms = (draft.constraints ?? []).flatMap(({ terms = [] }) => terms);
  const ties = new Map(terms.map(({ at, dof }) => [`${dof} ${at}`, { on: [at], same: dof }]));
  for (const term of terms) term.level = level;
  draft.constraints?.push(...ties.values());
}

/** Extrudes or revolves a plane model. */
export function swept(model: Model, type: SolidEntry["type"]): Conversion {
  const sketch = sketchOf(model);
  checkSweepable(model, type, sketch);
  const remarks: string[] = [];
  const result = edited(model, (draft) => {
    draft.physics = "solid";
    if (type === "extrude") extrude(draft, sketch, model.physics === "plane-strain", remarks);
    else revolve(draft, sketch, remarks);
    liftEquations(draft, type === "extrude" ? 0.5 : 0);
    for (const region of Object.values(draft.regions)) {
      const element = solidCounterpart(region.element);
      if (planeCounterpart(element) !== region.element)
        remarks.push(`${region.element} has no solid counterpart, and ${element} is the nearest.`);
      changeElement(region, element, 3 / 2, remarks);
    }
    completeMaterials(draft, "solid", remarks);
    if (Object.values(draft.probes).some(({ field }) => ["s1", "s2", "e1", "e2"].includes(field)))
      remarks.push("The probes' principal values are now ranked among three.");
  });
  return { model: result, remarks: [...new Set(remarks)] };
}

/** A model of bars, beams and springs, lying in z = 0. */
export function spaceFrame(model: Model): Conversion {
  const supports = frameSupports(model);
  const remarks = [
    ...(model.supports.length > 0 ? ["The supports also hold it out of its plane."] : []),
    ...(supports.length > model.supports.length ? ["A new support braces the free joints along z."] : []),
  ];
  return { model: { ...model, physics: "solid", supports }, remarks };
}

/**
 * Revolves by another angle. What goes all the way round keeps its intensity, so its total follows the angle; and the cut
 * faces have symmetry while there are any.
 */
export function withAngle(model: Model, angle: Value): Conversion {
  const { solid } = model;
  if (solid?.type !== "revolve") return { model, remarks: [] };
  const { scope } = sketchOf(model);
  const now = scope.positive(angle, "angle", { label: "Angle" });
  if (now > 360) throw new ModelError("Angle: a whole turn is 360°, and it cannot be more.");
  const was = scope.peek(solid.angle ?? 360, "angle") ?? now;
  const remarks: string[] = [];
  const result = edited(model, (draft) => {
    draft.solid = { ...solid, angle };
    const isRing = (load: LoadEntry): boolean =>
      load.type === "force" && load.axes === "cylindrical" && load.level === undefined;
    if (scaleForces(draft, now / was, isRing))
      remarks.push("Total forces round the ring follow the angle, so the stresses stay.");
    const isCut = (support: SupportEntry): boolean =>
      holdsSection(draft, support) && (support.level === 0 || support.level === 1);
    const isSector = [0, 1].every((level) => draft.supports.some((each) => isCut(each) && each.level === level));
    if (now === 360 && isSector) draft.supports = draft.supports.filter((support) => !isCut(support));
    if (isSector && needsRingHold(angle)) draft.supports.push(...ringHolds(draft));
    if (was === 360 && now < 360 && draft.supports.every(({ level }) => level === undefined)) {
      const isRingHold = (support: SupportEntry): boolean => isBrace(support) && support.axes === "cylindrical";
      draft.supports = [
        ...draft.supports.filter((each) => needsRingHold(angle) || !isRingHold(each)),
        ...cutFaces(draft),
      ];
      remarks.push("The cut faces have symmetry.");
    }
  });
  return { model: result, remarks };
}
