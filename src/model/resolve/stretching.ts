import { typeOf } from "../analyses/analyses.ts";
import type { Laminate } from "../laminate.ts";
import type { LoadEntry, Model, Value } from "../schema.ts";

const isGiven = (value: Value | undefined): boolean => (value ?? 0) !== 0;

function actsInPlane(load: LoadEntry, model: Model, laminates: Laminate[]): boolean {
  switch (load.type) {
    case "moment":
      return false;
    case "pressure":
      return load.on.some(
        (name) => !Object.hasOwn({ ...model.regions, ...model.elements }, name) && !model.sets?.[name]?.cells,
      );
    case "temperature-difference":
      return laminates.some(({ free: [, strains], thickness }) =>
        strains.slice(0, 3).some((strain) => Math.abs(strain) > 1e-9 * thickness * Math.hypot(...strains.slice(3))),
      );
    default:
      return !Array.isArray(load.value) || load.value.slice(0, 2).some(isGiven);
  }
}

/** Whether anything strains a plate in its plane. If not, it only bends, and has three DOFs a node in place of five. */
export function stretches(model: Model, laminates: Laminate[]): boolean {
  if (laminates.some(({ coupled }) => coupled) || typeOf(model) === "buckling") return true;
  const tied = (model.constraints ?? []).flatMap(({ same, terms = [] }) => [same, ...terms.map(({ dof }) => dof)]);
  if (tied.includes("ux") || tied.includes("uy")) return true;
  if (typeOf(model) === "modes") return false;
  return (
    model.loads.some((load) => actsInPlane(load, model, laminates)) ||
    model.supports.some(({ ux, uy, un }) => [ux, uy, un].some(isGiven))
  );
}
