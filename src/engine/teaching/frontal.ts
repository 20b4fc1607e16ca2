// Irons' frontal method: an unknown is eliminated as soon as its last element is in, so K never exists as a whole.
import { checkPivot, type Solved } from "./envelope.ts";

/** An element's matrix, by rows, on unknowns that are all different. */
export interface Piece {
  unknowns: number[];
  matrix: Float64Array;
}

export interface FrontPlan {
  /** For each element: the size of the front once it is in, and the unknowns that can then leave. */
  widths: number[];
  leaving: number[][];
  stored: number;
  operations: number;
}

export function planFront(pieces: Piece[]): FrontPlan {
  const last = new Map(pieces.flatMap(({ unknowns }, e) => unknowns.map((unknown) => [unknown, e] as const)));
  const front = new Set<number>();
  const plan: FrontPlan = { widths: [], leaving: [], stored: 0, operations: 0 };
  for (const [e, { unknowns }] of pieces.entries()) {
    for (const unknown of unknowns) front.add(unknown);
    plan.widths.push(front.size);
    plan.leaving.push(unknowns.filter((unknown) => last.get(unknown) === e));
    for (const unknown of plan.leaving[e]) {
      plan.stored += front.size;
      plan.operations += (front.size * (front.size - 1)) / 2;
      front.delete(unknown);
    }
  }
  return plan;
}

export function solveFrontal(pieces: Piece[], f: Float64Array, plan: FrontPlan = planFront(pieces)): Solved {
  const widest = plan.widths.reduce((most, width) => Math.max(most, width), 0);
  const lower = new Float64Array((widest * (widest + 1)) / 2);
  const at = (i: number, j: number): number => (i > j ? (i * (i + 1)) / 2 + j : (j * (j + 1)) / 2 + i);
  const front: number[] = [];
  const x = f.slice();
  const eliminated: { unknown: number; others: Int32Array; multipliers: Float64Array }[] = [];

  function eliminate(unknown: number): void {
    const [slot, end] = [front.indexOf(unknown), front.length - 1];
    const pivot = lower[at(slot, slot)];
    checkPivot(pivot, unknown);
    // The front's last unknown moves into the place that is freed.
    const row = Float64Array.from({ length: end }, (_, i) => lower[at(slot, i === slot ? end : i)]);
    for (let i = 0; i < end; i++) lower[at(slot, i)] = lower[at(end, i === slot ? end : i)];
    lower.fill(0, at(end, 0), at(end, end) + 1);
    front[slot] = front[end];
    front.pop();
    const multipliers = row.map((value) => value / pivot);
    for (let i = 0, k = 0; i < end; i++) {
      for (let j = 0; j <= i; j++) lower[k++] -= multipliers[i] * row[j];
      x[front[i]] -= multipliers[i] * x[unknown];
    }
    x[unknown] /= pivot;
    eliminated.push({ unknown, others: Int32Array.from(front), multipliers });
  }

  for (const [e, { unknowns, matrix }] of pieces.entries()) {
    const slots = unknowns.map((unknown) =>
      front.includes(unknown) ? front.indexOf(unknown) : front.push(unknown) - 1,
    );
    for (let i = 0; i < slots.length; i++)
      for (let j = 0; j <= i; j++) lower[at(slots[i], slots[j])] += matrix[i * slots.length + j];
    for (const unknown of plan.leaving[e]) eliminate(unknown);
  }
  for (const { unknown, others, multipliers } of eliminated.reverse())
    for (let i = 0; i < others.length; i++) x[unknown] -= multipliers[i] * x[others[i]];
  return { x, stored: plan.stored, operations: plan.operations };
}
