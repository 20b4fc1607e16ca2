import type { AnalysisKind } from "./kind.ts";

export const DYNAMICS_SCHEMAS = [] as const;

export const DYNAMICS_KINDS = {} satisfies Record<string, AnalysisKind>;
