// Between a drawing and the shell that its curves sweep.
import { counterpartIn } from "../../catalogue/catalogue.ts";
import { attempt, ModelError } from "../../finding.ts";
import { zOf } from "../../geometry/vector.ts";
import { commonMaterial } from "../../materials.ts";
import { tidy } from "../../numbers.ts";
import { mapValues } from "../../overrides.ts";
import type { Physics } from "../../physics.ts";
import { resolveShells } from "../../resolve/shells.ts";
import { resolveSweep } from "../../resolve/solid.ts";
import type { LoadEntry, Model, Pair, ShellEntry, SolidEntry, SupportEntry, Target } from "../../schema.ts";
import { type Sketch, sketchOf } from "../../sketch.ts";
import { quote } from "../../spelling.ts";
import { type Conversion, rescaled, scaleForces, USUAL_ANGLE } from "../conversion.ts";
import { edited, freshName, liesOn, loopNames, placeOfProbe, sectionOf, wallCurves } from "../draft.ts";
import { closeAndFill, strayCurves } from "../fill.ts";
import { holdsSection, isClamp, isOnAxis } from "../holds.ts";
import { isPoint, isRevolved, levelOf } from "../places.ts";
import { inRingAxes } from "../solidify.ts";
import { carryOver, dropLinks, without } from "./carry.ts";
import { clamped } from "./plate.ts";
import { thicknessOf } from "./plies.ts";
import { chainsOf } from "./start.ts";
import { usualSweep, usualWall } from "./walls.ts";

/** The loose curves and those of members; or, if there are none, the outlines. Returns the shell for each old name. */
function raiseWalls(model: Model, draft: Model, sketch: Sketch, ofOutlines: boolean): Map<Target, string> {
  const heirs = new Map<Target, string>();
  const shells: Record<string, ShellEntry> = {};
  draft.shells = shells;
  const add = (name: string | undefined, given: string[], section: Omit<ShellEntry, "curves">): void => {
    const isFree = (curve: string): boolean =>
      !wallCurves(draft).includes(curve) && !(draft.solid?.type === "revolve" && isOnAxis(sketch, curve));
    const [curves, own] = [given.filter(isFree), freshName(draft, "shell")];
    if (curves.length === 0) return;
    shells[own] = { curves, ...section };
    if (name !== undefined) heirs.set(name, own);
  };
  const regions = Object.entries(model.regions);
  if (ofOutlines) {
    for (const [name, region] of regions) {
      const section =
        model.physics === "plate"
          ? {
              ...sectionOf(region),
              element: counterpartIn("shell", regions[0][1].element),
              order: undefined,
              quadrature: undefined,
            }
          : usualWall(region.material, sketch);
      add(name, loopNames(region).flat(), section);
    }
    return heirs;
  }
  for (const [name, { curves, material }] of Object.entries(model.members ?? {}))
    add(name, curves, usualWall(material, sketch));
  const [material = "steel"] = Object.keys(draft.materials);
  if (strayCurves(model).length > 0) draft.materials[material] ??= commonMaterial(material, draft.units);
  add(undefined, strayCurves(model), usualWall(material, sketch));
  return heirs;
}

/** The entry on what its places have become, if any are left. */
function moved<T extends { on?: Target[] }>(entry: T, heirsOf: (name: Target) => Target[]): T | undefined {
  const on = entry.on && [...new Set(entry.on.flatMap(heirsOf))];
  return !on ? entry : on.length > 0 ? { ...entry, on } : undefined;
}

