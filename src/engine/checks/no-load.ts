import { isBar } from "../../model/catalogue/lines.ts";
import { newLoad } from "../../model/edits/conditions.ts";
import { pairOf } from "../../model/edits/draft.ts";
import { existsIn } from "../../model/fields.ts";
import { type Curve, pointAt } from "../../model/geometry/curve.ts";
import { crossInSpace, distance, leftOf, scale, unit, type Vec } from "../../model/geometry/vector.ts";
import type { Target } from "../../model/schema.ts";
import { positionOf } from "../analysis/selection.ts";
import type { Solution } from "../analysis/solution.ts";
import { hasSurfaces } from "../mesh/mesh.ts";
import { type Diagnosis, offer } from "./diagnosis.ts";
import { grouped } from "./grouped.ts";
import { drawnFaces, middleOf, someOf } from "./places.ts";

/** Somewhere that a force could go, and the ways in which it is held there. */
interface Spot {
  place: { on: Target[]; level?: number };
  words: string;
  at: Vec;
  grips: Vec[];
}

function spotsOf({ problem, mesh, constraints }: Solution): Spot[] {
  const holds = grouped(
    constraints.independent.flatMap(({ hold }) => hold ?? []),
    ({ node }) => node,
  );
  const gripsAt = (node: number): Vec[] =>
    (holds.get(node) ?? []).flatMap(({ direction }) => (direction === "turn" ? [] : [direction]));
  if (hasSurfaces(mesh))
    return mesh.blocks.map(({ name, connectivity }) => ({
      place: { on: [name] },
      words: name,
      at: middleOf(mesh, connectivity),
      grips: [],
    }));
  if (problem.solid) {
    const faces = drawnFaces(problem, mesh).map(({ place, words, middle, nodes }) => {
      const grips = nodes.map(gripsAt).reduce((fewest, own) => (own.length < fewest.length ? own : fewest));
      return { place, words, at: middle, grips };
    });
    const free = faces.filter(({ grips }) => grips.length === 0);
    return free.length > 0 ? free : faces.filter(({ grips }) => grips.length < 3);
  }
  const along = ({ name, curve }: { name: string; curve: Curve }): Spot => ({
    place: { on: [name] },
    words: name,
    at: pointAt(curve, 0.5),
    grips: [],
  });
  if (problem.regions.length > 0) return problem.regions.flatMap(({ loops }) => loops[0].map(along));
  const points = [...problem.drawing.points].flatMap(([name, at]) =>
    (mesh.nodeSets.get(name) ?? []).slice(0, 1).map((node) => ({
      place: { on: [mesh.nodeNumbers ? Number(name) : name] },
      words: name,
      at,
      grips: gripsAt(node),
    })),
  );
  // A bar passes a load across it straight to its ends.
  const beams = mesh.nodeNumbers ? [] : problem.members.filter(({ element }) => !isBar(element));
  return [
    ...points.filter(({ grips }) => grips.length < mesh.dimension),
    ...beams.flatMap(({ spans }) => spans.map(along)),
  ];
}

/** A roller would take a force that is not along it. */
function clearOf([first, second]: Vec[], dimension: number): Vec {
  if (dimension === 2) return scale(leftOf(first), -1);
  return unit(crossInSpace(first, second ?? (Math.abs(first[0]) < 0.9 ? [1, 0, 0] : [0, 0, 1])));
}

/** Warns that every result is zero: there is no load, or the supports take all of it where it stands. */
export function checkLoaded(solution: Solution): Diagnosis[] {
  const { problem, mesh, constraints, displacements, reactions, energy, members } = solution;
  if (energy > 0 || displacements.some(Boolean)) return [];
  // One element between two walls does not move, and yet has the forces of the loads along it.
  const fields = (["axial", "moment", "momenty", "torque"] as const).filter((field) =>
    existsIn(problem.physics, field),
  );
  if (fields.some((field) => members.diagrams(field).some(({ stations }) => stations.some(({ value }) => value !== 0))))
    return [];
  const { model } = problem;
  const held = someOf(constraints.independent, 200).map(({ terms }) => positionOf(mesh, terms[0][0]));
  const places = spotsOf(solution).map((spot) => ({
    ...spot,
    freedom: held.reduce((least, place) => Math.min(least, distance(place, spot.at)), Infinity),
  }));
  if (places.length === 0) {
    const message = "Every joint is held, so nothing can move, and every result is zero.";
    return [{ code: "no-load", severity: "warning", message, evidence: 0, at: held[0] }];
  }
  const { place, words, at, grips } = places.reduce((best, each) => (each.freedom > best.freedom ? each : best));
  const message =
    reactions.magnitude > 0
      ? "Every load stands on a support, which takes it all. The model itself feels nothing, so every result is zero."
      : model.loads.length > 0
        ? "The loads come to nothing, so every result is zero."
        : "Nothing loads the model, so every result is zero.";
  const type = hasSurfaces(mesh) ? "pressure" : "force";
  const cure = offer(`Put a ${type} on ${words}`, () => {
    const load = { ...newLoad(model, type, place.on), ...place };
    if (grips.length > 0 && load.type === "force")
      load.value = pairOf(scale(clearOf(grips, mesh.dimension), Math.hypot(...load.value.map(Number))));
    return { ...model, loads: [...model.loads, load] };
  });
  return [{ code: "no-load", severity: "warning", message, evidence: 0, at, ...cure }];
}
