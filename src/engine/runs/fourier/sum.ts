// The sum of some terms, at any angle.
import { remembered } from "../../analysis/cache.ts";
import { EXX, STATE_SIZE, type State, SXX, UX, UZ } from "../../results/state.ts";
import type { Term } from "./harmonics.ts";
import type { RingSection } from "./section.ts";
import { shapeAt, turnTensor, turnVector } from "./waves.ts";

/** 1 for the entries of a state that go as sin nθ in a symmetric wave. */
const ODD = Uint8Array.of(0, 0, 0, 0, 1, 1, 0, 0, 0, 0, 1, 1, 0, 0, 1);

/**
 * A tensor on the axis is one tensor whatever the angle, which only certain parts of harmonics 0, 1 and 2 are. The rest
 * is the error of extrapolating to there.
 */
function regularize(table: Float64Array, at: number, n: number, shear: number): void {
  const [rr, yy, tt, ry, yt, tr] = table.subarray(at, at + 6);
  const [mean, across, oval] = [(rr + tt) / 2, (ry - yt) / 2, (rr - tt - (2 * tr) / shear) / 4];
  const regular = [
    [mean, yy, mean, 0, 0, 0],
    [0, 0, 0, across, -across, 0],
    [oval, 0, -oval, 0, 0, -shear * oval],
  ];
  table.set(regular[n] ?? [0, 0, 0, 0, 0, 0], at);
}

/** The places in the section that have a state: its slots if stresses are averaged, and else every cell's own nodes. */
export interface Rows {
  nodes: ArrayLike<number>;
  blocks: ArrayLike<number>;
  /** The row of an entry in a block's connectivity. */
  of(block: number, entry: number): number;
  /** For each term, the amplitudes of each row's state. */
  tables: Float64Array[];
}

function tableOf(
  { recovery, n }: Term,
  section: RingSection,
  nodes: ArrayLike<number>,
  averaged: boolean,
): Float64Array {
  const table = new Float64Array(nodes.length * STATE_SIZE);
  let filled = 0;
  if (averaged) for (let slot = 0; slot < nodes.length; slot++) recovery.slotState(slot, table, slot * STATE_SIZE);
  else
    recovery.discretization.forEachCell((block, cell) => {
      const states = recovery.nodeStates(block, cell, false);
      table.set(states, filled);
      filled += states.length;
    });
  for (let row = 0, at = 0; row < nodes.length; row++, at += STATE_SIZE) {
    table[at + UZ] = recovery.displacements[3 * nodes[row] + 2];
    if (!section.isOnAxis(nodes[row])) continue;
    regularize(table, at + SXX, n, 1);
    regularize(table, at + EXX, n, 2);
  }
  return table;
}

export class Sum {
  readonly averaged: Rows;
  /** The last angle, and each term's two factors there. */
  private angle = Number.NaN;
  private readonly factors: Float64Array;

  /** There is at least one term. */
  constructor(
    readonly section: RingSection,
    readonly terms: Term[],
  ) {
    const { nodes, blocks, byEntry } = terms[0].recovery.slots;
    const tables = terms.map((term) => tableOf(term, section, nodes, true));
    this.averaged = { nodes, blocks, of: (block, entry) => byEntry[block][entry], tables };
    this.factors = new Float64Array(2 * terms.length);
  }

  rows(averaged: boolean): Rows {
    return averaged ? this.averaged : unaveraged(this);
  }

  /** Writes a row's state at an angle, in global axes, from state[at]. */
  write({ tables }: Rows, row: number, angle: number, state: State, at = 0): void {
    const { factors } = this;
    if (angle !== this.angle) for (const [t, term] of this.terms.entries()) factors.set(shapeAt(term, angle), 2 * t);
    this.angle = angle;
    for (let k = 0; k < STATE_SIZE; k++) {
      let sum = 0;
      for (let t = 0; t < tables.length; t++) sum += tables[t][row * STATE_SIZE + k] * factors[2 * t + ODD[k]];
      state[at + k] = sum;
    }
    const cos = Math.cos(angle);
    const sin = Math.sin(angle);
    turnTensor(state, at + SXX, cos, sin, 1);
    turnTensor(state, at + EXX, cos, sin, 2);
    turnVector(state, at + UX, cos, sin);
  }
}

const unaveraged = remembered(({ section, terms }: Sum): Rows => {
  const own = section.mesh.blocks.map(({ connectivity }) => [...connectivity]);
  const nodes = own.flat();
  const blocks = own.flatMap((entries, block) => entries.map(() => block));
  const first = own.map((_, block) => blocks.indexOf(block));
  const tables = terms.map((term) => tableOf(term, section, nodes, false));
  return { nodes, blocks, of: (block, entry) => first[block] + entry, tables };
});
