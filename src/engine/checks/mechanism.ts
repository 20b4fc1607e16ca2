import { withSupports } from "../../model/edits/cures.ts";
import { diagonal } from "../../model/geometry/box.ts";
import { pointAt } from "../../model/geometry/curve.ts";
import {
  cross,
  distance,
  dot,
  leftOf,
  norm,
  subtract,
  toDegrees,
  unit,
  type Vec,
} from "../../model/geometry/vector.ts";
import { formatPoint, tidy } from "../../model/numbers.ts";
import type { Problem } from "../../model/resolve/resolve.ts";
import type { SupportEntry, Target } from "../../model/schema.ts";
import { quote } from "../../model/spelling.ts";
import type { Constraints } from "../analysis/constraints.ts";
import type { Discretization } from "../analysis/discretization.ts";
import { positionOf } from "../analysis/selection.ts";
import { nodeCount } from "../mesh/mesh.ts";
import { type Cure, DiagnosedError, type Mode, offer } from "./diagnosis.ts";
import { looseRigidPart, NEGLIGIBLE, type RigidMotion } from "./rigid-parts.ts";

export const shiftOf = ({ discretization, motion }: Mode, node: number): Vec => [
  discretization.entry(motion, node, "ux"),
  discretization.entry(motion, node, "uy"),
];

/** The nodes that a mode moves, the one that it moves most, and the regions and members' curves that they are in. */
export function extentOf(mode: Mode): { moving: number[]; farthest: number; on: string[] } {
  const { mesh } = mode.discretization;
  const sizes = Float64Array.from({ length: nodeCount(mesh) }, (_, node) => norm(shiftOf(mode, node)));
  const farthest = sizes.reduce((best, size, node) => (size > sizes[best] ? node : best), 0);
  const moves = (node: number): boolean => sizes[node] > 1e-4 * sizes[farthest];
  const regions = mesh.blocks.filter(({ connectivity }) => connectivity.some(moves)).map(({ name }) => name);
  const curves = (mesh.lines ?? []).filter(({ nodes }) => nodes.some(moves)).map(({ curve }) => curve);
  return { moving: [...sizes.keys()].filter(moves), farthest, on: [...new Set([...regions, ...curves])] };
}

function directionName([x, y]: Vec): string {
  if (Math.abs(y) < 1e3 * NEGLIGIBLE) return "in x";
  return Math.abs(x) < 1e3 * NEGLIGIBLE ? "in y" : `at ${tidy(toDegrees(Math.atan(y / x)), 3)}° to x`;
}

function inWords(motion: RigidMotion): string {
  if ("about" in motion)
    return `can turn about ${formatPoint(motion.about)}. Support it at a second place, or in another direction.`;
  return motion.unheld
    ? "has no support, so it floats away. Add a support."
    : `can slide ${directionName(motion.slide)}. Add a support that holds it that way.`;
}

/** The rigid motion that a mode is, on the nodes that it moves, if it is one. */
function asRigid(mode: Mode, moving: number[], farthest: number): RigidMotion | undefined {
  const { mesh } = mode.discretization;
  const [origin, lead] = [positionOf(mesh, farthest), shiftOf(mode, farthest)];
  const armOf = (node: number): Vec => subtract(positionOf(mesh, node), origin);
  const other = moving.reduce((best, node) => (norm(armOf(node)) > norm(armOf(best)) ? node : best), farthest);
  const turn =
    other === farthest
      ? 0
      : cross(armOf(other), subtract(shiftOf(mode, other), lead)) / dot(armOf(other), armOf(other));
  const strays = (node: number): boolean =>
    distance(subtract(shiftOf(mode, node), lead), [-turn * armOf(node)[1], turn * armOf(node)[0]]) > 1e-4 * norm(lead);
  if (moving.some(strays)) return undefined;
  const size = diagonal(mode.problem.drawing.box);
  if (Math.abs(turn) * size < 1e-4 * norm(lead)) return { slide: unit(lead) };
  const [x, y] = [origin[0] - lead[1] / turn, origin[1] + lead[0] / turn].map((value) =>
    Math.abs(value) < 1e-6 * size ? 0 : value,
  );
  return { about: [x, y] };
}

/** The model's own names for nodes: its points, or its node numbers. */
function namedNodes({ problem, discretization: { mesh } }: Mode): { name: Target; node: number }[] {
  return [...mesh.nodeSets].flatMap(([name, [node]]) =>
    problem.drawing.points.has(name) ? [{ name: mesh.nodeNumbers ? Number(name) : name, node }] : [],
  );
}

/** A roller at the named point that moves most, or among equals at the one farthest from the loads. */
function stopping(mode: Mode): Cure {
  const awayFromLoads = distanceFromLoads(mode.problem);
  const score = ({ node }: { node: number }): number[] => [
    tidy(norm(shiftOf(mode, node)), 4),
    awayFromLoads(positionOf(mode.discretization.mesh, node)),
  ];
  const [best] = namedNodes(mode).sort((a, b) => score(b)[0] - score(a)[0] || score(b)[1] - score(a)[1]);
  if (!best || norm(shiftOf(mode, best.node)) === 0) return {};
  const [x, y] = shiftOf(mode, best.node);
  const axis = Math.abs(x) > Math.abs(y) ? "x" : "y";
  return offer(`Hold ${best.name} in ${axis}`, () =>
    withSupports(mode.problem.model, [{ on: [best.name], [`u${axis}`]: 0 }]),
  );
}

