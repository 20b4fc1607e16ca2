// Which element a link's settings ask for. A setting that makes no sense is passed over.

import {
  CATALOGUE,
  cornerCount,
  ELEMENT_NAMES,
  type ElementName,
  isGlobal,
  isSolid,
  quadratureChoices,
  USUAL_HOURGLASS_CONTROL,
} from "../../model/catalogue/catalogue.ts";
import { FAMILIES, type FamilyName, familyOf, ofOrder } from "../../model/catalogue/families.ts";
import { isBar, LINE_CATALOGUE, LINE_ELEMENT_NAMES, type LineElementName } from "../../model/catalogue/lines.ts";
import { isSurfaceElement } from "../../model/catalogue/surfaces.ts";
import { Scope } from "../../model/expression/scope.ts";
import { distance, type Vec, vectorOf } from "../../model/geometry/vector.ts";
import { type Physics, PLANE_PHYSICS, SURFACE_PHYSICS } from "../../model/physics.ts";
import { type Material, resolveMaterial } from "../../model/resolve/materials.ts";
import type { Member } from "../../model/resolve/members.ts";
import type { Section } from "../../model/resolve/sections.ts";
import { shapeValues } from "../elements/interpolations/interpolation.ts";
import type { LinePlace } from "../elements/lines/line-element.ts";
import { cornerInterpolation, interpolationOf } from "../elements/parts.ts";
import { inner, range } from "./arrays.ts";
import type { Choices, LabSetting } from "./report.ts";
import { cautionOf, surfaceFor } from "./surface-subject.ts";

export interface CellSubject {
  section: Section;
  physics: Physics;
  nodes: Vec[];
}

export interface LineSubject {
  member: Member;
  place: LinePlace;
  /** Where it lies in a solid model. The lab then draws the plane of its depth. */
  inSpace?: LinePlace;
}

export type Subject = (CellSubject | LineSubject) & { origin: string };

export const numbersIn = (text = ""): number[] => (text.match(/\S+/g) ?? []).map(Number);

function numberIn(text: string | undefined, allows: (value: number) => boolean): number | undefined {
  const numbers = numbersIn(text);
  return numbers.length === 1 && allows(numbers[0]) ? numbers[0] : undefined;
}

function placesIn(text: string | undefined, counts: number[], dimension = 2): Vec[] | undefined {
  const numbers = numbersIn(text);
  if (!counts.includes(numbers.length / dimension) || !numbers.every((value) => Math.abs(value) < 1e12))
    return undefined;
  const places = range(numbers.length / dimension).map((a) => vectorOf(dimension, (k) => numbers[dimension * a + k]));
  return places.some((place) => distance(place, places[0]) > 1e-12) ? places : undefined;
}

/** Every node of an element with straight sides. */
function nodesFrom(element: ElementName, corners: Vec[]): Vec[] {
  const interpolation = interpolationOf(element);
  return interpolation.nodes.map((xi) => {
    const N = shapeValues(cornerInterpolation(interpolation), xi);
    return vectorOf(xi.length, (k) =>
      inner(
        N,
        corners.map((corner) => corner[k]),
      ),
    );
  });
}

/** Whether the corners alone settle where the other nodes are. */
export const isStraight = ({ section: { element }, nodes }: CellSubject, tolerance: number): boolean =>
  nodesFrom(element, nodes.slice(0, cornerCount(element))).every((node, a) => distance(node, nodes[a]) < tolerance);

/** The reference cell, with sides of 2 along the axes. A ring's is moved off its axis. */
function usualCorners(element: ElementName, isRing: boolean): Vec[] {
  const { corners } = interpolationOf(element).cell;
  return corners.map((corner) =>
    vectorOf(corner.length, (k) => corner[k] * (corners[0][k] === 0 ? 2 : 1) + (isRing && k === 0 ? 3 : 0)),
  );
}

function materialOf(setting: LabSetting, physics: Physics, own?: Material): Material {
  const allows = (nu: number): boolean => nu > -1 && (nu < 0.5 || (nu === 0.5 && physics === "plane-stress"));
  const nu = numberIn(setting.nu, allows);
  if (own && (!own.isotropic || (nu === undefined && allows(own.nu)))) return own;
  const scope = new Scope({ units: "none", parameters: {} });
  return resolveMaterial(own?.name ?? "unit", { E: own?.E ?? 1, nu: nu ?? 0.3 }, physics, scope);
}

