import { NONE } from "../triangles/triangulation.ts";
import type { CellMesh } from "./cell-mesh.ts";

/** What it costs a seam to go straight through a quadrilateral, to turn in one, and to pass through a triangle. */
const STRAIGHT = 1;
const TURN = 4;
const TRIANGLE = 8;

/** A triangle on a seam gets a flat corner on its third side, which cannot be moved off a border. */
const FLAT_ON_BORDER = 40;

/**
 * Marks the sides that subdivision leaves whole. A side on a border is whole if it stands for one chord. A cell splits
 * into quadrilaterals only if an even number of its sides are whole, so a seam of whole sides runs from each odd cell
 * to the nearest other. Returns the cells that find none as `stranded`.
 */
export function wholeSides(mesh: CellMesh): { whole: Uint8Array; stranded: number[] } {
  const whole = new Uint8Array(4 * mesh.cellCount);
  const odd = new Set<number>();
  const toggle = (side: number): void => {
    whole[side] ^= 1;
    if (!odd.delete(side >> 2)) odd.add(side >> 2);
  };
  mesh.pins.forEach((pin, vertex) => {
    if (pin?.chords.length === 1) toggle(mesh.sideBetween(vertex, pin.ahead));
  });
  for (const cell of [...odd]) {
    if (!odd.has(cell)) continue;
    for (const side of seamFrom(mesh, cell, odd, whole)) {
      toggle(side);
      toggle(mesh.twin(side));
    }
  }
  return { whole, stranded: [...odd] };
}

/** The sides that the cheapest path crosses from one odd cell to another, by Dijkstra's search with a queue per cost. */
function seamFrom(mesh: CellMesh, start: number, odd: Set<number>, whole: Uint8Array): number[] {
  const wholeSideOf = (cell: number): number => 4 * cell + whole.subarray(4 * cell, 4 * cell + 4).indexOf(1);
  const crossing = (entry: number, exit: number): number => {
    if (mesh.cornerCount(entry >> 2) === 4) return exit === (entry ^ 2) ? STRAIGHT : TURN;
    const halved = mesh.after(entry) === exit ? mesh.before(entry) : mesh.after(entry);
    return mesh.twin(halved) === NONE ? FLAT_ON_BORDER : TRIANGLE;
  };
  /** For each side by which a cell has been entered, the side by which the cell before it was. */
  const origins = new Map<number, number>();
  const queues: [entry: number, origin: number, arrived: boolean][][] = [[[wholeSideOf(start), NONE, false]]];
  const enqueue = (cost: number, entry: number, origin: number, arrived: boolean): void => {
    queues[cost] ??= [];
    queues[cost].push([entry, origin, arrived]);
  };
  for (let cost = 0; cost < queues.length; cost++) {
    for (const [entry, origin, arrived] of queues[cost] ?? []) {
      if (arrived) {
        const seam: number[] = [];
        for (let side = entry; origins.get(side) !== NONE; side = origins.get(side) as number) seam.push(side);
        return seam;
      }
      if (origins.has(entry)) continue;
      origins.set(entry, origin);
      const cell = entry >> 2;
      if (cell !== start && odd.has(cell)) enqueue(cost + crossing(entry, wholeSideOf(cell)), entry, origin, true);
      for (let exit = mesh.after(entry); exit !== entry; exit = mesh.after(exit)) {
        const twin = mesh.twin(exit);
        if (twin !== NONE) enqueue(cost + crossing(entry, exit), twin, entry, false);
      }
    }
  }
  return [];
}
