import { type ReactElement, useMemo } from "react";
import type { DirectRace } from "../../../workers/system/protocol.ts";
import { Segments } from "../widgets/buttons.tsx";
import Chart from "../widgets/Chart.tsx";
import { amount, memory, short } from "./format.ts";
import { type Change, type Options, ORDERINGS } from "./options.ts";
import { Sheet } from "./Sheet.tsx";

const KEEPS: Record<string, string> = {
  Dense: "the whole triangle",
  Band: "a strip along the diagonal",
  Skyline: "each column from its first entry",
  Frontal: "the unknowns of the front",
};

export function Direct({
  race,
  options,
  change,
}: {
  race: DirectRace;
  options: Options;
  change: Change;
}): ReactElement {
  const { solvers, front, budget } = race;
  const chart = useMemo(
    () => ({ xs: front.map((_, e) => e + 1), series: [{ label: "Unknowns in the front", values: front }] }),
    [front],
  );
  return (
    <>
      <Segments
        label="Ordering"
        value={options.ordering}
        options={ORDERINGS}
        onChange={(ordering) => change({ ordering })}
      />
      <Sheet
        caption="Four ways to the same K = L D Lᵀ, which differ in the zeros that they skip"
        columns={["Solver", "Works on", "Numbers", "Memory", "Multiply-adds", "Time", "Residual", "Error"]}
        rows={solvers.map(({ name, stored, operations, run }) => ({
          cells: [
            name,
            KEEPS[name],
            amount(stored),
            memory(stored),
            amount(operations),
            ...(run
              ? [
                  `${run.milliseconds < 1 ? "< 1" : amount(run.milliseconds)} ms`,
                  short(run.residual, 2),
                  short(run.error, 2),
                ]
              : ["not run", "–", "–"]),
          ],
        }))}
      />
      <p className="note">
        The residual is |f − K u| / |f|. The error is the relative distance from the answer of Hourglass's own solver.
        {solvers.some(({ run }) => !run) && ` A solver is not run beyond the limit of ${amount(budget)} multiply-adds.`}
      </p>
      <h3>The front, element by element: at most {amount(Math.max(...front))} unknowns</h3>
      <p>
        The frontal solver adds one element at a time, and eliminates an unknown as soon as its last element is in. So
        the order of the elements matters to it, as the order of the nodes does to the others.
      </p>
      <div className="system-chart">
        <Chart xLabel="Elements added" {...chart} height={200} />
      </div>
    </>
  );
}
