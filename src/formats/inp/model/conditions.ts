// What a deck puts on nodes' DOFs: supports, equations and forces, turned from each node's axes into the global ones.
import { DOF_NAMES, ROTATIONS } from "../../../model/dofs.ts";
import { add, norm, scale, type Vec, vectorOf } from "../../../model/geometry/vector.ts";
import { shorten } from "../../../model/numbers.ts";
import type { Dimension } from "../../../model/physics.ts";
import type { ConstraintEntry, LoadEntry, SupportEntry } from "../../../model/schema.ts";
import { type Deck, indexOf, ownerOf, slot } from "../deck.ts";
import { faultAt, type Line } from "../lines.ts";
import { type Balance, withoutLooseNodes } from "./loose-nodes.ts";
import { grouped, type Sets } from "./names.ts";

/** A part of a unit vector that is no larger than this is 0. */
const ROUNDING = 1e-12;

type Hold = Omit<SupportEntry, "on">;

const isTurn = (key: number): boolean => indexOf(key) > 2;
/** The name of the part along global axis k, of a displacement or a rotation. */
const nameOf = (key: number, k: number): (typeof DOF_NAMES)[number] => DOF_NAMES[isTurn(key) ? 3 + k : k];

export class Conditions {
  private readonly balance: Balance;
  /** A support holds turns about the global axes only, so `supports` leaves these to `constraints`. */
  private readonly inclinedTurns: ConstraintEntry[] = [];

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
      if (!direction.some((part, m) => m > k && part !== 0))
        along.set(node, { ...along.get(node), [nameOf(key, k)]: value * Math.sign(direction[k]) + 0 });
      else if (!isTurn(key)) inclined.push([node, { un: value, direction: [...direction] }]);
      else if ([3, 4, 5].every((dof) => this.deck.boundaries.get(slot(node, dof))?.value === 0))
        along.set(node, { ...along.get(node), rx: 0, ry: 0, rz: 0 });
      else {
        const terms = ROTATIONS.flatMap((dof, m) => (direction[m] ? { at: node, dof, factor: direction[m] } : []));
        this.inclinedTurns.push({ terms, ...(value !== 0 && { value }) });
        this.deck.remarks.add(
          "Rotations that are held about inclined axes became constraints, whose moments are not among the reactions.",
        );
      }
    }
    const alike = grouped([...along, ...inclined], ([, { ux, uy, uz, rx, ry, rz, un, direction }]) =>
      [ux, uy, uz, rx, ry, rz, un, direction].join(),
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
    const equations = this.balance.equations.flatMap(({ factors, value, line }) => {
      const terms = [...factors].flatMap(([key, factor]) =>
        [...(this.direction(key, line, indexOf(key) > 2) ?? [])].flatMap((part, k) =>
          part * factor === 0 ? [] : { at: ownerOf(key), dof: nameOf(key, k), factor: part * factor },
        ),
      );
      if (terms.length === 0 && value !== 0)
        throw faultAt(line, "this *EQUATION contradicts the supports or the other equations.");
      return terms.length === 0 ? [] : { terms, ...(value !== 0 && { value }) };
    });
    return [...equations, ...this.inclinedTurns];
  }

  forces(): LoadEntry[] {
    return [...this.loadsOf("force"), ...this.loadsOf("moment")];
  }

  /** A deck's force is on each node, and ours is their total. Our moment is on each, as a deck's is. */
  private loadsOf(type: "force" | "moment"): LoadEntry[] {
    const totals = new Map<number, Vec>();
    for (const [key, { value, line }] of this.balance.forces) {
      if (isTurn(key) !== (type === "moment")) continue;
      const direction = value === 0 ? undefined : this.direction(key, line, true);
      const earlier = totals.get(ownerOf(key));
      if (direction)
        totals.set(ownerOf(key), earlier ? add(earlier, scale(direction, value)) : scale(direction, value));
    }
    return [...grouped(totals, ([, force]) => force.join()).values()].map((alike, i) => {
      const total = vectorOf(this.dimension, (k) => shorten(alike[0][1][k] * (type === "force" ? alike.length : 1)));
      return {
        type,
        on: this.sets.on(
          "nodes",
          alike.map(([node]) => node),
          `${type} ${i + 1}`,
        ),
        value: [...total],
      };
    });
  }

  /** Undefined for a DOF that the elements lack. To hold that still says nothing, but to move or load it is an error. */
  private direction(key: number, line: Line, isNeeded: boolean): Vec | undefined {
    const [node, dof] = [ownerOf(key), indexOf(key)];
    const own = this.deck.hasShells ? dof % 3 : dof;
    const axis = this.deck.axes.get(node)?.[own] ?? vectorOf(3, (k) => Number(k === own));
    const direction = vectorOf(this.dimension, (k) => (Math.abs(axis[k]) > ROUNDING ? axis[k] : 0));
    if (own < 3 && norm(axis) === 0)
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
