// Between a plate and the plane.
import { CATALOGUE, counterpartIn, type ElementName, planeCounterpart } from "../../catalogue/catalogue.ts";
import { ModelError } from "../../finding.ts";
import { diagonal } from "../../geometry/box.ts";
import { zOf } from "../../geometry/vector.ts";
import { roundStep } from "../../numbers.ts";
import { mapValues } from "../../overrides.ts";
import { isSurface, type Physics, type PlanePhysics } from "../../physics.ts";
import type { LoadEntry, Model, SectionEntry, SupportEntry, Target } from "../../schema.ts";
import { sketchOf } from "../../sketch.ts";
import { quote } from "../../spelling.ts";
import { isLoose } from "../conditions.ts";
import { type Conversion, scaleForces } from "../conversion.ts";
import { edited } from "../draft.ts";
import { isClamp } from "../holds.ts";
import { isPoint } from "../places.ts";
import { completeMaterials } from "../solidify.ts";
import { carryOver, dofsOf, dropLinks, holdsInPlane, isStill, isZero, without } from "./carry.ts";
import { withoutPlies } from "./plies.ts";

const SAME_NODES: Partial<Record<string, ElementName>> = {
  triangle3: "DKT",
  quadrilateral4: "MITC4",
  quartered: "MITC4",
  quadrilateral8: "Mindlin8-selective",
  quadrilateral9: "Mindlin9-selective",
};

/** A drawing is meshed anew, but an explicit mesh keeps its nodes. */
function elementIn(physics: Physics, element: ElementName, isMesh: boolean): ElementName {
  if (!isSurface(physics)) {
    const own = planeCounterpart(element);
    return own === "T3" && !isMesh ? "T6" : CATALOGUE[own].refuses?.[physics] ? "Q4" : own;
  }
  const [usual, { interpolation }] = [counterpartIn(physics, element), CATALOGUE[element]];
  const own = !isMesh || usual === element ? usual : SAME_NODES[interpolation];
  if (own) return own;
  throw new ModelError(`This is a mesh of ${element}, and no ${physics} element has the same nodes.`);
}

export function changeSections(
  draft: Model,
  remarks: string[],
  change: <T extends SectionEntry>(section: T) => T,
): void {
  const changed = <T extends SectionEntry>(section: T): T => {
    const element = elementIn(draft.physics, section.element, draft.elements !== undefined);
    if (element === section.element) return change(section);
    const isCruder = element === "DKT" && ["T6", "T10"].includes(section.element);
    remarks.push(
      `${section.element} becomes ${element}${isCruder ? ", which in its plane is only as good as T3" : ""}.`,
    );
    return change({ ...without(section, "order", "quadrature", "hourglass"), element });
  };
  draft.regions = mapValues(draft.regions, changed);
  draft.elements &&= mapValues(draft.elements, changed);
}

function checkFlat(model: Model, physics: Physics): void {
  const [raised] = [...sketchOf(model).points].find(([, at]) => zOf(at) !== 0) ?? [];
  const what = physics === "plate" ? "A plate" : "A plane model";
  if (raised !== undefined)
    throw new ModelError(`${what} lies in z = 0, and the point ${quote(raised)} does not.`, { on: [raised] });
}

/** The entry on those of its places that are part of a region. */
function onParts<T extends { on?: Target[] }>(model: Model): (entry: T) => T | undefined {
  const sketch = sketchOf(model);
  const isPart = (name: Target): boolean =>
    !Object.hasOwn(model.members ?? {}, name) &&
    (model.curves[name]?.type === "circle" || !isLoose(model, sketch, String(name)));
  return (entry) => {
    const on = entry.on?.filter(isPart);
    return !on || on.length === entry.on?.length ? entry : on.length > 0 ? { ...entry, on } : undefined;
  };
}

export const clamped = (support: SupportEntry): SupportEntry => ({
  ...without(support, "ux", "uy", "uz"),
  edge: "clamped",
});

