import { type ReactElement, useMemo } from "react";
import type { KindName, LabReport, Spacing, Trial, Verdict, Way } from "../../../workers/lab/protocol.ts";
import { writeSetting } from "../../formats/setting.ts";
import { isBar, LINE_ELEMENT_NAMES } from "../../model/catalogue/lines.ts";
import { formatNumber, formatPercent, tidy } from "../../model/numbers.ts";
import { useChrome } from "../state/chrome.ts";
import { Segments } from "../widgets/buttons.tsx";
import Chart from "../widgets/Chart.tsx";
import { SERIES_COLOURS } from "../widgets/series-colours.ts";
import type { TabProps } from "./Board.tsx";
import { useAnswer } from "./use-answer.ts";
import "./order.css";

const spawn = (): Worker =>
  new Worker(new URL("../../../workers/lab/order.worker.ts", import.meta.url), { type: "module" });

const KINDS: [KindName, string][] = [
  ["bar", "Bar"],
  ["beam", "Beam"],
  ["quadrilateral", "Quadrilateral"],
  ["plate", "Plate"],
];
const SPACINGS: [Spacing, string][] = [
  ["equal", "Equal spacing"],
  ["lobatto", "Lobatto spacing"],
];
const WAYS: [way: Way, title: string, how: string, otherwise?: string][] = [
  ["classical", "Classical", "Invert the powers of x"],
  ["exact", "Exact", "The same, with no Gauss points"],
  [
    "lagrange",
    "Lagrange",
    "Products that match values",
    "It carries no slopes, so it makes only bars and quadrilaterals.",
  ],
  ["hermite", "Hermite", "Products that match slopes too", "It carries slopes, so it makes beams and plates."],
];

/** A matrix that is off by this share has lost most of its digits. */
const WRONG = 1e-6;

function kindOf({ choices, geometry }: LabReport): KindName {
  const line = LINE_ELEMENT_NAMES.find((name) => name === choices.element);
  return line ? (isBar(line) ? "bar" : "beam") : geometry.isSurface ? "plate" : "quadrilateral";
}

function Cells({
  verdict: { zero, negative, lowest, condition, gap },
  rigid,
}: {
  verdict: Verdict & { gap: number };
  rigid: number;
}): ReactElement {
  return (
    <>
      <td data-wrong={zero !== rigid}>{zero}</td>
      <td data-wrong={negative > 0}>{formatNumber(lowest, 2)}</td>
      <td>{condition === undefined ? "–" : formatNumber(condition, 2)}</td>
      <td data-wrong={!(gap < WRONG)}>{formatPercent(tidy(gap, 1))}</td>
    </>
  );
}

function storyOf({ verdicts, rigid, points, enough }: Trial): string {
  const spurious = verdicts[2].by.lobatto.zero - rigid;
  if (points < enough && spurious > 0)
    return (
      `With ${points} Gauss point${points > 1 ? "s" : ""} in place of ${enough}, it has ${spurious} spurious zero-energy mode${spurious > 1 ? "s" : ""}. ` +
      "They are zero, not negative, so a look at the lowest eigenvalue would miss them."
    );
  if (points < enough)
    return `With ${points} Gauss points in place of ${enough}, no mode is lost, but K is not the true one.`;
  const spoilt = verdicts
    .slice(0, 2)
    .some(({ by }) => SPACINGS.some(([spacing]) => by[spacing].condition === undefined || by[spacing].gap > WRONG));
  return spoilt
    ? "On paper every way gives the same matrix. But high powers of x are nearly alike, so inverting them loses digits: K comes out wrong, and its eigenvalues may not even show it. Products invert nothing."
    : "Every way gives the same matrix, until rounding tells them apart. Add nodes, or take away Gauss points.";
}

