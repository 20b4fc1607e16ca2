import { toDegrees, unit, type Vec } from "../../../model/geometry/vector.ts";
import { formatPoint, tidy } from "../../../model/numbers.ts";
import type { Problem } from "../../../model/resolve/resolve.ts";
import { quote } from "../../../model/spelling.ts";
import type { Constraints } from "../../analysis/constraints.ts";
import type { Discretization } from "../../analysis/discretization.ts";
import { positionOf } from "../../analysis/selection.ts";
import { nodeCount } from "../../mesh/mesh.ts";
import { lostInRounding } from "../accuracy.ts";
import { DiagnosedError, type Mode } from "../diagnosis.ts";
import { extentOf, namedNodes, rigidMode, shiftOf } from "./free-motion.ts";
import { asRigid } from "./rigid-fit.ts";
import { asAxis, NEGLIGIBLE, type RigidMotion } from "./rigid-in-space.ts";
import { steadying } from "./steadying.ts";

/** "x", or "(0.6, 0, 0.8)". */
function axisName(direction: Vec): string {
  const axis = asAxis(direction);
  const k = axis.findIndex((part) => part > 1 - 1e-8);
  return k >= 0 ? "xyz"[k] : `(${axis.map((part) => tidy(part, 3)).join(", ")})`;
}

function directionName(direction: Vec): string {
  const [x, y] = direction;
  if (direction.length > 2) return `${axisName(direction).length === 1 ? "in" : "along"} ${axisName(direction)}`;
  if (Math.abs(y) < 1e3 * NEGLIGIBLE) return "in x";
  return Math.abs(x) < 1e3 * NEGLIGIBLE ? "in y" : `at ${tidy(toDegrees(Math.atan(y / x)), 3)}° to x`;
}

function turning({ about, axis, pitch }: Extract<RigidMotion, { about: Vec }>): string {
  if (!axis) return `can turn about ${formatPoint(about)}`;
  return `can turn ${pitch ? "like a screw " : ""}about the line through ${formatPoint(about)} along ${axisName(axis)}`;
}

function inWords(motion: RigidMotion): string {
  if ("about" in motion)
    return `${turning(motion)}. Support it ${motion.axis ? "away from that line" : "at a second place"}, or in another direction.`;
  return motion.unheld
    ? "has no support, so it floats away. Add a support."
    : `can slide ${directionName(motion.slide)}. Add a support that holds it that way.`;
}

const inAll = (count: number): string => (count > 1 ? ` There are ${count} ways to move in all.` : "");

/** Refuses a model in which some part can move as a rigid body. */
export function checkRigidMotions(problem: Problem, discretization: Discretization, constraints: Constraints): void {
  const loose = rigidMode({ problem, discretization, constraints });
  if (!loose) return;
  const { mode, rigid, only } = loose;
  const { on, farthest } = extentOf(mode);
  const subject = only ? "The model" : `The part ${quote(on[0])}, which is not joined to the rest,`;
  const cure = steadying(mode, rigid);
  // Every point slides alike, so the one to show is the one that the cure holds.
  const [held] = cure.cured?.supports[problem.model.supports.length]?.on ?? [];
  const shown = problem.dimension === 2 ? problem.drawing.points.get(String(held)) : undefined;
  const at = "about" in rigid ? rigid.about : (shown ?? positionOf(discretization.mesh, farthest));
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
  const isSolid = mesh.dimension === 3;
  const inRegion = mesh.blocks.find(({ connectivity }) => connectivity.includes(farthest));
  const point = namedNodes(mode).find(({ node }) => node === farthest)?.words ?? formatPoint(at);
  let message = `The frame can fold up with no member straining, most at ${point}. Brace it with another bar, take out a hinge, or add a support.`;
  if (moving.length === 0)
    message = `${isSolid ? `The frame can twist at ${point}` : "A joint can turn"} with nothing to resist it. Take out a hinge there, or hold its rotation.`;
  else if (rigid && "about" in rigid && inRegion) {
    const [meeting, joint] = [
      rigid.axis ? "only along an edge" : "at only one point",
      isSolid ? "over a face" : "along an edge",
    ];
    message = `The part ${quote(inRegion.name)} ${turning(rigid)}. Parts that meet ${meeting} are hinged there: join them ${joint}, or add a support.`;
  } else if (rigid && "about" in rigid && mesh.blocks.length > 0) {
    message = `The member ${quote(on[0])} ${turning(rigid)}. A ${isSolid ? "solid" : "region"}'s nodes have no rotation, so a member that meets it at one point is hinged there: ${isSolid ? "join it at more nodes" : "run it along an edge"}, or add a support.`;
  } else if (rigid && "slide" in rigid && (inRegion || moving.length === nodeCount(mesh)))
    message = `${inRegion ? `The part ${quote(inRegion.name)}` : "The model"} ${inWords(rigid)}`;
  else if (inRegion) {
    message =
      `The part ${quote(inRegion.name)} can move with no stiffness that the arithmetic can resolve, most at ${formatPoint(at)}. ` +
      `It is hinged to its neighbours at single points${isSolid ? " or edges" : ""}; or it is too slender, or too soft beside them, to solve.`;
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
