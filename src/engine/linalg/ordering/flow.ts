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
    // Each long loop has a method of its own. The first part is the largest, and V8 would otherwise compile a method
    // during its first loop, knowing nothing of the later ones, and fall out of that code on every call.
    this.size = this.seedBand(part, side);
    const beyond: Cut = { left: cut.left, right: cut.right, separator: 0 };
    this.size = this.growBand(side, beyond, share);
    this.markFromSource(this.maximizeFlow(this.fillFromSource()));

    // The smallest separators nearest to the source and to the sink differ in balance.
    const [early, late] = [this.countSides(beyond, true), this.countSides(beyond, false)];
    const found = costOfCut(early) <= costOfCut(late) ? early : late;
    const better = costOfCut(found) < costOfCut(cut);
    this.clearBand(better ? side : undefined, found === early);
    return better ? found : cut;
  }

  private seedBand(part: Int32Array, side: Uint8Array): number {
    const { band, flags } = this;
    let size = 0;
    for (let index = 0; index < part.length; index++) {
      if (side[part[index]] !== SEPARATOR) continue;
      band[size++] = part[index];
      flags[part[index]] = IN_BAND;
    }
    return size;
  }

  /** Searches breadth first from the separator, takes what it finds off `beyond`, and returns the band's size. */
  private growBand(side: Uint8Array, beyond: Cut, share: number): number {
    const { band, flags } = this;
    const { start, neighbours } = this.graph;
    const keptLeft = Math.ceil((1 - share) * beyond.left);
    const keptRight = Math.ceil((1 - share) * beyond.right);
    let size = this.size;
    for (let head = 0; head < size; head++) {
      const node = band[head];
      for (let edge = start[node], end = start[node + 1]; edge < end; edge++) {
        const other = neighbours[edge];
        if (flags[other] !== 0) continue;
        if (side[other] === LEFT && beyond.left > keptLeft) beyond.left--;
        else if (side[other] === RIGHT && beyond.right > keptRight) beyond.right--;
        else {
          flags[node] |= side[other] === LEFT ? AT_SOURCE : side[other] === RIGHT ? AT_SINK : 0;
          continue;
        }
        band[size++] = other;
        flags[other] = IN_BAND;
      }
    }
    return size;
  }

  /** Sends a unit into every node at the source, and returns how many are in `holding`. */
  private fillFromSource(): number {
    const { band, size, flags, fedBy, feeds, holding } = this;
    let held = 0;
    for (let index = 0; index < size; index++) {
      const node = band[index];
      fedBy[node] = feeds[node] = flags[node] & AT_SOURCE ? NONE : node;
      if ((flags[node] & (AT_SOURCE | AT_SINK)) === AT_SOURCE) holding[held++] = node;
    }
    return held;
  }

  /** Returns the number of units left in `holding`, which cannot reach the sink. */
  private maximizeFlow(held: number): number {
    const { size, flags, holding } = this;
    // The distances go stale as units move, and only a new search shows that a unit is stuck.
    for (;;) {
      this.measureDistances(this.seedDistances());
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

  /** Forgets all distances but those of the inlets one push from the sink; returns how many of these are in `queue`. */
  private seedDistances(): number {
    const { band, size, flags, fedBy, distance, queue } = this;
    let tail = 0;
    for (let index = 0; index < size; index++) {
      const node = band[index];
      flags[node] = flags[node] & AT_SINK ? flags[node] | OUTLET_TO_SINK : flags[node] & ~OUTLET_TO_SINK;
      const last = fedBy[node] !== NONE && (flags[fedBy[node]] & AT_SINK) !== 0;
      distance[node] = last ? 0 : UNREACHABLE;
      if (last) queue[tail++] = node;
    }
    return tail;
  }

  /** Searches back from the sink, for exact distances and for the outlets that reach it. */
  private measureDistances(tail: number): void {
    const { flags, feeds, distance, queue } = this;
    const { start, neighbours } = this.graph;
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

  /** A node's side of the smallest separator that is nearest to the source (`early`), or else to the sink. */
  private sideOf(node: number, early: boolean): number {
    const flags = this.flags[node];
    if (early) return flags & OUTLET_FROM_SOURCE ? LEFT : flags & (AT_SOURCE | INLET_FROM_SOURCE) ? SEPARATOR : RIGHT;
    return this.distance[node] !== UNREACHABLE ? RIGHT : flags & OUTLET_TO_SINK ? SEPARATOR : LEFT;
  }

  private countSides(beyond: Cut, early: boolean): Cut {
    const cut: Cut = { left: beyond.left, right: beyond.right, separator: 0 };
    for (let index = 0; index < this.size; index++) {
      const side = this.sideOf(this.band[index], early);
      if (side === LEFT) cut.left++;
      else if (side === RIGHT) cut.right++;
      else cut.separator++;
    }
    return cut;
  }

  /** Leaves no trace of the band for the next one, after writing its cut to `side` if that is given. */
  private clearBand(side: Uint8Array | undefined, early: boolean): void {
    const { band, size, flags, feeds, distance } = this;
    for (let index = 0; index < size; index++) {
      const node = band[index];
      if (side) side[node] = this.sideOf(node, early);
      flags[node] = 0;
      feeds[node] = NONE;
      distance[node] = UNREACHABLE;
    }
  }
}
