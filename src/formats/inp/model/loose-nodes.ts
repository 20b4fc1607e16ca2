// Decks often steer an equation through a node that is in no element. A model has no such nodes, so they are eliminated.
import { type Deck, type Given, ownerOf, slot } from "../deck.ts";
import { faultAt, type Line } from "../lines.ts";

/** Σ factor × u = value, by slot. */
interface Equation {
  factors: Map<number, number>;
  value: number;
  line: Line;
}

export interface Balance {
  equations: Equation[];
  forces: Map<number, Given>;
}

/** Equations and forces on the used nodes alone, which give those nodes the same displacements. */
export function withoutLooseNodes(deck: Deck, used: Set<number>): Balance {
  const forces = new Map(deck.forces);
  const equations = new Set<Equation>();
  /** For each loose DOF that is free, the equations that it is in. */
  const uses = new Map<number, Set<Equation>>();
  const addTerm = (equation: Equation, key: number, factor: number): void => {
    const isLoose = !used.has(ownerOf(key));
    const held = isLoose ? deck.boundaries.get(key) : undefined;
    if (held) {
      equation.value -= factor * held.value;
      return;
    }
    const total = (equation.factors.get(key) ?? 0) + factor;
    if (Math.abs(total) > 1e-12 * Math.abs(factor)) equation.factors.set(key, total);
    else equation.factors.delete(key);
    if (isLoose) uses.set(key, (uses.get(key) ?? new Set()).add(equation));
  };
  for (const { terms, line } of deck.equations) {
    const equation = { factors: new Map(), value: 0, line };
    for (const { node, dof, factor } of terms) addTerm(equation, slot(node, dof), factor);
    equations.add(equation);
  }
  for (const [key, users] of uses) {
    const [pivot, ...others] = [...users].filter((equation) => equations.has(equation) && equation.factors.has(key));
    const own = pivot?.factors.get(key);
    if (!own) continue;
    deck.spend(4 * users.size * pivot.factors.size, pivot.line);
    equations.delete(pivot);
    pivot.factors.delete(key);
    for (const equation of others) {
      const share = (equation.factors.get(key) ?? 0) / own;
      equation.factors.delete(key);
      equation.value -= share * pivot.value;
      for (const [other, factor] of pivot.factors) addTerm(equation, other, -share * factor);
    }
    // Its force does the same work on the DOFs that it follows.
    const force = forces.get(key);
    forces.delete(key);
    if (!force) continue;
    for (const [other, factor] of pivot.factors)
      forces.set(other, { ...force, value: (forces.get(other)?.value ?? 0) - (force.value * factor) / own });
  }
  for (const [key, { value, line }] of forces) {
    if (used.has(ownerOf(key))) continue;
    if (value !== 0 && !deck.boundaries.has(key))
      throw faultAt(line, `this force is on node ${ownerOf(key)}, which is in no element, so nothing would carry it.`);
    forces.delete(key);
  }
  return { equations: [...equations], forces };
}
