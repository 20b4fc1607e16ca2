import { X } from "lucide-react";
import { lazy, type ReactElement, Suspense, useCallback, useMemo } from "react";
import type { Study, Subject } from "../../../workers/protocol.ts";
import { appliesTo, FIELDS, fieldLabel, pointFields } from "../../model/fields.ts";
import { diagonal } from "../../model/geometry/box.ts";
import { formatCount, formatNumber, formatPercent } from "../../model/numbers.ts";
import type { Model } from "../../model/schema.ts";
import { withUnit } from "../../model/units.ts";
import { runStudy } from "../solver/errands.ts";
import { type Errand, useErrand } from "../solver/use-errand.ts";
import { useDocument } from "../state/document.ts";
import { bodyBox } from "../state/orbit.ts";
import { subjectOf, subjectSetting, useView } from "../state/view.ts";
import { Action, IconButton, Segments } from "../widgets/buttons.tsx";
import { Choice, Fact, Section } from "../widgets/fields.tsx";
import { verdictOf } from "./verdict.ts";

const Chart = lazy(() => import("../widgets/Chart.tsx"));
const RacePanel = lazy(() => import("./race/RacePanel.tsx"));

/** Each mesh has half the element size of the one before, so a rate is the power of 2 by which the error falls. */
function TrueRates({ levels }: Pick<Study, "levels">): ReactElement | null {
  const [before, last] = levels.slice(-2).map(({ trueErrors }) => trueErrors);
  if (!before || !last) return null;
  const text = (norm: "l2" | "energy"): string =>
    last[norm] < 1e-9
      ? "only rounding"
      : `${formatPercent(last[norm])}, rate ${Math.log2(before[norm] / last[norm]).toFixed(2)}`;
  return (
    <Section title="True errors, on the finest mesh">
      <Fact label="L2">{text("l2")}</Fact>
      <Fact label="Energy">{text("energy")}</Fact>
    </Section>
  );
}

function Plots({ study, model }: { study: Study; model: Model }): ReactElement {
  const { levels, verdict, field, own } = study;
  const limit = "limit" in verdict ? verdict.limit : undefined;
  const plots = useMemo(() => {
    const positive = (share: number): number | null => (share > 1e-14 && share < Infinity ? 100 * share : null);
    const values = [{ label: "Value", values: levels.map(({ value }) => value) }];
    const own = limit
      ? [{ label: "This result", values: levels.map(({ value }) => positive(Math.abs(value / limit - 1))) }]
      : [];
    const known = (norm: "l2" | "energy"): (number | null)[] =>
      levels.map(({ trueErrors }) => positive(trueErrors?.[norm] ?? 0));
    const errors = levels[0].trueErrors
      ? [
          { label: "True, L2", values: known("l2") },
          { label: "True, energy", values: known("energy") },
          {
            label: "Estimated, energy",
            dashed: true,
            values: levels.map(({ errorEstimate }) => positive(errorEstimate)),
          },
        ]
      : [
          ...own,
          {
            label: "Whole part, in energy",
            dashed: own.length > 0,
            values: levels.map(({ errorEstimate }) => positive(errorEstimate)),
          },
        ];
    return {
      xs: levels.map(({ dofs }) => Math.max(1, dofs)),
      values:
        limit === undefined
          ? values
          : [...values, { label: "Extrapolated", dashed: true, values: levels.map(() => limit) }],
      errors: errors.filter((series) => series.values.some((value) => value !== null)),
    };
  }, [levels, limit]);
  const heading = withUnit("Value", model.units, FIELDS[field].quantity);
  return (
    <Suspense>
      <Section title={`${heading} against DOFs`}>
        <Chart log="x" xLabel="DOFs" xs={plots.xs} series={plots.values} />
      </Section>
      {plots.errors.length > 0 && (
        <Section title={`${plots.errors.length > 1 ? "Error" : "Energy error of the whole part"} (%) against DOFs`}>
          <Chart log="xy" xLabel="DOFs" xs={plots.xs} series={plots.errors} />
        </Section>
      )}
      <TrueRates levels={levels} />
      <Section title="The meshes">
        <table className="figures">
          <thead>
            <tr>
              <th>Element size</th>
              <th>DOF</th>
              <th>{heading}</th>
              <th>Energy error</th>
            </tr>
          </thead>
          <tbody>
            {levels.map(({ dofs, value, errorEstimate }, i) => (
              <tr key={dofs} aria-current={i === own}>
                <th>{i === own ? "Yours" : i < own ? `× ${2 ** (own - i)}` : `÷ ${2 ** (i - own)}`}</th>
                <td className="fact">{formatCount(dofs)}</td>
                <td className="fact">{formatNumber(value, 6)}</td>
                <td className="fact">{formatPercent(errorEstimate)}</td>
              </tr>
            ))}
          </tbody>
        </table>
        {model.analysis?.type === "transient-heat" && (
          <p className="note">These are at the last time. The time step stays as it is.</p>
        )}
        {model.mesh?.adapt && (
          <p className="note">The study starts from your mesh as it is before its adaptive refinement.</p>
        )}
      </Section>
    </Suspense>
  );
}

