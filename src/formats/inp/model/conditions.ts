// What a deck puts on nodes' DOFs: supports, equations and forces, turned from each node's axes into the global ones.
import { TRANSLATIONS } from "../../../model/dofs.ts";
import { add, norm, scale, type Vec, vectorOf } from "../../../model/geometry/vector.ts";
import { shorten } from "../../../model/numbers.ts";
import type { Dimension } from "../../../model/physics.ts";
import type { ConstraintEntry, LoadEntry, SupportEntry } from "../../../model/schema.ts";
import { type Deck, indexOf, ownerOf } from "../deck.ts";
import { faultAt, type Line } from "../lines.ts";
import { type Balance, withoutLooseNodes } from "./loose-nodes.ts";
import { grouped, type Sets } from "./names.ts";

/** A part of a unit vector that is no larger than this is 0. */
const ROUNDING = 1e-12;

type Hold = Omit<SupportEntry, "on">;

export class Conditions {
  private readonly balance: Balance;

  constructor(
    private readonly deck: Deck,
    private readonly dimension: Dimension,
    private readonly used: Set<number>,
    private readonly sets: Sets,
  ) {
    this.balance = withoutLooseNodes(deck, used);
  }

  /** Equal supports share one entry. */
  supports(): SupportEntry[] {
    const along = new Map<number, Hold>();
    const inclined: [number, Hold][] = [];
    for (const [key, { value, line }] of this.deck.boundaries) {
      const node = ownerOf(key);
      const direction = this.used.has(node) ? this.direction(key, line, value !== 0) : undefined;
      if (!direction) continue;
      const k = direction.findIndex((part) => part !== 0);
      if (direction.some((part, m) => m > k && part !== 0))
        inclined.push([node, { un: value, direction: [...direction] }]);
      else along.set(node, { ...along.get(node), [TRANSLATIONS[k]]: value * Math.sign(direction[k]) + 0 });
    }
    const alike = grouped([...along, ...inclined], ([, { ux, uy, uz, un, direction }]) =>
      [ux, uy, uz, un, direction].join(),
    );
    return [...alike.values()].flatMap((holds, i) => ({
      on: this.sets.on(
        "nodes",
        holds.map(([node]) => node),
        `support ${i + 1}`,
      ),
      ...holds[0][1],
    }));
  }

  constraints(): ConstraintEntry[] {
    return this.balance.equations.flatMap(({ factors, value, line }) => {
      const terms = [...factors].flatMap(([key, factor]) =>
        [...(this.direction(key, line, indexOf(key) > 2) ?? [])].flatMap((part, k) =>
          part * factor === 0 ? [] : { at: ownerOf(key), dof: TRANSLATIONS[k], factor: part * factor },
        ),
      );
      if (terms.length === 0 && value !== 0)
        throw faultAt(line, "this *EQUATION contradicts the supports or the other equations.");
      return terms.length === 0 ? [] : { terms, ...(value !== 0 && { value }) };
    });
  }

  /** A deck's force is on each node, and ours is their total. */
  forces(): LoadEntry[] {
    const totals = new Map<number, Vec>();
    for (const [key, { value, line }] of this.balance.forces) {
      const direction = value === 0 ? undefined : this.direction(key, line, true);
      const earlier = totals.get(ownerOf(key));
      if (direction)
        totals.set(ownerOf(key), earlier ? add(earlier, scale(direction, value)) : scale(direction, value));
    }
    return [...grouped(totals, ([, force]) => force.join()).values()].map((alike, i) => {
      const total = vectorOf(this.dimension, (k) => shorten(alike[0][1][k] * alike.length));
      return {
        type: "force",
        on: this.sets.on(
          "nodes",
          alike.map(([node]) => node),
          `force ${i + 1}`,
        ),
        value: [...total],
      };
    });
  }

  /** Undefined for a DOF that the elements lack. To hold that still says nothing, but to move or load it is an error. */
  private direction(key: number, line: Line, isNeeded: boolean): Vec | undefined {
    const [node, dof] = [ownerOf(key), indexOf(key)];
    const axis = this.deck.axes.get(node)?.[dof] ?? vectorOf(3, (k) => Number(k === dof));
    const direction = vectorOf(this.dimension, (k) => (Math.abs(axis[k]) > ROUNDING ? axis[k] : 0));
    if (dof < 3 && norm(axis) === 0)
      throw faultAt(
        line,
        `node ${node} is on the axis of its *TRANSFORM, where degree of freedom ${dof + 1} has no direction.`,
      );
    if (norm(direction) > 1 - ROUNDING) return direction;
    if (norm(direction) > 0)
      throw faultAt(
        line,
        `the *TRANSFORM of node ${node} tilts degree of freedom ${dof + 1} out of the model's plane.`,
      );
    if (!isNeeded) return undefined;
    const reason = dof > 2 ? "these elements have no rotations" : "a plane model stays in its plane";
    throw faultAt(line, `node ${node} has no degree of freedom ${dof + 1}: ${reason}.`);
  }
}
