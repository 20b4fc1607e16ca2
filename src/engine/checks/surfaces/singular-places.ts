// Where the results of a plate or a shell have no limit.
import { ROTATIONS, TRANSLATIONS } from "../../../model/dofs.ts";
import { FIELDS, type FieldName, isLayered } from "../../../model/fields.ts";
import { distance, dot, norm, type Vec, vectorOf } from "../../../model/geometry/vector.ts";
import { cellNodes, cellNormal, positionOf } from "../../analysis/selection.ts";
import type { Solution } from "../../analysis/solution.ts";
import { surfaceOf } from "../../elements/surfaces/flat-shell.ts";
import { type Singularity, WEAKEST } from "../singularities/corners.ts";
import { wedgeExponent } from "../singularities/wedge.ts";
import { areaOf, type Cell, cellsAround } from "./cells.ts";
import { holdsByNode, pullsOf, turnsOf, without } from "./grips.ts";
import { bendingExponent, type Wedge, wedgeAt } from "./wedges.ts";

type Reading = "deflection" | "moment" | "shear force" | "membrane force";

/** A stress stands for the moment or for the membrane force, whichever makes more of it there. */
function readingOf(solution: Solution, field: FieldName, at: Vec, thickness: number): [Reading, size: number] {
  const most = (...fields: FieldName[]): number =>
    Math.max(...fields.map((each) => Math.abs(solution.valueAt(at, each) ?? 0)));
  if (FIELDS[field].group === "Displacement") return ["deflection", most("u")];
  if (field.startsWith("v")) return ["shear force", most("v")];
  const [moment, force] = [most("m1", "m2"), most("nxx", "nyy", "nxy")];
  const stretches = isLayered(field) ? force > (6 * moment) / thickness : field.startsWith("n");
  return stretches ? ["membrane force", force] : ["moment", moment];
}

/** The force and the moment that enter the cells at a node alone, and not along a row of nodes. */
function entering(
  solution: Solution,
  node: number,
  cells: Cell[],
): { force: Vec; moment: Vec; by: string } | undefined {
  const { mesh, problem, discretization, displacements, loading } = solution;
  const others = [...new Set(cells.flatMap(({ block, cell }) => [...cellNodes(mesh, block, cell)]))].filter(
    (each) => each !== node,
  );
  const isJoint = (each: number): boolean =>
    discretization.links.some(({ dofs }) => dofs.some(([end]) => end === each));
  const isLoaded = loading.pointed.has(node) && !(mesh.nodeNumbers && others.some((each) => loading.pointed.has(each)));
  const by = isLoaded
    ? "a load on"
    : holdsByNode(solution).has(node)
      ? "a support on"
      : isJoint(node) && !others.some(isJoint)
        ? "a member or a spring joined at"
        : undefined;
  if (!by) return undefined;
  const forces = new Float64Array(discretization.dofCount);
  for (const { block, cell } of cells) {
    const [K, dofs] = [discretization.elementAt(block, cell).stiffness(), discretization.cellDofs(block, cell)];
    for (const [i, row] of dofs.entries())
      for (const [j, column] of dofs.entries()) forces[row] += K[i * dofs.length + j] * displacements[column];
  }
  const shared = others
    .flatMap((each) => holdsByNode(solution).get(each) ?? [])
    .filter(({ support = 0 }) => {
      const { curve, region } = problem.supports[support].on;
      return mesh.nodeNumbers || curve.length + region.length > 0;
    });
  const own = holdsByNode(solution).get(node) ?? [];
  const [force, moment] = (
    [
      [TRANSLATIONS, pullsOf],
      [ROTATIONS, turnsOf],
    ] as const
  ).map(([names, kind]) => {
    const whole = vectorOf(3, (k) => discretization.entry(forces, node, names[k]));
    // What a support does not hold is the node's share of a pressure.
    const idle = by === "a support on" ? without(whole, kind(own)) : [0, 0, 0];
    return without(
      vectorOf(3, (k) => whole[k] - (idle[k] ?? 0)),
      kind(shared),
    );
  });
  return { force, moment, by };
}

