// Curves are divided, and swept into flat cells.
import { TooManyNodes } from "../../../model/finding.ts";
import { boxOf, distanceTo, lengthOf, nearestParameter, partOf, pointAt } from "../../../model/geometry/curve.ts";
import { distance, norm, subtract, toRadians, type Vec } from "../../../model/geometry/vector.ts";
import { LIMITS } from "../../../model/limits.ts";
import { formatCount } from "../../../model/numbers.ts";
import type { Problem } from "../../../model/resolve/resolve.ts";
import type { Shell, Wall } from "../../../model/resolve/shells.ts";
import type { Solid } from "../../../model/resolve/solid.ts";
import { interpolationOf } from "../../elements/parts.ts";
import type { Mesh } from "../../mesh/mesh.ts";
import { stationsOf } from "../../mesh/sweep/layers.ts";
import { type Profile, sweptShell } from "../../mesh/sweep/shell.ts";
import type { Density } from "./swept-meshing.ts";

/** Left to the mesher, a cell turns by at most this. */
const TURN = toRadians(7.5);
/** How fast cells grow away from a refinement, and how finely their size is sampled along a curve. */
const [GROWTH, SAMPLES] = [0.25, 2000];

/** The points that need a node wherever a curve passes through them. */
export function stopsOf({ shells, supports, loads, constraints, drawing }: Problem): [name: string, at: Vec][] {
  const used = new Set([...supports, ...loads, ...constraints].flatMap(({ item }) => item.on ?? []));
  const ends = new Set(shells.flatMap(({ walls }) => walls.flatMap(({ curve }) => [curve.start, curve.end])));
  return [...drawing.points].filter(([name, at]) => used.has(name) || ends.has(at));
}

function tooMany(nodes: number): TooManyNodes {
  return new TooManyNodes(
    nodes,
    `The shell would have about ${formatCount(nodes)} nodes, and the limit is ${formatCount(LIMITS.nodes)}. Use a larger mesh size, or fewer layers.`,
  );
}

/** The parameters of the nodes after `from`, up to `to`. */
function divide(
  problem: Problem,
  shell: Shell,
  { name, curve }: Wall,
  from: number,
  to: number,
  factor: number,
): number[] {
  const { refine, meshSize, drawing } = problem;
  const part = partOf(curve, from, to);
  const sizeAt = (at: Vec): number =>
    refine.reduce(
      (least, { on, size }) => {
        if (on.curve.includes(name) || on.region.includes(shell.name)) return Math.min(least, size);
        return Math.min(
          least,
          ...on.point.map((point) => size + GROWTH * distance(drawing.points.get(point) ?? at, at)),
        );
      },
      curve.kind === "arc" ? Math.min(meshSize, (lengthOf(curve) * TURN) / Math.abs(curve.sweep)) : meshSize,
    );
  const places = Array.from({ length: SAMPLES + 1 }, (_, k) => pointAt(part, k / SAMPLES));
  const cells = [0];
  for (let k = 0; k < SAMPLES; k++)
    cells.push(
      cells[k] +
        norm(subtract(places[k + 1], places[k])) /
          (shell.divisions ? lengthOf(curve) / shell.divisions : sizeAt(places[k])),
    );
  const wanted = shell.divisions ? Math.round(cells[SAMPLES]) : Math.ceil(cells[SAMPLES] - 1e-3);
  const count = Math.max(
    curve.kind === "arc" ? Math.ceil((Math.abs(curve.sweep) * (to - from)) / toRadians(120.1)) : 1,
    Math.round(wanted * factor),
  );
  if (count > LIMITS.nodes) throw tooMany(count);
  let k = 0;
  return Array.from({ length: count }, (_, i) => {
    if (i + 1 === count) return to;
    const goal = (cells[SAMPLES] * (i + 1)) / count;
    while (cells[k + 1] < goal) k++;
    return from + ((to - from) * (k + (goal - cells[k]) / (cells[k + 1] - cells[k]))) / SAMPLES;
  });
}

function profileOf(problem: Problem, factor: number): Profile {
  const { tolerance } = problem.drawing;
  const stops = stopsOf(problem);
  const places: Vec[] = [];
  const joints: number[] = [];
  const jointAt = (at: Vec): number => {
    const known = joints.find((node) => distance(places[node], at) <= tolerance);
    if (known === undefined) joints.push(places.push(at) - 1);
    return known ?? places.length - 1;
  };
  const shells = problem.shells.map((shell) => ({
    name: shell.name,
    interpolation: interpolationOf(shell.element),
    walls: shell.walls.map((wall) => {
      const { name, curve, forward } = wall;
      const inner = stops
        .filter(
          ([, at]) =>
            distanceTo(curve, at) <= tolerance &&
            [curve.start, curve.end].every((end) => distance(end, at) > tolerance),
        )
        .map(([, at]) => nearestParameter(curve, at));
      const cuts = [...new Set([0, ...inner, 1])].sort((a, b) => a - b);
      const nodes = cuts
        .slice(1)
        .flatMap((to, i) =>
          divide(problem, shell, wall, cuts[i], to, factor).map((t) =>
            t === to ? jointAt(pointAt(curve, t)) : places.push(pointAt(curve, t)) - 1,
          ),
        );
      nodes.unshift(jointAt(curve.start));
      return { name, nodes: forward ? nodes : nodes.reverse() };
    }),
  }));
  const points = stops.flatMap(([name, at]) =>
    joints.filter((node) => distance(places[node], at) <= tolerance).map((node): [string, number] => [name, node]),
  );
  return { places, points, shells };
}

export function meshShell(problem: Problem, solid: Solid, { coarsening = 1, gridFactor = 1 }: Density): Mesh {
  const { shells, meshSize, drawing } = problem;
  const factor = gridFactor / coarsening;
  const profile = profileOf(problem, factor);
  const radius = Math.max(...shells.flatMap(({ walls }) => walls.map(({ curve }) => boxOf(curve).max[0])));
  const usual = solid.type === "extrude" ? solid.depth / meshSize : solid.angle / Math.min(TURN, meshSize / radius);
  // An even number has a station half way, and on a full turn a multiple of four has one on each axis.
  const step = solid.type === "revolve" && solid.angle > 6 ? 4 : 2;
  const asked = solid.layers ?? step * Math.ceil(usual / step - 1e-6);
  const layers = Math.max(Math.min(asked, 3), Math.round(asked * factor));
  const nodes = profile.places.length * (layers + 1) * profile.shells[0].interpolation.order ** 2;
  if (nodes > LIMITS.nodes) throw tooMany(nodes);
  return sweptShell(profile, solid, stationsOf(solid, layers), drawing.tolerance);
}
