// Linear buckling: (K + λ Kσ) φ = 0, where Kσ comes from the stresses of a static solve.

import { ModelError } from "../../../model/finding.ts";
import { subtract, unit } from "../../../model/geometry/vector.ts";
import { LIMITS } from "../../../model/limits.ts";
import { formatNumber } from "../../../model/numbers.ts";
import { isSurface } from "../../../model/physics.ts";
import type { Spring } from "../../../model/resolve/links.ts";
import { countOf } from "../../../model/resolve/settings.ts";
import { quote } from "../../../model/spelling.ts";
import { assemble, type Matrices } from "../../analysis/assembly.ts";
import type { Solution } from "../../analysis/solution.ts";
import type { Prepared } from "../../analysis/static.ts";
import type { Diagnosis } from "../../checks/diagnosis.ts";
import { checkHourglass } from "../../checks/hourglass.ts";
import { nearestToYield } from "../../checks/yield.ts";
import { geometricStiffness } from "../../elements/inertia.ts";
import { lineGeometricStiffness } from "../../elements/lines/inertia.ts";
import { lowestEigenvalues, type Spectrum } from "../../linalg/eigen.ts";
import { denoise } from "../../results/noise.ts";
import type { Job, Run } from "../run.ts";
import { lockingOfModes } from "./locking.ts";
import { checkMiddlePlane, checkShape, checkSturm, planeFacts, shapeOf, sturmFact } from "./shapes.ts";
import { checkBucklingWaves } from "./waves.ts";

/** -Kσ. Stresses that are only rounding count as none, or a part in pure tension would buckle under them. */
const softening =
  (loaded: Solution): Matrices =>
  (visit) => {
    const { discretization, recovery, members, problem } = loaded;
    const [stressFloor, forceFloor] = [loaded.floor(isSurface(problem.physics) ? "nxx" : "sxx"), loaded.floor("axial")];
    discretization.forEachCell((block, cell) => {
      const element = recovery.gaussStates(block, cell);
      for (const stress of element.stresses)
        for (let k = 0; k < stress.length; k++) stress[k] = -denoise(stress[k], stressFloor);
      visit(discretization.cellDofs(block, cell), () =>
        geometricStiffness(element, problem.physics === "axisymmetric"),
      );
    });
    for (const result of members.lines) {
      const { element, dofs } = result.line;
      const { points, spread } = result.loads;
      const breaks = [...points.map(({ t }) => t), ...spread.flatMap(({ cuts }) => cuts)];
      visit(
        Int32Array.from(dofs, (dof) => discretization.dof(...dof)),
        () => lineGeometricStiffness(element, (t) => -denoise(result.resultantsAt(t)[0], forceFloor), breaks),
      );
    }
  };

/** How hard a spring that acts along the line between its points pushes them apart. */
function thrustOf({ problem, reactions }: Solution, { points, isAxial }: Spring, index: number): number {
  const [from, to] = points.map((name) => problem.drawing.points.get(name));
  if (!isAxial || !from || !to) return 0;
  return unit(subtract(from, to)).reduce((sum, part, k) => sum + part * reactions.bySpring[index][k], 0);
}

/** What the real part would do before it reached the lowest factor, or in a way that these elements cannot. */
function checkBeyond(loaded: Solution, factor: number): Diagnosis[] {
  const { problem, members } = loaded;
  const warn = (code: Diagnosis["code"], message: string, evidence?: number): Diagnosis => ({
    code,
    severity: "warning",
    message,
    evidence,
  });
  const peak = (field: "moment" | "momenty"): number =>
    Math.max(
      0,
      ...Object.values(loaded.extremes(field) ?? {}).map(({ value }) => Math.abs(denoise(value, loaded.floor(field)))),
    );
  const yielding = 1 / (nearestToYield(loaded)?.ratio ?? 0);
  const strut = members.lines.find(
    (each) => each.line.element.entry.theory === "bar" && each.resultantsAt(0.5)[0] < -loaded.floor("axial"),
  );
  const pushed = problem.springs.find((spring, i) => thrustOf(loaded, spring, i) > 1e-6 * loaded.reactions.magnitude);
  return [
    yielding < factor &&
      warn(
        "yield",
        `The stress reaches the yield stress at a factor of ${formatNumber(yielding, 3)}, before the part buckles.`,
        yielding,
      ),
    strut &&
      warn(
        "not-modelled",
        `${quote(strut.line.cell.curve)} is a bar in compression, and a bar cannot bend, so its own buckling is not among these modes. Make it a beam with hinges.`,
      ),
    pushed &&
      warn(
        "not-modelled",
        `${pushed.item.label} is in compression, and keeps its direction. A real strut would lean, and so lower these factors. Make it a bar.`,
      ),
    problem.dimension === 3 &&
      members.lines.length > 0 &&
      peak("moment") + peak("momenty") > 0 &&
      warn(
        "not-modelled",
        "Only the axial forces of beams count here. A beam that is bent may also tip sideways and twist, at a lower load.",
      ),
    problem.physics === "axisymmetric" &&
      warn(
        "not-modelled",
        "These modes are all the same round the axis. A ring or a shell often buckles into lobes at a lower load: revolve it to find those.",
      ),
  ].filter((finding) => typeof finding === "object");
}

function bucklingModes({ watch }: Job, prepared: Prepared, loaded: Solution, count: number): Spectrum {
  const { symbolic, constraints } = prepared;
  const { matrix: K, factor } = prepared.system();
  const G = watch.time("assemble", () => assemble(softening(loaded), constraints, symbolic.pattern));
  return watch.time("solve", (advance) =>
    lowestEigenvalues({ symbolic, K, G, factor, shift: 0, isMass: false }, count, advance),
  );
}

export function runBuckling(job: Job): Run {
  const { problem, statics, watch, density } = job;
  const count = countOf(problem, "count", LIMITS.modes);
  const loaded = statics.solve(problem, watch, density);
  const prepared = statics.prepare(problem, watch, density);
  const { pairs, missed } = bucklingModes(job, prepared, loaded, count);
  const locking = lockingOfModes(job, { pairs, missed }, (twin, on) =>
    bucklingModes(twin, on, twin.statics.solveOn(on.discretization.mesh, twin.problem), count),
  );
  if (pairs.length === 0)
    throw new ModelError(
      "No factor on these loads was found to make it buckle: they compress it too little, or not at all. Add a load that does, or reverse one.",
      {},
      "no-load",
    );
  const bucklingFactors = pairs.map(({ value }) => value);
  const general = [
    ...checkMiddlePlane(problem),
    ...loaded.findings,
    ...checkBeyond(loaded, bucklingFactors[0]),
    ...checkSturm(missed),
  ];
  return {
    overview: {
      kind: "shapes",
      headings: ["Mode", "Factor on the loads"],
      frames: bucklingFactors.map((value, k) => ({
        cells: [String(k + 1), formatNumber(value)],
        flag: value < 1 ? "buckled" : undefined,
      })),
      facts: [sturmFact(missed), ...planeFacts(problem)],
      plots: [],
    },
    usual: 0,
    solutionAt: (frame) => shapeOf(job, prepared, pairs[frame].x),
    findingsAt: (solution, frame) => [
      ...checkHourglass(solution).findings,
      ...general,
      ...checkShape(solution, "factor", 1, locking(solution, frame)),
      ...checkBucklingWaves(loaded, bucklingFactors[frame]),
    ],
    figures: { bucklingFactors },
  };
}