/** The middle node's shape function on each spacing, each to its own scale. */
function Shapes({ shapes }: Trial): ReactElement {
  const colours = SERIES_COLOURS[useChrome((state) => state.theme)];
  return (
    <div className="lab-stack">
      <b>The middle node's shape function</b>
      {SPACINGS.map(([spacing, title], k) => {
        const { shares, values } = shapes[spacing];
        const [least, most] = [Math.min(...values), Math.max(...values)];
        const y = (value: number): number => 6 + (68 * (most - value)) / (most - least);
        const x = (share: number): number => 6 + 388 * share;
        return (
          <figure key={spacing}>
            <svg className="order-shape" viewBox="0 0 400 80" role="img" aria-label={`${title}: shape function`}>
              <path d={`M6 ${y(0)}H394`} stroke="var(--line)" />
              <polyline
                points={values.map((value, i) => `${x(i / (values.length - 1))},${y(value)}`).join(" ")}
                stroke={colours[k]}
              />
              {shares.map((share) => (
                <circle key={share} cx={x(share)} cy={y(0)} r={2} />
              ))}
            </svg>
            <figcaption>
              {title}: it reaches {formatNumber(Math.max(most, -least), 3)}
            </figcaption>
          </figure>
        );
      })}
    </div>
  );
}

/** The ways to make an element of any order, side by side. */
export default function OrderTab({ report, setting, change }: TabProps): ReactElement {
  const { kind = kindOf(report), count, rule } = setting;
  const { report: trial, failed } = useAnswer<Trial>(spawn, writeSetting({ kind, count, rule }));
  const series = useMemo(
    () => SPACINGS.map(([spacing, label]) => ({ label, values: trial?.conditions[spacing] ?? [] })),
    [trial],
  );
  if (failed || !trial)
    return <p className="note">{failed ? "The lab could not make these elements." : "Making the elements…"}</p>;
  const { nodes, most, rigid, dofs, verdicts } = trial;
  const asked = Number(count) >= 2 && Number(count) <= most ? Number(count) : nodes;
  return (
    <div className="lab-stack order">
      <div className="order-controls">
        <Segments
          label="Kind of element"
          value={trial.kind}
          options={KINDS}
          onChange={(next) => change({ kind: next, count: undefined })}
        />
        <label className="lab-control">
          Nodes each way
          <input
            type="range"
            className="slider"
            min={2}
            max={most}
            value={asked}
            onChange={({ target }) => change({ count: target.value })}
          />
          <b>{nodes}</b>
        </label>
        <div className="lab-control">
          Gauss points
          <Segments
            label="Gauss points"
            value={trial.rule}
            options={[
              ["enough", `Enough: ${trial.enough}`],
              ["half", "Half"],
              ["twelve", "Always 12"],
            ]}
            onChange={(next) => change({ rule: next })}
          />
        </div>
      </div>
      <table aria-label="The ways to make it">
        <thead>
          <tr>
            <th rowSpan={2}>
              {dofs} DOFs. It should have {rigid} zero-energy mode{rigid > 1 && "s"}.
            </th>
            {SPACINGS.map(([spacing, title]) => (
              <th key={spacing} colSpan={4}>
                {title}
              </th>
            ))}
          </tr>
          <tr>
            {SPACINGS.flatMap(([spacing]) =>
              ["Zero modes", "Lowest λ", "Condition", "K is off by"].map((title) => (
                <th key={spacing + title}>{title}</th>
              )),
            )}
          </tr>
        </thead>
        <tbody>
          {WAYS.map(([way, title, how, otherwise]) => {
            const by = verdicts.find((each) => each.way === way)?.by;
            return (
              <tr key={way}>
                <th scope="row">
                  <b>{title}</b> {how}
                </th>
                {by ? (
                  SPACINGS.map(([spacing]) => <Cells key={spacing} verdict={by[spacing]} rigid={rigid} />)
                ) : (
                  <td colSpan={8} className="order-unused">
                    {otherwise}
                  </td>
                )}
              </tr>
            );
          })}
        </tbody>
      </table>
      <p className="lab-story">{storyOf(trial)}</p>
      <div className="lab-columns">
        <div className="lab-stack">
          <b>Condition number of K, by products</b>
          <Chart xLabel="Nodes" xs={trial.counts} series={series} log="y" height={190} marked />
        </div>
        <Shapes {...trial} />
      </div>
    </div>
  );
}
