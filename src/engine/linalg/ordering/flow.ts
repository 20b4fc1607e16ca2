import type { Graph } from "../graph.ts";
import { type Cut, costOfCut, LEFT, RIGHT, SEPARATOR } from "./cut.ts";

const NONE = -1;
const UNREACHABLE = 0x3fffffff;

// What is known of a node in the band.
const IN_BAND = 1;
const AT_SOURCE = 2;
const AT_SINK = 4;
const INLET_FROM_SOURCE = 8;
const OUTLET_FROM_SOURCE = 16;
const OUTLET_TO_SINK = 32;

/**
 * Improves a cut to the smallest vertex separator within a band around it. By Menger's theorem that is a maximum flow
 * from what is left of the band (the source) to what is right of it (the sink), one unit through each node.
 *
 * Each node is an inlet and an outlet. An outlet feeds one inlet: a neighbour's if flow passes, else its own. An outlet
 * that feeds none holds a unit of flow, which push-relabel moves on by taking the inlet nearest to the sink from the
 * outlet that fed it.
 */
export class BandFlow {
  private readonly graph: Graph;
  private readonly band: Int32Array;
  private size = 0;
  private readonly flags: Uint8Array;
  /** For each inlet, the outlet that feeds it; and the reverse. */
  private readonly fedBy: Int32Array;
  private readonly feeds: Int32Array;
  /** For each inlet, a lower bound on the pushes from there to the sink. */
  private readonly distance: Int32Array;
  /** The outlets that hold a unit. */
  private readonly holding: Int32Array;
  private readonly queue: Int32Array;

  constructor(graph: Graph) {
    const count = graph.start.length - 1;
    this.graph = graph;
    this.band = new Int32Array(count);
    this.flags = new Uint8Array(count);
    this.fedBy = new Int32Array(count);
    this.feeds = new Int32Array(count).fill(NONE);
    this.distance = new Int32Array(count).fill(UNREACHABLE);
    this.holding = new Int32Array(count);
    this.queue = new Int32Array(count);
  }

  /** Changes `side` if the band holds a better cut. It takes up to `share` (below 1) of the nodes of each side. */
  refine(part: Int32Array, side: Uint8Array, cut: Cut, share: number): Cut {
    const beyond = this.growBand(part, side, cut, share);
    this.markFromSource(this.maximizeFlow());
    const { band, size, flags, feeds, distance } = this;

    // The smallest separators nearest to the source and to the sink differ in balance.
    const early = [0, beyond.left, beyond.right, 0];
    const late = early.slice();
    for (let index = 0; index < size; index++) {
      early[earlySide(flags[band[index]])]++;
      late[lateSide(flags[band[index]], distance[band[index]])]++;
    }
    const [earlyCut, lateCut] = [early, late].map(
      (counts): Cut => ({ left: counts[LEFT], right: counts[RIGHT], separator: counts[SEPARATOR] }),
    );
    let best = cut;
    if (costOfCut(earlyCut) < costOfCut(best)) best = earlyCut;
    if (costOfCut(lateCut) < costOfCut(best)) best = lateCut;

    for (let index = 0; index < size; index++) {
      const node = band[index];
      if (best === earlyCut) side[node] = earlySide(flags[node]);
      else if (best === lateCut) side[node] = lateSide(flags[node], distance[node]);
      flags[node] = 0;
      feeds[node] = NONE;
      distance[node] = UNREACHABLE;
    }
    return best;
  }

  /** Searches breadth first from the separator, and returns the nodes left beyond the band. */
  private growBand(part: Int32Array, side: Uint8Array, cut: Cut, share: number): { left: number; right: number } {
    const { band, flags } = this;
    const { start, neighbours } = this.graph;
    let size = 0;
    for (let index = 0; index < part.length; index++) {
      if (side[part[index]] !== SEPARATOR) continue;
      band[size++] = part[index];
      flags[part[index]] = IN_BAND;
    }
    let { left, right } = cut;
    const keptLeft = Math.ceil((1 - share) * left);
    const keptRight = Math.ceil((1 - share) * right);
    for (let head = 0; head < size; head++) {
      const node = band[head];
      for (let edge = start[node], end = start[node + 1]; edge < end; edge++) {
        const other = neighbours[edge];
        if (flags[other] !== 0) continue;
        if (side[other] === LEFT && left > keptLeft) left--;
        else if (side[other] === RIGHT && right > keptRight) right--;
        else {
          flags[node] |= side[other] === LEFT ? AT_SOURCE : side[other] === RIGHT ? AT_SINK : 0;
          continue;
        }
        band[size++] = other;
        flags[other] = IN_BAND;
      }
    }
    this.size = size;
    return { left, right };
  }

