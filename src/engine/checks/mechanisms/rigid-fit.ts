// Whether a mode that the solver found is a rigid motion of the part that it moves.
import { diagonal } from "../../../model/geometry/box.ts";
import {
  add,
  cross,
  crossInSpace,
  distance,
  dot,
  norm,
  scale,
  subtract,
  unit,
  type Vec,
} from "../../../model/geometry/vector.ts";
import { cellNodes, positionOf } from "../../analysis/selection.ts";
import { nodeCount } from "../../mesh/mesh.ts";
import type { Mode } from "../diagnosis.ts";
import { shiftOf } from "./free-motion.ts";
import { asAxis, type RigidMotion, turnOf } from "./rigid-in-space.ts";

function inPlane(mode: Mode, moving: number[], farthest: number): RigidMotion | undefined {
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

/** The nodes of every cell and line that moves, and those of them at which it is held or meets what stays still. */
function partOf({ discretization, constraints }: Mode, moving: number[]): { part: number[]; hinges: number[] } {
  const { mesh } = discretization;
  const [moves, part] = [new Set(moving), new Set(moving)];
  const still = new Set(constraints.independent.map(({ terms }) => terms[0][0]));
  const take = (nodes: number[]): void => {
    const into = nodes.some((node) => moves.has(node)) ? part : still;
    for (const node of nodes) into.add(node);
  };
  discretization.forEachCell((block, cell) => take([...cellNodes(mesh, block, cell)]));
  for (const { nodes } of mesh.lines ?? []) take(nodes);
  return { part: [...part], hinges: [...part].filter((node) => still.has(node) && !moves.has(node)) };
}

/** Three nodes that lie well apart fix the motion. A part that is hinged at only one node has no axis of its own. */
function inSpace(mode: Mode, moving: number[], farthest: number): RigidMotion | undefined {
  const { mesh } = mode.discretization;
  const { part, hinges } = partOf(mode, moving);
  const [origin, lead] = [positionOf(mesh, farthest), shiftOf(mode, farthest)];
  const armOf = (node: number): Vec => subtract(positionOf(mesh, node), origin);
  const gainOf = (node: number): Vec => subtract(shiftOf(mode, node), lead);
  const greatest = (measure: (node: number) => number): number =>
    part.reduce((best, node) => (measure(node) > measure(best) ? node : best));
  const second = greatest((node) => norm(armOf(node)));
  const [line, size] = [unit(armOf(second)), norm(armOf(second)) || 1];
  const third = greatest((node) => norm(crossInSpace(line, armOf(node))));
  const across = scale(crossInSpace(line, gainOf(second)), 1 / size);
  const lever = crossInSpace(line, armOf(third));
  const left = subtract(gainOf(third), crossInSpace(across, armOf(third)));
  const turn = add(across, scale(line, norm(lever) > 1e-6 * size ? dot(left, lever) / dot(lever, lever) : 0));
  if (part.some((node) => distance(gainOf(node), crossInSpace(turn, armOf(node))) > 1e-4 * norm(lead)))
    return undefined;
  if (norm(turn) * size < 1e-4 * norm(lead)) return { slide: asAxis(lead) };
  const still = hinges.map((node) => positionOf(mesh, node));
  return still.length === 1 ? { about: still[0] } : turnOf(origin, lead, turn, still, size);
}

/** The rigid motion that a mode is, on the nodes that it moves, if it is one. */
export const asRigid = (mode: Mode, moving: number[], farthest: number): RigidMotion | undefined =>
  (mode.problem.dimension === 3 ? inSpace : inPlane)(mode, moving, farthest);
