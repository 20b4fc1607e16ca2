// What only a deck of shells needs.
import type { LoadEntry } from "../../../model/schema.ts";
import { PIECES } from "../../quartering.ts";
import { type Deck, type Given, indexOf, ownerOf, SNEG, SPOS, slot } from "../deck.ts";
import { ELEMENT_TYPES } from "../element-types.ts";
import { faultAt } from "../lines.ts";
import type { Group } from "./groups.ts";
import { grouped, type Sets } from "./names.ts";

export const isFace = (key: number): boolean => indexOf(key) >= SNEG;

export function checkShells(deck: Deck): void {
  const { procedure, nodalNormal, pressures, surfacePressures, remarks } = deck;
  const type = procedure?.analysis.type;
  if (procedure && type !== "modes" && type !== "buckling")
    throw faultAt(procedure.line, `${procedure.title} is not supported with shell elements.`);
  if (nodalNormal) throw faultAt(nodalNormal, "a normal at a node is not supported: each shell element has its own.");
  if (type === "buckling" && [...pressures.keys(), ...surfacePressures.keys()].some(isFace))
    remarks.add(
      "In buckling a pressure keeps its direction here. Where it follows the surface, a tube buckles at as little as 3/4 of this load.",
    );
  if (deck.equations.some(({ terms }) => terms.some(({ dof }) => dof > 2)))
    remarks.add("An *EQUATION on a shell's rotations holds here, as in Abaqus. CalculiX 2.20 does not heed it.");
}

/** Cuts each S6 into four, and any quadratic shell beside them too, so that their sides still match. */
export function quarterShells(deck: Deck): void {
  const { elements, sets } = deck;
  if (![...elements.values()].some(({ type }) => type.name === "S6")) return;
  const [triangle, quadrilateral] = ["S3", "S4"]
    .flatMap((name) => ELEMENT_TYPES.filter((type) => type.name === name))
    .map((type) => ({ ...type, difference: undefined }));
  const highest = [...elements.keys()].reduce((a, b) => Math.max(a, b));
  const cuts = new Map<number, { number: number; sides: number[] }[]>();
  let last = highest;
  for (const [whole, element] of [...elements]) {
    const pieces = PIECES[element.nodes.length]?.map(({ nodes, sides }, k) => {
      const number = k === 0 ? whole : ++last;
      const type = nodes.length === 3 ? triangle : quadrilateral;
      elements.set(number, { ...element, type, nodes: nodes.map((a) => element.nodes[a]) });
      return { number, sides };
    });
    if (pieces) cuts.set(whole, pieces);
  }
  const cellsOf = (whole: number): number[] => cuts.get(whole)?.map(({ number }) => number) ?? [whole];
  const slotsOf = (key: number): number[] =>
    cuts
      .get(ownerOf(key))
      ?.flatMap(({ number, sides }) =>
        isFace(key)
          ? slot(number, indexOf(key))
          : sides.flatMap((side, k) => (side === indexOf(key) ? slot(number, k) : [])),
      ) ?? [key];
  const replace = (members: Set<number>, by: (member: number) => number[]): void => {
    const all = [...members].flatMap(by);
    members.clear();
    for (const member of all) members.add(member);
  };
  for (const { members } of sets.element.values()) replace(members, cellsOf);
  for (const { elements: members } of deck.bodyLoads.values()) replace(members, cellsOf);
  for (const { members } of sets.faces.values()) replace(members, slotsOf);
  for (const list of [deck.pressures, deck.surfacePressures]) {
    const all = [...list].flatMap(([key, given]) => slotsOf(key).map((each): [number, Given] => [each, given]));
    list.clear();
    for (const [key, given] of all) list.set(key, given);
  }
  const beside = [...cuts.values()].some(({ length }) => length === 5);
  deck.remarks.add(
    `Each S6 is solved as four DKT on the same nodes${beside ? ", and each quadrilateral of eight nodes as a MITC4 and four DKT" : ""}. The middle one keeps the element's number, and the others count from ${highest + 1}. DKT has no shear deformation.`,
  );
}

/** Our pressure pushes on the top, which is SPOS. One on an edge pushes on the thickness. */
export function shellPressuresOf({ pressures, surfacePressures }: Deck, sets: Sets): LoadEntry[] {
  const totals = { cells: new Map<number, number>(), sides: new Map<number, number>() };
  for (const [key, { value }] of [...pressures, ...surfacePressures]) {
    const [list, member] = isFace(key) ? [totals.cells, ownerOf(key)] : [totals.sides, key];
    list.set(member, (list.get(member) ?? 0) + (isFace(key) && indexOf(key) !== SPOS ? -value : value));
  }
  return (["cells", "sides"] as const)
    .flatMap((kind) =>
      Array.from(
        grouped(totals[kind].keys(), (member) => totals[kind].get(member) ?? 0),
        ([value, members]) => ({ kind, value, members }),
      ),
    )
    .filter(({ value }) => value !== 0)
    .map(({ kind, value, members }, i) => ({
      type: "pressure",
      on: sets.on(kind, members, `pressure ${i + 1}`),
      value,
    }));
}

/** A deck gives the gradient along the normal, and a model the difference across the thickness. */
export function gradientsOf(deck: Deck, groups: Group[], sets: Sets): LoadEntry[] {
  if (![...deck.temperatures.values()].some(({ gradient }) => gradient)) return [];
  const cells = groups
    .filter(({ layups, material }) => layups && material.expansion)
    .flatMap(({ numbers, section }) =>
      numbers.map((number) => {
        const given = (deck.elements.get(number)?.nodes ?? []).map((node) => deck.temperatures.get(node));
        const steep = given.find((each) => each?.gradient);
        if (steep && given.some((each) => each?.gradient !== steep.gradient))
          throw faultAt(
            steep.line,
            `a temperature gradient that varies within an element is not supported, and it does in element ${number}.`,
          );
        return { number, value: (steep?.gradient ?? 0) * (section.size ?? 0) };
      }),
    );
  deck.remarks.add(
    "A temperature gradient acts in full, as in Abaqus. CalculiX 2.20 loses it in an S4, and part of it in a COMPOSITE.",
  );
  return [...grouped(cells, ({ value }) => value)]
    .filter(([value]) => value !== 0)
    .map(([value, alike], i) => ({
      type: "temperature-difference",
      on: sets.on(
        "cells",
        alike.map(({ number }) => number),
        `gradient ${i + 1}`,
      ),
      value,
    }));
}
