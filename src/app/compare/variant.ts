// The model as one pane, or one point of a sweep, changes it.

import { withChange } from "../../content/lessons/scene.ts";
import type { Setting } from "../../formats/setting.ts";
import {
  CATALOGUE,
  ELEMENT_NAMES,
  type ElementName,
  elementsOpenTo,
  isGlobal,
  planeCounterpart,
} from "../../model/catalogue/catalogue.ts";
import type { Shape } from "../../model/catalogue/entries.ts";
import { isFamily } from "../../model/catalogue/families.ts";
import { isBar, LINE_CATALOGUE, LINE_ELEMENT_NAMES, type LineElementName } from "../../model/catalogue/lines.ts";
import { Scope } from "../../model/expression/scope.ts";
import { attempt, ModelError } from "../../model/finding.ts";
import { mapValues } from "../../model/overrides.ts";
import { partsOf } from "../../model/parts.ts";
import { isSpatial, isSurface, PLANE_PHYSICS } from "../../model/physics.ts";
import { probeExact, resolve } from "../../model/resolve/resolve.ts";
import type { Model, SectionEntry, Value } from "../../model/schema.ts";
import { quote, suggest } from "../../model/spelling.ts";

export const SET = "set.";
const KEYS = ["element", "points", "control", "physics", "size", "label"];

export const sectionsOf = (model: Model): SectionEntry[] => Object.values(partsOf(model));
export const isStabilized = ({ element }: SectionEntry): boolean => element.endsWith("-stabilized");
const linesOf = (model: Model): LineElementName[] => Object.values(model.members ?? {}).map(({ element }) => element);
export const meshesFreely = (model: Model): boolean =>
  model.physics === "shell"
    ? Object.values(model.shells ?? {}).some(
        ({ divisions }) => divisions === undefined || model.solid?.layers === undefined,
      )
    : Object.values(model.regions).some(({ grid }) => !grid);

export const lineElement = (name = ""): LineElementName | undefined =>
  LINE_ELEMENT_NAMES.find((each) => each.toLowerCase() === name.toLowerCase());

/** The elements of the regions; or of the members, when asked for or where there are no regions. */
export function elementsOf(model: Model, ofMembers = false): string[] {
  const plane = sectionsOf(model).map(({ element }) => element);
  return [...new Set(ofMembers || plane.length === 0 ? linesOf(model) : plane)];
}

export function elementTitle(name: string): string {
  const [plane, line] = [ELEMENT_NAMES.find((each) => each === name), lineElement(name)];
  return plane ? CATALOGUE[plane].title : line ? LINE_CATALOGUE[line].title : "";
}

/** The elements that a model can be given, as the options of a `Choice`. */
export function elementOptions(model: Model): [string, string, string][] {
  const plane = sectionsOf(model).length > 0 ? elementsOpenTo(model) : [];
  const options = [
    ...plane
      .filter((name) => (model.nodes ? !isFamily(name) : !CATALOGUE[name].sideNodes))
      .map((name) => [name, CATALOGUE[name].group]),
    ...(linesOf(model).length > 0 ? LINE_ELEMENT_NAMES : []).map((name) => [name, "Members"]),
  ];
  return options.map(([name, group]) => [name, `${name}: ${elementTitle(name)}`, group]);
}

const asValue = (text: string): Value => (text.trim() === "" || Number.isNaN(Number(text)) ? text : Number(text));

/** Throws a ModelError for a change that makes no sense. */
export function variantOf(model: Model, change: Setting): Model {
  const given = Object.entries(change).flatMap(([key, text]) => (text === undefined ? [] : [[key, text]]));
  const unknown = given.find(([key]) => !KEYS.includes(key) && !key.startsWith(SET))?.[0];
  if (unknown) throw new ModelError(`A pane has no setting ${quote(unknown)}.${suggest(unknown, KEYS)}`);
  const physics = PLANE_PHYSICS.find((name) => name === change.physics);
  if (change.physics !== undefined && !physics)
    throw new ModelError(`The physics is one of ${PLANE_PHYSICS.join(", ")}, and not ${quote(change.physics)}.`);
  if (physics && isSpatial(model.physics))
    throw new ModelError(`A ${model.physics} is compared with other ${model.physics}s, so its panes take no physics.`);
  if (change.size !== undefined && !meshesFreely(model))
    throw new ModelError("No region is meshed freely, so a mesh size changes nothing. Vary a parameter instead.");

  const set = Object.fromEntries(
    given.filter(([key]) => key.startsWith(SET)).map(([key, text]) => [key.slice(SET.length), asValue(text)]),
  );
  const scope = new Scope(withChange(model, { set }));
  const number = (text: string | undefined, label: string): number | undefined =>
    text === undefined ? undefined : scope.number(asValue(text), "number", { label });
  const [points, control] = [number(change.points, "Gauss points"), number(change.control, "Hourglass control")];
  const ofMembers = lineElement(change.element) !== undefined || sectionsOf(model).length === 0;
  const { element, size } = change;
  const changed = withChange(model, { element, points: ofMembers ? undefined : points, control, physics, set });
  return {
    ...changed,
    ...(ofMembers &&
      points !== undefined && {
        members: mapValues(changed.members ?? {}, (member) => ({ ...member, quadrature: points })),
      }),
    ...(size !== undefined && { mesh: { ...changed.mesh, size: asValue(size) } }),
  };
}

const USUAL_RIVALS: Record<Shape, ElementName[]> = {
  triangle: ["T3", "T6", "T10"],
  quadrilateral: ["Q4", "QM6", "Q8", "Q9"],
  tetrahedron: ["Tet4", "Tet10"],
  wedge: ["Wedge6", "Wedge15"],
  hexahedron: ["Hex8", "Hex8-incompatible", "Hex20", "Hex20-reduced"],
};

const SURFACE_RIVALS: ElementName[] = ["MITC4", "DKT", "Mindlin4", "Mindlin9-selective"];

/** Other elements that are worth setting beside the model's own, the most telling first. */
export function rivalsOf(model: Model): string[] {
  const [own] = sectionsOf(model).map(({ element }) => element);
  const lines = linesOf(model);
  const plane = (element: ElementName): ElementName[] => {
    const { shape, interpolation } = CATALOGUE[element];
    const mapped = isGlobal(element) ? [planeCounterpart(element)] : [];
    const usual = isSurface(model.physics) ? SURFACE_RIVALS : [...new Set([...mapped, ...USUAL_RIVALS[shape]])];
    // An explicit mesh keeps its nodes.
    return model.nodes
      ? [...new Set([...usual, ...elementsOpenTo(model)])].filter(
          (name) => CATALOGUE[name].interpolation === interpolation && !isGlobal(name),
        )
      : usual;
  };
  // Where bars and beams are mixed, no one element suits them all.
  const beams = ["timoshenko2", "timoshenko2-selective", "beam", "beam-kirchhoff"];
  const line = lines.every(isBar) ? ["truss", "truss3"] : lines.some(isBar) ? [] : beams;
  const others = (own ? plane(own) : lines.length > 0 ? line : []).filter((name) => name !== elementsOf(model).join());
  const valid = others.filter((element) => attempt(() => resolve(variantOf(model, { element }))));
  return valid.length > 0 ? valid : others;
}

export const exactOf = (model: Model, probe: string): number | undefined =>
  Object.hasOwn(model.probes, probe)
    ? attempt(() => probeExact(probe, model.probes[probe], new Scope(model)))
    : undefined;