/** With the model's own elements. It runs again whenever the model changes. */
function OwnStudy({ model, subject }: { model: Model; subject: Subject }): ReactElement {
  const errand = useCallback<Errand<Study>>(
    (onLevel, signal) => runStudy(model, subject, onLevel, signal),
    [model, subject],
  );
  const { result: study, ended, cancel } = useErrand(errand);
  const verdict = study && ended === true ? verdictOf(study, model.units, diagonal(bodyBox(model))) : undefined;
  return (
    <>
      <Section title="Verdict" action={!ended && <Action run={cancel}>Cancel</Action>}>
        {!ended && <p className="note">Solving mesh {(study?.levels.length ?? 0) + 1}…</p>}
        {typeof ended === "string" && (
          <p className="problem" role="alert">
            {ended}
          </p>
        )}
        {verdict && (
          <p
            className="verdict"
            data-tone={verdict.warns ? "warning" : "plain"}
            role={verdict.warns ? "alert" : "note"}
          >
            <strong>{verdict.title}</strong>
            {verdict.text}
          </p>
        )}
      </Section>
      {study && study.levels.length > 1 && (
        <Plots study={ended === true ? study : { ...study, verdict: { kind: "too-few" } }} model={model} />
      )}
    </>
  );
}

/** One result on finer and finer meshes. */
export default function StudyPanel({ subject }: { subject: Subject }): ReactElement {
  const model = useDocument(({ base, model: current }) => base ?? current);
  const race = useView((view) => view.race);
  const options = [
    ...Object.entries(model.probes)
      .filter(([, { field }]) => appliesTo(model, field))
      .map(([name, { field }]) => [subjectSetting({ probe: name }), `${name} (${field})`, "Probes"] as const),
    ...pointFields(model.physics, model).map(
      (peak) => [subjectSetting({ peak }), `Peak: ${fieldLabel(peak, model.physics)}`, "Anywhere in the part"] as const,
    ),
  ];
  return (
    <aside className="inspector study" aria-label="Convergence study">
      <header>
        <h2>Convergence study</h2>
        <IconButton label="Close" icon={X} onClick={() => useView.setState({ study: undefined })} />
      </header>
      <Section title="Result">
        <Choice
          bare
          label="Result to study"
          value={subjectSetting(subject)}
          options={options}
          onChange={(next) => useView.setState({ study: subjectOf(next) })}
        />
        <Segments
          label="Kind of study"
          value={race === undefined ? "own" : "race"}
          options={[
            ["own", "Is my mesh fine enough?"],
            ["race", "Which element is best?"],
          ]}
          onChange={(kind) => useView.setState({ race: kind === "race" ? (race ?? "") : undefined })}
        />
      </Section>
      {race === undefined ? (
        <OwnStudy model={model} subject={subject} />
      ) : (
        <Suspense>
          <RacePanel model={model} subject={subject} setting={race} />
        </Suspense>
      )}
    </aside>
  );
}
