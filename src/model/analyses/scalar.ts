import type { AnalysisKind } from "./kind.ts";

export const SCALAR_SCHEMAS = [] as const;

export const SCALAR_KINDS = {} satisfies Record<string, AnalysisKind>;
