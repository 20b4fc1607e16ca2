import type { Outcome } from "../../../workers/protocol.ts";
import { parameterDimensions, quantityOf } from "../../model/expression/infer.ts";
import { FIELDS, type FieldName } from "../../model/fields.ts";
import { formatCount, formatPercent, formatTick, tidy } from "../../model/numbers.ts";
import type { Model } from "../../model/schema.ts";
import { formatQuantity, unitLabel } from "../../model/units.ts";
import { sketchFor } from "../state/document.ts";

/** Stands for a value that is not known yet, or that the model does not have. */
export const UNKNOWN = "…";

export function parameterText(model: Model, name: string): string {
  const value = sketchFor(model).scope.peek(model.parameters[name]?.value ?? "");
  const quantity = quantityOf(parameterDimensions(model).get(name));
  const unit = quantity && quantity !== "angle" ? unitLabel(model.units, quantity) : "";
  return value === undefined ? UNKNOWN : `${formatTick(tidy(value, 6))} ${unit}`.trim();
}

/** A lesson's text with its `{{…}}` filled in from a model, and from its outcome if that is known. */
export function liveText(
  text: string,
  model: Model,
  field: FieldName,
  { results, extremes, run }: Partial<Outcome> = {},
): string {
  const textFor = (kind: string, name: string): string | undefined => {
    const probe = model.probes[name];
    const inUnits = (value: number | undefined, of: FieldName): string | undefined =>
      value === undefined ? undefined : formatQuantity(value, model.units, FIELDS[of].quantity);
    const reading = results?.probes.get(name)?.value;
    const exact =
      probe?.exact === undefined ? undefined : sketchFor(model).scope.peek(probe.exact, FIELDS[probe.field].quantity);
    switch (kind) {
      case "probe":
      case "exact":
        return probe && inUnits(kind === "probe" ? reading : exact, probe.field);
      case "share":
        return reading !== undefined && exact ? `${formatTick(tidy((100 * reading) / exact, 3))} %` : undefined;
      case "miss":
        return reading !== undefined && exact ? formatPercent(Math.abs(reading / exact - 1)) : undefined;
      case "parameter":
        return parameterText(model, name);
      case "min":
      case "max":
        return inUnits(extremes?.[kind].value, field);
      case "frame":
        return run?.frames[Number(name) - 1]?.cells[1];
      case "fact":
        return run?.facts.find(([label]) => label === name)?.[1];
      case "dofs":
        return results && formatCount(results.unknowns);
      case "error":
        return results && formatPercent(results.errorEstimate);
      case "hourglass":
        return results && formatPercent(results.hourglassEnergy ?? 0);
      default:
        return undefined;
    }
  };
  // A number stays on one line with its unit.
  return text
    .replace(/(\d) (?=(%|mm|[kMG]?(N|Pa))(?!\w))/g, "$1\u00a0")
    .replace(/\{\{(\w+) ?([^}]*)\}\}/g, (_, kind, name) => textFor(kind, name)?.replaceAll(" ", "\u00a0") ?? UNKNOWN);
}
