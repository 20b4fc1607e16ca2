import { X } from "lucide-react";
import { type ReactElement, useMemo } from "react";
import { type Setting, writeSetting } from "../../formats/setting.ts";
import { typeOf } from "../../model/analyses/analyses.ts";
import { tidy } from "../../model/numbers.ts";
import { fieldOptions } from "../panels/ViewBar.tsx";
import { useDocument } from "../state/document.ts";
import { openWorkbench, useView } from "../state/view.ts";
import { Choice, Toggle } from "../widgets/fields.tsx";
import { Entry } from "./Entry.tsx";
import {
  curveElements,
  GRID_FACTOR,
  MESH_SIZE,
  MOST_CURVES,
  PEAK,
  type Plan,
  SPEEDS,
  usualProbe,
  usualVariable,
  variablesOf,
} from "./plan.ts";
import { elementOptions } from "./variant.ts";

type Option = readonly [string, string, string?];

/** A link may name something that the model lacks, and the list must not show another in its place. */
const including = (value: string, options: Option[]): Option[] =>
  options.some(([each]) => each === value) ? options : [[value, value], ...options];

export const variableLabel = (over: string): string =>
  over === MESH_SIZE ? "mesh size" : over === GRID_FACTOR ? "grid refinement" : over;

/** The controls of a sweep. Each writes to the link setting. */
export function SweepBar({
  setting,
  plan,
  hasExact,
}: {
  setting: Setting;
  plan?: Plan;
  hasExact: boolean;
}): ReactElement {
  const model = useDocument((state) => state.model);
  const field = useView((view) => view.field);
  const { probe = usualProbe(model, field), over = usualVariable(model) ?? "", log = plan?.log ?? "" } = setting;
  const elements = useMemo(() => curveElements(model, setting).filter(Boolean), [model, setting]);
  const write = (changes: Setting): void => openWorkbench("sweep", writeSetting({ ...setting, ...changes }));
  const entry = (key: string, label: string, usual?: number): ReactElement => (
    <Entry
      label={label}
      value={setting[key]}
      usual={usual && tidy(usual, 6)}
      onChange={(text) => write({ [key]: text, log: log || undefined })}
    />
  );
  const axis = (name: "x" | "y"): ReactElement => {
    const toggled = (on: boolean): string =>
      ["x", "y"].filter((each) => (each === name ? on : log.includes(each))).join("");
    return (
      <Toggle
        label={`Log ${name}`}
        checked={log.includes(name)}
        onChange={(on) => write({ log: toggled(on) || "none" })}
      />
    );
  };
  const unranged = { from: undefined, to: undefined, values: undefined, log: undefined };
  return (
    <>
      <div className="bench-bar">
        <Choice
          label="Plot"
          value={probe}
          options={including(probe, [
            ...(typeOf(model) === "wing" ? [[SPEEDS, "Divergence and flutter", "Critical speeds"] as const] : []),
            ...Object.keys(model.probes).map((name) => [name, name, "Probes"] as const),
            ...fieldOptions(model, field).map(([name, label]) => [PEAK + name, label, "The peak of a field"] as const),
          ])}
          onChange={(next) => write({ probe: next })}
        />
        <Choice
          label="Against"
          value={over}
          options={including(
            over,
            variablesOf(model).map((name) => [name, variableLabel(name)]),
          )}
          onChange={(next) => write({ over: next, ...unranged })}
        />
        {setting.values === undefined ? (
          <>
            {entry("from", "From", plan?.xs[0])}
            {entry("to", "To", plan?.xs.at(-1))}
            {entry("steps", "Steps", plan?.xs.length)}
          </>
        ) : (
          <div className="wide">{entry("values", "Values")}</div>
        )}
      </div>
      <div className="bench-bar">
        {elements.map((name) => (
          <button
            key={name}
            type="button"
            className="button"
            aria-label={`Remove ${name}`}
            disabled={elements.length === 1}
            onClick={() => write({ elements: elements.filter((other) => other !== name).join(" ") })}
          >
            {name} <X size={14} />
          </button>
        ))}
        {elements.length < MOST_CURVES && (
          <Choice
            bare
            label="Add an element"
            value=""
            options={[["", "Add an element…"], ...elementOptions(model).filter(([name]) => !elements.includes(name))]}
            onChange={(name) => write({ elements: [...elements, name].join(" ") })}
          />
        )}
        <span className="spacer" />
        {axis("x")}
        {axis("y")}
        {hasExact && (
          <Toggle
            label="Over exact"
            checked={setting.share === "1"}
            onChange={(on) => write({ share: on ? "1" : undefined })}
          />
        )}
        {hasExact && (
          <Toggle
            label="Error"
            checked={setting.share === "error"}
            onChange={(on) => write({ share: on ? "error" : undefined })}
          />
        )}
      </div>
    </>
  );
}
