import { fault, fieldOf, type Item, Scope } from "../expression/scope.ts";
import { FIELDS, type FieldName } from "../fields.ts";
import { ModelError } from "../finding.ts";
import { diagonal } from "../geometry/box.ts";
import { type Loop, signedArea } from "../geometry/loop.ts";
import type { Vec } from "../geometry/vector.ts";
import { labelOf } from "../labels.ts";
import type { Physics } from "../physics.ts";
import type { Model, ProbeEntry } from "../schema.ts";
import { quote, suggest } from "../spelling.ts";
import { type Load, resolveLoad, resolveSupport, type Support } from "./conditions.ts";
import { type Drawing, itemOf, resolveDrawing } from "./drawing.ts";
import { checkLayout, checkRadii, negativeRadius } from "./layout.ts";
import { type Constraint, resolveConstraint, resolveSpring, type Spring, withRollers } from "./links.ts";
import { resolveMaterial } from "./materials.ts";
import { type Member, resolveMember } from "./members.ts";
import { type Region, resolveRegion, resolveSection, type Section } from "./sections.ts";
import { nameSpace, resolveTargets, type Targets } from "./targets.ts";

export interface Probe {
  name: string;
  at: Vec;
  field: FieldName;
  /** The curve of the member to read. */
  on?: string;
  /** The name of its point, if it is on one. */
  point?: string;
  /** The known answer. */
  exact?: number;
}

/** A checked model, with numbers in place of expressions, in its own units. */
export interface Problem {
  model: Model;
  physics: Physics;
  drawing: Drawing;
  /** Empty where the mesh is explicit. */
  regions: Region[];
  /** One for each region or group of explicit elements, in the order of the mesh's blocks. */
  sections: Section[];
  members: Member[];
  supports: Support[];
  springs: Spring[];
  constraints: Constraint[];
  loads: Load[];
  meshSize: number;
  refine: { on: Targets; size: number }[];
  /** The relative error to refine to. */
  target?: number;
  probes: Probe[];
}

export const isExplicit = (model: Model): boolean => [model.nodes, model.elements, model.sets].some(Boolean);

/** With no size given: about 500 triangles over the area, and at least 16 along the drawing. */
export function defaultMeshSize(loops: Loop[], { box }: Drawing): number {
  const area = loops.reduce((sum, loop) => sum + signedArea(loop), 0);
  return Math.min(diagonal(box) / 16, Math.sqrt(area / 220));
}

export function probePosition(name: string, { at }: ProbeEntry, scope: Scope, { points }: Drawing): Vec {
  const item: Item = { label: labelOf("probes", name) };
  if (Array.isArray(at)) return scope.pair(at, "length", item);
  const point = points.get(String(at));
  if (point) return point;
  throw fault(item, `there is no point ${quote(String(at))}.${suggest(String(at), points.keys())}`);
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

/** Evaluates and checks a model. Throws a ModelError for the first fault. */
export function resolve(model: Model): Problem {
  const scope = new Scope(model);
  checkParameters(model, scope);
  const kinds = nameSpace(model);
  const drawing = resolveDrawing(model, scope);
  if (drawing.errors.length > 0) throw drawing.errors[0];
  for (const [name, entry] of Object.entries(model.materials)) resolveMaterial(name, entry, model.physics, scope);
  const regions = Object.entries(model.regions).map(([name, entry]) =>
    resolveRegion(name, entry, model, scope, drawing),
  );
  const sections = isExplicit(model) ? explicitSections(model, scope, drawing) : regions;
  const members = Object.entries(model.members ?? {}).map(([name, entry]) =>
    resolveMember(name, entry, model, scope, drawing),
  );
  const springs = (model.springs ?? []).map((entry, i) => resolveSpring(entry, i, kinds, scope, drawing));
  if (sections.length + members.length + springs.length === 0)
    throw new ModelError("The model has no regions or members, so there is nothing to solve.");
  for (const [name, { on }] of Object.entries(model.probes)) {
    if (on === undefined || members.some(({ spans }) => spans.some((span) => span.name === on))) continue;
    throw fault({ label: labelOf("probes", name) }, `no member runs along ${quote(on)}.`);
  }
  checkLayout(regions, model, drawing);
  if (model.physics === "axisymmetric") checkRadii(regions, drawing);

  const supports = model.supports.map((entry, i) => resolveSupport(entry, i, kinds, scope));
  const size = model.mesh?.size;
  return {
    model,
    physics: model.physics,
    drawing,
    regions,
    sections,
    members,
    springs: springs.map((spring) => withRollers(spring, supports)),
    constraints: (model.constraints ?? []).map((entry, i) => resolveConstraint(entry, i, kinds, scope)),
    supports,
    loads: model.loads.map((entry, i) => resolveLoad(entry, i, kinds, scope, model)),
    meshSize:
      size === undefined
        ? defaultMeshSize(
            regions.flatMap(({ loops }) => loops),
            drawing,
          )
        : scope.positive(size, "length", { label: "Mesh size" }),
    refine: (model.mesh?.refine ?? []).map((entry, i) => {
      const item = { label: `Mesh refinement ${i + 1}`, on: entry.on };
      return {
        on: resolveTargets(entry.on, ["point", "curve", "region"], kinds, item),
        size: scope.positive(entry.size, "length", fieldOf(item, "size")),
      };
    }),
    target: resolveTarget(model, scope),
    probes: Object.entries(model.probes).map(([name, entry]) => ({
      name,
      at: probePosition(name, entry, scope, drawing),
      field: entry.field,
      on: entry.on,
      point: Array.isArray(entry.at) || entry.on ? undefined : String(entry.at),
      exact: probeExact(name, entry, scope),
    })),
  };
}