function cellSubject(element: ElementName, setting: LabSetting, found?: Subject & CellSubject): [Subject, Choices] {
  const entry = CATALOGUE[element];
  const allowed: Physics[] = isSolid(element)
    ? ["solid"]
    : [...(isSurfaceElement(element) ? SURFACE_PHYSICS : PLANE_PHYSICS)].filter((each) => !entry.refuses?.[each]);
  const physics =
    [setting.physics, found?.physics].flatMap((name) => allowed.filter((each) => each === name))[0] ?? allowed[0];
  const isRing = physics === "axisymmetric";
  const same = found?.section.element === element ? found : undefined;
  const corners = cornerCount(element);
  const { nodes, cell } = interpolationOf(element);
  const given =
    placesIn(setting.nodes, [corners, nodes.length], cell.dimension) ??
    same?.nodes ??
    (found && CATALOGUE[found.section.element].shape === entry.shape
      ? found.nodes.slice(0, corners)
      : usualCorners(element, isRing));
  const pointChoices = familyOf(element)
    ? range(Math.sqrt(entry.points)).map((k) => (k + 1) ** 2)
    : quadratureChoices(element);
  const points =
    numberIn(setting.points, (count) => pointChoices.includes(count)) ??
    same?.section.quadrature ??
    (isRing ? (entry.ringPoints ?? entry.points) : entry.points);
  const own = same?.section.formulation ?? entry.formulation;
  const isStabilized = own === "stabilized" || own === "uniformStrain";
  const takesControl =
    isStabilized ||
    (own === "displacement" && ["quadrilateral4", "hexahedron8"].includes(entry.interpolation) && points === 1);
  const control = takesControl
    ? (numberIn(setting.control, (share) => share >= 0 && share <= 1000) ??
      (isStabilized ? (same?.section.hourglass ?? USUAL_HOURGLASS_CONTROL) : 0))
    : undefined;
  const material = materialOf(setting, physics, found?.section.material);
  const depth = numberIn(setting.thickness, (value) => value > 0 && value < 1e9);
  const surface = isSurfaceElement(element)
    ? surfaceFor(physics === "shell", material, depth, found?.section.surface)
    : undefined;
  const isLayered = surface !== undefined && surface.laminate.plies.length > 1;
  const section: Section = {
    name: found?.section.name ?? "the lab",
    element,
    material,
    thickness: surface?.laminate.thickness ?? found?.section.thickness ?? 1,
    surface,
    quadrature: points,
    formulation: control ? (isSolid(element) ? "uniformStrain" : "stabilized") : own,
    hourglass: control,
  };
  const origin =
    (found?.origin ??
      (isRing ? "E = 1, about the axis x = 0" : isSolid(element) || surface ? "E = 1" : "E = 1, thickness 1")) +
    (isSurfaceElement(element) ? cautionOf(element) : "");
  return [
    { section, physics, nodes: given.length === corners ? nodesFrom(element, given) : given, origin },
    {
      element,
      physics,
      points,
      pointChoices,
      nu: material.isotropic && !isLayered ? material.nu : undefined,
      control,
      thickness: isLayered ? undefined : surface?.laminate.thickness,
      origin,
    },
  ];
}

const DEPTH = 0.2;

function lineSubject(element: LineElementName, setting: LabSetting, given?: Subject & LineSubject): [Subject, Choices] {
  // A bar's section has no I to lend to a beam.
  const found = given && (isBar(element) || !isBar(given.member.element)) ? given : undefined;
  const pointChoices = range(LINE_CATALOGUE[element].points ?? 5).map((k) => k + 1);
  const points =
    numberIn(setting.points, (count) => pointChoices.includes(count)) ??
    (found?.member.element === element ? found.member.quadrature : undefined);
  const material = materialOf(setting, "plane-stress", found?.member.material);
  const [from, to] = placesIn(setting.nodes, [2]) ??
    found?.place.ends ?? [
      [0, 0],
      [1, 0],
    ];
  const place: LinePlace = {
    ends: [from, to],
    hinged: found?.place.hinged ?? [false, false],
    sectionAt: found?.place.sectionAt ?? (() => ({ area: 1, I: DEPTH ** 2 / 12, shearArea: 5 / 6, depth: DEPTH })),
  };
  const origin =
    found?.origin ?? (isBar(element) ? "E = 1, area 1" : `E = 1, a rectangle of area 1 and depth ${DEPTH}`);
  const member: Member = { name: "the lab", element, material, spans: [], hinges: [], quadrature: points };
  const nu = element.startsWith("timoshenko") && material.isotropic ? material.nu : undefined;
  return [
    { member, place, origin, inSpace: setting.nodes ? undefined : found?.inSpace },
    { element, points, pointChoices, nu, origin },
  ];
}

/** `found` is an element of a model, which gives whatever the settings leave out. */
export function subjectOf(setting: LabSetting, found?: Subject): [Subject, Choices] {
  const [plane, line] = [
    found && "section" in found ? found : undefined,
    found && "member" in found ? found : undefined,
  ];
  const named = ELEMENT_NAMES.find((name) => name === setting.element && !isGlobal(name));
  const lineName = LINE_ELEMENT_NAMES.find((name) => name === setting.element) ?? line?.member.element;
  const cellName = named ?? plane?.section.element ?? "Q4";
  const { family, order: own } = familyOf(lineName && !named ? lineName : cellName) ?? {};
  const order =
    family && (numberIn(setting.order, (n) => Number.isInteger(n) && n >= 1 && n <= FAMILIES[family].most) ?? own);
  const ordered = <Name extends string>(name: Name): Name =>
    family && order ? ofOrder(family as Name & FamilyName, order) : name;
  const [subject, choices] =
    lineName && !named ? lineSubject(ordered(lineName), setting, line) : cellSubject(ordered(cellName), setting, plane);
  return [subject, family ? { ...choices, element: family, order } : choices];
}
