import * as z from "zod";
import { value } from "../value.ts";
import type { AnalysisKind, Circumstances } from "./kind.ts";

export const NONLINEAR_SCHEMAS = [
  z.strictObject({
    type: z.literal("nonlinear"),
    displacement: z.enum(["large", "small"]).optional().describe("With small, only the materials are nonlinear."),
    control: z.enum(["load", "load-unload", "arc-length"]).optional(),
    steps: value.optional().describe("The steps up to the full load, if none has to be cut."),
    duration: value.optional().describe("The time over which the load rises. Only a viscoplastic material feels it."),
    hold: value.optional().describe("The time for which the full load then stays."),
  }),
] as const;

const isViscous = ({ materials }: Circumstances): boolean =>
  Object.values(materials).some(({ law }) => law === "viscoplastic");

export const NONLINEAR_KINDS = {
  nonlinear: {
    title: "Nonlinear statics",
    summary: "The loads rise in steps. The shape may change a lot, and each material follows its law.",
    settings: {
      displacement: { label: "Displacement", choices: { large: "Large", small: "Small" }, usual: "large" },
      control: {
        label: "Control",
        choices: { load: "Load", "load-unload": "Load, then unload", "arc-length": "Arc length" },
        usual: "load",
      },
      steps: { label: "Steps", quantity: "number", usual: 10 },
      duration: { label: "Loading time", quantity: "time", usual: 1, when: isViscous },
      hold: { label: "Holding time", quantity: "time", usual: 0, when: isViscous },
    },
  },
} satisfies Record<string, AnalysisKind>;
