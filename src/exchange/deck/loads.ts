// Loads, by their own keywords where a deck has them, and else as consistent nodal forces.
import { Loading } from "../../engine/analysis/loads/loading.ts";
import { forcePerVolume } from "../../engine/analysis/loads/volume.ts";
import { selectCells, selectSides } from "../../engine/analysis/selection.ts";
import { Scope } from "../../model/expression/scope.ts";
import { norm, unit, type Vec, vectorOf } from "../../model/geometry/vector.ts";
import { isSurface } from "../../model/physics.ts";
import { LOAD_TYPES, type Load } from "../../model/resolve/loads.ts";
import type { Problem } from "../../model/resolve/resolve.ts";
import type { Draft } from "./draft.ts";
import { shortfall, writeForces } from "./forces.ts";
import { materialsOf } from "./materials.ts";
import { type Heating, writeTemperatures } from "./temperatures.ts";
import { real, reals } from "./text.ts";

/** The loads that are not expressions in the coordinates. */
function evenLoads({ model, loads }: Problem): Set<Load> {
  const scope = new Scope(model);
  return new Set(
    loads.filter((_, i) => {
      const entry = model.loads[i];
      if (entry.type === "nodal-temperature") return true;
      if (entry.type === "gravity" && entry.axes === "cylindrical") return false;
      return [entry.value].flat().every((part) => scope.peek(part ?? 0, LOAD_TYPES[entry.type].quantity) !== undefined);
    }),
  );
}

const inSpace = (at: Vec): Vec => vectorOf(3, (k) => at[k] ?? 0);

/** Returns false for one that the solver would refuse, and so leaves it to say why. */
function writePressure(
  draft: Draft,
  { on, item, value }: Load & { type: "pressure" | "temperature" | "lack-of-fit" },
): boolean {
  if (on.curve.some((name) => !draft.surfaces.has(name))) return false;
  const sides = selectSides(draft.mesh, on, item);
  if (sides.some(({ inside }) => inside)) return false;
  const only = on.curve.length === 1 && on.point.length === 0 ? draft.surfaces.get(on.curve[0]) : undefined;
  draft.lines.loads.push("*DSLOAD", `${only ?? draft.surface(item.label, sides)}, P, ${real(value(0, 0, 0))}`);
  return true;
}

function writeBodyLoad(draft: Draft, load: Load, label: string, numbers: number[]): boolean {
  const { mesh, problem } = draft;
  const cells = selectCells(mesh, load.on, load.item).flatMap((marks, block) => {
    // This throws where the solver would: for a missing density, or radial gravity.
    for (const material of marks ? materialsOf(problem.sections[block]) : [])
      for (const part of forcePerVolume(load, material, problem.physics) ?? []) part(0, 0, 0);
    return draft.cellNumbers[block].filter((_, cell) => marks?.[cell]);
  });
  if (cells.length === 0 || numbers[0] === 0) return true;
  if (load.type === "spin") {
    // CalculiX keeps only the last spin of an element.
    if (cells.some((cell) => draft.spun.has(cell))) return false;
    for (const cell of cells) draft.spun.add(cell);
  }
  draft.lines.loads.push("*DLOAD", `${draft.elementSet(load.item.label, cells)}, ${label}, ${reals(numbers)}`);
  return true;
}

/** P acts along a shell's normal, and our pressure against it. */
function writeShellPressure(draft: Draft, { on, item }: Load, value: number): boolean {
  if (on.curve.length + on.point.length > 0) return false;
  const cells = selectCells(draft.mesh, on, item).flatMap((marks, block) =>
    draft.cellNumbers[block].filter((_, cell) => marks?.[cell]),
  );
  draft.lines.loads.push("*DLOAD", `${draft.elementSet(item.label, cells)}, P, ${real(-value)}`);
  return true;
}

/** Whether a keyword could take the load, or its part that is on regions. */
function writeByKeyword(draft: Draft, load: Load): boolean {
  if (load.type === "pressure" && isSurface(draft.problem.physics))
    return writeShellPressure(draft, load, load.value(0, 0, 0));
  if (load.type === "pressure") return writePressure(draft, load);
  if (load.type === "spin")
    return writeBodyLoad(draft, load, "CENTRIF", [load.value ** 2, ...inSpace(load.center), ...inSpace(load.axis)]);
  if (load.type !== "gravity") return false;
  const g = vectorOf(3, (k) => load.value[k]?.(0, 0, 0) ?? 0);
  return writeBodyLoad(draft, load, "GRAV", [norm(g), ...unit(g)]);
}

function remarkOnNodal({ remarks }: Draft, { type, item, on }: Load): void {
  const start = `${item.label} is written as nodal forces`;
  if (["initial-strain", "initial-stress", "lack-of-fit", "temperature-difference", "moisture"].includes(type))
    remarks.add(`${start}, so the displacements are right, but the stresses in CalculiX leave out its own part.`);
  else if (type !== "moment" && (type !== "force" || on.point.length === 0))
    remarks.add(`${start}, which hold only for this mesh.`);
}

/** A deck's pressure, gravity and spin are integrated coarsely, which shows on curved faces and on linear cells that spin. */
function writeQuadratureForces(draft: Draft, loads: Load[]): void {
  const missed = shortfall(
    draft,
    loads,
    loads.map((load) => ({ ...load, coarse: true })),
    1e-7,
  );
  if (!missed.some(Boolean)) return;
  draft.remarks.add(
    "Small nodal forces make up for CalculiX's coarser integration of pressure, gravity and spin. Remove them if you change those loads.",
  );
  writeForces(draft, missed, "What coarser integration misses");
}

export function writeLoads(draft: Draft): Heating {
  const { problem, discretization } = draft;
  const even = evenLoads(problem);
  const [thermal, native, nodal]: Load[][] = [[], [], []];
  for (const load of problem.loads) {
    const { type, on } = load;
    if (type === "temperature" || type === "nodal-temperature") thermal.push(load);
    else if (!even.has(load) || !writeByKeyword(draft, load)) nodal.push(load);
    else if (type === "pressure") native.push(load);
    else {
      native.push({ ...load, on: { ...on, member: [], curve: [] } });
      if (on.member.length + on.curve.length > 0) nodal.push({ ...load, on: { ...on, region: [] } });
    }
  }
  for (const load of nodal) remarkOnNodal(draft, load);
  writeForces(draft, new Loading(problem, discretization, nodal).forces);
  writeQuadratureForces(
    draft,
    native.filter(({ coarse }) => !coarse),
  );
  return writeTemperatures(
    draft,
    thermal,
    thermal.every((load) => even.has(load)),
  );
}
