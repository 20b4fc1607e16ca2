import { withProbeNear, withSpread } from "../../../model/edits/cures.ts";
import { cornerAt, fillet, suitableRadius } from "../../../model/edits/fillet.ts";
import { withPad } from "../../../model/edits/surface-cures.ts";
import { FIELDS, type FieldName, isLayered } from "../../../model/fields.ts";
import { distance, type Vec } from "../../../model/geometry/vector.ts";
import { formatPercent, formatPoint, roundStep } from "../../../model/numbers.ts";
import { sketchOf } from "../../../model/sketch.ts";
import { quote } from "../../../model/spelling.ts";
import { cellNodes, positionOf } from "../../analysis/selection.ts";
import type { Solution } from "../../analysis/solution.ts";
import { cellDimension, hasSurfaces, nodeCount } from "../../mesh/mesh.ts";
import { type Cure, type Diagnosis, offer } from "../diagnosis.ts";
import { middleOf, nodesWithin } from "../places.ts";
import { singularPlaces } from "../surfaces/singular-places.ts";
import { concentratedNodes } from "./concentrated.ts";
import { cornersAt, type Singularity } from "./corners.ts";

const ENTRIES = {
  load: (place: string) => `a force on a single ${place}`,
  support: (place: string) => `a support on a single ${place}`,
  joint: (place: string) => `the single ${place} at which a member or a spring is joined`,
};

/** The strongest singularity at any of some nodes. Stress goes as 1/r round a line, and in a solid as 1/r² round a point. */
function strongestAmong(solution: Solution, nodes: Set<number>): Singularity | undefined {
  const points = concentratedNodes(solution)
    .filter(({ node }) => nodes.has(node))
    .map(
      ({ node, by, isOnLine }): Singularity => ({
        node,
        exponent: solution.mesh.dimension === 3 && !isOnLine ? -1 : 0,
        what: ENTRIES[by](isOnLine ? "line" : "point"),
        kind: "point",
      }),
    );
  return [...points, ...cornersAt(solution, nodes)].sort((a, b) => a.exponent - b.exponent)[0];
}

/** The singularity within a cell's width of a place, if there is one, and that width. */
function singularityAt(solution: Solution, at: Vec, field: FieldName): (Singularity & { size: number }) | undefined {
  const { mesh, sampler, recovery } = solution;
  const cells = sampler.statesAt(at);
  const reach = (node: number): number => distance(positionOf(mesh, node), at);
  const own = cells.flatMap(({ block, cell }) => [...cellNodes(mesh, block, cell)]);
  const size = Math.max(0, ...own.map(reach));
  // A field that is smooth there has not woken it.
  const roughness = Math.max(0, ...cells.map(({ block, cell }) => recovery.estimate.cellStresses[block][cell]));
  if (!(roughness > 0.005 * (sampler.valueAt(at, "mises") ?? Infinity))) return undefined;
  // A solid's cells may be far longer one way than another, so there only their own nodes are near.
  const nodes = cellDimension(mesh) === 3 ? own : nodesWithin(mesh, at, size);
  const near = nodes.filter((node) => reach(node) <= 0.9 * size).sort((a, b) => reach(a) - reach(b));
  const strongest = hasSurfaces(mesh)
    ? singularPlaces(solution, new Set(near), field, at).sort((a, b) => a.exponent - b.exponent)[0]
    : strongestAmong(solution, new Set(near));
  return strongest && { ...strongest, size };
}

/** The drawn point that a node is at, or that sweeps the edge that it is on. */
function pointOf({ mesh, problem }: Solution, node: number): string | undefined {
  return [...problem.drawing.points.keys()].find((name) =>
    problem.solid
      ? mesh.edgeSets?.get(name)?.some((edge) => edge.includes(node))
      : mesh.nodeSets.get(name)?.[0] === node,
  );
}

