import { Scope } from "./expression/scope.ts";
import { attempt } from "./finding.ts";
import { areaContains, type Loop } from "./geometry/loop.ts";
import type { Vec } from "./geometry/vector.ts";
import { type Drawing, resolveDrawing } from "./resolve/drawing.ts";
import { resolveLoops } from "./resolve/loops.ts";
import type { Model } from "./schema.ts";

/** As much of a model's geometry as can be evaluated, valid or not: what an editor shows and works on. */
export interface Sketch extends Drawing {
  scope: Scope;
  /** The loops of each region whose loops close. */
  areas: Map<string, Loop[]>;
}

const meshes = new WeakMap<object, { key: string; drawing: Drawing }>();

/** Edits share the nodes of an explicit mesh, which may be many, and never change them in place. */
function drawingOf(model: Model, scope: Scope): Drawing {
  const { nodes, units, physics, parameters, points, curves } = model;
  if (!nodes) return resolveDrawing(model, scope);
  const key = JSON.stringify([units, physics, parameters, points, curves]);
  const known = meshes.get(nodes);
  const drawing = known?.key === key ? known.drawing : resolveDrawing(model, scope);
  meshes.set(nodes, { key, drawing });
  return drawing;
}

export function sketchOf(model: Model): Sketch {
  const scope = new Scope(model);
  const drawing = drawingOf(model, scope);
  const areas = new Map<string, Loop[]>();
  for (const [name, region] of Object.entries(model.regions)) {
    attempt(() => areas.set(name, resolveLoops(name, region, model, drawing)));
  }
  return { ...drawing, scope, areas };
}

export function regionAt({ areas }: Sketch, point: Vec): string | undefined {
  return [...areas].find(([, loops]) => areaContains(loops, point))?.[0];
}

/** The regions on the left and right of each curve, going from its start to its end. */
export function sidesOf({ areas }: Sketch): Map<string, { left?: string; right?: string }> {
  const sides = new Map<string, { left?: string; right?: string }>();
  for (const [region, loops] of areas) {
    for (const { name, forward } of loops.flat())
      sides.set(name, { ...sides.get(name), [forward ? "left" : "right"]: region });
  }
  return sides;
}
