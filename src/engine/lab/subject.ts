// Which element a link's settings ask for. A setting that makes no sense is passed over.
import {
  CATALOGUE,
  cornerCount,
  type ElementName,
  isBar,
  LINE_ELEMENT_NAMES,
  type LineElementName,
  PLANE_ELEMENT_NAMES,
  quadratureChoices,
  USUAL_HOURGLASS_CONTROL,
} from "../../model/catalogue.ts";
import { Scope } from "../../model/expression/scope.ts";
import { distance, type Vec } from "../../model/geometry/vector.ts";
import { type Physics, PLANE_PHYSICS } from "../../model/physics.ts";
import { type Material, resolveMaterial } from "../../model/resolve/materials.ts";
import type { Member } from "../../model/resolve/members.ts";
import type { Section } from "../../model/resolve/sections.ts";
import { shapeValues } from "../elements/interpolations/interpolation.ts";
import type { LinePlace } from "../elements/lines/line-element.ts";
import { cornerInterpolation, interpolationOf } from "../elements/parts.ts";
import { inner, range } from "./arrays.ts";
import type { Choices, LabSetting } from "./report.ts";

export interface PlaneSubject {
  section: Section;
  physics: Physics;
  nodes: Vec[];
}

export interface LineSubject {
  member: Member;
  place: LinePlace;
}

export type Subject = (PlaneSubject | LineSubject) & { origin: string };

export const numbersIn = (text = ""): number[] => (text.match(/\S+/g) ?? []).map(Number);

function numberIn(text: string | undefined, allows: (value: number) => boolean): number | undefined {
  const numbers = numbersIn(text);
  return numbers.length === 1 && allows(numbers[0]) ? numbers[0] : undefined;
}

function placesIn(text: string | undefined, counts: number[]): Vec[] | undefined {
  const numbers = numbersIn(text);
  if (!counts.includes(numbers.length / 2) || !numbers.every((value) => Math.abs(value) < 1e12)) return undefined;
  const places = range(numbers.length / 2).map((a): Vec => [numbers[2 * a], numbers[2 * a + 1]]);
  return places.some((place) => distance(place, places[0]) > 1e-12) ? places : undefined;
}

/** Every node of an element with straight sides. */
export function nodesFrom(element: ElementName, corners: Vec[]): Vec[] {
  const interpolation = interpolationOf(element);
  const [xs, ys] = [0, 1].map((k) => corners.map((corner) => corner[k]));
  return interpolation.nodes.map((xi) => {
    const N = shapeValues(cornerInterpolation(interpolation), xi);
    return [inner(N, xs), inner(N, ys)];
  });
}

function materialOf(setting: LabSetting, physics: Physics, own?: Material): Material {
  const allows = (nu: number): boolean => nu > -1 && (nu < 0.5 || (nu === 0.5 && physics === "plane-stress"));
  const nu = numberIn(setting.nu, allows);
  if (own && (!own.isotropic || (nu === undefined && allows(own.nu)))) return own;
  const scope = new Scope({ units: "none", parameters: {} });
  return resolveMaterial(own?.name ?? "unit", { E: own?.E ?? 1, nu: nu ?? 0.3 }, physics, scope);
}

function planeSubject(element: ElementName, setting: LabSetting, found?: Subject & PlaneSubject): [Subject, Choices] {
  const entry = CATALOGUE[element];
  const allowed = PLANE_PHYSICS.filter((each) => !entry.refuses?.[each]);
  const physics =
    [setting.physics, found?.physics].flatMap((name) => allowed.filter((each) => each === name))[0] ?? allowed[0];
  const isRing = physics === "axisymmetric";
  const same = found?.section.element === element ? found : undefined;
  const corners = cornerCount(element);
  const usual = (placesIn(corners === 3 ? "0 0 2 0 0 2" : "-1 -1 1 -1 1 1 -1 1", [corners]) ?? []).map(
    ([x, y]): Vec => [isRing ? x + 3 : x, y],
  );
  const given =
    placesIn(setting.nodes, [corners, interpolationOf(element).nodes.length]) ??
    same?.nodes ??
    (found && cornerCount(found.section.element) === corners ? found.nodes.slice(0, corners) : usual);
  const pointChoices = quadratureChoices(element);
  const points =
    numberIn(setting.points, (count) => pointChoices.includes(count)) ??
    same?.section.quadrature ??
    (isRing ? (entry.ringPoints ?? entry.points) : entry.points);
  const own = same?.section.formulation ?? entry.formulation;
  const isStabilized = own === "stabilized";
  const takesControl =
    isStabilized || (own === "displacement" && entry.interpolation === "quadrilateral4" && points === 1);
  const control = takesControl
    ? (numberIn(setting.control, (share) => share >= 0 && share <= 1000) ??
      (isStabilized ? (same?.section.hourglass ?? USUAL_HOURGLASS_CONTROL) : 0))
    : undefined;
  const material = materialOf(setting, physics, found?.section.material);
  const section: Section = {
    name: found?.section.name ?? "the lab",
    element,
    material,
    thickness: found?.section.thickness ?? 1,
    quadrature: points,
    formulation: control ? "stabilized" : own,
    hourglass: control,
  };
  const origin = found?.origin ?? (isRing ? "E = 1, about the axis x = 0" : "E = 1, thickness 1");
  return [
    { section, physics, nodes: given.length === corners ? nodesFrom(element, given) : given, origin },
    { element, physics, points, pointChoices, nu: material.isotropic ? material.nu : undefined, control, origin },
  ];
}

const DEPTH = 0.2;

function lineSubject(element: LineElementName, setting: LabSetting, given?: Subject & LineSubject): [Subject, Choices] {
  // A bar's section has no I to lend to a beam.
  const found = given && (isBar(element) || !isBar(given.member.element)) ? given : undefined;
  const pointChoices = [1, 2, 3, 4, 5];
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
    { member, place, origin },
    { element, points, pointChoices, nu, origin },
  ];
}

/** `found` is an element of a model, which gives whatever the settings leave out. */
export function subjectOf(setting: LabSetting, found?: Subject): [Subject, Choices] {
  const [plane, line] = [
    found && "section" in found ? found : undefined,
    found && "member" in found ? found : undefined,
  ];
  const named = PLANE_ELEMENT_NAMES.find((name) => name === setting.element);
  const lineName = LINE_ELEMENT_NAMES.find((name) => name === setting.element) ?? line?.member.element;
  if (lineName && !named) return lineSubject(lineName, setting, line);
  return planeSubject(named ?? plane?.section.element ?? "Q4", setting, plane);
}
