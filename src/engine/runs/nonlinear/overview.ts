// The table, the facts and the plots of a path.
import { DOF_NAMES, isRotation, TRANSLATIONS } from "../../../model/dofs.ts";
import { formatNumber, formatPoint } from "../../../model/numbers.ts";
import type { Problem } from "../../../model/resolve/resolve.ts";
import { withUnit } from "../../../model/units.ts";
import { positionOf } from "../../analysis/selection.ts";
import type { Overview, Plot } from "../run.ts";
import type { Path, Step } from "./path.ts";
import type { Plan } from "./plan.ts";
import type { Structure } from "./structure.ts";
import { dot, largest } from "./vectors.ts";

export interface CriticalPoint {
  kind: "limit" | "bifurcation";
  loadFactor: number;
  /** The first frame beyond it, from 1. */
  frame: number;
}

/** A limit point is at the extreme of the two steps round it, and a bifurcation between them. */
export const criticalPointsOf = (steps: Step[]): CriticalPoint[] =>
  steps.flatMap(({ passed, factor }, k) => {
    if (!passed) return [];
    const before = steps[k - 1].factor;
    const extreme = before > (steps[k - 2]?.factor ?? -1) ? Math.max : Math.min;
    return {
      kind: passed,
      loadFactor: passed === "limit" ? extreme(before, factor) : (before + factor) / 2,
      frame: k + 1,
    };
  });

/** The loaded DOF that moves most; or, if none is loaded, the prescribed one. It plots the reaction of that. */
function loadCurves({ model: { units } }: Problem, structure: Structure, { steps }: Path, plan: Plan): Plot[] {
  const { discretization } = structure.prepared;
  const { prescribed } = structure;
  const farthest = steps.reduce((best, step) => (largest(step.u) > largest(best.u) ? step : best));
  const isDriven = !farthest.external.some(Boolean) && prescribed.some(Boolean);
  const causes = isDriven ? prescribed : farthest.external;
  const motion = structure.motion(farthest.q, farthest.factor);
  const faint = 1e-6 * largest(causes);
  const weights = motion.map((part, dof) => Math.abs(part) * (Math.abs(causes[dof]) > faint ? 1 : 1e-9));
  const most = largest(weights);
  const dof = weights.findIndex((weight) => weight >= (1 - 1e-6) * most);
  const name = DOF_NAMES[discretization.kindOf[dof]];
  const sign = farthest.u[dof] < 0 ? -1 : 1;
  const place = formatPoint(positionOf(discretization.mesh, discretization.nodeOf(dof)));
  const moved = {
    label: withUnit(`${sign < 0 ? "-" : ""}${name} at ${place}`, units, isRotation(name) ? "rotation" : "length"),
    values: steps.map(({ u }) => sign * u[dof]),
  };
  const load = isDriven
    ? {
        label: withUnit("Reaction", units, isRotation(name) ? "moment" : "force"),
        values: steps.map(({ internal }) => dot(internal, prescribed) / Math.abs(prescribed[dof])),
      }
    : { label: "Load factor", values: steps.map(({ factor }) => factor) };
  const inTime = {
    xLabel: "Time (s)",
    xs: steps.map(({ time }) => time),
    series: [isDriven ? load : moved],
    byFrame: true,
  };
  return [
    { title: "Load and displacement", xLabel: moved.label, xs: moved.values, series: [load], byFrame: true },
    ...(plan.isViscous ? [{ title: isDriven ? "Relaxation" : "Creep", ...inTime }] : []),
  ];
}

/** Of the last step, the one that took most iterations, and any that failed. */
function residualPlot({ steps, failure }: Path): Plot {
  const hardest = steps.reduce(
    (best, { residuals }, k) => (residuals.length > steps[best].residuals.length ? k : best),
    0,
  );
  const tries = [
    ...[...new Set([hardest, steps.length - 1])].map((k) => ({
      label: `Step ${k}`,
      residuals: steps[k].residuals,
      dashed: false,
    })),
    { label: "The step that failed", residuals: failure?.residuals ?? [], dashed: true },
  ].filter(({ residuals }) => residuals.length > 0);
  const xs = Array.from({ length: Math.max(...tries.map(({ residuals }) => residuals.length)) }, (_, k) => k + 1);
  const series = tries.map(({ label, residuals, dashed }) => ({
    label,
    dashed,
    values: xs.map((_, k) => (k < residuals.length ? Math.max(residuals[k], Number.EPSILON) : null)),
  }));
  return { title: "Residual", xLabel: "Iteration", xs, series, log: "y" };
}

export function overviewOf(problem: Problem, structure: Structure, path: Path, plan: Plan): Overview {
  const { steps, cuts, failure } = path;
  const { kindOf } = structure.prepared.discretization;
  const critical = criticalPointsOf(steps);
  const listed = (label: string, kind: CriticalPoint["kind"]): Overview["facts"] => {
    const factors = critical
      .filter((point) => point.kind === kind)
      .map(({ loadFactor }) => formatNumber(loadFactor, kind === "limit" ? 4 : 3));
    return factors.length > 0 ? [[label, factors.slice(0, 4).join(", ") + (factors.length > 4 ? ", …" : "")]] : [];
  };
  const flagOf = ({ passed, negatives }: Step, k: number): string | undefined => {
    if (failure && k === steps.length - 1) return "last converged";
    if (passed) return passed === "limit" ? "limit point" : "bifurcation";
    return plan.isLarge && negatives > 0 ? "unstable" : undefined;
  };
  const highest = Math.max(...steps.map(({ factor }) => factor));
  return {
    kind: "history",
    headings: ["Step", "Load factor", ...(plan.isViscous ? ["Time (s)"] : []), "Iterations"],
    frames: steps.map((step, k) => ({
      cells: [
        String(k),
        formatNumber(step.factor),
        ...(plan.isViscous ? [formatNumber(step.time)] : []),
        String(step.residuals.length),
      ],
      flag: flagOf(step, k),
    })),
    facts: [
      ...(failure && highest > steps[steps.length - 1].factor
        ? [["Highest factor", formatNumber(highest)] as [string, string]]
        : []),
      ...listed("Limit points", "limit"),
      ...listed("Bifurcations", "bifurcation"),
      ["Steps cut", String(cuts)],
      [
        "Last residuals",
        steps[steps.length - 1].residuals
          .slice(-3)
          .map((residual) => formatNumber(residual, 1))
          .join(", "),
      ],
    ],
    plots: [...loadCurves(problem, structure, path, plan), residualPlot(path)],
    balanced: true,
    reach: Math.max(...steps.map(({ u }) => largest(u.filter((_, dof) => kindOf[dof] < TRANSLATIONS.length)))),
    lifeSize: plan.isLarge,
  };
}
