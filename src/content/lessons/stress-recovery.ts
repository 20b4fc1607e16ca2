import type { Lesson } from "./lesson.ts";
import { KIRSCH, STRIP } from "./models/classics.ts";

const strip = {
  ...STRIP,
  parameters: { n: { value: 4, min: 3, max: 16 } },
  probes: { root: { at: [0, 10], field: "sxx", exact: 100 } },
};

const ALONG = "field=sxx&line=0,10,100,10&min=0&max=100&extremes=0&deformation=0";
const cells = { label: "Elements along a side", parameter: "n" };

export const stressRecovery: Lesson = {
  title: "Where stresses come from",
  summary: "What a smooth contour plot hides",
  models: { strip, hole: KIRSCH },
  steps: [
    {
      title: "A staircase",
      text: String.raw`The true stress in this strip falls steadily from 100 MPa to zero. But stress comes from the displacement's *slope*, and each Q4 here has just one.

$$\boldsymbol{\sigma} = \mathbf{D}\,\mathbf{B}\,\mathbf{u}$$`,
      model: "strip",
      view: `${ALONG}&averaged=0`,
      question: {
        ask: "Where in each element is its stress right?",
        choices: ["At its nodes", "At its centre", "Nowhere"],
        answer: 1,
        reveal:
          "The true stress, $100 - x$, meets each step at its middle. Displacements are best at the nodes, and stresses are best inside.",
      },
      controls: [{ label: "Elements", parameter: "n" }],
    },
    {
      title: "Average at the nodes",
      text: "Neighbours disagree at the node that they share: one is too high, the other too low. Programs plot the mean, and the staircase becomes a slope.",
      model: "strip",
      view: `${ALONG}&averaged=1`,
      question: {
        ask: "The peak is at the support. Does averaging mend it?",
        choices: ["Yes", "No, it stays too low", "No, it overshoots"],
        answer: 1,
        reveal:
          "It reads **{{probe root}}**, not {{exact root}}. An edge has no neighbour beyond it, and edges are where the peaks usually are.",
      },
      controls: [
        { label: "Stresses", choices: [{ label: "Averaged" }, { label: "Raw", view: "averaged=0" }] },
        { label: "Elements", parameter: "n" },
      ],
    },
    {
      title: "Smooth is not the same as right",
      text: `A wide plate with a hole is pulled at 100 MPa; the arrows stand for the rest of it. Kirsch's solution peaks at {{exact peak}}. These triangles give **{{probe peak}}**, in a picture that looks convincing.

Turn the averaging off. The true stress has no jumps here, so every jump that you see is error.`,
      model: "hole",
      change: { element: "T3" },
      view: "field=sxx&averaged=1&min=-100&max=300&deformation=0",
      controls: [{ label: "Stresses", choices: [{ label: "Averaged" }, { label: "Raw", view: "averaged=0" }] }, cells],
    },
    {
      title: "The jumps measure the error",
      text: String.raw`Fit a smooth stress $\boldsymbol{\sigma}^*$ through each element's best points. Its distance from the raw stress estimates the error, with no exact answer needed (Zienkiewicz and Zhu).

$$\mathbf{e} \approx \boldsymbol{\sigma}^* - \boldsymbol{\sigma}$$

Over the whole part it is **{{error}}**. It is greatest beside the hole: refine there.`,
      model: "hole",
      change: { element: "T3" },
      view: "field=error&deformation=0",
      controls: [cells],
    },
    {
      title: "Two cures",
      text: `Both meshes have {{dofs}} unknowns.

Smaller three-node triangles make smaller steps. Six-node ones let the stress slope inside, for a fuller matrix and less than a quarter of the overall error. Yet both miss the peak by about one per cent: never judge a mesh by one number.`,
      model: "hole",
      change: { element: "T6", set: { n: 8 } },
      view: "field=sxx&averaged=0&min=-100&max=300&deformation=0&extremes=0&mesh=0&compare=element:T3,set.n:16;element:T6,set.n:8",
      controls: [{ label: "Stresses", choices: [{ label: "Raw" }, { label: "Averaged", view: "averaged=1" }] }],
    },
  ],
};
