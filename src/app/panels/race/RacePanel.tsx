// Error against computing time, for several elements. Its state is the link's setting.
import { X } from "lucide-react";
import { type ReactElement, useCallback, useMemo } from "react";
import type { Race, Subject } from "../../../../workers/protocol.ts";
import { readSetting, type Setting, writeSetting } from "../../../formats/setting.ts";
import { formatCount, formatPercent, tidy } from "../../../model/numbers.ts";
import type { Model } from "../../../model/schema.ts";
import { runRace } from "../../solver/errands.ts";
import { type Errand, useErrand } from "../../solver/use-errand.ts";
import { useView } from "../../state/view.ts";
import { Action } from "../../widgets/buttons.tsx";
import { Choice, Section } from "../../widgets/fields.tsx";
import { entrantOptions, entrantsOf, MOST_ENTRANTS } from "./entrants.ts";
import { type Errors, errorsOf, type Measure } from "./errors.ts";
import { RacePlot } from "./RacePlot.tsx";
import { arrivalsAt, formatTime, outcomeOf, usualTarget, wasDisturbed } from "./ranking.ts";
import "./race.css";

const TARGETS = [0.1, 0.03, 0.01, 0.003, 0.001, 1e-4, 1e-5];

function Entrants({
  model,
  elements,
  onChange,
}: {
  model: Model;
  elements: string[];
  onChange(elements: string[]): void;
}): ReactElement {
  const others = entrantOptions(model).filter(([name]) => !elements.includes(name));
  return (
    <div className="entrants">
      {elements.map((name) => (
        <Action
          key={name}
          aria-label={`Remove ${name}`}
          disabled={elements.length === 1}
          run={() => onChange(elements.filter((other) => other !== name))}
        >
          {name} <X size={14} />
        </Action>
      ))}
      {elements.length < MOST_ENTRANTS && others.length > 0 && (
        <Choice
          bare
          label="Add an element"
          value=""
          options={[["", "Add…"], ...others]}
          onChange={(name) => onChange([...elements, name])}
        />
      )}
    </div>
  );
}

function Standings({ errors, target }: { errors: Errors; target: number }): ReactElement {
  const times = new Map(
    arrivalsAt(errors, target).map(({ element, milliseconds, atOnce }) => [
      element,
      `${atOnce ? "≤ " : ""}${formatTime(milliseconds)}`,
    ]),
  );
  const order = [...new Set([...times.keys(), ...errors.curves.map(({ element }) => element)])];
  const curves = errors.curves.toSorted((a, b) => order.indexOf(a.element) - order.indexOf(b.element));
  return (
    <Section title="Standings">
      <table className="figures">
        <thead>
          <tr>
            <th>Element</th>
            <th>Time to {formatPercent(target)}</th>
            <th>Finest, DOF</th>
            <th>Its error</th>
          </tr>
        </thead>
        <tbody>
          {curves.map(({ element, points }) => {
            const [time, last] = [times.get(element), points.at(-1)];
            return (
              <tr key={element}>
                <th>{element}</th>
                <td className="fact">{time ?? "–"}</td>
                <td className="fact">{last ? formatCount(last.dofs) : "–"}</td>
                <td className="fact">
                  {last ? `${last.error <= errors.floor ? "≤ " : ""}${formatPercent(last.error)}` : "–"}
                </td>
              </tr>
            );
          })}
        </tbody>
      </table>
      <p className="note">Each time is for meshing, solving and recovery, from nothing, on this computer.</p>
    </Section>
  );
}

export default function RacePanel({
  model,
  subject,
  setting: text,
}: {
  model: Model;
  subject: Subject;
  setting: string;
}): ReactElement {
  const setting = readSetting(text);
  const write = (changes: Setting): void => useView.setState({ race: writeSetting({ ...setting, ...changes }) });
  const elements = useMemo(() => entrantsOf(model, setting.elements), [model, setting.elements]);
  const errand = useCallback<Errand<Race>>(
    (onLevel, signal) => runRace(model, subject, elements, onLevel, signal),
    [model, subject, elements],
  );
  const { result: race, ended, cancel, restart } = useErrand(errand);

  // A true error is better than an extrapolated one.
  const isOnlyEnergyKnown = race?.exact === undefined && model.analysis && "exact" in model.analysis;
  const measure =
    (["result", "energy"] as const).find((each) => each === setting.of) ?? (isOnlyEnergyKnown ? "energy" : "result");
  const errors = useMemo(() => race && errorsOf(race, measure), [race, measure]);
  const asked = Number(setting.error) / 100;
  const target = asked > 0 && asked < 1 ? tidy(asked) : errors ? usualTarget(errors) : 0.01;
  const meshes = race?.entries.reduce((count, { levels }) => count + levels.length, 0) ?? 0;
  const outcome = errors && ended && meshes > 0 ? outcomeOf(errors, target) : undefined;
  const percent = (share: number): string => String(tidy(100 * share));
  return (
    <>
      <Section
        title="Elements"
        action={ended ? <Action run={restart}>Run again</Action> : <Action run={cancel}>Cancel</Action>}
      >
        <Entrants model={model} elements={elements} onChange={(next) => write({ elements: next.join(" ") })} />
        <div className="race-goal">
          <Choice
            label="First to"
            value={percent(target)}
            options={[...new Set([...TARGETS, target])]
              .sort((a, b) => b - a)
              .map((each) => [percent(each), formatPercent(each)])}
            onChange={(error) => write({ error })}
          />
          <Choice<Measure>
            bare
            label="Error in"
            value={measure}
            options={[
              ["result", "error in this result"],
              ["energy", "error in energy"],
            ]}
            onChange={(of) => write({ of })}
          />
        </div>
        {!ended && <p className="note">{meshes === 0 ? "Warming up…" : `Timing mesh ${meshes + 1}…`}</p>}
        {typeof ended === "string" && (
          <p className="problem" role="alert">
            {ended}
          </p>
        )}
        {outcome && (
          <p className="verdict" data-tone={outcome.warns ? "warning" : "plain"} role="note">
            <strong>{outcome.title}</strong>
            {outcome.text} {measure === "result" && !errors?.reference && "This is the error in energy."}
          </p>
        )}
        {ended && race && wasDisturbed(race) && (
          <p className="note race-fault">
            The computer was busy with other work, so these times are rough. Run it again.
          </p>
        )}
        {ended &&
          errors?.curves.map(
            ({ element, fault }) =>
              fault && (
                <p key={element} className="note race-fault">
                  <strong>{element}:</strong> {fault}
                </p>
              ),
          )}
      </Section>
      {race && errors && meshes > 0 && (
        <RacePlot errors={errors} target={target} field={race.field} units={model.units} />
      )}
      {errors && ended && meshes > 0 && <Standings errors={errors} target={target} />}
    </>
  );
}
