import type { AnalysisEntry } from "../../model/analyses/analyses.ts";
import type { Control, Lesson } from "./lesson.ts";
import { values } from "./models/pitfall-controls.ts";

const line = (from: string, to: string) => ({ type: "line", from, to });

type Settings = Omit<Extract<AnalysisEntry, { type: "dynamics" }>, "type">;
const stepping = (settings: Settings): AnalysisEntry => ({
  type: "dynamics",
  mass: "lumped",
  duration: 8,
  step: "dt",
  ...settings,
});

/** Of length 1 and wave speed 1, so that the stable step can be read off the mesh. At rest its end would move by 0.001. */
const BAR = {
  format: "hourglass",
  version: 1,
  units: "none",
  physics: "plane-stress",
  title: "A bar, pulled suddenly",
  parameters: { n: { value: 10 }, dt: { value: 0.02 } },
  points: { A: [0, 0], B: [1, 0], C: [1, 0.2], D: [0, 0.2] },
  curves: { bottom: line("A", "B"), end: line("B", "C"), top: line("C", "D"), wall: line("D", "A") },
  regions: { bar: { boundary: ["bottom", "end", "top", "wall"], material: "m", element: "Q4", grid: ["n", 1] } },
  materials: { m: { E: 1000, nu: 0, density: 1000 } },
  supports: [
    { on: ["wall"], ux: 0 },
    { on: ["bottom", "top"], uy: 0 },
  ],
  loads: [{ type: "traction", on: ["end"], value: [1, 0] }],
  probes: { end: { at: "C", field: "ux" } },
  analysis: stepping({ method: "central" }),
};

const choices = (label: string, options: Record<string, Settings>): Control => ({
  label,
  choices: Object.entries(options).map(([name, settings]) => ({
    label: name,
    change: { analysis: stepping(settings) },
  })),
});

const view = "field=sxx&extremes=0&averaged=0";

export const timeStepping: Lesson = {
  title: "Stepping through time",
  summary: "The stable step, and why a stable answer may still be wrong",
  models: { bar: BAR },
  steps: [
    {
      title: "One step at a time",
      model: "bar",
      view: `${view}&frame=14`,
      text: "Pull this bar suddenly, and a wave runs along it at a speed of 1. **Central differences** find each displacement from the last two:\n\n$$\\mathbf M\\,\\frac{\\mathbf u_{n+1} - 2\\mathbf u_n + \\mathbf u_{n-1}}{\\Delta t^2} = \\mathbf f - \\mathbf K\\mathbf u_n$$\n\nPress play. At rest the end would move by 0.001. It peaks at nearly twice that: {{fact Peak end}}.",
      controls: [values("Time step", "dt", 0.02, 0.05, 0.1)],
    },
    {
      title: "A step too far",
      model: "bar",
      change: { set: { dt: 0.1 } },
      view,
      text: "A step passes news on by one element. These are 0.1 long, so a step of 0.1 just keeps up with the wave.",
      controls: [values("Time step", "dt", 0.101, 0.11, 0.1)],
      question: {
        ask: "What does a step that is 1 % longer do?",
        choices: ["It adds about 1 % of error", "It damps the motion", "It blows up"],
        answer: 2,
        reveal:
          "Beyond $2/\\omega_{\\max}$, here **{{fact Stable step}}**, the mesh's fastest mode, a zigzag, grows at every step until it swamps the answer.",
        after: { change: { set: { dt: 0.101 } } },
      },
    },
    {
      title: "The mesh sets the limit",
      model: "bar",
      change: { analysis: stepping({ method: "central", step: undefined }), set: { n: 20 } },
      view,
      text: "Now the step is chosen for you, below the stable one.",
      controls: [
        values("Elements", "n", 20, 10, 40),
        choices("Mass", {
          Lumped: { method: "central", step: undefined },
          Consistent: { method: "central", step: undefined, mass: "consistent" },
        }),
      ],
      question: {
        ask: "With elements half as long, the stable step is…",
        choices: ["The same", "Half as long", "A quarter as long"],
        answer: 1,
        reveal:
          "It is **{{fact Stable step}}**. The smallest element sets it for the whole model, so one sliver can make a run slow. A consistent mass shortens it further.",
      },
    },
    {
      title: "Stable is not accurate",
      model: "bar",
      change: { analysis: stepping({}), set: { dt: 0.8 } },
      view,
      text: "**Newmark's** average acceleration solves with $\\mathbf K$ at every step. In return it keeps the energy exactly, however long the step. The true motion repeats after a time of 4.",
      controls: [values("Time step", "dt", 0.8, 0.4, 0.02)],
      question: {
        ask: "What does eight times the explicit limit do?",
        choices: ["It blows up", "It stretches the period", "It does no harm"],
        answer: 1,
        reveal:
          "Nothing grows, but the swing **lags**, and the wave front is lost. Take twenty steps or more in the shortest period that matters.",
      },
    },
    {
      title: "Damping by the method",
      model: "bar",
      change: { analysis: stepping({}), set: { n: 40, dt: 0.0125 } },
      view: `${view}&frame=16`,
      text: "Behind the front the stress should be 1. The ripples are the mesh's high modes, which travel too slowly.\n\nWith $\\gamma$ above ½, Newmark's method damps them most. The price is a blurred front, and an error of first order in $\\Delta t$.",
      controls: [choices("γ", { "0.5": {}, "0.7": { gamma: 0.7, beta: 0.36 }, "0.9": { gamma: 0.9, beta: 0.49 } })],
    },
  ],
};
