import * as z from "zod";
import { value } from "../value.ts";
import type { AnalysisKind } from "./kind.ts";

export const MOST_HARMONICS = 100;

export const FOURIER_SCHEMA = z.strictObject({
  type: z.literal("fourier"),
  harmonics: value.optional().describe("The highest harmonic round the axis that is kept."),
});

export const FOURIER_KIND: AnalysisKind = {
  title: "Fourier series",
  summary: "Statics of a body of revolution, whose loads may vary with the angle theta round its axis.",
  settings: { harmonics: { label: "Harmonics", quantity: "number" } },
};
