// New supports and loads on a plate or a shell.
import { diagonal } from "../../geometry/box.ts";
import { commonMaterial } from "../../materials.ts";
import { roundStep, tidy } from "../../numbers.ts";
import { partsOf } from "../../parts.ts";
import { isSwept } from "../../resolve/solid.ts";
import type { LoadEntry, Model, Pair, SupportEntry, Target, Value } from "../../schema.ts";
import { sketchOf } from "../../sketch.ts";
import { DIMENSIONS, systemUnitSize } from "../../units.ts";
import { isRevolved, kindAt, sweepOf } from "../places.ts";
import { setNamed } from "../sets.ts";
import { isStill } from "./carry.ts";
import { thicknessOf } from "./plies.ts";

/** `fixed` is clamped, and a `roller` is whatever holds only some directions. */
export type SurfaceSupportKind =
  "fixed" | "hard" | "soft" | "sliding" | "symmetry" | "column" | "pinned" | "roller" | "displacement";

export type SurfacePlace = "point" | "edge" | "face" | "member";

export function placeOn(model: Model, name: Target, level?: Value): SurfacePlace {
  const kind = kindAt(model, name, level);
  return kind === "region" ? "face" : kind !== "curve" ? kind : isSwept(model) ? "face" : "edge";
}

/** What all of some places can take. A set of nodes may be the edge through them. */
function common<T>(table: Record<SurfacePlace, T[]>, model: Model, on: Target[], level?: Value): T[] {
  const lists = on.map((name) => {
    const place = placeOn(model, name, level);
    if (level !== undefined && Object.hasOwn({ ...model.shells, ...model.regions }, name)) return [];
    return table[place === "point" && (setNamed(model, name)?.nodes?.length ?? 0) > 1 ? "edge" : place];
  });
  return (lists[0] ?? table.face).filter((each) => lists.every((list) => list.includes(each)));
}

const SUPPORTS: Record<SurfacePlace, SurfaceSupportKind[]> = {
  edge: ["fixed", "hard", "soft", "sliding", "symmetry", "pinned", "displacement"],
  point: ["column", "pinned", "fixed", "displacement"],
  face: ["fixed", "column", "displacement"],
  member: ["fixed"],
};

export const surfaceSupportsOn = (model: Model, on: Target[], level?: Value): SurfaceSupportKind[] =>
  common(SUPPORTS, model, on, level).filter((kind) => kind !== "column" || model.physics === "plate");

const LOADS: Record<SurfacePlace, LoadEntry["type"][]> = {
  point: ["force", "moment"],
  edge: ["distributed", "force", "moment", "traction", "pressure"],
  face: [
    "pressure",
    "force",
    "traction",
    "gravity",
    "temperature",
    "temperature-difference",
    "moisture",
    "spin",
    "body",
  ],
  member: ["distributed", "force", "gravity", "temperature"],
};

export const surfaceLoadsOn = (model: Model, on: Target[], level?: Value): LoadEntry["type"][] =>
  common(LOADS, model, on, level).filter(
    (type) => !["force", "moment"].includes(type) || new Set(on.map((name) => placeOn(model, name, level))).size < 2,
  );

export function surfaceSupportKind(model: Model, support: SupportEntry): SurfaceSupportKind {
  const { on, level, edge, symmetry, ux, uy, uz } = support;
  if (!isStill(support)) return "displacement";
  const isProp = model.physics === "plate" && on.every((name) => placeOn(model, name, level) !== "edge");
  if (edge) return edge === "clamped" ? "fixed" : isProp && edge !== "sliding" ? "column" : edge;
  if (symmetry) return "symmetry";
  if ([ux, uy, uz].every((value) => value === 0)) return support.rx === 0 && support.ry === 0 ? "fixed" : "pinned";
  return model.physics === "plate" && uz === 0 ? (isProp ? "column" : "soft") : "roller";
}

const powerOfTen = (value: number): number => Number(`1e${Math.floor(Math.log10(value * 1.001))}`);

