import { isFamily } from "../catalogue/families.ts";
import { fault, fieldOf, type Item, Scope } from "../expression/scope.ts";
import { appliesTo, existsIn, FIELDS, type FieldName } from "../fields.ts";
import { ModelError } from "../finding.ts";
import { type Box, diagonal } from "../geometry/box.ts";
import { type Loop, signedArea } from "../geometry/loop.ts";
import { type Sweep, sweptBox, sweptPoint } from "../geometry/sweep.ts";
import { type Vec, vectorOf } from "../geometry/vector.ts";
import { labelOf } from "../labels.ts";
import type { Layer } from "../layer.ts";
import { type Dimension, dimensionOf, isSurface, type Physics } from "../physics.ts";
import type { Model, ProbeEntry } from "../schema.ts";
import { quote, suggest } from "../spelling.ts";
import { asAnalysed, type Condition, resolveConditions } from "./conditions.ts";
import { type Drawing, itemOf, resolveDrawing } from "./drawing.ts";
import { checkLayout, checkRadii, negativeRadius } from "./layout.ts";
import { type Constraint, resolveConstraint, resolveSpring, type Spring, withRollers } from "./links.ts";
import { type Load, resolveLoad } from "./loads.ts";
import { resolveMaterial } from "./materials.ts";
import { type Member, resolveMember } from "./members.ts";
import { type Region, resolveRegion, resolveSection, type Section } from "./sections.ts";
import { resolveShells, type Shell, usualShellSize } from "./shells.ts";
import { resolveLevel, resolveSolid, type Solid } from "./solid.ts";
import { resolveSupport, type Support } from "./supports.ts";
import { checkNeedsNoSurface, settleSurfaces } from "./surfaces.ts";
import { Places, resolveTargets, type Targets } from "./targets.ts";

export interface Probe {
  name: string;
  at: Vec;
  field: FieldName;
  /** The member to read, or one curve of it. */
  on?: string;
  layer?: Layer;
  /** The name of its point, if it is on one. */
  point?: string;
  /** The known answer. */
  exact?: number;
}

/** A checked model, with numbers in place of expressions, in its own units. */
export interface Problem {
  model: Model;
  scope: Scope;
  physics: Physics;
  dimension: Dimension;
  drawing: Drawing;
  /** How the drawing is swept, if it is. */
  solid?: Solid;
  /** Round the body. */
  box: Box;
  /** Empty where the mesh is explicit. */
  regions: Region[];
  /** The curves that are swept, in a shell. */
  shells: Shell[];
  /** One for each region, shell or group of explicit elements, in the order of the mesh's blocks. */
  sections: Section[];
  members: Member[];
  supports: Support[];
  springs: Spring[];
  constraints: Constraint[];
  loads: Load[];
  /** Those of a scalar field that the analysis heeds. */
  conditions: Condition[];
  meshSize: number;
  refine: { on: Targets; size: number }[];
  /** The relative error to refine to. */
  target?: number;
  probes: Probe[];
}

export const isExplicit = (model: Model): boolean => [model.nodes, model.elements, model.sets].some(Boolean);

/** With no size given: about 500 triangles over the area, and at least 16 along the drawing. A solid gets half as many each way, and a plate twice. */
export function defaultMeshSize(loops: Loop[], { box }: Drawing, { physics, regions }: Model): number {
  // Elements of any order get larger cells, but the same for every order, so that raising it refines nothing else.
  const elements = Object.values(regions).map(({ element }) => element);
  const isAnyOrder = elements.length > 0 && elements.every(isFamily);
  const factor = isAnyOrder ? 3 : physics === "solid" ? 2 : physics === "plate" ? 0.5 : 1;
  const area = loops.reduce((sum, loop) => sum + signedArea(loop), 0);
  return factor * Math.min(diagonal(box) / 16, Math.sqrt(area / 220));
}

/** In a swept solid, a point of the drawing is read at its `level`, or else at the start. */
export function probePosition(
  name: string,
  { at, level }: ProbeEntry,
  scope: Scope,
  { points }: Drawing,
  sweep?: Sweep,
): Vec {
  const item: Item = { label: labelOf("probes", name) };
  const point = Array.isArray(at) ? scope.pair(at, "length", item) : points.get(String(at));
  if (!point) throw fault(item, `there is no point ${quote(String(at))}.${suggest(String(at), points.keys())}`);
  if (!sweep) return point;
  if (point.length === 2) return sweptPoint(sweep, point, resolveLevel(level ?? 0, scope, item));
  if (level !== undefined) throw fault(item, 'it has a z, and so takes no "level".');
  return point;
}

export function probeExact(name: string, { exact, field }: ProbeEntry, scope: Scope): number | undefined {
  const item = fieldOf({ label: labelOf("probes", name) }, "exact");
  return exact === undefined ? undefined : scope.number(exact, FIELDS[field].quantity, item);
}

function checkParameters(model: Model, scope: Scope): void {
  for (const [name, { min, max }] of Object.entries(model.parameters)) {
    scope.parameter(name);
    const item = { label: labelOf("parameters", name) };
    const low = min === undefined ? -Infinity : scope.number(min, undefined, fieldOf(item, "min"));
    const high = max === undefined ? Infinity : scope.number(max, undefined, fieldOf(item, "max"));
    if (low > high) throw fault(item, `its min, ${low}, is above its max, ${high}.`);
  }
}

