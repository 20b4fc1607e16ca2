import * as z from "zod";
import { setting } from "../value.ts";
import { MASS, mass } from "./eigen.ts";
import type { AnalysisKind, Circumstances } from "./kind.ts";

const damping = {
  damping: setting("The damping ratio: a share of critical damping."),
  massDamping: setting("Rayleigh's α, in C = α M + β K."),
  stiffnessDamping: setting("Rayleigh's β, in C = α M + β K."),
};

export const DYNAMICS_SCHEMAS = [
  z.strictObject({
    type: z.literal("dynamics"),
    method: z.enum(["newmark", "central", "modal"]).optional(),
    duration: setting("How long to follow it."),
    step: setting("The time step."),
    start: z.enum(["unloaded", "deflected"]).optional(),
    ...damping,
    mass,
    beta: setting("Newmark's β."),
    gamma: setting("Newmark's γ."),
    count: setting("How many modes to superpose."),
  }),
  z.strictObject({
    type: z.literal("harmonic"),
    from: setting("The lowest frequency, in Hz."),
    to: setting("The highest frequency, in Hz."),
    at: setting("The frequency to show and report, in Hz."),
    ...damping,
    mass,
  }),
] as const;

const DAMPING = {
  damping: { label: "Damping ratio", quantity: "number" },
  massDamping: { label: "Rayleigh α", quantity: "spin", usual: 0, advanced: true },
  stiffnessDamping: { label: "Rayleigh β", quantity: "time", usual: 0, advanced: true },
} as const;

const METHODS = { newmark: "Newmark", central: "Central differences", modal: "Modal superposition" };

const by =
  (method: keyof typeof METHODS) =>
  ({ analysis }: Circumstances): boolean =>
    (analysis?.method ?? "newmark") === method;

export const DYNAMICS_KINDS = {
  dynamics: {
    title: "Dynamics",
    summary: "How it moves from rest. Loads may use the time t, as in 100 * pulse(t, 0, 2 ms).",
    inTime: true,
    settings: {
      method: { label: "Method", choices: METHODS, usual: "newmark" },
      duration: { label: "Duration", quantity: "time" },
      step: { label: "Time step", quantity: "time" },
      start: { label: "Starts", choices: { unloaded: "Unloaded", deflected: "Deflected" }, usual: "unloaded" },
      ...DAMPING,
      damping: { ...DAMPING.damping, usual: 0 },
      mass: MASS,
      beta: { label: "Newmark β", quantity: "number", usual: 0.25, when: by("newmark"), advanced: true },
      gamma: { label: "Newmark γ", quantity: "number", usual: 0.5, when: by("newmark"), advanced: true },
      count: { label: "Modes", quantity: "number", usual: 12, when: by("modal") },
    },
  },
  harmonic: {
    title: "Harmonic response",
    summary: "The steady swing when every load is the amplitude of a sine, over a range of frequencies.",
    settings: {
      from: { label: "From", quantity: "frequency" },
      to: { label: "To", quantity: "frequency" },
      at: { label: "Show at", quantity: "frequency" },
      ...DAMPING,
      mass: MASS,
    },
  },
} satisfies Record<string, AnalysisKind>;
