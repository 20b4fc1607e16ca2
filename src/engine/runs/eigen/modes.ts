// Natural modes: K φ = ω² M φ.

import { ModelError } from "../../../model/finding.ts";
import { LIMITS } from "../../../model/limits.ts";
import { formatNumber, formatPercent } from "../../../model/numbers.ts";
import { countOf, givenSetting } from "../../../model/resolve/settings.ts";
import { formatQuantity } from "../../../model/units.ts";
import { assemble } from "../../analysis/assembly.ts";
import { Discretization } from "../../analysis/discretization.ts";
import { massesOf, productsWith } from "../../analysis/masses.ts";
import type { Prepared } from "../../analysis/static.ts";
import { checkAccuracy } from "../../checks/accuracy.ts";
import type { Diagnosis } from "../../checks/diagnosis.ts";
import { checkHourglass, fullyIntegrated } from "../../checks/hourglass.ts";
import { rigidMode } from "../../checks/mechanisms/free-motion.ts";
import { mechanismError } from "../../checks/mechanisms/mechanism.ts";
import { freeMotion } from "../../linalg/checked.ts";
import { combined, lowestEigenvalues, type Spectrum } from "../../linalg/eigen.ts";
import { factorize } from "../../linalg/factor.ts";
import { dot } from "../../linalg/lanczos.ts";
import type { SymmetricMatrix } from "../../linalg/sparse.ts";
import { hasSurfaces } from "../../mesh/mesh.ts";
import type { Job, Run } from "../run.ts";
import { lockingOfModes } from "./locking.ts";
import { checkMiddlePlane, checkShape, checkSturm, planeFacts, shapeOf, sturmFact } from "./shapes.ts";
import { checkVibrationWaves } from "./waves.ts";

/** As shares of a typical K_ii / M_ii: the shift that holds a free body, and the eigenvalue below which it is free. */
const [SHIFT, ZERO] = [1e-10, 2e-14];

export interface NaturalModes extends Spectrum {
  M: SymmetricMatrix;
  /** An ω² below this is rounding, and has been set to 0. */
  zero: number;
}

function typicalEigenvalue(K: SymmetricMatrix, M: SymmetricMatrix): number {
  const [stiffnesses, masses] = [K.diagonal(), M.diagonal()];
  const ratios = stiffnesses.map((stiffness, i) => stiffness / masses[i]).filter(Number.isFinite);
  if (ratios.length === 0) throw new ModelError("Nothing that is free to move has any mass, so nothing can vibrate.");
  return ratios.reduce((sum, ratio) => sum + ratio) / ratios.length || 1;
}

/** The lowest modes, of unit mass, with ω² as their values. A body that is free has some at 0. */
export function naturalModes(
  { problem, watch }: Job,
  prepared: Prepared,
  count: number,
  lumped: boolean,
): NaturalModes {
  const { discretization, constraints, symbolic } = prepared;
  const M = watch.time("assemble", () => assemble(massesOf(discretization, lumped), constraints, symbolic.pattern));
  const { matrix: K, factor: own, free } = prepared.system();
  const typical = typicalEigenvalue(K, M);
  const isFree = Boolean(free ?? rigidMode({ problem, discretization, constraints }));
  const [shift, zero] = isFree ? [-SHIFT * typical, ZERO * typical] : [0, 0];
  const shifted = isFree ? combined(K, -shift, M) : undefined;
  const factor = shifted ? watch.time("factor", () => factorize(symbolic, shifted)) : own;
  // What has neither stiffness nor mass has no frequency.
  const motion = shifted && freeMotion(shifted, factor);
  if (motion) throw mechanismError({ problem, discretization, constraints, motion: constraints.expand(motion, false) });
  const { pairs, missed } = watch.time("solve", (advance) =>
    lowestEigenvalues({ symbolic, K, G: M, factor, shift, isMass: true }, count, advance),
  );
  return { M, zero, missed, pairs: pairs.map(({ value, x }) => ({ value: value > zero ? value : 0, x })) };
}

/** The whole mass, and the share of it that each mode moves along each axis: (φᵀ M r)², with r a unit shift. */
function effectiveMasses(
  { problem }: Job,
  { discretization, constraints }: Prepared,
  { pairs }: Spectrum,
  lumped: boolean,
): { mass: number; axes: number[]; shares: number[][] } {
  const axes =
    problem.physics === "axisymmetric"
      ? [1]
      : discretization.elements[0]?.dofs[0] === "uz"
        ? [2]
        : [0, 1, 2].slice(0, problem.dimension);
  const shifts = axes.map((axis) => Float64Array.from(discretization.kindOf, (kind) => Number(kind === axis)));
  const momenta = productsWith(massesOf(discretization, lumped), shifts);
  const mass = dot(momenta[0], shifts[0]);
  const reduced = momenta.map((momentum) => constraints.reduce(momentum));
  return { mass, axes, shares: pairs.map(({ x }) => reduced.map((momentum) => dot(x, momentum) ** 2 / mass)) };
}

