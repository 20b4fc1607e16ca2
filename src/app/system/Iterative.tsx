import { type ReactElement, useMemo } from "react";
import type { IterativeRace } from "../../../workers/system/protocol.ts";
import Chart from "../widgets/Chart.tsx";
import { amount, short } from "./format.ts";
import type { Change, Options } from "./options.ts";
import { Sheet } from "./Sheet.tsx";

export function Iterative({
  race,
  options,
  change,
}: {
  race: IterativeRace;
  options: Options;
  change: Change;
}): ReactElement {
  const { methods, tolerance, most } = race;
  const chart = useMemo(() => {
    const xs = Array.from({ length: Math.max(...methods.map(({ residuals }) => residuals.length)) }, (_, k) => k);
    // An exact answer has no place on a logarithmic axis.
    const series = methods.map(({ name, residuals }) => ({
      label: name,
      values: xs.map((k) => (k < residuals.length ? Math.max(residuals[k], tolerance / 10) : null)),
    }));
    return { xs, series };
  }, [methods, tolerance]);
  if (chart.xs.length === 1)
    return <p className="system-refusal">Nothing loads the unknowns, so the first guess, u = 0, is the answer.</p>;
  return (
    <>
      <h3>The residual |f − K u| / |f| after each iteration, from u = 0</h3>
      <div className="system-chart">
        <Chart xLabel="Iteration" {...chart} log="y" height={260} />
      </div>
      <div className="system-columns">
        <div className="system-aside">
          <label className="system-control">
            <span>SOR's ω = {short(options.omega)}</span>
            <input
              type="range"
              min={0.02}
              max={1.98}
              step={0.02}
              value={options.omega}
              onChange={({ target }) => change({ omega: target.valueAsNumber })}
            />
          </label>
          <p>
            Richardson adds a fixed share of the residual. Gauss-Seidel balances one equation at a time, and SOR goes ω
            times as far. Conjugate gradients (CG) never undo an earlier step; a preconditioner, a rough and cheap
            stand-in for K, shortens their way.
          </p>
        </div>
        <div className="system-main">
          <Sheet
            caption={`To a residual of ${short(tolerance)}`}
            columns={["Method", "Iterations", "Last residual", "Error in u"]}
            rows={methods.map(({ name, residuals, error }) => {
              const last = residuals[residuals.length - 1];
              const count = last <= tolerance ? amount(residuals.length - 1) : `over ${amount(most)}`;
              return { cells: [name, count, short(last, 2), short(error, 2)] };
            })}
          />
        </div>
      </div>
    </>
  );
}
