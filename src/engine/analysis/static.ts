import { type Finding, ModelError } from "../../model/finding.ts";
import { diagonal } from "../../model/geometry/box.ts";
import { LIMITS } from "../../model/limits.ts";
import { formatCount, formatNumber, formatPoint } from "../../model/numbers.ts";
import type { Problem } from "../../model/resolve/resolve.ts";
import { quote } from "../../model/spelling.ts";
import { checkAccuracy } from "../checks/accuracy.ts";
import { checkRigidMotions, mechanismError } from "../checks/mechanism.ts";
import { freeMotion, solveChecked } from "../linalg/checked.ts";
import { type Factor, factorize } from "../linalg/factor.ts";
import type { Pattern, SymmetricMatrix } from "../linalg/sparse.ts";
import { analyse, type Symbolic } from "../linalg/symbolic.ts";
import type { Mesh } from "../mesh/mesh.ts";
import { Sampler } from "../results/probes.ts";
import { type Reactions, reactionsOf } from "../results/reactions.ts";
import { Recovery } from "../results/recovery.ts";
import { assembleStiffness, forcesNearSupports, systemPattern } from "./assembly.ts";
import { Cached } from "./cache.ts";
import { Constraints } from "./constraints.ts";
import { Discretization } from "./discretization.ts";
import { freeSurface } from "./free-surface.ts";
import { loadingOf } from "./loads.ts";
import { type Density, meshPlan } from "./meshing.ts";
import { type Phase, Stopwatch } from "./progress.ts";
import { holdsOf } from "./supports.ts";

export interface Solution {
  problem: Problem;
  mesh: Mesh;
  unknownCount: number;
  recovery: Recovery;
  sampler: Sampler;
  reactions: Reactions;
  /** null for a probe that lies outside the body. */
  probes: Record<string, number | null>;
  findings: Finding[];
  timings: Record<Phase, number>;
  /** Of an adaptive refinement, up to this one. */
  passes?: { dofs: number; errorEstimate: number }[];
}

interface System {
  matrix: SymmetricMatrix;
  factor: Factor;
  /** A motion of the unknowns that nothing resists. */
  free?: Float64Array;
}

function checkMemory({ bytes }: Symbolic, unknowns: number): void {
  if (bytes <= LIMITS.factorBytes) return;
  const gigabytes = (count: number): string => `${formatNumber(count / 2 ** 30, 2)} GB`;
  throw new ModelError(
    `Solving for ${formatCount(unknowns)} unknowns would take ${gigabytes(bytes)}, and the limit is ` +
      `${gigabytes(LIMITS.factorBytes)}. Use a larger mesh size.`,
    {},
    "too-large",
  );
}

function readProbes({ probes }: Problem, sampler: Sampler): Pick<Solution, "probes" | "findings"> {
  const values = probes.map(({ at, field }) => sampler.valueAt(at, field) ?? null);
  const outside = probes.filter((_, i) => values[i] === null);
  return {
    probes: Object.fromEntries(probes.map(({ name }, i) => [name, values[i]])),
    findings: outside.map(({ name, at }) => ({
      code: "probe-outside",
      severity: "warning",
      message: `Probe ${quote(name)} at ${formatPoint(at)} is outside the body, so it has no value.`,
      at,
    })),
  };
}

/**
 * Linear statics, K u = f. One object solves edit after edit, and repeats only the stages that an edit touches: a
 * changed load keeps the mesh and the factor, a changed material the mesh and the ordering.
 */
export class StaticAnalysis {
  private readonly meshes = new Cached<Mesh>();
  private readonly discretizations = new Cached<Discretization>();
  private readonly orderings = new Cached<{ pattern: Pattern; symbolic: Symbolic }>();
  private readonly systems = new Cached<System>(({ factor }) => factor.release());

  /** The problem's mesh, if a solve has come that far. */
  cachedMesh(problem: Problem, density: Density = {}): Mesh | undefined {
    return this.meshes.peek(meshPlan(problem, density).keys);
  }

  solve(problem: Problem, watch: Stopwatch = new Stopwatch(), density: Density = {}): Solution {
    const { sections, physics } = problem;
    const { keys, build } = meshPlan(problem, density);
    const mesh = watch.time("mesh", () => this.meshes.get(keys, build));
    const started = performance.now();
    const discretization = this.discretizations.get(
      [mesh, JSON.stringify([sections, physics])],
      () => new Discretization(mesh, sections, physics),
    );
    const constraints = new Constraints(discretization, holdsOf(problem, mesh));
    const loading = loadingOf(problem, discretization);
    checkRigidMotions(problem, mesh, constraints.independent);
    watch.timings.assemble += performance.now() - started;

    const { matrix, factor, free } = this.system(discretization, constraints, watch);
    if (free) throw mechanismError(discretization, constraints.expand(free, false));
    const solved = watch.time("solve", () => {
      const prescribed = constraints.expand(new Float64Array(constraints.unknownCount));
      const held = forcesNearSupports(discretization, constraints, prescribed);
      return solveChecked(matrix, factor, constraints.reduce(loading.forces.map((force, dof) => force - held[dof])));
    });
    const warnings = checkAccuracy(solved);

    return watch.time("recover", () => {
      const u = constraints.expand(solved.x);
      const touched = new Set([...loading.touched, ...constraints.independent.map(({ node }) => node)]);
      const recovery = new Recovery(
        discretization,
        u,
        loading,
        () => freeSurface(mesh, touched),
        diagonal(problem.drawing.box),
      );
      const sampler = new Sampler(problem, recovery);
      const { probes, findings } = readProbes(problem, sampler);
      return {
        problem,
        mesh,
        unknownCount: constraints.unknownCount,
        recovery,
        sampler,
        reactions: reactionsOf(problem, discretization, constraints, u, loading.forces),
        probes,
        findings: [...warnings, ...findings],
        timings: watch.timings,
      };
    });
  }

  private system(discretization: Discretization, constraints: Constraints, watch: Stopwatch): System {
    const { mesh } = discretization;
    const { key } = constraints;
    const { pattern, symbolic } = this.orderings.get([mesh, key], () =>
      watch.time("order", () => {
        const pattern = systemPattern(mesh, constraints);
        return { pattern, symbolic: analyse(pattern, mesh.coordinates, 2) };
      }),
    );
    checkMemory(symbolic, constraints.unknownCount);
    return this.systems.get([discretization, key], () => {
      const matrix = watch.time("assemble", () => assembleStiffness(discretization, constraints, pattern));
      const factor = watch.time("factor", (advance) => factorize(symbolic, matrix, advance));
      return { matrix, factor, free: watch.time("solve", () => freeMotion(matrix, factor)) };
    });
  }
}
