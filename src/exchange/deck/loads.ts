// Loads, by their own keywords where a deck has them, and else as consistent nodal forces.
import { Loading } from "../../engine/analysis/loads/loading.ts";
import { forcePerVolume } from "../../engine/analysis/loads/volume.ts";
import { selectCells, selectSides } from "../../engine/analysis/selection.ts";
import { Scope } from "../../model/expression/scope.ts";
import { norm, unit, type Vec, vectorOf } from "../../model/geometry/vector.ts";
import { LOAD_TYPES, type Load } from "../../model/resolve/loads.ts";
import type { Problem } from "../../model/resolve/resolve.ts";
import { directionOf } from "./constraints.ts";
import type { Draft } from "./draft.ts";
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

function writeBodyLoad(draft: Draft, load: Load, label: string, numbers: number[]): void {
  const { mesh, problem } = draft;
  const cells = selectCells(mesh, load.on, load.item).flatMap((marks, block) => {
    // This throws where the solver would: for a missing density, or radial gravity.
    for (const part of (marks && forcePerVolume(load, problem.sections[block].material, problem.physics)) ?? [])
      part(0, 0, 0);
    return draft.cellNumbers[block].filter((_, cell) => marks?.[cell]);
  });
  if (cells.length === 0 || numbers[0] === 0) return;
  // CalculiX keeps only one axis of spin for a set, so each load has a set of its own.
  draft.lines.loads.push("*DLOAD", `${draft.elementSet(load.item.label, cells)}, ${label}, ${reals(numbers)}`);
}

/** What is left of a load once the deck's own keywords have taken what they can. */
function remainder(draft: Draft, load: Load): Load[] {
  if (load.type === "pressure") return writePressure(draft, load) ? [] : [load];
  if (load.type === "spin")
    writeBodyLoad(draft, load, "CENTRIF", [load.value ** 2, ...inSpace(load.center), ...inSpace(load.axis)]);
  else if (load.type === "gravity") {
    const g = vectorOf(3, (k) => load.value[k]?.(0, 0, 0) ?? 0);
    writeBodyLoad(draft, load, "GRAV", [norm(g), ...unit(g)]);
  } else return [load];
  return [{ ...load, on: { ...load.on, region: [] } }];
}

export function writeLoads(draft: Draft): Heating {
  const { problem, discretization, nodeNumbers } = draft;
  const even = evenLoads(problem);
  const thermal = problem.loads.filter(({ type }) => type === "temperature" || type === "nodal-temperature");
  const heating = writeTemperatures(
    draft,
    thermal,
    thermal.every((load) => even.has(load)),
  );
  const nodal = problem.loads.flatMap((load) =>
    thermal.includes(load) ? [] : even.has(load) ? remainder(draft, load) : load,
  );
  for (const { type, item, on } of nodal) {
    if (type === "initial-strain" || type === "initial-stress" || type === "lack-of-fit")
      draft.remarks.add(
        `${item.label} is written as nodal forces, so the displacements are right, but the stresses in CalculiX leave out its own part.`,
      );
    else if (
      Object.entries(on).some(([kind, names]) => names.length > 0 && (kind !== "point" || type !== "force")) &&
      type !== "moment"
    )
      draft.remarks.add(`${item.label} is written as nodal forces, which hold only for this mesh.`);
  }
  const { forces } = new Loading(problem, discretization, nodal);
  const listed: string[] = [];
  for (let dof = 0; dof < forces.length; dof++) {
    const force = forces[dof] + (heating.correction?.[dof] ?? 0);
    if (force === 0) continue;
    const [node, direction] = directionOf(draft, dof);
    listed.push(`${nodeNumbers[node]}, ${direction}, ${real(force)}`);
  }
  if (listed.length > 0) draft.lines.loads.push("*CLOAD", listed.join("\n"));
  return heating;
}
