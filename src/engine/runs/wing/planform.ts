// Finds the wing in a mesh: its outline, which of its edges is the root, and so which way the air flows.
import { ROTATIONS } from "../../../model/dofs.ts";
import { ModelError } from "../../../model/finding.ts";
import {
  add,
  crossInSpace,
  distance,
  dot,
  norm,
  scale,
  subtract,
  unit,
  type Vec,
  vectorOf,
} from "../../../model/geometry/vector.ts";
import { formatPoint } from "../../../model/numbers.ts";
import { cellNormal, outlineOf, positionOf } from "../../analysis/selection.ts";
import type { Prepared } from "../../analysis/static.ts";
import type { Mesh } from "../../mesh/mesh.ts";
import type { Trapezoid } from "./lattice.ts";

export interface Planform extends Trapezoid {
  /** The root's leading edge, and the wing's own x, y and z. */
  origin: Vec;
  downstream: Vec;
  outboard: Vec;
  up: Vec;
}

/** As a share of the wing's size: enough for coordinates that are typed to four digits. */
const SLACK = 1e-4;
const SHAPE = "A wing must be a trapezoid: a straight root, a tip that is parallel to it, and two straight edges.";

export const placeOn = ({ origin, downstream, outboard }: Planform, x: number, y: number): Vec =>
  add(origin, add(scale(downstream, x), scale(outboard, y)));

const greatest = (places: Vec[], score: (at: Vec) => number): Vec =>
  places.reduce((best, at) => (score(at) > score(best) ? at : best));

/** How far a place lies to the right of the line from a to b, seen from above. */
const beyond = (a: Vec, b: Vec, up: Vec, at: Vec): number =>
  dot(subtract(at, a), crossInSpace(unit(subtract(b, a)), up));

/** The corners of the convex hull, anticlockwise. */
function cornersOf(places: Vec[], up: Vec, slack: number): Vec[] {
  const from = (a: Vec, b: Vec): Vec[] => {
    const furthest = greatest(places, (at) => beyond(a, b, up, at));
    return beyond(a, b, up, furthest) > slack ? [...from(a, furthest), ...from(furthest, b)] : [a];
  };
  const first = greatest(places, (at) => distance(at, places[0]));
  const second = greatest(places, (at) => distance(at, first));
  const hull = [...from(first, second), ...from(second, first)];
  // The furthest place may be in the middle of an edge that is parallel to the line.
  return hull.filter((at, i) => beyond(hull[(i || hull.length) - 1], hull[(i + 1) % hull.length], up, at) > slack);
}

function checkFlat(mesh: Mesh, up: Vec, slack: number): void {
  const origin = positionOf(mesh, mesh.blocks[0].connectivity[0]);
  for (const { name, connectivity } of mesh.blocks) {
    for (const node of connectivity) {
      const at = positionOf(mesh, node);
      if (Math.abs(dot(subtract(at, origin), up)) > slack)
        throw new ModelError(
          `A wing must be flat, and this shell leaves its plane at ${formatPoint(at)}. Make it a plate, or sweep one straight line.`,
          {
            on: [name],
            at,
          },
        );
    }
  }
}

/** Whether a node can neither rise nor turn about a line. A motion of all the unknowns at once tells. */
function clampTest({ discretization, constraints }: Prepared, up: Vec): (node: number, along: Vec) => boolean {
  const u = constraints.expand(
    Float64Array.from({ length: constraints.unknownCount }, (_, i) => 2 + Math.sin(i * i)),
    false,
  );
  return (node, along) => {
    const turn = vectorOf(3, (k) => discretization.entry(u, node, ROTATIONS[k]));
    return Math.hypot(dot(discretization.translation(u, node), up), dot(turn, along)) < 1e-6;
  };
}

/** Seen from above, with the air coming from ahead, a right wing reaches to the right. */
export function planformOf(prepared: Prepared, isRight: boolean): Planform {
  const { mesh } = prepared.discretization;
  const up = cellNormal(mesh, 0, 0);
  const sides = outlineOf(mesh).map(({ nodes }) => ({ nodes, places: nodes.map((node) => positionOf(mesh, node)) }));
  const places = sides.flatMap((side) => side.places);
  const slack = SLACK * places.reduce((most, at) => Math.max(most, distance(at, places[0])), 0);
  checkFlat(mesh, up, slack);
  const corners = cornersOf(places, up, slack);
  if (corners.length !== 4)
    throw new ModelError(
      `${SHAPE} This outline ${corners.length === 3 ? "is a triangle: cut a short tip on it" : "is curved, or has more than four corners"}.`,
    );
  const edges = corners.map((from, i) => {
    const to = corners[(i + 1) % 4];
    const own = sides.filter((side) => side.places.every((at) => beyond(from, to, up, at) > -2 * slack));
    return { from, to, along: unit(subtract(to, from)), own };
  });
  const onEdges = new Set(edges.flatMap(({ own }) => own));
  const [at] = sides.find((side) => !onEdges.has(side))?.places ?? [];
  if (at) throw new ModelError(`${SHAPE} This one has a hole, a gap or a notch at ${formatPoint(at)}.`, { at });

  const isClamped = clampTest(prepared, up);
  const roots = edges.filter(({ own, along }) =>
    own.every(({ nodes }) => nodes.every((node) => isClamped(node, along))),
  );
  if (roots.length !== 1)
    throw new ModelError(
      roots.length === 0
        ? "A wing needs a clamped root, and no edge of this one is clamped from end to end. Clamp the edge along which the air flows."
        : `A wing is clamped along its root alone, and this one has ${roots.length} clamped edges. Free the others.`,
    );
  const [root] = roots;
  const tip = edges[(edges.indexOf(root) + 2) % 4];
  if (norm(crossInSpace(root.along, subtract(tip.to, tip.from))) > 2 * slack)
    throw new ModelError(
      `${SHAPE} The tip, from ${formatPoint(tip.from)} to ${formatPoint(tip.to)}, is not parallel to the clamped root.`,
      { at: tip.from },
    );
  const [origin, nose] = isRight ? [root.from, tip.to] : [root.to, tip.from];
  const [downstream, outboard] = [scale(root.along, isRight ? 1 : -1), crossInSpace(up, root.along)];
  return {
    origin,
    downstream,
    outboard,
    up,
    span: dot(subtract(nose, origin), outboard),
    rootChord: distance(root.from, root.to),
    tipChord: distance(tip.from, tip.to),
    setback: dot(subtract(nose, origin), downstream),
  };
}
