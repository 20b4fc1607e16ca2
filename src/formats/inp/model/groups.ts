// A deck's elements as groups of cells and as members, with their materials.
import { isSpatial, type Physics } from "../../../model/physics.ts";
import type { MaterialEntry, Model } from "../../../model/schema.ts";
import { quote, suggest } from "../../../model/spelling.ts";
import type { Deck, DeckElement, DeckMaterial, DeckSection } from "../deck.ts";
import type { ElementType } from "../element-types.ts";
import { materialEntry } from "../keywords/materials.ts";
import { faultAt, keyOf, placeOf, shown } from "../lines.ts";
import { grouped, Names } from "./names.ts";
import { anglesIn, type Layup } from "./plies.ts";

/** Elements of one type and one section. */
export interface Group {
  name: string;
  type: ElementType;
  section: DeckSection;
  material: DeckMaterial;
  numbers: number[];
  /** A shell's plies, with their angles in these cells. */
  layups?: (Layup & { angle: number })[];
}

/** Each way in which the fibres lie in a section's cells takes a group, and groups are made to be few. */
const MOST_LAYUPS = 100;

export const materialsIn = ({ material, layups }: Group): DeckMaterial[] =>
  layups?.map((each) => each.material) ?? [material];

export function physicsOf({ elements }: Deck): Physics {
  const firsts = new Map<ElementType, DeckElement>();
  for (const element of elements.values()) if (!firsts.has(element.type)) firsts.set(element.type, element);
  const all = [...firsts.values()];
  const lead = all.find(({ type }) => type.physics) ?? all[0];
  const physics = lead.type.physics ?? (lead.type.name === "T3D2" ? "solid" : "plane-stress");
  const odd = all.find(({ type }) =>
    type.physics
      ? type.physics !== physics
      : physics === "axisymmetric" || (isSpatial(physics) && type.name === "T2D2"),
  );
  if (!odd) return physics;
  throw faultAt(
    odd.line,
    `${odd.type.name} elements cannot be in one model with ${lead.type.name}, on ${placeOf(lead.line)}.`,
  );
}

function materialOf({ material, line }: Pick<DeckSection, "material" | "line">, { materials }: Deck): DeckMaterial {
  const found = materials.get(keyOf(material));
  if (found) return found;
  const names = [...materials.values()].slice(0, 1000).map(({ name }) => name);
  throw faultAt(line, `there is no material ${quote(shown(material))}.${suggest(shown(material), names)}`);
}

export function groupsOf(deck: Deck, names: Names): Group[] {
  const loads = [...deck.bodyLoads.values()];
  const elementOf = (number: number): DeckElement => deck.elements.get(number) as DeckElement;
  return [...grouped(deck.elements.keys(), (number) => elementOf(number).section)].flatMap(([section, elements]) => {
    const [number, { line }] = [elements[0], elementOf(elements[0])];
    const keywordFor = (each: number): string =>
      elementOf(each).type.physics === "shell" ? "*SHELL SECTION" : "*SOLID SECTION";
    if (!section) throw faultAt(line, `element ${number} has no ${keywordFor(number)}, and so no material.`);
    const misfit = elements.find((each) => (elementOf(each).type.physics === "shell") !== Boolean(section.plies));
    if (misfit !== undefined)
      throw faultAt(
        section.line,
        `element ${misfit} is a ${elementOf(misfit).type.name}, and needs a ${keywordFor(misfit)}.`,
      );
    const layups = section.plies?.map((ply) => ({ ply, material: materialOf(ply, deck) }));
    deck.spend(elements.length * (layups?.length ?? 0), section.line);
    // A load is on the whole of a member, so bars that are loaded differently are kept apart.
    const kinds = grouped(elements, (number) => {
      const { type } = elementOf(number);
      if (type.physics) return type.name + (layups ? anglesIn(number, layups, deck).join() : "");
      deck.spend(loads.length, section.line);
      return type.name + loads.map((load) => Number(load.elements.has(number))).join("");
    });
    if (layups && kinds.size > MOST_LAYUPS)
      throw faultAt(
        section.line,
        `this section's *ORIENTATION meets its elements at ${kinds.size} different angles, and Hourglass holds ${MOST_LAYUPS}. Use a coarser mesh, or give the plies angles from the projected x axis.`,
      );
    return [...kinds.values()].map((alike) => {
      const { type } = elementOf(alike[0]);
      const angles = layups ? anglesIn(alike[0], layups, deck) : [];
      if (type.difference && !deck.isThermal)
        deck.remarks.add(`${type.name} is solved as ${type.element}: ${type.difference}.`);
      const isWhole = alike.length === section.set.members.size;
      return {
        name: names.claim(isWhole ? section.set.name : `${section.set.name} (${type.name})`, "elements"),
        type,
        section,
        material: materialOf(section, deck),
        numbers: alike,
        layups: layups?.map((layup, k) => ({ ...layup, angle: angles[k] })),
      };
    });
  });
}

export function elementsOf(groups: Group[], deck: Deck): Pick<Model, "elements" | "members" | "materials"> {
  const [elements, members]: [NonNullable<Model["elements"]>, NonNullable<Model["members"]>] = [{}, {}];
  const materials: Record<string, MaterialEntry> = {};
  const [names, nameOf] = [new Names(), new Map<DeckMaterial, string>()];
  const enter = (source: DeckMaterial): string => {
    const material = nameOf.get(source) ?? names.claim(source.name, "material");
    nameOf.set(source, material);
    materials[material] = materialEntry(source, deck.isThermal);
    return material;
  };
  for (const { name, type, section, numbers, material: source, layups = [] } of groups) {
    const material = enter(source);
    const plies = layups.map(({ ply: { thickness }, angle, material: own }) => ({
      angle,
      ...(layups.length > 1 && { thickness }),
      ...(own !== source && { material: enter(own) }),
    }));
    const isLaminate = plies.length > 1 || plies.some(({ angle }) => angle !== 0);
    const cells: Record<string, number[]> = {};
    for (const number of numbers) cells[number] = deck.elements.get(number)?.nodes ?? [];
    const { size = 1, line } = section;
    const isSized = type.physics !== "solid" && type.physics !== "axisymmetric";
    if (isSized && size <= 0)
      throw faultAt(line, `the thickness or area of this section must be above 0, but is ${size}.`);
    if (type.element === "truss") {
      if (section.size === undefined)
        deck.remarks.add(`The section on ${placeOf(line)} gives no area, so its bars have an area of 1.`);
      members[name] = { curves: [], element: "truss", material, area: size, cells };
    } else
      elements[name] = {
        element: type.element,
        material,
        ...(isSized && { thickness: size }),
        ...(isLaminate && { plies }),
        cells,
      };
  }
  return { elements, ...(Object.keys(members).length > 0 && { members }), materials };
}
