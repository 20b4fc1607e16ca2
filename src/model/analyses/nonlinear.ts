import type { AnalysisKind } from "./kind.ts";

export const NONLINEAR_SCHEMAS = [] as const;

export const NONLINEAR_KINDS = {} satisfies Record<string, AnalysisKind>;
