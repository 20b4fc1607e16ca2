import { withProbeNear, withSpread } from "../../model/edits/cures.ts";
import { cornerAt, fillet, suitableRadius } from "../../model/edits/fillet.ts";
import { FIELDS, type FieldName } from "../../model/fields.ts";
import { nearestParameter, tangentAt } from "../../model/geometry/curve.ts";
import { add, angleBetween, distance, dot, leftOf, scale, unit, type Vec } from "../../model/geometry/vector.ts";
import { formatPercent, formatPoint, roundStep } from "../../model/numbers.ts";
import { sketchOf } from "../../model/sketch.ts";
import { quote } from "../../model/spelling.ts";
import { cellNodes, outlineOf, positionOf, type Side } from "../analysis/selection.ts";
import { sidePoint } from "../analysis/side-points.ts";
import type { Solution } from "../analysis/solution.ts";
import { concentratedNodes } from "./concentrated.ts";
import { type Cure, type Diagnosis, offer } from "./diagnosis.ts";
import { type Face, wedgeExponent } from "./wedge.ts";

/** A weaker singularity adds under 5 % for each halving of the cells, and shows on no mesh that could be solved. */
const WEAKEST = 0.93;

interface Singularity {
  node: number;
  exponent: number;
  what: string;
  kind: "corner" | "point" | "support";
}

/** The outward normal at one end of an edge: the drawn curve's own, where there is one. */
function normalAt({ mesh, problem }: Solution, edge: Side, end: number): Vec {
  const rough = unit(sidePoint(mesh, edge, [2 * end - 1]).normal);
  const [name = ""] =
    [...mesh.facetSets].find(([, facets]) =>
      facets.some(({ block, cell, side }) => block === edge.block && cell === edge.cell && side === edge.side),
    ) ?? [];
  const curve = problem.drawing.curves.get(name);
  const exact = curve && unit(leftOf(tangentAt(curve, nearestParameter(curve, positionOf(mesh, edge.nodes[end])))));
  return exact ? scale(exact, Math.sign(dot(exact, rough))) : rough;
}

/** How an edge is held. One that is moved by a given amount may be following a smooth field, and is not judged. */
function faceOf(solution: Solution, edge: Side): Face | undefined {
  const holds = edge.nodes.map((node) =>
    solution.constraints.independent.flatMap(({ hold }) =>
      hold?.node === node && hold.direction !== "turn" ? [hold] : [],
    ),
  );
  const least = holds.reduce((fewest, own) => (own.length < fewest.length ? own : fewest));
  if (least.length === 0) return "free";
  if (new Set(holds.map((own) => Math.hypot(...own.map(({ value }) => value)))).size > 1) return undefined;
  const [{ direction }] = least;
  return least.length > 1
    ? "fixed"
    : direction !== "turn" && Math.abs(dot(direction, unit(sidePoint(solution.mesh, edge, [0]).normal))) > 0.95
      ? "roller"
      : undefined;
}

function cornersNear(solution: Solution, isNear: (node: number) => boolean): Singularity[] {
  const { mesh, problem } = solution;
  const edges = outlineOf(mesh).filter(({ inside, nodes }) => !inside && (isNear(nodes[0]) || isNear(nodes[1])));
  return edges.flatMap((arriving) => {
    const node = arriving.nodes[1];
    const leaving = edges.find(({ nodes }) => nodes[0] === node);
    const [first, second] = leaving && isNear(node) ? [arriving, leaving].map((edge) => faceOf(solution, edge)) : [];
    if (!leaving || !first || !second) return [];
    const turn = angleBetween(normalAt(solution, arriving, 1), normalAt(solution, leaving, 0));
    // The sides of an explicit mesh that turn a little stand for a smooth curve.
    if (first === second && Math.abs(turn) < (mesh.nodeNumbers ? 0.6 : 0.01)) return [];
    // So do such a side and its image in a line of symmetry.
    const isMirrored = [first, second].toSorted().join() === "free,roller";
    if (mesh.nodeNumbers && isMirrored && Math.abs(Math.PI - 2 * turn) < 0.6) return [];
    const { nu } = problem.sections[arriving.block].material;
    const exponent = wedgeExponent(
      [first, second],
      Math.PI - turn,
      problem.physics === "plane-stress" ? (3 - nu) / (1 + nu) : 3 - 4 * nu,
    );
    const isCorner = first === "free" && second === "free";
    const what = isCorner
      ? "a sharp inner corner"
      : first === second
        ? "a corner between two supports"
        : `the end of a ${[first, second].includes("fixed") ? "fixed" : "supported"} edge`;
    return exponent < WEAKEST ? [{ node, exponent, what, kind: isCorner ? "corner" : "support" } as const] : [];
  });
}

