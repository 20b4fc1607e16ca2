import { CHIMNEY } from "../examples/harmonics.ts";
import type { Lesson } from "./lesson.ts";
import { values, views } from "./models/pitfall-controls.ts";

const STACK = { ...CHIMNEY, notes: undefined, probes: { sway: CHIMNEY.probes.sway } };
const pressed = (value: string) => [{ type: "pressure", on: ["outside"], value }];
const KEPT = { type: "fourier", harmonics: "round(N)" };

const WAVE = {
  ...STACK,
  title: "One wave of pressure",
  parameters: { ...CHIMNEY.parameters, n: { value: 2, min: 0, max: 6 } },
  loads: pressed("q*cos(round(n)*theta)"),
};

const HALF = {
  ...STACK,
  title: "Pressure on one side",
  parameters: { ...CHIMNEY.parameters, N: { value: 3, min: 0, max: 31 } },
  loads: pressed("q*step(pi - theta)"),
  analysis: KEPT,
  probes: {},
};

/** Its radius is 100 mm, and its section 10 mm deep and 2 mm thick. */
const RING = {
  ...STACK,
  title: "A pinched ring",
  units: "mm-N",
  parameters: { N: { value: 2, min: 0, max: 32 } },
  points: { A: [99, 0], B: [101, 0], C: [101, 10], D: [99, 10] },
  regions: { ring: { ...CHIMNEY.regions.shaft, material: "steel", grid: [2, 2] } },
  materials: { steel: { E: 210_000, nu: 0 } },
  supports: [{ on: ["base"], uy: 0 }],
  loads: [0, 0.5].map((level) => ({ type: "force", on: ["outside"], level, axes: "cylindrical", value: [-10, 0] })),
  analysis: KEPT,
  probes: { squeeze: { at: [100, 5, 0], field: "ux", exact: "-(pi/8 - 1/pi)*10*100^3/(210000*10*2^3/12)" } },
};

const VIEW = "eye=55,25&extremes=0";

export const harmonics: Lesson = {
  title: "Harmonics round an axis",
  summary: "A round body under any load, from its section alone",
  models: { wave: WAVE, half: HALF, chimney: { ...CHIMNEY, notes: undefined }, ring: RING },
  steps: [
    {
      title: "A wave in, the same wave out",
      model: "wave",
      view: `field=u&${VIEW}`,
      text: "Press a round body with $p\\cos n\\theta$, and it answers with the same wave:\n\n$$u_r = U\\cos n\\theta,\\quad u_y = V\\cos n\\theta$$\n\n$$u_\\theta = W\\sin n\\theta$$\n\nSo only the section needs a mesh, with $U$, $V$ and $W$ at each node: {{dofs}} unknowns here.",
      controls: [values("Harmonic n", "n", 2, 0, 1, 3, 4)],
      question: {
        ask: "Which harmonics put a sideways force on the foundation?",
        choices: ["All of them", "The odd ones", "Only n = 1"],
        answer: 2,
        reveal:
          "Only **n = 1**, which bends the chimney as a beam. Harmonic 0 squeezes it evenly. From 2 up the load balances itself round each ring, and only changes the ring's shape.",
      },
    },
    {
      title: "Any load is a sum of waves",
      model: "half",
      view: `field=u&${VIEW}`,
      text: "This pressure is on half of the wall. Its Fourier series never ends:\n\n$$\\tfrac12 + \\tfrac2\\pi\\left(\\sin\\theta + \\tfrac13\\sin 3\\theta + \\dots\\right)$$\n\nKeeping harmonics {{fact Kept}} leaves out {{fact Load left out}} of the load.",
      controls: [values("Up to harmonic", "N", 3, 1, 7, 15, 31)],
      question: {
        ask: "Keep more harmonics. Which settles sooner?",
        choices: ["The load", "The stresses", "Both alike"],
        answer: 1,
        reveal:
          "The stresses, of which the share left out is **{{fact Stress left out}}**. A short wave bends the wall over a short span, where it is stiff, so it does little work.",
      },
    },
    {
      title: "Not just a beam",
      model: "chimney",
      view: `field=syy&${VIEW}`,
      text: "Wind presses on the front of a chimney, and sucks at its sides. Beam theory knows only harmonic 1, and gives 362 kPa of tension at the windward foot.",
      controls: [views("Show", { Sum: "frame=1", "n = 1": "frame=3", "n = 2": "frame=4", "n = 3": "frame=5" })],
      question: {
        ask: "What is the tension there, with all the harmonics?",
        choices: ["The same", "A few per cent more", "Over twice as much"],
        answer: 2,
        reveal:
          "The harmonics that are shown give **{{probe windward}}**. An oval shaft would warp its end, and the foundation holds that flat. Those stresses have no resultant, so no beam can show them.",
      },
    },
    {
      title: "A force has every harmonic",
      model: "ring",
      view: "field=u&eye=20,50&extremes=0",
      text: "A force at one angle has all harmonics, each as strong as the next. Two that face each other cancel in the odd ones.\n\nThin-ring theory moves each loaded point by {{exact squeeze}}. Harmonics {{fact Kept}} give **{{share squeeze}}** of that.\n\nThe stress under the force is far slower to settle.",
      controls: [values("Up to harmonic", "N", 2, 4, 8, 32)],
    },
  ],
};
