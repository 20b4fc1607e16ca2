// *CLOAD, *DLOAD, *DSLOAD and temperatures.
import { distance, norm, unit, type Vec } from "../../../model/geometry/vector.ts";
import { type Card, choice } from "../cards.ts";
import { type Deck, type Given, Members, ownerOf, type Scope, slot } from "../deck.ts";
import {
  faultAt,
  fieldsOf,
  fieldsUpTo,
  keyOf,
  type Line,
  placeOf,
  realOf,
  shown,
  vectorAt,
  wholeOf,
} from "../lines.ts";
import { existingSet, findSet, membersOf, single } from "../references.ts";
import { facesOf } from "./sets.ts";

/** From 0. The last three are rotations. */
export function dofOf(field: string | undefined, { title }: Card, line: Line): number {
  const dof = wholeOf(field, line, "the degree of freedom");
  if (dof >= 1 && dof <= 6) return dof - 1;
  throw faultAt(line, `${title} on degree of freedom ${dof} is not supported. Hourglass reads 1 to 6.`);
}

/** OP=NEW removes what earlier steps gave. CalculiX heeds it only on the first card of its kind, and Abaqus needs it on all. */
export function renew(card: Card, deck: Deck, kind: string, lists: Map<unknown, Given>[]): void {
  const isNew = choice(card, "OP", ["MOD", "NEW"]) === "NEW";
  if (isNew && !deck.seen.has(kind)) for (const list of lists) list.clear();
  else if (isNew && !deck.seen.has(`${kind} anew`))
    deck.remarks.add(`As in CalculiX, OP=NEW counts only on the first ${card.title} of a step.`);
  if (isNew) deck.seen.add(`${kind} anew`);
  deck.seen.add(kind);
}

/** Loads add up within a step, and replace those of earlier steps. */
function sum(earlier: Given | undefined, value: number, line: Line, { step }: Deck): Given {
  const total = value + (earlier?.step === step ? earlier.value : 0);
  if (!Number.isFinite(total)) throw faultAt(line, "this load adds up to a number that is too large.");
  return { value: total, line, step };
}

/** Puts a load on each member of a set. `slotOf` says where in the list. */
export function load(
  list: Map<number, Given>,
  members: Members,
  slotOf: (member: number) => number,
  { value, line }: Omit<Given, "step">,
  deck: Deck,
): void {
  let isRepeated = false;
  for (const member of members) {
    const times = deck.isForAbaqus ? 1 : members.times(member);
    isRepeated ||= times > 1;
    list.set(slotOf(member), sum(list.get(slotOf(member)), times * value, line, deck));
  }
  if (isRepeated)
    deck.remarks.add(
      `The load on ${placeOf(line)} is on a set that lists a member more than once. As in CalculiX, it acts there that often; Abaqus would count it once.`,
    );
}

export function readCload(card: Card, deck: Deck, scope: Scope): void {
  renew(card, deck, "CLOAD", [deck.forces]);
  for (const line of card.data) {
    const fields = fieldsUpTo(3, line, "node, DOF, force");
    const nodes = membersOf(deck, "node", scope, fields[0], line);
    const [dof, value] = [dofOf(fields[1], card, line), realOf(fields[2], line, "the force")];
    load(deck.forces, nodes, (node) => slot(node, dof), { value, line }, deck);
  }
}

function readBodyLoad(type: "gravity" | "spin", line: Line, deck: Deck, scope: Scope): void {
  const fields =
    type === "gravity"
      ? fieldsUpTo(6, line, "elements, GRAV, g, x, y, z")
      : fieldsUpTo(9, line, "elements, CENTRIF, rate squared, x, y, z of a point, x, y, z of the axis");
  // Abaqus/CAE leaves the set out for the whole model.
  if (!fields[0]) deck.spend(deck.elements.size, line);
  const elements = fields[0] ? membersOf(deck, "element", scope, fields[0], line) : new Set(deck.elements.keys());
  const value = realOf(fields[2], line, "the load's size");
  const center: Vec = type === "spin" ? vectorAt(fields, 3, line) : [0, 0, 0];
  const along = vectorAt(fields, type === "spin" ? 6 : 3, line);
  if (!(norm(along) > 0 && Number.isFinite(norm(along)))) throw faultAt(line, `${keyOf(fields[1])} needs a direction.`);
  const direction = unit(along);
  // CalculiX keeps a gravity for each direction on a set, but only one spin. Abaqus keeps one of each.
  const way = [center, direction.map((part) => part.toFixed(10))].join();
  const key = [type, keyOf(fields[0]), type === "gravity" && !deck.isForAbaqus && way].join();
  const earlier = deck.bodyLoads.get(key);
  const isReplaced = deck.isForAbaqus && earlier?.step !== deck.step;
  if (earlier && !isReplaced && (distance(earlier.center, center) > 0 || distance(earlier.direction, direction) > 1e-9))
    throw faultAt(
      line,
      `these elements have another ${keyOf(fields[1])} from ${placeOf(earlier.line)}, and programs differ on which holds. Keep one, or use OP=NEW.`,
    );
  deck.bodyLoads.set(key, { ...sum(earlier, value, line, deck), type, elements, direction, center });
}

