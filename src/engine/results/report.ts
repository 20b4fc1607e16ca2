import { ROTATIONS, TRANSLATIONS } from "../../model/dofs.ts";
import { existsIn, type MemberField } from "../../model/fields.ts";
import type { Finding } from "../../model/finding.ts";
import type { Physics } from "../../model/physics.ts";
import { positionOf } from "../analysis/selection.ts";
import type { Solution } from "../analysis/solution.ts";
import { allChecks } from "../checks/checks.ts";
import { withoutCure } from "../checks/diagnosis.ts";
import type { Checked } from "../checks/quick.ts";
import { elementCount, nodeCount } from "../mesh/mesh.ts";
import type { Figures } from "../runs/figures.ts";
import type { Run } from "../runs/run.ts";
import type { Diagram } from "./members/members.ts";
import { nodeNumber } from "./numbering.ts";

/** x and y, and in a solid model z. */
type Coordinates = [x: number, y: number, ...z: number[]];

type Range = [min: number, max: number];

/** The last three are a solid model's. */
type MemberForces = Record<"axial" | "shear" | "moment", Range> &
  Partial<Record<"shearz" | "momenty" | "torque", Range>>;

interface Turning {
  /** About z. */
  moment: number;
  /** About x, y and z, in a solid model. */
  moments?: Coordinates;
}

/** The results of one solve, in the model's units: what `hourglass solve --json` prints. */
export interface Report extends Figures {
  /** The number of unknowns. */
  dofs: number;
  nodes: number;
  elements: number;
  /** null for a probe that lies outside the body. */
  probes: Record<string, number | null>;
  /** The sum over the supports, and the springs to the ground. */
  reaction: Coordinates;
  /** What each exerts on the body. The moment is about the middle of what it holds; a ring has none. */
  supports: ({ force: Coordinates } & Partial<Turning>)[];
  /** What each exerts on its first point. */
  springs?: ({ force: Coordinates } & Turning)[];
  /** Relative, in the energy norm. */
  errorEstimate: number;
  /** Each pass of an adaptive refinement. */
  passes?: { dofs: number; errorEstimate: number }[];
  /** The share of the energy in hourglass shapes, where some element has too few Gauss points. */
  hourglassEnergy?: number;
  /** The least and greatest internal forces along each curve of the members. */
  members?: ({ member: string; curve: string } & MemberForces)[];
  /** The mode, time or step that the probes and displacements are of, from 1. */
  frame?: number;
  findings: Finding[];
  /** On request. By the file's node numbers, or from 1 for a generated mesh. */
  displacements?: Record<string, Coordinates>;
  /** A scalar field has these in their place. */
  values?: Record<string, number>;
  /** Where those nodes are. */
  coordinates?: Record<string, Coordinates>;
  /** The turns of those of them that have one: about z, or in a solid model about x, y and z. */
  rotations?: Record<string, number | Coordinates>;
  /** ∂²uz/∂x∂y, at the nodes of the element BFS. */
  twists?: Record<string, number>;
  /** Milliseconds. `solve` covers ordering and factorization too. */
  timings: { mesh: number; assemble: number; solve: number; recover: number };
}