/** A plane model, or an explicit mesh of plates or shells, as one of either. Its loads go on acting in its plane. */
export function bent(model: Model, physics: "plate" | "shell"): Conversion {
  if (physics === "plate") checkFlat(model, physics);
  if (model.members && Object.keys({ ...model.regions, ...model.elements }).length === 0)
    throw new ModelError(`A frame has no area to bend as a ${physics}. Draw a part first.`);
  const remarks: string[] = [];
  const result = edited(model, (draft) => {
    draft.physics = physics;
    const thickness = roundStep(diagonal(sketchOf(model).box) / 60 || 1);
    const sections = Object.values({ ...model.regions, ...model.elements });
    const isUnsized = (section: SectionEntry): boolean => section.thickness === undefined && !section.plies;
    const isNew = sections.length > 0 && sections.every(isUnsized);
    changeSections(draft, remarks, (each) => (isUnsized(each) ? { ...each, thickness: isNew ? thickness : 1 } : each));
    if (isSurface(model.physics)) {
      if (physics === "plate" && draft.members) dropLinks(draft, remarks);
      carryOver(model, draft, {}, remarks);
      return;
    }
    // A ring holds itself along x, and what a member or a spring held is now free.
    const drifts = dropLinks(draft, remarks) || model.physics === "axisymmetric";
    const support = (given: SupportEntry): SupportEntry | undefined => {
      const entry = onParts<SupportEntry>(model)(without(given, "rz"));
      if (!entry || entry.on.some((name) => isPoint(model, name))) return entry;
      if (isClamp(entry)) return clamped(entry);
      return drifts && isStill(entry) ? { ...entry, edge: "clamped" } : entry;
    };
    const load = (given: LoadEntry): LoadEntry | undefined =>
      given.type === "moment" ? undefined : onParts<LoadEntry>(model)(without(given, "axes"));
    carryOver(
      model,
      draft,
      { support, load, constraint: (entry) => (dofsOf(entry).includes("rz") ? undefined : entry) },
      remarks,
    );
    if (isNew) remarks.push(`It had no thickness, and is now ${thickness} thick.`);
    if (isNew && model.physics !== "axisymmetric" && scaleForces(draft, thickness))
      remarks.push("Total forces follow the thickness, so the stresses stay.");
  });
  return { model: result, remarks };
}

/** What is left in its plane of a plate, or of a shell that has been laid flat. */
export function unbent(model: Model, physics: PlanePhysics): Conversion {
  checkFlat(model, physics);
  const remarks: string[] = [];
  const result = edited(model, (draft) => {
    draft.physics = physics;
    changeSections(draft, remarks, (section) => withoutPlies(model, section, remarks));
    draft.points = mapValues(draft.points, ([x, y]) => [x, y]);
    draft.nodes &&= mapValues(draft.nodes, ([x, y]) => [x, y]);
    const hasBeams = draft.members !== undefined;
    const support = (given: SupportEntry): SupportEntry | undefined => {
      const entry = without(given, "edge", "twist", "uz", "rx", "ry", "axes", hasBeams ? "" : "rz");
      if (holdsInPlane(entry)) return entry;
      return given.edge === "clamped" ? { ...entry, ux: 0, uy: 0, ...(hasBeams && { rz: 0 }) } : undefined;
    };
    const load = (given: LoadEntry): LoadEntry | undefined => {
      const entry = without(given, "axes");
      if ((entry.type === "moment" || entry.type === "distributed") && !hasBeams) return undefined;
      if (entry.type === "moment" || !Array.isArray(entry.value) || entry.value.length !== 3) return entry;
      if (isZero(entry.value.pop())) return entry;
      if (entry.value.every(isZero)) return undefined;
      remarks.push("Loads have lost their parts along z.");
      return entry;
    };
    const springs = (draft.springs ?? []).map((spring) => without(spring, "kz", "krx", "kry"));
    if (JSON.stringify(springs) !== JSON.stringify(draft.springs ?? []))
      remarks.push("Springs have lost their stiffness out of the plane.");
    draft.springs &&= springs.filter(({ k, kx, ky, kr }) => ![k, kx, ky, kr].every(isZero));
    carryOver(
      model,
      draft,
      {
        support,
        load,
        probe: ({ layer: _, at, ...probe }) => ({ at: Array.isArray(at) ? [at[0], at[1]] : at, ...probe }),
        constraint: (entry) => (dofsOf(entry).some((dof) => /uz|rx|ry|twist/.test(dof)) ? undefined : entry),
      },
      remarks,
    );
    completeMaterials(draft, physics, remarks);
  });
  return { model: result, remarks: [...new Set(remarks)] };
}
