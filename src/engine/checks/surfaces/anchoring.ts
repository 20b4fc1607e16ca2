// Supports that stop a plate or a shell, in the terms of its edges.
import { withSupports } from "../../../model/edits/cures.ts";
import { crossInSpace, distance, norm, subtract, unit } from "../../../model/geometry/vector.ts";
import type { SupportEntry } from "../../../model/schema.ts";
import { joinSides, outlineOf, positionOf, selectNodes } from "../../analysis/selection.ts";
import { type Cure, type Mode, offer } from "../diagnosis.ts";
import { distanceFromLoads } from "../mechanisms/anchorage.ts";
import { shiftOf } from "../mechanisms/free-motion.ts";
import type { RigidMotion } from "../mechanisms/rigid-in-space.ts";
import { middleOf } from "../places.ts";

/** Simple supports that all lie on one line are a hinge. */
function clampingHinge({ problem, discretization: { mesh } }: Mode): Cure {
  const { model, supports, drawing } = problem;
  if (
    supports.length === 0 ||
    !supports.every(({ edge, on }) => (edge === "hard" || edge === "soft") && on.curve.length > 0)
  )
    return {};
  const [first, ...rest] = supports
    .flatMap(({ on, item }) => [...selectNodes(mesh, on, item)])
    .map((node) => positionOf(mesh, node));
  const far = rest.reduce((best, at) => (distance(at, first) > distance(best, first) ? at : best), first);
  const line = unit(subtract(far, first));
  if (rest.some((at) => norm(crossInSpace(subtract(at, first), line)) > 100 * drawing.tolerance)) return {};
  return offer(`Clamp the edge ${model.supports[0].on[0]}`, () => ({
    ...model,
    supports: model.supports.map((support): SupportEntry => ({ ...support, edge: "clamped" })),
  }));
}

/** A plate that nothing holds up is simply supported all round, and a shell that nothing holds is clamped at one edge. */
export function holdingEdges(mode: Mode, rigid?: RigidMotion): Cure {
  const { problem, discretization } = mode;
  const { mesh } = discretization;
  const { model, physics, regions, solid } = problem;
  const hinge = rigid ? clampingHinge(mode) : {};
  if (hinge.cured || !rigid || !("slide" in rigid)) return hinge;
  if (!(physics === "plate" ? Math.abs(rigid.slide[2] ?? 0) > 0.9 : rigid.unheld)) return {};
  const moves = (node: number): boolean => norm(shiftOf(mode, node)) > 0;
  const taken = new Set(problem.supports.flatMap(({ on }) => on.curve));
  const edges = [...mesh.facetSets]
    .map(([name, facets]) => ({
      name,
      nodes: joinSides(mesh, facets).flatMap(({ inside, nodes }) => (inside ? [] : nodes)),
    }))
    .filter(({ name, nodes }) => !taken.has(name) && nodes.length > 0 && moves(nodes[0]));
  const adding = (words: string, support: SupportEntry): Cure => offer(words, () => withSupports(model, [support]));
  if (regions.length > 0) {
    const outer = new Set(regions.flatMap(({ loops }) => loops[0].map(({ name }) => name)));
    const on = edges.map(({ name }) => name).filter((name) => outer.has(name));
    return on.length > 0 ? adding("Simply support its outer edges", { on, edge: "hard" }) : {};
  }
  const away = distanceFromLoads(mode);
  const [edge] = edges.sort((a, b) => away(middleOf(mesh, b.nodes)) - away(middleOf(mesh, a.nodes)));
  if (edge) {
    const [, name, level] = (solid && edge.name.match(/^(.*)@([^@]*)$/)) || ["", edge.name];
    const where =
      level === undefined ? "" : level === "0" ? " at the start" : level === "1" ? " at the end" : ` at level ${level}`;
    return adding(`Clamp the edge ${name}${where}`, {
      on: [name],
      ...(level !== undefined && { level: Number(level) }),
      edge: "clamped",
    });
  }
  const rim = [...new Set(outlineOf(mesh).flatMap(({ nodes }) => nodes))].filter(moves);
  const { nodeNumbers } = mesh;
  return nodeNumbers && rim.length > 0
    ? adding("Clamp its free edges", { on: rim.map((node) => Number(nodeNumbers[node])), edge: "clamped" })
    : {};
}