/** Sweeps the curves of a plane model or a plate. Its regions stay, unused, for the way back. */
export function walled(model: Model, type: SolidEntry["type"]): Conversion {
  const sketch = sketchOf(model);
  const [raised] = [...sketch.points].find(([, at]) => zOf(at) !== 0) ?? [];
  if (raised !== undefined)
    throw new ModelError(`A shell is swept from curves in z = 0, and ${quote(raised)} is not.`, { on: [raised] });
  const ofOutlines = !model.members && strayCurves(model).length === 0;
  const remarks: string[] = [];
  const result = edited(model, (draft) => {
    draft.physics = "shell";
    draft.points = mapValues(draft.points, ([x, y]) => [x, y]);
    const solid = usualSweep(type, sketch);
    draft.solid = solid;
    dropLinks(draft, remarks, true);
    const heirs = raiseWalls(model, draft, sketch, ofOutlines);
    const walls = wallCurves(draft);
    if (walls.length > 0)
      remarks.push(
        `${ofOutlines ? "The outline is" : "The curves are"} ${type}d into a thin wall${model.members ? ", in place of the members" : ""}.`,
      );
    const heirsOf = (name: Target): Target[] => {
      const isOnWall = walls.includes(String(name)) || liesOn(sketch, walls, sketch.points.get(String(name)));
      const heir = heirs.get(name);
      return heir ? [heir] : isOnWall && !(type === "revolve" && isOnAxis(sketch, name)) ? [name] : [];
    };
    const support = (given: SupportEntry): SupportEntry | undefined => {
      const entry = moved(given, heirsOf);
      if (!entry) return undefined;
      const arePoints = entry.on.every((name) => isPoint(model, name));
      const isFixed = isClamp(entry) && (!arePoints || entry.rz === 0);
      const own = isFixed ? without(clamped(entry), "rz") : entry;
      if (ofOutlines && type === "extrude") return { ...own, level: 0 };
      const needsEdge = (own.un !== undefined || own.symmetry) && own.angle === undefined && !own.direction;
      if (needsEdge && !arePoints) return undefined;
      return isFixed ? own : { ...own, uz: 0, ...(type === "revolve" && { axes: "cylindrical" }) };
    };
    const load = (given: LoadEntry): LoadEntry | undefined => {
      const entry = moved(given, heirsOf);
      if (!entry || entry.type === "lack-of-fit") return undefined;
      if (type === "revolve") return inRingAxes(entry);
      if (model.physics === "plate" && entry.type !== "spin" && !entry.on?.some((name) => draft.shells?.[name]))
        return entry.on && { ...entry, ...{ level: 1 } };
      if (entry.type !== "distributed" || solid.type !== "extrude") return entry;
      const value = entry.value.map((part) => rescaled(part, 1 / Number(solid.depth))) as Pair;
      return { ...entry, type: "traction", value };
    };
    carryOver(
      model,
      draft,
      {
        support,
        load,
        probe: (probe) =>
          liesOn(sketch, walls, placeOfProbe(sketch, probe))
            ? { ...probe, ...(type === "extrude" && { level: 0.5 }) }
            : undefined,
        constraint: () => undefined,
      },
      remarks,
    );
    if (draft.mesh?.refine) draft.mesh.refine = draft.mesh.refine.flatMap((entry) => moved(entry, heirsOf) ?? []);
    if (ofOutlines && model.physics !== "plate" && draft.loads.length > 0)
      remarks.push("The loads keep their values, though the wall is far weaker than the part.");
  });
  return { model: result, remarks };
}

/** Beams with the section that the depth and the thickness of an extruded shell give. */
function beamsOf(model: Model, depth: number): Model["members"] {
  return mapValues(model.shells ?? {}, (shell) => {
    const t = thicknessOf(model, shell);
    const section = { area: tidy(depth * t), I: tidy((depth * t ** 3) / 12), depth: tidy(t) };
    return { curves: shell.curves, material: shell.material, element: "beam" as const, ...section };
  });
}

/**
 * A swept shell as a model in its drawing's plane, with the supports and the elements of a plate: its regions again, or
 * what its curves enclose, or else a frame. `target` is the physics that it is on its way to.
 */