/** Under a force P across it, a plate's moments go as (1 + ν) P ln r / 4π, and a Mindlin plate's deflection as P ln r / 2π Gs. */
function underPoint(
  solution: Solution,
  node: number,
  cells: Cell[],
  wedge: Wedge | undefined,
  [reading, value]: [Reading, number],
): Singularity[] {
  const { mesh, problem } = solution;
  const entry = entering(solution, node, cells);
  if (!entry || !(value > 0)) return [];
  const [{ block, cell }] = cells;
  const { laminate, thin } = surfaceOf(problem.sections[block]);
  const { nu } = problem.sections[block].material;
  const normal = cellNormal(mesh, block, cell);
  const size = Math.sqrt(areaOf(mesh, cells[0]));
  const across = Math.abs(dot(entry.force, normal));
  const mirrors = wedge?.edges.filter((edge) => edge === "guided").length ?? 2;
  const angle = wedge?.angle ?? 2 * Math.PI;
  // A convex free corner carries its force by twisting, with finite moments.
  const perLog =
    mirrors === 2
      ? (1 + nu) / (2 * angle)
      : angle * (1 + mirrors) > 2.6
        ? ((1 + mirrors) * 2 * (1 + nu)) / (Math.PI * (3 + nu))
        : 0;
  const [[xx], [, yy]] = laminate.shearCompliance;
  const [pole, logarithm] = {
    deflection: [0, thin ? 0 : (across * Math.sqrt(xx * yy)) / angle],
    moment: [norm(without(entry.moment, [normal])), across * perLog],
    "shear force": [across, 0],
    "membrane force": [norm(without(entry.force, [normal])), 0],
  }[reading];
  const found = { node, what: `${entry.by} a single point`, kind: "point", quantity: reading } as const;
  // Such a term goes as 1 / r, and counts if it makes a fair part of the value at the size of a cell.
  if (pole / size > 0.3 * value) return [{ ...found, exponent: 0 }];
  const growth = (logarithm * Math.LN2) / value;
  return growth > (reading === "deflection" ? 0.02 : 0.05)
    ? [{ ...found, exponent: 1 - Math.log2(1 + growth), isLogarithm: true }]
    : [];
}

function atCorner(
  { problem }: Solution,
  node: number,
  block: number,
  { angle, edges, faces }: Wedge,
  reading: Reading,
): Singularity[] {
  if (edges.length < 2 || reading === "deflection") return [];
  const { nu } = problem.sections[block].material;
  const stretches = reading === "membrane force";
  const [first, second] = stretches ? faces : edges;
  if (first === second && Math.abs(angle - Math.PI) < 0.01) return [];
  const exponent = stretches
    ? wedgeExponent([faces[0], faces[1]], angle, (3 - nu) / (1 + nu))
    : bendingExponent(edges, angle, nu);
  const isInner = first === second && angle > Math.PI;
  const what = isInner
    ? "a sharp inner corner"
    : first !== second
      ? "a corner where the support changes"
      : `a blunt corner between two ${first === "simple" ? "simply " : ""}supported edges`;
  const kind = isInner && problem.regions.length > 0 ? "corner" : "support";
  return exponent < WEAKEST
    ? [{ node, exponent, what, kind, quantity: reading, isBound: reading === "shear force" }]
    : [];
}

/** The singularities of a field at some nodes, which are near the place at which it is read. */
export function singularPlaces(solution: Solution, nodes: Set<number>, field: FieldName, at: Vec): Singularity[] {
  const { mesh, problem } = solution;
  const near = cellsAround(mesh, nodes);
  return [...nodes].flatMap((node) => {
    const cells = near.filter(({ block, cell }) => cellNodes(mesh, block, cell).includes(node));
    if (cells.length === 0) return [];
    const [{ block }] = cells;
    const reading = readingOf(solution, field, at, problem.sections[block].thickness);
    // The deflection is sound a cell away.
    if (reading[0] === "deflection" && distance(positionOf(mesh, node), at) > 0.3 * Math.sqrt(areaOf(mesh, cells[0])))
      return [];
    const wedge = wedgeAt(solution, node, cells);
    return [
      ...underPoint(solution, node, cells, wedge, reading),
      ...(wedge ? atCorner(solution, node, block, wedge, reading[0]) : []),
    ];
  });
}