function explicitSections(model: Model, scope: Scope, { points, tolerance }: Drawing): Section[] {
  if ([model.points, model.curves, model.regions].some((record) => Object.keys(record).length > 0)) {
    throw new ModelError("A model holds either a drawing or explicit nodes and elements, but this one has both.");
  }
  for (const [name, at] of model.physics === "axisymmetric" ? points : []) {
    if (at[0] < -tolerance) throw negativeRadius({ ...itemOf("nodes", name), at }, at[0]);
  }
  return Object.entries(model.elements ?? {}).map(([name, group]) =>
    resolveSection(name, group, model, scope, itemOf("elements", name)),
  );
}

export function resolveTarget(model: Model, scope: Scope): number | undefined {
  if (!model.mesh?.adapt) return undefined;
  const item = { label: "The error to refine to" };
  if (isExplicit(model)) throw fault(item, "an explicit mesh has no drawing to mesh again.");
  const target = scope.positive(model.mesh.adapt.error, "number", item);
  if (target >= 1) throw fault(item, `it is a share, such as 0.01 or "1 %", but is ${target}.`);
  return target;
}

function checkSweepable({ members = {} }: Model, { points }: Drawing): void {
  const [member] = Object.keys(members);
  if (member !== undefined)
    throw fault(
      itemOf("members", member),
      "a bar or a beam cannot be extruded or revolved. Draw it as a region, or remove it.",
    );
  for (const [name, at] of points)
    if (at.length > 2)
      throw fault(itemOf("points", name), "it has a z, but a drawing that is swept lies in its plane.");
}

/** Evaluates and checks a model. Throws a ModelError for the first fault. */
export function resolve(given: Model): Problem {
  const model = asAnalysed(given);
  const scope = new Scope(model);
  checkParameters(model, scope);
  const places = new Places(model, scope);
  const dimension = dimensionOf(model.physics);
  const drawing = resolveDrawing(model, scope);
  if (drawing.errors.length > 0) throw drawing.errors[0];
  for (const [name, entry] of Object.entries(model.materials)) resolveMaterial(name, entry, model.physics, scope);
  const solid = resolveSolid(model, scope);
  if (solid) checkSweepable(model, drawing);
  const shells = solid && model.physics === "shell" ? resolveShells(model, scope, drawing, solid) : [];
  const regions = Object.entries(model.physics === "shell" ? {} : model.regions).map(([name, entry]) =>
    resolveRegion(name, entry, model, scope, drawing),
  );
  const sections = isExplicit(model) ? explicitSections(model, scope, drawing) : [...regions, ...shells];
  if (isSurface(model.physics)) settleSurfaces(model, sections, drawing);
  else checkNeedsNoSurface(model);
  const members = Object.entries(model.members ?? {}).map(([name, entry]) =>
    resolveMember(name, entry, model, scope, drawing),
  );
  const springs = (model.springs ?? []).map((entry, i) => resolveSpring(entry, i, places, drawing));
  if (sections.length + members.length + springs.length === 0)
    throw new ModelError("The model has no regions or members, so there is nothing to solve.");
  for (const [name, { on, field }] of Object.entries(model.probes)) {
    if (!existsIn(model.physics, field))
      throw fault(
        { label: labelOf("probes", name) },
        `its field ${field} needs the physics ${FIELDS[field].only === "surface" ? '"plate" or "shell"' : '"solid"'}.`,
      );
    if (
      on === undefined ||
      members.some((member) => member.name === on || member.spans.some((span) => span.name === on))
    )
      continue;
    throw fault({ label: labelOf("probes", name) }, `no member runs along ${quote(on)}.`);
  }
  checkLayout(regions, model, drawing);
  if (model.physics === "axisymmetric" || solid?.type === "revolve") checkRadii(regions, drawing);

  const supports = model.supports.map((entry, i) => resolveSupport(entry, i, places));
  const size = model.mesh?.size;
  const usualSize = (): number =>
    solid && shells.length > 0
      ? usualShellSize(shells, solid)
      : defaultMeshSize(
          regions.flatMap(({ loops }) => loops),
          drawing,
          model,
        );
  const inModel = (at: Vec): Vec => vectorOf(dimension, (k) => at[k] ?? 0);
  const probes = Object.entries(model.probes).filter(([, { field }]) => appliesTo(model, field));
  return {
    model: given,
    scope,
    physics: model.physics,
    dimension,
    drawing,
    solid,
    box: solid
      ? sweptBox(solid, drawing.box)
      : isSurface(model.physics)
        ? { min: inModel(drawing.box.min), max: inModel(drawing.box.max) }
        : drawing.box,
    regions,
    shells,
    sections,
    members,
    springs: springs.map((spring) => withRollers(spring, supports)),
    constraints: (model.constraints ?? []).map((entry, i) => resolveConstraint(entry, i, places)),
    supports,
    loads: model.loads.map((entry, i) => resolveLoad(entry, i, places)),
    conditions: resolveConditions(places),
    meshSize: size === undefined ? usualSize() : scope.positive(size, "length", { label: "Mesh size" }),
    refine: (model.mesh?.refine ?? []).map((entry, i) => {
      const item = { label: `Mesh refinement ${i + 1}`, on: entry.on };
      return {
        on: resolveTargets(entry.on, ["point", "curve", "region"], places.kinds, item),
        size: scope.positive(entry.size, "length", fieldOf(item, "size")),
      };
    }),
    target: resolveTarget(model, scope),
    probes: probes.map(([name, entry]) => ({
      name,
      at: inModel(probePosition(name, entry, scope, drawing, solid)),
      field: entry.field,
      on: entry.on,
      layer: entry.layer,
      point: Array.isArray(entry.at) || entry.on || solid ? undefined : String(entry.at),
      exact: probeExact(name, entry, scope),
    })),
  };
}