  /** Returns the number of units in `holding` that cannot reach the sink. */
  private maximizeFlow(): number {
    const { band, size, flags, fedBy, feeds, holding } = this;
    let held = 0;
    for (let index = 0; index < size; index++) {
      const node = band[index];
      fedBy[node] = feeds[node] = flags[node] & AT_SOURCE ? NONE : node;
      if ((flags[node] & (AT_SOURCE | AT_SINK)) === AT_SOURCE) holding[held++] = node;
    }
    // The distances go stale as units move, and only a new search shows that a unit is stuck.
    for (;;) {
      this.measureDistances();
      let pushes = 0;
      for (let moving = held; moving > 0 && pushes < size; ) {
        for (let index = moving - 1; index >= 0; index--) {
          const outlet = holding[index];
          const next = this.push(outlet);
          holding[index] = next;
          if (next !== outlet) pushes++;
          if (next !== outlet && !(flags[next] & AT_SINK)) continue;
          holding[index] = holding[--moving];
          holding[moving] = next === outlet ? outlet : holding[--held];
        }
      }
      if (pushes === 0) return held;
    }
  }

  /** Moves the unit at an outlet, and returns the outlet where it now is: the same if it is stuck. */
  private push(outlet: number): number {
    const { fedBy, feeds, distance } = this;
    const { start, neighbours } = this.graph;
    let inlet = outlet;
    let nearest = distance[outlet];
    let second = UNREACHABLE - 1;
    for (let edge = start[outlet], end = start[outlet + 1]; edge < end; edge++) {
      const other = distance[neighbours[edge]];
      if (other < nearest) {
        second = Math.min(second, nearest);
        nearest = other;
        inlet = neighbours[edge];
      } else if (other < second) second = other;
    }
    if (nearest === UNREACHABLE) return outlet;
    const displaced = fedBy[inlet];
    fedBy[inlet] = outlet;
    feeds[outlet] = inlet;
    feeds[displaced] = NONE;
    distance[inlet] = second + 1;
    return displaced;
  }

  /** Searches back from the sink, for exact distances and for the outlets that reach it. */
  private measureDistances(): void {
    const { band, size, flags, feeds, distance, queue } = this;
    const { start, neighbours } = this.graph;
    let tail = 0;
    for (let index = 0; index < size; index++) distance[band[index]] = UNREACHABLE;
    for (let index = 0; index < size; index++) {
      const node = band[index];
      flags[node] = flags[node] & AT_SINK ? flags[node] | OUTLET_TO_SINK : flags[node] & ~OUTLET_TO_SINK;
      if (!(flags[node] & AT_SINK) || feeds[node] === NONE) continue;
      distance[feeds[node]] = 0;
      queue[tail++] = feeds[node];
    }
    for (let head = 0; head < tail; head++) {
      const inlet = queue[head];
      for (let edge = start[inlet], end = start[inlet + 1]; edge <= end; edge++) {
        const outlet = edge < end ? neighbours[edge] : inlet;
        if ((flags[outlet] & (IN_BAND | OUTLET_TO_SINK)) !== IN_BAND) continue;
        flags[outlet] |= OUTLET_TO_SINK;
        if (feeds[outlet] === NONE) continue;
        distance[feeds[outlet]] = distance[inlet] + 1;
        queue[tail++] = feeds[outlet];
      }
    }
  }

  /** Marks all that the stuck units can reach. */
  private markFromSource(stuck: number): void {
    const { flags, fedBy, holding: queue } = this;
    const { start, neighbours } = this.graph;
    for (let head = 0, tail = stuck; head < tail; head++) {
      const outlet = queue[head];
      flags[outlet] |= OUTLET_FROM_SOURCE;
      for (let edge = start[outlet], end = start[outlet + 1]; edge <= end; edge++) {
        const inlet = edge < end ? neighbours[edge] : outlet;
        if ((flags[inlet] & (IN_BAND | AT_SOURCE | INLET_FROM_SOURCE)) !== IN_BAND) continue;
        flags[inlet] |= INLET_FROM_SOURCE;
        queue[tail++] = fedBy[inlet];
      }
    }
  }
}

function earlySide(flags: number): number {
  if (flags & OUTLET_FROM_SOURCE) return LEFT;
  return flags & (AT_SOURCE | INLET_FROM_SOURCE) ? SEPARATOR : RIGHT;
}

function lateSide(flags: number, distance: number): number {
  if (distance !== UNREACHABLE) return RIGHT;
  return flags & OUTLET_TO_SINK ? SEPARATOR : LEFT;
}