function distanceFromLoads({ loads, drawing }: Problem): (at: Vec) => number {
  const places = loads.flatMap(({ on }) => [
    ...on.point.map((name) => drawing.points.get(name)),
    ...on.curve.map((name) => drawing.curves.get(name)).map((curve) => curve && pointAt(curve, 0.5)),
  ]);
  // With no load to go by, the left is where things are usually held.
  return (at) =>
    Math.min(...places.map((place) => (place ? distance(place, at) : Infinity)), places.length > 0 ? Infinity : -at[0]);
}

/** For a part with no support at all: a region is fixed along one edge, and anything else gets a pin and a roller. */
function holding(mode: Mode, on: string[]): Cure {
  const { model, regions } = mode.problem;
  const away = distanceFromLoads(mode.problem);
  const edges = regions.filter(({ name }) => on.includes(name)).flatMap(({ loops }) => loops[0]);
  const [edge] = edges.sort((a, b) => away(pointAt(b.curve, 0.5)) - away(pointAt(a.curve, 0.5)));
  if (edge) return offer(`Fix the edge ${edge.name}`, () => withSupports(model, [{ on: [edge.name], ux: 0, uy: 0 }]));
  const points = namedNodes(mode)
    .filter(({ node }) => norm(shiftOf(mode, node)) > 0)
    .map(({ name, node }) => ({ name, at: positionOf(mode.discretization.mesh, node) }));
  const [pin] = points.toSorted((a, b) => a.at[0] - b.at[0] || a.at[1] - b.at[1]);
  if (points.length < 2) return {};
  const [roller] = points.toSorted((a, b) => distance(b.at, pin.at) - distance(a.at, pin.at));
  const [dx, dy] = subtract(roller.at, pin.at);
  const supports: SupportEntry[] = [
    { on: [pin.name], ux: 0, uy: 0 },
    { on: [roller.name], [Math.abs(dx) >= Math.abs(dy) ? "uy" : "ux"]: 0 },
  ];
  return offer(`Pin ${pin.name}, and rest ${roller.name} on a roller`, () => withSupports(model, supports));
}

/** Refuses a model in which some part can move as a rigid body. */
export function checkRigidMotions(problem: Problem, discretization: Discretization, constraints: Constraints): void {
  const loose = looseRigidPart(problem, discretization, constraints);
  if (!loose) return;
  const rigid = loose.motion;
  const motion = new Float64Array(discretization.dofCount);
  for (const [node, inPart] of loose.nodes.entries()) {
    const values =
      "slide" in rigid ? rigid.slide : [...leftOf(subtract(positionOf(discretization.mesh, node), rigid.about)), 1];
    for (const [k, name] of (["ux", "uy", "rz"] as const).entries()) {
      if (inPart && discretization.dof(node, name) >= 0) motion[discretization.dof(node, name)] = values[k] ?? 0;
    }
  }
  const mode = { problem, discretization, constraints, motion };
  const { on } = extentOf(mode);
  const unheld = "slide" in rigid && rigid.unheld;
  const subject = loose.only ? "The model" : `The part ${quote(on[0])}, which is not joined to the rest,`;
  const place = { on, at: "about" in rigid ? rigid.about : undefined };
  throw new DiagnosedError(
    {
      code: "mechanism",
      message: `${subject} ${inWords(rigid)}`,
      evidence: 0,
      ...place,
      ...(unheld ? holding(mode, on) : stopping(mode)),
    },
    mode,
  );
}

/** The error for a motion that the stiffness matrix does not resist. */
export function mechanismError(mode: Mode): DiagnosedError {
  const { mesh } = mode.discretization;
  const { moving, farthest, on } = extentOf(mode);
  const at = positionOf(mesh, farthest);
  const rigid = moving.length > 0 ? asRigid(mode, moving, farthest) : undefined;
  const inRegion = mesh.blocks.find(({ connectivity }) => connectivity.includes(farthest));
  const point = namedNodes(mode).find(({ node }) => node === farthest)?.name ?? formatPoint(at);
  let message = `The frame can fold up with no member straining, most at ${point}. Brace it with another bar, take out a hinge, or add a support.`;
  if (moving.length === 0)
    message = "A joint can turn with nothing to resist it. Take out a hinge there, or hold its rotation.";
  else if (rigid && "about" in rigid && inRegion) {
    message = `The part ${quote(inRegion.name)} can turn about ${formatPoint(rigid.about)}. Parts that meet at only one point are hinged there: join them along an edge, or add a support.`;
  } else if (rigid && "slide" in rigid && (inRegion || moving.length === nodeCount(mesh)))
    message = `${inRegion ? `The part ${quote(inRegion.name)}` : "The model"} ${inWords(rigid)}`;
  else if (inRegion) {
    message =
      `The part ${quote(inRegion.name)} can move with no stiffness that the arithmetic can resolve, most at ${formatPoint(at)}. ` +
      "It is hinged to its neighbours at single points; or it is too slender, or too soft beside them, to solve.";
  } else if (moving.length === 1)
    message = `The joint ${point} can move ${directionName(unit(shiftOf(mode, farthest)))} with nothing straining. Brace it that way, or add a support.`;
  return new DiagnosedError(
    {
      code: "mechanism",
      message,
      evidence: 0,
      on,
      at: rigid && "about" in rigid ? rigid.about : at,
      ...stopping(mode),
    },
    mode,
  );
}
