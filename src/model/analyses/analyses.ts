import * as z from "zod";
import { DYNAMICS_KINDS, DYNAMICS_SCHEMAS } from "./dynamics.ts";
import { EIGEN_KINDS, EIGEN_SCHEMAS } from "./eigen.ts";
import { FOURIER_KIND, FOURIER_SCHEMA } from "./fourier.ts";
import type { AnalysisKind } from "./kind.ts";
import { NONLINEAR_KINDS, NONLINEAR_SCHEMAS } from "./nonlinear.ts";
import { isStructural, SCALAR_KINDS, SCALAR_SCHEMAS } from "./scalar.ts";
import { WING_KIND, WING_SCHEMA } from "./wing.ts";

export const analysis = z.discriminatedUnion("type", [
  z.strictObject({ type: z.literal("static") }),
  ...EIGEN_SCHEMAS,
  ...DYNAMICS_SCHEMAS,
  ...NONLINEAR_SCHEMAS,
  FOURIER_SCHEMA,
  WING_SCHEMA,
  ...SCALAR_SCHEMAS,
]);

export type AnalysisEntry = z.output<typeof analysis>;
export type AnalysisType = AnalysisEntry["type"];

export const ANALYSES: Record<AnalysisType, AnalysisKind> = {
  static: {
    title: "Linear statics",
    summary: "Small displacements of an elastic part, under loads that stay.",
    settings: {},
  },
  ...EIGEN_KINDS,
  ...DYNAMICS_KINDS,
  ...NONLINEAR_KINDS,
  fourier: FOURIER_KIND,
  wing: WING_KIND,
  ...SCALAR_KINDS,
};

/** Whether its loads play any part. */
export const isLoaded = (model: { analysis?: AnalysisEntry }): boolean =>
  isStructural(model) && typeOf(model) !== "modes";

export const typeOf = ({ analysis: entry }: { analysis?: AnalysisEntry }): AnalysisType => entry?.type ?? "static";
