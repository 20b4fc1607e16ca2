import type { Finding } from "../../model/finding.ts";
import type { Solution } from "../analysis/static.ts";
import { elementCount, nodeCount } from "../mesh/mesh.ts";

/** The results of one solve, in the model's units: what `hourglass solve --json` prints. */
export interface Report {
  /** The number of unknowns. */
  dofs: number;
  nodes: number;
  elements: number;
  /** null for a probe that lies outside the body. */
  probes: Record<string, number | null>;
  /** The sum over the supports. */
  reaction: [x: number, y: number];
  /** Relative, in the energy norm. */
  errorEstimate: number;
  /** Each pass of an adaptive refinement. */
  passes?: { dofs: number; errorEstimate: number }[];
  findings: Finding[];
  /** On request. By the file's node numbers, or from 1 for a generated mesh. */
  displacements?: Record<string, [x: number, y: number]>;
  /** Where those nodes are. */
  coordinates?: Record<string, [x: number, y: number]>;
  /** Milliseconds. `solve` covers ordering and factorization too. */
  timings: { mesh: number; assemble: number; solve: number; recover: number };
}

function nodeTables({ mesh, recovery }: Solution): Pick<Report, "displacements" | "coordinates"> {
  const table = (row: (node: number) => [number, number]): Record<string, [number, number]> =>
    Object.fromEntries(
      Array.from({ length: nodeCount(mesh) }, (_, node) => [mesh.nodeNumbers?.[node] ?? node + 1, row(node)]),
    );
  const { discretization, displacements: u } = recovery;
  return {
    displacements: table((node) => [u[discretization.dof(node, "ux")], u[discretization.dof(node, "uy")]]),
    coordinates: table((node) => [mesh.coordinates[2 * node], mesh.coordinates[2 * node + 1]]),
  };
}

export function reportOf(solution: Solution, withNodes = false): Report {
  const { mesh, timings } = solution;
  const rounded = (milliseconds: number): number => Math.round(10 * milliseconds) / 10;
  return {
    dofs: solution.unknownCount,
    nodes: nodeCount(mesh),
    elements: elementCount(mesh),
    probes: solution.probes,
    reaction: [...solution.reactions.total],
    errorEstimate: solution.recovery.estimate.relative,
    ...(solution.passes && { passes: solution.passes }),
    findings: solution.findings,
    ...(withNodes && nodeTables(solution)),
    timings: {
      mesh: rounded(timings.mesh),
      assemble: rounded(timings.assemble),
      solve: rounded(timings.order + timings.factor + timings.solve),
      recover: rounded(timings.recover),
    },
  };
}
