// The resultants of the loads and the reactions. Only harmonics 0 and 1 have any.
import { DOF_NAMES } from "../../../model/dofs.ts";
import { boxAround, boxCenter, diagonal } from "../../../model/geometry/box.ts";
import { turnedAboutY } from "../../../model/geometry/sweep.ts";
import { add, crossInSpace, norm, subtract, type Vec, vectorOf } from "../../../model/geometry/vector.ts";
import { positionOf } from "../../analysis/selection.ts";
import { spanOf } from "../../elements/kinematics/harmonic.ts";
import type { Mesh } from "../../mesh/mesh.ts";
import type { Reactions } from "../../results/reactions.ts";
import type { Harmonics, Term } from "./harmonics.ts";
import { shapeAt, type Wave } from "./waves.ts";

/** Four angles integrate the force and the moment of those harmonics exactly. */
const ANGLES = [0, 1, 2, 3].map((k) => (k * Math.PI) / 2);

class RingResultant {
  force: Vec = [0, 0, 0];
  /** About the origin. */
  moment: Vec = [0, 0, 0];
  size = 0;

  constructor(private readonly mesh: Mesh) {}

  /** `amount` is what does work on amplitude k of a node. */
  add(wave: Wave, node: number, k: number, amount: number): void {
    this.size += Math.abs(amount);
    for (const angle of wave.n <= 1 && amount !== 0 ? ANGLES : []) {
      const part = (amount * shapeAt(wave, angle)[Number(k === 2)] * Math.PI) / 2 / spanOf(wave.n);
      const force = turnedAboutY(
        vectorOf(3, (m) => (m === k ? part : 0)),
        angle,
      );
      this.force = add(this.force, force);
      this.moment = add(this.moment, crossInSpace(turnedAboutY(positionOf(this.mesh, node), angle), force));
    }
  }

  about(point: Vec): Vec {
    return subtract(this.moment, crossInSpace(point, this.force));
  }
}

export function reactionsOf({ section, supports }: Harmonics, terms: Term[]): Reactions {
  const { mesh, problem } = section;
  const [applied, total, ...bySupport] = [0, 1, ...supports].map(() => new RingResultant(mesh));
  for (const term of terms) {
    for (const [dof, load] of term.loads.entries()) applied.add(term, Math.floor(dof / 3), dof % 3, load);
    for (const [equation, force] of term.reactions) {
      const support = equation.hold?.support;
      for (const sum of support === undefined ? [] : [total, bySupport[support]])
        for (const [node, name, factor] of equation.terms) sum.add(term, node, DOF_NAMES.indexOf(name), factor * force);
    }
  }
  const moments = supports.map(({ nodes }, i) =>
    bySupport[i].about([0, boxCenter(boxAround(nodes.map((node) => positionOf(mesh, node))))[1], 0]),
  );
  const [lever, middle] = [diagonal(problem.box), boxCenter(problem.box)];
  // A body that is only moved has forces that are all rounding. Judge them by what moving it could cost.
  const moved = terms.reduce(
    (most, { reactions }) => [...reactions.keys()].reduce((own, { value }) => Math.max(own, Math.abs(value)), most),
    0,
  );
  const magnitude = applied.size + total.size + 1e-4 * moved * problem.sections[0].material.E * lever;
  const [rest, twist] = [add(applied.force, total.force), add(applied.about(middle), total.about(middle))];
  return {
    bySupport: bySupport.map(({ force }) => force),
    moments: moments.map((moment) => moment[2]),
    spatial: { moments, applied: applied.moment, total: total.moment },
    bySpring: [],
    total: total.force,
    applied: applied.force,
    turning: { applied: applied.moment[2], total: total.moment[2] },
    magnitude,
    imbalance: Math.max(norm(rest), norm(twist) / lever) / (magnitude || 1),
  };
}
