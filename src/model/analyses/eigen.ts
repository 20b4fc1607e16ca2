import * as z from "zod";
import { value } from "../value.ts";
import type { AnalysisKind, Circumstances } from "./kind.ts";

export const MASS = { label: "Mass", choices: { consistent: "Consistent", lumped: "Lumped" }, usual: "consistent" };
export const mass = z.enum(["consistent", "lumped"]).optional();
const count = value.optional().describe("How many of the lowest modes to find.");

export const EIGEN_SCHEMAS = [
  z.strictObject({ type: z.literal("modes"), count, mass }),
  z.strictObject({ type: z.literal("buckling"), count }),
] as const;

/** The first six modes of a free body in space only move it. */
const usualCount = ({ physics, supports }: Circumstances): number =>
  supports.length === 0 && (physics === "solid" || physics === "shell") ? 12 : 6;

export const EIGEN_KINDS = {
  modes: {
    title: "Natural modes",
    summary: "How it vibrates by itself. Loads play no part, and it needs no supports.",
    settings: { count: { label: "Modes", quantity: "number", usual: usualCount }, mass: MASS },
  },
  buckling: {
    title: "Buckling",
    summary: "The factors on the loads at which a perfect, elastic part would buckle. Loads keep their direction.",
    settings: { count: { label: "Modes", quantity: "number", usual: 3 } },
  },
} satisfies Record<string, AnalysisKind>;