/** Loads that would deflect it by less than its thickness, and strain it by less than 1/1000, even as a cantilever. */
export function modestLoads(model: Model): { pressure: number; force: number; span: number; thickness: number } {
  const sketch = sketchOf(model);
  const [section] = Object.values(partsOf(model));
  const { E, E1, E2 } = model.materials[section?.material] ?? commonMaterial("steel", model.units);
  const modulus = Math.abs(sketch.scope.peek(E ?? E2 ?? E1 ?? 1, "stress") || 1);
  const sweep = sweepOf(model, sketch);
  const span = Math.max(diagonal(sketch.box), sweep?.type === "extrude" ? sweep.depth : 0) || 1;
  const thickness = section ? Math.abs(thicknessOf(model, section)) : span / 100;
  const slender = thickness / span;
  const pressure = powerOfTen(modulus * Math.min(0.7 * slender ** 4, slender ** 2 / 3000));
  return { pressure, force: powerOfTen((pressure * span ** 2) / 4), span, thickness };
}

const placed = (on: Target[], level?: Value): { on: Target[]; level?: Value } => ({
  on,
  ...(level !== undefined && { level }),
});

export function newSurfaceSupport(model: Model, kind: SurfaceSupportKind, on: Target[], level?: Value): SupportEntry {
  const place = placed(on, level);
  const down = model.physics === "plate" ? "uz" : "uy";
  switch (kind) {
    case "fixed":
      return { ...place, edge: "clamped" };
    case "symmetry":
      return { ...place, symmetry: true };
    case "pinned":
      return { ...place, ux: 0, uy: 0, uz: 0 };
    case "column":
    case "roller":
      return { ...place, [down]: 0 };
    case "displacement":
      return { ...place, [down]: -roundStep(modestLoads(model).thickness / 10) };
    default:
      return { ...place, edge: kind };
  }
}

/** Down is -z for a plate, and -y for a shell. None for a load that is no different on a surface. */
export function newSurfaceLoad(
  model: Model,
  type: LoadEntry["type"],
  on: Target[],
  level?: Value,
): LoadEntry | undefined {
  const { pressure, force, span, thickness } = modestLoads(model);
  const place = placed(on, level);
  const down = (size: number): Pair => (model.physics === "plate" ? [0, 0, -size] : [0, -size, 0]);
  const perArea = placeOn(model, on[0], level) === "face" ? pressure : powerOfTen(force / span / thickness);
  const body = on.length > 0 ? { on } : {};
  switch (type) {
    case "pressure":
      return { type, ...place, value: perArea };
    case "traction":
      return { type, ...place, value: down(perArea) };
    case "force":
      return { type, ...place, value: down(force) };
    case "distributed":
      return { type, ...place, value: down(powerOfTen(force / span)) };
    case "moment": {
      const size = powerOfTen((force * span) / 4);
      if (model.physics === "plate") {
        // About the edge that it is on, which bends the plate and does not twist it.
        const { start = [0, 0], end = [0, 1] } = sketchOf(model).curves.get(String(on[0])) ?? {};
        const isAlongX = Math.abs(end[0] - start[0]) > Math.abs(end[1] - start[1]);
        return { type, ...place, value: isAlongX ? [size, 0, 0] : [0, size, 0] };
      }
      return { type, ...place, ...(isRevolved(model) && { axes: "cylindrical" }), value: [0, 0, size] };
    }
    case "gravity":
      return { type, ...body, value: down(tidy(9.81 / systemUnitSize(model.units, DIMENSIONS.acceleration), 4)) };
    case "body":
      return { type, ...body, value: down(powerOfTen(pressure / thickness)) };
    default:
      return undefined;
  }
}

/** Takes some places out of the supports that are on them at a level. A support that is left on nothing goes. */
export function freed(model: Model, on: Target[], level?: Value): Model {
  const isThere = (name: Target): boolean => on.map(String).includes(String(name));
  const supports = model.supports.flatMap((support) => {
    if (support.level !== level || !support.on.some(isThere)) return [support];
    const rest = support.on.filter((name) => !isThere(name));
    return rest.length > 0 ? [{ ...support, on: rest }] : [];
  });
  return { ...model, supports };
}
