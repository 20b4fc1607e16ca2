import * as z from "zod";
import { setting } from "../value.ts";
import type { AnalysisKind } from "./kind.ts";

export const WING_SCHEMA = z.strictObject({
  type: z.literal("wing"),
  speed: setting("The air's speed, along the clamped root."),
  density: setting("The air's density."),
  incidence: setting("The angle of attack of the root."),
  side: z.enum(["right", "left"]).optional(),
  root: z.enum(["wall", "open"]).optional(),
  chordwise: setting("Boxes of the lattice along the chord."),
  spanwise: setting("Boxes of the lattice along the span."),
  count: setting("How many natural modes to seek flutter in."),
  damping: setting("The structure's damping ratio."),
});

export const WING_KIND: AnalysisKind = {
  title: "Wing in a wind",
  summary:
    "Lift, divergence and flutter of a trapezoid, with air along its clamped root. The flow is planar and incompressible, and never stalls.",
  surfacesOnly: true,
  settings: {
    speed: { label: "Air speed", quantity: "speed", placeholder: "needed" },
    density: { label: "Air density", quantity: "density", placeholder: "sea level" },
    incidence: { label: "Incidence", quantity: "angle", usual: 0 },
    side: { label: "Wing", choices: { right: "Right", left: "Left" }, usual: "right" },
    root: { label: "Root", choices: { wall: "On a wall", open: "In open air" }, usual: "wall", advanced: true },
    chordwise: { label: "Chord boxes", quantity: "number", usual: 8, advanced: true },
    spanwise: { label: "Span boxes", quantity: "number", usual: 16, advanced: true },
    count: { label: "Modes", quantity: "number", usual: 10, advanced: true },
    damping: { label: "Damping ratio", quantity: "number", usual: 0, advanced: true },
  },
};
