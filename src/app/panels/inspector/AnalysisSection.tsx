import { lazy, type ReactElement, Suspense } from "react";
import { ANALYSES, type AnalysisType, typeOf } from "../../../model/analyses/analyses.ts";
import { type Setting, usualOf } from "../../../model/analyses/kind.ts";
import { withSetting } from "../../../model/edits/analysis.ts";
import { isSurface, PHYSICS } from "../../../model/physics.ts";
import { givenSetting } from "../../../model/resolve/settings.ts";
import type { Value } from "../../../model/schema.ts";
import { choosePhysics, chooseSolveFor } from "../../commands/switching.ts";
import { PHYSICS_TITLES } from "../../descriptions.ts";
import { useDocument } from "../../state/document.ts";
import { apply } from "../../state/edit.ts";
import { CommandButton } from "../../widgets/buttons.tsx";
import { Choice, Section } from "../../widgets/fields.tsx";
import { NumberField } from "../../widgets/NumberField.tsx";

const RunPanel = lazy(() => import("../run/RunPanel.tsx"));

function SettingField({ name, setting }: { name: string; setting: Setting }): ReactElement {
  const given = useDocument(({ model }) => givenSetting(model, name));
  const usual = useDocument(({ model }) => usualOf(setting, model));
  const set = (value?: Value): void => {
    apply((model) => withSetting(model, name, value));
  };
  return "choices" in setting ? (
    <Choice
      label={setting.label}
      value={String(given ?? usual)}
      options={Object.entries(setting.choices)}
      onChange={set}
    />
  ) : (
    <NumberField
      label={setting.label}
      value={given}
      quantity={setting.quantity}
      varying={setting.varying}
      placeholder={setting.placeholder ?? String(usual ?? "automatic")}
      onCommit={set}
      onClear={() => set()}
    />
  );
}

/** The physics, the kind of analysis, its settings, and what it found. */
export function AnalysisSection(): ReactElement {
  const model = useDocument((state) => state.model);
  const type = typeOf(model);
  const { summary, settings } = ANALYSES[type];
  const offered = Object.entries(ANALYSES).filter(
    ([each, { surfacesOnly }]) => each === type || !surfacesOnly || isSurface(model.physics),
  );
  const fields = (advanced: boolean): ReactElement[] =>
    Object.entries(settings)
      .filter(([, setting]) => Boolean(setting.advanced) === advanced && (setting.when?.(model) ?? true))
      .map(([name, setting]) => <SettingField key={type + name} name={name} setting={setting} />);
  // A setting that is in use is not folded away.
  const hasAdvanced = Object.entries(settings).some(
    ([name, { advanced }]) => advanced && givenSetting(model, name) !== undefined,
  );
  const sweeps = !model.nodes && model.physics !== "solid" && model.physics !== "shell" && (
    <span>
      <CommandButton name="extrude" />
      <CommandButton name="revolve" />
    </span>
  );
  return (
    <Section title="Analysis" action={sweeps}>
      <Choice
        label="Physics"
        value={model.physics}
        options={PHYSICS.map((each) => [each, PHYSICS_TITLES[each]])}
        onChange={choosePhysics}
      />
      <Choice
        label="Solve for"
        value={type}
        options={offered.map(([each, { title }]) => [each as AnalysisType, title])}
        onChange={chooseSolveFor}
      />
      {type !== "static" && (
        <>
          <p className="note">{summary}</p>
          {fields(false)}
          {fields(true).length > 0 && (
            <details key={type} className="more-settings" open={hasAdvanced || undefined}>
              <summary>More settings</summary>
              {fields(true)}
            </details>
          )}
          <Suspense>
            <RunPanel />
          </Suspense>
        </>
      )}
    </Section>
  );
}
