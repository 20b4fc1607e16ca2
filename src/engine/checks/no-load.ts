import { isBar } from "../../model/catalogue.ts";
import { newLoad } from "../../model/edits/conditions.ts";
import { pairOf } from "../../model/edits/draft.ts";
import { pointAt } from "../../model/geometry/curve.ts";
import { distance, leftOf, scale, type Vec } from "../../model/geometry/vector.ts";
import { positionOf } from "../analysis/selection.ts";
import type { Solution } from "../analysis/solution.ts";
import { type Diagnosis, offer } from "./diagnosis.ts";

/** Warns that every result is zero: there is no load, or the supports take all of it where it stands. */
export function checkLoaded({
  problem,
  mesh,
  constraints,
  displacements,
  reactions,
  energy,
  members,
}: Solution): Diagnosis[] {
  if (energy > 0 || displacements.some(Boolean)) return [];
  // One element between two walls does not move, and yet has the forces of the loads along it.
  const forces = (["axial", "moment"] as const).flatMap((field) => members.diagrams(field));
  if (forces.some(({ stations }) => stations.some(({ value }) => value !== 0))) return [];
  const { model, regions, drawing } = problem;
  const held = constraints.independent.slice(0, 200).map(({ terms }) => positionOf(mesh, terms[0][0]));
  const edges = regions.flatMap(({ loops }) =>
    loops[0].map(({ name, curve }): [string, Vec] => [name, pointAt(curve, 0.5)]),
  );
  const gripsAt = (point: string): Vec[] =>
    constraints.independent.flatMap(({ hold }) =>
      hold && hold.direction !== "turn" && hold.node === mesh.nodeSets.get(point)?.[0] ? [hold.direction] : [],
    );
  const points = [...drawing.points].filter(([name]) => mesh.nodeSets.has(name) && gripsAt(name).length < 2);
  // A bar passes a load across it straight to its ends.
  const spans = problem.members
    .filter(({ element }) => !isBar(element))
    .flatMap((member) => member.spans.map(({ name, curve }): [string, Vec] => [name, pointAt(curve, 0.5)]));
  const freedom = ([, at]: [string, Vec]): number => Math.min(...held.map((place) => distance(place, at)));
  const places = edges.length > 0 ? edges : [...points, ...spans];
  if (places.length === 0) {
    const message = "Every joint is held, so nothing can move, and every result is zero.";
    return [{ code: "no-load", severity: "warning", message, evidence: 0, at: held[0] }];
  }
  const [name, at] = places.reduce((best, each) => (freedom(each) > freedom(best) ? each : best));
  const message =
    reactions.magnitude > 0
      ? "Every load stands on a support, which takes it all. The model itself feels nothing, so every result is zero."
      : model.loads.length > 0
        ? "The loads come to nothing, so every result is zero."
        : "Nothing loads the model, so every result is zero.";
  const cure = offer(`Put a force on ${name}`, () => {
    const load = newLoad(model, "force", [mesh.nodeNumbers ? Number(name) : name]);
    // A roller would take a force that is not along it.
    const [grip] = drawing.points.has(name) ? gripsAt(name) : [];
    if (grip && load.type === "force")
      load.value = pairOf(scale(leftOf(grip), -Math.hypot(Number(load.value[0]), Number(load.value[1]))));
    return { ...model, loads: [...model.loads, load] };
  });
  return [{ code: "no-load", severity: "warning", message, evidence: 0, at, ...cure }];
}
