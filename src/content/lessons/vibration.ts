import type { Control, Lesson } from "./lesson.ts";
import { values, views } from "./models/pitfall-controls.ts";

const FILE = { format: "hourglass", version: 1, units: "m-N", physics: "plane-stress" };
const STEEL = { steel: { E: "210 GPa", nu: 0.3, density: 7850 } };
const line = (from: string, to: string) => ({ type: "line", from, to });

/** A steel rule, 1 m long and 10 mm square. */
const RULE = {
  ...FILE,
  title: "A clamped rule",
  parameters: { n: { value: 12, min: 1, max: 24 } },
  points: { A: [0, 0], B: [1, 0] },
  curves: { span: line("A", "B") },
  members: {
    rule: { curves: ["span"], material: "steel", element: "beam", area: 1e-4, I: "1e-8/12", divisions: "round(n)" },
  },
  materials: STEEL,
  supports: [{ on: ["A"], ux: 0, uy: 0, rz: 0 }],
  analysis: { type: "modes", count: 4 },
};

const BLOCK = {
  ...FILE,
  title: "A block of one-point elements",
  points: { A: [0, 0], B: [0.8, 0], C: [0.8, 0.4], D: [0, 0.4] },
  parameters: { control: { value: 0.002, min: 0.001, max: 0.1 } },
  curves: { bottom: line("A", "B"), right: line("B", "C"), top: line("C", "D"), left: line("D", "A") },
  regions: {
    block: {
      boundary: ["bottom", "right", "top", "left"],
      material: "steel",
      thickness: 0.01,
      element: "Q4-stabilized",
      hourglass: "control",
      grid: [12, 6],
    },
  },
  materials: STEEL,
  supports: [{ on: ["left"], ux: 0, uy: 0 }],
  analysis: { type: "modes", count: 6 },
};

const masses = (...order: ("consistent" | "lumped")[]): Control => ({
  label: "Mass",
  choices: order.map((mass) => ({
    label: mass === "lumped" ? "Lumped" : "Consistent",
    change: { analysis: { type: "modes", count: 4, mass } },
  })),
});

export const vibration: Lesson = {
  title: "Vibration",
  summary: "Natural modes, and the two ways to give a mesh its mass",
  models: {
    rule: RULE,
    free: { ...RULE, title: "A free rule", supports: [], analysis: { type: "modes", count: 5 } },
    block: BLOCK,
  },
  steps: [
    {
      title: "Shapes that keep their shape",
      model: "rule",
      view: "field=u&extremes=0",
      text: "Let go of a bent rule, and it swings in a blend of **modes**. In each, every point moves in step, so stiffness and inertia balance:\n\n$$\\mathbf K\\boldsymbol\\phi = \\omega^2\\,\\mathbf M\\boldsymbol\\phi$$\n\nThe first is at {{frame 1}} Hz. Beam theory gives 8.355 Hz.",
      controls: [views("Mode", { First: "frame=1", Second: "frame=2", Third: "frame=3", Fourth: "frame=4" })],
    },
    {
      title: "Consistent mass",
      model: "rule",
      change: { set: { n: 2 } },
      view: "field=u&extremes=0&frame=3",
      text: "The **consistent** mass matrix lets the material move with the same shape functions as the stiffness:\n\n$$\\mathbf M = \\int \\rho\\,\\mathbf N^\\mathsf T\\mathbf N\\,dV$$\n\nThe true third mode is at 146.6 Hz.",
      controls: [values("Elements", "n", 2, 4, 8)],
      question: {
        ask: "Where do two elements put it?",
        choices: ["Too low", "Too high", "It could be either"],
        answer: 1,
        reveal:
          "At **{{frame 3}} Hz**. A mesh allows fewer shapes than the real rule, so it is stiffer. With a consistent mass, its frequencies come down to the true ones from above.",
      },
    },
    {
      title: "Lumped mass",
      model: "rule",
      change: { set: { n: 2 }, analysis: { type: "modes", count: 4, mass: "lumped" } },
      view: "field=u&extremes=0",
      text: "A **lumped** mass puts all the material at the nodes, so $\\mathbf M$ is diagonal and costs nothing to invert. The true first mode is at 8.355 Hz.",
      controls: [masses("lumped", "consistent"), values("Elements", "n", 2, 4, 8, 16)],
      question: {
        ask: "Where do two elements with lumped mass put it?",
        choices: ["Too low", "Too high"],
        answer: 0,
        reveal:
          "This mesh gives **{{frame 1}} Hz**. Lumping moves mass out to the tip, which slows the rule. It converges too, but from below here, and more slowly.",
      },
    },
    {
      title: "No supports at all",
      model: "free",
      view: "field=u&extremes=0",
      text: "Statics needs supports. Vibration does not: throw the rule into the air, and it still rings.",
      controls: [views("Mode", { Fourth: "frame=4", Fifth: "frame=5", First: "frame=1" })],
      question: {
        ask: "In the plane, how many of its modes have a frequency of zero?",
        choices: ["None", "Two", "Three"],
        answer: 2,
        reveal:
          "Two slides and a turn, in any blend. The first that bends is mode 4, at **{{frame 4}} Hz**: over six times the clamped rule's.",
      },
    },
    {
      title: "Modes that are not there",
      model: "block",
      view: "field=u&extremes=0&frame=4",
      text: "These elements have one Gauss point, and a weak hourglass control. A zigzag has mass but hardly any stiffness, so it turns up **among the low modes**, where no real block has one.\n\nLook at each mode's shape before you trust its frequency.",
      controls: [
        values("Hourglass control", "control", 0.002, 0.1),
        views("Mode", { Fourth: "frame=4", First: "frame=1", Sixth: "frame=6" }),
      ],
    },
  ],
};
