import { ROTATIONS } from "../../model/dofs.ts";
import { withScaledLoads } from "../../model/edits/cures.ts";
import { distance, type Vec } from "../../model/geometry/vector.ts";
import { formatPercent, formatTick, roundStep } from "../../model/numbers.ts";
import { positionOf } from "../analysis/selection.ts";
import type { Solution } from "../analysis/solution.ts";
import { hasSurfaces } from "../mesh/mesh.ts";
import { type Diagnosis, offer } from "./diagnosis.ts";
import { checkSag } from "./surfaces/theory.ts";

/** The terms that linear theory drops are about half this large, beside those that it keeps. */
const LARGE = 0.1;

/**
 * Warns where strains and turns are not small. It takes the displacement gradient that a twentieth of the model exceeds,
 * since that at a singularity is as large as the mesh is fine.
 */
export function checkDeformation(solution: Solution): Diagnosis[] {
  const { mesh, discretization, displacements, problem } = solution;
  const sagging = hasSurfaces(mesh) ? checkSag(solution) : [];
  if (sagging.length > 0) return sagging;
  const shiftOf = (node: number): Vec => discretization.translation(displacements, node);
  // A beam in space can twist without moving its nodes.
  const twistOf = (node: number): number =>
    mesh.dimension === 3 ? Math.hypot(...ROTATIONS.map((name) => discretization.entry(displacements, node, name))) : 0;
  const samples: { gradient: number; weight: number; node: number }[] = [];
  const sample = (from: number, to: number, weight: (length: number) => number): void => {
    const length = distance(positionOf(mesh, from), positionOf(mesh, to));
    if (length > 0)
      samples.push({
        gradient: Math.max(distance(shiftOf(to), shiftOf(from)) / length, twistOf(to)),
        weight: weight(length),
        node: to,
      });
  };
  const exceeded = (): (typeof samples)[0] | undefined => {
    const sorted = samples.splice(0).sort((a, b) => b.gradient - a.gradient);
    let left = 0.05 * sorted.reduce((sum, { weight }) => sum + weight, 0);
    return sorted.find(({ weight }) => {
      left -= weight;
      return left <= 0;
    });
  };
  for (const { connectivity, interpolation } of mesh.blocks) {
    const count = interpolation.nodes.length;
    const edges = interpolation.cell.edges?.filter((ends) => ends.includes(0)) ?? [
      [0, 1],
      [2, 1],
    ];
    // Some hundreds of cells tell.
    for (let at = 0; at < connectivity.length; at += count * Math.ceil(connectivity.length / count / 600)) {
      const ends = edges.map((edge) => edge.map((a) => connectivity[at + a]));
      const volume = ends.reduce((product, [a, b]) => product * distance(positionOf(mesh, a), positionOf(mesh, b)), 1);
      for (const [from, to] of ends) sample(from, to, (length) => (mesh.dimension === 3 ? volume : length ** 2));
    }
  }
  const inRegions = exceeded();
  for (const { nodes } of mesh.lines ?? []) sample(nodes[0], nodes[1], (length) => length);
  const [worst] = [inRegions ?? [], exceeded() ?? []].flat().sort((a, b) => b.gradient - a.gradient);
  if (!worst || worst.gradient <= LARGE) return [];
  const divisor = roundStep(worst.gradient / (LARGE / 2), [1]);
  const message =
    `The model strains or turns by ${worst.gradient < 10 ? formatPercent(worst.gradient) : "many times its own size"}, and linear theory assumes that it hardly ` +
    "changes shape. The real part would behave differently. Check the loads, E and their units.";
  const cure = offer(`Divide the loads by ${formatTick(divisor)}`, () => withScaledLoads(problem.model, 1 / divisor));
  return [
    {
      code: "large-deformation",
      severity: "warning",
      message,
      evidence: worst.gradient,
      at: positionOf(mesh, worst.node),
      ...cure,
    },
  ];
}
