import type { Lesson } from "./lesson.ts";
import { values, views } from "./models/pitfall-controls.ts";
import { ROUNDED_BRACKET, SHARP_BRACKET } from "./models/pitfall-models.ts";

const HALVINGS = "Halvings of the elements at the corner";
const sweep = (elements: string): string =>
  `sweep=probe:corner,over:halvings,values:0 1 2 3 4 5 6,elements:${elements},log:y`;

export const singularity: Lesson = {
  title: "Stress singularities",
  summary: "At a sharp inner corner, the peak stress is whatever the mesh makes it",
  models: { sharp: SHARP_BRACKET, rounded: ROUNDED_BRACKET },
  steps: [
    {
      title: "What is the peak stress?",
      model: "sharp",
      view: "field=s1&deformation=0",
      text: "This bracket hangs from its top, and carries a load at its right end. The greatest tension is at the inner corner: **{{probe corner}}**.\n\nA careful engineer refines the mesh there before believing it.",
      controls: [values(HALVINGS, "halvings", 6, 4, 2, 0)],
      question: {
        ask: "Halve the elements at the corner six times. What does that stress do?",
        choices: ["It settles within a few per cent", "It falls", "It keeps on rising"],
        answer: 2,
        reveal: "Six halvings make it about seven times what it was, and the next would raise it again.",
        after: { change: { set: { halvings: 6 } } },
      },
    },
    {
      title: "The exact answer is infinite",
      model: "sharp",
      view: sweep("T6"),
      text: "The elements are not at fault. At a distance $r$ from a square inner corner, elasticity gives (Williams, 1952)\n\n$$\\sigma \\propto r^{-0.456}$$\n\nEach halving looks twice as close, and finds about $2^{0.456} = 1.37$ times the stress. On this logarithmic scale, that is a straight line with no end.",
      controls: [
        views("Try other elements", {
          T6: sweep("T6"),
          "T6 and T3": sweep("T6 T3"),
          "T6, T3 and T10": sweep("T6 T3 T10"),
        }),
      ],
    },
    {
      title: "The rest is sound",
      model: "sharp",
      view: "field=s1&deformation=0&min=-20&max=120",
      text: "The colour scale is now fixed. Refine the corner, and watch how little else changes.\n\nCorner: **{{probe corner}}**\n\nTip: **{{probe tip}}**\n\nThe infinite stress holds only a finite energy, so deflections converge, and so do stresses away from the corner.",
      controls: [values(HALVINGS, "halvings", 0, 2, 4, 6)],
    },
    {
      title: "Draw the fillet",
      model: "rounded",
      view: "field=s1&deformation=0",
      text: "No real corner is perfectly sharp. With its radius drawn, the stress in the middle of the fillet settles at **{{probe corner}}**, and refining hardly moves it.\n\nThe price is small elements, and knowing the radius: the answer depends on it. Point loads and point supports are singular too. Spread them out.",
      controls: [values(HALVINGS, "halvings", 0, 1, 2, 3), { label: "Radius, in mm", parameter: "r" }],
    },
  ],
};
