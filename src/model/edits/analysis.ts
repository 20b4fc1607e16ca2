import { ANALYSES, type AnalysisEntry, type AnalysisType, typeOf } from "../analyses/analyses.ts";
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

/** A breeze to start from. Without units there is no air to assume. */
function inWind(model: Model): Conversion {
  const air = model.units === "none" ? { speed: 1, density: 1 } : { speed: "10 m/s", density: "1.225 kg/m^3" };
  return {
    model: { ...model, analysis: { type: "wing", ...air, incidence: 2 } },
    remarks:
      model.loads.length > 0 ? ["The loads act as well as the air. Remove them to see the air's effect alone."] : [],
  };
}

/** The same, with the model made into what that analysis needs. */
export function chooseAnalysis(model: Model, type: AnalysisType): Conversion {
  if (type === "wing") return inWind(model);
  const chosen = withAnalysis(model, type);
  return type === "fourier" ? asRevolution(chosen) : { model: chosen, remarks: [] };
}

/** For a model that is no longer a plate or a shell. */
export function withPossibleAnalysis(model: Model): Conversion {
  const { title, surfacesOnly } = ANALYSES[typeOf(model)];
  if (!surfacesOnly) return { model, remarks: [] };
  return {
    model: withAnalysis(model, "static"),
    remarks: [`${title} is only for a plate or a shell, so this is statics.`],
  };
}

export function withSetting(model: Model, key: string, value: Value | undefined): Model {
  const entries = Object.entries({ ...model.analysis, [key]: value }).filter(([, given]) => given !== undefined);
  return { ...model, analysis: Object.fromEntries(entries) as AnalysisEntry };
}