/** P is on a surface, or in a *DLOAD on shell elements. A surface may have the name of a set. */
function namesShells({ keyword }: Card, where: string, line: Line, deck: Deck, scope: Scope): boolean {
  if (keyword !== "DLOAD" || !where) return false;
  const [first] = findSet(deck.sets.element, scope, where)?.members ?? [];
  const number = first ?? (findSet(deck.sets.faces, scope, where) ? -1 : single(deck, "element", scope, where, line));
  return deck.elements.get(number ?? -1)?.type.physics === "shell";
}

/** EDNOR is a force per length, which is kept as the pressure on the shell's thickness. */
function loadEdges(list: Map<number, Given>, edges: Members, { value, line }: Omit<Given, "step">, deck: Deck): void {
  for (const edge of edges) {
    const { size = 1 } = deck.elements.get(ownerOf(edge))?.section ?? {};
    load(list, new Members().list(edge, edges.times(edge)), () => edge, { value: value / size, line }, deck);
  }
}

/** *DLOAD and *DSLOAD, which CalculiX takes for one keyword. */
export function readDload(card: Card, deck: Deck, scope: Scope): void {
  const isApart = deck.isForAbaqus && card.keyword === "DSLOAD";
  const pressures = isApart ? deck.surfacePressures : deck.pressures;
  renew(card, deck, isApart ? "DSLOAD" : "DLOAD", isApart ? [pressures] : [pressures, deck.bodyLoads]);
  for (const line of card.data) {
    const label = keyOf(fieldsOf(line)[1] ?? "");
    if (label === "GRAV" || label === "CENTRIF") {
      readBodyLoad(label === "GRAV" ? "gravity" : "spin", line, deck, scope);
      continue;
    }
    if (!label) throw faultAt(line, "the type of the load is missing.");
    if (!/^(P\d?|EDNOR\d)$/.test(label))
      throw faultAt(
        line,
        `the ${card.title} type ${shown(label)} is not supported. Hourglass reads P, P1 to P6, EDNOR1 to EDNOR4, GRAV and CENTRIF.`,
      );
    const [where, , given] = fieldsUpTo(3, line, `where, ${label}, pressure`);
    const faces =
      label === "P" && !namesShells(card, where, line, deck, scope)
        ? existingSet(deck.sets.faces, "surface of element faces", scope, where, line).members
        : facesOf(deck, membersOf(deck, "element", scope, where, line), label, line);
    if (faces.size === 0) throw faultAt(line, "the surface has no faces.");
    const value = realOf(given, line, "the pressure");
    deck.spend(faces.size, line);
    if (label[0] === "P") load(pressures, faces, (face) => face, { value, line }, deck);
    else loadEdges(pressures, faces, { value, line }, deck);
  }
}

/** On a shell, the gradient along its normal may follow. */
function forEachTemperature(
  card: Card,
  deck: Deck,
  scope: Scope,
  visit: (node: number, given: Given & { gradient: number }) => void,
): void {
  for (const line of card.data) {
    const [where, value, slope] = fieldsUpTo(deck.hasShells ? 3 : 2, line, "node, temperature");
    const gradient = realOf(slope, line, "the gradient", 0);
    if (gradient !== 0 && card.keyword !== "TEMPERATURE")
      throw faultAt(line, "an initial temperature gradient is not supported.");
    const given = { value: realOf(value, line, "the temperature"), gradient, line, step: deck.step };
    for (const node of membersOf(deck, "node", scope, where, line)) visit(node, given);
  }
}

export function readInitialConditions(card: Card, deck: Deck, scope: Scope): void {
  if (!card.parameters.has("TYPE")) throw faultAt(card.line, `${card.title} needs TYPE=.`);
  choice(card, "TYPE", ["TEMPERATURE"]);
  forEachTemperature(card, deck, scope, (node, { value }) => deck.initialTemperatures.set(node, value));
}

export function readTemperature(card: Card, deck: Deck, scope: Scope): void {
  renew(card, deck, "TEMPERATURE", [deck.temperatures]);
  forEachTemperature(card, deck, scope, (node, given) => deck.temperatures.set(node, given));
}
