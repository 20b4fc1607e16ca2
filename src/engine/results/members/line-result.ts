import { isRotation } from "../../../model/dofs.ts";
import type { MemberField } from "../../../model/fields.ts";
import { distance, norm, type Vec } from "../../../model/geometry/vector.ts";
import type { Line } from "../../analysis/links.ts";
import type { SpanLoads } from "../../analysis/loads/members.ts";
import { fromPlanes, inPlanes } from "../../elements/lines/axes.ts";
import { STRAINS, type Strain, stationsOnPieces } from "../../elements/lines/line-element.ts";
import { THETA, times, U, W } from "../../elements/lines/theory.ts";
import { worstFibre } from "./fibre.ts";

/**
 * N is positive in tension. M is positive with tension on the right, looking along the curve, and V is dM/ds. In space the
 * second plane's follow: the torque, My and Vz.
 */
export type Resultants = number[];

const RESULTANTS: MemberField[] = ["axial", "moment", "shear", "torque", "momenty", "shearz"];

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
    return this.motionAt(t)[0];
  }

  /** Where its inner nodes are that exert more on it than rounding does. */
  pushedShares(): number[] {
    const { shares, planes } = this.line.element;
    const sizes = shares.map((_, a) =>
      Math.hypot(...planes.flatMap((first) => this.pushes.slice(first + 3 * a, first + 3 * a + 3))),
    );
    return shares.filter((_, a) => a > 1 && sizes[a] > 1e-11 * Math.max(...sizes));
  }

  /** By statics from the forces on its first node, so they are right between the nodes too, whatever the element. */
  resultantsAt(t: number): Resultants {
    const { planes, entry, length, shares, points } = this.line.element;
    const sums = new Array<number>(3 * planes.length).fill(0);
    const take = (at: number, forces: number[], factor = 1): void => {
      for (let k = 0; at <= t && k < sums.length; k += 3) {
        sums[k] -= factor * forces[k + U];
        sums[k + 1] += factor * (forces[k + W] * (t - at) * length - forces[k + THETA]);
        sums[k + 2] += factor * forces[k + W];
      }
    };
    const onNode = (a: number): number[] =>
      planes.flatMap((first) => this.pushes.slice(first + 3 * a, first + 3 * a + 3));
    take(0, onNode(0));
    for (let a = 2; a < shares.length; a++) take(shares[a], onNode(a));
    // One that stands on its far node is beyond it.
    for (const point of this.loads.points) if (point.t < 1) take(point.t, point.forces);
    for (const load of this.loads.spread)
      for (const station of stationsOnPieces(load.cuts, t, points))
        take(station.t, load.at(station.t), station.weight * length);
    // A stiffener takes its load from the region all along, and not just at its nodes.
    if (this.bonded) sums[0] = this.fromStrain("stretch", t, 0);
    return entry.theory === "bar" ? sums.fill(0, 1) : sums;
  }

  valueAt(t: number, field: MemberField): number {
    if (field === "u") return norm(this.displacementAt(t));
    if (field === "ux" || field === "uy" || field === "uz" || isRotation(field))
      return this.motionAt(t)[Number(isRotation(field))]["xyz".indexOf(field[1])] ?? 0;
    if (this.line.element.entry.theory === "bar" && RESULTANTS.indexOf(field) > 0) return 0;
    const resultants = this.onSectionAt(t);
    if (field !== "saxial" && field !== "mises") return resultants[RESULTANTS.indexOf(field)] ?? 0;
    const section = this.line.element.place.sectionAt(Math.min(1 - HAIR, Math.max(HAIR, t)));
    return field === "saxial" ? resultants[0] / section.area : worstFibre(section, resultants);
  }

  /** Its strain energy, and that of the difference between the forces of statics and those of its own strains. */
  energies(): { energy: number; error: number } {
    const { element } = this.line;
    const planes = element.entry.theory === "bar" ? [0] : [...element.planes.keys()];
    const present = element.rows(0);
    let [energy, error, twisting] = [0, 0, 0];
    for (const [k, strain] of STRAINS.entries()) {
      for (const { t, weight } of present[strain] ? element.stations(strain) : []) {
        const statics = this.resultantsAt(t);
        const turned = element.place.upAt ? this.onSectionAt(t) : statics;
        for (const plane of planes) {
          // Statics has V = dM/ds, which is the opposite of G As (w′ - θ).
          const own = (strain === "shear" ? -1 : 1) * this.fromStrain(strain, t, plane);
          const compliance = (weight * element.length) / (2 * element.rigidity(strain, t, plane));
          energy += own ** 2 * compliance;
          error += (statics[3 * plane + k] - own) ** 2 * compliance;
          // Where the section twists and the element does not, the same forces would store this much more.
          twisting += (turned[3 * plane + k] ** 2 - statics[3 * plane + k] ** 2) * compliance;
        }
      }
    }
    // A chord cuts its arc's corner, which costs about a twelfth of the square of the angle that the arc turns by.
    const turn = this.bonded ? 0 : 4 * Math.asin(distance(element.sectionAxes(0)[0], element.along) / 2);
    return { energy, error: error + Math.abs(twisting) + (energy * turn ** 2) / 12 };
  }

  private motionAt(t: number): [shift: Vec, turn: Vec] {
    const { element } = this.line;
    const { u, w, theta } = element.rows(t);
    return fromPlanes(
      element.axes,
      element.planes.flatMap((first) => [u, w, theta].map((row) => times(row, this.motion, first))),
    );
  }

  /** A chord's forces, turned to the section of its arc. Along the chords they would jump at every node. */
  private onSectionAt(t: number): Resultants {
    const { element } = this.line;
    const resultants = this.resultantsAt(t);
    const axes = element.sectionAxes(t);
    if (this.bonded || axes === element.axes) return resultants;
    const [N, M, V, T = 0, My = 0, Vz = 0] = resultants;
    const turned = inPlanes(axes, ...fromPlanes(element.axes, [N, -V, M, T, -Vz, My]));
    return element.planes.flatMap((_, p) => [turned[3 * p + U], turned[3 * p + THETA], -turned[3 * p + W]]);
  }

  private fromStrain(strain: Strain, t: number, plane: number): number {
    const { element } = this.line;
    const free = this.loads.free.reduce(
      (sum, each) => sum + (each.strain === strain && each.plane === plane ? each.at(t) : 0),
      0,
    );
    const total = times(element.rows(t)[strain] ?? [], this.motion, element.planes[plane]);
    return element.rigidity(strain, t, plane) * (total - free);
  }
}