export function unwalled(model: Model, target: Physics): Conversion {
  const remarks: string[] = [];
  const shells = Object.entries(model.shells ?? {});
  const bare: Model = { ...without(model, "shells", "solid"), physics: "plate" };
  const isBare = Object.keys(model.regions).length === 0 && shells.length > 0;
  const isFrame = isBare && !isRevolved(model) && target !== "plate" && target !== "axisymmetric";
  const areOpen = chainsOf(model).some(
    (chain) => 2 * chain.filter((name) => isPoint(model, name)).length > chain.length,
  );
  const filled = isBare && !isFrame ? !areOpen && attempt(() => closeAndFill(bare)) : bare;
  if (!filled)
    throw new ModelError("The shell's curves enclose no area, and this physics needs one. Close them first.");
  const depth = model.solid?.type === "extrude" ? (sketchOf(model).scope.peek(model.solid.depth, "length") ?? 1) : 1;
  const result = edited(filled, (draft) => {
    const regionsOf = (shell: ShellEntry): string[] =>
      Object.keys(draft.regions).filter((name) => draft.regions[name].boundary.some((c) => shell.curves.includes(c)));
    if (isFrame) {
      Object.assign(draft, { physics: "shell", members: beamsOf(model, depth) });
      remarks.push("Each wall is a beam, as wide as the shell was deep.");
      if (shells.some(([, { plies }]) => plies)) remarks.push("A beam has no plies: it is all of the part's material.");
    }
    for (const [, shell] of target === "plate" || isBare ? shells.toReversed() : [])
      for (const name of regionsOf(shell))
        draft.regions[name] = { ...without(draft.regions[name], "plies", "order", "quadrature"), ...sectionOf(shell) };
    const heirsOf = (name: Target): Target[] => {
      const shell = model.shells?.[name];
      return shell && !isFrame ? regionsOf(shell) : [name];
    };
    const chains = chainsOf(model).map((chain) => chain.filter((name) => !isPoint(model, name)));
    const isRim = ({ on, level }: SupportEntry): boolean =>
      level !== undefined && (isFrame || chains.some((chain) => chain.every((name) => on.includes(name))));
    const support = (entry: SupportEntry): SupportEntry | undefined =>
      holdsSection(model, entry) || (isRim(entry) && target !== "plate")
        ? undefined
        : moved(without(entry, "level", "axes"), heirsOf);
    const load = (given: LoadEntry): LoadEntry | undefined => {
      const entry = moved(without(given, "level", "axes"), heirsOf);
      if (!isFrame || !entry) return entry;
      if (entry.type === "pressure" || (entry.type === "distributed" && levelOf(given) === undefined)) return undefined;
      if (entry.type !== "traction") return entry;
      return { ...entry, type: "distributed", value: entry.value.map((part) => rescaled(part, depth)) as Pair };
    };
    carryOver(model, draft, { support, load, probe: (probe) => without(probe, "level") }, remarks);
    if (draft.mesh?.refine) draft.mesh.refine = draft.mesh.refine.flatMap((entry) => moved(entry, heirsOf) ?? []);
    const turn = model.solid?.type === "revolve" && sketchOf(model).scope.peek(model.solid.angle ?? 360, "angle");
    if (turn && scaleForces(draft, 360 / turn)) remarks.push("Total forces are now those on the whole ring.");
  });
  return { model: result, remarks };
}

/** The same curves, swept the other way. A whole turn has no ends, so what is on one makes it a sector. */
export function withShellSweep(model: Model, type: SolidEntry["type"]): Conversion {
  if (model.nodes) throw new ModelError("This is a mesh of shell cells, with no drawing to sweep.");
  if (model.solid?.type === type) return { model, remarks: [] };
  const sketch = sketchOf(model);
  const hasEnds = [...model.supports, ...model.loads].some((entry) => levelOf(entry) !== undefined);
  const result = edited(model, (draft) => {
    draft.solid = type === "revolve" && hasEnds ? { type, angle: USUAL_ANGLE } : usualSweep(type, sketch);
    if (type === "revolve") return;
    draft.supports = draft.supports.map((entry) => without(entry, "axes"));
    draft.loads = draft.loads.map((entry) => without(entry, "axes"));
  });
  const sweep = resolveSweep(result, sketch.scope);
  if (sweep) resolveShells(result, sketch.scope, sketch, sweep);
  return { model: result, remarks: [] };
}