function nodeTables({
  mesh,
  recovery,
  scalar,
}: Solution): Pick<Report, "displacements" | "values" | "coordinates" | "rotations" | "twists"> {
  const { discretization, displacements: u } = recovery;
  const all = Array.from({ length: nodeCount(mesh) }, (_, node) => node);
  const table = <T>(nodes: number[], row: (node: number) => T): Record<string, T> => {
    const rows: Record<string, T> = {};
    for (const node of nodes) rows[nodeNumber(mesh, node)] = row(node);
    return rows;
  };
  const coordinates = table<Coordinates>(all, (node) => positionOf(mesh, node) as Coordinates);
  if (scalar) return { values: table(all, (node) => scalar.values[node]), coordinates };
  const turning = all.filter(
    (node) => discretization.kindOf[discretization.firstDof[node + 1] - 1] >= TRANSLATIONS.length,
  );
  const twisting = turning.filter((node) => discretization.dof(node, "twist") >= 0);
  const turn = (node: number): number | Coordinates => {
    const [rx, ry, rz] = ROTATIONS.map((name) => discretization.entry(u, node, name));
    return mesh.dimension === 3 ? [rx, ry, rz] : rz;
  };
  return {
    displacements: table<Coordinates>(all, (node) => discretization.translation(u, node) as Coordinates),
    coordinates,
    ...(turning.length > 0 && { rotations: table(turning, turn) }),
    ...(twisting.length > 0 && { twists: table(twisting, (node) => discretization.entry(u, node, "twist")) }),
  };
}

export const memberForcesIn = (physics: Physics): (keyof MemberForces)[] =>
  (["axial", "shear", "moment", "shearz", "momenty", "torque"] as const).filter((field) => existsIn(physics, field));

/** The least and the greatest of some fields along each curve of the members. */
export function memberRanges(
  { members }: Solution,
  fields: readonly MemberField[],
): { member: string; curve: string; ranges: Range[] }[] {
  const diagrams = fields.map((field) => members.diagrams(field));
  const range = ({ stations }: Diagram): Range => {
    const values = stations.map(({ value }) => value).sort((a, b) => a - b);
    return [values[0], values[values.length - 1]];
  };
  return diagrams[0].map(({ member, curve }, i) => ({ member, curve, ranges: diagrams.map((each) => range(each[i])) }));
}

function memberTable(solution: Solution): Report["members"] {
  const fields = memberForcesIn(solution.problem.physics);
  return memberRanges(solution, fields).map(
    ({ member, curve, ranges: [axial, shear, moment, shearz, momenty, torque] }) => ({
      member,
      curve,
      axial,
      shear,
      moment,
      ...(torque && { shearz, momenty, torque }),
    }),
  );
}

/** Of a run that has frames, this reports the one whose solution it is given. */
export function reportOf(solution: Solution, withNodes = false, run?: Run, frame = run?.usual ?? 0): Report {
  const { mesh, timings, reactions } = solution;
  const own = run?.findingsAt?.(solution, frame, "mises");
  const { findings, hourglassEnergy }: Checked = own ? { findings: own } : allChecks(solution);
  const rounded = (milliseconds: number): number => Math.round(10 * milliseconds) / 10;
  return {
    dofs: solution.unknownCount,
    nodes: nodeCount(mesh),
    elements: elementCount(mesh) + solution.discretization.links.length,
    probes: solution.probes,
    reaction: [...reactions.total],
    supports: reactions.bySupport.map((force, i) => ({
      force: [...force],
      ...(reactions.turning && { moment: reactions.moments[i] }),
      ...(reactions.spatial && { moments: [...reactions.spatial.moments[i]] }),
    })),
    ...(reactions.bySpring.length > 0 && {
      springs: reactions.bySpring.map(([x, y, z, rx, ry, rz]) =>
        mesh.dimension === 3 ? { force: [x, y, z], moment: rz, moments: [rx, ry, rz] } : { force: [x, y], moment: z },
      ),
    }),
    errorEstimate: solution.errorEstimate,
    ...(solution.passes && { passes: solution.passes }),
    ...(hourglassEnergy !== undefined && { hourglassEnergy }),
    ...(mesh.lines?.length && !solution.scalar && { members: memberTable(solution) }),
    ...run?.figures,
    ...(run?.overview && run.overview.kind !== "single" && { frame: frame + 1 }),
    findings: findings.map(withoutCure),
    ...(withNodes && nodeTables(solution)),
    timings: {
      mesh: rounded(timings.mesh),
      assemble: rounded(timings.assemble),
      solve: rounded(timings.order + timings.factor + timings.solve),
      recover: rounded(timings.recover),
    },
  };
}
