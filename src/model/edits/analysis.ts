import { ANALYSES, type AnalysisEntry, type AnalysisType } from "../analyses/analyses.ts";
import type { Model, Value } from "../schema.ts";
import type { Conversion } from "./conversion.ts";
import { asRevolution } from "./revolution.ts";

/** Another kind of analysis, with the choices that it shares with this one. */
export function withAnalysis(model: Model, type: AnalysisType): Model {
  const { settings } = ANALYSES[type];
  const kept = Object.entries(model.analysis ?? {}).filter(([key, given]) => {
    const setting = settings[key];
    return setting && "choices" in setting && Object.hasOwn(setting.choices, String(given));
  });
  return { ...model, analysis: { ...Object.fromEntries(kept), type } as AnalysisEntry };
}

/** The same, with the model made into what that analysis needs. */
export function chooseAnalysis(model: Model, type: AnalysisType): Conversion {
  const chosen = withAnalysis(model, type);
  return type === "fourier" ? asRevolution(chosen) : { model: chosen, remarks: [] };
}

export function withSetting(model: Model, key: string, value: Value | undefined): Model {
  const entries = Object.entries({ ...model.analysis, [key]: value }).filter(([, given]) => given !== undefined);
  return { ...model, analysis: Object.fromEntries(entries) as AnalysisEntry };
}
