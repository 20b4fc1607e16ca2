import { newLoad } from "../../model/edits/conditions.ts";
import { pointAt } from "../../model/geometry/curve.ts";
import { distance, type Vec } from "../../model/geometry/vector.ts";
import { positionOf } from "../analysis/selection.ts";
import type { Solution } from "../analysis/solution.ts";
import { type Diagnosis, offer } from "./diagnosis.ts";

/** Warns that every result is zero: there is no load, or the supports take all of it where it stands. */
export function checkLoaded({ problem, mesh, constraints, displacements, reactions, energy }: Solution): Diagnosis[] {
  if (energy > 0 || displacements.some(Boolean)) return [];
  const { model, regions, drawing } = problem;
  const held = constraints.independent.slice(0, 200).map(({ terms }) => positionOf(mesh, terms[0][0]));
  const edges = regions.flatMap(({ loops }) =>
    loops[0].map(({ name, curve }): [string, Vec] => [name, pointAt(curve, 0.5)]),
  );
  const points = [...drawing.points].filter(([name]) => mesh.nodeSets.has(name));
  const spans = problem.members.flatMap((member) =>
    member.spans.map(({ name, curve }): [string, Vec] => [name, pointAt(curve, 0.5)]),
  );
  const freedom = ([, at]: [string, Vec]): number => Math.min(...held.map((place) => distance(place, at)));
  const [name, at] = (edges.length > 0 ? edges : [...points, ...spans]).reduce((best, each) =>
    freedom(each) > freedom(best) ? each : best,
  );
  const message =
    reactions.magnitude > 0
      ? "Every load stands on a support, which takes it all. The model itself feels nothing, so every result is zero."
      : model.loads.length > 0
        ? "The loads come to nothing, so every result is zero."
        : "Nothing loads the model, so every result is zero.";
  const cure = offer(`Put a force on ${name}`, () => ({
    ...model,
    loads: [...model.loads, newLoad(model, "force", [mesh.nodeNumbers ? Number(name) : name])],
  }));
  return [{ code: "no-load", severity: "warning", message, evidence: 0, at, ...cure }];
}
