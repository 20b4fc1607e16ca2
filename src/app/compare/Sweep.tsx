import { type ReactElement, useMemo } from "react";
import { readSetting } from "../../formats/setting.ts";
import { FIELDS, fieldLabel } from "../../model/fields.ts";
import { findingOf } from "../../model/finding.ts";
import { formatNumber, formatTick, tidy } from "../../model/numbers.ts";
import { withUnit } from "../../model/units.ts";
import { LayerChoice } from "../panels/LayerChoice.tsx";
import { useDocument } from "../state/document.ts";
import { layerIn } from "../state/layers.ts";
import { useView } from "../state/view.ts";
import Chart from "../widgets/Chart.tsx";
import { scrollsByKeys } from "../widgets/scrolling.ts";
import { useAnswers } from "./batch.ts";
import { type Curve, jobsOf, sweptOf } from "./curves.ts";
import { ModeChoice, useMode } from "./ModeChoice.tsx";
import { type Plan, planOf } from "./plan.ts";
import { modeCount } from "./readings.ts";
import { SweepBar, variableLabel } from "./SweepBar.tsx";
import { useSize } from "./size.ts";
import "./compare.css";

/** Pixels for the legend, for each of its lines. */
const LEGEND = 32;

const tick = (x: number): string => formatTick(tidy(x, 6));

/** A logarithmic axis shows sizes, and has no place for zero. */
const magnitudes = (curves: Curve[]): Curve[] =>
  curves.map((curve) => ({ ...curve, values: curve.values.map((value) => (value ? Math.abs(value) : null)) }));

function Numbers({ plan, curves }: { plan: Plan; curves: Curve[] }): ReactElement {
  return (
    <div className="bench-table" ref={scrollsByKeys}>
      <table aria-label="Values">
        <thead>
          <tr>
            <th scope="row">{variableLabel(plan.over)}</th>
            {plan.xs.map((x) => (
              <th key={x} scope="col">
                {tick(x)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {curves.map(({ label, values }) => (
            <tr key={label}>
              <th scope="row">{label}</th>
              {plan.xs.map((x, i) => (
                <td key={x}>{values[i] === null ? "–" : formatNumber(values[i])}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

/** A probe against a parameter, with a curve for each element. */
export default function Sweep({ setting: text }: { setting: string }): ReactElement {
  const model = useDocument((state) => state.model);
  const [field, averaged] = [useView((view) => view.field), useView((view) => view.averaged)];
  const setting = useMemo(() => readSetting(text), [text]);
  const { plan, problem } = useMemo((): { plan?: Plan; problem?: string } => {
    try {
      return { plan: planOf(model, setting, field) };
    } catch (error) {
      return { problem: findingOf(error).message };
    }
  }, [model, setting, field]);
  const mode = useMode();
  const layer = useView((view) => (plan && !plan.probe ? layerIn(model, plan.field, view.layer) : undefined));
  const jobs = useMemo(() => (plan ? jobsOf(plan, averaged, mode, layer) : []), [plan, averaged, mode, layer]);
  const answers = useAnswers(jobs, false);
  const done = [...answers.values()].filter(({ stale }) => !stale).length;
  const share = setting.share === "error" ? "error" : setting.share === "1";
  const swept = useMemo(() => plan && sweptOf(plan, answers, share), [plan, answers, share]);
  const logY = plan?.log?.includes("y");
  // After an edit the old curves stay, in grey, until all are new.
  const stale = done < answers.size;
  const series = useMemo(() => {
    const curves = plan ? sweptOf(plan, answers, share, true).curves : [];
    return logY ? magnitudes(curves) : curves;
  }, [plan, answers, share, logY]);
  const [host, { width, height }] = useSize();

  const subject = plan && (plan.probe ?? `${fieldLabel(plan.field, model.physics)}, peak`);
  const flipped = logY && swept?.curves.some(({ values }) => values.some((value) => value !== null && value < 0));
  const name = flipped ? `|${subject}|` : `${subject}`;
  const run = [...answers.values()].find((answer) => answer.run)?.run;
  const speed = plan?.speeds && `Critical speeds${run?.wind?.unit ? ` (${run.wind.unit})` : ""}`;
  const figure = speed || (run?.kind === "shapes" && (run.headings[1] === "Hz" ? "Frequency (Hz)" : run.headings[1]));
  const caveat = [...answers.values()]
    .flatMap(({ findings }) => findings)
    .find(({ code, message }) => code === "not-modelled" && message.includes("Mach"));
  const legend = LEGEND * Math.ceil(((series.length + 1) * 170) / Math.max(width, 170));
  return (
    <div className="bench sweep" aria-busy={done < jobs.length}>
      <SweepBar setting={setting} plan={plan} hasExact={swept?.hasExact ?? false} />
      {problem && (
        <p className="pane-problem" role="alert">
          {problem}
        </p>
      )}
      {share && swept && !swept.shared && (
        <p className="note">There is no exact value to divide by, so the values themselves are plotted.</p>
      )}
      {run?.kind === "history" && (
        <p className="note">Each value is read at one frame: the one that its model shows when none is chosen.</p>
      )}
      {caveat && <p className="note">{caveat.message}</p>}
      <section className="pane" hidden={!plan} aria-label="Plot">
        {plan && (
          <header>
            <h3>
              {figure ||
                (swept?.shared
                  ? share === "error"
                    ? `Relative error of ${name}`
                    : `${name} / exact`
                  : withUnit(name, model.units, FIELDS[plan.field].quantity))}{" "}
              against {variableLabel(plan.over)}
            </h3>
            {!plan.probe && !figure && <LayerChoice field={plan.field} />}
            <ModeChoice count={modeCount([...answers.values()])} />
            <small>{done < jobs.length && `Solving: ${done} of ${jobs.length}`}</small>
          </header>
        )}
        <div ref={host} className="sweep-plot" data-stale={stale}>
          {plan && width > 0 && series.some(({ values }) => values.some((value) => value !== null)) && (
            <Chart
              key={width}
              marked
              xLabel={variableLabel(plan.over)}
              xs={plan.xs}
              series={series}
              log={plan.log}
              height={Math.max(120, height - legend)}
            />
          )}
        </div>
      </section>
      {swept?.gaps.map(({ label, xs, reason }) => (
        <p key={label} className="pane-problem" role="alert">
          {label} has no value at {xs.map(tick).join(", ")}. {reason}
        </p>
      ))}
      {plan && swept && (
        <details>
          <summary>The numbers</summary>
          <Numbers plan={plan} curves={swept.curves} />
        </details>
      )}
    </div>
  );
}
