// *TRANSFORM, *EQUATION and *BOUNDARY.

import { crossInSpace, norm, subtract, unit } from "../../../model/geometry/vector.ts";
import { type Card, choice, required } from "../cards.ts";
import { type Deck, type Scope, slot, type Term } from "../deck.ts";
import { faultAt, fieldsOf, fieldsUpTo, keyOf, type Line, realOf, shown, vectorAt, wholeOf } from "../lines.ts";
import { existingSet, findSet, membersOf } from "../references.ts";
import { isTemperature } from "./heat.ts";
import { dofOf, renew } from "./loads.ts";

/** Rectangular: a is along x, and b in the plane of x and y. Cylindrical: radial, tangential, and along the axis from a to b. */
export function readTransform(card: Card, deck: Deck, scope: Scope): void {
  const isRound = choice(card, "TYPE", ["R", "C"]) === "C";
  const { members } = existingSet(deck.sets.node, "node set", scope, required(card, "NSET"), card.line);
  if (scope.place)
    throw faultAt(card.line, "a *TRANSFORM within an instance that is moved is not supported. Put it in the assembly.");
  if (card.data.length !== 1) throw faultAt(card.line, "*TRANSFORM needs one data line, with two points.");
  const [line] = card.data;
  const fields = fieldsUpTo(6, line, "xa, ya, za, xb, yb, zb");
  const [a, b] = [vectorAt(fields, 0, line), vectorAt(fields, 3, line)];
  const z = isRound ? subtract(b, a) : crossInSpace(a, b);
  if (!(norm(z) > 1e-12 * (isRound ? norm(a) : norm(a) * norm(b))))
    throw faultAt(line, "the two points of this *TRANSFORM do not define axes.");
  deck.spend(members.size, line);
  for (const node of members) {
    const toward = isRound ? subtract(deck.nodes.get(node) ?? a, a) : a;
    const y = crossInSpace(unit(z), toward);
    // On the axis nothing is radial, which matters only if the deck goes on to use that direction.
    const across = norm(y) > 1e-10 * norm(toward) ? [crossInSpace(unit(y), unit(z)), unit(y)] : [];
    deck.axes.set(node, [across[0] ?? [0, 0, 0], across[1] ?? [0, 0, 0], unit(z)]);
  }
  deck.remarks.add("Results are in the global axes, also at the nodes that have a *TRANSFORM.");
}

/** Where the first term is on a set, there is an equation for each of its nodes, and other sets pair off with it. */
export function readEquation(card: Card, deck: Deck, scope: Scope): void {
  const { data } = card;
  for (let i = 0; i < data.length; ) {
    const head = data[i++];
    const count = wholeOf(fieldsUpTo(1, head, "number of terms")[0], head, "the number of terms");
    const terms: (Omit<Term, "node"> & { nodes: number[] })[] = [];
    while (terms.length < count && i < data.length) {
      const line = data[i++];
      const fields = fieldsOf(line);
      for (let k = 0; k < fields.length; k += 3) {
        const nodes = [...membersOf(deck, "node", scope, fields[k], line)];
        if (!findSet(deck.sets.node, scope, fields[k])?.unsorted) nodes.sort((a, b) => a - b);
        if (nodes.length > 1 && nodes.length !== (terms[0]?.nodes ?? nodes).length)
          throw faultAt(line, "each set in an *EQUATION needs one node, or as many as the first has.");
        terms.push({
          nodes,
          dof: dofOf(fields[k + 1], card, line),
          factor: realOf(fields[k + 2], line, "the coefficient"),
        });
      }
    }
    if (terms.length !== count || count === 0)
      throw faultAt(head, `this *EQUATION should have ${count || "some"} terms, but has ${terms.length}.`);
    deck.spend(4 * count * terms[0].nodes.length, head);
    for (const k of terms[0].nodes.keys())
      deck.equations.push({
        line: head,
        terms: terms.map(({ nodes, dof, factor }) => ({ node: nodes[k] ?? nodes[0], dof, factor })),
      });
  }
}

const NAMED_BOUNDARIES = new Map([
  ["ENCASTRE", [0, 1, 2, 3, 4, 5]],
  ["PINNED", [0, 1, 2]],
  ["XSYMM", [0, 4, 5]],
  ["YSYMM", [1, 3, 5]],
  ["ZSYMM", [2, 3, 4]],
  ["XASYMM", [1, 2, 3]],
  ["YASYMM", [0, 2, 4]],
  ["ZASYMM", [0, 1, 5]],
]);

function heldDofs([, first = "", last]: string[], card: Card, line: Line): number[] {
  const named = NAMED_BOUNDARIES.get(keyOf(first));
  if (named) return named;
  if (/^[a-z]/i.test(first)) throw faultAt(line, `the *BOUNDARY type ${shown(keyOf(first))} is not supported.`);
  const [from, to] = [dofOf(first, card, line), dofOf(last || first, card, line)];
  if (to < from) throw faultAt(line, `the last degree of freedom, ${to + 1}, comes before the first, ${from + 1}.`);
  return Array.from({ length: to - from + 1 }, (_, k) => from + k);
}

/** The last value that a DOF is given holds. */
export function readBoundary(card: Card, deck: Deck, scope: Scope): void {
  choice(card, "TYPE", ["DISPLACEMENT"]);
  renew(card, deck, "BOUNDARY", [deck.boundaries, deck.heat.temperatures]);
  for (const line of card.data) {
    const fields = fieldsUpTo(4, line, "node, first DOF, last DOF, value");
    const nodes = membersOf(deck, "node", scope, fields[0], line);
    const given = { value: realOf(fields[3], line, "the displacement", 0), line, step: deck.step };
    const isThermal = isTemperature(fields[1]) && isTemperature(fields[2] || fields[1]);
    for (const node of isThermal ? nodes : []) deck.heat.temperatures.set(node, given);
    for (const dof of isThermal ? [] : heldDofs(fields, card, line))
      for (const node of nodes) deck.boundaries.set(slot(node, dof), given);
  }
}