/** For each mode, the finding that it is an hourglass mode, if it is. */
function hourglassModes(job: Job, prepared: Prepared, { pairs, zero }: NaturalModes): Diagnosis[][] {
  const full = fullyIntegrated(job.problem);
  if (!full) return pairs.map(() => []);
  const { constraints, discretization } = prepared;
  const shapes = pairs.map(({ x }) => constraints.expand(x, false));
  const stiffer = new Discretization(discretization.mesh, full);
  const pushes = productsWith((visit) => stiffer.forEachStiffness(visit), shapes);
  // A true mode of a plate has a fair share too, where a half wave is two cells long.
  const least = hasSurfaces(discretization.mesh) ? 0.5 : 0;
  // A rigid motion has no energy with enough Gauss points either, and only rounding to take a share of.
  return pairs.map(({ x }, k) =>
    dot(shapes[k], pushes[k]) > 1e3 * zero
      ? checkHourglass(shapeOf(job, prepared, x)).findings.filter(({ evidence = 0 }) => evidence > least)
      : [],
  );
}

export function runModes(job: Job): Run {
  const { problem, statics, watch, density } = job;
  const [count, lumped] = [countOf(problem, "count", LIMITS.modes), givenSetting(problem.model, "mass") === "lumped"];
  const prepared = statics.prepare(problem, watch, density);
  const modes = naturalModes(job, prepared, count, lumped);
  const { pairs, missed, zero } = modes;
  if (pairs.length === 0)
    throw new ModelError("No mode could be found. Check the densities and the moduli.", {}, "not-converged");
  const rounding = zero > 0 ? [] : checkAccuracy({ error: Number.EPSILON / prepared.system().quotient }, problem);
  const frequencies = pairs.map(({ value }) => Math.sqrt(value) / (2 * Math.PI));
  const { mass, axes, shares } = effectiveMasses(job, prepared, modes, lumped);
  const hourglass = hourglassModes(job, prepared, modes);
  const spurious = [...pairs.keys()].filter((k) => hourglass[k].length > 0);
  const locking = lockingOfModes(job, modes, (twin, on) => naturalModes(twin, on, count, lumped));
  const percent = (share: number): string => (share < 5e-4 ? "0" : formatPercent(share));
  const { units } = problem.model;
  return {
    overview: {
      kind: "shapes",
      headings: ["Mode", units === "none" ? "Frequency" : "Hz", ...axes.map((axis) => `Mass ${"xyz"[axis]}`)],
      frames: frequencies.map((frequency, k) => ({
        cells: [String(k + 1), formatNumber(frequency), ...shares[k].map(percent)],
        flag: hourglass[k].length > 0 ? "hourglass" : frequency === 0 ? "free" : undefined,
      })),
      facts: [
        ["Mass", formatQuantity(mass, units, "mass")],
        [
          "In these modes",
          axes.map((axis, k) => `${"xyz"[axis]} ${percent(shares.reduce((sum, each) => sum + each[k], 0))}`).join(", "),
        ],
        sturmFact(missed),
        ...planeFacts(problem),
      ],
      plots: [],
    },
    usual: Math.max(0, frequencies.findIndex(Boolean)),
    solutionAt: (frame) => shapeOf(job, prepared, pairs[frame].x),
    findingsAt: (solution, frame) => [
      ...spurious.slice(0, 1).map((k) => ({
        ...hourglass[k][0],
        message: `${spurious.length > 1 ? `Modes ${spurious.map((each) => each + 1).join(", ")} are` : `Mode ${k + 1} is`} hourglassing: zigzags that the Gauss points do not feel. The real part has no such mode.`,
      })),
      ...checkMiddlePlane(problem),
      ...rounding,
      ...checkSturm(missed),
      ...(frequencies[frame] > 0 && !spurious.includes(frame)
        ? checkShape(solution, "frequency", 1 / 2, locking(solution, frame))
        : []),
      ...checkVibrationWaves(prepared.discretization, frequencies[frame]),
    ],
    figures: {
      frequencies,
      mass,
      effectiveMasses: shares.map((each) =>
        [0, 1, 2].slice(0, problem.dimension).map((axis) => mass * (each[axes.indexOf(axis)] ?? 0)),
      ),
    },
  };
}
