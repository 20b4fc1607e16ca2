import cook from "../examples/cook-membrane.json" with { type: "json" };
import type { Lesson } from "./lesson.ts";

const panel = {
  ...cook,
  parameters: { n: { value: 2, min: 2, max: 16 } },
  probes: { tip: { at: [48, 52], field: "uy", exact: 23.97 } },
};

const sampled = (points: number): string => `lab=element:Q4,tab:mapping,points:${points}`;
const modes = (element: string, points: number, mode = "spurious"): string =>
  `lab=element:${element},tab:modes,points:${points},mode:${mode}`;
const cells = { label: "Elements along a side", parameter: "n" };

export const quadrature: Lesson = {
  title: "Gauss quadrature",
  summary: "How many points are enough, and why more do not help",
  models: { panel },
  steps: [
    {
      title: "An integral becomes a sum",
      text: String.raw`An element's stiffness is an integral. The program only samples it, at a few **Gauss points**.

$$\mathbf{K} \approx \sum_g w_g\,t\,\mathbf{B}^\mathsf{T}\mathbf{D}\,\mathbf{B}\,\det\mathbf{J}$$

Along a line, $n$ points are exact up to degree $2n-1$. A rectangular Q4 has only quadratics to integrate, so 2 × 2 points, at $\pm 1/\sqrt{3}$, are exact.`,
      model: "panel",
      view: sampled(4),
      controls: [
        {
          label: "Gauss points",
          choices: [{ label: "2 × 2" }, { label: "1", view: sampled(1) }, { label: "3 × 3", view: sampled(9) }],
        },
      ],
    },
    {
      title: "Would more points help?",
      text: "This panel's tip should rise by {{exact tip}} (Cook's membrane). Q4s with 2 × 2 points give **{{probe tip}}**. They are not rectangles, so that rule is no longer exact.",
      model: "panel",
      view: "field=uy&extremes=0",
      question: {
        ask: "Use 6 × 6 points, nine times the work. The answer gets…",
        choices: ["nearly exact", "about halfway there", "no better"],
        answer: 2,
        reveal:
          "It even gets slightly worse. The error is in the shape functions, and more points only integrate those more faithfully. Add elements instead.",
        after: { view: "compare=points:4,label:2 × 2 points;points:36,label:6 × 6 points" },
      },
      controls: [cells],
    },
    {
      title: "Would fewer?",
      text: "Assumed shapes make an element too stiff. A lower rule overlooks some of the strain, and so softens it. Here is the same panel with Q8s, for which 3 × 3 is the full rule.",
      model: "panel",
      change: { element: "Q8" },
      view: "field=uy&extremes=0&compare=points:9,label:3 × 3 points;points:4,label:2 × 2 points",
      question: {
        ask: "With only 2 × 2 points, the tip deflection is…",
        choices: ["closer to the truth", "the same", "further from it"],
        answer: 0,
        reveal: "Two errors partly cancel, for less than half the points. This is **reduced integration**.",
      },
      controls: [cells],
    },
    {
      title: "Too few",
      text: "A Q4 has 8 degrees of freedom. Three are rigid motions, which leaves 5 ways to deform. One Gauss point measures only 3 strains.",
      model: "panel",
      view: modes("Q4", 1),
      question: {
        ask: "With one point, how many deformations cost no energy?",
        choices: ["None", "Two", "Five"],
        answer: 1,
        reveal: "5 − 3 = 2. These **hourglass modes** leave the centre unstrained, so nothing resists them.",
      },
      controls: [
        { label: "Gauss points", choices: [{ label: "1" }, { label: "2 × 2", view: modes("Q4", 4, "bending") }] },
      ],
    },
    {
      title: "Count before you reduce",
      text: String.raw`$$\text{spurious modes} \ge \text{DOFs} - 3 - 3 \times \text{points}$$

With 2 × 2 points a Q8 has **one**. Its neighbours block it, so a mesh of them is usually safe. A Q9 has **three**, and they can spread through a mesh. The full rule leaves none: when in doubt, keep it.`,
      model: "panel",
      view: modes("Q8", 4),
      controls: [
        {
          label: "Element",
          choices: [
            { label: "Q8, 2 × 2" },
            { label: "Q9, 2 × 2", view: modes("Q9", 4) },
            { label: "Q9, 3 × 3", view: modes("Q9", 9, "bending") },
          ],
        },
      ],
    },
  ],
};
