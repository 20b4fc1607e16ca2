import { isFullTurn, type Sweep, sweptPoint } from "../../../model/geometry/sweep.ts";
import { type Mesh, nodeCount } from "../mesh.ts";

/** The copies of a plane mesh's nodes along a sweep, each made when it is first asked for. */
export class LiftedNodes {
  readonly coordinates: number[] = [];
  private readonly known: Int32Array;
  private readonly steps: number;

  constructor(
    private readonly plane: Pick<Mesh, "coordinates" | "dimension">,
    private readonly sweep: Sweep,
    private readonly stations: number[],
    private readonly tolerance: number,
  ) {
    this.steps = 2 * stations.length - (isFullTurn(sweep) ? 2 : 1);
    this.known = new Int32Array(nodeCount(plane) * this.steps).fill(-1);
  }

  /** All its copies are then one node. */
  isOnAxis(node: number): boolean {
    return this.sweep.type === "revolve" && this.plane.coordinates[2 * node] <= this.tolerance;
  }

  /** The copy at a station, or half way between two. */
  at(node: number, station: number): number {
    const { coordinates, stations, steps } = this;
    const step = this.isOnAxis(node) ? 0 : (2 * station) % steps;
    const key = node * steps + step;
    if (this.known[key] < 0) {
      this.known[key] = coordinates.length / 3;
      const level = (stations[Math.floor(step / 2)] + stations[Math.ceil(step / 2)]) / 2;
      const x = this.isOnAxis(node) ? 0 : this.plane.coordinates[2 * node];
      coordinates.push(...sweptPoint(this.sweep, [x, this.plane.coordinates[2 * node + 1]], level));
    }
    return this.known[key];
  }
}
