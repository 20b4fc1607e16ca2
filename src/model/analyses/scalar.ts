import * as z from "zod";
import { value } from "../value.ts";
import type { AnalysisKind, Circumstances } from "./kind.ts";

const order = z.enum(["member", "linear", "quadratic", "cubic"]).optional().describe("Of the elements along members.");
const exact = value.optional().describe("The known solution, as a formula in x, y and z.");

export const SCALAR_SCHEMAS = [
  z.strictObject({ type: z.literal("heat"), order, exact }),
  z.strictObject({
    type: z.literal("transient-heat"),
    duration: value.optional(),
    steps: value.optional(),
    initial: value.optional().describe("The temperature at the start."),
    scheme: z.enum(["second-order", "backward-euler"]).optional(),
    order,
  }),
  z.strictObject({
    type: z.literal("thermal-stress"),
    reference: value.optional().describe("The temperature at which it is free of stress."),
  }),
  z.strictObject({ type: z.literal("poisson"), order, exact }),
  z.strictObject({ type: z.literal("torsion"), torque: value.optional() }),
] as const;

export const MOST_HEAT_STEPS = 10_000;

const ORDER = {
  label: "Along members",
  choices: { member: "As the member", linear: "Linear, P1", quadratic: "Quadratic, P2", cubic: "Cubic, P3" },
  usual: "member",
  when: ({ members }: Circumstances): boolean => members !== undefined,
};
const EXACT = { label: "Exact solution", varying: true, placeholder: "if known" };

export const SCALAR_KINDS = {
  heat: {
    title: "Steady heat",
    summary: "The temperatures that it settles to. An edge with no condition is insulated.",
    settings: { order: ORDER, exact: { ...EXACT, quantity: "celsius" } },
  },
  "transient-heat": {
    title: "Transient heat",
    summary: "How it warms and cools. A condition's value may use the time t.",
    settings: {
      duration: { label: "Duration", quantity: "time" },
      steps: { label: "Steps", quantity: "number", usual: 100 },
      initial: { label: "At the start", quantity: "celsius", usual: 0, varying: true },
      scheme: {
        label: "Scheme",
        choices: { "second-order": "Second order", "backward-euler": "Backward Euler" },
        usual: "second-order",
      },
      order: ORDER,
    },
    inTime: true,
  },
  "thermal-stress": {
    title: "Thermal stress",
    summary: "Steady heat, and then linear statics under those temperatures and the loads.",
    settings: { reference: { label: "Stress-free at", quantity: "celsius", usual: 0 } },
  },
  poisson: {
    title: "Poisson's equation",
    summary: "−div(k grad u) + q u = f. Unless a condition says otherwise k is 1, and q, f and the flux are 0.",
    settings: { order: ORDER, exact: { ...EXACT, quantity: "number" } },
  },
  torsion: {
    title: "Torsion of the section",
    summary: "The drawing is the cross-section of a long bar that is twisted. It needs no supports or loads.",
    settings: { torque: { label: "Torque", quantity: "moment" } },
  },
} satisfies Record<string, AnalysisKind>;

/** What a scalar field stands for. Each has its own conditions and its own results. */
export type Family = "heat" | "poisson" | "torsion";

const FAMILIES: Partial<Record<string, Family>> = {
  heat: "heat",
  "transient-heat": "heat",
  "thermal-stress": "heat",
  poisson: "poisson",
  torsion: "torsion",
} satisfies Record<keyof typeof SCALAR_KINDS, Family>;

export interface Analysed {
  analysis?: { type: string };
}

export const familyOf = ({ analysis }: Analysed): Family | undefined => analysis && FAMILIES[analysis.type];

/** Whether it solves for displacements, so that supports and loads count. */
export const isStructural = (model: Analysed): boolean => !familyOf(model) || model.analysis?.type === "thermal-stress";