/** The middle of a cell two or three away. In a solid it must be clear of the whole singular edge. */
function placeClearOf(solution: Solution, at: Vec, size: number): Vec | undefined {
  const { mesh, discretization, sampler } = solution;
  const isSolid = cellDimension(mesh) === 3;
  const cells: { nodes: Int32Array; middle: Vec; miss: number }[] = [];
  const isNear = new Uint8Array(nodeCount(mesh));
  for (const node of nodesWithin(mesh, at, 6 * size)) isNear[node] = 1;
  discretization.forEachCell((block, cell) => {
    if (!isNear[mesh.blocks[block].connectivity[cell * mesh.blocks[block].interpolation.nodes.length]]) return;
    const nodes = cellNodes(mesh, block, cell);
    const middle = middleOf(mesh, nodes);
    const away = distance(middle, at) / size;
    if (away > (isSolid ? 0 : 1) && away < 4)
      cells.push({ nodes, middle, miss: Math.abs(away - (isSolid ? 1.5 : 2.5)) });
  });
  return cells
    .sort((a, b) => a.miss - b.miss)
    .slice(0, 200)
    .find(
      ({ nodes, middle }) =>
        !(isSolid && strongestAmong(solution, new Set(nodes))) && sampler.statesAt(middle).length > 0,
    )?.middle;
}

function cureOf(
  solution: Solution,
  { node, kind, size }: Singularity & { size: number },
  field: FieldName,
  probe?: string,
): Cure {
  const { mesh, problem } = solution;
  const { model } = problem;
  const point = pointOf(solution, node);
  const legs = point !== undefined && kind === "corner" ? cornerAt(model, sketchOf(model), point) : undefined;
  const mended =
    point === undefined
      ? {}
      : legs
        ? offer("Round the corner", () => fillet(model, point, roundStep(suitableRadius(legs) / 2)).model)
        : kind === "point"
          ? offer(`Spread it over a ${problem.solid ? "narrow face" : "short edge"}`, () => withSpread(model, point))
          : {};
  if (mended.cure) return mended;
  const padded =
    point !== undefined && kind === "point" && problem.physics === "plate"
      ? offer("Spread it over a small disc", () => withPad(problem, point))
      : {};
  if (padded.cure) return padded;
  const place = placeClearOf(solution, positionOf(mesh, node), size);
  const isRead = problem.probes.some((each) => place && each.field === field && distance(each.at, place) < size / 2);
  if (!place || (isRead && probe === undefined)) return {};
  return offer(
    probe === undefined
      ? `Read ${isLayered(field) ? "the stress" : "it"} a little way off`
      : "Move the probe a little way off",
    () => withProbeNear(model, place, size / 5, field, probe),
  );
}

/** Warns where the peak that is shown, or a probe, sits on a singularity. */
export function checkSingularities(solution: Solution, shown: FieldName): Diagnosis[] {
  const isLocal = (field: FieldName): boolean =>
    isLayered(field) || (hasSurfaces(solution.mesh) && ["Resultant", "Displacement"].includes(FIELDS[field].group));
  const { min, max } = (isLocal(shown) && solution.mesh.blocks.length > 0 && solution.extremes(shown)) || {};
  const peak = min && max && (max.value >= -min.value ? max : min);
  const readings: { subject: string; at: Vec; field: FieldName; name?: string }[] = [
    ...(peak ? [{ subject: "The peak", at: peak.at, field: shown }] : []),
    ...solution.problem.probes.map(({ name, at, field }) => ({ subject: `The probe ${quote(name)}`, at, field, name })),
  ];
  const named = new Set<number>();
  return readings.flatMap(({ subject, at, field, name }) => {
    const found = isLocal(field) ? singularityAt(solution, at, field) : undefined;
    if (!found || named.has(found.node)) return [];
    named.add(found.node);
    const growth = 2 ** (1 - found.exponent) - 1;
    const place = positionOf(solution.mesh, found.node);
    const quantity = isLayered(field) ? "stress" : found.quantity;
    const rate = found.isLogarithm
      ? `by the same amount, about ${formatPercent(growth)} of this value,`
      : `by ${found.isBound ? "at least" : "about"} ${formatPercent(growth)}`;
    const message =
      `${subject} is at ${found.what}, ${formatPoint(place)}, where the ${quantity} grows without limit as the mesh is refined: ` +
      `${rate} each time the element size is halved. Its value there belongs to the mesh, and not to the part.`;
    return [
      {
        code: "singularity",
        severity: "warning",
        message,
        evidence: growth,
        at: place,
        ...cureOf(solution, found, field, name),
      },
    ];
  });
}