const ENTRIES = {
  load: "a force on a single point",
  support: "a support on a single point",
  joint: "the single point at which a member or a spring is joined",
};

/** The singularity within a cell's width of a place, if there is one, and that width. */
function singularityAt(solution: Solution, at: Vec): (Singularity & { size: number }) | undefined {
  const { mesh, sampler, recovery } = solution;
  const cells = sampler.statesAt(at);
  const size = Math.max(
    0,
    ...cells.flatMap(({ block, cell }) =>
      Array.from(cellNodes(mesh, block, cell), (node) => distance(positionOf(mesh, node), at)),
    ),
  );
  // A field that is smooth there has not woken it.
  const roughness = Math.max(0, ...cells.map(({ block, cell }) => recovery.estimate.cellStresses[block][cell]));
  if (!(roughness > 0.005 * (sampler.valueAt(at, "mises") ?? Infinity))) return undefined;
  const isNear = (node: number): boolean => distance(positionOf(mesh, node), at) <= 0.9 * size;
  const points = concentratedNodes(solution)
    .filter(({ node }) => isNear(node))
    .map(({ node, by }): Singularity => ({ node, exponent: 0, what: ENTRIES[by], kind: "point" }));
  const [strongest] = [...points, ...cornersNear(solution, isNear)].sort((a, b) => a.exponent - b.exponent);
  return strongest && { ...strongest, size };
}

function cureOf(
  solution: Solution,
  { node, kind, size }: Singularity & { size: number },
  field: FieldName,
  probe?: string,
): Cure {
  const { mesh, problem } = solution;
  const { model } = problem;
  const [point] = [...mesh.nodeSets].find(([, nodes]) => nodes.length === 1 && nodes[0] === node) ?? [];
  const legs = point !== undefined && kind === "corner" ? cornerAt(model, sketchOf(model), point) : undefined;
  const mended =
    point === undefined
      ? {}
      : legs
        ? offer("Round the corner", () => fillet(model, point, roundStep(suitableRadius(legs) / 2)).model)
        : kind === "point"
          ? offer("Spread it over a short edge", () => withSpread(model, point))
          : {};
  if (mended.cure) return mended;
  const at = positionOf(mesh, node);
  const middles: Vec[] = [];
  solution.discretization.forEachCell((block, cell) => {
    const places = Array.from(cellNodes(mesh, block, cell), (other) => positionOf(mesh, other));
    const middle = scale(places.reduce(add), 1 / places.length);
    if (distance(middle, at) > size && distance(middle, at) < 4 * size) middles.push(middle);
  });
  const miss = (middle: Vec): number => Math.abs(distance(middle, at) - 2.5 * size);
  const place = middles.sort((a, b) => miss(a) - miss(b)).find((each) => solution.sampler.statesAt(each).length > 0);
  const isRead = problem.probes.some((each) => place && each.field === field && distance(each.at, place) < size / 2);
  if (!place || (isRead && probe === undefined)) return {};
  return offer(probe === undefined ? "Read the stress a little way off" : "Move the probe a little way off", () =>
    withProbeNear(model, place, size / 5, field, probe),
  );
}

/** Warns where the peak that is shown, or a probe, sits on a singularity. */
export function checkSingularities(solution: Solution, shown: FieldName): Diagnosis[] {
  if (solution.mesh.dimension === 3) return [];
  const isLocal = (field: FieldName): boolean => ["Stress", "Strain"].includes(FIELDS[field].group);
  const { min, max } = (isLocal(shown) && solution.mesh.blocks.length > 0 && solution.extremes(shown)) || {};
  const peak = min && max && (max.value >= -min.value ? max : min);
  const readings: { subject: string; at: Vec; field: FieldName; name?: string }[] = [
    ...(peak ? [{ subject: "The peak", at: peak.at, field: shown }] : []),
    ...solution.problem.probes.map(({ name, at, field }) => ({ subject: `The probe ${quote(name)}`, at, field, name })),
  ];
  const named = new Set<number>();
  return readings.flatMap(({ subject, at, field, name }) => {
    const found = isLocal(field) ? singularityAt(solution, at) : undefined;
    if (!found || named.has(found.node)) return [];
    named.add(found.node);
    const growth = 2 ** (1 - found.exponent) - 1;
    const place = positionOf(solution.mesh, found.node);
    const message =
      `${subject} is at ${found.what}, ${formatPoint(place)}, where the stress grows without limit as the mesh is refined: ` +
      `by about ${formatPercent(growth)} each time the element size is halved. Its value there belongs to the mesh, and not to the part.`;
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
