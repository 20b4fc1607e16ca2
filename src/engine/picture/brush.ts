import { TRANSLATIONS } from "../../model/dofs.ts";
import type { Vec } from "../../model/geometry/vector.ts";
import { cellNodes } from "../analysis/selection.ts";
import type { Mesh } from "../mesh/mesh.ts";
import { interpolateState, STATE_SIZE, UX } from "../results/state.ts";
import type { Paint } from "./picture.ts";

/** Makes the vertices of a solid's picture, one cell at a time. */
export class Brush {
  readonly positions: number[] = [];
  readonly displacements: number[] = [];
  readonly outOfPhase: number[] = [];
  readonly values: number[] = [];
  private readonly state = new Float64Array(STATE_SIZE);
  private current?: { block: number; cell: number; nodes: Int32Array; nodal?: Float64Array };

  constructor(
    private readonly mesh: Mesh,
    readonly origin: Vec,
    private readonly paint?: Paint,
  ) {}

  /** Adds the vertex at which a cell's shape functions are N, and returns its number. */
  add(block: number, cell: number, N: Float64Array): number {
    const { mesh, origin, paint, state } = this;
    const solved = paint?.solved;
    if (this.current?.block !== block || this.current.cell !== cell) {
      const nodal = solved?.recovery.nodeStates(block, cell, solved.averaged);
      this.current = { block, cell, nodes: cellNodes(mesh, block, cell), nodal };
    }
    const { nodes, nodal } = this.current;
    if (nodal) interpolateState(N, nodal, state);
    for (let k = 0; k < 3; k++) {
      let sum = 0;
      for (let a = 0; a < N.length; a++) sum += N[a] * (mesh.coordinates[3 * nodes[a] + k] - origin[k]);
      this.positions.push(sum);
      this.displacements.push(state[UX + k] / (solved?.reach || 1));
      if (!solved?.outOfPhase) continue;
      const { recovery, outOfPhase, reach } = solved;
      const parts = N.map((share, a) => share * recovery.discretization.entry(outOfPhase, nodes[a], TRANSLATIONS[k]));
      this.outOfPhase.push(parts.reduce((all, part) => all + part) / (reach || 1));
    }
    const span = paint ? paint.range[1] - paint.range[0] : 0;
    return this.values.push(paint && span > 0 ? (paint.read(state, block, cell) - paint.range[0]) / span : 0) - 1;
  }
}
