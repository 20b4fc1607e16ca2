import EXAMPLE from "../examples/wing.json" with { type: "json" };
import type { Control, Lesson } from "./lesson.ts";
import { values, views } from "./models/pitfall-controls.ts";

const WING = {
  ...EXAMPLE,
  notes: undefined,
  parameters: { angle: { value: 0, min: -45, max: 45 }, speed: { value: "10 m/s" } },
  regions: { wing: { ...EXAMPLE.regions.wing, grid: [20, 8] } },
  analysis: { ...EXAMPLE.analysis, speed: "speed", chordwise: 6, spanwise: 12 },
};

/** In metres, so that its pressures are in pascals. */
const IN_METRES = {
  ...WING,
  units: "m-N",
  points: { A: [0, 0], B: [0.305, 0], C: [0.305, 0.076], D: [0, 0.076] },
  regions: { wing: { ...WING.regions.wing, thickness: "0.804 mm" } },
  probes: {},
};

const speeds = (...all: number[]): Control => ({
  label: "Air speed (m/s)",
  choices: all.map((speed) => ({ label: String(speed), change: { set: { speed: `${speed} m/s` } } })),
});

const VIEW = "eye=30,28&extremes=0";
const sweep = (angles: string): string => `sweep=probe:wing.speeds,over:angle,values:${angles}`;
const NEAR = sweep("-45 -30 -20 -10 -6 -3 0 3 6 10 20 30 45");

export const aeroelasticTailoring: Lesson = {
  title: "Aeroelastic tailoring",
  summary: "Turn a wing's fibres, and divergence gives way to flutter",
  models: { wing: WING, metres: IN_METRES },
  steps: [
    {
      title: "A load that follows the shape",
      model: "metres",
      view: `field=pressure&${VIEW}`,
      text: "This carbon wing has all its fibres along the span. The air lifts it mostly near its leading edge, and so twists it nose up. A twisted wing meets the air more steeply, and lifts more.\n\nIf it were rigid, its lift would be {{fact Lift if rigid}}. It is **{{fact Lift}}**.",
      controls: [speeds(10, 5, 15, 20)],
    },
    {
      title: "Bending that twists",
      model: "wing",
      change: { set: { angle: -30 } },
      view: `field=uz&${VIEW}`,
      text: "Turn the outer plies, $[\\theta/\\theta/0]_s$, and the wing cannot bend without twisting. A positive angle leans the fibres towards the leading edge, and a negative one towards the trailing edge.",
      controls: [values("Ply angle (°)", "angle", -30, 0, 30)],
      question: {
        ask: "The fibres lean towards the trailing edge. As the wing bends up, how does it twist?",
        choices: ["Nose up", "Nose down", "Not at all"],
        answer: 0,
        reveal:
          "It bends most easily across its fibres, so leaning them back lifts the nose. At {{parameter angle}}° the tip's nose rises by **{{probe nose}}**, and its tail by {{probe tail}}. The lift is {{fact Lift}}, against {{fact Lift if rigid}} if rigid.",
      },
    },
    {
      title: "Divergence",
      model: "wing",
      change: { set: { angle: -30 } },
      view: `field=uz&${VIEW}`,
      text: "The air takes stiffness away, in proportion to $q = \\tfrac12\\rho U^2$:\n\n$$(\\mathbf K - q\\mathbf A)\\,\\mathbf u = \\mathbf f$$\n\nAt **{{fact Divergence speed}}** none is left, and the wing **diverges**, as a column buckles. Beyond that there is no steady answer, only the shape in which it gives way.\n\nLift: {{fact Lift}}.",
      controls: [speeds(10, 12, 13, 14)],
    },
    {
      title: "Flutter",
      model: "wing",
      change: { set: { angle: 30 } },
      view: `field=uz&frame=1&${VIEW}`,
      text: "With its fibres leaning forward, the wing twists nose down as it bends, and sheds its lift. Divergence speed: **{{fact Divergence speed}}**.",
      controls: [views("Show", { Flutter: "frame=2", Steady: "frame=1" })],
      question: {
        ask: "Is it then safe at any speed?",
        choices: ["Yes", "No: it can still swing itself apart"],
        answer: 1,
        reveal:
          "From **{{fact Flutter speed}}** it **flutters**, at {{fact Flutter frequency}}. Its twist runs ahead of its bending, so the air pushes it along in each stroke. A V-g plot shows the damping $g$ that each mode would need: flutter starts where one rises through zero.",
        after: { view: "frame=2" },
      },
    },
    {
      title: "Turn the plies",
      model: "wing",
      change: { set: { angle: -30 } },
      view: `field=uz&${VIEW}`,
      text: "The lower of the two speeds is the wing's limit. Turn the plies, and find where one gives way to the other.\n\n- Divergence: **{{fact Divergence speed}}**\n- Flutter: **{{fact Flutter speed}}**",
      controls: [{ label: "Ply angle (°)", parameter: "angle" }],
    },
    {
      title: "The whole trade",
      model: "wing",
      view: NEAR,
      text: "The weight is the same at every angle, yet the best limit is about twice the worst.\n\nHollowell and Dugundji (1984) tested such wings in a wind tunnel. They found divergence at 11.7 m/s for −30°, and flutter at 27 m/s for 30°. The planform here, 305 mm by 76 mm, is an assumption, so expect only a rough match.",
      controls: [views("Angles", { "±45°": NEAR, "±90°": sweep("-90 -75 -60 -45 -30 -15 -6 0 3 15 30 45 60 75 90") })],
    },
  ],
};
