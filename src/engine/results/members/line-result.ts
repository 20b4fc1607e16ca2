import type { MemberField } from "../../../model/fields.ts";
import { add, leftOf, scale, type Vec } from "../../../model/geometry/vector.ts";
import type { Line } from "../../analysis/links.ts";
import type { SpanLoads } from "../../analysis/loads/members.ts";
import { stationsOnPieces } from "../../analysis/loads/pieces.ts";
import { STRAINS } from "../../elements/lines/line-element.ts";
import { THETA, times, U, W } from "../../elements/lines/theory.ts";

/** N is positive in tension. M is positive with tension on the right, looking along the curve, and V is dM/ds. */
export type Resultants = [N: number, M: number, V: number];

/** A station is read just after a load that stands on it, unless it is asked for a hair before. */
export const HAIR = 1e-9;

/** One line element's motion and internal forces. */
export class LineResult {
  private readonly motion: number[];
  /** What its nodes exert on it, in its own axes: K u - f. */
  private readonly pushes: number[];

  constructor(
    readonly line: Line,
    readonly loads: SpanLoads,
    shared: number[],
    private readonly bonded: boolean,
  ) {
    this.motion = line.element.localMotion(shared, loads.nodal);
    this.pushes = line.element.localStiffness.map((row, i) => times(row, this.motion) - loads.nodal[i]);
  }

  displacementAt(t: number): Vec {
    const { element } = this.line;
    const { u, w } = element.rows(t);
    return add(scale(element.along, times(u, this.motion)), scale(leftOf(element.along), times(w, this.motion)));
  }

  /** By statics from the forces on its first node, so they are right between the nodes too, whatever the element. */
  resultantsAt(t: number): Resultants {
    const { element } = this.line;
    const forces = [
      ...[0, 0.5].slice(0, element.entry.nodes - 1).map((at, k) => ({
        t: at,
        force: [this.pushes[6 * k + U], this.pushes[6 * k + W]],
        moment: this.pushes[6 * k + THETA],
      })),
      // One that stands on its far node is beyond it.
      ...this.loads.points.filter((point) => point.t < 1),
      ...this.loads.spread.flatMap((load) =>
        stationsOnPieces(load.cuts, t).map((station) => ({
          t: station.t,
          force: scale(load.at(station.t), station.weight * element.length),
          moment: 0,
        })),
      ),
    ];
    let [N, M, V] = [0, 0, 0];
    for (const { t: at, force, moment } of forces.filter((each) => each.t <= t)) {
      N -= force[0];
      V += force[1];
      M += force[1] * (t - at) * element.length - moment;
    }
    // A stiffener takes its load from the region all along, and not just at its nodes.
    if (this.bonded) N = this.fromStrains(t)[0];
    return element.entry.theory === "bar" ? [N, 0, 0] : [N, M, V];
  }

  valueAt(t: number, field: MemberField): number {
    if (field === "u") return Math.hypot(...this.displacementAt(t));
    if (field === "ux" || field === "uy") return this.displacementAt(t)[field === "ux" ? 0 : 1];
    if (field === "rz") return times(this.line.element.rows(t).theta, this.motion);
    const [N, M, V] = this.onSectionAt(t);
    const { area, I, depth } = this.line.element.place.sectionAt(Math.min(1 - HAIR, Math.max(HAIR, t)));
    const bending = I > 0 ? (Math.abs(M) * depth) / (2 * I) : 0;
    return (
      { axial: N, shear: V, moment: M, saxial: N / area, mises: Math.abs(N) / area + bending }[field as string] ?? 0
    );
  }

  /** Its strain energy, and that of the difference between the forces of statics and those of its own strains. */
  energies(): { energy: number; error: number } {
    const { element } = this.line;
    let [energy, error] = [0, 0];
    for (const [k, strain] of STRAINS.entries()) {
      for (const { t, weight } of element.rows(0)[strain] ? element.stations(strain) : []) {
        // Statics has V = dM/ds, which is the opposite of G As (w′ - θ).
        const own = (strain === "shear" ? -1 : 1) * this.fromStrains(t)[k];
        const compliance = (weight * element.length) / (2 * element.rigidity(strain, t));
        energy += own ** 2 * compliance;
        error += (this.resultantsAt(t)[k] - own) ** 2 * compliance;
      }
    }
    // A chord cuts its arc's corner, which costs about a twelfth of the square of the angle that the arc turns by.
    const tangent = this.bonded ? undefined : element.place.tangentAt?.(0);
    const [cos, sin] = tangent ? element.toLocal(tangent) : [1, 0];
    return { energy, error: error + (energy * (2 * Math.atan2(sin, cos)) ** 2) / 12 };
  }

  /** A chord's forces, turned to the section of its arc. Along the chords they would jump at every node. */
  private onSectionAt(t: number): Resultants {
    const { element } = this.line;
    const [N, M, V] = this.resultantsAt(t);
    if (this.bonded || !element.place.tangentAt) return [N, M, V];
    const [cos, sin] = element.toLocal(element.place.tangentAt(t));
    return [N * cos - V * sin, M, V * cos + N * sin];
  }

  private fromStrains(t: number): number[] {
    const { element } = this.line;
    const rows = element.rows(t);
    return STRAINS.map((strain) => {
      const free = this.loads.free.reduce((sum, each) => sum + (each.strain === strain ? each.at(t) : 0), 0);
      return element.rigidity(strain, t) * (times(rows[strain] ?? [], this.motion) - free);
    });
  }
}
