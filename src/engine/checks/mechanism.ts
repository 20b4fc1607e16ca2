import { diagonal } from "../../model/geometry/box.ts";
import { cross, distance, dot, norm, subtract, toDegrees, unit, type Vec } from "../../model/geometry/vector.ts";
import { formatPoint, tidy } from "../../model/numbers.ts";
import type { Problem } from "../../model/resolve/resolve.ts";
import { quote } from "../../model/spelling.ts";
import type { Constraints } from "../analysis/constraints.ts";
import type { Discretization } from "../analysis/discretization.ts";
import { positionOf } from "../analysis/selection.ts";
import { nodeCount } from "../mesh/mesh.ts";
import { lostInRounding } from "./accuracy.ts";
import { DiagnosedError, type Mode } from "./diagnosis.ts";
import { extentOf, namedNodes, rigidMode, shiftOf } from "./free-motion.ts";
import { NEGLIGIBLE, type RigidMotion } from "./rigid-parts.ts";
import { steadying } from "./steadying.ts";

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
  const size = diagonal(mode.problem.box);
  if (Math.abs(turn) * size < 1e-4 * norm(lead)) return { slide: unit(lead) };
  const [x, y] = [origin[0] - lead[1] / turn, origin[1] + lead[0] / turn].map((value) =>
    Math.abs(value) < 1e-6 * size ? 0 : value,
  );
  // A hinge is at a node, from which rounding leaves the centre a little way off.
  const hinge = Array.from({ length: nodeCount(mesh) }, (_, node) => positionOf(mesh, node)).find(
    (place) => distance(place, [x, y]) < 1e-4 * size,
  );
  return { about: hinge ?? [x, y] };
}

const inAll = (count: number): string => (count > 1 ? ` There are ${count} ways to move in all.` : "");

/** Refuses a model in which some part can move as a rigid body. */
export function checkRigidMotions(problem: Problem, discretization: Discretization, constraints: Constraints): void {
  if (problem.dimension === 3) return;
  const loose = rigidMode({ problem, discretization, constraints });
  if (!loose) return;
  const { mode, rigid, only } = loose;
  const { on, farthest } = extentOf(mode);
  const subject = only ? "The model" : `The part ${quote(on[0])}, which is not joined to the rest,`;
  const at = "about" in rigid ? rigid.about : positionOf(discretization.mesh, farthest);
  const cure = steadying(mode, rigid);
  const count = "slide" in rigid && rigid.unheld ? "" : inAll(cure.evidence);
  throw new DiagnosedError(
    { code: "mechanism", message: `${subject} ${inWords(rigid)}${count}`, on, at, ...cure },
    mode,
  );
}

/** The error for a motion that the stiffness matrix does not resist. */
export function mechanismError(mode: Mode): DiagnosedError {
  const rounding = lostInRounding(mode);
  if (rounding) return rounding;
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
  } else if (rigid && "about" in rigid && mesh.blocks.length > 0) {
    message = `The member ${quote(on[0])} can turn about ${formatPoint(rigid.about)}. A region's nodes have no rotation, so a member that meets it at one point is hinged there: run it along an edge, or add a support.`;
  } else if (rigid && "slide" in rigid && (inRegion || moving.length === nodeCount(mesh)))
    message = `${inRegion ? `The part ${quote(inRegion.name)}` : "The model"} ${inWords(rigid)}`;
  else if (inRegion) {
    message =
      `The part ${quote(inRegion.name)} can move with no stiffness that the arithmetic can resolve, most at ${formatPoint(at)}. ` +
      "It is hinged to its neighbours at single points; or it is too slender, or too soft beside them, to solve.";
  } else if (moving.length === 1)
    message = `The joint ${point} can move ${directionName(unit(shiftOf(mode, farthest)))} with nothing straining. Brace it that way, or add a support.`;
  const cure = steadying(mode);
  return new DiagnosedError(
    {
      code: "mechanism",
      message: message + inAll(cure.evidence),
      on,
      at: rigid && "about" in rigid ? rigid.about : at,
      ...cure,
    },
    mode,
  );
}
