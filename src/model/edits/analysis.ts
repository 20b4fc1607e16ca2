import { ANALYSES, type AnalysisEntry, type AnalysisType, typeOf } from "../analyses/analyses.ts";
import { isSurface } from "../physics.ts";
import { SURFACE_ANALYSES } from "../resolve/surfaces.ts";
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

/** Why a model's physics rules an analysis out, if it does. */
export function whyNoAnalysis({ physics, solid }: Model, type: AnalysisType): string | undefined {
  const { title, surfacesOnly } = ANALYSES[type];
  if (isSurface(physics))
    return SURFACE_ANALYSES.includes(type) ? undefined : `${title} is not available for a ${physics}.`;
  if (surfacesOnly) return `${title} is only for a plate or a shell.`;
  if (type === "torsion" && !physics.startsWith("plane")) return `${title} needs plane stress or plane strain.`;
  if (type === "fourier" && (physics !== "solid" || solid?.type !== "revolve"))
    return `A ${title} needs a revolved solid.`;
  return undefined;
}

/** For a model whose physics has just changed. */
export function withPossibleAnalysis(model: Model): Conversion {
  const why = whyNoAnalysis(model, typeOf(model));
  if (!why) return { model, remarks: [] };
  return { model: withAnalysis(model, "static"), remarks: [why.replace(/\.$/, ", so this is statics.")] };
}

export function withSetting(model: Model, key: string, value: Value | undefined): Model {
  const entries = Object.entries({ ...model.analysis, [key]: value }).filter(([, given]) => given !== undefined);
  return { ...model, analysis: Object.fromEntries(entries) as AnalysisEntry };
}
