import type { Problem } from "../../../model/resolve/resolve.ts";
import type { Discretization } from "../../analysis/discretization.ts";
import { Loading } from "../../analysis/loads/loading.ts";
import { Solution } from "../../analysis/solution.ts";
import type { Prepared } from "../../analysis/static.ts";
import { type Reactions, reactionsOf } from "../../results/reactions.ts";
import type { Job } from "../run.ts";
import { partOf } from "./cells.ts";
import { SettledMembers } from "./line-results.ts";
import type { Step } from "./path.ts";

/** The same numbering, with each node where it has moved to. */
function moved(discretization: Discretization, u: Float64Array): Discretization {
  const { mesh } = discretization;
  const coordinates = mesh.coordinates.slice();
  for (let node = 0; node * mesh.dimension < coordinates.length; node++)
    for (const [k, part] of discretization.translation(u, node).entries())
      coordinates[node * mesh.dimension + k] += part;
  return Object.create(discretization, { mesh: { value: { ...mesh, coordinates } } });
}

/** A material that follows a law of its own is not at fault above its yield stress. */
function withoutStrengths(problem: Problem): Problem {
  const excused = <T extends Problem["sections" | "members"][number]>(part: T): T =>
    part.material.law ? { ...part, material: { ...part.material, yield: undefined } } : part;
  return { ...problem, sections: problem.sections.map(excused), members: problem.members.map(excused) };
}

/** The results of one converged step. With large displacements, moments are taken on the deformed body. */
export class StepSolution extends Solution {
  override readonly reactions: Reactions;

  constructor({ problem, watch }: Job, { discretization, constraints }: Prepared, step: Step, isLarge: boolean) {
    const { u, internal, external, states, plastic, lines } = step;
    const loading = new Loading(problem, discretization);
    loading.forces.set(external);
    super(withoutStrengths(problem), discretization, constraints, loading, u, watch.timings, {
      restate: (element, block, cell) => element.states.set(partOf(states[block], cell, element.states.length)),
      internal,
      members: new SettledMembers(
        problem,
        discretization,
        lines.map((result) => result()),
      ),
      cellFields: { plastic },
    });
    const reactions = reactionsOf(
      problem,
      isLarge ? moved(discretization, u) : discretization,
      constraints,
      u,
      external,
      internal,
    );
    // Once the load is off again, what is left of the forces is rounding beside those that there were.
    const magnitude = Math.max(reactions.magnitude, step.force);
    this.reactions = {
      ...reactions,
      magnitude,
      imbalance: (reactions.imbalance * reactions.magnitude) / (magnitude || 1),
    };
  }
}
