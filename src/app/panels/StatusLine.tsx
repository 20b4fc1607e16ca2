import type { ReactElement, ReactNode } from "react";
import type { Diagnosis, Progress } from "../../../workers/protocol.ts";
import { formatCount, formatPercent, roundStep, roundTo } from "../../model/numbers.ts";
import { unitLabel } from "../../model/units.ts";
import { cancelSolve, solveNow } from "../solver/live.ts";
import { spaceFrame } from "../state/camera.ts";
import { useDocument } from "../state/document.ts";
import { useEditor } from "../state/editor.ts";
import { eyeOf, useOrbit } from "../state/orbit.ts";
import { findingsOf, isBalanced, type Shown, useResults } from "../state/results.ts";
import { useShowsSpace } from "../state/space.ts";
import { fineStep, gridStep } from "../tools/snapping.ts";
import { Action } from "../widgets/buttons.tsx";

const PHASES: Record<Progress["phase"], string> = {
  mesh: "Meshing",
  order: "Ordering",
  assemble: "Assembling",
  factor: "Factorizing",
  solve: "Solving",
  recover: "Recovering stresses",
};

/** Loads and reactions that differ by less than this share of the forces are in balance. */
export const BALANCED = 1e-6;

function summary({ results, elements, coarse, run }: Shown, findings: Diagnosis[], isChecking: boolean): ReactNode {
  const size = elements === undefined ? [] : [`${formatCount(elements)} ${elements === 1 ? "element" : "elements"}`];
  if (!results) return [...size, "not solved"].join(" · ");
  const { unknowns, milliseconds, reactions, errorEstimate } = results;
  const balance =
    reactions.magnitude === 0
      ? "no load"
      : reactions.imbalance < BALANCED
        ? "in balance"
        : `out of balance by ${Number((100 * reactions.imbalance).toPrecision(2))} %`;
  const warnings = (["error", "warning"] as const).flatMap((kind) => {
    const { length } = findings.filter(({ severity }) => severity === kind);
    return length === 0 ? [] : [`${length} ${kind}${length === 1 ? "" : "s"}`];
  });
  const verdict = [
    ...(reactions.magnitude === 0 || run?.frames[run.frame]?.flag === "free"
      ? []
      : [`error ${formatPercent(errorEstimate)}`]),
    ...(isBalanced(run) ? [balance] : []),
  ];
  const then = (parts: string[]): string => parts.map((part) => ` · ${part}`).join("");
  return (
    <>
      {formatCount(unknowns)} DOF
      <span className="effort">{then([...size, `${formatCount(milliseconds)} ms`])}</span>
      {then(verdict)}
      <span className="warnings">{then(warnings)}</span>
      {then([...(isChecking ? ["checking for locking"] : []), ...(coarse ? ["preview on a coarser mesh"] : [])])}
    </>
  );
}

function Coordinates(): ReactElement {
  const pointer = useEditor((state) => state.pointer);
  const units = useDocument(({ model }) => model.units);
  const inSpace = useShowsSpace();
  const step = inSpace ? roundStep(1 / eyeOf(useOrbit.getState(), spaceFrame()).zoom) : fineStep();
  const place = pointer?.map((value, k) => `${"xyz"[k]} ${roundTo(value, step)}`).join(", ");
  // Hidden from screen readers, which would read it out at every move.
  return (
    <span className="coordinates" aria-hidden="true">
      {pointer && `${inSpace ? "" : `grid ${gridStep()} · `}${place} ${unitLabel(units, "length")}`}
    </span>
  );
}

export function StatusLine(): ReactElement {
  const state = useResults();
  const { shown, status, progress, locking } = state;
  const isCurrent = useDocument(({ model }) => shown?.request.model === model);
  const passes = isCurrent && shown?.coarse ? shown.results?.passes : undefined;
  const pass =
    passes &&
    shown?.results &&
    `Pass ${passes.length}: ${formatCount(shown.results.unknowns)} DOF · error ${formatPercent(shown.results.errorEstimate)}`;
  const busy = status === "solving" && (progress !== undefined || !shown);
  return (
    <footer className="status-line" role="status" data-status={status}>
      {status === "cancelled" && (
        <>
          <span>
            Cancelled{pass ? `. ${pass}` : (shown?.picture ?? shown?.solid) && ": the picture is out of date"}
          </span>
          <Action run={solveNow}>Solve</Action>
        </>
      )}
      {busy && (
        <>
          <progress aria-label="Solving" value={progress?.fraction ?? 0} />
          {pass && <span>{pass}</span>}
          <span>{PHASES[progress?.phase ?? "mesh"]}…</span>
          <Action run={cancelSolve}>Cancel</Action>
        </>
      )}
      {status !== "cancelled" && !busy && shown && (
        <span className="summary">{summary(shown, findingsOf(state), locking !== undefined && !locking.findings)}</span>
      )}
      <Coordinates />
    </footer>
  );
}
