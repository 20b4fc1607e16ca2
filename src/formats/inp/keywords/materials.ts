// *MATERIAL with its properties, and *SOLID SECTION.
import type { MaterialEntry } from "../../../model/schema.ts";
import { quote } from "../../../model/spelling.ts";
import { type Card, choice, required } from "../cards.ts";
import type { Deck, DeckMaterial, DeckSection, Scope } from "../deck.ts";
import { faultAt, fieldsOf, fieldsUpTo, keyOf, placeOf, realOf, shown } from "../lines.ts";
import { existingSet } from "../references.ts";

export function readMaterial(card: Card, deck: Deck): void {
  const name = required(card, "NAME");
  const earlier = deck.materials.get(keyOf(name));
  if (earlier)
    throw faultAt(card.line, `the material ${quote(shown(name))} is already defined, on ${placeOf(earlier.line)}.`);
  deck.material = { name, line: card.line };
  deck.materials.set(keyOf(name), deck.material);
}

function materialFor({ line, title }: Card, { material }: Deck, key: keyof DeckMaterial): DeckMaterial {
  if (!material) throw faultAt(line, `${title} belongs after a *MATERIAL.`);
  if (material[key] !== undefined) throw faultAt(line, `the material ${quote(material.name)} already has ${title}.`);
  return material;
}

/** A property's constants. Each row of its table ends in a temperature, and has at most eight entries on a line. */
function constantsOf({ data, line, title }: Card, names: string[]): number[] {
  const span = Math.ceil((names.length + 1) / 8);
  if (data.length === 0) throw faultAt(line, `${title} has no data line.`);
  let first: number[] | undefined;
  for (let i = 0; i < data.length; i += span) {
    const lines = data.slice(i, i + span);
    const fields = lines.flatMap(fieldsOf);
    if (fields.length > names.length + 1)
      throw faultAt(data[i], `${title} has ${fields.length} entries here, but should read "${names.join(", ")}".`);
    const row = names.map((name, k) => realOf(fields[k], data[i], name, name.startsWith("nu") ? 0 : undefined));
    realOf(fields[names.length], data[i], "the temperature", 0);
    if (first?.some((value, k) => value !== row[k]))
      throw faultAt(data[i], `${title} that depends on temperature is not supported. Keep one row of its table.`);
    first = row;
  }
  return first ?? [];
}

/** From stiffnesses to engineering constants, by the cofactors of the normal part. */
function fromStiffness([d11, d12, d22, d13, d23, d33, G12, G13, G23]: number[]): number[] {
  const [c11, c22, c33] = [d22 * d33 - d23 ** 2, d11 * d33 - d13 ** 2, d11 * d22 - d12 ** 2];
  const [c12, c13, c23] = [d13 * d23 - d12 * d33, d12 * d23 - d13 * d22, d12 * d13 - d11 * d23];
  const det = d11 * c11 + d12 * c12 + d13 * c13;
  return [det / c11, det / c22, det / c33, -c12 / c11, -c13 / c11, -c23 / c22, G12, G13, G23];
}

export const ENGINEERING_CONSTANTS = ["E1", "E2", "E3", "nu12", "nu13", "nu23", "G12", "G13", "G23"] as const;
const STIFFNESSES = ["D1111", "D1122", "D2222", "D1133", "D2233", "D3333", "D1212", "D1313", "D2323"];

export function readElastic(card: Card, deck: Deck): void {
  const material = materialFor(card, deck, "elastic");
  const type = choice(card, "TYPE", ["ISO", "ISOTROPIC", "ENGINEERING CONSTANTS", "ORTHO", "ORTHOTROPIC", "LAMINA"]);
  const lamina = ["E1", "E2", "nu12", "G12", "G13", "G23"];
  const names = type.startsWith("ISO") ? ["E", "nu"] : type === "LAMINA" ? lamina : [...ENGINEERING_CONSTANTS];
  const values = type.startsWith("ORTHO") ? fromStiffness(constantsOf(card, STIFFNESSES)) : constantsOf(card, names);
  const bad = names.findIndex((name, k) => !Number.isFinite(values[k]) || (!name.startsWith("nu") && values[k] <= 0));
  if (bad >= 0) throw faultAt(card.data[0], `${names[bad]} must be above 0, but is ${values[bad]}.`);
  material.elastic = Object.fromEntries(names.map((name, k) => [name, values[k]]));
}

export function readDensity(card: Card, deck: Deck): void {
  [materialFor(card, deck, "density").density] = constantsOf(card, ["the density"]);
}

export const readThermal =
  (key: "conductivity" | "specificHeat", name: string) =>
  (card: Card, deck: Deck): void => {
    choice(card, "TYPE", ["ISO"]);
    const [value] = constantsOf(card, [name]);
    if (!(value > 0)) throw faultAt(card.data[0], `${name} must be above 0, but is ${value}.`);
    materialFor(card, deck, key)[key] = value;
  };

/** ZERO cancels from α (T - zero) - α (T0 - zero) as long as α is constant. */
export function readExpansion(card: Card, deck: Deck): void {
  const type = choice(card, "TYPE", ["ISO", "ORTHO"]);
  realOf(card.parameters.get("ZERO"), card.line, "ZERO", 0);
  materialFor(card, deck, "expansion").expansion = constantsOf(
    card,
    type === "ISO" ? ["alpha"] : ["alpha1", "alpha2", "alpha3"],
  );
}

/** Only heat transfer can do without *ELASTIC. */
export function materialEntry(material: DeckMaterial, isThermal = false): MaterialEntry {
  const { name, line, elastic, density, expansion, conductivity, specificHeat } = material;
  const mass = {
    ...(density !== undefined && { density }),
    ...(conductivity && { conductivity }),
    ...(specificHeat && { specificHeat }),
  };
  if (!elastic && isThermal) return mass;
  if (!elastic) throw faultAt(line, `the material ${quote(name)} has no *ELASTIC.`);
  if (!expansion) return { ...elastic, ...mass };
  const [alpha1, alpha2, alpha3] = expansion;
  if (expansion.every((alpha) => alpha === alpha1)) return { ...elastic, ...mass, alpha: alpha1 };
  // Only an orthotropic material of ours expands differently along its axes.
  const [E, nu] = [Number(elastic.E), Number(elastic.nu)];
  const alike = ENGINEERING_CONSTANTS.map((key) => [key, key[0] === "E" ? E : key[0] === "G" ? E / (2 + 2 * nu) : nu]);
  return { ...(elastic.E === undefined ? elastic : Object.fromEntries(alike)), ...mass, alpha1, alpha2, alpha3 };
}

export function readSolidSection(card: Card, deck: Deck, scope: Scope): void {
  const { line, data } = card;
  const set = existingSet(deck.sets.element, "element set", scope, required(card, "ELSET"), line);
  if (data.length > 1) throw faultAt(data[1], `${card.title} takes one data line at most.`);
  const [given] = data.length > 0 ? fieldsUpTo(1, data[0], "thickness or area") : [];
  const size = given ? realOf(given, data[0], "the thickness or area") : undefined;
  assignSection({ set, material: required(card, "MATERIAL"), size, line }, deck);
}

export function assignSection(section: DeckSection, deck: Deck): void {
  const { set, line } = section;
  deck.spend(set.members.size, line);
  for (const number of set.members) {
    const element = deck.elements.get(number);
    if (element?.section)
      deck.remarks.add(
        `The section on ${placeOf(line)} replaces that on ${placeOf(element.section.line)} where both name an element.`,
      );
    if (element) element.section = section;
  }
}
